import { describeFailure } from '../text/describe-failure.ts';

/** How long a name is. */
export type NameWidth = 'short' | 'long' | 'narrow';

/** Which day starts a week (0 is Sunday), and how many of its days the first week of a year or month must have. */
export interface WeekRule {
  readonly firstDay: number;
  readonly minimalDays: number;
}

/** The words and the week of a locale. Each list is made when a pattern is compiled, never for an event. */
export interface DateNames {
  readonly tag: string;
  readonly week: WeekRule;
  months(width: NameWidth, standalone: boolean): readonly string[];
  /** From Sunday. */
  weekdays(width: NameWidth, standalone: boolean): readonly string[];
  /** Before and after year 1. */
  eras(width: NameWidth): readonly string[];
  /** AM and PM. */
  halves(): readonly string[];
  /** Such as "in the morning": for each hour, at its first minute and then after it. */
  dayPeriods(width: NameWidth): readonly string[];
}

const US_WEEK: WeekRule = { firstDay: 0, minimalDays: 1 };
/** Where week 1 is the first with four days, by Unicode CLDR. Not every runtime's `Intl` tells. */
const FOUR_DAY_REGIONS =
  'AD AN AT AX BE BG CH CZ DE DK EE ES FI FJ FO FR GB GF GG GI GP GR HU IE IM IS IT JE LI LT LU MC MQ NL NO PL PT RE RU SE SJ SK SM VA';

const shortened = (names: string, width: NameWidth): string[] =>
  names.split(' ').map((name) => name.slice(0, { short: 3, long: undefined, narrow: 1 }[width]));

const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index));

function englishPeriod(index: number, width: NameWidth): string {
  const hour = index >> 1;
  if (index === 0) return width === 'narrow' ? 'mi' : 'midnight';
  if (index === 24) return width === 'narrow' ? 'n' : 'noon';
  if (hour < 6 || hour >= 21) return 'at night';
  return hour < 12 ? 'in the morning' : hour < 18 ? 'in the afternoon' : 'in the evening';
}

/** American English, which needs no `Intl`. */
const englishNames: DateNames = {
  tag: 'en-US',
  week: US_WEEK,
  months: (width) =>
    shortened('January February March April May June July August September October November December', width),
  weekdays: (width) => shortened('Sunday Monday Tuesday Wednesday Thursday Friday Saturday', width),
  eras: (width) =>
    ({ short: ['BC', 'AD'], long: ['Before Christ', 'Anno Domini'], narrow: ['B', 'A'] })[width],
  halves: () => ['AM', 'PM'],
  dayPeriods: (width) => times(48, (index) => englishPeriod(index, width)),
};

function weekOf(locale: Intl.Locale): WeekRule {
  // As in Java, a language with no region has American weeks.
  if (!locale.region) return US_WEEK;
  const source = locale as { getWeekInfo?(): { firstDay: number }; weekInfo?: { firstDay: number } };
  const { firstDay = 1 } = source.getWeekInfo?.() ?? source.weekInfo ?? {};
  return { firstDay: firstDay % 7, minimalDays: FOUR_DAY_REGIONS.includes(locale.region) ? 4 : 1 };
}

function intlNames(locale: Intl.Locale): DateNames {
  const tag = locale.toString();
  function parts(type: string, options: Intl.DateTimeFormatOptions, instants: number[]): string[] {
    const format = new Intl.DateTimeFormat(tag, { ...options, timeZone: 'UTC', calendar: 'gregory' });
    return instants.map((time) => format.formatToParts(time).find((part) => part.type === type)?.value ?? '');
  }
  const inDate = (standalone: boolean): Intl.DateTimeFormatOptions => (standalone ? {} : { day: 'numeric' });
  return {
    tag,
    week: weekOf(locale),
    months(month, standalone) {
      const instants = times(12, (index) => Date.UTC(2023, index, 15));
      const names = parts('month', { month, ...inDate(standalone) }, instants);
      if (!names.some((name) => /^\d+$/.test(name))) return names;
      // Inside a date some locales use a number, or a number and a separate sign.
      const alone = new Intl.DateTimeFormat(tag, { month, timeZone: 'UTC', calendar: 'gregory' });
      return instants.map((time) => alone.format(time));
    },
    weekdays: (weekday, standalone) =>
      parts(
        'weekday',
        standalone ? { weekday } : { weekday, day: 'numeric', month: 'long' },
        times(7, (index) => Date.UTC(2023, 0, 1 + index)),
      ),
    eras: (era) => parts('era', { era, year: 'numeric' }, [Date.UTC(-5, 0), 0]),
    halves: () => parts('dayPeriod', { hour: 'numeric', hourCycle: 'h12' }, [9 * 3_600_000, 15 * 3_600_000]),
    dayPeriods: (dayPeriod) =>
      parts(
        'dayPeriod',
        { dayPeriod, hour: 'numeric', minute: 'numeric', hourCycle: 'h12' },
        times(48, (index) => index * 1_800_000),
      ),
  };
}

/** The names for a language tag such as `fr-FR` or `fr_FR`. Throws if the runtime does not know it. */
export function namesFor(tag: string | undefined): DateNames {
  if (tag === undefined || /^(en([-_]US)?)?$/i.test(tag)) return englishNames;
  let locale: Intl.Locale;
  try {
    locale = new Intl.Locale(tag.replaceAll('_', '-'));
  } catch (error) {
    throw new Error(`"${tag}" is not a locale such as en-GB (${describeFailure(error)})`, { cause: error });
  }
  if (Intl.DateTimeFormat.supportedLocalesOf(locale.toString()).length === 0) {
    throw new Error(`unknown locale "${tag}"`);
  }
  return intlNames(locale);
}
