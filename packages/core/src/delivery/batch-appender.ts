import { AppenderBase, SETTLE } from '../appender/appender-base.ts';
import { SPOOL_FINDER, type SpoolFinder } from '../appender/sifted-value.ts';
import { bytesOf, textIn } from '../bytes/byte-arrays.ts';
import { IS_RUNNING, OPENED, RETRIES_START } from '../context/component.ts';
import { labelOf } from '../context/lifecycle.ts';
import type { EventStorage } from '../contract/event-storage.ts';
import type { LogEvent } from '../contract/log-event.ts';
import { monotonic } from '../host/clock.ts';
import type { Declarations } from '../option/declaration.ts';
import { eventsLostBy, eventsText, lossOf } from '../status/loss.ts';
import { describeFailure } from '../text/describe-failure.ts';
import { untraced } from '../trace/untraced.ts';
import type { Data } from '../value/data.ts';
import {
  type BatchAppenderOptions,
  concurrencyOption,
  concurrentBatchOptions,
  type DeliverySettings,
  holdLimit,
} from './batch-options.ts';
import { DeliveryError } from './delivery-error.ts';
import { Delivery, runningIdentities } from './delivery.ts';
import { identify } from './identity.ts';
import { Ledger } from './ledger.ts';
import type { QueueCodec } from './queue-codec.ts';
import type { DeliveryReceipt } from './receipt.ts';
import { SendScope } from './send-scope.ts';
import { spooledValues } from './spool/spooled-values.ts';

/** How long a `send` that takes no signal may run. It cannot be cancelled, so a retry would run beside it. */
const UNCANCELLABLE_LIMIT_MS = 60_000;

/** How a built-in appender differs from one that queues snapshots. */
export interface DeliveryOverrides<T> {
  readonly codec: QueueCodec<T>;
  /** The default of the option `timeout`. */
  readonly timeout?: number;
  /** What `timeout` is multiplied by for a batch, once its attempt has made progress. */
  readonly timeoutFactor?: (batch: T[]) => number;
  /** Whether `send` is foreign code, which may log at any point. */
  readonly isUserCode?: boolean;
  /** Whether `send` cannot be cancelled and keeps trying by itself. It is then awaited past its timeout. */
  readonly holdsBatches?: boolean;
  /** Values for the options that the appender does not offer, or has its own defaults for. */
  readonly batching?: Partial<DeliverySettings>;
  /** Adds what the appender has held back, as it stops or the program ends. */
  release?(): void;
  /** Removes credentials from an error that is about to be reported. */
  conceal?(error: unknown): unknown;
}

// Symbols, so that no name in a user's subclass can collide with them.
export const DELIVERY_OVERRIDES = Symbol('delivery overrides');
export const ENQUEUE = Symbol('enqueue');

/**
 * The base for any destination that is asynchronous. A subclass writes `send`, and inherits a queue that is bounded
 * in bytes, batching in order, retries with back-off, `flush`, delivery at the end of the program, the spool and `stats`.
 * `T` is what waits in the queue, and differs from the event only in built-in appenders.
 *
 * An `async` `onStart` is awaited before the first `send`. If it rejects, it is called again before the next attempt.
 *
 * @example
 * ```ts
 * import { type FileHandle, open } from 'node:fs/promises';
 * import { BatchAppender, type LogEvent } from '@logback-ts/core';
 *
 * export class Journal extends BatchAppender {
 *   #file!: FileHandle;
 *
 *   protected override async onStart(): Promise<void> {
 *     this.#file = await open('journal.log', 'a');
 *   }
 *
 *   protected async send(batch: LogEvent[]): Promise<void> {
 *     await this.#file.appendFile(batch.map((event) => this.layout.doLayout(event)).join(''));
 *     await this.#file.sync();
 *   }
 *
 *   protected override onStop(): Promise<void> {
 *     return this.#file.close();
 *   }
 * }
 * ```
 */
export abstract class BatchAppender<E extends LogEvent = LogEvent, T = E> extends AppenderBase<E> {
  static override readonly options: Declarations = concurrentBatchOptions;
  protected override readonly keepsTally: boolean = true;
  readonly #options: DeliverySettings;
  readonly #ledger: Ledger;
  #overrides: DeliveryOverrides<T> | undefined;
  #delivery: Delivery<T> | undefined;
  #stopping: Promise<void> | undefined;
  /** Whether a stop is sending its last events. */
  #isClosing = false;
  #sendScope: SendScope | undefined;

  constructor(options?: BatchAppenderOptions) {
    super(options);
    this.#options = this.settings as DeliverySettings;
    this.#ledger = new Ledger(this.tally, (level, text, error) => {
      const shown = error === undefined ? error : (this.#overrides?.conceal?.(error) ?? error);
      const lost = eventsLostBy(error);
      const counted = lost > 0 && shown !== error ? lossOf(lost, describeFailure(shown)) : shown;
      this.context.status.add(level, labelOf(this), text, counted);
    });
  }

  /**
   * Delivers snapshots of events, oldest first. The next call waits for this one, unless `concurrency` is above 1.
   * If it fails, the events come again later, unless it throws a `DeliveryError` that says otherwise. `signal` aborts
   * when the time is up. `receipt` is always given, and takes results for single events.
   */
  protected abstract send(batch: T[], signal: AbortSignal, receipt?: DeliveryReceipt): Promise<void>;

  /**
   * Names the destination, without its credentials, so that an unnamed appender never sends what another has spooled.
   * By default the class and the appender's place in the configuration stand for it. It is called after `onStart`.
   */
  protected spoolIdentity(): string | undefined {
    return undefined;
  }

  /** True from a failed `send` until one succeeds. */
  get isFailing(): boolean {
    return this.#delivery?.isFailing ?? false;
  }

  override start(): void {
    this.#stopping = undefined;
    this.#isClosing = false;
    // A delivery that has handed its events on cannot go on.
    if (this.#delivery?.cancelStop() === false) this.#delivery = void this.#delivery.close();
    super.start();
    if (!this[IS_RUNNING] || this.#delivery) return;
    try {
      this.#delivery = this.#open();
    } catch (error) {
      this.addError('could not start', error);
      void super.stop();
    }
  }

  /** Sends what was accepted so far, with retries, for `flushTimeout` at most. What is left stays queued. */
  override async flush(): Promise<void> {
    const settling = this[SETTLE]();
    if (settling) await settling;
    const delivery = this.#delivery;
    if ((await delivery?.drain()) === false && delivery === this.#delivery) {
      const outlook = this.#options.spoolDir ? '; at exit the spool keeps them for the next run' : '';
      const left = new Error(`${eventsText(this.tally.queued)} still queued${outlook}`);
      this.addWarn(`flush gave up after ${this.#options.flushTimeout} ms`, left);
    }
    this.#ledger.summarize();
  }

  /** Sends what is queued, for `flushTimeout` at most, and only then calls `onStop`. */
  override stop(): void | Promise<void> {
    if (!this.#delivery || this.#stopping) return this.#stopping ?? super.stop();
    const delivery = this.#delivery;
    const stopping: Promise<void> | undefined = this[SETTLE]()?.then(() =>
      this.#stopping === stopping ? this.#stop(delivery) : undefined,
    );
    return stopping ? (this.#stopping = stopping) : this.#stop(delivery);
  }

  /** @internal */
  protected override get [RETRIES_START](): boolean {
    return true;
  }

  #stop(delivery: Delivery<T>): void | Promise<void> {
    const close = (): void | Promise<void> => {
      this.#isClosing = false;
      this.#overrides?.release?.();
      this.#delivery = this.#stopping = undefined;
      delivery.close();
      return super.stop();
    };
    this.#overrides?.release?.();
    delivery.beginStop();
    const deadline = monotonic() + this.#options.flushTimeout;
    const draining = delivery.drain(deadline);
    if (!draining) return close();
    const stopping: Promise<void> = draining.then(async (delivered) => {
      // A start in the meantime keeps the appender open.
      if (this.#stopping !== stopping) return;
      // What came meanwhile goes too. Taking still more would let a busy program hold the stop to its limit.
      this.#overrides?.release?.();
      this.#isClosing = true;
      if (delivered) await delivery.drain(deadline);
      if (this.#stopping === stopping) await close();
    });
    return (this.#stopping = stopping);
  }

  protected append(event: E): void {
    this[ENQUEUE](event.snapshot() as unknown as T, event.severity, 1);
  }

  /** @internal */
  get [SPOOL_FINDER](): SpoolFinder | undefined {
    const { spoolDir } = this.#options;
    return spoolDir ? (wildcards) => spooledValues(spoolDir, wildcards) : undefined;
  }

  /** @internal */
  protected [ENQUEUE](item: T, severity: number, events: number): void {
    const isEcho = this.#sendScope?.isInside;
    if (this.#delivery && !isEcho && !this.#isClosing) return this.#delivery.add(item, severity, events);
    this.tally.dropped += events;
    this.addWarn(
      isEcho
        ? 'dropped an event that its own send logged, since each batch would cause the next'
        : 'dropped an event that was logged while the appender was stopping',
    );
  }

  /** @internal */
  protected [DELIVERY_OVERRIDES](): DeliveryOverrides<T> {
    const { context } = this;
    const storage = context.domain.storage as EventStorage<E> | undefined;
    if (this.#options.spoolDir && !storage) {
      throw new Error('the context does not say how its events are kept in a spoolDir');
    }
    const codec: QueueCodec<E> = {
      format: storage?.format ?? '',
      sizeOf: (event) => event.byteSize,
      toBytes: (event) => bytesOf(JSON.stringify(storage!.write(event))),
      fromBytes: (bytes) => storage!.read(JSON.parse(textIn(bytes)) as Data, context),
      check: (event) => this.#layoutIfAny()?.doLayout(event),
    };
    const timeout = this.send.length < 2 ? UNCANCELLABLE_LIMIT_MS : undefined;
    return { codec: codec as unknown as QueueCodec<T>, timeout, isUserCode: true };
  }

  /** Runs `send` once `onStart` has succeeded. Until then the events wait in the queue, as in any outage. */
  #whenOpen(signal: AbortSignal, send: () => Promise<void>): Promise<void> {
    const fail = (cause: unknown): never => {
      throw new DeliveryError(`onStart failed: ${describeFailure(cause)}`, { fault: 'peer' });
    };
    const opened = this[OPENED]()?.then(() => signal.throwIfAborted(), fail);
    return opened ? opened.then(send) : send();
  }

  #layoutIfAny(): this['layout'] | undefined {
    try {
      return this.layout;
    } catch {
      return undefined;
    }
  }

  #open(): Delivery<T> {
    const {
      codec,
      timeout,
      timeoutFactor,
      batching,
      release,
      isUserCode = false,
      holdsBatches = false,
    } = (this.#overrides = this[DELIVERY_OVERRIDES]());
    // A subclass may have an option of its own with that name.
    const isOurs = (this.constructor as typeof BatchAppender).options.concurrency === concurrencyOption;
    const settings = { ...this.#options, concurrency: isOurs ? this.#options.concurrency : 1, ...batching };
    const scope = (this.#sendScope = new SendScope(isUserCode));
    const send = (batch: T[], signal: AbortSignal, receipt: DeliveryReceipt): Promise<void> =>
      this.#whenOpen(signal, () => scope.run(() => untraced(() => this.send(batch, signal, receipt))));
    // What an earlier run of this appender left in the spool is counted again when it is found there.
    this.tally.queued = 0;
    return new Delivery({
      identity: identify(this, codec.format, this.spoolIdentity(), runningIdentities()),
      settings,
      codec,
      peer: {
        timeout: settings.timeout ?? timeout ?? holdLimit(settings),
        timeoutFactor,
        holdsBatches,
        isUserCode,
        send,
        check: codec.check,
      },
      ledger: this.#ledger,
      release: () => release?.(),
    });
  }
}
