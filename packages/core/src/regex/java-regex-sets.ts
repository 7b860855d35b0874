/** The inside of a character class, and whether it stands for all other characters. */
export interface CharacterSet {
  readonly members: string;
  readonly negated: boolean;
}

/** What ends a line for Java's `.`, `^` and `$`. */
export const LINE_BREAKS = '\\n\\r\\x85\\u2028\\u2029';

const SPACE = ' \\t-\\r';
const ESCAPED: Readonly<Record<string, readonly [ascii: string, unicode?: string]>> = {
  d: ['0-9', '\\p{Nd}'],
  s: [SPACE, '\\p{White_Space}'],
  w: ['\\w', '\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}'],
  h: [' \\t\\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000'],
  v: [`${LINE_BREAKS}\\v\\f`],
};

const PROPERTIES: Readonly<Record<string, string>> = {
  Lower: 'a-z',
  Upper: 'A-Z',
  ASCII: '\\x00-\\x7f',
  Alpha: 'a-zA-Z',
  Digit: '0-9',
  Alnum: 'a-zA-Z0-9',
  Punct: '\\x21-\\x2f\\x3a-\\x40\\x5b-\\x60\\x7b-\\x7e',
  Graph: '\\x21-\\x7e',
  Print: '\\x20-\\x7e',
  Blank: ' \\t',
  Cntrl: '\\x00-\\x1f\\x7f',
  XDigit: '0-9a-fA-F',
  Space: SPACE,
  javaLowerCase: '\\p{Lowercase}',
  javaUpperCase: '\\p{Uppercase}',
  javaWhitespace: '\\p{White_Space}',
  javaLetter: '\\p{L}',
  javaDigit: '\\p{Nd}',
  javaLetterOrDigit: '\\p{L}\\p{Nd}',
  IsDigit: '\\p{Nd}',
  IsWhiteSpace: '\\p{White_Space}',
};

function isProperty(name: string): boolean {
  try {
    return /^[\w=]+$/.test(name) && new RegExp(`\\p{${name}}`, 'u').unicode;
  } catch {
    return false;
  }
}

function property(name: string): string | undefined {
  if (Object.hasOwn(PROPERTIES, name)) return PROPERTIES[name];
  const bare = name.replace(/^(Is|In|script=|sc=)/, '');
  const found = [bare, `Script=${bare}`].find(isProperty);
  return found && `\\p{${found}}`;
}

/** The set of an escape such as `\d`, `\S` or `\p{Alpha}`; nothing if there is none. */
export function namedSet(
  letter: string,
  name: string | undefined,
  unicode: boolean,
): CharacterSet | undefined {
  const lower = letter.toLowerCase();
  const forms = ESCAPED[lower];
  const members = name === undefined ? ((unicode ? forms?.[1] : undefined) ?? forms?.[0]) : property(name);
  return members === undefined ? undefined : { members, negated: lower !== letter };
}

/** One character, written so that it means itself anywhere in an expression. */
export function literalOf(code: number): string {
  const char = String.fromCodePoint(code);
  return /[a-zA-Z\d]/.test(char) ? char : `\\u{${code.toString(16)}}`;
}

/** A range of characters, and the other case of the ASCII letters in it. */
export function withOtherCase(from: number, to: number): string {
  let members = `${literalOf(from)}-${literalOf(to)}`;
  for (const first of [0x41, 0x61]) {
    const [low, high] = [Math.max(from, first), Math.min(to, first + 25)];
    if (low <= high) members += `${literalOf(low ^ 0x20)}-${literalOf(high ^ 0x20)}`;
  }
  return members;
}
