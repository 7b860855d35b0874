import type { FileHandle } from 'node:fs/promises';
import type { Transform } from 'node:stream';
import { builtin } from '../host/builtin.ts';
import { codeOf } from '../host/descriptor.ts';
import type { Compression } from './file-name-pattern.ts';
import { ZIP64_FROM, zipDataStart, zipHeader, zipTrailer } from './zip.ts';

const CHUNK = 256 * 1024;

/** The first `size` bytes of an open file. */
export interface Source {
  readonly handle: FileHandle;
  readonly name: string;
  readonly size: number;
  readonly modified: Date;
  readonly mode: number;
}

async function* chunksOf(handle: FileHandle, start: number, end: number): AsyncGenerator<Buffer> {
  for (let at = start; at < end;) {
    const buffer = Buffer.allocUnsafe(Math.min(CHUNK, end - at));
    const { bytesRead } = await handle.read(buffer, 0, buffer.length, at);
    if (bytesRead === 0) return;
    at += bytesRead;
    yield buffer.subarray(0, bytesRead);
  }
}

const pipe = (
  from: AsyncIterable<Buffer>,
  through: Transform,
  take: (chunk: Buffer) => Promise<unknown>,
): Promise<void> =>
  builtin('stream/promises').pipeline(from, through, async (chunks: AsyncIterable<Buffer>) => {
    for await (const chunk of chunks) await take(chunk);
  });

async function writeZip(
  source: Source,
  out: FileHandle,
  level: number | undefined,
  wide: boolean,
): Promise<void> {
  const zlib = builtin('zlib');
  const { name, modified, mode } = source;
  const entry = { name, modified, mode, wide, size: 0, compressedSize: 0, crc: 0 };
  async function* measured(): AsyncGenerator<Buffer> {
    for await (const chunk of chunksOf(source.handle, 0, source.size)) {
      entry.size += chunk.length;
      entry.crc = zlib.crc32(chunk, entry.crc);
      yield chunk;
    }
  }
  await out.writeFile(zipHeader(entry));
  await pipe(measured(), zlib.createDeflateRaw({ level, chunkSize: CHUNK }), (chunk) => {
    entry.compressedSize += chunk.length;
    return out.writeFile(chunk);
  });
  await out.writeFile(zipTrailer(entry));
  const header = zipHeader(entry);
  await out.write(header, 0, header.length, 0);
}

/** Compresses into an open file, on the thread pool and in constant memory, and syncs it to the disk. */
export async function compress(
  source: Source,
  out: FileHandle,
  compression: Compression,
  { level, wide = source.size >= ZIP64_FROM }: { level?: number; wide?: boolean } = {},
): Promise<void> {
  if (compression === '.zip') await writeZip(source, out, level, wide);
  else {
    const gzip = builtin('zlib').createGzip({ level, chunkSize: CHUNK });
    await pipe(chunksOf(source.handle, 0, source.size), gzip, (chunk) => out.writeFile(chunk));
  }
  await out.sync();
}

/** Whether an archive, whole or cut short, holds nothing but the start of the source. */
export async function holdsOnly(path: string, compression: Compression, source: Source): Promise<boolean> {
  const zlib = builtin('zlib');
  const archive = await builtin('fs/promises').open(path, 'r');
  const options = { finishFlush: zlib.constants.Z_SYNC_FLUSH, chunkSize: CHUNK };
  let at = 0;
  let same = true;
  try {
    const head = Buffer.alloc(30);
    await archive.read(head, 0, head.length, 0);
    const zip = compression === '.zip';
    const data = chunksOf(archive, zip ? zipDataStart(head) : 0, Infinity);
    await pipe(data, zip ? zlib.createInflateRaw(options) : zlib.createGunzip(options), async (chunk) => {
      const { buffer, bytesRead } = await source.handle.read(Buffer.alloc(chunk.length), 0, chunk.length, at);
      same &&= bytesRead === chunk.length && buffer.equals(chunk);
      at += chunk.length;
    });
    return same;
  } catch (error) {
    if (codeOf(error)?.startsWith('Z_')) return false;
    throw error;
  } finally {
    await archive.close();
  }
}
