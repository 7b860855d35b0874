/** Cuts a stream of bytes into lines, and never holds much more than the longest that is allowed. */
export class LineSplitter {
  readonly #limit: number;
  readonly #take: (line: string | undefined) => void;
  #held: Buffer = Buffer.alloc(0);
  #length = 0;
  #skipping = false;

  /** `take` gets each line, or nothing for one that is past the limit. */
  constructor(limit: number, take: (line: string | undefined) => void) {
    this.#limit = limit;
    this.#take = take;
  }

  /** How many bytes the open line has so far. */
  get length(): number {
    return this.#length;
  }

  /** Forgets the open line, and ignores the rest of it. */
  skip(): void {
    this.#skipping = true;
    this.#length = 0;
    this.#held = Buffer.alloc(0);
  }

  push(chunk: Buffer): void {
    let start = 0;
    for (let end; (end = chunk.indexOf(0x0a, start)) >= 0; start = end + 1) {
      this.#hold(chunk.subarray(start, end));
      this.end();
    }
    this.#hold(chunk.subarray(start));
  }

  /** Ends the line that is open. */
  end(): void {
    const line = this.#held.toString('utf8', 0, this.#length);
    if (this.#held.length > 65_536) this.#held = Buffer.alloc(0);
    this.#length = 0;
    this.#skipping = false;
    if (line.trim() !== '') this.#take(line);
  }

  #hold(bytes: Buffer): void {
    if (this.#skipping) return;
    const length = this.#length + bytes.length;
    if (length > this.#limit) {
      this.skip();
      return this.#take(undefined);
    }
    if (length > this.#held.length)
      this.#held = Buffer.concat([this.#held], Math.min(2 * length, this.#limit));
    bytes.copy(this.#held, this.#length);
    this.#length = length;
  }
}
