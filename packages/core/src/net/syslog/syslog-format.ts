import type { ByteBuffer } from '../../bytes/byte-buffer.ts';
import type { LogEvent } from '../../contract/log-event.ts';
import type { DataObject } from '../../value/data.ts';
import { dataToText } from '../../value/render.ts';
import { stackOf } from '../../value/stack-text.ts';

/** The facilities in the order of their numbers. */
// prettier-ignore
export const FACILITIES = [
  'kern', 'user', 'mail', 'daemon', 'auth', 'syslog', 'lpr', 'news', 'uucp', 'cron', 'authpriv', 'ftp', 'ntp', 'audit',
  'alert', 'clock', 'local0', 'local1', 'local2', 'local3', 'local4', 'local5', 'local6', 'local7',
] as const;

/** Syslog's severity for each range of ours: debug twice, informational, warning, error, critical. */
const SEVERITIES = [7, 7, 6, 4, 3, 2];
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

/** A header field, which holds only printable ASCII. */
export const headerField = (text: string, length: number): string =>
  text.replace(/[^!-~]/g, '_').slice(0, length) || '-';

/** The name of an element or a parameter of structured data. */
export const dataName = (text: string): string => headerField(text.replace(/[=\]"]/g, '_'), 32);

/** Writes what could end a frame as rsyslog would show it, such as `#012`. */
export const escapeLineBreaks = (text: string): string =>
  text.replace(/[\0\n\r]/g, (end) => `#${end.charCodeAt(0).toString(8).padStart(3, '0')}`);

const priority = ({ facility }: SyslogSender, { severity }: LogEvent): string =>
  `<${facility * 8 + SEVERITIES[Math.min(Math.max((severity - 1) >> 2, 0), 5)]!}>`;

/** The MDC as one element of at most `room` bytes. Entries that do not fit are left out, and counted. */
function structuredData(
  { structuredDataId: id, byLines }: SyslogSender,
  mdc: DataObject,
  room: number,
): string {
  const entries = Object.entries(mdc);
  if (id === undefined || entries.length === 0) return '-';
  let text = '';
  let omitted = 0;
  room -= `[${id} _omitted="99999"]`.length;
  for (const [key, value] of entries) {
    const parameter = ` ${dataName(key)}="${dataToText(value).replace(/["\\\]]/g, '\\$&')}"`;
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
  const tag = `${sender.appName.replace(/[[\]:]/g, '_').slice(0, 32)}[${sender.processId}]: `;
  return `${priority(sender, event)}${time} ${sender.hostname} ${sender.tag ? tag : ''}`;
}

const pairs = (values: DataObject): string =>
  Object.entries(values)
    .map(([key, value]) => ` ${key}=${JSON.stringify(value)}`)
    .join('');

/** The text of a message when no layout is given. */
export function defaultText(event: LogEvent, withMdc: boolean): string {
  const { origin, message, fields, errorData } = event;
  return `${origin} - ${message}${pairs(withMdc ? { ...event.mdc, ...fields } : fields)}${errorData ? `\n${stackOf(errorData)}` : ''}`;
}

/** Cuts a message that is past the limit between two characters, with a mark. */
export function cutMessage(out: ByteBuffer, limit: number): void {
  if (out.length <= limit) return;
  out.length = limit - CUT_MARK.length;
  while ((out.bytes[out.length]! & 0xc0) === 0x80) out.length--;
  out.writeText(CUT_MARK);
}
