// What an application has registered with OpenTelemetry's API, read from the globals that all copies of the API share.
import type { SpanIds } from '../../trace/active-span.ts';

/** What the `opentelemetry` appender needs of a LoggerProvider. */
export interface OtelLoggerProvider {
  getLogger(name: string): { emit(record: never): void };
  forceFlush?(): Promise<unknown>;
}

/** OpenTelemetry's immutable map of what is active. */
interface TraceContext {
  getValue(key: symbol): unknown;
  setValue(key: symbol, value: unknown): TraceContext;
  deleteValue(key: symbol): TraceContext;
}

const API = Symbol.for('opentelemetry.js.api.1');
/** Before version 1.10 of the API, logs had a package and a global of their own. */
const LOGS_API = Symbol.for('io.opentelemetry.js.api.logs');
const SPAN = Symbol.for('OpenTelemetry Context Key SPAN');

const host = globalThis as {
  [API]?: { readonly logs?: OtelLoggerProvider; readonly context?: { active(): TraceContext } };
  [LOGS_API]?: (version: number) => OtelLoggerProvider;
};

export const globalProvider = (): OtelLoggerProvider | undefined => host[API]?.logs ?? host[LOGS_API]?.(1);

/** The active context, with the span in which the event was made. An event can arrive after that span has ended. */
export function contextWith(span: SpanIds | undefined): TraceContext | undefined {
  const active = host[API]?.context?.active();
  if (!span) return active?.deleteValue(SPAN);
  const current = active?.getValue(SPAN) as { spanContext(): SpanIds } | undefined;
  return current?.spanContext().spanId === span.spanId
    ? active
    : active?.setValue(SPAN, { spanContext: () => span });
}
