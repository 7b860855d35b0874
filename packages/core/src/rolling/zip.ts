/** The one entry of a zip archive. */
export interface ZipEntry {
  readonly name: string;
  readonly modified: Date;
  readonly mode: number;
  readonly size: number;
  readonly compressedSize: number;
  readonly crc: number;
  /** Whether sizes are written in the ZIP64 form. The header's length depends on it, so it is settled first. */
  readonly wide: boolean;
}

/** From this size on, deflated data could pass 4 GB. */
export const ZIP64_FROM = 0xf000_0000;

const ESCAPE = 0xffff_ffff;
const UTF8_NAME = 0x800;
const DEFLATE = 8;
/** unzip reads the name of an entry from MS-DOS in a DOS code page, whatever its flag says. */
const MADE_ON_UNIX = 3 << 8;
const REGULAR_FILE = 0o100000;

type Field = readonly [bytes: 2 | 4 | 8, value: number];

function pack(...fields: readonly Field[]): Buffer {
  return Buffer.concat(
    fields.map(([bytes, value]) => {
      const buffer = Buffer.alloc(8);
      buffer.writeBigUInt64LE(BigInt(value));
      return buffer.subarray(0, bytes);
    }),
  );
}

/** The fields that the local and the central header share, and the name and extra field that follow both. */
function describe({ name, modified: at, size, compressedSize, crc, wide }: ZipEntry): [Buffer, Buffer] {
  const text = Buffer.from(name);
  const extra = wide ? pack([2, 1], [2, 16], [8, size], [8, compressedSize]) : pack();
  const year = Math.min(Math.max(at.getFullYear() - 1980, 0), 127);
  const fields = pack(
    [2, wide ? 45 : 20],
    [2, UTF8_NAME],
    [2, DEFLATE],
    [2, (at.getHours() << 11) | (at.getMinutes() << 5) | (at.getSeconds() >> 1)],
    [2, (year << 9) | ((at.getMonth() + 1) << 5) | at.getDate()],
    [4, crc],
    [4, wide ? ESCAPE : compressedSize],
    [4, wide ? ESCAPE : size],
    [2, text.length],
    [2, extra.length],
  );
  return [fields, Buffer.concat([text, extra])];
}

/** What stands before the deflated data. */
export const zipHeader = (entry: ZipEntry): Buffer =>
  Buffer.concat([pack([4, 0x04034b50]), ...describe(entry)]);

/** What stands after it: the central directory and its end. */
export function zipTrailer(entry: ZipEntry): Buffer {
  const [fields, name] = describe(entry);
  const start = zipHeader(entry).length + entry.compressedSize;
  const directory = Buffer.concat([
    pack([4, 0x02014b50], [2, MADE_ON_UNIX | 45]),
    fields,
    pack([2, 0], [2, 0], [2, 0], [2, 0], [2, REGULAR_FILE | entry.mode], [4, 0]),
    name,
  ]);
  const { length } = directory;
  const wideEnd = Buffer.concat([
    pack([4, 0x06064b50], [8, 44], [2, 45], [2, 45], [8, 0], [8, 1], [8, 1], [8, length], [8, start]),
    pack([4, 0x07064b50], [4, 0], [8, start + length], [4, 1]),
  ]);
  const end = pack(
    [4, 0x06054b50],
    [4, 0],
    [2, 1],
    [2, 1],
    [4, length],
    [4, entry.wide ? ESCAPE : start],
    [2, 0],
  );
  return Buffer.concat(entry.wide ? [directory, wideEnd, end] : [directory, end]);
}

/** Where the first entry's data starts, from the first 30 bytes of an archive. */
export const zipDataStart = (head: Buffer): number => 30 + head.readUInt16LE(26) + head.readUInt16LE(28);
