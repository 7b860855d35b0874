import { monotonic } from '../host/clock.ts';
import { timersEndWithRequest } from '../host/request-scope.ts';
import { deadline, repeat } from '../host/timer.ts';
import { DeliveryError } from './delivery-error.ts';
import type { Entry } from './entry.ts';
import type { DeliveryReceipt } from './receipt.ts';

/** Where timers end with their request, an attempt shows with a heartbeat that its request still runs. */
const HEARTBEAT_MS = 100;
const DEAD_AFTER_MS = 1000;

/** Where batches go. */
export interface Peer<T> {
  /** How long one attempt may go without progress; 0 for no limit. */
  readonly timeout: number;
  /** What `timeout` is multiplied by for a batch, once its attempt has made progress. */
  timeoutFactor?(batch: T[]): number;
  /** Whether a `send` cannot be cancelled and keeps trying by itself, so that a retry would deliver its batch twice. */
  readonly holdsBatches: boolean;
  /** Whether `send` is the user's code, whose plain errors may be about an event. Ours are about the connection. */
  readonly isUserCode: boolean;
  send(batch: T[], signal: AbortSignal, receipt: DeliveryReceipt): Promise<void>;
  /** Throws if an item can never be sent. */
  check?(item: T): void;
}

/** What a receipt has said of one entry. */
export interface Report {
  readonly result: 'accepted' | 'refused' | 'retry';
  readonly reason?: unknown;
}

/** One call of `send`, with its timeout and its receipt. */
export class Attempt<T> {
  /** The entries of the batch that are still in the backlog. */
  entries: readonly Entry<T>[];
  readonly reports = new Map<Entry<T>, Report>();
  readonly startedAt: number = monotonic();
  /** Resolves with the failure, or with nothing after a success. Never rejects. */
  readonly done: Promise<{ readonly error: unknown } | undefined>;
  progressAt: number = this.startedAt;
  /** Whether the timeout has passed, and the attempt goes on because its peer holds the batch. */
  isOverdue = false;
  readonly #controller = new AbortController();
  #heartbeatAt = this.startedAt;
  #cancelTimeout: (() => void) | undefined;

  constructor(entries: readonly Entry<T>[], peer: Peer<T>, onOverdue: (error: Error) => void) {
    this.entries = entries;
    const { signal } = this.#controller;
    const stopHeartbeat = timersEndWithRequest
      ? repeat(HEARTBEAT_MS, () => (this.#heartbeatAt = monotonic()))
      : undefined;
    if (peer.timeout > 0) this.#watch(peer, peer.timeout, onOverdue);
    this.done = new Promise<void>((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason));
      const items = entries.map(({ item }) => item);
      Promise.resolve(peer.send(items, signal, this.#receipt(entries))).then(resolve, reject);
    })
      .then(
        () => undefined,
        (error: unknown) => ({ error: error ?? 'send failed' }),
      )
      .finally(() => {
        this.#cancelTimeout?.();
        stopHeartbeat?.();
      });
  }

  /** Whether the request that began this attempt has ended, so that `done` will never resolve. */
  get isDead(): boolean {
    return timersEndWithRequest && monotonic() - this.#heartbeatAt > DEAD_AFTER_MS;
  }

  abort(): void {
    // A signal belongs to the request that made it, and no other may touch it.
    if (!timersEndWithRequest) this.#controller.abort(new Error('the appender has given up waiting'));
  }

  /** Fails the attempt `timeout` milliseconds after its last progress. */
  #watch(peer: Peer<T>, timeout: number, onOverdue: (error: Error) => void): void {
    const since = this.progressAt;
    this.#cancelTimeout = deadline(since + timeout - monotonic(), () => {
      if (this.progressAt > since) {
        const factor = peer.timeoutFactor?.(this.entries.map(({ item }) => item)) ?? 1;
        return this.#watch(peer, peer.timeout * factor, onOverdue);
      }
      const error = new DeliveryError(`no answer within the timeout of ${timeout} ms`, {
        fault: 'peer',
      });
      if (!peer.holdsBatches) return this.#controller.abort(error);
      this.isOverdue = true;
      onOverdue(error);
    });
  }

  #receipt(batch: readonly Entry<T>[]): DeliveryReceipt {
    const progress = (): void => void (this.progressAt = monotonic());
    const reporter =
      (result: Report['result']) =>
      (index: number, reason?: unknown): void => {
        const entry = batch[index];
        if (entry && !this.reports.has(entry)) this.reports.set(entry, { result, reason });
        progress();
      };
    return { accept: reporter('accepted'), refuse: reporter('refused'), retry: reporter('retry'), progress };
  }
}
