import type { SpanIds } from '../trace/active-span.ts';
import type { DataObject, ErrorData } from '../value/data.ts';

/** What core's components need of any event. The text and data here are redacted and within the limits. */
export interface LogEvent {
  /** `Date.now()` at the call. */
  readonly timestamp: number;
  /** On OpenTelemetry's scale: 9 is ordinary, and from 17 on something has failed. */
  readonly severity: number;
  /** The name of what made the event. */
  readonly origin: string;
  /** Shared only by events of one origin and severity, as a cache key; -1 if there is none. */
  readonly originId: number;
  readonly message: string;
  readonly mdc: DataObject;
  readonly fields: DataObject;
  readonly errorData: ErrorData | undefined;
  /** The OpenTelemetry span that was active at the call. */
  readonly span?: SpanIds | undefined;
  /** About how many bytes a snapshot of the event holds, for bounding queues. */
  readonly byteSize: number;
  /** An MDC value as it was put, not redacted: for routing and filtering, never for printing. */
  contextValue(key: string): unknown;
  /** A copy that later changes to the logged objects cannot affect. */
  snapshot(): this;
  /** Gives an action an event that has the caller's own objects while it runs, and is a snapshot afterwards. @internal */
  lend?<T>(action: (event: this) => T): T;
}

/** The event in the options of a component that works with any. A configuration's type puts its own in its place. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type AnyEvent = any;
