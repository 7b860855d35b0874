import zlib from 'node:zlib';

/** Input is inflated in slices of this size, which bounds the memory that an archive of any ratio takes. */
const SLICE = 16 << 10;
const ZIP_HEADER = 30;
const ZIP_SIGNATURE = 'PK\x03\x04';
/** The flag of a zip entry whose checksum stands after its data. */
const ZIP_DESCRIPTOR = 8;
const ZIP_ENCRYPTED = 1;
const ZIP_DEFLATE = 8;

/** Compressions that are not read, by their first bytes, with the program that does read each. */
const FOREIGN = [
  [/^\x28\xb5\x2f\xfd/, 'zstd'],
  [/^\xfd7zX/, 'xz'],
  [/^BZh[1-9]/, 'bzip2'],
] as const;

/** How a file is compressed, by its first bytes. Throws if it is in a way that is not read. */
export function packingOf(start: Buffer): 'gzip' | 'zip' | undefined {
  const magic = start.toString('latin1', 0, 4);
  const foreign = FOREIGN.find(([pattern]) => pattern.test(magic))?.[1];
  if (foreign) throw new Error(`this is compressed with ${foreign}; pipe it in, with: ${foreign} -dc FILE`);
  return magic.startsWith('\x1f\x8b') ? 'gzip' : magic === ZIP_SIGNATURE ? 'zip' : undefined;
}

function readZipHeader(start: Buffer): {
  dataStart: number;
  stored: number | undefined;
  crc: number | undefined;
} {
  if (start.length < ZIP_HEADER) throw new Error('unexpected end of file');
  const [flags, method] = [start.readUInt16LE(6), start.readUInt16LE(8)];
  const isDescribed = (flags & ZIP_DESCRIPTOR) === 0;
  if (flags & ZIP_ENCRYPTED || (method !== ZIP_DEFLATE && !(method === 0 && isDescribed)))
    throw new Error('this zip archive is encrypted or not deflated; pipe it in, with: unzip -p FILE');
  return {
    dataStart: ZIP_HEADER + start.readUInt16LE(26) + start.readUInt16LE(28),
    stored: method === 0 ? start.readUInt32LE(18) : undefined,
    crc: isDescribed ? start.readUInt32LE(14) : undefined,
  };
}

/** As much of a file's content as its first bytes give. */
export function unpackStart(start: Buffer): Buffer {
  const packing = packingOf(start);
  const options = { finishFlush: zlib.constants.Z_SYNC_FLUSH };
  if (packing !== 'zip') return packing ? zlib.gunzipSync(start, options) : start;
  const { dataStart, stored } = readZipHeader(start);
  const data = start.subarray(dataStart);
  return stored === undefined ? zlib.inflateRawSync(data, options) : data.subarray(0, stored);
}

/** Chunks from which a reader can take as many bytes as it needs, and put back what it did not use. */
class Input {
  readonly #chunks: AsyncIterator<Buffer>;
  #held: Buffer = Buffer.alloc(0);

  constructor(chunks: AsyncIterable<Buffer>) {
    this.#chunks = chunks[Symbol.asyncIterator]();
  }

  /** The next bytes, left in place: at least so many, unless the input ends or `isEnough` says so. */
  async peek(count: number, isEnough?: (bytes: Buffer) => boolean): Promise<Buffer> {
    while (this.#held.length < count && !isEnough?.(this.#held)) {
      const next = await this.#chunks.next();
      if (next.done) break;
      this.#held = this.#held.length === 0 ? next.value : Buffer.concat([this.#held, next.value]);
    }
    return this.#held;
  }

  skip(count: number): void {
    this.#held = this.#held.subarray(count);
  }

  async *take(count: number): AsyncGenerator<Buffer> {
    for (let left = count, bytes; left > 0 && (bytes = await this.peek(1)).length > 0; left -= bytes.length) {
      this.skip(left);
      yield bytes.subarray(0, left);
    }
  }
}

/** Inflates up to the end of the compressed data. What comes before a damaged place is given before the error. */
async function* inflate(input: Input, stream: zlib.Gunzip | zlib.InflateRaw): AsyncGenerator<Buffer> {
  const output: Buffer[] = [];
  let wake = (): void => {};
  let failure: Error | undefined;
  stream.on('data', (chunk: Buffer) => output.push(chunk));
  stream.on('error', (error) => (failure = error)).on('close', () => wake());
  try {
    for (let isOver = false; !isOver && !stream.destroyed;) {
      const slice = (await input.peek(1)).subarray(0, SLICE);
      const before = stream.bytesWritten;
      await new Promise<void>((resolve) => {
        wake = resolve;
        if (slice.length === 0) stream.end();
        else stream.write(slice, () => setImmediate(resolve));
      });
      input.skip(stream.bytesWritten - before);
      isOver = stream.bytesWritten - before < slice.length;
      yield* output.splice(0);
    }
    if (failure) throw failure;
  } finally {
    stream.destroy();
  }
}

async function* unzip(input: Input): AsyncGenerator<Buffer> {
  const { dataStart, stored, crc } = readZipHeader(await input.peek(ZIP_HEADER));
  await input.peek(dataStart);
  input.skip(dataStart);
  const data =
    stored === undefined
      ? inflate(input, zlib.createInflateRaw({ chunkSize: 4 * SLICE }))
      : input.take(stored);
  let sum = 0;
  for await (const chunk of data) {
    sum = zlib.crc32(chunk, sum);
    yield chunk;
  }
  if (crc !== undefined && crc !== sum) throw new Error('the checksum is wrong, so the archive is damaged');
  if ((await input.peek(ZIP_HEADER)).subarray(0, ZIP_HEADER).includes(ZIP_SIGNATURE, 0, 'latin1'))
    throw new Error(
      'this zip archive holds several files, and only the first was read; unzip it into a folder',
    );
}

/** The content of a file or a pipe, unpacked if it starts as gzip or zip does. */
export async function* unpack(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const input = new Input(chunks);
  const packing = packingOf(await input.peek(4, (bytes) => bytes.includes('\n')));
  if (packing === 'zip') yield* unzip(input);
  else yield* packing ? inflate(input, zlib.createGunzip({ chunkSize: 4 * SLICE })) : input.take(Infinity);
}
