import { parseOffset, type Zone } from '@logback-ts/classic/internal';
import { instantOf } from './dates.ts';

const ISO_DATE =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)? ?(Z|UTC|[+-]\d\d(?::?\d\d)?)?)?$/;

/** The instant of an ISO 8601 date, which may have a space for its `T`. `zone` is for one with no offset. */
export function readIsoDate(text: string, zone: Zone): number | undefined {
  // Nearly every time in a log has this one form, which the runtime reads fastest.
  if (text.length === 24 && text[23] === 'Z' && text[10] === 'T') {
    const time = Date.parse(text);
    if (!Number.isNaN(time)) return time;
  }
  const match = ISO_DATE.exec(text);
  if (!match) return undefined;
  const [year, month, day, hour, minute, second] = match.slice(1, 7).map((digits) => Number(digits ?? 0));
  const milli = Number((match[7] ?? '').padEnd(3, '0').slice(0, 3));
  const offset = match[8] === undefined ? undefined : parseOffset(match[8]);
  return instantOf({ year, month, day, hour, minute, second, milli, offset }, zone);
}

/** The instant of a count of seconds, milliseconds, microseconds or nanoseconds since 1970, told by its size. */
export function readEpoch(count: number): number | undefined {
  if (!(count >= 1e8 && count < 1e20)) return undefined;
  if (count < 1e11) return Math.round(count * 1000);
  return Math.floor(count < 1e14 ? count : count < 1e17 ? count / 1e3 : count / 1e6);
}

/** The instant of a value that a log or a user gives as a time. */
export function readInstant(value: unknown, zone: Zone): number | undefined {
  if (typeof value === 'number') return readEpoch(value);
  if (typeof value !== 'string') return undefined;
  return readIsoDate(value, zone) ?? (/^\d+(\.\d+)?$/.test(value) ? readEpoch(Number(value)) : undefined);
}
