import type { LogEvent } from '../contract/log-event.ts';

const MAX_HELD_BYTES = 16 * 1024 * 1024;

/** The events that wait for an appender's asynchronous start, up to a limit in bytes. */
export class HeldEvents<E extends LogEvent> {
  readonly events: E[] = [];
  #bytes = 0;

  /** Keeps a snapshot of the event. Throws if there is no room. */
  add(event: E): void {
    if (this.#bytes >= MAX_HELD_BYTES)
      throw new Error('16 MB of events already wait for the appender to start');
    const snapshot = event.snapshot();
    this.#bytes += snapshot.byteSize;
    this.events.push(snapshot);
  }
}
