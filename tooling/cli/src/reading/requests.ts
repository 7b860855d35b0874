import type { Zone } from '@logback-ts/classic/internal';
import { instantOf } from './dates.ts';
import { Entry, type Fields } from './entry.ts';

/** The logger under which requests are shown, so that `--logger` can choose them. */
const LOGGER = 'access';

/** The fields that a request's message is made of. */
export const REQUEST_KEYS = ['method', 'url', 'status'] as const;

export const requestMessage = (fields: Fields): string =>
  REQUEST_KEYS.flatMap((key) => fields[key] ?? []).join(' ');

/** Gives a request its message, and a level by its status as the ECS encoder does. */
export function asRequest(entry: Entry): Entry {
  const { status, aborted } = entry.fields;
  entry.isRequest = true;
  entry.logger = LOGGER;
  entry.message = requestMessage(entry.fields);
  entry.level = Number(status) >= 500 ? 'ERROR' : Number(status) >= 400 || aborted ? 'WARN' : 'INFO';
  return entry;
}

const NAMED_ESCAPES: Readonly<Record<string, string>> = { b: '\b', t: '\t', n: '\n', v: '\v', r: '\r' };

/** Undoes the escapes of an access log. Bytes that are not UTF-8 stay escaped. */
function unescape(text: string): string {
  return text.replace(/(?:\\x[\da-fA-F]{2})+|\\(["\\btnvr])/g, (found, letter?: string) => {
    if (letter) return NAMED_ESCAPES[letter] ?? letter;
    const decoded = Buffer.from(found.replaceAll('\\x', ''), 'hex').toString();
    return decoded.includes('\ufffd') ? found : decoded;
  });
}

const NUMBERS = ['status', 'bytes', 'durationMs', 'localPort', 'elapsedSeconds'];

/** Stores one field of an access line, in which `-` stands for none. */
export function addRequestField(fields: Fields, key: string, text: string | undefined): void {
  if (text === undefined || text === '-' || text === '') return;
  const value = text.includes('\\') ? unescape(text) : text;
  const line = key === 'request' ? /^(\S+) (.*) (HTTP\/\S+)$/s.exec(value) : null;
  if (line) [, fields.method, fields.url, fields.protocol] = line as unknown as [0, string, string, string];
  else fields[key === 'request' ? 'url' : key] = NUMBERS.includes(key) && /^\d+$/.test(text) ? +text : value;
}

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const QUOTED = '"([^"\\\\]*(?:\\\\.[^"\\\\]*)*)"';
const COMMON_LINE = new RegExp(
  '^(\\S+) \\S+ (\\S+) \\[(\\d\\d)/(\\w{3})/(\\d{4}):(\\d\\d):(\\d\\d):(\\d\\d) ([+-])(\\d\\d)(\\d\\d)\\] ' +
    `${QUOTED} (\\d{3}|-) (\\d+|-)(?: ${QUOTED} ${QUOTED})?(?: (.*))?$`,
);

/** Reads a line in the common or the combined log format. What follows those is kept as `extra`. */
export function readCommonLine(line: string, zone: Zone): Entry | undefined {
  const match = COMMON_LINE.exec(line);
  if (!match) return undefined;
  const [, address, user, day, month, year, hour, minute, second, sign, hours, minutes, ...rest] = match;
  const entry = new Entry('text', line);
  const moment = {
    year: Number(year),
    month: MONTHS.indexOf(month!) + 1,
    day: Number(day),
    hour: Number(hour),
    minute: Number(minute),
    second: Number(second),
    offset: (sign === '-' ? -60_000 : 60_000) * (Number(hours) * 60 + Number(minutes)),
  };
  entry.time = instantOf(moment, zone) ?? `${day}/${month}/${year}:${hour}:${minute}:${second}`;
  const [request, status, bytes, referer, userAgent, extra] = rest;
  const texts = { request, status, bytes, remoteAddress: address, user, referer, userAgent, extra };
  for (const [key, text] of Object.entries(texts)) addRequestField(entry.fields, key, text);
  return asRequest(entry);
}
