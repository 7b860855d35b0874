// The options and kinds that a user's component needs in order to hold other components.
import { type Appender, appenderKind } from '../contract/appender.ts';
import type { Evaluator } from '../contract/evaluator.ts';
import type { AnyEvent } from '../contract/log-event.ts';
import { eventTextOption } from '../encoder/event-text.ts';
import { type Encoder, formatterKind, type Layout } from '../encoder/formatter.ts';
import { evaluatorKind } from '../filter/evaluator.ts';
import { type Filter, type FilterFunction, filterKind } from '../filter/filter.ts';
import { canonicalLevel } from '../filter/threshold.ts';
import { Option } from '../option/declaration.ts';
import { option as valueOption } from '../option/option.ts';
import type { ComponentKind } from '../option/registry.ts';
import type { Site } from '../option/site.ts';
import { appenderRefOption } from './reference.ts';

const LEVELS = ['TRACE', 'DEBUG', 'INFO', 'WARN', 'ERROR', 'FATAL', 'OFF'] as const;

/** The kinds of option that a component can declare. Each takes one sentence that says what the option does. */
export const option = {
  ...valueOption,
  /**
   * Another appender: its name in the configuration, an instance or a description. Start it in `onStart` with
   * `this.use(componentKinds.appender, setting)`.
   */
  appender: appenderRefOption,
  /** A short text about an event, such as a key or a label: a pattern, a function or a layout. See `eventText`. */
  eventText: eventTextOption,
  /** The name of a level, or `OFF`. Other loggers' names, such as `warning`, become ours. It works in an access log too. */
  level(doc: string): Option<string, 'TRACE' | 'DEBUG' | 'INFO' | 'WARN' | 'ERROR' | 'FATAL' | 'OFF'> {
    const { read } = valueOption.choice(doc, LEVELS);
    return new Option(doc, { level: true }, (site) => {
      const name = canonicalLevel(site);
      return name === 'ALL' ? 'TRACE' : (LEVELS.find((known) => known === name) ?? read(site));
    });
  },
  /** Any other value. `schema` is its JSON Schema. `read` returns the setting, or else the result of `site.error`. */
  custom: <In, Out = In>(
    doc: string,
    schema: Readonly<Record<string, unknown>>,
    read: (site: Site) => Out | undefined,
  ): Option<In, Out> => new Option(doc, schema, read),
};

/** The roles that a part of your component can play, for `option.component` and `use`. */
export const componentKinds: {
  readonly appender: ComponentKind<Appender, 'appender', never>;
  readonly layout: ComponentKind<
    Layout<AnyEvent> | Encoder<AnyEvent>,
    'encoder',
    (event: AnyEvent) => string
  >;
  readonly filter: ComponentKind<Filter<AnyEvent>, 'filter', FilterFunction<AnyEvent>>;
  readonly evaluator: ComponentKind<Evaluator<AnyEvent>, 'evaluator', (event: AnyEvent) => boolean>;
} = { appender: appenderKind, layout: formatterKind, filter: filterKind, evaluator: evaluatorKind };
