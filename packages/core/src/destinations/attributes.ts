// An event as attributes under OpenTelemetry's names, for the destinations that take key-value pairs.
import type { Context } from '../context/context.ts';
import type { LogEvent } from '../contract/log-event.ts';
import type { DataObject } from '../value/data.ts';
import { stackOf } from '../value/stack-text.ts';

/** What classic's events have besides `LogEvent`. */
interface Extras {
  readonly markers?: readonly { readonly name: string }[];
  readonly ndc?: readonly string[];
}

const LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal'] as const;
const TRACE_ID = /^(?!0{32})[\da-f]{32}$/i;

export type LevelName = (typeof LEVELS)[number];

/** The level in whose range a severity lies. Each range holds four severities. */
export const levelOf = ({ severity }: LogEvent): LevelName =>
  LEVELS[Math.min(Math.max((severity - 1) >> 2, 0), LEVELS.length - 1)]!;

/** The MDC, the fields, the NDC and the markers. */
export function attributesOf(event: LogEvent & Extras, { domain }: Context): DataObject {
  const { mdc, markers = [], ndc = [] } = event;
  return {
    ...mdc,
    ...(domain.attributes?.(event as never) ?? event.fields),
    ...(ndc.length > 0 && { ndc }),
    ...(markers.length > 0 && { markers: markers.map(({ name }) => name) }),
  };
}

/** The event's error: its type, message and stack trace, and then its own properties. */
export function exceptionAttributesOf({ errorData }: LogEvent): DataObject {
  if (!errorData) return {};
  const { type, message, stack: _stack, cause: _cause, errors: _errors, ...properties } = errorData;
  const known = { type, message, stacktrace: stackOf(errorData) };
  const entries = Object.entries({ ...known, ...properties, ...known });
  return Object.fromEntries(entries.map(([key, value]) => [`exception.${key}`, value]));
}

/** The active span or, with no tracer, the trace that the access log has read from a `traceparent`. */
export function traceOf({ span, mdc: { traceId } }: LogEvent): {
  traceId?: string;
  spanId?: string;
  flags?: number;
} {
  if (span) return { traceId: span.traceId, spanId: span.spanId, flags: span.traceFlags };
  return typeof traceId === 'string' && TRACE_ID.test(traceId) ? { traceId } : {};
}
