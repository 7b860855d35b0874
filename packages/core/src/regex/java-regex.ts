import { describeFailure } from '../text/describe-failure.ts';
import { type CharacterSet, LINE_BREAKS, literalOf, namedSet, withOtherCase } from './java-regex-sets.ts';

const MAX_NESTING = 100;
const CONTROLS: Readonly<Record<string, number>> = { t: 9, n: 10, f: 12, r: 13, e: 27, a: 7 };
const END = '(?![^])';
const LAST_LINE_END = `(?=(?:\\r\\n|(?<!\\r)\\n|[\\r\\x85\\u2028\\u2029])?${END})`;
/** Java's boundaries know the letters of every script, though its `\w` does not. */
const WORD = '[\\p{L}\\p{Nd}_]';
const ANCHORS: Readonly<Record<string, string>> = {
  A: '^',
  G: '^',
  z: END,
  Z: LAST_LINE_END,
  b: `(?:(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD}))`,
  B: `(?:(?<=${WORD})(?=${WORD})|(?<!${WORD})(?!${WORD}))`,
  R: `(?:\\r\\n|[${LINE_BREAKS}\\v\\f])`,
};

/** Rewrites one expression. Every group gets a name, since the groups that stand in for atomic ones shift the numbers. */
class Translator {
  /** The name of each of Java's groups, from 1. */
  readonly groups: string[] = [];
  /** Whether the case of letters beyond ASCII is ignored, which only a flag on the whole can do. */
  foldsUnicode = false;
  readonly #source: string;
  #at = 0;
  #flags = '';
  #atomics = 0;

  constructor(source: string) {
    // Quoting is undone first, as Java does.
    this.#source = source.replace(/\\Q([^]*?)(?:\\E|$)|\\[^]/g, (whole, quoted?: string) =>
      quoted === undefined ? whole : quoted.replace(/[^]/gu, (c) => `\\x{${c.codePointAt(0)!.toString(16)}}`),
    );
  }

  translate(): string {
    const text = this.#alternatives(0);
    if (this.#at < this.#source.length) throw new Error('a ")" closes nothing');
    return text;
  }

  #take(expression: RegExp): RegExpExecArray | null {
    expression.lastIndex = this.#at;
    const found = expression.exec(this.#source);
    if (found) this.#at = expression.lastIndex;
    return found;
  }

  #skipComments(): void {
    while (this.#flags.includes('x') && this.#take(/\s+|#.*/y));
  }

  #alternatives(depth: number): string {
    let text = '';
    for (this.#skipComments(); (this.#source[this.#at] ?? ')') !== ')'; this.#skipComments()) {
      if (this.#take(/\|/y)) {
        text += '|';
        continue;
      }
      const atom = this.#atom(depth);
      this.#skipComments();
      const [, times, manner] = this.#take(/([*+?]|\{\d+(?:,\d*)?\})([?+]?)/y) ?? [];
      if (times === undefined) text += atom;
      else if (atom === '') throw new Error(`"${times}" repeats nothing`);
      else text += manner === '+' ? this.#atomic(`(?:${atom})${times}`) : `(?:${atom})${times}${manner}`;
    }
    return text;
  }

  #atomic(text: string): string {
    const name = `$a${++this.#atomics}`;
    return `(?:(?=(?<${name}>${text}))\\k<${name}>)`;
  }

  #atom(depth: number): string {
    if (depth > MAX_NESTING) throw new Error(`it nests deeper than ${MAX_NESTING} levels`);
    if (this.#take(/\(/y)) return this.#group(depth + 1);
    if (this.#take(/\[/y)) return this.#class(depth + 1);
    const lines = this.#flags.includes('m');
    if (this.#take(/\./y)) return this.#flags.includes('s') ? '[^]' : `[^${LINE_BREAKS}]`;
    if (this.#take(/\^/y)) return lines ? `(?<![^${LINE_BREAKS}])(?!(?<=\\r)\\n)(?=[^])` : '^';
    if (this.#take(/\$/y)) return lines ? `(?![^${LINE_BREAKS}])(?!(?<=\\r)\\n)` : LAST_LINE_END;
    const stray = this.#take(/[*+?{]/y);
    if (stray) throw new Error(`"${stray[0]}" repeats nothing; write \\${stray[0]} for the character`);
    const [, anchor, number, name] = this.#take(/\\(?:([AGzZbBR])|([1-9])|k<(\w+)>)/y) ?? [];
    if (anchor) return ANCHORS[anchor]!;
    if (number ?? name) return `\\k<${name ?? this.groups[Number(number) - 1] ?? `$${number}`}>`;
    const item = this.#item();
    if (typeof item !== 'number') return `[${item.negated ? '^' : ''}${item.members}]`;
    return this.#flags.includes('i') ? `[${withOtherCase(item, item)}]` : literalOf(item);
  }

  #group(depth: number): string {
    const outer = this.#flags;
    let open = '(?:';
    const [, on, off = '', end] = this.#take(/\?([idmsuxU]*)(?:-([idmsuxU]*))?([:)])/y) ?? [];
    if (on !== undefined) {
      this.#flags = [...new Set(outer + on)].filter((flag) => !off.includes(flag)).join('');
      this.foldsUnicode ||= this.#flags.includes('i') && /u/i.test(this.#flags);
      if (end === ')') return '';
    } else {
      const [head, name] = this.#take(/\?(?:<?[=!]|>|<([a-zA-Z][a-zA-Z\d]*)>)/y) ?? [];
      if (head === undefined || name) this.groups.push(name ?? `$${this.groups.length + 1}`);
      open = head === undefined ? `(?<${this.groups.at(-1)}>` : `(${head}`;
    }
    const inside = this.#alternatives(depth);
    if (!this.#take(/\)/y)) throw new Error('a "(" is not closed');
    this.#flags = outer;
    return open === '(?>' ? this.#atomic(inside) : `${open}${inside})`;
  }

  /** A character class, as an expression that matches one character. */
  #class(depth: number): string {
    if (depth > MAX_NESTING) throw new Error(`it nests deeper than ${MAX_NESTING} levels`);
    const negated = this.#take(/\^/y) !== null;
    let required = '';
    let members = '';
    let others: string[] = [];
    const union = (): string => `(?:${[`[${members}]`, ...others].join('|')})`;
    for (let first = true; this.#skipComments(), first || !this.#take(/\]/y); first = false) {
      if (this.#at >= this.#source.length) throw new Error('a "[" is not closed');
      if (this.#take(/\[/y)) others.push(this.#class(depth + 1));
      else if (this.#take(/&&/y)) [required, members, others] = [`${required}(?=${union()})`, '', []];
      else {
        const from = this.#item();
        if (typeof from !== 'number') {
          if (from.negated) others.push(`[^${from.members}]`);
          else members += from.members;
          continue;
        }
        const to = this.#take(/-(?=[^[\]])/y) ? this.#item() : from;
        if (typeof to !== 'number' || to < from) throw new Error('a range of characters runs backwards');
        members += this.#flags.includes('i')
          ? withOtherCase(from, to)
          : `${literalOf(from)}-${literalOf(to)}`;
      }
    }
    if (required === '' && others.length === 0) return `[${negated ? '^' : ''}${members}]`;
    // The look-ahead keeps members that overlap from being tried one after the other.
    return `(?:(?${negated ? '!' : '='}${required}${union()})[^])`;
  }

  /** One character as its code point, or a named set of them. */
  #item(): number | CharacterSet {
    const plain = this.#take(/[^\\]|\\[^a-zA-Z\d]/uy)?.[0];
    if (plain !== undefined) return plain.codePointAt(plain[0] === '\\' ? 1 : 0)!;
    const pair = this.#take(/\\u(d[89ab][\da-f]{2})\\u(d[c-f][\da-f]{2})/iy);
    if (pair) return String.fromCharCode(parseInt(pair[1]!, 16), parseInt(pair[2]!, 16)).codePointAt(0)!;
    const hex = this.#take(/\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|x\{([\da-fA-F]{1,6})\})/y);
    if (hex) return parseInt(hex[1] ?? hex[2] ?? hex[3]!, 16);
    const [, octal, control] = this.#take(/\\(?:0([0-3][0-7]{2}|[0-7]{1,2})|c([^]))/y) ?? [];
    if (octal ?? control) return octal ? parseInt(octal, 8) : control!.charCodeAt(0) ^ 64;
    const [escape = '\\', letter = '', long, short] = this.#take(/\\([pP](?:\{([^}]*)\}|(\w))|\w)/y) ?? [];
    const found = CONTROLS[letter] ?? namedSet(letter[0] ?? '', long ?? short, this.#flags.includes('U'));
    if (found === undefined) throw new Error(`"${escape}" is not an escape that is known`);
    return found;
  }
}

function compile(source: string, whole: boolean, flags: string): { regex: RegExp; groups: string[] } {
  try {
    const translator = new Translator(source);
    const text = translator.translate();
    const regex = new RegExp(
      whole ? `^(?:${text})$` : text,
      `u${flags}${translator.foldsUnicode ? 'i' : ''}`,
    );
    return { regex, groups: translator.groups };
  } catch (error) {
    const reason = error instanceof SyntaxError ? error.message.split(': ').at(-1) : describeFailure(error);
    throw new Error(`"${source}" is not a valid regular expression: ${reason}`, { cause: error });
  }
}

/**
 * A Java regular expression as a JavaScript one, with its inline flags, possessive and atomic forms, quoting and
 * classes. It finds a match anywhere, or with `whole` must match all of the text. Throws if it is not valid.
 */
export const javaRegex = (source: string, { whole = false } = {}): RegExp => compile(source, whole, '').regex;

/** Java's `replaceAll`: `$1` and `${name}` are groups, and a backslash makes the next character plain. Throws if invalid. */
export function javaReplacer(source: string, replacement: string): (text: string) => string {
  const { regex, groups } = compile(source, false, 'g');
  const fail = (what: string): never => {
    throw new Error(`the replacement "${replacement}" ${what}`);
  };
  const template = replacement.replace(
    /\\([^]?)|\$(\d+|\{\w+\})?/g,
    (_, escaped?: string, group?: string) => {
      if (escaped !== undefined) return escaped === '$' ? '$$' : escaped || fail('ends in a backslash');
      if (group === undefined) return fail('has a "$" with no group; write \\$ for a dollar sign');
      // Java takes as many digits as still name a group.
      let digits = 1;
      while (digits < group.length && Number(group.slice(0, digits + 1)) <= groups.length) digits++;
      const number = Number(group.slice(0, digits));
      if (number === 0) return `$&${group.slice(digits)}`;
      const [name, rest] =
        group[0] === '{' ? [group.slice(1, -1), ''] : [groups[number - 1], group.slice(digits)];
      return name && groups.includes(name) ? `$<${name}>${rest}` : fail(`names the missing group ${group}`);
    },
  );
  return (text) => text.replace(regex, template);
}
