// An event as a Datadog log, under the names of Datadog's reserved and standard attributes.
import type { Context } from '../../context/context.ts';
import type { LogEvent } from '../../contract/log-event.ts';
import type { Data, DataObject, ErrorData } from '../../value/data.ts';
import { stackOf } from '../../value/stack-text.ts';
import { attributesOf, levelOf, traceOf } from '../attributes.ts';

/** Datadog would take a field with one of these names for the log's own time or host, in place of ours. */
const OVERRIDING = ['@timestamp', 'host'];

/** Datadog's standard attributes for those of OpenTelemetry's HTTP conventions, which requests have. */
const STANDARD_NAMES: ReadonlyMap<string, string> = new Map([
  ['http.request.method', 'http.method'],
  ['url.path', 'http.url_details.path'],
  ['network.protocol.version', 'http.version'],
  ['http.response.status_code', 'http.status_code'],
  ['http.response.body.size', 'network.bytes_written'],
  ['client.address', 'network.client.ip'],
  ['server.address', 'http.url_details.host'],
  ['user.name', 'usr.name'],
  ['user_agent.original', 'http.useragent'],
  ['http.request.header.referer', 'http.referer'],
]);

/** Datadog answers 202 to an older log, and then discards it. Its limit is 18 hours, and this leaves time for the request. */
const MAX_AGE_MS = 17.9 * 3_600_000;

function errorOf(error: ErrorData): DataObject {
  const { type, stack: _stack, cause: _cause, errors: _errors, ...properties } = error;
  return { ...properties, kind: type, stack: stackOf(error) };
}

/** The log as JSON, with `timestamp` first. A field whose name is taken gets a `_` before it. */
export function datadogLog(event: LogEvent, message: string, context: Context, source: object): string {
  const { traceId, spanId } = traceOf(event);
  const own = {
    timestamp: Math.floor(event.timestamp),
    status: levelOf(event),
    message,
    logger: { name: event.origin },
    error: event.errorData && errorOf(event.errorData),
    trace_id: traceId,
    span_id: spanId,
    ...source,
  };
  const members = new Map<string, Data | undefined>(
    Object.entries(own).filter(([, value]) => value !== undefined),
  );
  for (const [key, value] of Object.entries(attributesOf(event, context))) {
    let name = STANDARD_NAMES.get(key) ?? key;
    while (members.has(name) || OVERRIDING.includes(name)) name = `_${name}`;
    members.set(name, value);
  }
  // An object would put keys that look like numbers before `timestamp`.
  return `{${[...members].map(([name, value]) => `${JSON.stringify(name)}:${JSON.stringify(value ?? null)}`).join(',')}}`;
}

/** Moves the time of a log that is too old to `logged_at`, so that Datadog keeps the log under the time of its arrival. */
export function withAcceptedTime(log: string, now: number): string {
  const [start, time] = /^\{"timestamp":(-?\d+)/.exec(log) ?? [];
  if (start === undefined || now - Number(time) < MAX_AGE_MS) return log;
  return `{"timestamp":${now},"logged_at":"${new Date(Number(time)).toISOString()}"${log.slice(start.length)}`;
}
