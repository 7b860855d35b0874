import { laterIfAllowed } from '../host/request-scope.ts';
import { eventsText, lossOf } from '../status/loss.ts';
import type { Status } from '../status/status.ts';
import { describeFailure } from '../text/describe-failure.ts';

/** How soon the drops of a full queue are added up and reported, if no success or flush does it earlier. */
const SUMMARY_MS = 5000;

type Tally = Record<'written' | 'dropped' | 'queued', number>;
type Report = (level: Status['level'], text: string, error?: unknown) => void;

/** Keeps an appender's counters, and reports each loss. */
export class Ledger {
  readonly tally: Tally;
  readonly report: Report;
  /** The events that the full queue has dropped since that was last reported. */
  #unreportedDrops = 0;
  #cancelSummary: (() => void) | undefined;

  constructor(tally: Tally, report: Report) {
    this.tally = tally;
    this.report = report;
  }

  written(events: number): void {
    this.tally.queued -= events;
    this.tally.written += events;
  }

  /** The count goes with the cause, not the text, so that standard error folds the repeats. */
  lost(events: number, text: string, cause?: unknown): void {
    if (events === 0) return;
    this.#drop(events);
    const detail = cause === undefined ? '' : `, ${describeFailure(cause)}`;
    this.report('ERROR', text, lossOf(events, `${eventsText(events)} lost${detail}`, cause));
  }

  overflowed(events: number): void {
    const first = this.#unreportedDrops === 0;
    this.#unreportedDrops += events;
    this.#drop(events);
    if (!first) return;
    this.#cancelSummary = laterIfAllowed(SUMMARY_MS, () => this.summarize());
    this.report('WARN', 'the queue is full, so events are dropped, the least severe first');
  }

  /** Tells how many events the full queue has dropped. */
  summarize(): void {
    const count = this.#unreportedDrops;
    this.#cancelSummary?.();
    this.#cancelSummary = undefined;
    this.#unreportedDrops = 0;
    if (count > 0) this.report('WARN', 'the queue was full', lossOf(count, `${eventsText(count)} dropped`));
  }

  #drop(events: number): void {
    this.tally.queued -= events;
    this.tally.dropped += events;
  }
}
