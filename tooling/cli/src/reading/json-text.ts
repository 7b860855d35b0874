import type { Data } from '@logback-ts/classic/internal';
import { type Fields, isObject } from './entry.ts';

/** Deeper JSON stays text, since searching and printing it would overflow the stack. */
const MAX_DEPTH = 600;
/** Written out, since the engine then skips ahead instead of trying each character. */
const MANY_DIGITS = new RegExp('\\d'.repeat(16));
const LONG_NUMBER = /[:,[] ?-?\d{16}/;
const STRING = '"[^"\\\\]*(?:\\\\.[^"\\\\]*)*"';
const STRING_OR_NUMBER = new RegExp(`${STRING}|-?\\d[\\d.eE+-]*`, 'g');

function isTooDeep(data: Data, depth = 0): boolean {
  if (typeof data !== 'object' || data === null) return false;
  return depth > MAX_DEPTH || Object.values(data).some((value) => isTooDeep(value, depth + 1));
}

const quoteIfUnsafe = (token: string): string =>
  /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token;

/** An integer that a double cannot hold becomes a string, so that an id keeps its digits. */
function parseJson(text: string): Data | undefined {
  try {
    const value = JSON.parse(text) as Data;
    if (text.length > 2 * MAX_DEPTH && isTooDeep(value)) return undefined;
    return MANY_DIGITS.test(text) && LONG_NUMBER.test(text)
      ? (JSON.parse(text.replace(STRING_OR_NUMBER, quoteIfUnsafe)) as Data)
      : value;
  } catch {
    return undefined;
  }
}

/** The object of a line; nothing if the line is not one. */
export function parseObject(line: string): Fields | undefined {
  const value = parseJson(line);
  return isObject(value) ? value : undefined;
}

/** The value of a text that may be JSON. An id such as 1e5, or one with too many digits, stays as it was written. */
export function valueOf(text: string): Data {
  if (/^-?\d/.test(text)) return String(Number(text)) === text ? Number(text) : text;
  const value = /^(?:["[{]|true$|false$|null$)/.test(text) ? parseJson(text) : undefined;
  return value === undefined ? text : value;
}
