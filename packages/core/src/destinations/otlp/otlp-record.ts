// An event as OTLP's LogRecord. In the queue and the spool, a record is a line with its scope's name as JSON, and
// then the LogRecord in OTLP's JSON form. That holds for both protocols, so changing `protocol` keeps the spool.
import type { Context } from '../../context/context.ts';
import type { LogEvent } from '../../contract/log-event.ts';
import type { Data, DataObject } from '../../value/data.ts';
import { attributesOf, exceptionAttributesOf, levelOf, traceOf } from '../attributes.ts';

export interface AnyValue {
  readonly stringValue?: string;
  readonly boolValue?: boolean;
  readonly intValue?: string;
  readonly doubleValue?: number | string;
  readonly arrayValue?: { readonly values: readonly AnyValue[] };
  readonly kvlistValue?: { readonly values: readonly KeyValue[] };
}

export interface KeyValue {
  readonly key: string;
  readonly value: AnyValue;
}

export interface OtlpRecord {
  readonly timeUnixNano: string;
  readonly observedTimeUnixNano: string;
  readonly severityNumber: number;
  readonly severityText?: string;
  readonly body: AnyValue;
  readonly attributes: readonly KeyValue[];
  readonly droppedAttributesCount?: number;
  readonly traceId?: string;
  readonly spanId?: string;
  readonly flags?: number;
}

/** How many attributes a record may have, and how many characters each text in them. */
export interface AttributeLimits {
  readonly count: number;
  readonly length: number;
}

const LONE_SURROGATE = /\p{Surrogate}/gu;

/** Protobuf's strings must be valid Unicode, or the collector refuses the whole request. */
const wellFormed = (text: string): string => text.replace(LONE_SURROGATE, '\ufffd');

/** The specification counts a surrogate pair as one character. */
const truncated = (text: string, length: number): string =>
  text.length > length ? [...text.slice(0, length * 2)].slice(0, length).join('') : text;

function anyValue(data: Data, length: number): AnyValue {
  if (typeof data === 'string') return { stringValue: wellFormed(truncated(data, length)) };
  if (typeof data === 'boolean') return { boolValue: data };
  if (typeof data === 'number') {
    if (Number.isSafeInteger(data)) return { intValue: String(data) };
    return { doubleValue: Number.isFinite(data) ? data : String(data) };
  }
  if (data == null) return {};
  if (Array.isArray(data))
    return { arrayValue: { values: data.map((item: Data) => anyValue(item, length)) } };
  return { kvlistValue: { values: keyValues(Object.entries(data as DataObject), length) } };
}

export const keyValues = (entries: readonly (readonly [string, Data])[], length = Infinity): KeyValue[] =>
  entries.map(([key, value]) => ({ key: wellFormed(key), value: anyValue(value, length) }));

export function otlpRecord(event: LogEvent, body: string, context: Context, limits: AttributeLimits): string {
  const exception = exceptionAttributesOf(event);
  // The error comes first, so that the limit drops other attributes before it.
  const entries = Object.entries({ ...exception, ...attributesOf(event, context), ...exception });
  const time = `${Math.floor(event.timestamp)}000000`.replace(/^0+(?=\d)/, '');
  const record: OtlpRecord = {
    timeUnixNano: time,
    observedTimeUnixNano: time,
    severityNumber: event.severity,
    severityText: levelOf(event).toUpperCase(),
    body: anyValue(body, Infinity),
    attributes: keyValues(entries.slice(0, limits.count), limits.length),
    ...(entries.length > limits.count && { droppedAttributesCount: entries.length - limits.count }),
    ...traceOf(event),
  };
  return `${JSON.stringify(wellFormed(event.origin))}\n${JSON.stringify(record)}`;
}
