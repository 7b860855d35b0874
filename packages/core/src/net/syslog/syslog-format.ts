import type { ByteBuffer } from '../../bytes/byte-buffer.ts';
import type { LogEvent } from '../../contract/log-event.ts';
import { syslogSeverity } from '../../trace/severity.ts';
import type { DataObject } from '../../value/data.ts';
import { dataToText } from '../../value/render.ts';
import { wholeErrorText } from '../../value/stack-text.ts';

/** The facilities in the order of their numbers. */
// prettier-ignore
export const FACILITIES = [
  'kern', 'user', 'mail', 'daemon', 'auth', 'syslog', 'lpr', 'news', 'uucp', 'cron', 'authpriv', 'ftp', 'ntp', 'audit',
  'alert', 'clock', 'local0', 'local1', 'local2', 'local3', 'local4', 'local5', 'local6', 'local7',
] as const;

const MONTHS = 'JanFebMarAprMayJunJulAugSepOctNovDec';
const CUT_MARK = '...';

/** What is the same in every message of an appender. */
export interface SyslogSender {
  readonly facility: number;
  readonly hostname: string;
  readonly appName: string;
  readonly processId: string;
  readonly tag: boolean;
  readonly byteOrderMark: boolean;
  /** Whether a line break ends a message. */
  readonly byLines: boolean;
  readonly messageId: string;
  /** Absent if the MDC is left out. */
  readonly structuredDataId: string | undefined;
}

/** Six hexadecimal digits of a text's FNV-1a hash. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (((hash >>> 24) ^ hash) & 0xffffff).toString(16).padStart(6, '0');
}

/** The start of a name, and then a hash of `whole`, so that two long names do not become the same. */
const withHash = (name: string, whole: string, length: number): string =>
  `${name.slice(0, length - 7)}_${hashOf(whole)}`;

/** A header field, which holds only printable ASCII. */
export function headerField(text: string, length: number, forbidden = /[^!-~]/g): string {
  const name = text.replace(forbidden, '_') || '-';
  return name.length > length ? withHash(name, text, length) : name;
}

const MAX_DATA_NAME = 32;

/** The name of an element or a parameter of structured data. */
export const dataName = (text: string): string => headerField(text, MAX_DATA_NAME, /[^!-~]|[=\]"]/g);

/** The parameter for a key of the MDC. A key that had to change gets a hash if another key would get the same name. */
function parameterName(key: string, keys: readonly string[]): string {
  const name = dataName(key);
  const collides =
    name === '_omitted' || (name !== key && keys.some((k) => k !== key && dataName(k) === name));
  return collides ? withHash(name, key, MAX_DATA_NAME) : name;
}

/** Writes what could end a frame as rsyslog would show it, such as `#012`. */
export const escapeLineBreaks = (text: string): string =>
  text.replace(/[\0\n\r]/g, (end) => `#${end.charCodeAt(0).toString(8).padStart(3, '0')}`);

const priority = ({ facility }: SyslogSender, { severity }: LogEvent): string =>
  `<${facility * 8 + syslogSeverity(severity)}>`;

/** The MDC as one element of at most `room` bytes. Entries that do not fit are left out, and counted. */
function structuredData(
  { structuredDataId: id, byLines }: SyslogSender,
  mdc: DataObject,
  room: number,
): string {
  const entries = Object.entries(mdc);
  if (id === undefined || entries.length === 0) return '-';
  const keys = Object.keys(mdc);
  let text = '';
  let omitted = 0;
  room -= `[${id} _omitted="99999"]`.length;
  for (const [key, value] of entries) {
    const parameter = ` ${parameterName(key, keys)}="${dataToText(value).replace(/["\\\]]/g, '\\$&')}"`;
    const size = Buffer.byteLength(byLines ? escapeLineBreaks(parameter) : parameter);
    if (size > room) omitted++;
    else {
      text += parameter;
      room -= size;
    }
  }
  return room < 0 ? '-' : `[${id}${text}${omitted > 0 ? ` _omitted="${omitted}"` : ''}]`;
}

/** All of an RFC 5424 message before its text. The structured data leaves the text half of what `limit` allows. */
export function rfc5424Header(sender: SyslogSender, event: LogEvent, limit: number): string {
  const { hostname, appName, processId, messageId, byteOrderMark } = sender;
  const time = new Date(event.timestamp).toISOString();
  const header = `${priority(sender, event)}1 ${time} ${hostname} ${appName} ${processId} ${messageId} `;
  const data = structuredData(sender, event.mdc, (limit - header.length) / 2);
  return `${header}${data} ${byteOrderMark ? '\ufeff' : ''}`;
}

/** All of an RFC 3164 message before its text. The time is local, as that format has no zone. */
export function rfc3164Header(sender: SyslogSender, event: LogEvent): string {
  const date = new Date(event.timestamp);
  const month = MONTHS.slice(date.getMonth() * 3, date.getMonth() * 3 + 3);
  const time = `${month} ${String(date.getDate()).padStart(2)} ${date.toTimeString().slice(0, 8)}`;
  const tag = `${headerField(sender.appName, 32, /[[\]:]/g)}[${sender.processId}]: `;
  return `${priority(sender, event)}${time} ${sender.hostname} ${sender.tag ? tag : ''}`;
}

const pairs = (values: DataObject): string =>
  Object.entries(values)
    .map(([key, value]) => ` ${key}=${JSON.stringify(value)}`)
    .join('');

/** The text of a message when no layout is given. */
export function defaultText(event: LogEvent, withMdc: boolean): string {
  const { origin, message, fields, errorData } = event;
  return `${origin} - ${message}${pairs(withMdc ? { ...event.mdc, ...fields } : fields)}${errorData ? `\n${wholeErrorText(errorData)}` : ''}`;
}

/** Cuts a message that is past the limit between two characters, with a mark. */
export function cutMessage(out: ByteBuffer, limit: number): void {
  if (out.length <= limit) return;
  out.length = limit - CUT_MARK.length;
  while ((out.bytes[out.length]! & 0xc0) === 0x80) out.length--;
  out.writeText(CUT_MARK);
}
