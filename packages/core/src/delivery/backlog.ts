import type { DeliverySettings } from './batch-options.ts';
import type { Ledger } from './ledger.ts';
import { countEvents, type Entry } from './packing.ts';
import { SeverityQueue } from './severity-queue.ts';
import type { Overflow } from './spool/overflow.ts';
import type { Segment } from './spool/spool.ts';

/** All that an appender has yet to send. From old to new: the head, which is being sent, the spool, and the queue. */
export class Backlog<T> {
  /** The sequence of the newest entry. */
  newest = 0;
  readonly #settings: DeliverySettings;
  readonly #ledger: Ledger;
  readonly #overflow: Overflow<T> | undefined;
  readonly #queue = new SeverityQueue<T>();
  readonly #batchBytes: number;
  #head: Entry<T>[] = [];
  #headBytes = 0;
  /** The file that holds the head, or else the place in the spool that is kept for it. */
  #source: Segment | string = '';

  constructor(settings: DeliverySettings, ledger: Ledger, overflow: Overflow<T> | undefined) {
    this.#settings = settings;
    this.#ledger = ledger;
    this.#overflow = overflow;
    // The head is never dropped, so it must leave room for more severe events.
    this.#batchBytes = Math.min(settings.maxBatchBytes, settings.maxQueueBytes / 2);
  }

  /** The sequence of the oldest entry; infinite if there is none. */
  get oldest(): number {
    const spooled = this.#overflow?.spool.segments[0];
    return Math.min(
      this.#head[0]?.sequence ?? Infinity,
      (spooled ?? this.#queue.peek(1, 0)[0])?.sequence ?? Infinity,
    );
  }

  /** Whether the next batch has nothing to gain by waiting. */
  get isRipe(): boolean {
    const { length, bytes } = this.#queue;
    if (length >= this.#settings.batchSize || bytes >= this.#batchBytes) return true;
    return this.hasHead || this.#overflow?.spool.segments[0] !== undefined;
  }

  get hasHead(): boolean {
    return this.#head.length > 0;
  }

  add(item: T, size: number, severity: number, events: number): void {
    const queue = this.#queue;
    const room = this.#settings.maxQueueBytes - this.#headBytes;
    const entry = { item, size, severity, events, sequence: ++this.newest };
    this.#ledger.tally.queued += events;
    if (size > room) {
      // It would push out every other entry, and still not fit.
      while (queue.length > 0 && this.#spill());
      const stored = queue.length === 0 && this.#overflow?.isOpen && this.#overflow.spill([entry]);
      return stored ? undefined : this.#ledger.overflowed(events);
    }
    queue.push(entry);
    while (queue.bytes > room) if (!this.#spill()) this.#ledger.overflowed(queue.shed()!.events);
  }

  /** The next batch, of at most `count` entries. It stays until it is removed. */
  next(count: number): Entry<T>[] {
    if (!this.hasHead) this.#fillHead();
    let room = this.#batchBytes;
    const fitting = this.#head.findIndex(({ size }, i) => i >= count || ((room -= size) < 0 && i > 0));
    return this.#head.slice(0, fitting < 0 ? undefined : fitting);
  }

  /** Takes entries of the last batch away. The caller counts them. */
  remove(entries: readonly Entry<T>[]): void {
    const gone = new Set(entries);
    this.#setHead(this.#head.filter((entry) => !gone.has(entry)));
    if (this.hasHead || typeof this.#source === 'string') return;
    this.#overflow?.delete(this.#source);
    this.#source = '';
  }

  /** Empties the memory: into the spool, or else as a loss, which `text` reports. */
  evacuate(text: string): void {
    const [head, source, queued] = [this.#head, this.#source, this.#queue.peek(Infinity, Infinity)];
    this.#queue.remove(queued);
    this.#setHead([]);
    this.#source = '';
    if (!this.#overflow) return this.#ledger.lost(countEvents(head) + countEvents(queued), text);
    if (typeof source === 'string') return this.#overflow.save(head, source, queued);
    this.#overflow.trim(source, head);
    this.#overflow.save([], '', queued);
  }

  #spill(): boolean {
    const overflow = this.#overflow;
    if (!overflow?.isOpen) return false;
    const entries = this.#queue.peek(Infinity, overflow.segmentBytes);
    if (!overflow.spill(entries)) return false;
    this.#queue.remove(entries);
    return true;
  }

  #fillHead(): void {
    const overflow = this.#overflow;
    for (let segment; (segment = overflow?.spool.segments[0]);) {
      this.#setHead(overflow!.load(segment));
      this.#source = segment;
      if (this.hasHead) return;
    }
    this.#setHead(this.#queue.peek(this.#settings.batchSize, this.#batchBytes));
    this.#queue.remove(this.#head);
    this.#source = overflow?.spool.nextPlace() ?? '';
  }

  #setHead(entries: Entry<T>[]): void {
    this.#head = entries;
    this.#headBytes = entries.reduce((sum, { size }) => sum + size, 0);
  }
}
