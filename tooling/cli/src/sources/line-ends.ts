const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** Whether the lines of a log end in CR alone, judged by its start. Undefined if no line has ended yet. */
function endsLinesWithCr(start: string): boolean | undefined {
  const firstBreak = /\r?\n|\r(?=[^])/.exec(start)?.[0];
  if (firstBreak === undefined) return undefined;
  return firstBreak === '\r' && count(start, /\r(?!\n)/g) > count(start, /\n/g);
}

/** Turns CR into LF in a log whose lines end in CR alone. In any other log a CR is part of a message, and stays. */
export class LineEnds {
  #usesCr: boolean | undefined;
  /** Whether the last chunk ended in a CR, which may be the first half of a CRLF. */
  #isAfterCr = false;

  /** Takes the next chunk of UTF-8. */
  normalize(bytes: Buffer): Buffer {
    if (this.#usesCr === false || bytes.length === 0) return bytes;
    let text = bytes.toString('latin1');
    if (this.#isAfterCr) text = this.#usesCr ? text.replace(/^\n/, '') : `\r${text}`;
    this.#isAfterCr = text.endsWith('\r');
    this.#usesCr ??= endsLinesWithCr(text);
    if (this.#usesCr) text = text.replace(/\r\n?/g, '\n');
    // Only the next chunk can tell what this CR is, so it is held back until then.
    else if (this.#usesCr === undefined && this.#isAfterCr) text = text.slice(0, -1);
    return Buffer.from(text, 'latin1');
  }
}
