import { monotonic } from '../host/clock.ts';
import { deadline } from '../host/timer.ts';
import { describeFailure } from '../text/describe-failure.ts';
import type { Backlog } from './backlog.ts';
import type { DeliverySettings } from './batch-options.ts';
import type { DeliveryFailure } from './delivery-error.ts';
import type { Ledger } from './ledger.ts';
import { countEvents, type Entry } from './packing.ts';

/** The longest wait that a peer can ask for. */
const MAX_RETRY_AFTER_MS = 600_000;

/** Where batches go. */
export interface Peer<T> {
  /** How long one attempt may take; 0 for no limit. */
  readonly timeout: number;
  send(batch: T[], signal: AbortSignal): Promise<void>;
  /** Throws if an item can never be sent. */
  check?(item: T): void;
}

/** Makes single attempts at the oldest batch, and settles what each outcome means for it. */
export class Sender<T> {
  /** The attempts that have failed in a row. */
  failures = 0;
  /** The time before which the peer wants no attempt. */
  notBefore = -Infinity;
  /** When the last attempt began and ended, if it failed. */
  failed: { readonly from: number; readonly to: number } | undefined;
  readonly #peer: Peer<T>;
  readonly #backlog: Backlog<T>;
  readonly #settings: DeliverySettings;
  readonly #ledger: Ledger;
  #batchSize: number;
  #retries = 0;
  #lastCause = '';
  #controller: AbortController | undefined;

  constructor(peer: Peer<T>, backlog: Backlog<T>, settings: DeliverySettings, ledger: Ledger) {
    this.#peer = peer;
    this.#backlog = backlog;
    this.#settings = settings;
    this.#ledger = ledger;
    this.#batchSize = settings.batchSize;
  }

  /** Tries the oldest batch, and tells whether the next attempt may follow at once. Never rejects. */
  async attempt(): Promise<boolean> {
    if (!this.#backlog.hasHead) this.#batchSize = this.#settings.batchSize;
    const batch = this.#backlog.next(this.#batchSize);
    if (batch.length === 0) return true;
    const controller = (this.#controller = new AbortController());
    const from = monotonic();
    const failure = await this.#send(batch, controller).then(
      () => undefined,
      (error: unknown) => ({ error: error ?? 'send failed' }),
    );
    if (this.#controller !== controller) return false;
    this.#controller = undefined;
    this.failed = failure && { from, to: monotonic() };
    if (failure) return this.#judge(batch, failure.error);
    this.#finish(batch, 0);
    this.#recover();
    return true;
  }

  /** Abandons the attempt that is under way. Its batch stays. */
  abandon(): void {
    const controller = this.#controller;
    this.#controller = undefined;
    controller?.abort(new Error('the appender has given up waiting'));
  }

  #send(batch: readonly Entry<T>[], controller: AbortController): Promise<void> {
    const { timeout } = this.#peer;
    const { signal } = controller;
    const abort = (): void => controller.abort(new Error(`no answer within the timeout of ${timeout} ms`));
    const cancel = timeout > 0 ? deadline(timeout, abort) : undefined;
    return new Promise<void>((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason));
      const items = batch.map(({ item }) => item);
      Promise.resolve(this.#peer.send(items, signal)).then(resolve, reject);
    }).finally(() => cancel?.());
  }

  #judge(batch: readonly Entry<T>[], error: unknown): boolean {
    const { permanent, rejected, tooLarge, retryAfter } = error as DeliveryFailure;
    const events = countEvents(batch);
    if (tooLarge === true && batch.length > 1) {
      this.#batchSize = Math.ceil(batch.length / 2);
      return true;
    }
    if (typeof rejected === 'number' && rejected >= 0) {
      this.#finish(batch, Math.min(Math.floor(rejected), events), 'the peer rejected part of a batch', error);
      if (rejected < 1) this.#ledger.report('WARN', 'the peer took a batch with a warning', error);
      this.#recover();
      return true;
    }
    if (permanent === true || tooLarge === true) {
      this.failures++;
      this.#finish(batch, events, 'dropped a batch that was refused for good', error);
      return true;
    }
    if (this.#retries === 0 && this.#dropUnsendable(batch)) return true;
    this.failures++;
    if (typeof retryAfter === 'number' && retryAfter > 0) {
      this.notBefore = monotonic() + Math.min(retryAfter, MAX_RETRY_AFTER_MS);
    }
    const cause = describeFailure(error);
    if (++this.#retries > (this.#settings.maxRetries ?? Infinity)) {
      this.#finish(batch, events, 'dropped a batch after its last retry', error);
    } else if (cause !== this.#lastCause) {
      this.#lastCause = cause;
      this.#ledger.report('WARN', 'could not send, and will try again', error);
    }
    return false;
  }

  #dropUnsendable(batch: readonly Entry<T>[]): boolean {
    let cause: unknown;
    const bad = batch.filter(({ item }) => {
      try {
        this.#peer.check?.(item);
        return false;
      } catch (error) {
        cause ??= error;
        return true;
      }
    });
    if (bad.length > 0) this.#finish(bad, countEvents(bad), 'could not write an event', cause);
    return bad.length > 0;
  }

  #finish(entries: readonly Entry<T>[], lost: number, text = '', cause?: unknown): void {
    this.#retries = 0;
    this.#backlog.remove(entries);
    this.#ledger.written(countEvents(entries) - lost);
    this.#ledger.lost(lost, text, cause);
  }

  #recover(): void {
    const { failures } = this;
    this.failures = 0;
    this.#lastCause = '';
    if (failures > 0) this.#ledger.report('INFO', `is sending again, after ${failures} failed attempts`);
    if (failures > 0 || !this.#backlog.isRipe) this.#ledger.summarize();
  }
}
