// The cheap first test, which spares nearly every text the scan. Every syntax has a mark, a character that is rare in
// ordinary text, and only the few characters around a mark are looked at. Nothing is allocated.
import type { SecretNames } from './names.ts';

const PERCENT = 0x25;
const DASH = 0x2d;
const COLON = 0x3a;
const EQUALS = 0x3d;
const AT = 0x40;
const CAPITAL_B = 0x42;
const CAPITAL_J = 0x4a;
const SMALL_B = 0x62;

/** From these lengths on, the runtime's search for each mark beats one loop over the characters, or over the bytes. */
const SEARCH_CHARACTERS = 40;
const SEARCH_BYTES = 160;
/** A small b is too common to search for in a longer text. There, `bearer` counts only after a header's name. */
const SMALL_B_LENGTH = 400;

const MARKS = new Uint8Array(256);
for (const mark of [PERCENT, DASH, COLON, EQUALS, AT, CAPITAL_B, CAPITAL_J, SMALL_B]) MARKS[mark] = 1;

/** A letter in lower case, or a digit. It is zero past the end. */
const lowerAt = (text: string, at: number): number => (at < text.length ? text.charCodeAt(at) | 0x20 : 0);

/** Whether a B starts `Bear`, `Basi` or `BEGIN`. */
function startsScheme(text: string, at: number): boolean {
  const second = lowerAt(text, at + 1);
  if (second === 0x61) return lowerAt(text, at + 2) === 0x73 && lowerAt(text, at + 3) === 0x69;
  if (second !== 0x65) return false;
  const third = lowerAt(text, at + 2);
  return third === 0x61 ? lowerAt(text, at + 3) === 0x72 : third === 0x67 && text.startsWith('BEGIN ', at);
}

/** Whether a `%` starts a `=` or a `:` that was encoded once or twice. */
function startsEncodedSeparator(text: string, at: number): boolean {
  const digit = lowerAt(text, at + 1) === 0x32 && lowerAt(text, at + 2) === 0x35 ? at + 3 : at + 1;
  const letter = lowerAt(text, digit + 1);
  return lowerAt(text, digit) === 0x33 && (letter === 0x61 || letter === 0x64);
}

function isSuspectAt(names: SecretNames, text: string, at: number, mark: number): boolean {
  if (mark === COLON || mark === EQUALS) return names.mayEndBefore(text, at);
  if (mark === DASH) return lowerAt(text, at + 1) === DASH && lowerAt(text, at + 2) > 0x60;
  if (mark === AT) return text.includes(':');
  if (mark === PERCENT) return startsEncodedSeparator(text, at);
  return mark === CAPITAL_J
    ? text.endsWith('ey', at) || text.endsWith('not valid ', at)
    : startsScheme(text, at);
}

function hasSuspect(names: SecretNames, text: string, mark: string, from = 0): boolean {
  for (let at = text.indexOf(mark, from); at >= 0; at = text.indexOf(mark, at + 1))
    if (isSuspectAt(names, text, at, mark.charCodeAt(0))) return true;
  return false;
}

/** Where the stack frames start with which a text ends, or -1 if it ends with none. */
function startOfFrames(text: string): number {
  let start = -1;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
    if (lowerAt(text, at + 4) !== 0x20 || lowerAt(text, at + 5) !== 0x61 || lowerAt(text, at + 7) !== 0x20)
      start = -1;
    else if (start < 0) start = at;
  }
  return start;
}

function isLongSuspect(names: SecretNames, text: string): boolean {
  const colon = text.indexOf(':');
  if (colon >= 0) {
    const frames = text.length > SEARCH_BYTES ? startOfFrames(text) : -1;
    // Frames are full of colons, but only the URL of a script can hold a secret there.
    if (frames >= 0)
      return (
        hasSuspect(names, text, '=', frames) ||
        hasScriptLogin(text, frames) ||
        isSuspect(names, text.slice(0, frames))
      );
    if (text.includes('@', colon) || hasSuspect(names, text, ':', colon)) return true;
  }
  return (
    hasSuspect(names, text, '=') ||
    hasSuspect(names, text, 'B') ||
    hasSuspect(names, text, 'J') ||
    hasSuspect(names, text, '%') ||
    hasSuspect(names, text, '--') ||
    (text.length <= SMALL_B_LENGTH && hasSuspect(names, text, 'b'))
  );
}

/** An `@` in a frame is nearly always part of a package's folder. */
const hasScriptLogin = (text: string, frames: number): boolean =>
  text.includes('@', frames) && text.includes('http', frames);

/** A text for which this is false holds no secret, and does not announce one that would follow its end. */
export function isSuspect(names: SecretNames, text: string): boolean {
  const { length } = text;
  if (length >= SEARCH_CHARACTERS) return isLongSuspect(names, text);
  for (let at = 0; at < length; at++) {
    const unit = text.charCodeAt(at);
    if (unit < 0x80 && MARKS[unit] !== 0 && isSuspectAt(names, text, at, unit)) return true;
  }
  return false;
}

/** `isSuspect` for a text that has just been written from `start` to `end`. Bytes are read three times as fast. */
export function isWrittenSuspect(
  names: SecretNames,
  text: string,
  bytes: Uint8Array,
  start: number,
  end: number,
): boolean {
  if (end - start !== text.length || end - start >= SEARCH_BYTES) return isSuspect(names, text);
  for (let at = start; at < end; at++) {
    const byte = bytes[at]!;
    if (MARKS[byte] !== 0 && isSuspectAt(names, text, at - start, byte)) return true;
  }
  return false;
}
