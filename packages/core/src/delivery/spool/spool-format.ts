// A spool file is the line `logback-ts spool 1`, and then for each record the line `SEVERITY EVENTS LENGTH`,
// LENGTH bytes and a line break. Every later release must read this version.
import { bytesOf, joinBytes, textIn } from '../packing.ts';

/** One entry as it is stored. */
export interface StoredRecord {
  readonly severity: number;
  readonly events: number;
  readonly bytes: Uint8Array;
}

const VERSION = 1;
export const SPOOL_HEADER = `logback-ts spool ${VERSION}\n`;
const LINE_BREAK = 0x0a;

export function encodeRecord({ severity, events, bytes }: StoredRecord): Uint8Array {
  const head = `${Math.max(0, severity | 0)} ${events} ${bytes.length}\n`;
  return joinBytes([bytesOf(head), bytes, Uint8Array.of(LINE_BREAK)]);
}

/** The whole records of a file, which a crash may have cut or torn; nothing if a later release wrote it. */
export function decodeRecords(file: Uint8Array): StoredRecord[] | undefined {
  const version = /^logback-ts spool (\d+)\n/.exec(textIn(file.subarray(0, 32)))?.[1];
  if (version !== undefined && Number(version) !== VERSION) return undefined;
  const records: StoredRecord[] = [];
  for (let at = 0, end: number; (end = file.indexOf(LINE_BREAK, at)) >= 0; at = end + 1) {
    const head = end - at < 40 ? /^(\d+) (\d+) (\d+)$/.exec(textIn(file.subarray(at, end))) : null;
    const last = end + 1 + Number(head?.[3]);
    // After damage, reading goes on at the next line that starts a whole record.
    if (!head || file[last] !== LINE_BREAK) continue;
    records.push({ severity: Number(head[1]), events: Number(head[2]), bytes: file.subarray(end + 1, last) });
    end = last;
  }
  return records;
}
