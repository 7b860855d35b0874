import { safeRegex } from '../regex/safe-regex.ts';
import { plainText } from '../value/plain-text.ts';
import { defineType, member, type Members, objectType, type Type } from './type.ts';

/** The longest text that an expression may build. Without it, a few lines could double one until memory ends. */
const MAX_TEXT = 4 << 20;

/** Throws if a text about to be built would be past the limit. */
export function checkLength(length: number): void {
  if (length > MAX_TEXT) throw new Error(`the expression builds a text longer than ${MAX_TEXT} characters`);
}

/** The number that a value spells, or NaN. */
export const toNumber = (value: unknown): number =>
  typeof value === 'number' ? value : typeof value === 'string' && value.trim() !== '' ? Number(value) : NaN;

export const NULL: Type = defineType('null', 'null', () => ({}));
export const BOOLEAN: Type = defineType('true or false', 'boolean', () => ({}));

const numberMembers = (): Members<number> => ({
  toString: member<number>(TEXT, String),
  equals: member(BOOLEAN, (self, other: number) => self === other, [NUMBER]),
});

export const NUMBER: Type = defineType('a number', 'number', numberMembers);
/** A number written with a point, by which division keeps its fraction. */
export const DECIMAL: Type = defineType('a number', 'number', numberMembers);

/** Only a quoted text can be one, so logged text never becomes a regular expression. */
const WHOLE_REGEX: Type = {
  ...objectType('a regular expression in quotes', {}),
  fromText: (text) => safeRegex(text, { whole: true }),
};

function replace(text: string, from: string, to: string): string {
  const parts = text.split(from);
  checkLength(text.length + parts.length * (to.length - from.length));
  return parts.join(to);
}

export const TEXT: Type = defineType<string>('a text', 'text', () => {
  const test = (holds: (text: string, other: string) => boolean): Members<string>[string] =>
    member(BOOLEAN, holds, [TEXT]);
  return {
    contains: test((text, other) => text.includes(other)),
    startsWith: test((text, other) => text.startsWith(other)),
    endsWith: test((text, other) => text.endsWith(other)),
    equals: test((text, other) => text === other),
    equalsIgnoreCase: test((text, other) => text.toLowerCase() === other.toLowerCase()),
    matches: member(BOOLEAN, (text, regex: RegExp) => regex.test(text), [WHOLE_REGEX]),
    isEmpty: member(BOOLEAN, (text) => text === ''),
    isBlank: member(BOOLEAN, (text) => text.trim() === ''),
    length: member(NUMBER, (text) => text.length),
    indexOf: member(NUMBER, (text, other: string) => text.indexOf(other), [TEXT]),
    lastIndexOf: member(NUMBER, (text, other: string) => text.lastIndexOf(other), [TEXT]),
    charAt: member(TEXT, (text, index: number) => text.charAt(index), [NUMBER]),
    substring: {
      ...member(TEXT, (text: string, from: number, to?: number) => text.substring(from, to), [
        NUMBER,
        NUMBER,
      ]),
      optional: 1,
    },
    concat: member(TEXT, (text, other: string) => (checkLength(text.length + other.length), text + other), [
      TEXT,
    ]),
    replace: member(TEXT, replace, [TEXT, TEXT]),
    toLowerCase: member(TEXT, (text) => text.toLowerCase()),
    toUpperCase: member(TEXT, (text) => text.toUpperCase()),
    trim: member(TEXT, (text) => text.trim()),
    toString: member(TEXT, (text: string) => text),
  };
});

type Entries = Readonly<Record<string, unknown>>;

const entry = (map: Entries, key: string): string | undefined =>
  Object.hasOwn(map, key) ? plainText(map[key]) : undefined;

/** A plain object. Only its own entries can be read, and only as text. */
export const MAP: Type = objectType<Entries>('a map', () => ({
  get: member(TEXT, entry, [TEXT]),
  getOrDefault: member(TEXT, (map, key: string, other: string) => entry(map, key) ?? other, [TEXT, TEXT]),
  containsKey: member(BOOLEAN, (map, key: string) => Object.hasOwn(map, key), [TEXT]),
  containsValue: member(BOOLEAN, (map, text: string) => Object.values(map).map(plainText).includes(text), [
    TEXT,
  ]),
  isEmpty: member(BOOLEAN, (map) => Object.keys(map).length === 0),
  size: member(NUMBER, (map) => Object.keys(map).length),
}));

/** An array, whose items are read as text. */
export const LIST: Type = objectType<readonly unknown[]>('a list', () => ({
  get: member(TEXT, (list, index: number) => plainText(list[index]), [NUMBER]),
  contains: member(BOOLEAN, (list, text: string) => list.some((item) => plainText(item) === text), [TEXT]),
  isEmpty: member(BOOLEAN, (list) => list.length === 0),
  size: member(NUMBER, (list) => list.length),
  length: member(NUMBER, (list) => list.length),
}));

/** A named matcher. As in logback, it searches anywhere in the text. */
export const MATCHER: Type = objectType<RegExp>('a matcher', () => ({
  matches: member(BOOLEAN, (regex, text: string) => regex.test(text), [TEXT]),
}));
