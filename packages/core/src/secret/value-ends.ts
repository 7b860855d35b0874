// Where a value ends in a text. The text may be malformed or cut, so in doubt a value is taken to be longer.

const BACKSLASH = 0x5c;
/** What may follow a closing quote. A quote before anything else is one that somebody forgot to escape. */
const AFTER_QUOTE = /[\s,;:.&)\]}>/"'`\\]/;

/** The first frame of a stack ends any value, so that a message with an open quote does not take the frames with it. */
const startsFrames = (text: string, at: number): boolean =>
  text.charCodeAt(at) === 0x0a && text.startsWith('\n    at ', at);

/**
 * The end of a string's content. `opening` is its quote, after the backslashes that it has in JSON within JSON: the
 * closing quote has as many, besides those that stand for backslashes of the content.
 */
export function endOfQuoted(text: string, start: number, opening: string): number {
  const level = opening.length - 1;
  const quote = opening.charCodeAt(level);
  let backslashes = 0;
  for (let at = start; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit === quote && backslashes % (2 * level + 2) === level && AFTER_QUOTE.test(text[at + 1] ?? ' '))
      return at - level;
    if (startsFrames(text, at)) return at;
    backslashes = unit === BACKSLASH ? backslashes + 1 : 0;
  }
  return text.length;
}

/** The end of the object or list that starts at `start`. */
export function endOfNested(text: string, start: number): number {
  let depth = 0;
  for (let at = start, escapes = 0; at < text.length; at++) {
    const character = text[at]!;
    if (character === '"' || character === "'") {
      const end = endOfQuoted(text, at + 1, text.slice(at - escapes, at + 1));
      if (startsFrames(text, end)) return end;
      at = end + escapes;
    } else if (character === '{' || character === '[') depth++;
    else if ((character === '}' || character === ']') && --depth === 0) return at + 1;
    else if (startsFrames(text, at)) return at;
    escapes = character === '\\' ? escapes + 1 : 0;
  }
  return text.length;
}

/** `end`, less the punctuation of the sentence around a value. */
export function withoutPunctuation(text: string, start: number, end: number): number {
  let last = end;
  while (last > start && ",;:.)]}>'`".includes(text[last - 1]!)) last--;
  return last > start ? last : end;
}
