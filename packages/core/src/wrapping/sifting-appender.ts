import { appenderOptions } from '../appender/options.ts';
import { pathOfAppender } from '../appender/read-appender.ts';
import { appenderRefOption } from '../appender/reference.ts';
import { ReplayingAppender } from '../appender/replaying-appender.ts';
import { startSifted, unsentValues } from '../appender/sifted-value.ts';
import { CONTEXT } from '../context/context.ts';
import { preload } from '../context/preload.ts';
import { type Appender, appenderKind } from '../contract/appender.ts';
import type { LogEvent } from '../contract/log-event.ts';
import { monotonic } from '../host/clock.ts';
import { inFolder, workingFolder } from '../host/working-folder.ts';
import type { Declarations, Extensible, OptionsOf, SettingsOf } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import { formatProblem, type Problem } from '../option/problem.ts';
import { fits } from '../option/registry.ts';
import type { Site } from '../option/site.ts';
import { type Discriminator, discriminatorKind, keyText } from './discriminator.ts';
import { IdleMap } from './idle-map.ts';
import { safeName, siftOption } from './sift-template.ts';
import { SiftedSpools } from './sifted-spools.ts';
import { flushAll } from './wrapping-appender.ts';

const siftingOptions = {
  ...appenderOptions,
  discriminator: option
    .list(option.component('What tells events apart. Several give one variable each.', discriminatorKind))
    .required(),
  sift: siftOption,
  routes: option.map(appenderRefOption('Appenders for certain values, in place of the template.')),
  fallback: appenderRefOption('One appender for all other values, in place of the template.'),
  timeout: option
    .duration('How long an appender may lie idle before it is closed. 0 is for ever.')
    .default('30m'),
  maxAppenderCount: option
    .integer('How many appenders may be open. The least recently used makes room.', { min: 1 })
    .default(128),
};

/** The options of a `sifting` appender. */
export type SiftingAppenderOptions = OptionsOf<typeof siftingOptions>;

/** How often the spools are searched for values that no appender is sending. */
const SEARCH_MS = 30_000;
/** A made-up value, from whose appender the template's spool folders are learned. */
const ANY_VALUE = 'any-sifted-value';

const keyOf = (values: readonly string[]): string =>
  values.length === 1 ? values[0]! : JSON.stringify(values);

const defaultOf = ({ defaultValue }: Discriminator<never>): string => defaultValue || 'default';

const defaultsOf = (discriminators: readonly Discriminator<never>[]): Map<string, string> =>
  new Map(discriminators.map((each) => [each.key, defaultOf(each)]));

/** Makes an appender for each value that a discriminator finds, such as a file for each tenant. */
export class SiftingAppender<E extends LogEvent = LogEvent> extends ReplayingAppender<E> {
  static override readonly options: Declarations = siftingOptions;
  declare protected readonly settings: SettingsOf<Extensible, typeof siftingOptions>;
  #discriminators: readonly Discriminator<E>[] = [];
  #routes = new Map<string, Appender<E>>();
  #fallback: Appender<E> | undefined;
  #sifted: IdleMap<Appender<E> | undefined> | undefined;
  readonly #closing = new Set<Promise<void>>();
  #spools = new SiftedSpools();
  #searchAt = -Infinity;
  #folder: string | undefined;
  #stopSweeping: (() => void) | undefined;

  static override validate(settings: object, site: Site): boolean {
    const { discriminator, sift, routes, fallback } = settings as SettingsOf<typeof siftingOptions>;
    const context = CONTEXT.at(site);
    const { problems } = site.scope;
    if (sift && fallback)
      site.at('fallback').error('a sifting appender takes only one of "sift" and "fallback"');
    if (!sift && !routes && !fallback)
      return site.error('a sifting appender needs the option "sift"') ?? false;
    if (discriminator.length === 0)
      return site.error('a sifting appender needs a valid "discriminator"') ?? false;
    if (!sift || sift.isFunction || !context || !discriminator.every((each) => fits(discriminatorKind, each)))
      return true;
    const defaults = defaultsOf(discriminator as Discriminator<never>[]);
    return sift.build(defaults, '', context, problems, defaults) !== undefined;
  }

  constructor(options: SiftingAppenderOptions) {
    super(options);
  }

  override flush(): void | Promise<void> {
    const open = [...(this.#sifted?.values() ?? []), ...this.#routes.values(), this.#fallback];
    const closing = [...this.#closing].map((done) => ({ flush: () => done }));
    return flushAll([...open.filter((appender) => appender !== undefined), ...closing]);
  }

  protected override startBase(): void {
    const { discriminator, sift, routes = {}, fallback, maxAppenderCount, timeout } = this.settings;
    this.#folder = workingFolder();
    if (sift) preload(this.context.domain, sift.isFunction);
    const start = (appender: unknown): Appender<E> => this.use(appenderKind, appender) as Appender<E>;
    this.#discriminators = discriminator.map((each) => this.use(discriminatorKind, each) as Discriminator<E>);
    this.#routes = new Map(Object.entries(routes).map(([value, appender]) => [value, start(appender)]));
    this.#fallback = fallback && start(fallback);
    this.#sifted = new IdleMap(maxAppenderCount, timeout, (appender) => this.#close(appender));
    this.#stopSweeping = this.#sifted.keepSwept((sweep) =>
      this.whenIdle(() => {
        this.#keepSending();
        sweep();
      }),
    );
    if (!sift) return;
    this.#spools = new SiftedSpools();
    this.#searchAt = -Infinity;
    if (!sift.isFunction)
      this.#build(
        this.#discriminators.map(() => ANY_VALUE),
        [],
      );
    // At a reload, these appenders inherit the queues of the old ones.
    for (const values of unsentValues(this.context, this.#id).slice(0, maxAppenderCount))
      this.#resume(values);
    this.#keepSending();
  }

  protected override stopBase(): void | Promise<void> {
    this.#stopSweeping?.();
    this.#sifted?.clear();
    return this.#closing.size > 0 ? Promise.all(this.#closing).then(() => undefined) : undefined;
  }

  protected append(event: E): void {
    const values = this.#discriminators.map(
      (each) => keyText(each.getDiscriminatingValue(event)) ?? defaultOf(each),
    );
    const route = this.#routes.size > 0 ? this.#routes.get(values.join('-')) : undefined;
    const { sift } = this.settings;
    // Without a template or a fallback, the routes are a filter: other values are meant to go nowhere.
    if (!route && !sift && !this.#fallback) return;
    const appender =
      route ??
      (sift ? this.#sifted?.use(keyOf(values), event.timestamp, () => this.#open(values)) : this.#fallback);
    if (appender) {
      appender.doAppend(event);
      this.tally.written++;
    } else {
      this.tally.dropped++;
      this.addWarn('dropped an event, since the appender for its value could not be made');
    }
  }

  get #id(): string {
    return this.name || (pathOfAppender(this) ?? '');
  }

  /** Keeps the appenders open that have unsent events, and opens those whose events wait in a spool. */
  #keepSending(): void {
    const unsent = unsentValues(this.context, this.#id).filter((values) => this.#sifted!.has(keyOf(values)));
    for (const values of unsent) this.#resume(values);
    if (!this.#spools.isKnown || monotonic() < this.#searchAt) return;
    this.#searchAt = monotonic() + SEARCH_MS;
    try {
      const spooled = inFolder(this.#folder, () => this.#spools.values(this.#id));
      const room = Math.max(this.settings.maxAppenderCount - unsent.length, 0);
      for (const values of spooled.slice(0, room)) this.#resume(values);
    } catch (error) {
      this.addError('could not search the spools of its appenders', error);
    }
  }

  #resume(values: readonly string[]): void {
    if (values.length === this.#discriminators.length)
      this.#sifted!.use(keyOf(values), Date.now(), () => this.#open(values));
  }

  #build(values: readonly string[], problems: Problem[]): Appender | undefined {
    const variables = new Map(this.#discriminators.map(({ key }, i) => [key, values[i]!]));
    const defaults = defaultsOf(this.#discriminators);
    const watcher = this.#spools.isKnown ? undefined : this.#spools.watcher(values.map(safeName));
    return this.settings.sift?.build(variables, this.name, this.context, problems, defaults, watcher);
  }

  #open(values: readonly string[]): Appender<E> | undefined {
    const problems: Problem[] = [];
    const appender = this.#build(values, problems);
    for (const problem of problems) if (problem.severity === 'error') this.addError(formatProblem(problem));
    if (!appender) return undefined;
    const sifted = { sifter: this.#id, values, isUnnamed: !this.name || undefined };
    return startSifted(sifted, () =>
      inFolder(this.#folder, () => this.context.acquire(appender)),
    ) as Appender<E>;
  }

  #close(appender: Appender<E> | undefined): void {
    const done: Promise<void> | undefined =
      appender && this.context.release(appender)?.then(() => void this.#closing.delete(done!));
    if (done) this.#closing.add(done);
  }
}
