// Decides when batches are sent. Its timers do not keep the process alive; only a caller who waits for `drain` does.
//
// Where timers and I/O end with their request, no request can work for another. There, each `drain` polls and sends
// for itself, and an attempt or a timer that has died is replaced by the next request that logs or flushes.
import { monotonic } from '../host/clock.ts';
import { isExiting } from '../host/exit.ts';
import { laterIfAllowed, timersEndWithRequest } from '../host/request-scope.ts';
import { later, pause } from '../host/timer.ts';
import type { Peer } from './attempt.ts';
import type { Backlog } from './backlog.ts';
import type { DeliverySettings } from './batch-options.ts';
import type { Ledger } from './ledger.ts';
import { type NextAttempt, Sender } from './sender.ts';

/**
 * A pending write keeps the process alive. So after a slow attempt the next one waits for a timer, which does not. A program
 * that has ended then gets its `beforeExit` event, and `flushTimeout` limits the rest.
 */
const SLOW_ATTEMPT_MS = 250;
const POLL_MS = 5;
/** A `drain` counts as still running for this long after its last poll. */
const POLLING_MS = 50;

interface Timer {
  /** Whether it waits for a batch to fill, and may be cut short. */
  readonly isBatchDelay: boolean;
  readonly setAt: number;
  readonly due: number;
  readonly cancel: () => void;
}

/** The timing of one appender's attempts: the wait for a batch to fill, the back-off, and the waits of `flush`. */
export class Schedule<T> {
  readonly sender: Sender<T>;
  /** Whether the end of the program has given up. Until a success, only a new event or a flush brings an attempt. */
  hasGivenUp = false;
  readonly #backlog: Backlog<T>;
  readonly #settings: DeliverySettings;
  readonly #onFailure: () => void;
  readonly #waiters = new Set<{ readonly sequence: number; finish(delivered: boolean): void }>();
  #timer: Timer | undefined;
  /** Later entries wait for a timer, so that a `send` that needs no I/O cannot starve the event loop. */
  #sendUpTo = -Infinity;
  /** The waits since the last success or flush, and when the current one ends. */
  #backOffs = 0;
  #retryAt = -Infinity;
  #polledAt = -Infinity;
  #isSending = false;
  #isHeld = false;
  #isHalted = false;

  constructor(
    peer: Peer<T>,
    backlog: Backlog<T>,
    settings: DeliverySettings,
    ledger: Ledger,
    onFailure: () => void,
  ) {
    this.#backlog = backlog;
    this.#settings = settings;
    this.#onFailure = onFailure;
    this.sender = new Sender(peer, backlog, settings, ledger, (next) => this.#settled(next));
  }

  /** Whether nothing is left to deliver. */
  get isDone(): boolean {
    return this.#hasDelivered(Number.MAX_VALUE);
  }

  /** Called when the backlog has grown. */
  added(): void {
    const timer = this.#timer;
    if (timersEndWithRequest) this.sender.abandonDead();
    if (!timer || (timer.isBatchDelay && this.#backlog.isBatchReady)) this.#plan();
    else if (timersEndWithRequest && timer.setAt !== monotonic()) this.#plan();
  }

  /** Sends at once, and tells whether all that was there has left by the deadline. With nothing to wait for, returns nothing. */
  drain(deadline: number): Promise<boolean> | undefined {
    if (this.#isHalted || this.isDone) return undefined;
    const sequence = this.#backlog.newest;
    this.#backOffs = 0;
    this.#retryAt = -Infinity;
    if (timersEndWithRequest) return laterIfAllowed(0, () => {}) && this.#poll(sequence, deadline);
    return new Promise((resolve) => {
      const cancel = later(deadline - monotonic(), () => waiter.finish(false), { hold: true });
      const waiter = {
        sequence,
        finish: (delivered: boolean): void => {
          cancel();
          this.#waiters.delete(waiter);
          resolve(delivered);
        },
      };
      this.#waiters.add(waiter);
      this.#sendUpTo = sequence;
      this.#advance();
    });
  }

  /** Sends nothing, and lets no `drain` succeed, until `resume`. Older events are still to come. */
  hold(): void {
    this.#isHeld = true;
  }

  resume(): void {
    this.#isHeld = false;
    this.#advance();
  }

  giveUp(): void {
    this.hasGivenUp = true;
    this.#cancelTimer();
    this.sender.abandon();
  }

  /** Ends all sending. Each `drain` that is waiting resolves with `delivered`. */
  halt(delivered: boolean): void {
    this.#isHalted = true;
    this.#cancelTimer();
    for (const waiter of this.#waiters) waiter.finish(delivered);
  }

  get #isAwaited(): boolean {
    return this.#waiters.size > 0 || (timersEndWithRequest && monotonic() - this.#polledAt < POLLING_MS);
  }

  get #backOffLeft(): number {
    return Math.max(this.#retryAt, this.sender.notBefore) - monotonic();
  }

  #hasDelivered(sequence: number): boolean {
    return !this.#isHeld && this.#backlog.oldest > sequence;
  }

  async #poll(sequence: number, deadline: number): Promise<boolean> {
    for (; ; await pause(POLL_MS)) {
      this.#polledAt = monotonic();
      this.sender.abandonDead();
      this.#send(sequence);
      if (this.#hasDelivered(sequence)) return true;
      if (this.#isHalted || monotonic() >= deadline) return false;
    }
  }

  #settled(next: NextAttempt | undefined): void {
    const { isFailing } = this.sender;
    if (next === 'at once') {
      const pauses = this.sender.lastDuration > SLOW_ATTEMPT_MS && !this.#isAwaited && !timersEndWithRequest;
      this.#retryAt = pauses ? monotonic() + POLL_MS : -Infinity;
      if (!isFailing) [this.#backOffs, this.hasGivenUp] = [0, false];
    } else if (next) {
      this.#backOffs = next === 'soon' ? 1 : this.#backOffs + 1;
      this.#retryAt = monotonic() + this.#backOffDelay();
    }
    if (isFailing) this.#onFailure();
    if (!this.hasGivenUp || this.#isAwaited) this.#advance();
  }

  #backOffDelay(): number {
    const { retryDelay, maxRetryDelay, flushTimeout } = this.#settings;
    const longest = this.#isAwaited ? Math.min(maxRetryDelay, flushTimeout / 5) : maxRetryDelay;
    const full = Math.min(retryDelay * 2 ** Math.min(this.#backOffs - 1, 30), longest);
    // The jitter keeps many hosts from coming back to a restarted collector all at once. Without the least wait, a
    // `send` that fails with no I/O would starve the event loop.
    return Math.max((full * (1 + Math.random())) / 2, 1);
  }

  #advance(): void {
    if (this.#isHalted) return;
    if (!timersEndWithRequest || !this.#isAwaited) this.#send(this.#sendUpTo);
    for (const waiter of this.#waiters) if (this.#hasDelivered(waiter.sequence)) waiter.finish(true);
    this.#plan();
  }

  #send(upTo: number): void {
    const { sender } = this;
    // A `send` may call `flush` before it returns.
    if (this.#isSending || this.#isHeld || this.#backOffLeft > 0 || isExiting()) return;
    this.#isSending = true;
    while (!this.#isHalted && sender.hasRoom && this.#backlog.oldestWaiting <= upTo && sender.begin())
      this.#cancelTimer();
    this.#isSending = false;
  }

  #plan(): void {
    if (this.#isHalted || this.#isHeld || !this.sender.hasRoom) return;
    if (this.#backlog.oldestWaiting === Infinity) return;
    const [now, rest, old] = [monotonic(), this.#backOffLeft, this.#timer];
    const isBatchDelay = rest <= 0 && this.#waiters.size === 0 && !this.#backlog.isBatchReady;
    let due = now + Math.max(rest, 0);
    if (isBatchDelay) due = old?.isBatchDelay ? old.due : now + this.#settings.batchDelay;
    if (timersEndWithRequest && this.#isAwaited) due = Math.max(due, now + POLLING_MS);
    this.#cancelTimer();
    const cancel = laterIfAllowed(due - now, () => {
      this.#timer = undefined;
      this.#sendUpTo = this.#backlog.newest;
      this.#advance();
    });
    this.#timer = cancel && { isBatchDelay, setAt: now, due, cancel };
  }

  #cancelTimer(): void {
    this.#timer?.cancel();
    this.#timer = undefined;
  }
}
