import type { LogEvent } from '../contract/log-event.ts';
import type { Declarations, Extensible, OptionsOf, SettingsOf } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import type { Site } from '../option/site.ts';
import { Severity } from '../trace/severity.ts';
import { plainText } from '../value/plain-text.ts';
import { MatchFilter, replyOptions } from './match-filter.ts';
import type { Matcher } from './matching.ts';
import { hashOf, Recent } from './recent.ts';
import { severityOf, thresholdOption } from './threshold.ts';

const MAX_BURST = 1_000_000;

/** Whether a span has passed. A clock that was set back ends it too, or a filter would stay shut until it caught up. */
const hasPassed = (span: number, since: number, now: number): boolean => Math.abs(now - since) >= span;

const duplicateOptions = {
  allowedRepetitions: option
    .integer('How many repetitions of a message pass, after its first use.')
    .default(5),
  cacheSize: option.integer('How many different messages are remembered.', { min: 1 }).default(100),
  period: option.duration("The time after which a message's count starts again. Without one, it never does."),
};

/** Denies a message that keeps repeating. Messages are the same if their templates are, whatever the logger. */
export class DuplicateMessageFilter extends MatchFilter {
  static override readonly options: Declarations = duplicateOptions;
  declare protected readonly settings: SettingsOf<Extensible, typeof duplicateOptions>;

  constructor(options?: OptionsOf<typeof duplicateOptions>) {
    super(options);
  }

  protected matcher(): Matcher<LogEvent> {
    const { allowedRepetitions, cacheSize, period = Infinity } = this.settings;
    const { isQuery, template } = this.view;
    const seen = new Recent(cacheSize, () => ({ count: 0, since: 0 }));
    return (event) => {
      if (isQuery(event)) return undefined;
      const uses = seen.get(template(event));
      if (uses.count === 0 || hasPassed(period, uses.since, event.timestamp)) {
        uses.count = 0;
        uses.since = event.timestamp;
      }
      return uses.count++ <= allowedRepetitions;
    };
  }
}

const exemptAbove = thresholdOption('Events above this level always match. WARN unless given.');

const burstOptions = {
  rate: option.number('How many events a second match, on average.').default(10),
  maxBurst: option.integer('How many events match at once. 100 times the rate unless given.', {
    min: 1,
    max: MAX_BURST,
  }),
  level: exemptAbove,
  key: option.string('An MDC key. Each of its values has a limit of its own.'),
  cacheSize: option.integer('How many values of the key are remembered.', { min: 1 }).default(1000),
  ...replyOptions,
};

/** A rate limit: at most `maxBurst` events match in any span of `maxBurst / rate` seconds. */
export class BurstFilter extends MatchFilter {
  static override readonly options: Declarations = burstOptions;
  declare protected readonly settings: SettingsOf<Extensible, typeof burstOptions>;

  /** Checks that the rate is not zero. */
  static validate({ rate }: SettingsOf<typeof burstOptions>, site: Site): boolean {
    if (rate === 0) site.at('rate').expected('a number above 0', rate);
    return rate > 0;
  }

  constructor(options?: OptionsOf<typeof burstOptions>) {
    super(options);
  }

  protected matcher(): Matcher<LogEvent> {
    const { rate, level, key, cacheSize } = this.settings;
    const { maxBurst = Math.min(Math.ceil(rate * 100), MAX_BURST) } = this.settings;
    const highest = level === undefined ? Severity.warn : severityOf(this.context, level);
    const span = (maxBurst / rate) * 1000;
    const { isQuery } = this.view;
    // The times of the last events that matched, in a ring whose oldest is at `next` once it is full.
    const windows = new Recent(cacheSize, () => ({ times: [] as number[], next: 0 }));
    const only = key === undefined ? windows.get('') : undefined;
    return (event) => {
      if (event.severity > highest) return true;
      const window = only ?? windows.get(plainText(event.contextValue(key!)) ?? '');
      const oldest = window.times[window.next];
      if (oldest !== undefined && !hasPassed(span, oldest, event.timestamp)) return false;
      if (isQuery(event)) return true;
      window.times[window.next] = event.timestamp;
      window.next = (window.next + 1) % maxBurst;
      return true;
    };
  }
}

const samplingOptions = {
  rate: option.number('The share of events that match, from 0 to 1.', { max: 1 }).required(),
  level: exemptAbove,
  key: option.string('An MDC key, such as a request id. Events with the same value all match, or none does.'),
  ...replyOptions,
};

/** Matches a share of the events: at random, or by an MDC value, on which all processes agree. */
export class SamplingFilter extends MatchFilter {
  static override readonly options: Declarations = samplingOptions;
  declare protected readonly settings: SettingsOf<Extensible, typeof samplingOptions>;

  constructor(options: OptionsOf<typeof samplingOptions>) {
    super(options);
  }

  protected matcher(): Matcher<LogEvent> {
    const { rate, level, key } = this.settings;
    const highest = level === undefined ? Severity.warn : severityOf(this.context, level);
    const { isQuery } = this.view;
    return (event) => {
      if (event.severity > highest) return true;
      const value = key === undefined ? undefined : plainText(event.contextValue(key));
      if (value !== undefined) return hashOf(value) / 2 ** 32 < rate;
      // A question is not drawn for, or a guarded call would be sampled twice.
      return isQuery(event) ? rate > 0 : Math.random() < rate;
    };
  }
}

/** Denies every event. It ends a chain whose other filters accept. */
export class DenyAllFilter extends MatchFilter {
  static override readonly options: Declarations = {};

  protected matcher(): Matcher<LogEvent> {
    return () => false;
  }
}
