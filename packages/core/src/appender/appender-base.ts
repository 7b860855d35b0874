import { Component } from '../context/component.ts';
import type { Appender, AppenderStats } from '../contract/appender.ts';
import type { LogEvent } from '../contract/log-event.ts';
import {
  type Encoder,
  type Formatter,
  formatterKind,
  type Layout,
  toEncoder,
  toLayout,
} from '../encoder/formatter.ts';
import { decide } from '../filter/chain.ts';
import { type Filter, type FilterFunction, filterKind, toFilter } from '../filter/filter.ts';
import { severityOf } from '../filter/threshold.ts';
import { within } from '../host/timer.ts';
import { isPromise } from '../host/promise.ts';
import type { Declarations, OptionsOf, SettingsOf } from '../option/declaration.ts';
import type { Site } from '../option/site.ts';
import { appenderOptions, formatOptions } from './options.ts';

const baseOptions = { ...appenderOptions, ...formatOptions };

/** The options that every appender of your own takes. */
export type AppenderOptions = OptionsOf<typeof baseOptions>;

/** How long `flush` and `stop` wait for the promises that `append` has returned. */
const SETTLE_LIMIT_MS = 10_000;

/**
 * The base of every appender. It checks that the appender is started, guards against re-entry, applies the
 * level and the filters, and calls `append`. A throw or a rejection from `append` becomes a status error.
 */
export abstract class AppenderBase<E extends LogEvent = LogEvent> extends Component implements Appender<E> {
  static override readonly options: Declarations = baseOptions;

  /** Checks that at most one of `pattern`, `layout` and `encoder` is given. */
  static validate(settings: object, site: Site): boolean | void {
    const [first, second] = Object.keys(formatOptions).filter((key) => key in settings);
    if (second) site.at(second).error(`an appender takes only one of "${first}" and "${second}"`);
  }

  name: string;
  /** True in an appender that finishes with events after `append` returns, and so takes its own snapshots and keeps `tally` itself. */
  protected readonly keepsTally: boolean = false;
  protected readonly tally: { -readonly [K in keyof AppenderStats]: number } = {
    written: 0,
    dropped: 0,
    queued: 0,
  };
  readonly #options: SettingsOf<typeof baseOptions>;
  readonly #pending = new Set<Promise<void>>();
  #formatter: Formatter<E> | undefined;
  #layout: Layout<E> | undefined;
  #filters: readonly Filter<E>[] = [];
  #addedFilters: readonly Filter<E>[] = [];
  #threshold = 0;
  #open = false;
  #busy = false;

  constructor(options?: AppenderOptions) {
    super(options);
    this.#options = this.settings as SettingsOf<typeof baseOptions>;
    this.name = this.#options.name ?? '';
  }

  /** Writes one event. It may be `async`, and it may keep the event, which is a snapshot once the call has returned. */
  protected abstract append(event: E): void | Promise<void>;

  get stats(): AppenderStats {
    return { ...this.tally };
  }

  /** Whether a configuration starts this appender although nothing refers to it. */
  get startUnused(): boolean {
    return this.#options.startUnused === true;
  }

  /** The `layout`, `pattern` or `encoder` that was given, or else the context's default, as text. */
  get layout(): Layout<E> {
    return (this.#layout ??= toLayout(this.#startFormatter()));
  }

  set layout(layout: Layout<E>) {
    this.#formatter = this.#layout = layout;
  }

  /** Adds a filter after the configured ones. */
  addFilter(filter: Filter<E> | FilterFunction<E>): void {
    const added = toFilter(filter);
    this.#addedFilters = [...this.#addedFilters, added];
    if (this.#open) this.#filters = [...this.#filters, this.use(filterKind, added) as Filter<E>];
  }

  doAppend(event: E): void {
    if (event.severity < this.#threshold) return;
    if (this.#busy) return this.reentered(event);
    this.#busy = true;
    try {
      if (this.#filters.length > 0 && decide(this.#filters, event, this.context) === 'DENY') return;
      if (!this.#open) return this.#refuse();
      if (this.keepsTally) this.append(event);
      else this.#count(this.#lend(event));
    } catch (error) {
      this.#fail(error);
    } finally {
      this.#busy = false;
    }
  }

  /** Waits for the promises that `append` has returned, for ten seconds at most. */
  flush(): void | Promise<void> {
    return this.#settle();
  }

  override start(): void {
    super.start();
    this.#open = this.isStarted;
    if (this.#open) this.addInfo('started');
  }

  override stop(): void | Promise<void> {
    this.#open = false;
    // A start while the promises settle keeps the appender open.
    const stop = (): void | Promise<void> => (this.#open ? undefined : super.stop());
    const settling = this.#settle();
    return settling ? settling.then(stop) : stop();
  }

  protected override startParts(): void {
    const { level, filters = [], pattern, layout, encoder } = this.#options;
    this.#threshold = level === undefined ? 0 : severityOf(this.context, level);
    this.#filters = [...filters, ...this.#addedFilters].map(
      (filter) => this.use(filterKind, filter) as Filter<E>,
    );
    const given = encoder ?? layout ?? pattern ?? this.#formatter;
    if (given) this.#formatter = this.#useFormatter(given);
    this.#layout = undefined;
  }

  /** The `encoder`, `layout` or `pattern` that was given, or else the default, as bytes. Call it in `onStart`. */
  protected startEncoder(): Encoder<E> {
    return toEncoder(this.#startFormatter());
  }

  /** The description of the layout to use when none is given. */
  protected defaultLayout(): object | undefined {
    return this.context.domain.defaultLayout;
  }

  /** Whether the output goes to a terminal, for layouts whose colour is `auto`. */
  protected isTerminal(): boolean {
    return false;
  }

  /** Meets an event that was logged while this appender was handling another. By default it is dropped. */
  protected reentered(_event: E): void {
    this.tally.dropped++;
    this.addWarn('dropped an event that was logged while the appender was writing another');
  }

  #startFormatter(): Formatter<E> {
    const { pattern, layout, encoder } = this.#options;
    return (this.#formatter ??= this.#useFormatter(encoder ?? layout ?? pattern ?? this.defaultLayout()));
  }

  #useFormatter(given: unknown): Formatter<E> {
    const prepare = (formatter: Formatter<never>): void =>
      formatter.bind?.({ isTerminal: () => this.isTerminal() });
    return this.use(formatterKind, given, prepare) as Formatter<E>;
  }

  #lend(event: E): unknown {
    return event.lend ? event.lend((lent) => this.append(lent)) : this.append(event.snapshot());
  }

  #count(result: unknown): void {
    const { tally } = this;
    if (!isPromise(result)) return void tally.written++;
    tally.queued++;
    const finish = (failure?: { error: unknown }): void => {
      this.#pending.delete(pending);
      tally.queued--;
      if (failure) this.#fail(failure.error);
      else tally.written++;
    };
    const pending: Promise<void> = Promise.resolve(result).then(
      () => finish(),
      (error: unknown) => finish({ error }),
    );
    this.#pending.add(pending);
  }

  #settle(): Promise<void> | undefined {
    if (this.#pending.size === 0) return undefined;
    return within(SETTLE_LIMIT_MS, Promise.all(this.#pending)).then((settled) => {
      if (!settled)
        this.addWarn(`gave up waiting for ${this.#pending.size} events after ${SETTLE_LIMIT_MS} ms`);
    });
  }

  #refuse(): void {
    this.tally.dropped++;
    this.addWarn('dropped an event, since the appender is not started');
  }

  #fail(error: unknown): void {
    this.tally.dropped++;
    this.addError('could not write an event', error ?? String(error));
  }
}
