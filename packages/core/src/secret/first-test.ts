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
/** A small b is too common to stop at in a longer text. There, `bearer` is searched for unless the text is pure prose. */
const SMALL_B_LENGTH = 400;

const LOWER_CASE_SCHEME = /bearer |basic /;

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

function hasSuspect(names: SecretNames, text: string, mark: number, character: string): boolean {
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1))
    if (isSuspectAt(names, text, at, mark)) return true;
  return false;
}

function isLongSuspect(names: SecretNames, text: string): boolean {
  const colon = text.indexOf(':');
  return (
    (colon >= 0 && (text.includes('@', colon) || hasSuspect(names, text, COLON, ':'))) ||
    hasSuspect(names, text, EQUALS, '=') ||
    hasSuspect(names, text, CAPITAL_B, 'B') ||
    hasSuspect(names, text, CAPITAL_J, 'J') ||
    hasSuspect(names, text, PERCENT, '%') ||
    hasSuspect(names, text, DASH, '-') ||
    (text.length <= SMALL_B_LENGTH
      ? hasSuspect(names, text, SMALL_B, 'b')
      : (colon >= 0 || text.includes('=')) && LOWER_CASE_SCHEME.test(text))
  );
}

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
  if (end - start >= SEARCH_BYTES) return isSuspect(names, text);
  // A bundler turns the constants of a module into variables, which V8 would read and check again for each byte.
  const marks = MARKS;
  for (let at = start; at < end; at++) {
    const byte = bytes[at]!;
    if (marks[byte] === 0) continue;
    const isSeparator = byte === 0x3a || byte === 0x3d;
    if (
      isSeparator &&
      at - start >= 3 &&
      names.isOrdinaryTail(bytes[at - 3]!, bytes[at - 2]!, bytes[at - 1]!)
    )
      continue;
    // With escapes or wide characters, the place of a byte is not that of its character.
    if (end - start !== text.length) return isSuspect(names, text);
    if (isSuspectAt(names, text, at - start, byte)) return true;
  }
  return false;
}
