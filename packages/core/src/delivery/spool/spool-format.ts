// The content of a spool file. Every later release must read both formats.
//
// Format 2: the line `logback-ts spool 2`, for a sifted appender a line of JSON with its value, and the records. A record
// is the byte 0x1E, the line `SEVERITY EVENTS LENGTH CRC`, LENGTH bytes and a line break. CRC is the CRC-32, in hex, of
// `SEVERITY EVENTS` and the bytes. A reader looks for each 0x1E, so damage costs only the records that it touches.
//
// Format 1: the line `logback-ts spool 1`, and for each record the line `SEVERITY EVENTS LENGTH`, the bytes and a line break.
import type { SiftedValue } from '../../appender/sifted-value.ts';
import { bytesOf, joinBytes, textIn } from '../../bytes/byte-arrays.ts';
import { builtin } from '../../host/builtin.ts';

/** One entry as it is stored. */
export interface StoredRecord {
  readonly severity: number;
  readonly events: number;
  readonly bytes: Uint8Array;
}

const LINE_BREAK = 0x0a;
const RECORD_START = 0x1e;
const MAX_RECORD_LINE = 48;

export const encodeHeader = (sifted: SiftedValue | undefined): Uint8Array =>
  bytesOf(`logback-ts spool 2\n${sifted ? `${JSON.stringify(sifted)}\n` : ''}`);

/** The value that the start of a file names; nothing if it names none, or is damaged. */
export function siftedValueIn(start: Uint8Array): SiftedValue | undefined {
  try {
    const { sifter, values } = JSON.parse(textIn(start).split('\n', 2)[1]!) as SiftedValue;
    return values.every((value) => typeof value === 'string') ? { sifter, values } : undefined;
  } catch {
    return undefined;
  }
}

function checksumOf({ severity, events, bytes }: StoredRecord): string {
  const { crc32 } = builtin('zlib');
  const start = crc32(`${severity} ${events}`);
  return (bytes.length > 0 ? crc32(bytes, start) : start).toString(16);
}

export function encodeRecord({ severity: given, events, bytes }: StoredRecord): Uint8Array {
  const severity = Math.max(0, given | 0);
  const line = `\x1e${severity} ${events} ${bytes.length} ${checksumOf({ severity, events, bytes })}\n`;
  return joinBytes([bytesOf(line), bytes, Uint8Array.of(LINE_BREAK)]);
}

/** The undamaged records of a file; nothing if a later release wrote it. `assumed` serves if the first line is damaged. */
export function decodeRecords(file: Uint8Array, assumed: number): StoredRecord[] | undefined {
  const version = Number(/^logback-ts spool ([1-9]\d*)\n/.exec(textIn(file.subarray(0, 32)))?.[1] ?? assumed);
  if (version > 2) return undefined;
  const decode = (as: number): StoredRecord[] => (as === 1 ? decodeFormat1(file) : decodeFormat2(file));
  const records = decode(version);
  // The damage may be in the digit itself.
  return records.length === 0 && version !== assumed ? decode(assumed) : records;
}

function decodeFormat2(file: Uint8Array): StoredRecord[] {
  const records: StoredRecord[] = [];
  for (let at = 0; (at = file.indexOf(RECORD_START, at) + 1) > 0;) {
    const line = /^(\d+) (\d+) (\d+) ([\da-f]+)\n/.exec(textIn(file.subarray(at, at + MAX_RECORD_LINE)));
    if (!line) continue;
    const start = at + line[0].length;
    const bytes = file.subarray(start, start + Number(line[3]));
    const record = { severity: Number(line[1]), events: Number(line[2]), bytes };
    if (checksumOf(record) !== line[4]) continue;
    records.push(record);
    at = start + bytes.length;
  }
  return records;
}

function decodeFormat1(file: Uint8Array): StoredRecord[] {
  const records: StoredRecord[] = [];
  for (let at = 0, end: number; (end = file.indexOf(LINE_BREAK, at)) >= 0; at = end + 1) {
    const line =
      end - at < MAX_RECORD_LINE ? /^(\d+) (\d+) (\d+)$/.exec(textIn(file.subarray(at, end))) : null;
    const last = end + 1 + Number(line?.[3]);
    // After damage, reading goes on at the next line that starts a whole record.
    if (!line || (file[last] !== LINE_BREAK && last !== file.length)) continue;
    records.push({ severity: Number(line[1]), events: Number(line[2]), bytes: file.subarray(end + 1, last) });
    end = last;
  }
  return records;
}
