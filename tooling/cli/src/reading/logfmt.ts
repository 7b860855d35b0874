import type { Zone } from '@logback-ts/classic/internal';
import { type Entry, type Fields, setField } from './entry.ts';
import { entryOfObject } from './json-lines.ts';
import { valueOf } from './json-text.ts';

const PAIR = /([^\s"=]+)=(?:("[^"\\]*(?:\\.[^"\\]*)*")|([^\s"]*))(?:[ \t]+|$)/y;
/** These are text even if they look like a number. */
const TEXTS = ['msg', 'message', 'logger', 'markers', 'ndc'];

/** Reads a line of `key=value` pairs. Numbers, booleans and JSON get their types back. */
export function readLogfmtLine(text: string, zone: Zone): Entry | undefined {
  const line: Fields = {};
  for (PAIR.lastIndex = 0; PAIR.lastIndex < text.length;) {
    const [, key, quoted, bare = ''] = PAIR.exec(text) ?? [];
    if (key === undefined) return undefined;
    const value = quoted === undefined ? bare : (valueOf(quoted) as string);
    setField(line, key, TEXTS.includes(key) || (quoted && !/^[[{]/.test(value)) ? value : valueOf(value));
  }
  const { markers, ndc, error, stack } = line;
  if (typeof markers === 'string') line.markers = markers.split(',');
  if (typeof ndc === 'string') line.ndc = [ndc];
  // The stack starts with the same headline.
  if (typeof error === 'string' && typeof stack === 'string' && stack.includes(error)) delete line.error;
  return entryOfObject(line, 'text', text, zone);
}
