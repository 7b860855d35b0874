import type { ByteBuffer } from './byte-buffer.ts';

const DAY_MS = 86_400_000;
/** The start of the year 10000, from which on a year has more digits. */
const END_MS = 253_402_300_800_000;

/** The two ASCII digits of each number below 100, as a little-endian word. */
const PAIRS = Uint16Array.from({ length: 100 }, (_, n) => 0x3030 + Math.floor(n / 10) + ((n % 10) << 8));

/**
 * Writes a time as `toISOString` would, in quotes, about ten times as fast. It returns false, having written
 * nothing, for a time before 1970 or after 9999.
 */
export function writeQuotedIsoDate(out: ByteBuffer, time: number): boolean {
  if (!(time >= 0 && time < END_MS)) return false;
  const days = Math.floor(time / DAY_MS) | 0;
  const ms = (time - days * DAY_MS) | 0;
  // The calendar repeats every 400 years. Its years start in March here, which puts the leap day last.
  const era = ((days + 719_468) / 146_097) | 0;
  const dayOfEra = days + 719_468 - era * 146_097;
  const leapDays = ((dayOfEra / 1460) | 0) - ((dayOfEra / 36_524) | 0) + ((dayOfEra / 146_096) | 0);
  const yearOfEra = ((dayOfEra - leapDays) / 365) | 0;
  const dayOfYear = dayOfEra - (365 * yearOfEra + (yearOfEra >> 2) - ((yearOfEra / 100) | 0));
  const fromMarch = ((5 * dayOfYear + 2) / 153) | 0;
  const year = era * 400 + yearOfEra + (fromMarch < 10 ? 0 : 1);
  const seconds = (ms / 1000) | 0;
  out.reserve(26);
  const { bytes, view, length: at } = out;
  bytes[at] = bytes[at + 25] = 0x22;
  view.setUint16(at + 1, PAIRS[(year / 100) | 0]!, true);
  view.setUint16(at + 3, PAIRS[year % 100]!, true);
  bytes[at + 5] = bytes[at + 8] = 0x2d;
  view.setUint16(at + 6, PAIRS[fromMarch < 10 ? fromMarch + 3 : fromMarch - 9]!, true);
  view.setUint16(at + 9, PAIRS[dayOfYear - (((153 * fromMarch + 2) / 5) | 0) + 1]!, true);
  bytes[at + 11] = 0x54;
  view.setUint16(at + 12, PAIRS[(seconds / 3600) | 0]!, true);
  bytes[at + 14] = bytes[at + 17] = 0x3a;
  view.setUint16(at + 15, PAIRS[((seconds / 60) | 0) % 60]!, true);
  view.setUint16(at + 18, PAIRS[seconds % 60]!, true);
  bytes[at + 20] = 0x2e;
  bytes[at + 21] = 0x30 + (((ms % 1000) / 100) | 0);
  view.setUint16(at + 22, PAIRS[ms % 100]!, true);
  bytes[at + 24] = 0x5a;
  out.length = at + 26;
  return true;
}
