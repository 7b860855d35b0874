import type { Data, ShownEvent } from '@logback-ts/classic/internal';

export type Level = NonNullable<ShownEvent['level']>;
export type Fields = Record<string, Data>;

/**
 * How an entry was written. `native` is a line of the `json` encoder in its default format, and `json` is any other
 * JSON event. `unparsed` is text in no known format.
 */
export type EntryKind = 'native' | 'json' | 'text' | 'unparsed';

/** One event of a log, in the same shape whatever the format was. */
export class Entry {
  /** An instant, or the text of a date that gives none. */
  time: number | string | undefined = undefined;
  level: Level | undefined = undefined;
  logger: string | undefined = undefined;
  message: string | undefined = undefined;
  markers: readonly string[] | undefined = undefined;
  ndc: readonly string[] | undefined = undefined;
  fields: Fields = {};
  error: Data | undefined = undefined;
  /** Whether it is an HTTP request, whose message is made from its fields. */
  isRequest = false;
  /** Where it stands in a merge: its instant, or else the last instant before it in its log. */
  order = 0;
  /** Whether `order` is an instant of its log, and not a guess. */
  isDated = false;
  /** The file that it was read from. */
  origin = '';
  kind: EntryKind;
  /** Its lines as the log has them, without the last line break. */
  text: string;

  constructor(kind: EntryKind, text: string) {
    this.kind = kind;
    this.text = text;
  }
}

export function unparsedEntry(text: string): Entry {
  const entry = new Entry('unparsed', text);
  entry.message = text;
  return entry;
}

export const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Sets a field, also one that is named `__proto__`. */
export function setField(fields: Fields, key: string, value: Data): void {
  if (key !== '__proto__') fields[key] = value;
  else Object.defineProperty(fields, key, { value, enumerable: true, writable: true, configurable: true });
}

/** The keys that the `json` encoder keeps for itself. */
const RESERVED = new Set(['time', 'level', 'logger', 'message', 'markers', 'ndc', 'error']);

/** The key under which the `json` encoder writes a field. */
export const fieldKey = (key: string): string => (RESERVED.has(key) ? `_${key}` : key);

/** The object that the `json` encoder would have written, as far as the log tells. */
export function toJsonObject({
  time,
  level,
  logger,
  message,
  markers,
  ndc,
  fields,
  error,
}: Entry): Record<string, unknown> {
  const shown = typeof time === 'number' ? new Date(time).toISOString() : time;
  const line: Record<string, unknown> = { time: shown, level, logger, message, markers, ndc };
  for (const key in fields) setField(line as Fields, fieldKey(key), fields[key]!);
  line.error = error;
  return line;
}

/** An entry as lines of JSON: one, or one for each line of unparsed text that is not blank. */
export function toJsonLines(entry: Entry): string {
  if (entry.kind === 'native') return `${entry.text}\n`;
  if (entry.kind !== 'unparsed') return `${JSON.stringify(toJsonObject(entry))}\n`;
  const lines = entry.message!.split('\n').filter((line) => line.trim() !== '');
  return lines.map((message) => `${JSON.stringify({ message, unparsed: true, ...entry.fields })}\n`).join('');
}
