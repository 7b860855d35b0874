// The delivery engine, which every network appender uses. One `Delivery` lives from an appender's start to its stop.
//
// The guarantee: every event that the appender accepts is delivered at least once, or saved in the spool, or handed to
// the appender that replaces this one, or counted as dropped and reported with its reason.
//
// How it is kept:
// - `Backlog` holds each event until its result is known. Sending a batch does not remove it.
// - `Sender` removes an event when the peer has accepted it or has refused that very event. Other failures keep it.
// - `Schedule` decides only when to send. No timeout or deadline drops an event.
// - `Ledger` counts and reports a drop in one call, so that no drop is silent.
// - This class saves the backlog to the spool during an outage and at a signal. Every stop and exit goes through `#end`,
//   which is synchronous, and hands on, saves or counts whatever is left.
//
// Only a signal with no handler, such as SIGKILL, gets past `#end`. With a spool it costs about the last second.
import { type SiftedQueue, siftedQueues } from '../appender/sifted-value.ts';
import { runtime } from '../host/builtin.ts';
import { monotonic } from '../host/clock.ts';
import { isExiting, onExit, onIdle, onSignal } from '../host/exit.ts';
import { laterIfAllowed } from '../host/request-scope.ts';
import { eventsText } from '../status/loss.ts';
import type { Peer } from './attempt.ts';
import { Backlog } from './backlog.ts';
import type { DeliverySettings } from './batch-options.ts';
import { type Identity, successorOf } from './identity.ts';
import type { Ledger } from './ledger.ts';
import type { QueueCodec } from './queue-codec.ts';
import { Schedule } from './schedule.ts';
import { DiskQueue } from './spool/disk-queue.ts';
import { SpoolClaim } from './spool/spool-claim.ts';
import { Spool } from './spool/spool.ts';

/** If an attempt ended this recently when the event loop becomes empty, only that attempt was keeping the process alive. */
const RECENT_MS = 100;
/** How often a delivery with events in memory checks for an outage. */
const CHECK_MS = 250;
/** How long an attempt may make no progress before it counts as an outage. */
const STALLED_MS = 700;

/** What a delivery needs of its appender. */
export interface DeliveryOptions<T> {
  readonly identity: Identity;
  readonly settings: DeliverySettings;
  readonly codec: QueueCodec<T>;
  readonly peer: Peer<T>;
  readonly ledger: Ledger;
  /** Called as the program ends, to add what the appender has held back. */
  release(): void;
}

const running = new Set<Delivery<unknown>>();

/** The identities of the deliveries that are open. */
export const runningIdentities = (): Identity[] => [...running].map(({ identity }) => identity);

/** Lets a sifting appender see a queue, until the returned function is called. */
function registerSifted(queue: SiftedQueue): () => void {
  siftedQueues.add(queue);
  return () => void siftedQueues.delete(queue);
}

/** Holds an appender's events through outages, reloads and the end of the program. */
export class Delivery<T> {
  readonly identity: Identity;
  readonly #options: DeliveryOptions<T>;
  readonly #backlog: Backlog<T>;
  readonly #schedule: Schedule<T>;
  readonly #spool: Spool | undefined;
  readonly #claim: SpoolClaim | undefined;
  readonly #stopListening: readonly (() => void)[];
  /** At a reload, the old delivery sends while it can, and then hands the rest to the new one, which waits for that. */
  #successor: Delivery<T> | undefined;
  #predecessor: { readonly delivery: Delivery<T>; readonly since: number } | undefined;
  #isStopping = false;
  #cancelCheck: (() => void) | undefined;
  /** The wait at the end of the program: when it gives up, and when it was last at work. */
  #ending: { readonly deadline: number; seen: number } | undefined;
  /** Whether nothing can be sent any more. */
  #isOver = false;

  constructor(options: DeliveryOptions<T>) {
    const { identity, settings, codec, peer, ledger } = (this.#options = options);
    const spool = settings.spoolDir ? new Spool(settings.spoolDir, identity.key, identity.sifted) : undefined;
    const disk = spool && new DiskQueue(spool, settings, codec, ledger);
    this.identity = identity;
    this.#spool = spool;
    this.#backlog = new Backlog(settings, ledger, disk);
    this.#schedule = new Schedule(peer, this.#backlog, settings, ledger, () => this.#handOver());
    this.#claim = disk && new SpoolClaim(disk, identity.context, ledger, () => this.#schedule.added());
    this.#stopListening = [
      onIdle(() => this.#atIdle()),
      onExit(() => this.#atExit(), { last: true }),
      ...(spool ? [onSignal(() => this.#backlog.save())] : []),
      ...(identity.sifted
        ? [
            registerSifted({
              ...identity,
              sifted: identity.sifted,
              hasUnsent: () => !this.#isOver && !this.#schedule.isDone,
            }),
          ]
        : []),
    ];
    running.add(this);
    if (isExiting()) this.#halt();
    this.#schedule.added();
  }

  get isFailing(): boolean {
    return this.#schedule.sender.isFailing;
  }

  add(item: T, severity: number, events: number): void {
    if (this.#isOver && this.#successor) return this.#successor.add(item, severity, events);
    this.#backlog.add(item, this.#options.codec.sizeOf(item), severity, events);
    if (this.#isOver) return this.#atExit();
    this.#schedule.added();
    if (this.#claim) this.#checkSoon();
  }

  /** Sends at once, and tells whether all that was there has left by the deadline. With nothing there, returns nothing. */
  drain(deadline = monotonic() + this.#options.settings.flushTimeout): Promise<boolean> | undefined {
    this.#claim?.complete();
    return this.#schedule.drain(deadline);
  }

  /** Begins the stop. If a newer set-up has an appender in this one's place, that one gets what cannot be sent. */
  beginStop(): void {
    const free = [...running].filter((other) => !other.#predecessor && !other.#isStopping);
    const successor = (this.#successor ??= successorOf(this.identity, free) as Delivery<T> | undefined);
    this.#isStopping = true;
    if (!successor || this.#isOver) return;
    successor.#predecessor = { delivery: this, since: monotonic() };
    successor.#schedule.hold();
    if (this.#spool) this.#spool.stoppedAt = Date.now();
    if (this.isFailing && this.#schedule.sender.isIdle) this.#handOver();
    else this.#checkSoon();
  }

  /** Calls off a stop, and tells whether that was still possible. */
  cancelStop(): boolean {
    if (this.#isOver) return !this.#successor;
    if (this.#successor) this.#successor.#resumeSending();
    if (this.#spool) this.#spool.stoppedAt = undefined;
    this.#successor = undefined;
    this.#isStopping = false;
    return true;
  }

  /** Ends the delivery. What is unsent goes to the successor or the spool, or is reported as lost. */
  close(): void {
    this.#end('stopped before all was delivered');
    for (const stop of this.#stopListening) stop();
    running.delete(this);
    this.#claim?.release();
  }

  #checkSoon(): void {
    this.#cancelCheck ??= laterIfAllowed(CHECK_MS, () => {
      this.#cancelCheck = undefined;
      this.#check();
    });
  }

  /** In an outage, hands the events on or saves them, so that a kill costs only the last second. */
  #check(): void {
    const { stalledFor } = this.#schedule.sender;
    const waited = monotonic() - (this.#predecessor?.since ?? Infinity);
    if (stalledFor >= this.#options.settings.flushTimeout / 2) this.#handOver();
    if (this.#isOver) return;
    if (this.isFailing || Math.max(stalledFor, waited) >= STALLED_MS) this.#backlog.save();
    if (this.#successor || (this.#claim && this.#backlog.hasUnsaved)) this.#checkSoon();
  }

  /** Gives all that is unsent to the successor, if there is one. */
  #handOver(): void {
    const successor = this.#successor;
    if (!successor || this.#isOver) return;
    if (this.#predecessor) this.#predecessor.delivery.#handOver();
    this.#isOver = true;
    this.#cancelCheck?.();
    this.#schedule.halt(true);
    const held = this.#schedule.sender.halt();
    successor.#backlog.inherit(this.#backlog);
    for (const attempt of held) {
      successor.#backlog.markUnderWay(attempt.entries);
      successor.#schedule.sender.follow(attempt);
    }
    successor.#resumeSending();
  }

  #resumeSending(): void {
    this.#predecessor = undefined;
    this.#claim?.complete();
    this.#schedule.resume();
    if (this.#claim) this.#checkSoon();
  }

  #atIdle(): void {
    const schedule = this.#schedule;
    if (schedule.hasGivenUp) return;
    this.#options.release();
    // A hidden page may come back, so it only sends early.
    if (!runtime) return void this.drain();
    const now = monotonic();
    const { failed } = schedule.sender;
    if (!this.#ending || now - this.#ending.seen > RECENT_MS) {
      // A stalled connect or write holds the process by itself, and that time counts.
      const from = failed && now - failed.to < RECENT_MS ? failed.from : now;
      this.#ending = { deadline: from + this.#options.settings.flushTimeout, seen: now };
    }
    const ending = this.#ending;
    const settle = (delivered: boolean): void => {
      ending.seen = monotonic();
      if (delivered) return;
      this.#ending = undefined;
      schedule.giveUp();
    };
    if (now < ending.deadline) void this.drain(ending.deadline)?.then(settle);
    else settle(schedule.isDone);
  }

  #atExit(): void {
    if (!this.#isOver) this.#options.release();
    this.#end(
      this.#schedule.hasGivenUp
        ? 'the program ended, and the peer had not taken everything within flushTimeout; spoolDir would keep the rest'
        : 'the process exits before all was delivered; await shutdown() first, or set spoolDir',
    );
  }

  #end(text: string): void {
    const { ledger } = this.#options;
    // The schedule is halted first, so that it begins no attempt with the events that it inherits on the next line.
    this.#schedule.halt(this.#successor !== undefined);
    if (this.#predecessor) this.#predecessor.delivery.#handOver();
    this.#handOver();
    this.#halt();
    this.#backlog.saveOrDrop(text);
    ledger.summarize();
    if (this.#claim && ledger.tally.queued > 0)
      ledger.report('INFO', `${eventsText(ledger.tally.queued)} wait in the spool`);
  }

  #halt(): void {
    this.#isOver = true;
    this.#cancelCheck?.();
    this.#schedule.halt(false);
    this.#schedule.sender.halt();
  }
}
