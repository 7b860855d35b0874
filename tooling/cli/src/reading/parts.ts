import type { Draft } from './draft.ts';

/** Where a part stands while a record is matched. */
interface Place {
  readonly index: number;
  /** Where each part up to this one starts. */
  readonly starts: readonly number[];
  /** The character that must follow it, if that is known. */
  readonly next: string | undefined;
  /** Whether a part that may have been rewritten may be absent. */
  readonly lenient: boolean;
}

/** One stretch of a record. */
export interface Part {
  /** Where it could end if it starts at `from`, likeliest first. */
  ends(text: string, from: number, place: Place): Iterable<number>;
  /** Notes its text, once the whole record has matched. */
  store?(draft: Draft, text: string): void;
  /** Ordinary text is unlikely to match it, so it can tell a record's first line from the others. */
  readonly telling?: boolean;
  /** The record may go on to another line here. */
  readonly breaks?: boolean;
  /** The character that it always starts with. */
  readonly first?: string;
  /** Starting later gives it no new end, so a stretch in which it has failed is not searched again. */
  readonly stretches?: boolean;
  /** It stands in a word such as `%replace` or `%maxLen`, which seldom removes it. */
  readonly rewritten?: boolean;
  /** It is a line break. */
  readonly isBreak?: boolean;
}

export const escapeRegex = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/** A part that is what a regular expression matches. */
export function shaped(source: string, store?: Part['store'], telling = false): Part {
  const regex = new RegExp(source, 'y');
  return {
    store,
    telling,
    ends(text, from) {
      regex.lastIndex = from;
      return regex.test(text) ? [regex.lastIndex] : [];
    },
  };
}

export const literal = (expected: string): Part => ({
  ends: (text, from) => (text.startsWith(expected, from) ? [from + expected.length] : []),
  telling: expected.trim() !== '',
  breaks: expected === '\n',
  first: expected[0],
  isBreak: expected === '\n',
});

/** The shortest text that lets the rest match, and that holds none of the characters in `stops`. */
export const free = (stops: string, store?: Part['store']): Part => ({
  store,
  stretches: true,
  *ends(text, from, { next }) {
    for (let end = from; end <= text.length; end++) {
      const isLast = end === text.length || (stops !== '' && stops.includes(text[end]!));
      // The last end is given even if it cannot fit, since it tells how far the search went.
      if (isLast || next === undefined || text[end] === next) yield end;
      if (isLast) return;
    }
  },
});

/** The name of a class, a method or a file. It holds no colon, except in the `::` of C++. */
export function codeName(stops: string, store?: Part['store']): Part {
  return {
    store,
    stretches: true,
    *ends(text, from, { next }) {
      for (let end = from; end <= text.length; end += text.startsWith('::', end) ? 2 : 1) {
        const isColon = text[end] === ':' && text[end + 1] !== ':';
        const isLast = end === text.length || isColon || stops.includes(text[end]!);
        if (isLast || next === undefined || text[end] === next) yield end;
        if (isLast) return;
      }
    },
  };
}

const PORT = /:\d[\d./]*:/y;

/** A name does not start with a number. So in `%t:%c`, the port of a thread such as `acceptor:8080` stays with the thread. */
export const afterPort = (part: Part): Part => ({
  ...part,
  ends(text, from, place) {
    PORT.lastIndex = from - 1;
    return text[from - 1] === ':' && PORT.test(text) ? [] : part.ends(text, from, place);
  },
});

/** Up to `most` spaces, as many as there are. */
export const spaces = (most: number): Part => ({
  *ends(text, from) {
    let end = from;
    while (end - from < most && text[end] === ' ') end++;
    while (end >= from) yield end--;
  },
});

/**
 * Where each part starts, and last where they end; nothing if they do not match. With `whole` they must reach the
 * end of the text. The effort is bounded by the text's length: a regular expression with as many free stretches
 * would take that length to their power on a line that nearly matches.
 */
export function matchParts(parts: readonly Part[], text: string, whole: boolean): number[] | undefined {
  const strict = search(parts, text, whole, false);
  return strict ?? (parts.some((part) => part.rewritten) ? search(parts, text, whole, true) : undefined);
}

function search(
  parts: readonly Part[],
  text: string,
  whole: boolean,
  lenient: boolean,
): number[] | undefined {
  const starts: number[] = [];
  /** For each part, the stretch over which it last tried every end in vain. */
  const failed: ([from: number, to: number] | undefined)[] = [];
  let steps = 20_000 + 16 * text.length;
  const match = (index: number, from: number): boolean => {
    starts[index] = from;
    const part = parts[index];
    if (!part) return !whole || from === text.length;
    const tried = failed[index];
    if (tried && from > tried[0] && from < tried[1]) return steps-- > 0 && match(index + 1, from);
    let furthest = from;
    for (const end of part.ends(text, from, { starts, index, next: parts[index + 1]?.first, lenient })) {
      if (steps-- < 0) return false;
      if (match(index + 1, end)) return true;
      furthest = Math.max(furthest, end);
    }
    if (part.stretches && furthest > from) failed[index] = [from, furthest];
    return false;
  };
  return match(0, 0) ? starts : undefined;
}
