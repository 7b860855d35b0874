import { eventsText } from '../status/loss.ts';
import type { DeliverySettings } from './batch-options.ts';
import { countEvents, type Entry, sizeOfEntries } from './entry.ts';
import type { Ledger } from './ledger.ts';
import { SeverityQueue } from './severity-queue.ts';
import type { DiskQueue } from './spool/disk-queue.ts';
import type { Segment } from './spool/spool.ts';

/** Entries that came into the head together. */
interface Part<T> {
  entries: Entry<T>[];
  /** The file that holds them too, or else the place in the spool that is kept for them. */
  source: Segment | string;
}

/**
 * All that an appender has yet to deliver. From old to new: the head, which is being sent, the spool, and the queue.
 * The head and the queue together keep to `maxQueueBytes`. Only the queue drops entries to make room.
 */
export class Backlog<T> {
  /** The sequence of the newest entry. */
  newest = 0;
  readonly #settings: DeliverySettings;
  readonly #ledger: Ledger;
  readonly #disk: DiskQueue<T> | undefined;
  readonly #queue = new SeverityQueue<T>();
  /** The entries of the head that an attempt is sending. */
  readonly #underWay = new Set<Entry<T>>();
  /** The head is never dropped, so it must leave room for more severe events. */
  readonly #maxHeadBytes: number;
  readonly #batchBytes: number;
  #head: Part<T>[] = [];
  #headBytes = 0;

  constructor(settings: DeliverySettings, ledger: Ledger, disk: DiskQueue<T> | undefined) {
    this.#settings = settings;
    this.#ledger = ledger;
    this.#disk = disk;
    this.#maxHeadBytes = settings.maxQueueBytes / 2;
    this.#batchBytes = Math.min(settings.maxBatchBytes, this.#maxHeadBytes);
  }

  /** The sequence of the oldest entry; infinite if there is none. */
  get oldest(): number {
    return Math.min(...this.#head.map(({ entries }) => entries[0]!.sequence), this.#oldestBehindHead);
  }

  /** The sequence of the oldest entry that `take` could give; infinite if there is none. */
  get oldestWaiting(): number {
    const behind = this.#headHasRoom ? this.#oldestBehindHead : Infinity;
    return Math.min(this.#waitingInHead(1)[0]?.sequence ?? Infinity, behind);
  }

  /** Whether the next batch is full, is a retry or comes from the spool. It then need not wait for `batchDelay`. */
  get isBatchReady(): boolean {
    const { length, bytes } = this.#queue;
    if (length >= this.#settings.batchSize || bytes >= this.#batchBytes) return true;
    return this.#waitingCount > 0 || this.#nextSegment !== undefined;
  }

  get hasHead(): boolean {
    return this.#head.length > 0;
  }

  /** Whether some entry is in memory only. */
  get hasUnsaved(): boolean {
    return this.#queue.length > 0 || this.#head.some(({ source }) => typeof source === 'string');
  }

  add(item: T, size: number, severity: number, events: number): void {
    const queue = this.#queue;
    const entry = { item, size, severity, events, sequence: ++this.newest };
    this.#ledger.tally.queued += events;
    if (size > this.#settings.maxQueueBytes - this.#headBytes) {
      // It would push out every other entry, and still not fit.
      while (queue.length > 0 && this.#spill());
      const stored = queue.length === 0 && this.#disk?.spill([entry]);
      return stored ? undefined : this.#ledger.overflowed(events);
    }
    queue.push(entry);
    this.#makeRoom();
  }

  /**
   * The next batch, of at most `count` entries, which are then under way. A batch that has failed comes again as it
   * was, unless `fillUp` adds newer entries to it.
   */
  take(count: number, fillUp = false): Entry<T>[] {
    const waiting = this.lookAhead(fillUp ? count : 1).length > 0 ? this.#waitingInHead(count) : [];
    let room = this.#batchBytes;
    const fitting = waiting.findIndex(({ size }, i) => (room -= size) < 0 && i > 0);
    return this.markUnderWay(fitting < 0 ? waiting : waiting.slice(0, fitting));
  }

  /** The oldest `count` entries that are not under way, as far as they fit in the head. */
  lookAhead(count: number): Entry<T>[] {
    let waiting = this.#waitingInHead(count);
    while (waiting.length < count && this.#growHead()) waiting = this.#waitingInHead(count);
    return waiting;
  }

  /** Notes that an attempt is sending entries of the head. */
  markUnderWay<B extends readonly Entry<T>[]>(entries: B): B {
    for (const entry of entries) this.#underWay.add(entry);
    return entries;
  }

  /** Notes that entries are no longer under way. */
  putBack(entries: readonly Entry<T>[]): void {
    for (const entry of entries) this.#underWay.delete(entry);
  }

  /** Takes entries out of the head. The caller counts them. */
  remove(entries: readonly Entry<T>[]): void {
    const gone = new Set(entries);
    for (const part of this.#head) {
      if (gone.size === 0) break;
      part.entries = part.entries.filter((entry) => !gone.delete(entry));
      if (part.entries.length === 0 && typeof part.source !== 'string') this.#disk?.delete(part.source);
    }
    this.#setHead(this.#head.filter((part) => part.entries.length > 0));
  }

  /** Copies the head to the spool and moves the queue there, as far as there is room. */
  save(): void {
    for (const part of this.#head) {
      if (typeof part.source === 'string')
        part.source = this.#disk?.store(part.entries, part.source) ?? part.source;
    }
    while (this.#queue.length > 0 && this.#spill());
  }

  /** Empties the memory: into the spool, or else as a loss, which `text` reports. */
  saveOrDrop(text: string): void {
    const [head, queued] = this.#empty();
    const disk = this.#disk;
    if (!disk)
      return this.#ledger.lost(countEvents([...head.flatMap((part) => part.entries), ...queued]), text);
    const unsaved = head.flatMap(({ entries, source }) => {
      if (typeof source === 'string') return [{ entries, place: source }];
      disk.trim(source, entries);
      return [];
    });
    disk.saveAll(unsaved, queued);
  }

  /** Takes over the entries of the backlog whose appender this one replaces. They go before its own. */
  inherit(old: Backlog<T>): void {
    const [from, to] = [old.#disk, this.#disk];
    const [head, queued] = old.#empty();
    let events = countEvents([...head.flatMap((part) => part.entries), ...queued]);
    let spooled: Entry<T>[] = [];
    if (from && to && from.spool.folder === to.spool.folder) {
      const loaded = new Set(head.map(({ source }) => source));
      for (const segment of [...from.spool.segments]) {
        to.takeOver(segment, from);
        if (!loaded.has(segment)) events += segment.events;
      }
    } else {
      for (const part of head) {
        if (typeof part.source !== 'string') from?.delete(part.source);
        part.source = to?.spool.earlyPlace() ?? '';
      }
      spooled = from?.unload(this.#settings.maxQueueBytes - sizeOfEntries(queued)) ?? [];
      events += countEvents(spooled);
      const left = countEvents(from?.spool.segments ?? []);
      if (left > 0) old.#ledger.report('WARN', `${eventsText(left)} stay in the former spoolDir`);
    }
    old.#ledger.tally.queued -= events;
    this.#ledger.tally.queued += events;

    // Each flush that is waiting must wait for the inherited entries too, so they get the lowest sequences.
    const older = [...spooled, ...queued];
    const all = [...head.flatMap((part) => part.entries), ...older];
    const first = Math.min(this.oldest, 0) - all.length;
    all.forEach((entry, i) => (entry.sequence = first + i));
    this.#setHead([...head, ...this.#head]);
    const isBehindSpool = to?.hasWritten && older.length > 0 && to.store(older, to.spool.earlyPlace());
    if (!isBehindSpool) for (const entry of [...older, ...this.#emptyQueue()]) this.#queue.push(entry);
    this.#makeRoom();
  }

  get #headHasRoom(): boolean {
    return this.#headBytes < this.#maxHeadBytes || !this.hasHead;
  }

  /** The oldest file that is not in the head. */
  get #nextSegment(): Segment | undefined {
    return this.#disk?.spool.segments.find((segment) => !this.#head.some(({ source }) => source === segment));
  }

  get #oldestBehindHead(): number {
    return (this.#nextSegment ?? this.#queue.peek(1, 0)[0])?.sequence ?? Infinity;
  }

  /** How many entries of the head are not under way. */
  get #waitingCount(): number {
    let inHead = 0;
    for (const { entries } of this.#head) inHead += entries.length;
    return inHead - this.#underWay.size;
  }

  /** The index of the first part with a waiting entry. It searches from the end, since concurrent batches fill the start. */
  get #firstWaitingPart(): number {
    if (this.#underWay.size === 0) return 0;
    let index = this.#head.length;
    for (let left = this.#waitingCount; left > 0 && index > 0;)
      for (const entry of this.#head[--index]!.entries) if (!this.#underWay.has(entry)) left--;
    return index;
  }

  #waitingInHead(count: number): Entry<T>[] {
    const waiting: Entry<T>[] = [];
    for (const { entries } of this.#head.slice(this.#firstWaitingPart)) {
      for (const entry of entries) {
        if (!this.#underWay.has(entry) && waiting.push(entry) >= count) return waiting;
      }
    }
    return waiting;
  }

  /** Moves the next file or batch into the head, and tells whether there was one. */
  #growHead(): boolean {
    if (!this.#headHasRoom) return false;
    const segment = this.#nextSegment;
    const bytes = Math.min(this.#batchBytes, this.#maxHeadBytes - this.#headBytes);
    const entries = segment ? this.#disk!.load(segment) : this.#queue.peek(this.#settings.batchSize, bytes);
    if (entries.length === 0) return segment !== undefined;
    if (!segment) this.#queue.remove(entries);
    this.#setHead([...this.#head, { entries, source: segment ?? this.#disk?.reservePlace() ?? '' }]);
    return true;
  }

  #makeRoom(): void {
    const queue = this.#queue;
    while (queue.length > 0 && queue.bytes > this.#settings.maxQueueBytes - this.#headBytes)
      if (!this.#spill()) this.#ledger.overflowed(queue.removeLeastSevere()!.events);
  }

  #spill(): boolean {
    const disk = this.#disk;
    if (!disk?.isOpen) return false;
    const entries = this.#queue.peek(Infinity, disk.segmentBytes);
    if (!disk.spill(entries)) return false;
    this.#queue.remove(entries);
    return true;
  }

  #empty(): [head: Part<T>[], queued: Entry<T>[]] {
    const head = this.#head;
    this.#setHead([]);
    this.#underWay.clear();
    return [head, this.#emptyQueue()];
  }

  #emptyQueue(): Entry<T>[] {
    const queued = this.#queue.peek(Infinity, Infinity);
    this.#queue.remove(queued);
    return queued;
  }

  #setHead(parts: Part<T>[]): void {
    this.#head = parts;
    this.#headBytes = parts.reduce((sum, { entries }) => sum + sizeOfEntries(entries), 0);
  }
}
