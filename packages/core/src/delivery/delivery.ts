import { runtime } from '../host/builtin.ts';
import { monotonic } from '../host/clock.ts';
import { isExiting, onExit, onIdle } from '../host/exit.ts';
import { processWide } from '../host/process-wide.ts';
import { later } from '../host/timer.ts';
import { Backlog } from './backlog.ts';
import type { DeliverySettings } from './batch-options.ts';
import type { Identity } from './identity.ts';
import type { Ledger } from './ledger.ts';
import { eventsText, type Packing } from './packing.ts';
import { type Peer, Sender } from './sender.ts';
import { Overflow } from './spool/overflow.ts';
import { Spool } from './spool/spool.ts';

/** What ends this shortly before the program runs out of work was all that kept it running. */
const JUST_NOW_MS = 100;

/** What a delivery needs of its appender. */
export interface Route<T> {
  readonly identity: Identity;
  readonly settings: DeliverySettings;
  readonly packing: Packing<T>;
  readonly peer: Peer<T>;
  readonly ledger: Ledger;
  /** Called as the program ends, to add what the appender has held back. */
  release(): void;
}

/** The open deliveries that have a spool. At a reload, the new appender inherits what the old one leaves. */
const spooling = processWide('spooling deliveries', () => new Set<() => void>());

/**
 * Decides when batches are sent, from an appender's start to its stop. Its timers do not keep the process
 * alive; only someone who waits for it does, and the end of the program waits.
 */
export class Delivery<T> {
  readonly #route: Route<T>;
  readonly #overflow: Overflow<T> | undefined;
  readonly #backlog: Backlog<T>;
  readonly #sender: Sender<T>;
  readonly #waiters = new Set<{ readonly sequence: number; finish(delivered: boolean): void }>();
  readonly #stopListening: readonly (() => void)[];
  #timer: { readonly isLinger: boolean; cancel(): void } | undefined;
  #running = false;
  /** The retries since the last success or flush. */
  #backOffs = 0;
  /** The wait at the end of the program: when it gives up, and when it was last at work. */
  #ending: { readonly deadline: number; seen: number; gaveUp: boolean } | undefined;
  /** Whether nothing can be sent any more. */
  #over = isExiting();

  constructor(route: Route<T>) {
    const { identity, settings, packing, peer, ledger } = (this.#route = route);
    const spool = settings.spoolDir ? new Spool(settings.spoolDir, identity.key, identity.sifted) : undefined;
    this.#overflow = spool && new Overflow(spool, settings, packing, ledger);
    this.#backlog = new Backlog(settings, ledger, this.#overflow);
    this.#sender = new Sender(peer, this.#backlog, settings, ledger);
    this.#stopListening = [onIdle(() => this.#atIdle()), onExit(() => this.#atExit(), { last: true })];
    if (!spool) return;
    spooling.add(this.#adopt);
    this.#adopt();
  }

  get isFailing(): boolean {
    return this.#sender.failures > 0;
  }

  add(item: T, severity: number, events: number): void {
    this.#backlog.add(item, this.#route.packing.sizeOf(item), severity, events);
    if (this.#over) this.#atExit();
    else if (!this.#running && (!this.#timer || (this.#timer.isLinger && this.#backlog.isRipe))) this.#plan();
  }

  /** Sends at once, and tells whether all that was there has left by the deadline. With nothing there, returns nothing. */
  drain(deadline = monotonic() + this.#route.settings.flushTimeout): Promise<boolean> | undefined {
    if (this.#over || this.#backlog.oldest === Infinity) return undefined;
    return new Promise((resolve) => {
      const cancel = later(deadline - monotonic(), () => waiter.finish(false), { hold: true });
      const waiter = {
        sequence: this.#backlog.newest,
        finish: (delivered: boolean): void => {
          cancel();
          this.#waiters.delete(waiter);
          resolve(delivered);
        },
      };
      this.#waiters.add(waiter);
      this.#backOffs = 0;
      if (monotonic() >= this.#sender.notBefore) void this.#run();
      else this.#plan();
    });
  }

  /** Ends the delivery. What is unsent goes to the spool, or is reported as lost. */
  close(): void {
    this.#halt();
    for (const stop of this.#stopListening) stop();
    this.#evacuate('stopped before all was delivered');
    for (const waiter of this.#waiters) waiter.finish(false);
    if (!spooling.delete(this.#adopt)) return;
    this.#overflow?.release();
    for (const adopt of spooling) adopt();
  }

  readonly #adopt = (): void => {
    this.#overflow?.adopt();
    if (!this.#timer) this.#plan();
  };

  #plan(): void {
    if (this.#running || this.#over || this.#backlog.oldest === Infinity) return;
    const { batchDelay, retryDelay, maxRetryDelay, flushTimeout } = this.#route.settings;
    const waited = this.#waiters.size > 0;
    const isLinger = this.#backOffs === 0 && !waited && !this.#backlog.isRipe;
    let delay = isLinger ? batchDelay : 0;
    if (this.#backOffs > 0) {
      const longest = waited ? Math.min(maxRetryDelay, flushTimeout / 5) : maxRetryDelay;
      const full = Math.min(retryDelay * 2 ** Math.min(this.#backOffs - 1, 30), longest);
      // The jitter keeps many hosts from coming back to a restarted collector all at once.
      delay = (full * (1 + Math.random())) / 2;
    }
    this.#timer?.cancel();
    const cancel = later(Math.max(delay, this.#sender.notBefore - monotonic()), () => void this.#run());
    this.#timer = { isLinger, cancel };
  }

  async #run(): Promise<void> {
    if (this.#running) return;
    this.#timer?.cancel();
    this.#timer = undefined;
    this.#running = true;
    const backlog = this.#backlog;
    // What is logged meanwhile waits for a timer, so that a `send` that needs no I/O cannot starve the event loop.
    const last = backlog.newest;
    let going = true;
    while (going && !this.#over && (backlog.oldest <= last || this.#waiters.size > 0)) {
      going = await this.#sender.attempt();
      this.#backOffs = going ? 0 : this.#backOffs + 1;
      if (going && this.#ending?.gaveUp) this.#ending = undefined;
      const { oldest } = backlog;
      for (const waiter of this.#waiters) if (oldest > waiter.sequence) waiter.finish(true);
    }
    this.#running = false;
    // Once the end of the program has given up, only a new event, which shows that it goes on, brings a retry.
    if (!this.#ending?.gaveUp || this.#waiters.size > 0) this.#plan();
  }

  #atIdle(): void {
    if (this.#ending?.gaveUp) return;
    this.#route.release();
    // A hidden page may come back, so it only sends early.
    if (!runtime) return void this.drain();
    const now = monotonic();
    const { failed } = this.#sender;
    if (!this.#ending || now - this.#ending.seen > JUST_NOW_MS) {
      // A stalled connect or write holds the process by itself, and that time counts.
      const from = failed && now - failed.to < JUST_NOW_MS ? failed.from : now;
      this.#ending = { deadline: from + this.#route.settings.flushTimeout, seen: now, gaveUp: false };
    }
    const ending = this.#ending;
    const settle = (delivered: boolean): void => {
      ending.seen = monotonic();
      if (delivered) return;
      ending.gaveUp = true;
      this.#timer?.cancel();
      this.#timer = undefined;
      this.#sender.abandon();
    };
    if (now < ending.deadline) void this.drain(ending.deadline)?.then(settle);
    else settle(this.#backlog.oldest === Infinity);
  }

  #atExit(): void {
    if (!this.#over) this.#route.release();
    this.#halt();
    this.#evacuate(
      this.#ending?.gaveUp
        ? 'the program ended, and the peer had not taken everything within flushTimeout; spoolDir would keep the rest'
        : 'the process exits before all was delivered; await shutdown() first, or set spoolDir',
    );
  }

  #halt(): void {
    this.#over = true;
    this.#timer?.cancel();
    this.#sender.abandon();
  }

  #evacuate(text: string): void {
    const { ledger } = this.#route;
    this.#backlog.evacuate(text);
    ledger.summarize();
    if (this.#overflow && ledger.tally.queued > 0) {
      ledger.report('INFO', `${eventsText(ledger.tally.queued)} wait in the spool`);
    }
  }
}
