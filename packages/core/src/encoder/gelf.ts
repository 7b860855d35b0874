// GELF 1.1, as Graylog reads it.
import type { LogEvent } from '../contract/log-event.ts';
import { builtin, runtime } from '../host/builtin.ts';
import { levelName, syslogSeverity } from '../trace/severity.ts';
import type { Data, DataObject } from '../value/data.ts';
import { stackOf } from '../value/stack-text.ts';
import { isDataObject, withoutKeys } from './json-line.ts';
import { traceIdOf } from './trace-id.ts';

/** One message. Graylog skips a field of any other type. */
export type GelfMessage = Record<string, string | number>;

/** What is the same in every message. */
export interface GelfSource {
  /** Fields that every message has. One that is named `host` replaces the name of the machine. */
  readonly fields?: DataObject | undefined;
  /** Logged keys, or fields of the message, to leave out. */
  readonly omit?: readonly string[] | undefined;
}

/** What some events have besides `LogEvent`. */
interface Tagged {
  readonly markers?: readonly { readonly name: string }[];
  readonly ndc?: readonly string[];
}

/** Graylog drops an additional field with one of these names, or takes it for its own. */
const RESERVED =
  /^_(id|version|host|source|message|short_message|full_message|timestamp|level|streams|gl2_.*|_(id|ttl|source|all|index|type|score))$/;

/** An additional field is indexed as one term, and Lucene refuses a document with a longer one. */
const MAX_TERM_BYTES = 32_766;
const CUT_MARK = '...';

let machine: string | undefined;

const hostName = (): string => (machine ??= (runtime && builtin('os').hostname()) || 'unknown');

/** A text of at most `limit` bytes in UTF-8, with a mark if it was cut. */
function cut(text: string, limit: number): string {
  if (text.length * 3 <= limit) return text;
  const encoder = new TextEncoder();
  if (encoder.encodeInto(text, new Uint8Array(limit)).read === text.length) return text;
  return text.slice(0, encoder.encodeInto(text, new Uint8Array(limit - CUT_MARK.length)).read) + CUT_MARK;
}

/** Adds a value as an additional field, or an object as one field for each of its members. */
function addField(message: GelfMessage, name: string, value: Data | undefined): void {
  if (value === null || value === undefined) return;
  if (isDataObject(value)) {
    for (const [key, member] of Object.entries(value)) addField(message, `${name}_${key}`, member);
    return;
  }
  // Graylog stores a dot as an underscore, so two keys that differ only in that must not meet there.
  let key = `_${name.replace(/[^\w-]/g, '_')}`;
  if (RESERVED.test(key)) key += '_';
  while (Object.hasOwn(message, key) || key === '__proto__') key += '_';
  message[key] =
    typeof value === 'number'
      ? value
      : cut(typeof value === 'string' ? value : JSON.stringify(value), MAX_TERM_BYTES);
}

/** An event as a message. `text` replaces the event's message, and `more` is added to its fields. */
export function gelfMessage(
  event: LogEvent & Tagged,
  { fields = {}, omit }: GelfSource,
  text: string = event.message,
  more?: DataObject,
): GelfMessage {
  const { severity, errorData: error, markers = [], ndc = [] } = event;
  const { host, ...statics } = fields;
  const trace = error && !omit?.includes('error') ? stackOf(error) : '';
  // Graylog refuses a message whose short text is blank.
  const [short = '-'] = /\S.*/.exec(`${text}\n${trace}`) ?? [];
  const full = trace ? `${text}\n${trace}` : text.trim() === short.trim() ? '' : text;
  const message: GelfMessage = {
    version: '1.1',
    host: String(host ?? '').trim() || hostName(),
    short_message: short,
    ...(full.trim() && { full_message: full }),
    timestamp: event.timestamp / 1000,
    level: syslogSeverity(severity),
  };
  const { stack: _stack, cause: _cause, errors: _errors, ...properties } = error ?? ({} as DataObject);
  const own = {
    logger: event.origin,
    level_name: levelName(severity),
    markers: markers.map(({ name }) => name).join(', ') || null,
    ndc: ndc.join(' ') || null,
    error: properties,
  };
  const ids = { trace_id: traceIdOf(event) ?? null, span_id: event.span?.spanId ?? null };
  for (const values of [own, statics, { ...ids, ...event.mdc, ...event.fields, ...more }]) {
    for (const [key, value] of Object.entries(omit ? withoutKeys(values, omit) : values))
      addField(message, key, value);
  }
  return omit ? (withoutKeys(message, omit) as GelfMessage) : message;
}

/** A message as JSON of at most `limit` bytes. The longest texts are cut first, and then the last fields go. */
export function gelfJson(message: GelfMessage, limit: number): string {
  const fits = (json: string): boolean => cut(json, limit) === json;
  let json = JSON.stringify(message);
  let entries = Object.entries(message);
  for (let most = limit; !fits(json) && most >= 128;) {
    most = Math.floor(most * 0.75);
    entries = entries.map(([key, value]) => [key, typeof value === 'string' ? cut(value, most) : value]);
    json = JSON.stringify(Object.fromEntries(entries));
  }
  const required = entries.filter(([key]) => !key.startsWith('_')).length;
  for (let kept = entries.length; !fits(json) && kept > required;) {
    kept = Math.max(required, Math.floor(kept * 0.75));
    const omitted = ['_omitted_fields', entries.length - kept];
    json = JSON.stringify(Object.fromEntries([...entries.slice(0, kept), omitted]));
  }
  return json;
}

/** The default of `max_message_size` in Graylog's TCP input, less a delimiter. */
export const MAX_GELF_BYTES = 2 * 1024 * 1024 - 1;
