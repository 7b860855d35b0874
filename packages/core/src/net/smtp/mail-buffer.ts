import type { LogEvent } from '../../contract/log-event.ts';

/** A snapshot, and whether it asks for a mail. */
export interface Buffered<E> {
  readonly event: E;
  readonly isTrigger: boolean;
}

/** The events for one mail, within a count and a size. The oldest make room, and triggers only after all others. */
export class MailBuffer<E extends LogEvent> {
  readonly entries: Buffered<E>[] = [];
  readonly #maxCount: number;
  readonly #maxBytes: number;
  #bytes = 0;

  constructor(maxCount: number, maxBytes: number) {
    this.#maxCount = maxCount;
    this.#maxBytes = maxBytes;
  }

  /** Adds an entry, and returns those that had to go. */
  add(entry: Buffered<E>): Buffered<E>[] {
    const { entries } = this;
    const gone: Buffered<E>[] = [];
    entries.push(entry);
    this.#bytes += entry.event.byteSize;
    while (entries.length > this.#maxCount || (this.#bytes > this.#maxBytes && entries.length > 1)) {
      const [oldest] = entries.splice(
        Math.max(
          0,
          entries.findIndex(({ isTrigger }) => !isTrigger),
        ),
        1,
      );
      this.#bytes -= oldest!.event.byteSize;
      gone.push(oldest!);
    }
    return gone;
  }

  takeAll(): Buffered<E>[] {
    this.#bytes = 0;
    return this.entries.splice(0);
  }
}
