// Decides what each result means for its events. An event leaves the backlog only when the peer has accepted it, when
// the peer has refused that very event, or when the user's options or `send` ask for the drop.
import { monotonic } from '../host/clock.ts';
import { describeFailure } from '../text/describe-failure.ts';
import { Attempt, type Peer } from './attempt.ts';
import type { Backlog } from './backlog.ts';
import { BadEventSearch, type NextStep } from './bad-event-search.ts';
import type { DeliverySettings } from './batch-options.ts';
import { DeliveryError, type DeliveryFailure } from './delivery-error.ts';
import { countEvents, type Entry } from './entry.ts';
import type { Ledger } from './ledger.ts';

/** The longest wait that a peer can ask for. */
const MAX_RETRY_AFTER_MS = 600_000;
/** How many failures in a row start the search for a bad event: with a `DeliveryError` that has no `fault`, or a user's plain error. */
const SUSPECT_AFTER = { answer: 3, plainError: 10 };
/** Without a spool, this many refused events may be dropped between two successes, even if the peer has accepted no other. */
const UNPROVEN_DROPS = 8;
const NETWORK_ERROR = /^(ECONN|EHOST|ENET|ENOTFOUND|EAI_|EPIPE|ETIMEDOUT|UND_ERR)/;

/** When the next attempt may follow. `soon` is the shortest wait, and is used when the peer has accepted a part of the batch. */
export type NextAttempt = 'at once' | 'soon' | 'back off';

type Batch<T> = readonly Entry<T>[];

/** Makes the attempts at a backlog's batches, and settles their results. */
export class Sender<T> {
  /** The time before which the peer wants no attempt. */
  notBefore = -Infinity;
  /** When the last attempt began and ended, if it failed. */
  failed: { readonly from: number; readonly to: number } | undefined;
  /** How many milliseconds the last attempt took. */
  lastDuration = 0;
  readonly #peer: Peer<T>;
  readonly #backlog: Backlog<T>;
  readonly #settings: DeliverySettings;
  readonly #ledger: Ledger;
  readonly #onSettled: (next: NextAttempt | undefined) => void;
  readonly #attempts = new Set<Attempt<T>>();
  #search: BadEventSearch<T> | undefined;
  #batchSize: number;
  /** The attempts that have failed in a row. */
  #failures = 0;
  #retries = 0;
  #lastCause = '';
  #unprovenDrops = UNPROVEN_DROPS;
  /** Whether the next batch is filled up with new events, so that a part of the peer that is down does not hold up the rest. */
  #fillsUp = false;

  /** `onSettled` is called after each attempt. It gets `undefined` if a concurrent attempt has already failed and set the wait. */
  constructor(
    peer: Peer<T>,
    backlog: Backlog<T>,
    settings: DeliverySettings,
    ledger: Ledger,
    onSettled: (next: NextAttempt | undefined) => void,
  ) {
    this.#peer = peer;
    this.#backlog = backlog;
    this.#settings = settings;
    this.#ledger = ledger;
    this.#onSettled = onSettled;
    this.#batchSize = settings.batchSize;
  }

  get isFailing(): boolean {
    return this.#failures > 0 || [...this.#attempts].some(({ isOverdue }) => isOverdue);
  }

  /** Whether another attempt may begin. A peer that fails gets one at a time. */
  get hasRoom(): boolean {
    return this.#attempts.size < (this.#failures > 0 || this.#search ? 1 : this.#settings.concurrency);
  }

  get isIdle(): boolean {
    return this.#attempts.size === 0;
  }

  /** For how many milliseconds an attempt has made no progress. */
  get stalledFor(): number {
    return Math.max(0, ...[...this.#attempts].map(({ progressAt }) => monotonic() - progressAt));
  }

  /** Begins an attempt at the next batch, and tells whether there was one. */
  begin(): boolean {
    if (!this.#backlog.hasHead) this.#batchSize = this.#settings.batchSize;
    const batch = this.#search?.take() ?? this.#backlog.take(this.#batchSize, this.#fillsUp);
    this.#fillsUp = false;
    if (batch.length === 0) return false;
    const warn = (error: Error): void =>
      this.#ledger.report('WARN', 'still waits for a batch that it cannot send again', error);
    this.follow(new Attempt(batch, this.#peer, warn));
    return true;
  }

  /** Settles an attempt when it ends. The backlog must have marked its entries as under way. */
  follow(attempt: Attempt<T>): void {
    const failuresBefore = this.#failures;
    this.#attempts.add(attempt);
    void attempt.done.then((failure) => {
      if (!this.#attempts.delete(attempt)) return;
      // Attempts that were under way together, and fail together, are one failure.
      const [failures, retries] = [this.#failures, this.#retries];
      const isRepeat = failure !== undefined && failures > failuresBefore;
      if (isRepeat) [this.#failures, this.#retries] = [failures - 1, Math.max(retries - 1, 0)];
      const next = this.#settle(attempt, failure);
      if (isRepeat) this.#failures = failures;
      this.lastDuration = monotonic() - attempt.startedAt;
      this.failed = failure && { from: attempt.startedAt, to: monotonic() };
      this.#onSettled(isRepeat ? undefined : next);
    });
  }

  /** Gives up the attempts that are under way, except those whose batch the peer would still hold. */
  abandon(): void {
    if (!this.#peer.holdsBatches) for (const attempt of this.#attempts) this.#giveUp(attempt);
  }

  /** Gives up the attempts whose request has ended. */
  abandonDead(): void {
    for (const attempt of this.#attempts) if (attempt.isDead) this.#giveUp(attempt);
  }

  /** Ends all work, and returns the attempts that could not be cancelled. */
  halt(): Attempt<T>[] {
    this.abandon();
    const held = [...this.#attempts];
    for (const attempt of held) attempt.entries = this.#applyReports(attempt);
    this.#attempts.clear();
    return held;
  }

  #giveUp(attempt: Attempt<T>): void {
    this.#attempts.delete(attempt);
    this.#applyReports(attempt);
    attempt.abort();
  }

  /** Settles the entries that the receipt has accepted or refused, and returns the others. */
  #applyReports({ entries, reports }: Attempt<T>): Batch<T> {
    this.#backlog.putBack(entries);
    if (reports.size === 0) return entries;
    const having = (result: string): Entry<T>[] =>
      entries.filter((entry) => reports.get(entry)?.result === result);
    const refused = having('refused');
    this.#finish(having('accepted'));
    this.#drop(refused, 'the peer rejected part of a batch', refused[0] && reports.get(refused[0])!.reason);
    return entries.filter((entry) => (reports.get(entry)?.result ?? 'retry') === 'retry');
  }

  #settle(attempt: Attempt<T>, failure: { readonly error: unknown } | undefined): NextAttempt {
    const { entries, reports } = attempt;
    const open = this.#applyReports(attempt);
    const unreported = open.filter((entry) => !reports.has(entry));
    const deferred = open.filter((entry) => reports.has(entry));
    let next: NextAttempt = 'at once';
    if (failure && unreported.length > 0) next = this.#handleFailure(unreported, failure.error);
    else if (deferred.length === 0) this.#succeed(unreported);
    else {
      this.#finish(unreported);
      const reason =
        reports.get(deferred[0]!)!.reason ?? failure?.error ?? 'the peer deferred part of a batch';
      this.#search = undefined;
      this.#fillsUp = true;
      next = this.#keepForRetry(deferred, reason);
    }
    const tookPart = open.length < entries.length || (!failure && unreported.length > 0);
    return next === 'back off' && tookPart ? 'soon' : next;
  }

  #handleFailure(batch: Batch<T>, error: unknown): NextAttempt {
    const { permanent, rejected, tooLarge, noRetry, fault } = error as DeliveryFailure;
    if (tooLarge === true && batch.length > 1) this.#batchSize = Math.ceil(batch.length / 2);
    // A peer whose size limit is set wrongly says this of every event, so with `fault: 'event'` it needs the usual proof.
    const isSurelyTooLarge = tooLarge === true && fault !== 'event';
    if (isSurelyTooLarge && batch.length > 1) {
      this.#search?.failed(batch, true);
      return 'at once';
    }
    if (typeof rejected === 'number' && rejected >= 0) {
      if (rejected < 1) this.#ledger.report('WARN', 'the peer took a batch with a warning', error);
      this.#succeed(batch, Math.min(Math.floor(rejected), countEvents(batch)), error);
      return 'at once';
    }
    if (permanent === true || isSurelyTooLarge) {
      this.#failures++;
      this.#drop(batch, 'dropped a batch that was refused for good', error);
      return 'at once';
    }
    if (this.#retries === 0 && this.#dropUnsendable(batch)) return 'at once';
    const mustDrop = noRetry === true && !this.#settings.spoolDir;
    const step =
      mustDrop && fault === 'event' && batch.length === 1 ? 'drop' : this.#searchForBadEvent(batch, error);
    if (step === 'drop') this.#drop(batch, 'dropped an event that the peer does not take', error);
    if (step !== 'back off') return 'at once';
    if (!mustDrop) return this.#keepForRetry(batch, error);
    this.#noteFailure(error);
    this.#drop(batch, 'dropped a batch that the protocol does not allow to send again', error);
    return 'back off';
  }

  /** Goes on with the search for a bad event, or begins one, if the failure may be about an event. */
  #searchForBadEvent(batch: Batch<T>, error: unknown): NextStep {
    const isRefused = (error as DeliveryFailure).fault === 'event';
    const threshold = isRefused ? 0 : this.#suspectAfter(error);
    if (threshold === Infinity) this.#search?.interrupted();
    if (threshold === Infinity || (!this.#search && this.#failures + 1 < threshold)) return 'back off';
    const step = (this.#search ??= new BadEventSearch(this.#backlog, batch)).failed(batch, isRefused);
    // A spool can keep the suspect until there is proof.
    const mayDropUnproven = !this.#settings.spoolDir && this.#ledger.tally.queued <= this.#unprovenDrops;
    if (step !== 'back off' || !isRefused || !this.#search.hasNoProbe || !mayDropUnproven) return step;
    this.#unprovenDrops -= countEvents(batch);
    return 'drop';
  }

  #suspectAfter(error: unknown): number {
    const { fault, noRetry, retryAfter, code, cause } = error as DeliveryError & { code?: unknown };
    const { maxRetries, spoolDir } = this.#settings;
    // With maxRetries, no batch can block the others for ever.
    if (fault || retryAfter || maxRetries !== undefined || (noRetry && !spoolDir)) return Infinity;
    if (error instanceof DeliveryError) return SUSPECT_AFTER.answer;
    const isNetwork = NETWORK_ERROR.test(String(code ?? (cause as { code?: unknown } | undefined)?.code));
    return this.#peer.isUserCode && !isNetwork ? SUSPECT_AFTER.plainError : Infinity;
  }

  /** Keeps a batch for another attempt, unless it has had its last. */
  #keepForRetry(batch: Batch<T>, error: unknown): NextAttempt {
    this.#noteFailure(error);
    const cause = describeFailure(error);
    if (++this.#retries > (this.#settings.maxRetries ?? Infinity)) {
      this.#drop(batch, 'dropped a batch after its last retry', error);
    } else if (cause !== this.#lastCause) {
      this.#lastCause = cause;
      const { fault } = error as DeliveryFailure;
      if (fault === 'sender')
        this.#ledger.report(
          'ERROR',
          'is refused, and keeps its events; check its credentials and address',
          error,
        );
      else if (fault === 'event')
        this.#ledger.report('ERROR', 'keeps its events, since the peer refuses all of them', error);
      else this.#ledger.report('WARN', 'could not send, and will try again', error);
    }
    return 'back off';
  }

  #noteFailure(error: unknown): void {
    const { retryAfter } = error as DeliveryFailure;
    this.#failures++;
    if (typeof retryAfter === 'number' && retryAfter > 0)
      this.notBefore = monotonic() + Math.min(retryAfter, MAX_RETRY_AFTER_MS);
  }

  #dropUnsendable(batch: Batch<T>): boolean {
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
    this.#drop(bad, 'could not write an event', cause);
    return bad.length > 0;
  }

  #succeed(batch: Batch<T>, rejected = 0, cause?: unknown): void {
    const failures = this.#failures;
    this.#search?.accepted(batch);
    this.#finish(batch, rejected, 'the peer rejected part of a batch', cause);
    this.#failures = 0;
    this.#lastCause = '';
    this.#unprovenDrops = UNPROVEN_DROPS;
    if (failures > 0) this.#ledger.report('INFO', `is sending again, after ${failures} failed attempts`);
    if (failures > 0 || !this.#backlog.isBatchReady) this.#ledger.summarize();
  }

  #drop(entries: Batch<T>, text: string, cause: unknown): void {
    this.#finish(entries, countEvents(entries), text, cause);
  }

  #finish(entries: Batch<T>, lost = 0, text = '', cause?: unknown): void {
    if (entries.length === 0) return;
    this.#retries = 0;
    this.#backlog.remove(entries);
    this.#search?.settled(entries);
    if (this.#search?.isOver) this.#search = undefined;
    this.#ledger.written(countEvents(entries) - lost);
    this.#ledger.lost(lost, text, cause);
  }
}
