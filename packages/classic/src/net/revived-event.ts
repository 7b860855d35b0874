import type { Context, Data, DataObject } from '@logback-ts/core';
import type { EventStorage, SpanIds } from '@logback-ts/core/internal';
import { getMarker, type Level, type LogRecord, type Marker } from '@logback-ts/slf4ts-api';
import { SEVERITIES } from '../event/levels.ts';
import { LoggingEvent } from '../event/logging-event.ts';
import { makeRecord } from '../event/record.ts';
import { reviveError } from '../event/revive-error.ts';

/** A marker's name or, if it refers to others, a list of its name and those. */
type StoredMarker = string | readonly [string, ...StoredMarker[]];

/** An event as plain data. Spools hold this, so it may only gain optional keys. */
export interface PlainEvent {
  readonly time: number;
  readonly level: Level;
  readonly logger: string;
  readonly message: string;
  readonly markers: readonly StoredMarker[];
  readonly ndc: readonly string[];
  readonly mdc: DataObject;
  readonly fields: DataObject;
  readonly error?: Data | undefined;
  readonly span?: SpanIds | undefined;
  readonly thread?: string;
}

const storeMarker = ({ name, references }: Marker): StoredMarker =>
  references.length === 0 ? name : [name, ...references.map(storeMarker)];

const reviveMarker = (stored: StoredMarker): Marker =>
  typeof stored === 'string' ? getMarker(stored) : getMarker(stored[0], ...stored.slice(1).map(reviveMarker));

/** The event for plain data. Its message is text, in which nothing is filled in. */
export function reviveEvent(plain: PlainEvent, context: Context): LoggingEvent {
  const { time, level, logger, message, markers, ndc, mdc, fields, error } = plain;
  const record: LogRecord = makeRecord({
    ...{ level, loggerName: logger, template: message, ndc, mdc, fields },
    markers: markers.map(reviveMarker),
    error: reviveError(error),
  });
  return new LoggingEvent(context, record, time, SEVERITIES[level], -1);
}

/** Keeps logging events in the spool of a `BatchAppender`. The caller and the template are not kept. */
export const classicStorage: EventStorage<LoggingEvent> = {
  format: 'events',
  write(event) {
    const { timestamp, level, loggerName, message, markers, ndc, mdc, fields, errorData, span } = event;
    const plain: PlainEvent = {
      ...{ time: timestamp, level, logger: loggerName, message, markers: markers.map(storeMarker) },
      ...{ ndc, mdc, fields, error: errorData, span, thread: event.threadName },
    };
    return plain as unknown as Data;
  },
  read(data, context) {
    const plain = data as unknown as PlainEvent;
    // An event would take these two from the code that reads the spool.
    const own = { span: { value: plain.span }, threadName: { value: plain.thread } };
    return Object.defineProperties(reviveEvent(plain, context as Context).snapshot(), own);
  },
};
