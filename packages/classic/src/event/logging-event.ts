import type { ByteBuffer, Context, DataObject, ErrorData, LogEvent } from '@logback-ts/core';
import {
  activeSpan,
  callerDepthOf,
  detachData,
  detachText,
  isError,
  type JsonWriter,
  sizeOfData,
  type SpanIds,
  threadName,
  toData,
  toDataObject,
  toErrorData,
  toText,
  type ValueRules,
  writeEscaped,
} from '@logback-ts/core/internal';
import type { Level, LogRecord, Marker } from '@logback-ts/slf4ts-api';
import { captureCaller } from './caller.ts';
import { fixedFields, LentEvent } from './lent-event.ts';
import { safeMarkers } from './markers.ts';
import { messageOf, placedArguments, writeMessage } from './message.ts';
import { reviveError } from './revive-error.ts';
import type { StackFrame } from './stack-frame.ts';

/** What is worked out only when something asks for it. */
interface Derived {
  message?: string;
  fields?: DataObject;
  mdc?: DataObject;
  errorData?: ErrorData;
  snapshot?: LoggingEvent;
  byteSize?: number;
  /** The MDC as it was put. Only a snapshot has it here. */
  rawMdc?: LogRecord['mdc'];
  isQuery?: boolean;
  /** A snapshot's span. */
  span?: SpanIds;
  /** The caller's frames, and how many were asked for. */
  callers?: { readonly frames: readonly StackFrame[]; readonly depth: number };
}

/** A value with nothing hidden, as a snapshot keeps it. Only a string past the limit is changed: it is cut. */
function keptValue<T>(value: T, rules: ValueRules): T | string {
  if (typeof value !== 'string') return value;
  return detachText(value.length <= rules.limits.stringLength ? value : toText(value, rules));
}

function keptMdc(mdc: LogRecord['mdc'], rules: ValueRules): LogRecord['mdc'] {
  const kept: Record<string, unknown> = { ...mdc };
  for (const key of Object.keys(kept)) kept[key] = keptValue(kept[key], rules);
  return kept;
}

let sequence = 0;

/**
 * One logged call. `message`, `fields`, `mdc`, `ndc` and `errorData` are safe to print: redacted and within the
 * limits. `record` and `error` are the caller's own objects, except in a snapshot.
 */
export class LoggingEvent implements LogEvent {
  declare readonly context: Context;
  /** The call as the facade sorted it, with nothing hidden. */
  declare readonly record: LogRecord;
  declare readonly timestamp: number;
  declare readonly severity: number;
  declare readonly originId: number;
  /** Counts the events of this thread, from 1. */
  declare readonly sequenceNumber: number;
  #derived: Derived | undefined;

  static {
    LentEvent.imitate(this.prototype);
  }

  /** @internal */
  constructor(
    context: Context,
    record: LogRecord,
    timestamp: number,
    severity: number,
    originId: number,
    number = ++sequence,
  ) {
    this.context = context;
    this.record = record;
    this.timestamp = timestamp;
    this.severity = severity;
    this.originId = originId;
    this.sequenceNumber = number;
  }

  /** A call as turbo filters see it, before it is known whether there will be an event. @internal */
  static ofCall(context: Context, record: LogRecord, severity: number, isQuery: boolean): LoggingEvent {
    const event = new LoggingEvent(context, record, Date.now(), severity, -1, 0);
    if (isQuery) event.#derived = { isQuery };
    return event;
  }

  get level(): Level {
    return this.record.level;
  }

  get loggerName(): string {
    return this.record.loggerName;
  }

  get origin(): string {
    return this.record.loggerName;
  }

  get threadName(): string {
    return threadName();
  }

  /** The message before its placeholders were filled. */
  get template(): string {
    return this.record.template;
  }

  get markers(): readonly Marker[] {
    const { markers } = this.record;
    return markers.length === 0 ? markers : safeMarkers(markers, this.context.values);
  }

  get ndc(): readonly string[] {
    const { ndc } = this.record;
    return ndc.length === 0 ? ndc : ndc.map((entry) => toText(entry, this.context.values));
  }

  /** What was thrown. In a snapshot it is a safe copy of the same class. */
  get error(): unknown {
    return this.record.error;
  }

  /** True only for a turbo filter, when it is asked by `isInfoEnabled` or its kin, which have no message. */
  get isQuery(): boolean {
    return this.#derived?.isQuery === true;
  }

  get message(): string {
    return ((this.#derived ??= {}).message ??= messageOf(this.record, this.context.values));
  }

  /** The bound fields and those of the call. */
  get fields(): DataObject {
    const { boundFields, fields } = this.record;
    return ((this.#derived ??= {}).fields ??= toDataObject(this.context.values, boundFields, fields));
  }

  get mdc(): DataObject {
    return ((this.#derived ??= {}).mdc ??= toDataObject(this.context.values, this.record.mdc));
  }

  get errorData(): ErrorData | undefined {
    const { error } = this.record;
    return error == null
      ? undefined
      : ((this.#derived ??= {}).errorData ??= toErrorData(error, this.context.values));
  }

  /**
   * Where the call was made. It is worked out when first asked for, which costs a stack trace. A snapshot
   * has it only if it was read before, or a running component has called `needCallerData`.
   */
  get caller(): StackFrame | undefined {
    return this.callerFrames(1)[0];
  }

  /** Up to `depth` frames, from the caller outwards. */
  callerFrames(depth: number): readonly StackFrame[] {
    const derived = (this.#derived ??= {});
    const { boundary } = this.record;
    if (boundary !== undefined && depth > (derived.callers?.depth ?? 0)) {
      const most = Math.max(depth, callerDepthOf(this.context));
      derived.callers = { frames: captureCaller(boundary, most), depth: most };
    }
    return derived.callers?.frames.slice(0, depth) ?? [];
  }

  /** The OpenTelemetry span that was active at the call. */
  get span(): SpanIds | undefined {
    const derived = this.#derived;
    return derived?.rawMdc === undefined ? activeSpan() : derived.span;
  }

  get byteSize(): number {
    const parts = (): number => sizeOfData([this.message, this.fields, this.mdc, this.errorData ?? null]);
    // The arguments hold about as much as the message that they fill.
    return ((this.#derived ??= {}).byteSize ??= 256 + this.message.length + parts());
  }

  contextValue(key: string): unknown {
    const mdc = this.#derived?.rawMdc ?? this.record.mdc;
    return Object.hasOwn(mdc, key) ? mdc[key] : undefined;
  }

  snapshot(): this {
    return ((this.#derived ??= {}).snapshot ??= this.#copy(this.context.values, activeSpan())) as this;
  }

  /** @internal */
  lend<T>(action: (event: this) => T): T {
    if (this.#derived?.rawMdc !== undefined) return action(this);
    const lent = new LentEvent(this);
    try {
      return action(lent as unknown as this);
    } finally {
      LentEvent.end(lent, this.#laterSnapshot() ?? this.snapshot());
    }
  }

  /** A snapshot that has only some of the MDC entries and fields, and perhaps no error. @internal */
  narrowed(kept: { mdc(key: string): boolean; field(key: string): boolean; error: boolean }): LoggingEvent {
    const whole = this.snapshot();
    const only = (data: DataObject, isKept: (key: string) => boolean): DataObject =>
      Object.fromEntries(Object.entries(data).filter(([key]) => isKept(key)));
    const [mdc, fields] = [only(whole.mdc, kept.mdc), only(whole.fields, kept.field)];
    const [error, errorData] = kept.error ? [whole.error, whole.errorData] : [];
    const copy = this.#withRecord({ ...whole.record, mdc, fields, error });
    copy.#derived = { ...whole.#derived, mdc, fields, errorData, byteSize: undefined, snapshot: copy };
    return copy;
  }

  /** The event as safe, plain data, so that `JSON.stringify` leaks nothing. */
  toJSON(): object {
    const { timestamp, level, loggerName, message, markers, ndc, mdc, fields, errorData: error, span } = this;
    return {
      timestamp,
      level,
      loggerName,
      message,
      markers: markers.map(({ name }) => name),
      ndc,
      mdc,
      fields,
      error,
      span,
    };
  }

  /** Writes the message as text, or as the inside of a JSON string. @internal */
  writeMessage(out: ByteBuffer, json: boolean): void {
    if (this.#derived?.message === undefined && writeMessage(this.record, this.context.values, out, json))
      return;
    if (json) writeEscaped(out, this.message);
    else out.writeText(this.message);
  }

  /** Writes the error as a JSON object. @internal */
  writeError(json: JsonWriter): void {
    const data = this.#derived?.errorData;
    json.spareRoom();
    if (data) json.write(data);
    else json.writeError(this.record.error);
  }

  /** A function that makes the snapshot as it would be now; nothing if it has to be made now. */
  #laterSnapshot(): (() => LoggingEvent) | undefined {
    const derived = this.#derived;
    const isDue = derived?.snapshot ?? derived?.callers ?? callerDepthOf(this.context) > 0;
    const fields = isDue ? undefined : fixedFields(this.record);
    if (fields === undefined) return undefined;
    const rules = this.context.values;
    const span = activeSpan();
    return () => {
      const record = { ...this.record, fields, boundary: undefined };
      const event = this.#withRecord(record);
      event.#derived = {
        message: messageOf(record, rules),
        fields: toDataObject(rules, record.boundFields, record.fields),
        mdc: toDataObject(rules, record.mdc),
      };
      return event.#copy(rules, span);
    };
  }

  #withRecord(record: LogRecord): LoggingEvent {
    return new LoggingEvent(
      this.context,
      record,
      this.timestamp,
      this.severity,
      this.originId,
      this.sequenceNumber,
    );
  }

  #copy(rules: ValueRules, span: SpanIds | undefined): LoggingEvent {
    const { record } = this;
    const message = detachText(this.message);
    const fields = detachData(this.fields);
    const mdc = detachData(this.mdc);
    const errorData = detachData(this.errorData);
    const keep = (value: unknown): unknown =>
      typeof value === 'number'
        ? value
        : typeof value === 'string'
          ? detachText(toText(value, rules))
          : detachData(toData(value, rules));
    const error =
      errorData &&
      (isError(record.error)
        ? reviveError(errorData, { original: record.error, rules })
        : keep(record.error));
    const template = record.template === message ? message : detachText(toText(record.template, rules));
    const args = placedArguments(record, message, rules).map(keep);
    const safe: LogRecord = {
      ...record,
      template,
      args,
      fields,
      boundFields: undefined,
      error,
      mdc,
      ndc: record.ndc.length === 0 ? record.ndc : record.ndc.map((entry) => keptValue(entry, rules)),
      boundary: undefined,
    };
    const copy = this.#withRecord(safe);
    const depth = callerDepthOf(this.context);
    if (depth > 0) this.callerFrames(depth);
    const callers = this.#derived?.callers;
    copy.#derived = {
      message,
      fields,
      mdc,
      errorData,
      callers,
      span,
      rawMdc: keptMdc(record.mdc, rules),
      snapshot: copy,
    };
    return copy;
  }
}
