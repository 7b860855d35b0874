import type { Dated } from './archive-order.ts';
import { LogParser, type LogRules, type Reporter } from './log-parser.ts';
import type { Batches } from './source.ts';
import { unpack } from './unpack.ts';
import { readAt, readStart, type WatchedFile } from './watched-file.ts';

/** So many first bytes tell one log from another. */
const HEAD = 1024;
/** So many bytes before the offset show that a file has not been truncated and written again. */
const TAIL = 256;
const CHUNK = 64 << 10;
/** How much of a file is parsed to find its first instant: a little, and more if that holds none. */
const PROBES = [4 << 10, 64 << 10];

/** The first bytes of a file's content. */
export interface Head {
  readonly bytes: Buffer;
  readonly isPacked: boolean;
}

export function readHead(fd: number): Head {
  const { content, isPacked } = readStart(fd, 4 * HEAD);
  // A copy, so that the rest of the content is not kept.
  return { bytes: Buffer.from(content.subarray(0, HEAD)), isPacked };
}

export const startsWith = (bytes: Buffer, start: Buffer): boolean =>
  bytes.subarray(0, start.length).equals(start);

/** The instants of the first entries of an open file, and whether any of them is in a known format. */
export function probe(fd: number, rules: LogRules): Pick<Dated, 'first' | 'later'> & { isKnown: boolean } {
  let isKnown = false;
  for (const length of PROBES) {
    const { content, isPacked } = readStart(fd, length);
    const parser = new LogParser('', 0, false, { ...rules, isUnwanted: undefined });
    const entries = [
      ...parser.push(content.subarray(0, isPacked && length === PROBES[0] ? length : 16 * length)),
      ...parser.end(),
    ];
    const times = entries.flatMap(({ time }) => (typeof time === 'number' ? time : []));
    isKnown = entries.some(({ kind }) => kind !== 'unparsed');
    if (isKnown || content.length < length) return { first: times[0], later: times.at(-1), isKnown };
  }
  return { first: undefined, later: undefined, isKnown };
}

/**
 * The content of one log file, and how much of it has been read. It outlives the file: rolling renames the file,
 * copies it or compresses it, and the content is then known again by its first bytes.
 */
export class TrackedLog {
  /** The file that holds it now, if any does. */
  file: WatchedFile | undefined;
  head: Head;
  /** The path under which it was first seen. */
  readonly origin: string;
  readonly dates: Pick<Dated, 'first' | 'later'>;
  /** Whether nothing more is to be read of it, in whatever file it turns up. */
  isFinished = false;
  /** Whether entries may be held back, which `settle` gives. */
  isUnsettled = false;
  /** How many bytes of the content have been read. */
  offset = 0;
  /** The size that the archive had when it was last unpacked. */
  #unpackedSize = -1;
  #tail: Buffer = Buffer.alloc(0);
  #parser: LogParser | undefined;

  constructor(file: WatchedFile, head: Head, dates: TrackedLog['dates']) {
    this.file = file;
    this.head = head;
    this.origin = file.path;
    this.dates = dates;
  }

  /** Whether its file has bytes that have not been read. */
  get isBehind(): boolean {
    const { file } = this;
    if (!file || this.isFinished) return false;
    return this.head.isPacked ? file.size !== this.#unpackedSize : file.size > this.offset;
  }

  /** The last instant that was read, if reading has begun. */
  get order(): number | undefined {
    return this.#parser?.order;
  }

  /** Whether an open file holds this content, perhaps with more after it. */
  isIn(fd: number, head: Head = readHead(fd)): boolean {
    if (!startsWith(head.bytes, this.head.bytes)) return false;
    const tail = this.#tail;
    return head.isPacked || readAt(fd, this.offset - tail.length, tail.length).equals(tail);
  }

  /** Reads on from the offset, up to the size that the file had when it was listed. */
  async *read(fd: number, start: number, reporter: Reporter): Batches {
    const { path, size, listed } = this.file!;
    const parser = (this.#parser ??= new LogParser(
      path,
      start,
      this.dates.first !== undefined,
      listed.rules,
      reporter,
    ));
    parser.name = path;
    this.isUnsettled = true;
    const chunks = this.head.isPacked
      ? this.#unpacked(fd, size, reporter)
      : this.#appended(fd, size, reporter);
    for await (const chunk of chunks) {
      this.offset += chunk.length;
      this.#tail = Buffer.concat([this.#tail, chunk.subarray(-TAIL)]).subarray(-TAIL);
      yield parser.push(chunk);
    }
  }

  /** The entries that are held back in case they go on. Unless the log has ended, a half-written line stays held. */
  settle(hasEnded: boolean): ReturnType<LogParser['end']> {
    const entries = (hasEnded ? this.#parser?.end() : this.#parser?.flush()) ?? [];
    this.isUnsettled = !hasEnded;
    if (hasEnded && this.head.isPacked) this.#parser = undefined;
    return entries;
  }

  *#appended(fd: number, size: number, reporter: Reporter): Generator<Buffer> {
    while (this.offset < size) {
      const tail = this.#tail;
      const bytes = readAt(fd, this.offset - tail.length, tail.length + Math.min(CHUNK, size - this.offset));
      if (bytes.length <= tail.length || !startsWith(bytes, tail)) return;
      reporter.advance(bytes.length - tail.length);
      yield bytes.subarray(tail.length);
    }
  }

  async *#unpacked(fd: number, size: number, reporter: Reporter): AsyncGenerator<Buffer> {
    async function* packed(): AsyncGenerator<Buffer> {
      for (let at = 0; at < size; at += CHUNK) {
        const chunk = readAt(fd, at, Math.min(CHUNK, size - at));
        reporter.advance(chunk.length);
        yield chunk;
      }
    }
    this.#unpackedSize = size;
    let seen = this.offset;
    for await (const chunk of unpack(packed())) {
      if (chunk.length > seen) yield chunk.subarray(seen);
      seen = Math.max(0, seen - chunk.length);
    }
  }
}
