import type { LogEvent } from '../contract/log-event.ts';

const TRACE_ID = /^(?!0{32})[\da-f]{32}$/i;

/** The trace of the active span or, with no tracer, the one that the access log has read from a `traceparent`. */
export function traceIdOf(event: LogEvent): string | undefined {
  const id = event.span?.traceId ?? event.mdc.traceId;
  return typeof id === 'string' && TRACE_ID.test(id) ? id : undefined;
}
