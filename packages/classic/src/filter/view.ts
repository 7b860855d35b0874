import { type EventView, ValueRules } from '@logback-ts/core/internal';
import {
  BOOLEAN,
  defineType,
  ERROR,
  LIST,
  MAP,
  type Member,
  member,
  type Members,
  NUMBER,
  objectType,
  staticClass,
  TEXT,
  type Type,
} from '@logback-ts/core/internal/expression';
import type { Marker } from '@logback-ts/slf4ts-api';
import { JAVA_LEVELS, parseThreshold, unknownLevel } from '../event/levels.ts';
import type { LoggingEvent } from '../event/logging-event.ts';
import { messageOf } from '../event/message.ts';
import { baseName, type StackFrame } from '../event/stack-frame.ts';

const levelName = (level: number): string | undefined =>
  Object.entries(JAVA_LEVELS).find(([, number]) => number === level)?.[0];

const LEVEL: Type = {
  ...defineType<number>('a level', 'number', () => ({
    isGreaterOrEqual: member(BOOLEAN, (level, other: number) => level >= other, [LEVEL]),
    equals: member(BOOLEAN, (level, other: number) => level === other, [LEVEL]),
    toInt: member(LEVEL, (level) => level),
    levelInt: member(LEVEL, (level) => level),
    toString: member(TEXT, levelName),
    levelStr: member(TEXT, levelName),
  })),
  fromText(text) {
    const level = parseThreshold(text);
    if (!level) throw new Error(unknownLevel(text));
    return JAVA_LEVELS[level];
  },
};

/** A text in logback's expressions, and an object in those of its manual. */
const LOGGER = defineType<string>('a logger', 'text', () => ({
  ...(TEXT.members() as Members<string>),
  getName: member(TEXT, (name) => name),
}));

/** All the markers of an event, which also answer as its one marker does in logback. */
const MARKERS = objectType<readonly Marker[]>('a marker', () => ({
  contains: member(BOOLEAN, (markers, name: string) => markers.some((one) => one.contains(name)), [TEXT]),
  getName: member(TEXT, (markers) => markers[0]?.name),
  toString: member(TEXT, (markers: readonly Marker[]) => markers[0]?.name),
  isEmpty: member(BOOLEAN, (markers) => markers.length === 0),
  size: member(NUMBER, (markers) => markers.length),
}));

const CALLER = objectType<StackFrame>('a caller', () => ({
  getFile: member(TEXT, (frame) => frame.file),
  getFileName: member(TEXT, (frame) => baseName(frame.file)),
  getLineNumber: member(NUMBER, (frame) => frame.line),
  getMethodName: member(TEXT, (frame) => frame.method),
  getClassName: member(TEXT, (frame) => frame.className),
}));

const CONTEXT = objectType<LoggingEvent['context']>('a context', () => ({
  getName: member(TEXT, (context) => context.name),
  getBirthTime: member(NUMBER, (context) => context.startTime),
  getPropertyMap: member(MAP, (context) => Object.fromEntries(context.properties)),
}));

const openRules = new WeakMap<ValueRules, ValueRules>();

/** The message with its placeholders filled and nothing redacted. */
function messageInClear({ record, context: { values } }: LoggingEvent): string {
  if (record.split === undefined) return record.template;
  let rules = openRules.get(values);
  if (!rules) {
    rules = new ValueRules({ limits: values.limits, renderers: new Map(values.renderers), redact: false });
    openRules.set(values, rules);
  }
  return messageOf(record, rules);
}

function fieldOf({ record: { fields, boundFields } }: LoggingEvent, key: string): unknown {
  if (fields && Object.hasOwn(fields, key)) return fields[key];
  return boundFields && Object.hasOwn(boundFields, key) ? boundFields[key] : undefined;
}

/** A snapshot's `record.mdc` is redacted, but `contextValue` is not. */
const mdcOf = (event: LoggingEvent): object =>
  event.record.boundary !== undefined
    ? event.record.mdc
    : Object.fromEntries(Object.keys(event.record.mdc).map((key) => [key, event.contextValue(key)]));

const ofCall = (type: Type, read: (event: LoggingEvent) => unknown): Member<LoggingEvent> => ({
  ...member(type, read),
  needs: 'call',
});

const EVENT = objectType<LoggingEvent>('an event', () => {
  const error = ofCall(ERROR, (event) => event.error);
  return {
    getLevel: member(LEVEL, (event) => JAVA_LEVELS[event.level]),
    getLogger: member(LOGGER, (event) => event.loggerName),
    getLoggerName: member(TEXT, (event) => event.loggerName),
    getMessage: ofCall(TEXT, (event) => event.template),
    getFormattedMessage: ofCall(TEXT, messageInClear),
    getArgumentArray: ofCall(LIST, (event) => event.record.args),
    getFields: ofCall(MAP, ({ record }) => ({ ...record.boundFields, ...record.fields })),
    getThrowable: error,
    getThrowableProxy: error,
    getError: error,
    getMarker: member(MARKERS, ({ record: { markers } }) => (markers.length > 0 ? markers : null)),
    getMarkerList: member(MARKERS, (event) => event.record.markers),
    getMdc: member(MAP, mdcOf),
    getMDCPropertyMap: member(MAP, mdcOf),
    getNdc: member(LIST, (event) => event.ndc),
    getTimeStamp: member(NUMBER, (event) => event.timestamp),
    getStartTime: member(NUMBER, (event) => event.context.startTime),
    getThreadName: member(TEXT, (event) => event.threadName),
    getLoggerContext: member(CONTEXT, (event) => event.context),
    getLoggerContextVO: member(CONTEXT, (event) => event.context),
    getCaller: { ...member(CALLER, (event: LoggingEvent) => event.caller), needs: 'caller' },
  };
});

function constants(): Members<unknown> {
  const levels = Object.entries(JAVA_LEVELS).map(
    ([name, level]) => [name, member(LEVEL, () => level)] as const,
  );
  return {
    ...Object.fromEntries(levels),
    ...staticClass('Level', Object.fromEntries(levels.flatMap((l) => [l, [`${l[0]}_INT`, l[1]]]))),
    ...staticClass('MarkerFactory', { getMarker: member(TEXT, (_, name: string) => name, [TEXT]) }),
  };
}

/** Logging events as filters and expressions see them. */
export const classicView: EventView<LoggingEvent> = {
  event: EVENT,
  names: constants,
  message: messageInClear,
  template: (event) => event.template,
  field: fieldOf,
  isQuery: (event) => event.isQuery,
};
