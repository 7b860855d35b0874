/** The ids of the OpenTelemetry span in which an event was made. */
export interface SpanIds {
  /** 32 hexadecimal digits. */
  readonly traceId: string;
  /** 16 hexadecimal digits. */
  readonly spanId: string;
  /** W3C trace flags; bit 0 means sampled. */
  readonly traceFlags: number;
}

interface TraceContext {
  getValue(key: symbol): { spanContext(): SpanIds } | undefined;
  setValue(key: symbol, value: unknown): TraceContext;
  deleteValue(key: symbol): TraceContext;
}

interface ContextManager {
  active(): TraceContext;
  with<T>(context: TraceContext, action: () => T): T;
}

/** Where every copy of `@opentelemetry/api` 1.x keeps what the application has registered. */
const API = Symbol.for('opentelemetry.js.api.1');
export const SPAN = Symbol.for('OpenTelemetry Context Key SPAN');
const NO_TRACE = '0'.repeat(32);

const host = globalThis as { [API]?: { context?: ContextManager } };

/** OpenTelemetry's context manager, if the application has registered one. */
export const contextManager = (): ContextManager | undefined => host[API]?.context;

/** The ids of the active span. In an application without OpenTelemetry this is one property read. */
export function activeSpan(): SpanIds | undefined {
  const manager = host[API]?.context;
  return manager === undefined ? undefined : readSpan(manager);
}

function readSpan(manager: ContextManager): SpanIds | undefined {
  try {
    const ids = manager.active().getValue(SPAN)?.spanContext();
    // Encoders write the ids without escaping.
    if (!ids || !/^[\da-f]{32}$/i.test(ids.traceId) || !/^[\da-f]{16}$/i.test(ids.spanId)) return undefined;
    if (ids.traceId === NO_TRACE) return undefined;
    return { traceId: ids.traceId, spanId: ids.spanId, traceFlags: ids.traceFlags & 0xff };
  } catch {
    // A broken tracer must not cost the event.
    return undefined;
  }
}
