import type { LogEvent } from '../contract/log-event.ts';

/** Snapshots of events, oldest first, and how many bytes they hold. */
export class EventQueue<E extends LogEvent> {
  bytes = 0;
  #events: (E | undefined)[] = [];
  #head = 0;

  get length(): number {
    return this.#events.length - this.#head;
  }

  push(snapshot: E): void {
    this.bytes += snapshot.byteSize;
    this.#events.push(snapshot);
  }

  shift(): E | undefined {
    const event = this.#events[this.#head];
    if (event === undefined) return undefined;
    this.#events[this.#head++] = undefined;
    this.bytes -= event.byteSize;
    if (this.#head * 2 >= this.#events.length) {
      this.#events = this.#events.slice(this.#head);
      this.#head = 0;
    }
    return event;
  }

  toArray(): E[] {
    return this.#events.slice(this.#head) as E[];
  }
}
