// Finds the event that makes a batch fail, and never blames an event for a peer that fails every request.
//
// The batch is halved, oldest half first, until one event fails alone: the suspect. Later events are then sent alone,
// as witnesses. The suspect is dropped only if it fails again after the peer has accepted a witness.
import type { Backlog } from './backlog.ts';
import type { Entry } from './packing.ts';

/** What the sender does after a failure. */
export type NextStep = 'drop' | 'go on' | 'back off';

/** How often a suspect must fail alone, when the peer gives no reason, before a witness may overtake it. */
const FAILURES_ALONE = 4;
/** How many witnesses in a row must then be accepted, and how often the suspect must fail after each. */
const WITNESSES = 3;
const FAILURES_PER_WITNESS = 2;
/** How many refused witnesses are tried with no wait between them. */
const QUICK_WITNESSES = 32;

/** One search, from the failure of a batch until each of its events is delivered or dropped. */
export class BadEventSearch<T> {
  /** Whether the peer refuses the suspect and every other waiting event. */
  hasNoWitness = false;
  readonly #backlog: Backlog<T>;
  readonly #unsettled: Set<Entry<T>>;
  readonly #failedWitnesses = new Set<Entry<T>>();
  #size: number;
  #successesInRow = 0;
  #hasSeenSuccess = false;
  /** Whether an event has been dropped. The peer is then known to fail on some events only, so less proof is needed. */
  #hasFoundOne = false;
  #suspect: { readonly entry: Entry<T>; failures: number; witnesses: number } | undefined;
  #witness: Entry<T> | undefined;
  /** How many events lie between the suspect and the next witness. It doubles, to get past a run of bad events. */
  #distance = 0;
  #refusedWitnesses = 0;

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
    return this.#witness ? this.#backlog.markUnderWay([this.#witness]) : this.#backlog.take(this.#size);
  }

  /** Hears that entries have left the backlog. */
  settled(entries: readonly Entry<T>[]): void {
    for (const entry of entries) this.#unsettled.delete(entry);
    if (this.#witness && entries.includes(this.#witness)) this.#witness = undefined;
    if (this.#suspect && entries.includes(this.#suspect.entry)) this.#suspect = this.#witness = undefined;
  }

  /** Hears that the peer has accepted a batch, before `settled` does. */
  accepted(batch: readonly Entry<T>[]): void {
    const suspect = this.#suspect;
    this.#hasSeenSuccess = true;
    if (suspect && batch[0] === this.#witness) {
      suspect.witnesses++;
      suspect.failures = 0;
    } else if (suspect && batch.includes(suspect.entry)) this.#unsettled.clear();
    else if (++this.#successesInRow > 1) this.#size *= 2;
  }

  /** Hears of a failure that says nothing about any event, such as a timeout. The proof so far is void. */
  interrupted(): void {
    this.#witness = undefined;
    this.#hasSeenSuccess = this.#hasFoundOne = false;
    if (this.#suspect) this.#suspect.witnesses = 0;
  }

  /** Hears that a batch has failed. `isRefused` means that the peer itself blames an event. */
  failed(batch: readonly Entry<T>[], isRefused: boolean): NextStep {
    this.#successesInRow = 0;
    this.hasNoWitness = false;
    this.#size = Math.ceil(batch.length / 2);
    if (batch.length > 1) return 'go on';
    const entry = batch[0]!;
    if (entry === this.#witness) return this.#witnessFailed(entry, isRefused);
    if (this.#suspect?.entry !== entry) this.#suspect = { entry, failures: 0, witnesses: 0 };
    const failures = ++this.#suspect.failures;
    const { witnesses } = this.#suspect;
    if (isRefused ? this.#hasSeenSuccess : this.#hasFoundOne && witnesses > 0) return this.#drop();
    if (!isRefused && !this.#hasFoundOne) {
      if (witnesses === 0 && failures < FAILURES_ALONE) return 'back off';
      if (witnesses > 0 && failures < FAILURES_PER_WITNESS) return 'go on';
      if (witnesses >= WITNESSES) return this.#drop();
    }
    if (this.#chooseWitness()) return 'go on';
    return witnesses > 0 && failures >= FAILURES_PER_WITNESS + FAILURES_ALONE ? this.#drop() : 'back off';
  }

  #drop(): NextStep {
    this.#hasFoundOne = true;
    return 'drop';
  }

  #witnessFailed(witness: Entry<T>, isRefused: boolean): NextStep {
    this.#failedWitnesses.add(witness);
    this.#witness = undefined;
    this.#suspect!.witnesses = 0;
    this.#distance = 2 * this.#distance + 1;
    // A refusal is no sign of overload, so the first witnesses need no waits.
    if (!isRefused || ++this.#refusedWitnesses >= QUICK_WITNESSES) return 'back off';
    this.#chooseWitness();
    return 'go on';
  }

  #chooseWitness(): boolean {
    const candidates = this.#backlog
      .lookAhead(this.#failedWitnesses.size + this.#distance + 2)
      .filter((entry) => entry !== this.#suspect!.entry && !this.#failedWitnesses.has(entry));
    this.#distance = Math.max(Math.min(this.#distance, candidates.length - 1), 0);
    this.#witness = candidates[this.#distance];
    this.hasNoWitness = !this.#witness;
    // The peer may only have been down for them, so the next round tries the same events again.
    if (this.hasNoWitness) this.#failedWitnesses.clear();
    return !this.hasNoWitness;
  }
}
