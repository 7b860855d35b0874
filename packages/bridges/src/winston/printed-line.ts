import { isPlainObject } from '../inbound/emit.ts';
import { withoutColours } from '../inbound/format.ts';

type Fields = Record<string, unknown>;

/** How many values of an entry are looked for in a line of text. */
const MAX_VALUES = 1000;

function parse(line: string): unknown {
  try {
    return line.startsWith('{') ? JSON.parse(line) : undefined;
  } catch {
    return undefined;
  }
}

function isSameJson(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return a === b;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => isSameJson((a as Fields)[key], (b as Fields)[key]))
  );
}

function printsAs(value: unknown, printed: unknown): boolean {
  if (typeof value === 'bigint') return String(value) === String(printed);
  if (typeof value !== 'object') return value === printed;
  try {
    return isSameJson(JSON.parse(JSON.stringify(value)), printed);
  } catch {
    return false;
  }
}

/** Whether a line holds a text, as it is or escaped for JSON. */
export const shows = (line: string, text: string): boolean =>
  line.includes(text) || line.includes(JSON.stringify(text).slice(1, -1));

/** Whether a line of text has the key of some value, as in `key=`, `key:` or `"key":`, but not the value. */
function masksAValue(line: string, fields: Fields): boolean {
  const pending = Object.entries(fields);
  for (let i = 0; i < pending.length && i < MAX_VALUES; i++) {
    const [key, value] = pending[i]!;
    if (Array.isArray(value)) for (const item of value.slice(0, MAX_VALUES)) pending.push([key, item]);
    else if (isPlainObject(value)) pending.push(...Object.entries(value).slice(0, MAX_VALUES));
    else if (typeof value === 'string' || typeof value === 'number') {
      const hasKey = ['=', ':', '":'].some((end) => line.includes(key + end));
      if (hasKey && !shows(line, String(value))) return true;
    }
  }
  return false;
}

/**
 * An entry's message and fields, as far as the line that its format has printed shows them. From a JSON line each
 * value is taken by its key. A line of text cannot be taken apart, so if it masks anything it is returned whole.
 */
export function asPrinted(entry: Fields, printed: string | undefined): Fields | string {
  if (printed === undefined) return entry;
  const line = withoutColours(printed);
  const json = parse(printed);
  if (isPlainObject(json) && ('message' in json || entry.message === undefined)) {
    const kept = Object.keys(entry).filter((key) => Object.hasOwn(json, key));
    return Object.fromEntries(
      kept.map((key) => [key, printsAs(entry[key], json[key]) ? entry[key] : json[key]]),
    );
  }
  const { message, ...fields } = entry;
  const text = typeof message === 'string' ? withoutColours(message) : '';
  return shows(line, text) && !masksAValue(line.replace(text, ''), fields) ? entry : line;
}
