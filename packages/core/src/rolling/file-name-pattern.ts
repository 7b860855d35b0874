import { compileDate, type DateOptions } from '../date/date-format.ts';
import { findZone, localZone, unknownZone } from '../date/zone.ts';
import type { NameDate } from './name-date.ts';
import { Periods, unitOf, UNITS } from './periods.ts';

/** Text, a date, or the index with its least number of digits. */
export type NamePart = string | NameDate | { readonly digits: number };

export type Compression = '.gz' | '.zip';

/** A parsed `fileNamePattern`. */
export interface FileNamePattern {
  /** The name without the suffix of its compression. Folders are separated by `/`. */
  readonly parts: readonly NamePart[];
  readonly compression: Compression | undefined;
  readonly hasIndex: boolean;
  /** The date that sets the period. */
  readonly date: NameDate | undefined;
  readonly periods: Periods | undefined;
}

export const isDate = (part: NamePart): part is NameDate => typeof part !== 'string' && 'format' in part;

/** The comma-separated options in some pairs of braces, each perhaps in double quotes. */
function optionsIn(braces: string): string[] {
  return [...braces.matchAll(/[{,]\s*(?:"([^"]*)"\s*(?=[,}])|((?:'[^']*'|[^,}])*))/g)].map(
    ([, quoted, bare]) => quoted ?? bare!.trim(),
  );
}

function readDate(braces: string, dialect: DateOptions['dialect']): NameDate {
  const [given, ...rest] = optionsIn(braces);
  const [zoneName, locale] = rest.filter((each) => each.toLowerCase() !== 'aux');
  const zone = zoneName ? findZone(zoneName) : localZone;
  if (!zone) throw new Error(unknownZone(zoneName!));
  const format = compileDate(given || 'yyyy-MM-dd', { zone, locale, dialect });
  return { format, zone, aux: rest.some((each) => each.toLowerCase() === 'aux') };
}

/** The day of the week on which the text of a weekly date changes, from 0 for Sunday. */
function firstDayOf({ format, zone }: NameDate): number {
  // 10 June 2018 was a Sunday.
  const noon = (day: number): number =>
    Date.UTC(2018, 5, 10 + day, 12) - zone.offsetAt(Date.UTC(2018, 5, 10));
  return [0, 1, 2, 3, 4, 5, 6].find((day) => format.format(noon(day)) !== format.format(noon(day - 1))) ?? 0;
}

/** Parses a pattern such as `logs/app.%d.%i.log.gz`. Throws if it is not valid. */
export function parseFileNamePattern(source: string, dialect?: DateOptions['dialect']): FileNamePattern {
  const compression = /\.(gz|zip)$/.exec(source)?.[0] as Compression | undefined;
  const name = source.slice(0, source.length - (compression?.length ?? 0)).replaceAll('\\', '/');
  const pieces = /%%|%-?(\d{0,2})(?:(?:date|d)((?:\{(?:"[^"]*"|[^}])*\})*)|(index|i))|%|[^%]+/g;
  const parts = [...name.matchAll(pieces)].map((match): NamePart => {
    const [text, width, braces, index] = match;
    const rest = name.slice(match.index);
    if (index) return { digits: Number(width) };
    if (braces !== undefined) {
      if (rest[text.length] === '{') throw new Error(`"${rest}" has no closing brace`);
      return readDate(braces, dialect);
    }
    if (text === '%') throw new Error(`"${rest}" starts with neither %d nor %i; write %% for a percent sign`);
    return text === '%%' ? '%' : text;
  });
  const [main] = UNITS.flatMap((unit) =>
    parts.filter(isDate).flatMap((date) => (!date.aux && unitOf(date.format) === unit ? { date, unit } : [])),
  );
  return {
    parts,
    compression,
    hasIndex: parts.some((part) => typeof part !== 'string' && 'digits' in part),
    date: main?.date,
    periods: main && new Periods(main.unit, main.date.zone, main.unit === 'week' ? firstDayOf(main.date) : 0),
  };
}
