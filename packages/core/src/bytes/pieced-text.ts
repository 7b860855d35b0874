import type { ByteBuffer } from './byte-buffer.ts';

/** One way to write a text, such as with JSON's escapes. */
export type WriteText = (out: ByteBuffer, text: string) => void;

/** Writes a text as it is. */
export const writePlainText: WriteText = (out, text) => out.writeText(text);

/** A long text that is written again and again. It keeps its bytes for each way of writing it. */
export class ReusedText {
  readonly text: string;
  readonly #writers: WriteText[] = [];
  readonly #bytes: Uint8Array[] = [];
  #isUsed = false;

  constructor(text: string) {
    this.text = text;
  }

  /** `write` must be one of a few fixed functions. */
  write(out: ByteBuffer, write: WriteText): void {
    const writers = this.#writers;
    for (let i = 0; i < writers.length; i++) if (writers[i] === write) return out.writeBytes(this.#bytes[i]!);
    const start = out.length;
    write(out, this.text);
    // A text that never comes again is not worth a copy.
    if (this.#isUsed) {
      writers.push(write);
      this.#bytes.push(new Uint8Array(out.bytes.subarray(start, out.length)));
    }
    this.#isUsed = true;
  }
}

/** A text that is written piece by piece, so that it is never joined and its reused pieces are not encoded again. */
export class PiecedText {
  length = 0;
  readonly #pieces: (string | ReusedText)[] = [];

  /** A piece must not end inside a surrogate pair or a CRLF. */
  add(piece: string | ReusedText): this {
    this.#pieces.push(piece);
    this.length += typeof piece === 'string' ? piece.length : piece.text.length;
    return this;
  }

  write(out: ByteBuffer, write: WriteText): void {
    const pieces = this.#pieces;
    for (let i = 0; i < pieces.length; i++) {
      const piece = pieces[i]!;
      if (typeof piece === 'string') write(out, piece);
      else piece.write(out, write);
    }
  }

  toString(): string {
    let text = '';
    for (const piece of this.#pieces) text += typeof piece === 'string' ? piece : piece.text;
    return text;
  }
}
