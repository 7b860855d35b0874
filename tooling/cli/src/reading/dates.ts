import {
  compileDate,
  type DateToken,
  type Dialect,
  findZone,
  fromLog4cxxDate,
  localZone,
  parseOffset,
  readDateOptions,
  type Zone,
} from '@logback-ts/classic/internal';
import { escapeRegex } from './parts.ts';

type Unit =
  | 'year'
  | 'month'
  | 'day'
  | 'dayOfYear'
  | 'hour'
  | 'half'
  | 'minute'
  | 'second'
  | 'milli'
  | 'offset'
  | 'epoch';

/** The fields that the dates of one record gave. */
export type Moment = Partial<Record<Unit, number>> & { zone?: Zone };

/** The shape of one token of a date, and what its text says. */
type Reading = readonly [source: string, read?: (text: string) => Moment];

const MINUTE = 60_000;
const DAY = 86_400_000;
const PLAIN: Readonly<Record<string, Unit>> = {
  d: 'day',
  H: 'hour',
  K: 'hour',
  m: 'minute',
  s: 'second',
  M: 'month',
  L: 'month',
};
const OFFSET = '(?:Z|(?:GMT|UTC)?[+-]\\d\\d?(?::?\\d\\d)?|GMT|UTC)';

const oneOf = (names: readonly string[]): string =>
  [...new Set(names)]
    .sort((a, b) => b.length - a.length)
    .map(escapeRegex)
    .join('|');

function readingOf(
  token: DateToken,
  dialect: Exclude<Dialect, 'log4cxx'>,
  locale: string | undefined,
): Reading {
  if (typeof token === 'string') return [escapeRegex(token)];
  const { letter, count } = token;
  const digits = (most: number): string => `\\d{${count},${Math.max(count, most)}}`;
  // The names are learned from the formatter, so they are right for any locale.
  const names = (length: number, instant: (index: number) => number): string[] => {
    const { format } = compileDate(letter.repeat(count), { dialect, locale, zone: findZone('UTC') });
    return Array.from({ length }, (_, index) => format(instant(index)));
  };
  if (letter.startsWith('UNIX'))
    return ['\\d{1,15}', (text) => ({ epoch: Number(text) * (letter === 'UNIX' ? 1000 : 1) })];
  if ('ML'.includes(letter) && count > 2) {
    const months = names(12, (month) => Date.UTC(2023, month, 15));
    return [
      oneOf(months),
      (text) => (new Set(months).size === 12 ? { month: months.indexOf(text) + 1 } : {}),
    ];
  }
  if (letter in PLAIN) return [digits(2), (text) => ({ [PLAIN[letter]!]: Number(text) })];
  if (letter === 'h' || letter === 'k')
    return [digits(2), (text) => ({ hour: Number(text) % (letter === 'h' ? 12 : 24) })];
  if (letter === 'y' || letter === 'Y' || (letter === 'u' && dialect === 'logback')) {
    return count === 2
      ? ['\\d\\d', (text) => ({ year: Number(text) + (Number(text) < 70 ? 2000 : 1900) })]
      : [`\\d{${Math.max(count, 4)}}`, (text) => ({ year: Number(text) })];
  }
  if (letter === (dialect === 'logback' ? 'S' : 'n'))
    return [digits(count), (text) => ({ milli: Number(text.padEnd(3, '0').slice(0, 3)) })];
  if (letter === 'S') return [digits(3), (text) => ({ milli: Number(text) })];
  if (letter === 'n') return [digits(9), (text) => ({ milli: Math.floor(Number(text) / 1e6) })];
  if (letter === 'D') return [digits(3), (text) => ({ dayOfYear: Number(text) })];
  if (letter === 'a') {
    const halves = names(2, (half) => (half * DAY) / 2);
    return [oneOf(halves), (text) => ({ half: halves.indexOf(text) })];
  }
  if ('XxZO'.includes(letter)) return [OFFSET, (text) => ({ offset: parseOffset(text) })];
  if (letter === 'V') return ['[\\w/+:-]+', (text) => ({ zone: findZone(text) })];
  // A name such as CST is ambiguous, so only one that spells an offset is believed.
  if ('zv'.includes(letter)) {
    const name = count < 4 ? '[A-Za-z]{2,5}' : '[A-Z][\\w -]{0,60}? Time';
    return [`${OFFSET}(?![A-Za-z])|${name}`, (text) => ({ offset: parseOffset(text) })];
  }
  if ('AN'.includes(letter) || letter === 'g') return [digits(19)];
  // Weekdays, weeks, quarters and the like add nothing, so only their texts are needed.
  return [oneOf(names(370, (day) => Date.UTC(2020, 0, 1 + day, day % 24, day % 5)))];
}

/** The shape of what a `%d` prints, and a way to add what such a text says to a moment. */
export function dateReader(
  options: readonly string[],
  dialect: Dialect,
  problem: (message: string) => void,
): { source: string; read(text: string, into: Moment): void } {
  if (dialect === 'log4cxx') return dateReader(fromLog4cxxDate(options, problem), 'log4j1', problem);
  const { date, zone, locale } = readDateOptions(options, { problem }, undefined, dialect);
  const readings = date.tokens.map((token) => readingOf(token, dialect, locale));
  const source = date.tokens
    .map((token, i) => `${typeof token !== 'string' && token.padTo ? ' *' : ''}(${readings[i]![0]})`)
    .join('');
  const regex = new RegExp(`^${source}$`);
  return {
    source,
    read(text, into) {
      if (zone !== localZone) into.zone = zone;
      const groups = regex.exec(text);
      if (groups) readings.forEach(([, read], i) => Object.assign(into, read?.(groups[i + 1]!)));
    },
  };
}

/** Reads the texts that one date pattern prints in a zone, which may be `local`. */
export function datePatternReader(pattern: string, zoneName: string): (text: string) => number | undefined {
  const { read } = dateReader([pattern], 'logback', () => {});
  const zone = findZone(zoneName) ?? localZone;
  return (text) => {
    const moment: Moment = {};
    read(text, moment);
    return instantOf(moment, zone);
  };
}

/** Asking a named zone is slow, and the records of one minute share its answer. */
let cached: { zone?: Zone; minute?: number; offset: number } = { offset: 0 };

/** The instant of a moment; nothing if it lacks the year or the day, or there is no such date. */
export function instantOf(moment: Moment, fallback: Zone): number | undefined {
  const { year, month, day, dayOfYear, hour = 0, half, minute = 0, second = 0, milli = 0, epoch } = moment;
  if (epoch !== undefined) return Math.abs(epoch) <= 8.64e15 ? epoch : undefined;
  const byMonth = month !== undefined && day !== undefined;
  if (year === undefined || (!byMonth && dayOfYear === undefined)) return undefined;
  const midnight = byMonth ? Date.UTC(year, month - 1, day) : Date.UTC(year, 0, dayOfYear);
  if (Number.isNaN(midnight) || hour > 23 || minute > 59 || second > 60) return undefined;
  if (byMonth && new Date(midnight).getUTCMonth() !== month - 1) return undefined;
  const wall =
    midnight + (((half === 1 ? (hour % 12) + 12 : hour) * 60 + minute) * 60 + second) * 1000 + milli;
  if (moment.offset !== undefined) return wall - moment.offset;
  const zone = moment.zone ?? fallback;
  if (zone !== cached.zone || Math.floor(wall / MINUTE) !== cached.minute) {
    // Of an hour that the clocks repeat, the first is taken.
    const before = zone.offsetAt(wall - DAY);
    const offset = zone.offsetAt(wall - before) === before ? before : zone.offsetAt(wall + DAY);
    cached = { zone, minute: Math.floor(wall / MINUTE), offset };
  }
  return wall - cached.offset;
}
