import { suggest } from '../text/suggest.ts';
import { type Field, type Letters, log4j2Letters, modernLetters, simpleLetters } from './date-letters.ts';
import { namesFor, type WeekRule } from './date-names.ts';
import { type DateDialect, NAMED_FORMATS, resolveNamedFormat } from './named-formats.ts';
import { localZone, type Zone } from './zone.ts';

/** A run of one pattern letter, perhaps padded with spaces to a width, or literal text. */
export type DateToken = { readonly letter: string; readonly count: number; readonly padTo?: number } | string;

/** A compiled date pattern. */
export interface DateFormat {
  /** With a named format spelled out. `UNIX` and `UNIX_MILLIS` are each one token, whose letter is that name. */
  readonly tokens: readonly DateToken[];
  /** The week that `w`, `W` and `Y` count. */
  readonly week: WeekRule;
  format(time: number): string;
}

/** How a date pattern is read, and where and in which language it tells the time. */
export interface DateOptions {
  readonly zone?: Zone;
  /** A language tag. The default is `en-US`, whatever the machine's. */
  readonly locale?: string;
  /** `logback` has the letters of `DateTimeFormatter`, and the other two those of `SimpleDateFormat`. */
  readonly dialect?: DateDialect;
}

const LETTERS = { logback: modernLetters, log4j1: simpleLetters, log4j2: log4j2Letters };
const UNIX_UNITS: Readonly<Record<string, number>> = { UNIX: 1000, UNIX_MILLIS: 1 };
const SUB_SECOND = 'SAnN';

/** Reads quoted text from just after its opening quote. Returns it and where it ends, or nothing if it never does. */
function readQuoted(pattern: string, start: number): [text: string, end: number] | undefined {
  let end = pattern.indexOf("'", start);
  while (end >= 0 && pattern[end + 1] === "'") end = pattern.indexOf("'", end + 2);
  return end < 0 ? undefined : [pattern.slice(start, end).replaceAll("''", "'") || "'", end + 1];
}

function tokenize(pattern: string, dialect: DateDialect, fail: (what: string) => never): DateToken[] {
  const tokens: DateToken[] = [];
  const modern = dialect === 'logback';
  let sections = 0;
  let padTo: number | undefined;
  for (let at = 0; at < pattern.length;) {
    const start = at;
    const char = pattern[at++]!;
    let text = char;
    if (/[a-zA-Z]/.test(char)) {
      while (pattern[at] === char) at++;
      const count = at - start;
      if (modern && char === 'p') {
        if (!/[a-zA-Z]/.test(pattern[at] ?? '')) fail('has a "p" with no letter after it to pad');
        padTo = count;
      } else {
        tokens.push(padTo ? { letter: char, count, padTo } : { letter: char, count });
        padTo = undefined;
      }
      continue;
    }
    if (char === "'") {
      // SimpleDateFormat reads two quotes as one wherever they stand.
      if (!modern && pattern[at] === "'") at++;
      // log4j 2 lets a quote run to the end.
      else if (dialect === 'log4j2')
        [text, at] = readQuoted(pattern, at) ?? [pattern.slice(at), pattern.length];
      else [text, at] = readQuoted(pattern, at) ?? fail('has an unclosed quote');
    } else if (modern && '[]'.includes(char)) {
      if ((sections += char === '[' ? 1 : -1) < 0) fail('has a "]" with no "["');
      continue;
    } else if (modern && '{}#'.includes(char)) fail(`has the reserved character "${char}"; put it in quotes`);
    if (typeof tokens.at(-1) === 'string') tokens[tokens.length - 1] += text;
    else tokens.push(text);
  }
  return tokens;
}

/** Joins fields. Within one second only those that show its fractions are worked out again. */
function formatter(tokens: readonly DateToken[], fields: readonly Field[], zone: Zone): DateFormat['format'] {
  const fine = tokens.map((token) => typeof token !== 'string' && SUB_SECOND.includes(token.letter));
  const fineFields = fields.filter((_, i) => fine[i]);
  const wall = new Date(0);
  let second = NaN;
  let offset = 0;
  let between: string[] = [];
  return (time) => {
    const isNew = Math.floor(time / 1000) !== second;
    if (isNew) offset = zone.offsetAt(time);
    wall.setTime(time + offset);
    if (isNew) {
      second = Math.floor(time / 1000);
      between = [''];
      fields.forEach((field, i) => {
        if (fine[i]) between.push('');
        else between[between.length - 1] += field(wall, offset);
      });
    }
    let text = between[0]!;
    for (let i = 0; i < fineFields.length; i++) text += fineFields[i]!(wall, offset) + between[i + 1]!;
    return text;
  };
}

const tables: Partial<Record<DateDialect, Letters>> = {};

/** Compiles a Java date pattern or the name of one. Throws if it or the locale is not valid. */
export function compileDate(pattern: string, options: DateOptions = {}): DateFormat {
  const { zone = localZone, locale, dialect = 'logback' } = options;
  const names = namesFor(locale);
  const { week } = names;
  if (dialect === 'log4j2' && Object.hasOwn(UNIX_UNITS, pattern)) {
    const unit = UNIX_UNITS[pattern]!;
    return { tokens: [{ letter: pattern, count: 1 }], week, format: (time) => `${Math.floor(time / unit)}` };
  }
  const fail = (what: string): never => {
    const hint = suggest(pattern, Object.keys(NAMED_FORMATS[dialect]));
    throw new Error(`the date format "${pattern}" ${what}${hint}`);
  };
  const letters = (tables[dialect] ??= LETTERS[dialect]());
  const tokens = tokenize(resolveNamedFormat(pattern, dialect), dialect, fail);
  const fields = tokens.map((token): Field => {
    if (typeof token === 'string') return () => token;
    const { letter, count, padTo } = token;
    const make = letters[letter] ?? fail(`has the unknown letter "${letter}"`);
    const field =
      make(count, names, zone) ?? fail(`has "${letter.repeat(count)}", which is no form of "${letter}"`);
    return padTo ? (wall, offset) => field(wall, offset).padStart(padTo) : field;
  });
  return { tokens, week, format: formatter(tokens, fields, zone) };
}
