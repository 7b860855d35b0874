import type { Decision, Declarations, Extensible, OptionsOf, SettingsOf } from '@logback-ts/core';
import {
  decisionOption,
  type Matcher,
  MatchFilter,
  option,
  plainText,
  replyOptions,
  type Site,
} from '@logback-ts/core/internal';
import { levelOption, SEVERITIES } from '../event/levels.ts';
import type { LoggingEvent } from '../event/logging-event.ts';

const thresholdOptions = { level: levelOption('The lowest level that matches.').required(), ...replyOptions };

/** Matches the events at or above a level. */
export class ThresholdFilter extends MatchFilter<LoggingEvent> {
  static override readonly options: Declarations = thresholdOptions;
  declare protected readonly settings: SettingsOf<Extensible, typeof thresholdOptions>;

  constructor(options: OptionsOf<typeof thresholdOptions>) {
    super(options);
  }

  protected matcher(): Matcher<LoggingEvent> {
    const lowest = SEVERITIES[this.settings.level];
    return (event) => event.severity >= lowest;
  }
}

const levelOptions = { level: levelOption('The one level that matches.').required(), ...replyOptions };

/** Matches the events of exactly one level. */
export class LevelFilter extends MatchFilter<LoggingEvent> {
  static override readonly options: Declarations = levelOptions;
  declare protected readonly settings: SettingsOf<Extensible, typeof levelOptions>;

  constructor(options: OptionsOf<typeof levelOptions>) {
    super(options);
  }

  protected matcher(): Matcher<LoggingEvent> {
    const { level } = this.settings;
    return (event) => event.level === level;
  }
}

const rangeOptions = {
  minLevel: levelOption('The least severe level that matches.').default('ALL'),
  maxLevel: levelOption('The most severe level that matches.').default('OFF'),
  ...replyOptions,
};

/** Matches the events from one level to another, both included. */
export class LevelRangeFilter extends MatchFilter<LoggingEvent> {
  static override readonly options: Declarations = rangeOptions;
  declare protected readonly settings: SettingsOf<Extensible, typeof rangeOptions>;

  /** Warns of a range that holds no level. */
  static validate({ minLevel, maxLevel }: SettingsOf<typeof rangeOptions>, site: Site): void {
    if (SEVERITIES[minLevel] > SEVERITIES[maxLevel])
      site.warn(`no level lies in the range from ${minLevel} up to ${maxLevel}; swap its two ends`);
  }

  constructor(options?: OptionsOf<typeof rangeOptions>) {
    super(options);
  }

  protected matcher(): Matcher<LoggingEvent> {
    const [min, max] = [SEVERITIES[this.settings.minLevel], SEVERITIES[this.settings.maxLevel]];
    return ({ severity }) => severity >= min && severity <= max;
  }
}

const dynamicOptions = {
  key: option.string('The MDC key whose value chooses the threshold.').required(),
  thresholds: option.map(levelOption('The threshold for each value.')),
  defaultThreshold: levelOption('The threshold for any other value.').default('ERROR'),
  onHigherOrEqual: decisionOption('The answer for an event at or above its threshold.').default('NEUTRAL'),
  onLower: decisionOption('The answer for an event below it.').default('DENY'),
  onMissing: decisionOption(
    'The answer when the MDC lacks the key. Without one, the default threshold applies.',
  ),
};

/** Applies a threshold that depends on an MDC value, such as the user or the tenant. */
export class DynamicThresholdFilter extends MatchFilter<LoggingEvent> {
  static override readonly options: Declarations = dynamicOptions;
  declare protected readonly settings: SettingsOf<Extensible, typeof dynamicOptions>;

  constructor(options: OptionsOf<typeof dynamicOptions>) {
    super(options);
  }

  protected override reply(matches: boolean, event: LoggingEvent): Decision {
    const { key, onHigherOrEqual, onLower, onMissing } = this.settings;
    if (onMissing && event.contextValue(key) == null) return onMissing;
    return matches ? onHigherOrEqual : onLower;
  }

  protected matcher(): Matcher<LoggingEvent> {
    const { key, thresholds = {}, defaultThreshold } = this.settings;
    const byValue = new Map<string | undefined, typeof defaultThreshold>(Object.entries(thresholds));
    return (event) =>
      event.severity >= SEVERITIES[byValue.get(plainText(event.contextValue(key))) ?? defaultThreshold];
  }
}
