import { appendToAll } from '../appender/append-to-all.ts';
import { targetsOption } from '../appender/targets-option.ts';
import { coreComponents } from '../catalog/core-components.ts';
import { ConfigurationLoader } from '../config/loader.ts';
import { RunningSetup } from '../config/running-setup.ts';
import { type Setup, setupOptions } from '../config/setup.ts';
import { Context } from '../context/context.ts';
import type { Appender } from '../contract/appender.ts';
import { decide } from '../filter/chain.ts';
import { type Filter, filterKind } from '../filter/filter.ts';
import type { OptionsOf } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import { Site } from '../option/site.ts';
import type { OptionsByType, TypedOptions } from '../option/typed-descriptions.ts';
import { type ConversionRule, conversionRulesOption } from '../pattern/conversion-rules.ts';
import { Severity } from '../trace/severity.ts';
import { type CustomLogEntry, type CustomLogEvent, customStorage, eventOf } from './custom-event.ts';
import { CustomJsonLayout } from './custom-json.ts';
import { customPatternLayouts } from './custom-pattern.ts';

const logOptions = {
  ...setupOptions,
  appenderRefs: targetsOption('The appenders that get the events.'),
  filters: option.list(option.component('Filters that see each event before any appender does.', filterKind)),
};

const THRESHOLDS = {
  ALL: 0,
  ...Object.fromEntries(Object.entries(Severity).map(([name, severity]) => [name.toUpperCase(), severity])),
  OFF: 25,
};

/** The configuration of a `CustomLog`, the same in code, YAML and JSON. */
export type CustomLogConfiguration<Fields extends object = object> = {
  // An alias of `TypedOptions` itself would lose its name, and users' declarations would have to spell it out.
  [Key in keyof OptionsOf<typeof logOptions>]: TypedOptions<
    OptionsOf<typeof logOptions>,
    OptionsByType<
      typeof coreComponents & {
        encoder: ReturnType<typeof customPatternLayouts> & { json: typeof CustomJsonLayout };
      }
    >,
    CustomLogEvent<Fields>
  >[Key];
};

/** What makes one kind of log. */
export interface CustomLogOptions<Fields extends object = object> {
  /** The origin of the events, unless a configuration gives another `name`. */
  readonly name: string;
  /** The conversion words that its patterns have, besides the general ones. */
  readonly words?: Readonly<Record<string, ConversionRule<CustomLogEvent<Fields>>>>;
  /** The pattern of an appender that is given no layout. By default it writes JSON. */
  readonly pattern?: string;
}

/** The appenders and filters of the configuration in force. */
interface Route {
  readonly appenders: readonly Appender[];
  readonly filters: readonly Filter<CustomLogEvent>[];
}

class CustomContext extends Context {
  route: Route | undefined;
  readonly loader: ConfigurationLoader<typeof logOptions>;
  readonly #running = new RunningSetup(this);

  constructor({ name, words = {}, pattern }: CustomLogOptions) {
    const logWords = conversionRulesOption.read(Site.root(words, { problems: [] })) ?? [];
    super({
      components: {
        ...coreComponents,
        encoder: { ...customPatternLayouts(logWords), json: CustomJsonLayout },
      },
      defaultLayout: pattern === undefined ? { type: 'json' } : { pattern },
      thresholds: THRESHOLDS,
      storage: customStorage,
    });
    this.name = name;
    this.loader = new ConfigurationLoader(this, {
      options: { ...logOptions, name: logOptions.name.default(name) },
      dialects: () => [],
      swap: (setup) => this.#swap(setup),
    });
  }

  /** The shutdown hook calls this too. */
  override stop(): Promise<void> {
    this.loader.stop();
    this.route = undefined;
    this.#running.stop();
    return super.stop();
  }

  #swap(setup: Setup<typeof logOptions>): void {
    const appenders = [...new Set(setup.settings.appenderRefs)] as Appender[];
    const filters = (setup.settings.filters ?? []) as Filter<CustomLogEvent>[];
    this.#running.swap(setup, [...appenders, ...filters], () => (this.route = { appenders, filters }));
  }
}

/**
 * A kind of log of your own, such as an audit log. It has its own events, pattern words and configuration, and uses
 * the built-in appenders, policies, filters, redaction and spool by name.
 *
 * @example
 * ```ts
 * import { CustomLog } from '@logback-ts/core';
 *
 * const audit = new CustomLog<{ actor: string }>({ name: 'audit', words: { actor: ({ fields }) => fields.actor } });
 * audit.configure({ appenders: { out: { type: 'file', file: 'audit.log', pattern: '%d %actor %msg%n' } } });
 * audit.write({ message: 'Signed in', fields: { actor: 'zoe' } });
 * ```
 */
export class CustomLog<Fields extends object = object> {
  readonly #context: CustomContext;
  #dropped = 0;

  /** It does no I/O. The log has no appender until `configure`. */
  constructor(options: CustomLogOptions<Fields>) {
    if (typeof options?.name !== 'string') throw new TypeError('a CustomLog needs a "name"');
    for (const [word, rule] of Object.entries(options.words ?? {}))
      if (typeof rule !== 'function') throw new TypeError(`the word "${word}" must be a function`);
    this.#context = new CustomContext(options as object as CustomLogOptions);
  }

  /** The log's `status` and `appenders`. */
  get context(): Context {
    return this.#context;
  }

  /** Replaces the configuration, by an object or a file. With any error it throws a `ConfigurationError` and changes nothing. */
  configure(configuration: CustomLogConfiguration<Fields> | string | URL): void {
    this.#context.loader.configure(configuration);
  }

  /** Makes an event, and hands it to the filters and appenders. Never throws. */
  write(entry: CustomLogEntry<Fields>): void {
    const context = this.#context;
    const { route, status, name } = context;
    if (!route?.appenders.length) {
      const why = route ? 'it has no appender' : 'it is not configured, or is stopped';
      return status.add('ERROR', name, `dropped an event, since ${why}`, `${++this.#dropped} so far`);
    }
    try {
      const event = eventOf(context, entry);
      if (decide(route.filters, event, context) !== 'DENY') appendToAll(route.appenders, event, context);
    } catch (error) {
      status.add('ERROR', name, 'dropped an entry that could not be read', error);
    }
  }

  /** Resolves when all that was accepted so far is delivered. Logging goes on. */
  flush(): Promise<void> {
    return this.#context.flush();
  }

  /** Delivers what is held, and stops the appenders. */
  stop(): Promise<void> {
    return this.#context.stop();
  }
}
