import { suggest } from '../text/suggest.ts';

/** A time zone. */
export interface Zone {
  /** The IANA name or fixed offset that it was made from; nothing for the process's own zone. */
  readonly id: string | undefined;
  /** The IANA name, where `id` is one of Java's three-letter ids. */
  readonly ianaName?: string;
  /** How many milliseconds its wall clock is ahead of UTC at an instant. */
  offsetAt(time: number): number;
}

const MINUTE = 60_000;

/** The process's own zone. */
export const localZone: Zone = {
  id: undefined,
  offsetAt: (time) => 0 - Math.round(new Date(time).getTimezoneOffset() * MINUTE),
};

export const utcZone: Zone = { id: 'UTC', offsetAt: () => 0 };

/** Java's three-letter ids, which not every runtime knows. */
const SHORT_IDS =
  'ACT Australia/Darwin AET Australia/Sydney AGT America/Argentina/Buenos_Aires ART Africa/Cairo AST America/Anchorage BET America/Sao_Paulo BST Asia/Dhaka CAT Africa/Harare CNT America/St_Johns CST America/Chicago CTT Asia/Shanghai EAT Africa/Addis_Ababa ECT Europe/Paris EST America/Panama HST Pacific/Honolulu IET America/Indiana/Indianapolis IST Asia/Kolkata JST Asia/Tokyo MIT Pacific/Apia MST America/Phoenix NET Asia/Yerevan NST Pacific/Auckland PLT Asia/Karachi PNT America/Phoenix PRT America/Puerto_Rico PST America/Los_Angeles SST Pacific/Guadalcanal VST Asia/Ho_Chi_Minh';

/** An offset as `+hhmm`, with a separator before the minutes. */
export function offsetText(offset: number, separator: string): string {
  const minutes = Math.abs(Math.trunc(offset / MINUTE));
  const two = (value: number): string => String(value).padStart(2, '0');
  return `${offset < 0 ? '-' : '+'}${two(Math.floor(minutes / 60))}${separator}${two(minutes % 60)}`;
}

/** The milliseconds of a fixed offset such as `Z`, `+05:45` or `GMT-3`. */
export function parseOffset(text: string): number | undefined {
  const match = /^(?:UTC|GMT|UT|Z)?(?:([+-])(\d\d?)(?::?(\d\d))?(?::(\d\d))?)?$/.exec(text);
  if (!match || text === '') return undefined;
  const [, sign, hours = 0, minutes = 0, seconds = 0] = match;
  if (Number(hours) > 23 || Number(minutes) > 59) return undefined;
  const size = ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000;
  return sign === '-' ? 0 - size : size;
}

/** Zones change their offset on whole minutes, so `Intl` is asked once a minute at most. */
function namedZone(id: string): Zone {
  const shortIds = SHORT_IDS.split(' ');
  const ianaName = id.length === 3 && shortIds.includes(id) ? shortIds[shortIds.indexOf(id) + 1] : undefined;
  const format = new Intl.DateTimeFormat('en-US', { timeZone: ianaName ?? id, timeZoneName: 'longOffset' });
  let minute = NaN;
  let offset = 0;
  return {
    id,
    ianaName,
    offsetAt(time) {
      if (Math.floor(time / MINUTE) !== minute) {
        minute = Math.floor(time / MINUTE);
        offset = parseOffset(format.format(time).split(' ').at(-1) ?? '') ?? 0;
      }
      return offset;
    },
  };
}

/** The zone with an IANA name or an offset such as `GMT+02:00`; nothing if it is unknown. */
export function findZone(id: string): Zone | undefined {
  const offset = parseOffset(id);
  if (offset !== undefined) return { id, offsetAt: () => offset };
  try {
    return namedZone(id);
  } catch {
    return undefined;
  }
}

/** What to say about a zone that `findZone` does not know. */
export function unknownZone(id: string): string {
  const start = id.slice(0, 2).toLowerCase();
  const alike = Intl.supportedValuesOf('timeZone').filter((name) => name.toLowerCase().startsWith(start));
  return `unknown time zone "${id}"${suggest(id, ['UTC', ...alike])}`;
}
