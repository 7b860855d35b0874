import { sanitize } from '@logback-ts/core/internal';

const NOT_PLAIN = /[^ -~]/;
const COLOUR_CODE = /\x1b\[[\d;]*m/g;
const NO_WIDTH = /[\p{M}\p{Cf}]/gu;
const DOUBLE_WIDTH =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60]|\p{Emoji_Presentation}/gu;

/** Whether a text is all printable ASCII, so that it is safe and takes one column for each character. */
export const isPlain = (text: string): boolean => !NOT_PLAIN.test(text);

/** A logged text as one line that a terminal only shows. */
export const safeLine = (text: string): string =>
  isPlain(text) ? text : sanitize(text.replaceAll('\n', '\\n').replaceAll('\t', '\\t'));

/** The lines of a logged text, each safe for a terminal. */
export const safeLines = (text: string): string[] =>
  isPlain(text) ? [text] : text.split(/\r?\n/).map((line) => sanitize(line.replaceAll('\t', '    ')));

/** How many columns a line takes. Colour codes take none. */
export function widthOf(line: string): number {
  if (isPlain(line)) return line.length;
  const shown = line.replace(COLOUR_CODE, '');
  if (isPlain(shown)) return shown.length;
  return [...shown.replace(NO_WIDTH, '').replace(DOUBLE_WIDTH, '..')].length;
}

/**
 * Joins words with spaces into lines. The first line has `first` columns, and the others `rest`. A word is never
 * broken, so that a URL or an id can still be clicked and copied.
 */
export function fill(words: readonly string[], first: number, rest: number): string[] {
  const lines: string[] = [];
  let line: string | undefined;
  let room = first;
  for (const word of words) {
    const width = widthOf(word);
    if (line !== undefined && width >= room && width > 0) {
      lines.push(line);
      line = undefined;
      room = rest;
    }
    room -= line === undefined ? width : width + 1;
    line = line === undefined ? word : `${line} ${word}`;
  }
  return [...lines, line ?? ''];
}

/** A logged text as safe lines, broken between words where they are too long. */
export function wrap(text: string, first: number, rest: number): string[] {
  if (text.length <= first && isPlain(text)) return [text];
  return safeLines(text).flatMap((line, i) => fill(line.split(' '), i === 0 ? first : rest, rest));
}
