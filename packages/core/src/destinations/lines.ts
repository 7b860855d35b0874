// An event as the text or the JSON document that a destination stores.
import type { LogEvent } from '../contract/log-event.ts';
import type { Layout } from '../encoder/formatter.ts';

/** The default layout of a destination that has its own place for everything except the message. */
export const MESSAGE_ONLY: Layout<LogEvent> = { doLayout: (event) => event.message };

/** What a layout makes of an event, without the last line break. */
export function lineOf<E>(layout: Layout<E>, event: E): string {
  const text = String(layout.doLayout(event));
  return text.endsWith('\n') ? text.slice(0, text.endsWith('\r\n') ? -2 : -1) : text;
}

/** A layout's line as a JSON object without line breaks, or nothing if it is other text. */
export function jsonObjectIn(line: string, { contentType }: Layout<never>): string | undefined {
  if (!line.startsWith('{')) return undefined;
  if (contentType?.includes('json') && !line.includes('\n')) return line;
  try {
    JSON.parse(line);
    // In valid JSON, a line break is only ever white space.
    return line.replace(/[\r\n]/g, ' ');
  } catch {
    return undefined;
  }
}

/** A record's first line, and the rest. */
export function splitRecord(record: string): [head: string, rest: string] {
  const end = record.indexOf('\n');
  return [record.slice(0, end), record.slice(end + 1)];
}
