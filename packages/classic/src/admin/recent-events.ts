// eslint-disable-next-line @typescript-eslint/no-restricted-imports -- the admin console is not loaded at start
import { CyclicBufferAppender } from '@logback-ts/core';
import type { LoggingEvent } from '../event/logging-event.ts';
import { errorText } from '../pattern/error-text.ts';
import type { EventInfo } from './wire.ts';

export const MAX_RECENT = 1000;

/** A snapshot and its number. */
export interface Numbered {
  readonly id: number;
  readonly event: LoggingEvent;
}

/** The latest events of a context, numbered without gaps. All viewers read this one buffer. */
export class RecentEvents extends CyclicBufferAppender<LoggingEvent> {
  constructor() {
    super({ name: 'admin console', maxSize: MAX_RECENT, maxBytes: '8MB' });
  }

  get lastId(): number {
    return this.tally.written;
  }

  /** The kept events that came after one, oldest first. */
  after(id: number): Numbered[] {
    const { events, lastId } = this;
    const newer = events.slice(Math.max(0, events.length - (lastId - id)));
    return newer.map((event, i) => ({ id: lastId - newer.length + 1 + i, event }));
  }

  /** A getter that logs runs once more for the snapshot. The appenders have had, and reported, what it logs. */
  protected override reentered(): void {}
}

/** An event for the API, from its redacted views alone. */
export const describeEvent = ({ id, event }: Numbered): EventInfo => ({
  id,
  time: event.timestamp,
  level: event.level,
  logger: event.loggerName,
  message: event.message,
  markers: event.markers.map(({ name }) => name),
  mdc: event.mdc,
  fields: event.fields,
  error: event.errorData && errorText(event.errorData).trimEnd(),
});
