import type { Data } from '../value/data.ts';
import type { LogEvent } from './log-event.ts';

/** How the snapshots of one event type become plain data and back. What it wrote must stay readable. */
export interface EventStorage<E = LogEvent> {
  /** Names the event type in the spool. */
  readonly format: string;
  write(snapshot: E): Data;
  /** `context` is the one of the package that brings the event type. */
  read(data: Data, context: object): E;
}
