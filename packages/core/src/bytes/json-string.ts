import { type ByteBuffer, NATIVE_LENGTH, putPair, putWide, startsPair } from './byte-buffer.ts';

const BACKSLASH = 0x5c;
const QUOTE = 0x22;
const HEX = '0123456789abcdef';

/** Enough for any text that is shorter than `NATIVE_LENGTH`, with its escapes and quotes. */
export const SHORT_ROOM = NATIVE_LENGTH * 6;

/** For each ASCII character, the letter that follows the backslash in its escape, or zero if it needs none. */
const ESCAPES = new Uint8Array(0x80).fill('u'.charCodeAt(0), 0, 0x20);
for (const [character, letter] of ['\bb', '\tt', '\nn', '\ff', '\rr', '""', '\\\\']) {
  ESCAPES[character!.charCodeAt(0)] = letter!.charCodeAt(0);
}

function putEscape(bytes: Uint8Array, at: number, unit: number): number {
  const letter = ESCAPES[unit]!;
  bytes[at] = BACKSLASH;
  bytes[at + 1] = letter;
  if (letter !== 0x75) return at + 2;
  bytes[at + 2] = bytes[at + 3] = 0x30;
  bytes[at + 4] = 0x30 + (unit >> 4);
  bytes[at + 5] = HEX.charCodeAt(unit & 15);
  return at + 6;
}

/** Four spaces, which end a text so that it can be read four bytes at a time. */
const PADDING = 0x20202020;

/**
 * Zero unless one of four bytes is a control character, a quote or a backslash. Otherwise a borrow has set the top
 * bit of the first such byte, and of none before it.
 */
function escapeMarks(word: number): number {
  const low = ((word ^ 0x02020202) - 0x21212121) | 0;
  const backslash = ((word ^ 0x5c5c5c5c) - 0x01010101) | 0;
  return (low | backslash) & ~word & 0x80808080;
}

/** Escapes, in place, the UTF-8 that was written from `start` on. */
function escapeWritten(out: ByteBuffer, start: number): void {
  out.reserve(8);
  const { view, length: end } = out;
  view.setInt32(end, PADDING);
  view.setInt32(end + 4, PADDING);
  for (let from = start; from < end; from += 8) {
    if ((escapeMarks(view.getInt32(from, true)) | escapeMarks(view.getInt32(from + 4, true))) !== 0)
      return escapeRest(out, from, end);
  }
}

/** Moves the unescaped rest out of the way, and copies it back with its escapes. */
function escapeRest(out: ByteBuffer, start: number, end: number): void {
  const shift = (end - start) * 5 + 4;
  out.reserve(shift + 4);
  const { bytes, view } = out;
  const last = end + shift;
  bytes.copyWithin(start + shift, start, end);
  view.setInt32(last, PADDING);
  let at = start;
  let from = start + shift;
  while (from < last) {
    const word = view.getInt32(from, true);
    const marks = escapeMarks(word);
    view.setInt32(at, word, true);
    if (marks === 0) {
      at += 4;
      from += 4;
    } else {
      const clean = (31 - Math.clz32(marks & -marks)) >> 3;
      at = putEscape(bytes, at + clean, (word >> (clean << 3)) & 0x7f);
      from += clean + 1;
    }
  }
  out.length = at - (from - last);
}

/** Escapes a short text from `start` on, where there is room, and returns the position after it. */
function putEscaped(bytes: Uint8Array, at: number, text: string, start: number): number {
  for (let i = start; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit < 0x80) {
      if (ESCAPES[unit] === 0) bytes[at++] = unit;
      else at = putEscape(bytes, at, unit);
    } else if (startsPair(text, i, unit)) at = putPair(bytes, at, unit, text.charCodeAt(++i));
    else at = putWide(bytes, at, unit);
  }
  return at;
}

/** Copies plain ASCII in a loop small enough to be inlined, and hands over at the first other character. */
function putShort(bytes: Uint8Array, at: number, text: string): number {
  const count = text.length;
  for (let i = 0; i < count; i++) {
    const unit = text.charCodeAt(i);
    if (unit < 0x20 || unit > 0x7f || unit === QUOTE || unit === BACKSLASH)
      return putEscaped(bytes, at + i, text, i);
    bytes[at + i] = unit;
  }
  return at + count;
}

function writeLong(out: ByteBuffer, text: string): void {
  const start = out.length;
  out.writeText(text);
  escapeWritten(out, start);
}

/** Writes the inside of a JSON string. */
export function writeEscaped(out: ByteBuffer, text: string): void {
  if (text.length >= NATIVE_LENGTH) return writeLong(out, text);
  out.reserve(SHORT_ROOM);
  out.length = putShort(out.bytes, out.length, text);
}

/** Writes a short text as a JSON string where there is `SHORT_ROOM`, and returns the position after it. */
export function putQuoted(bytes: Uint8Array, at: number, text: string): number {
  bytes[at] = QUOTE;
  const end = putShort(bytes, at + 1, text);
  bytes[end] = QUOTE;
  return end + 1;
}

/** Writes a JSON string. */
export function writeQuoted(out: ByteBuffer, text: string): void {
  out.reserve(SHORT_ROOM);
  if (text.length < NATIVE_LENGTH) out.length = putQuoted(out.bytes, out.length, text);
  else {
    out.bytes[out.length++] = QUOTE;
    writeLong(out, text);
    out.writeByte(QUOTE);
  }
}
