import type { LogEvent } from '../contract/log-event.ts';
import { findZone, localZone, unknownZone } from '../date/zone.ts';
import {
  type Declarations,
  type Extensible,
  Option,
  type OptionsOf,
  type SettingsOf,
} from '../option/declaration.ts';
import { option } from '../option/option.ts';
import type { Site } from '../option/site.ts';
import { MatchFilter, replyOptions } from './match-filter.ts';
import type { Matcher } from './matching.ts';

const DAY = 86_400_000;
const TIME_OF_DAY = /^(?:[01]?\d|2[0-3]):[0-5]\d(?::[0-5]\d)?$|^24:00(?::00)?$/;

const timeOption = (doc: string): Option<string, string> =>
  new Option(doc, { type: 'string' }, (site) => {
    const text = String(site.expanded()).trim();
    return TIME_OF_DAY.test(text) ? text : site.expected('a time of day such as 05:30', site.expanded());
  });

function millisecondsOf(time: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = time.split(':').map(Number);
  return ((hours * 60 + minutes) * 60 + seconds) * 1000;
}

const timeOptions = {
  start: timeOption('The time of day from which events match.').default('00:00'),
  end: timeOption('The time of day from which they no longer do. It may lie past midnight.').default('24:00'),
  timezone: option.string("The zone of the two times. The process's own unless given."),
  ...replyOptions,
};

/** Matches the events of a part of each day. */
export class TimeFilter extends MatchFilter {
  static override readonly options: Declarations = timeOptions;
  declare protected readonly settings: SettingsOf<Extensible, typeof timeOptions>;

  /** Checks that the zone is known. */
  static validate({ timezone }: SettingsOf<typeof timeOptions>, site: Site): boolean {
    if (timezone === undefined || findZone(timezone)) return true;
    site.at('timezone').error(unknownZone(timezone));
    return false;
  }

  constructor(options?: OptionsOf<typeof timeOptions>) {
    super(options);
  }

  protected matcher(): Matcher<LogEvent> {
    const { timezone } = this.settings;
    const zone = timezone === undefined ? localZone : findZone(timezone)!;
    const [start, end] = [millisecondsOf(this.settings.start), millisecondsOf(this.settings.end)];
    return ({ timestamp }) => {
      const time = (((timestamp + zone.offsetAt(timestamp)) % DAY) + DAY) % DAY;
      return start <= end ? time >= start && time < end : time >= start || time < end;
    };
  }
}
