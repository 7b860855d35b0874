// Finds the event that makes a batch fail, and never blames an event for a peer that fails every request.
//
// The batch is halved, oldest half first, until one event fails alone: the suspect. Later events are then sent alone,
// as probes. The suspect is dropped only if it fails again after the peer has accepted a probe.
import type { Backlog } from './backlog.ts';
import type { Entry } from './entry.ts';

/** What the sender does after a failure. */
export type NextStep = 'drop' | 'go on' | 'back off';

/** How often a suspect must fail alone, when the peer gives no reason, before a probe may overtake it. */
const FAILURES_ALONE = 4;
/** How many probes in a row must then be accepted, and how often the suspect must fail after each. */
const PROBES = 3;
const FAILURES_PER_PROBE = 2;
/** How many refused probes are tried with no wait between them. */
const QUICK_PROBES = 32;

/** One search, from the failure of a batch until each of its events is delivered or dropped. */
export class BadEventSearch<T> {
  /** Whether the peer refuses the suspect and every other waiting event. */
  hasNoProbe = false;
  readonly #backlog: Backlog<T>;
  readonly #unsettled: Set<Entry<T>>;
  readonly #failedProbes = new Set<Entry<T>>();
  #size: number;
  #successesInRow = 0;
  #hasSeenSuccess = false;
  /** Whether the search has sent a batch. A concurrent batch from before the failure proves nothing about the peer now. */
  #hasSent = false;
  /** Whether an event has been dropped. The peer is then known to fail on some events only, so less proof is needed. */
  #hasFoundOne = false;
  #suspect: { readonly entry: Entry<T>; failures: number; probes: number } | undefined;
  #probe: Entry<T> | undefined;
  /** How many events lie between the suspect and the next probe. It doubles, to get past a run of bad events. */
  #distance = 0;
  #refusedProbes = 0;

  constructor(backlog: Backlog<T>, batch: readonly Entry<T>[]) {
    this.#backlog = backlog;
    this.#unsettled = new Set(batch);
    this.#size = batch.length;
  }

  get isOver(): boolean {
    return this.#unsettled.size === 0;
  }

  /** The next batch to send. */
  take(): Entry<T>[] {
    this.#hasSent = true;
    return this.#probe ? this.#backlog.markUnderWay([this.#probe]) : this.#backlog.take(this.#size);
  }

  /** Called when entries have left the backlog. */
  settled(entries: readonly Entry<T>[]): void {
    for (const entry of entries) this.#unsettled.delete(entry);
    if (this.#probe && entries.includes(this.#probe)) this.#probe = undefined;
    if (this.#suspect && entries.includes(this.#suspect.entry)) this.#suspect = this.#probe = undefined;
  }

  /** Called when the peer has accepted a batch, before `settled` is called. */
  accepted(batch: readonly Entry<T>[]): void {
    if (!this.#hasSent) return;
    const suspect = this.#suspect;
    this.#hasSeenSuccess = true;
    if (suspect && batch[0] === this.#probe) {
      suspect.probes++;
      suspect.failures = 0;
    } else if (suspect && batch.includes(suspect.entry)) this.#unsettled.clear();
    else if (++this.#successesInRow > 1) this.#size *= 2;
  }

  /** Called after a failure that says nothing about any event, such as a timeout. The proof so far is void. */
  interrupted(): void {
    this.#probe = undefined;
    this.#hasSeenSuccess = this.#hasFoundOne = false;
    if (this.#suspect) this.#suspect.probes = 0;
  }

  /** Called when a batch has failed. `isRefused` means that the peer itself blames an event. */
  failed(batch: readonly Entry<T>[], isRefused: boolean): NextStep {
    this.#successesInRow = 0;
    this.hasNoProbe = false;
    this.#size = Math.ceil(batch.length / 2);
    if (batch.length > 1) return 'go on';
    const entry = batch[0]!;
    if (entry === this.#probe) return this.#probeFailed(entry, isRefused);
    if (this.#suspect?.entry !== entry) this.#suspect = { entry, failures: 0, probes: 0 };
    const failures = ++this.#suspect.failures;
    const { probes } = this.#suspect;
    if (isRefused ? this.#hasSeenSuccess : this.#hasFoundOne && probes > 0) return this.#drop();
    if (!isRefused && !this.#hasFoundOne) {
      if (probes === 0 && failures < FAILURES_ALONE) return 'back off';
      if (probes > 0 && failures < FAILURES_PER_PROBE) return 'go on';
      if (probes >= PROBES) return this.#drop();
    }
    if (this.#chooseProbe()) return 'go on';
    return probes > 0 && failures >= FAILURES_PER_PROBE + FAILURES_ALONE ? this.#drop() : 'back off';
  }

  #drop(): NextStep {
    this.#hasFoundOne = true;
    return 'drop';
  }

  #probeFailed(probe: Entry<T>, isRefused: boolean): NextStep {
    this.#failedProbes.add(probe);
    this.#probe = undefined;
    this.#suspect!.probes = 0;
    this.#distance = 2 * this.#distance + 1;
    // A refusal is no sign of overload, so the first probes need no waits.
    if (!isRefused || ++this.#refusedProbes >= QUICK_PROBES) return 'back off';
    this.#chooseProbe();
    return 'go on';
  }

  #chooseProbe(): boolean {
    const candidates = this.#backlog
      .lookAhead(this.#failedProbes.size + this.#distance + 2)
      .filter((entry) => entry !== this.#suspect!.entry && !this.#failedProbes.has(entry));
    this.#distance = Math.max(Math.min(this.#distance, candidates.length - 1), 0);
    this.#probe = candidates[this.#distance];
    this.hasNoProbe = !this.#probe;
    // The peer may only have been down for them, so the next round tries the same events again.
    if (this.hasNoProbe) this.#failedProbes.clear();
    return !this.hasNoProbe;
  }
}
