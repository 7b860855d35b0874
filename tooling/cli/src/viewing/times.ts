import { compileDate, parseDuration, type Zone } from '@logback-ts/classic/internal';
import { readInstant, readIsoDate } from '../reading/instants.ts';

const DAY = 86_400_000;

export const TIME_EXAMPLES = '15m, 2h, 14:30, yesterday, 2026-03-14 or "2026-03-14 09:26:53"';

/** The instant that a user means: a date, a time of day, or a time ago. A time of day is the last one that has come. */
export function readTime(given: string, zone: Zone, now: number = Date.now()): number | undefined {
  const text = given.trim();
  const dayOf = compileDate('yyyy-MM-dd', { zone }).format;
  if (text === 'now') return now;
  const [, day, clock] = /^(today|yesterday)? ?(\d\d?:\d\d.*)?$/.exec(text) ?? [];
  if (day ?? clock) {
    const on = (time: number): number | undefined => readIsoDate(`${dayOf(time)} ${clock ?? '00:00'}`, zone);
    const today = on(now);
    return day === 'yesterday' || (!day && today !== undefined && today > now) ? on(now - DAY) : today;
  }
  const pieces = /^-?((?:[\d.]+ ?[a-z]+? ?)+?)(?:ago)?$/i.exec(text)?.[1]?.match(/[\d.]+ ?[a-z]+/gi);
  const ago = pieces?.reduce((sum, piece) => sum + (parseDuration(piece) ?? NaN), 0);
  if (ago !== undefined) return Number.isNaN(ago) ? undefined : now - ago;
  return readInstant(text, zone);
}
