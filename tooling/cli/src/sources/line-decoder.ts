import { isAscii, isUtf8 } from 'node:buffer';
import { TextDecoder } from 'node:util';
import { LineEnds } from './line-ends.ts';

/** A longer line is handed on in pieces, so that a file with no line break cannot fill the memory. */
const MAX_LINE = 16 << 20;
const SAMPLE = 1024;
const NEWLINE = 0x0a;
/** In Latin-1 text: a run of whole UTF-8 characters, or else one byte that is part of none. */
const UTF8_OR_BYTE =
  /((?:[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|\xf4[\x80-\x8f]|[\xf1-\xf3][\x80-\xbf])[\x80-\xbf]{2}){1,256})|[\x80-\xff]/g;
/** A byte order mark, or the hole that a writer leaves in a file which was truncated under it. */
const LEADING_JUNK = /^[\0\ufeff]+/;

/** UTF-16 is told by its byte order mark, or by the zero in every other byte of ASCII text. Throws if it is no text. */
function detectEncoding(start: Buffer): string | undefined {
  const sample = start.toString('latin1', 0, SAMPLE);
  if (/^(?:\xff\xfe(?!\0\0)|(?:[^\0]\0){4})/.test(sample)) return 'utf-16le';
  if (/^(?:\xfe\xff|(?:\0[^\0]){4})/.test(sample)) return 'utf-16be';
  const text = sample.replace(/\0{16,}/g, '');
  const controls = text.match(/[\0-\x06\x0e-\x1a]/g)?.length ?? 0;
  if (controls > 4 && controls > text.length / 20) throw new Error('this is not text in UTF-8 or UTF-16');
  return undefined;
}

/** Cuts bytes into lines of text. Bytes that do not fit the encoding are reported, once. */
export class LineDecoder {
  readonly #encoding: string | undefined;
  readonly #maxLine: number;
  readonly #lineEnds = new LineEnds();
  #warn: ((message: string) => void) | undefined;
  #isStarted = false;
  #transcoder: TextDecoder | undefined;
  #partial: Buffer[] = [];
  #partialSize = 0;

  constructor(encoding: string | undefined, warn?: (message: string) => void, maxLine = MAX_LINE) {
    this.#maxLine = maxLine;
    this.#encoding = encoding;
    this.#warn = warn;
  }

  /** Whether the last line has not ended yet. */
  get isInLine(): boolean {
    return this.#partialSize > 0;
  }

  /** The lines that these bytes complete. */
  push(chunk: Buffer): string[] {
    if (!this.#isStarted) {
      const encoding = this.#encoding ?? detectEncoding(chunk);
      const decoder = encoding === undefined ? undefined : new TextDecoder(encoding);
      if (decoder?.encoding !== 'utf-8') this.#transcoder = decoder;
      this.#isStarted = true;
    }
    const bytes = this.#lineEnds.normalize(
      this.#transcoder ? this.#transcode(this.#transcoder.decode(chunk, { stream: true })) : chunk,
    );
    const end = bytes.lastIndexOf(NEWLINE);
    if (end >= 0) this.#hold(bytes.subarray(0, end));
    const lines = end >= 0 || this.#partialSize > this.#maxLine ? this.#takeLines() : [];
    if (end + 1 < bytes.length) this.#hold(bytes.subarray(end + 1));
    return lines;
  }

  /** The last line, if it has no line break. */
  end(): string[] {
    if (this.#transcoder) this.#hold(this.#transcode(this.#transcoder.decode()));
    return this.isInLine ? this.#takeLines() : [];
  }

  #hold(bytes: Buffer): void {
    this.#partial.push(bytes);
    this.#partialSize += bytes.length;
  }

  #report(message: string): void {
    this.#warn?.(message);
    this.#warn = undefined;
  }

  #transcode(text: string): Buffer {
    if (text.includes('\ufffd'))
      this.#report(`some bytes are not ${this.#transcoder!.encoding}, and show as \ufffd`);
    return Buffer.from(text);
  }

  #takeLines(): string[] {
    const bytes = Buffer.concat(this.#partial);
    this.#partial = [];
    this.#partialSize = 0;
    const text = isAscii(bytes)
      ? bytes.toString('latin1')
      : isUtf8(bytes)
        ? bytes.toString()
        : this.#mend(bytes);
    const lines = text.split('\n');
    if (!text.includes('\r') && !text.includes('\0') && !text.includes('\ufeff')) return lines;
    return lines.map((line) => (line.endsWith('\r') ? line.slice(0, -1) : line).replace(LEADING_JUNK, ''));
  }

  #mend(bytes: Buffer): string {
    this.#report('some bytes are not UTF-8, and were read as Windows-1252; --encoding names another');
    const western = new TextDecoder('windows-1252');
    return bytes.toString('latin1').replace(UTF8_OR_BYTE, (found, whole?: string) => {
      const piece = Buffer.from(found, 'latin1');
      // Without `stream`, some releases of Node decode this as Latin-1.
      return whole ? piece.toString() : western.decode(piece, { stream: true });
    });
  }
}
