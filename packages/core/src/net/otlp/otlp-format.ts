// OTLP's JSON form of logs. In the queue and the spool, a record is a line with its scope's name as JSON,
// and then the LogRecord.
import type { LogEvent } from '../../contract/log-event.ts';
import { bytesOf, joinBytes, splitLine } from '../../delivery/packing.ts';
import type { Data, DataObject } from '../../value/data.ts';
import { stackOf } from '../../value/stack-text.ts';

const SEVERITY_TEXTS = ['TRACE', 'DEBUG', 'INFO', 'WARN', 'ERROR', 'FATAL'];
const LONE_SURROGATE = /\p{Surrogate}/gu;
const TRACE_ID = /^(?!0{32})[\da-f]{32}$/i;

/** A domain for whose events OpenTelemetry has conventions. */
export interface OtlpDomain<E> {
  /** The attributes that take the place of an event's fields. */
  otlpFields?(event: E): DataObject;
}

/** What some events have besides `LogEvent`. */
interface Extras {
  readonly markers?: readonly { readonly name: string }[];
  readonly ndc?: readonly string[];
}

/** Protobuf's strings must be valid Unicode, or the collector refuses the whole request. */
const wellFormed = (text: string): string => text.replace(LONE_SURROGATE, '\ufffd');

function anyValue(data: Data): object {
  if (typeof data === 'string') return { stringValue: wellFormed(data) };
  if (typeof data === 'boolean') return { boolValue: data };
  if (typeof data === 'number') {
    if (Number.isSafeInteger(data)) return { intValue: String(data) };
    return { doubleValue: Number.isFinite(data) ? data : String(data) };
  }
  if (data == null) return {};
  if (Array.isArray(data)) return { arrayValue: { values: data.map(anyValue) } };
  return { kvlistValue: { values: keyValues(data as DataObject) } };
}

const keyValues = (values: DataObject): object[] =>
  Object.entries(values).map(([key, value]) => ({ key: wellFormed(key), value: anyValue(value) }));

function attributesOf(event: LogEvent & Extras, fields: DataObject): DataObject {
  const { mdc, errorData, markers = [], ndc = [] } = event;
  const own = { ...mdc, ...fields, ...(ndc.length > 0 && { ndc }) };
  const all = markers.length > 0 ? { ...own, markers: markers.map(({ name }) => name) } : own;
  if (!errorData) return all;
  const { type, message, stack: _stack, cause: _cause, errors: _errors, ...properties } = errorData;
  return {
    ...all,
    ...Object.fromEntries(Object.entries(properties).map(([key, value]) => [`exception.${key}`, value])),
    'exception.type': type,
    'exception.message': message,
    'exception.stacktrace': stackOf(errorData),
  };
}

/** The active span or, with no tracer, the trace that the access log has read from a `traceparent`. */
function traceOf({ span, mdc: { traceId } }: LogEvent): object | undefined {
  if (span) return { traceId: span.traceId, spanId: span.spanId, flags: span.traceFlags };
  return typeof traceId === 'string' && TRACE_ID.test(traceId) ? { traceId } : undefined;
}

export function otlpRecord(event: LogEvent & Extras, body: string, fields: DataObject): string {
  const { severity } = event;
  const time = `${Math.floor(event.timestamp)}000000`.replace(/^0+(?=\d)/, '');
  const record = {
    timeUnixNano: time,
    observedTimeUnixNano: time,
    severityNumber: severity,
    severityText: SEVERITY_TEXTS[(severity - 1) >> 2],
    body: anyValue(body),
    attributes: keyValues(attributesOf(event, fields)),
    ...traceOf(event),
  };
  return `${JSON.stringify(wellFormed(event.origin))}\n${JSON.stringify(record)}`;
}

/** An ExportLogsServiceRequest. Only neighbours share a scope, so that the records stay in order. */
export function otlpRequest(resource: DataObject, records: readonly Uint8Array[]): Uint8Array {
  const head = `{"resourceLogs":[{"resource":${JSON.stringify({ attributes: keyValues(resource) })},"scopeLogs":[`;
  const parts = [bytesOf(head)];
  const comma = bytesOf(',');
  let open: string | undefined;
  for (const record of records) {
    const [scope, json] = splitLine(record);
    const start = `${open === undefined ? '' : ']},'}{"scope":{"name":${scope}},"logRecords":[`;
    parts.push(scope === open ? comma : bytesOf(start), json);
    open = scope;
  }
  return joinBytes([...parts, bytesOf(']}]}]}')]);
}

/** What a successful response says was wrong all the same. */
export function partialSuccess(body: string): { rejected: number; message: string } {
  try {
    const { rejectedLogRecords, errorMessage } = JSON.parse(body).partialSuccess;
    return { rejected: Number(rejectedLogRecords) || 0, message: String(errorMessage ?? '') };
  } catch {
    return { rejected: 0, message: '' };
  }
}
