import type {
  Context,
  CountPeriod,
  CountSeries,
  CountStatistics,
  Decision,
  Declarations,
  Extensible,
  Filter,
  LogEvent,
  OptionsOf,
  SettingsOf,
} from '@logback-ts/core';
import { Component, option } from '@logback-ts/core/internal';
import { PeriodCounter } from './periods.ts';

const countingOptions = { name: option.string('The name of these statistics.').default('requests') };

/** The options of a `counting` filter. */
export type CountingFilterOptions = OptionsOf<typeof countingOptions>;

const PERIODS = ['minute', 'hour', 'day', 'week', 'month'] as const;
const MINUTE = 60_000;

const running = new WeakMap<Context, Set<CountingFilter>>();

/** The statistics of every counting filter that runs in a context. */
export const statisticsOf = (context: Context): CountStatistics[] =>
  [...(running.get(context) ?? [])].map((filter) => filter.statistics());

/** Counts the events that reach it, by minute, hour, day, week and month. It decides nothing. */
export class CountingFilter extends Component implements Filter<LogEvent> {
  static override readonly options: Declarations = countingOptions;
  declare protected readonly settings: SettingsOf<Extensible, typeof countingOptions>;
  readonly #since = Date.now();
  readonly #counters = PERIODS.map((period) => [period, new PeriodCounter(period, this.#since)] as const);
  #total = 0;
  // Every period is made of whole minutes, so the calendar is asked only when the minute changes.
  #minute = Math.floor(this.#since / MINUTE);
  #pending = 0;

  constructor(options?: CountingFilterOptions) {
    super(options);
  }

  decide({ timestamp }: LogEvent): Decision {
    const minute = Math.floor(timestamp / MINUTE);
    if (minute !== this.#minute) {
      this.#settle();
      this.#minute = minute;
    }
    this.#pending++;
    return 'NEUTRAL';
  }

  /** The totals, averages and recent counts as of now. */
  statistics(): CountStatistics {
    this.#settle();
    const now = Date.now();
    const series = Object.fromEntries(
      this.#counters.map(([period, counter]) => [period, counter.series(now)]),
    );
    const { name } = this.settings;
    return { name, since: this.#since, total: this.#total, ...(series as Record<CountPeriod, CountSeries>) };
  }

  protected override startBase(): void {
    running.set(this.context, (running.get(this.context) ?? new Set<CountingFilter>()).add(this));
  }

  protected override stopBase(): void {
    running.get(this.context)?.delete(this);
  }

  #settle(): void {
    for (const [, counter] of this.#counters) counter.add(this.#minute * MINUTE, this.#pending);
    this.#total += this.#pending;
    this.#pending = 0;
  }
}
