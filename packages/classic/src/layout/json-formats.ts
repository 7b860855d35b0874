import type { Data, ErrorData, SpanIds } from '@logback-ts/core';
import { builtin, dataToText, environment, isErrorData, runtime, toText } from '@logback-ts/core/internal';
import type { Level } from '@logback-ts/slf4ts-api';
import { JAVA_LEVELS } from '../event/levels.ts';
import type { LoggingEvent } from '../event/logging-event.ts';
import { placedArguments } from '../event/message.ts';
import { errorFrames } from '../pattern/error-stack.ts';
import { trimmedErrorText } from '../pattern/error-text.ts';
import { v8StackTrace } from './v8-stack-trace.ts';

/** Members of a JSON line by key. One whose value is undefined is left out. */
export type Members<Source> = Readonly<Record<string, (source: Source) => unknown>>;

/** The ids of a span. Without a tracer only the trace is known. */
export type Span = Pick<SpanIds, 'traceId'> & Partial<SpanIds>;

/** The built-in members of one JSON format, in the order in which they are written. */
export interface JsonFormat {
  /** These and the next two are encoded once for each millisecond, or for each logger and level. */
  readonly time: Members<number>;
  readonly beforeMessage: Members<LoggingEvent>;
  readonly message: string;
  readonly afterMessage?: Members<LoggingEvent>;
  readonly markers: string;
  readonly span: Members<Span>;
  /** Whether, with no tracer, the span's members take the `traceId` of the MDC. */
  readonly readsMdcTrace?: boolean;
  /** Members that hold the MDC and the fields. Without these, they stand at the top level. */
  readonly nested?: Members<LoggingEvent>;
  /** The key of our own error object, or the members that the format has for an error. */
  readonly error: string | Members<ErrorData>;
  /** More keys that a collector would take for its own. */
  readonly reserved?: readonly string[];
}

const iso = (time: number): string => new Date(time).toISOString();
const level = (event: LoggingEvent): string => event.level;
const logger = (event: LoggingEvent): string => event.loggerName;
const thread = (event: LoggingEvent): string => event.threadName;
const byLevel =
  (values: Readonly<Record<Level, Data>>) =>
  (event: LoggingEvent): Data =>
    values[event.level];

const OTEL_SPAN: Members<Span> = { trace_id: (span) => span.traceId, span_id: (span) => span.spanId };

function throwable(error: ErrorData): object {
  const { type, message, stack: _stack, cause, errors, ...rest } = error;
  const stepArray = errorFrames(error).map(({ className, method, file, line }) => ({
    className,
    methodName: method,
    fileName: file,
    lineNumber: line,
  }));
  const members = Array.isArray(errors) ? (errors as readonly Data[]) : [];
  const entries = Object.entries(
    members.length > 0 && members.every(isErrorData) ? rest : { ...rest, errors },
  );
  const held = [...members, ...entries.map(([, value]) => value)].filter(isErrorData);
  const properties = entries.filter(([, value]) => value !== undefined && !isErrorData(value));
  return {
    className: type,
    message,
    stepArray,
    cause: isErrorData(cause) ? throwable(cause) : cause,
    suppressed: held.length > 0 ? held.map(throwable) : undefined,
    properties: properties.length > 0 ? Object.fromEntries(properties) : undefined,
  };
}

/** The arguments as they filled their placeholders. */
function argumentTexts({ record, message, context: { values } }: LoggingEvent): string[] | undefined {
  return record.split && placedArguments(record, message, values).map((value) => toText(value, values));
}

export const JSON_FORMATS = {
  default: {
    time: { time: iso },
    beforeMessage: { level, logger },
    message: 'message',
    markers: 'markers',
    span: OTEL_SPAN,
    error: 'error',
  },
  ecs: {
    time: { '@timestamp': iso },
    beforeMessage: { 'log.level': level },
    message: 'message',
    afterMessage: { 'ecs.version': () => '8.11.0', 'log.logger': logger, 'process.thread.name': thread },
    markers: 'tags',
    span: { 'trace.id': (span) => span.traceId, 'span.id': (span) => span.spanId },
    error: {
      'error.type': (error) => error.type,
      'error.message': (error) => error.message,
      'error.code': ({ code }) => (code == null ? undefined : dataToText(code)),
      'error.stack_trace': trimmedErrorText,
    },
    readsMdcTrace: true,
  },
  logstash: {
    time: { '@timestamp': iso, '@version': () => '1' },
    beforeMessage: {},
    message: 'message',
    afterMessage: {
      logger_name: logger,
      thread_name: thread,
      level,
      level_value: byLevel(JAVA_LEVELS),
    },
    markers: 'tags',
    span: OTEL_SPAN,
    error: { stack_trace: trimmedErrorText },
  },
  gcp: {
    time: { time: iso },
    beforeMessage: {
      severity: byLevel({
        TRACE: 'DEBUG',
        DEBUG: 'DEBUG',
        INFO: 'INFO',
        WARN: 'WARNING',
        ERROR: 'ERROR',
        FATAL: 'CRITICAL',
      }),
      logger,
    },
    message: 'message',
    markers: 'markers',
    span: {
      'logging.googleapis.com/trace'({ traceId }) {
        const project = environment('GOOGLE_CLOUD_PROJECT');
        return project ? `projects/${project}/traces/${traceId}` : traceId;
      },
      'logging.googleapis.com/spanId': (span) => span.spanId,
      'logging.googleapis.com/trace_sampled': ({ traceFlags }) =>
        traceFlags === undefined ? undefined : (traceFlags & 1) === 1,
    },
    readsMdcTrace: true,
    error: { stack_trace: v8StackTrace },
    reserved: ['timestamp'],
  },
  logback: {
    time: { timestamp: (time) => time, nanoseconds: (time) => (time % 1000) * 1e6 },
    beforeMessage: { level, threadName: thread, loggerName: logger },
    message: 'formattedMessage',
    markers: 'markers',
    span: OTEL_SPAN,
    nested: {
      sequenceNumber: (event) => event.sequenceNumber,
      // The context's variables may hold credentials under any name, so they are not printed.
      context: ({ context }) => ({ name: context.name, birthdate: context.startTime, properties: {} }),
      mdc: (event) => event.mdc,
      kvpList({ fields }) {
        const pairs = Object.entries(fields).map(([key, value]) => ({ [key]: dataToText(value) }));
        return pairs.length > 0 ? pairs : undefined;
      },
      message: (event) => event.template,
      arguments: argumentTexts,
    },
    error: { throwable },
  },
  pino: {
    time: { time: (time) => time },
    beforeMessage: {
      level: byLevel({ TRACE: 10, DEBUG: 20, INFO: 30, WARN: 40, ERROR: 50, FATAL: 60 }),
      pid: () => runtime?.pid,
      hostname: () => runtime && builtin('os').hostname(),
      name: logger,
    },
    message: 'msg',
    markers: 'markers',
    span: OTEL_SPAN,
    error: 'err',
  },
} as const satisfies Record<string, JsonFormat>;
