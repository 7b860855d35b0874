import type { Context } from '../context/context.ts';
import type { EventStorage } from '../contract/event-storage.ts';
import type { LogEvent } from '../contract/log-event.ts';
import { activeSpan, type SpanIds } from '../trace/active-span.ts';
import { Severity } from '../trace/severity.ts';
import type { Data, DataObject, ErrorData } from '../value/data.ts';
import type { Values } from '../value/field-writer.ts';
import { sizeOfData, toErrorData, toShownObject, toText } from '../value/render.ts';

/** What a program gives to `CustomLog.write`. */
export interface CustomLogEntry<Fields extends object = object> {
  readonly message: string;
  readonly fields: Fields;
  /** By default info. */
  readonly level?: 'trace' | 'debug' | 'info' | 'warn' | 'error' | 'fatal';
  readonly error?: unknown;
  /** Values of the surrounding request, such as `MDC.getAll()`. A sifting appender and an `mdc` filter read them. */
  readonly mdc?: Readonly<Record<string, unknown>>;
}

/** An event of a `CustomLog`. Its values are plain data, redacted and within the limits. */
export interface CustomLogEvent<Fields extends object = object> extends LogEvent {
  readonly context: Context;
  readonly fields: DataObject & { readonly [Key in keyof Fields]: Data };
}

/** What a spool keeps of an event. */
type Stored = Pick<LogEvent, 'timestamp' | 'severity' | 'origin' | 'message' | 'mdc' | 'fields' | 'span'> & {
  readonly error?: ErrorData | undefined;
};

/** It is made from safe copies, so it is its own snapshot. */
class SafeEvent implements CustomLogEvent {
  readonly timestamp: number;
  readonly severity: number;
  readonly origin: string;
  readonly message: string;
  readonly mdc: DataObject;
  readonly fields: DataObject;
  readonly errorData: ErrorData | undefined;
  readonly span: SpanIds | undefined;
  readonly #context: Context;
  readonly #rawMdc: Values;

  constructor(context: Context, stored: Stored, rawMdc: Values = stored.mdc) {
    this.timestamp = stored.timestamp;
    this.severity = stored.severity;
    this.origin = stored.origin;
    this.message = stored.message;
    this.mdc = stored.mdc;
    this.fields = stored.fields;
    this.errorData = stored.error;
    this.span = stored.span;
    this.#context = context;
    this.#rawMdc = rawMdc;
  }

  get context(): Context {
    return this.#context;
  }

  get originId(): number {
    return -1;
  }

  get byteSize(): number {
    return 256 + sizeOfData([this.message, this.fields, this.mdc, this.errorData ?? null]);
  }

  contextValue(key: string): unknown {
    return Object.hasOwn(this.#rawMdc, key) ? this.#rawMdc[key] : undefined;
  }

  snapshot(): this {
    return this;
  }
}

/** Makes the event for an entry. An unknown level counts as info, so that the entry is not lost. */
export function eventOf(context: Context, entry: CustomLogEntry): CustomLogEvent {
  const { values } = context;
  const { message, fields, level = 'info', error, mdc } = entry;
  const name = String(level).toLowerCase() as keyof typeof Severity;
  const isKnown = Object.hasOwn(Severity, name);
  if (!isKnown) context.status.add('WARN', context.name, `unknown level "${String(level)}", so info is used`);
  const stored: Stored = {
    timestamp: Date.now(),
    severity: isKnown ? Severity[name] : Severity.info,
    origin: context.name,
    message: toText(message ?? '', values),
    mdc: toShownObject(values, mdc),
    fields: toShownObject(values, fields as Values),
    error: error == null ? undefined : toErrorData(error, values),
    span: activeSpan(),
  };
  return new SafeEvent(context, stored, { ...mdc });
}

export const customStorage: EventStorage = {
  format: 'custom events',
  write: ({ timestamp, severity, origin, message, mdc, fields, errorData: error, span }) =>
    ({ timestamp, severity, origin, message, mdc, fields, error, span }) satisfies Stored as object as Data,
  read: (data, context) => new SafeEvent(context as Context, data as object as Stored),
};
