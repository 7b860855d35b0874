import { needCallerData } from '../context/caller-demand.ts';
import type { LogEvent } from '../contract/log-event.ts';
import { afterTurn } from '../host/timer.ts';
import { isExiting, onExit } from '../host/exit.ts';
import { inWorkerThread } from '../host/thread.ts';
import type { Declarations, Extensible, OptionsOf, SettingsOf } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import { lossOf } from '../status/loss.ts';
import { Severity } from '../trace/severity.ts';
import { EventQueue } from './event-queue.ts';
import { WrappingAppender, wrappingOptions } from './wrapping-appender.ts';

/** The frames that %caller prints by default. */
const CALLER_DEPTH = 5;

const asyncOptions = {
  ...wrappingOptions,
  queueSize: option.integer('How many events may wait.', { min: 1 }).default(8192),
  maxQueueBytes: option.size('How many bytes of events may wait.').default('16MB'),
  discardingThreshold: option
    .integer('With fewer free places than this, events below WARN are dropped. 0 drops none.')
    .default(0),
  neverBlock: option
    .boolean('Drops an event that meets a full queue. Otherwise the call first writes what waits.')
    .default(false),
  includeCallerData: option
    .boolean(
      'Records the caller of every event. Only a sifted appender needs this: other layouts ask for it themselves.',
    )
    .default(false),
};

/** The options of an `async` appender. */
export type AsyncAppenderOptions = OptionsOf<typeof asyncOptions>;

/** Queues snapshots of events, and passes them on when the turn of the event loop has ended or the process exits. */
export class AsyncAppender<E extends LogEvent = LogEvent> extends WrappingAppender<E> {
  static override readonly options: Declarations = asyncOptions;
  declare protected readonly settings: SettingsOf<Extensible, typeof asyncOptions>;
  readonly #queue = new EventQueue<E>();
  /** Whether nothing may wait, since no later turn or exit event is sure to come. */
  #direct = false;
  #scheduled = false;
  #unreported = 0;
  #cancelExit: (() => void) | undefined;
  #endCallerData: (() => void) | undefined;

  constructor(options: AsyncAppenderOptions) {
    super(options);
  }

  override flush(): void | Promise<void> {
    this.whenIdle(() => this.#drain());
    return super.flush();
  }

  override stop(): void | Promise<void> {
    this.whenIdle(() => this.#drain());
    return super.stop();
  }

  protected override startBase(): void {
    this.#endCallerData = this.settings.includeCallerData
      ? needCallerData(this.context, CALLER_DEPTH)
      : undefined;
    this.#direct = inWorkerThread() || isExiting();
    this.#cancelExit = onExit(() => {
      this.#direct = true;
      this.#drain();
    });
  }

  protected override stopBase(): void {
    this.#cancelExit?.();
    this.#endCallerData?.();
    this.#drain();
  }

  protected append(event: E): void {
    if (this.#direct) return this.pass(event);
    const { queueSize, maxQueueBytes, discardingThreshold, neverBlock } = this.settings;
    const queue = this.#queue;
    const full = queue.length >= queueSize || queue.bytes >= Math.max(1, maxQueueBytes);
    const discarded = event.severity < Severity.warn && queueSize - queue.length < discardingThreshold;
    if (discarded || (full && neverBlock)) {
      this.tally.dropped++;
      this.#unreported++;
    } else {
      if (full) this.#drain();
      queue.push(event.snapshot());
      this.tally.queued++;
    }
    if (!this.#scheduled) this.#schedule();
  }

  #schedule(): void {
    this.#scheduled = true;
    afterTurn(() => {
      this.#scheduled = false;
      // What a target logs meanwhile follows at once. Queued, it could renew the queue turn after turn.
      this.#direct = true;
      this.whenIdle(() => this.#drain());
      this.#direct = false;
    });
  }

  #drain(): void {
    for (let event; (event = this.#queue.shift());) {
      this.tally.queued--;
      this.pass(event);
    }
    const dropped = this.#unreported;
    this.#unreported = 0;
    if (dropped > 0) this.addWarn('its queue had no room', lossOf(dropped, `${dropped} dropped`));
  }
}
