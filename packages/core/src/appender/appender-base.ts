import { Component, IS_RUNNING, START_IN } from '../context/component.ts';
import type { Context } from '../context/context.ts';
import { pendingStart, SETTLE_LIMIT_MS } from '../context/lifecycle.ts';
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
import { onExit } from '../host/exit.ts';
import { within } from '../host/timer.ts';
import { isPromise } from '../host/promise.ts';
import type { Declarations, OptionsOf, SettingsOf } from '../option/declaration.ts';
import type { Site } from '../option/site.ts';
import { HeldEvents } from './held-events.ts';
import { appenderOptions, formatOptions } from './options.ts';

const baseOptions = { ...appenderOptions, ...formatOptions };

/** The options that every appender of your own takes. */
export type AppenderOptions = OptionsOf<typeof baseOptions>;

// Symbols, so that no name in a user's subclass can collide with them.
export const SETTLE = Symbol('settle');
export const USE_ENCODER = Symbol('use encoder');

/**
 * The base of every appender. It checks that the appender is started, guards against re-entry, applies the
 * level and the filters, and calls `append`. A throw or a rejection from `append` becomes a status error.
 * For a remote destination, extend `BatchAppender` or `HttpAppenderBase`, which add a queue and retries.
 *
 * @example
 * ```ts
 * import { configure } from '@logback-ts/classic';
 * import { AppenderBase, type LogEvent } from '@logback-ts/core';
 *
 * class Alerts extends AppenderBase {
 *   protected append(event: LogEvent): void {
 *     process.emitWarning(this.layout.doLayout(event));
 *   }
 * }
 *
 * configure({ root: { appenders: [new Alerts({ level: 'error', pattern: '%logger: %msg' })] } });
 * ```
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
  #encoder: Encoder<E> | undefined;
  /** The layout that code has set, which beats the options. */
  #assigned: Layout<E> | undefined;
  #hasParts = false;
  #held: { readonly queue: HeldEvents<E>; readonly cancelExit: () => void } | undefined;
  /** Whether `append` is given an event that stays valid after the call. */
  #lends = true;
  #filters: readonly Filter<E>[] = [];
  #addedFilters: readonly Filter<E>[] = [];
  #threshold = 0;
  #open = false;
  #isStopping = false;
  #busy = false;

  constructor(options?: AppenderOptions) {
    super(options);
    this.#options = this.settings as SettingsOf<typeof baseOptions>;
    this.name = this.#options.name ?? '';
  }

  /** Writes one event. It may be `async`, and it may keep the event, which is a snapshot once the call has returned. */
  protected abstract append(event: E): void | Promise<void>;

  get stats(): AppenderStats {
    const { tally } = this;
    return { ...tally, queued: tally.queued + (this.#held?.queue.events.length ?? 0) };
  }

  /** Whether a configuration starts this appender although nothing refers to it. */
  get startUnused(): boolean {
    return this.#options.startUnused === true;
  }

  /** The `layout`, `pattern` or `encoder` that was given, or else the context's default, as text. Setting it replaces them. */
  get layout(): Layout<E> {
    return (this.#layout ??= toLayout(this.#startFormatter()));
  }

  set layout(layout: Layout<E>) {
    this.#formatter = this.#hasParts ? this.#useFormatter(layout) : layout;
    this.#assigned = layout;
    this.#layout = undefined;
    if (this.#encoder) this[USE_ENCODER]((this.#encoder = toEncoder(this.#formatter)));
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
      if (this.#held !== undefined) return this.#held.queue.add(event);
      if (this.#filters.length > 0 && decide(this.#filters, event, this.context) === 'DENY') return;
      if (!this.#open) return this.#refuse(event);
      const result = this.#lends ? this.#lend(event) : this.append(event);
      if (result !== undefined && isPromise(result)) this.#await(result);
      else if (!this.keepsTally) this.tally.written++;
    } catch (error) {
      this.#fail(error);
    } finally {
      this.#busy = false;
    }
  }

  /** Waits for an asynchronous start and for the promises that `append` has returned, for ten seconds at most. */
  flush(): void | Promise<void> {
    return this[SETTLE]();
  }

  override start(): void {
    this.#isStopping = false;
    super.start();
    this.#open = this.#hasParts = this[IS_RUNNING];
    if (!this.#open) return;
    this.addInfo('started');
    const starting = pendingStart(this);
    if (!starting || this.#held) return;
    // What a built-in class writes may not need the start, so it is tried before the process ends.
    this.#held = { queue: new HeldEvents(), cancelExit: onExit(() => this.#release(this.keepsTally)) };
    void starting.then(() => this.#release((this.#open &&= this[IS_RUNNING])));
  }

  override stop(): void | Promise<void> {
    this.#isStopping = true;
    this.#open &&= this.#held !== undefined;
    const stop = (): void | Promise<void> => {
      // A start while the promises settle keeps the appender open.
      if (!this.#isStopping) return undefined;
      this.#release(false);
      this.#open = this.#hasParts = false;
      return super.stop();
    };
    const settling = this[SETTLE]();
    return settling ? settling.then(stop) : stop();
  }

  protected override startParts(): void {
    const { level, filters = [], pattern, layout, encoder } = this.#options;
    this.#hasParts = false;
    this.#encoder = this.#layout = undefined;
    this.#adoptLayoutField();
    this.#lends = !this.keepsTally || this.append.constructor.name === 'AsyncFunction';
    this.#threshold = level === undefined ? 0 : severityOf(this.context, level);
    this.#filters = [...filters, ...this.#addedFilters].map(
      (filter) => this.use(filterKind, filter) as Filter<E>,
    );
    const given = this.#assigned ?? encoder ?? layout ?? pattern ?? this.#formatter;
    if (given) this.#formatter = this.#useFormatter(given);
    this.#hasParts = true;
  }

  /** The `encoder`, `layout` or `pattern` that was given, or else the default, as bytes. Call it in `onStart`. */
  protected startEncoder(): Encoder<E> {
    this.#encoder = toEncoder(this.#startFormatter());
    // Subclasses keep the result, and it must follow a later change of `layout`.
    const current = (): Encoder<E> => this.#encoder ?? toEncoder(this.#startFormatter());
    const encoder: Encoder<E> = {
      encode: (event, out) => current().encode(event, out),
      header: () => current().header?.(),
      footer: () => current().footer?.(),
      get contentType() {
        return current().contentType;
      },
      get delimiter() {
        return current().delimiter;
      },
    };
    return this[USE_ENCODER](this.#encoder) ?? encoder;
  }

  /** Hears of each new encoder. A class that follows the changes by itself returns it, and so saves a call. @internal */
  protected [USE_ENCODER](_encoder: Encoder<E>): Encoder<E> | undefined {
    return undefined;
  }

  /** Waits for an asynchronous start and for `append`. @internal */
  protected [SETTLE](): Promise<void> | undefined {
    if (this.#pending.size === 0 && this.#held === undefined) return undefined;
    const work = Promise.resolve(pendingStart(this)).then(() => Promise.all(this.#pending));
    return within(SETTLE_LIMIT_MS, work).then((settled) => {
      const count = this.#pending.size + (this.#held?.queue.events.length ?? 0);
      if (!settled) this.addWarn(`gave up waiting for ${count} events after ${SETTLE_LIMIT_MS} ms`);
    });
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

  /** A subclass's field `layout` hides the accessor, and so would be ignored by the built-in classes. */
  #adoptLayoutField(): void {
    const { value } = Object.getOwnPropertyDescriptor(this, 'layout') ?? {};
    if (typeof (value as Partial<Layout<E>> | undefined)?.doLayout !== 'function' || !this.keepsTally) return;
    Reflect.deleteProperty(this, 'layout');
    this.layout = value as Layout<E>;
  }

  /** Ends the wait for the start: the held events are written, or else counted as dropped. */
  #release(write: boolean): void {
    const held = this.#held;
    if (!held) return;
    this.#held = undefined;
    held.cancelExit();
    const { events } = held.queue;
    if (write) {
      // A subclass's own `doAppend` has seen these events already.
      for (const event of events) AppenderBase.prototype.doAppend.call(this, event);
    } else if (events.length > 0) {
      this.tally.dropped += events.length;
      this.addError('dropped the events that were waiting for it to start', `${events.length} dropped`);
    }
    this.#open &&= !this.#isStopping;
  }

  /** Follows an asynchronous `append`. A class that keeps the tally has counted the event itself. */
  #await(result: PromiseLike<unknown>): void {
    const { tally, keepsTally } = this;
    if (!keepsTally) tally.queued++;
    const finish = (failure?: { error: unknown }): void => {
      this.#pending.delete(pending);
      if (keepsTally)
        return failure && this.addError('append failed', failure.error ?? String(failure.error));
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

  #refuse(event: E): void {
    if (this[START_IN]((event as { context?: Context }).context) && this.#open) {
      this.#busy = false;
      return AppenderBase.prototype.doAppend.call(this, event);
    }
    this.tally.dropped++;
    this.addWarn('dropped an event, since the appender is not started');
  }

  #fail(error: unknown): void {
    this.tally.dropped++;
    this.addError('could not write an event', error ?? String(error));
  }
}
