import { monotonic } from '../../host/clock.ts';
import { isMissing } from '../../host/disk.ts';
import { eventsText } from '../../status/loss.ts';
import type { DeliverySettings } from '../batch-options.ts';
import { countEvents, type Entry, sizeOfEntries } from '../entry.ts';
import type { Ledger } from '../ledger.ts';
import type { QueueCodec } from '../queue-codec.ts';
import { decodeRecords, encodeRecord } from './spool-format.ts';
import type { SpoolName } from './spool-name.ts';
import type { Segment, Spool } from './spool.ts';

const MAX_SEGMENT = 2 ** 20;
/** How long to wait before the next write, after one has failed or found the spool full. */
const PAUSE_MS = 1000;
/** After these errors of a read, the next search of the folder takes the file again. */
const TRANSIENT_ERRORS = ['EMFILE', 'ENFILE', 'ENOMEM', 'EAGAIN', 'EBUSY', 'EIO'];
const WRITE_FAILED = 'could not write to the spool';

type Entries<T> = readonly Entry<T>[];

/** Moves entries to a spool and back, within its cap. Never throws: a failure is reported, and a loss counted. */
export class DiskQueue<T> {
  readonly spool: Spool;
  /** How many bytes of entries go into one file. */
  readonly segmentBytes: number;
  /** Whether entries have gone to the end of the spool since the appender started. */
  hasWritten = false;
  readonly #settings: DeliverySettings;
  readonly #codec: QueueCodec<T>;
  readonly #ledger: Ledger;
  /** The places of the files that could not be read, and are left for a later run. */
  readonly #unreadable = new Set<string>();
  #pausedUntil = -Infinity;
  /** The newest file while more may be added to it, and how much memory its entries would take. */
  #last: { readonly segment: Segment; bytes: number } | undefined;

  constructor(spool: Spool, settings: DeliverySettings, codec: QueueCodec<T>, ledger: Ledger) {
    this.spool = spool;
    this.#settings = settings;
    this.#codec = codec;
    this.#ledger = ledger;
    this.segmentBytes = Math.min(MAX_SEGMENT, settings.maxQueueBytes / 2, settings.maxSpoolSize / 8);
  }

  /** Whether `spill` is worth a try. */
  get isOpen(): boolean {
    return monotonic() >= this.#pausedUntil;
  }

  /** Takes over the files of earlier runs that `isOurs` picks, and tells whether the folder could be read. */
  adopt(isOurs: (name: SpoolName) => boolean): boolean {
    const { spool } = this;
    const before = countEvents(spool.segments);
    const isRead = this.#try('could not open the spool', () => {
      spool.makeFolder();
      spool.adopt((name) => !this.#unreadable.has(name.place) && isOurs(name));
      return true;
    });
    const events = countEvents(spool.segments) - before;
    if (events === 0) return isRead === true;
    this.#last = undefined;
    this.#ledger.tally.queued += events;
    this.#ledger.report('INFO', `found ${eventsText(events)} in the spool`);
    return true;
  }

  /** Takes a file of the appender that this one replaces. */
  takeOver(segment: Segment, from: DiskQueue<T>): void {
    this.#try('could not rename a spool file', () => this.spool.takeOver(segment, from.spool));
  }

  /** A place for entries that stay in memory for now. Later entries go behind it. */
  reservePlace(): string {
    this.#last = undefined;
    return this.spool.nextPlace();
  }

  /** Stores entries at the end of the spool, and tells whether there was room. */
  spill(entries: Entries<T>): boolean {
    return this.#storeIfRoom(entries, (records) => this.#append(entries, records)) !== undefined;
  }

  /** Stores entries in a file of their own, if there is room. */
  store(entries: Entries<T>, place: string): Segment | undefined {
    return this.#storeIfRoom(entries, (records) => this.#write(place, entries, records));
  }

  /** Stores the parts of the head, each at its place, and then the queue. Past the size limit, the least severe are dropped. */
  saveAll(
    head: readonly { readonly entries: Entries<T>; readonly place: string }[],
    queue: Entries<T>,
  ): void {
    const all = [...head.flatMap(({ entries }) => entries), ...queue];
    const records = new Map<Entry<T>, Uint8Array>();
    let unsaved = countEvents(all);
    const store = (entries: Entries<T>, place?: string): void => {
      const kept = entries.filter((entry) => records.has(entry));
      if (kept.length === 0) return;
      const bytes = kept.map((entry) => records.get(entry)!);
      if (place) this.#write(place, kept, bytes);
      else this.#append(kept, bytes);
      unsaved -= countEvents(kept);
    };
    this.#try(WRITE_FAILED, () => {
      const parts = split(queue, this.segmentBytes);
      const headers = (head.length + parts.length) * this.spool.header.length;
      let room = this.#settings.maxSpoolSize - this.spool.size - headers;
      for (const entry of all.toReversed().sort((a, b) => b.severity - a.severity)) {
        const record = this.#encode(entry);
        if (record.length > room) continue;
        room -= record.length;
        records.set(entry, record);
      }
      for (const { entries, place } of head) store(entries, place);
      for (const part of parts) store(part);
    });
    this.#ledger.lost(unsaved, 'the spool could not take all that was unsent');
  }

  /** Makes a partly sent file hold only the rest. If that fails, the whole of it is sent again. */
  trim(segment: Segment, rest: Entries<T>): void {
    if (countEvents(rest) === segment.events) return;
    this.#try(WRITE_FAILED, () => {
      const records = rest.map((entry) => this.#encode(entry));
      this.#write(segment.place, rest, records);
      this.spool.delete(segment);
    });
  }

  /** Reads the entries of a file. If it returns none, it has also removed the file from `spool.segments`. */
  load(segment: Segment): Entry<T>[] {
    const { tally, report } = this.#ledger;
    const path = this.spool.pathOf(segment);
    if (segment === this.#last?.segment) this.#last = undefined;
    let entries: Entry<T>[];
    try {
      const records = decodeRecords(this.spool.read(segment), segment.version);
      if (!records) throw new Error('a later release wrote it');
      entries = records.flatMap(({ bytes, severity, events }) => {
        try {
          const item = this.#codec.fromBytes(bytes);
          return [{ item, size: this.#codec.sizeOf(item), severity, events, sequence: segment.sequence }];
        } catch {
          return [];
        }
      });
    } catch (error) {
      if (isMissing(error)) this.#ledger.lost(segment.events, 'a spool file was taken or deleted', error);
      else {
        const isTransient = TRANSIENT_ERRORS.includes(String((error as { code?: unknown }).code));
        if (!isTransient) this.#unreadable.add(segment.place);
        tally.queued -= segment.events;
        report(
          'ERROR',
          `could not read ${path}, which stays for a later ${isTransient ? 'try' : 'run'}`,
          error,
        );
      }
      this.#try('could not leave a spool file', () => this.spool.release(segment));
      return [];
    }
    const missing = segment.events - countEvents(entries);
    if (missing > 0) this.#ledger.lost(missing, `${path} is damaged`);
    else tally.queued -= missing;
    if (entries.length === 0) this.delete(segment);
    return entries;
  }

  /** Takes the oldest files out of the spool, as far as their entries fit in some bytes of memory. */
  unload(bytes: number): Entry<T>[] {
    const parts: Entry<T>[][] = [];
    for (let segment; (segment = this.spool.segments[0]) && bytes >= this.segmentBytes;) {
      const entries = this.load(segment);
      if (entries.length > 0) this.delete(segment);
      bytes -= sizeOfEntries(entries);
      parts.push(entries);
    }
    return parts.flat();
  }

  delete(segment: Segment): void {
    this.#pausedUntil = -Infinity;
    this.#try('could not delete a spool file, which a later run will send again', () =>
      this.spool.delete(segment),
    );
  }

  /** Gives up every file, so that another appender or process can adopt it. */
  release(): void {
    this.#last = undefined;
    for (const segment of [...this.spool.segments]) {
      this.#try('could not leave a spool file', () => this.spool.release(segment));
    }
  }

  /** Room is kept for saving the memory queue at exit, since that holds the most severe events once the spool is full. */
  #storeIfRoom(entries: Entries<T>, write: (records: Uint8Array[]) => Segment): Segment | undefined {
    if (!this.isOpen) return undefined;
    const { maxSpoolSize, maxQueueBytes } = this.#settings;
    const room = maxSpoolSize - Math.min(maxQueueBytes, maxSpoolSize / 2) - this.spool.size;
    const stored = this.#try(WRITE_FAILED, () => {
      const records = entries.map((entry) => this.#encode(entry));
      const size = records.reduce((sum, { length }) => sum + length, this.spool.header.length);
      return size > room ? undefined : write(records);
    });
    if (!stored) this.#pausedUntil = monotonic() + PAUSE_MS;
    return stored;
  }

  /** Entries that come a few at a time, as in an outage, share a file. */
  #append(entries: Entries<T>, records: readonly Uint8Array[]): Segment {
    const bytes = sizeOfEntries(entries);
    let last = this.#last;
    // If the write fails, the next one starts a new file.
    this.#last = undefined;
    if (
      last &&
      last.bytes + bytes <= this.segmentBytes &&
      this.spool.extend(last.segment, countEvents(entries), records)
    )
      last.bytes += bytes;
    else last = { segment: this.#write(this.spool.nextPlace(), entries, records), bytes };
    this.hasWritten = true;
    return (this.#last = last).segment;
  }

  #write(place: string, entries: Entries<T>, records: readonly Uint8Array[]): Segment {
    return this.spool.write(place, entries[0]!.sequence, countEvents(entries), records);
  }

  #encode({ item, severity, events }: Entry<T>): Uint8Array {
    return encodeRecord({ severity, events, bytes: this.#codec.toBytes(item) });
  }

  #try<R>(text: string, action: () => R): R | undefined {
    try {
      return action();
    } catch (error) {
      this.#ledger.report('ERROR', text, error);
      return undefined;
    }
  }
}

function split<T>(entries: Entries<T>, bytes: number): Entry<T>[][] {
  const parts: Entry<T>[][] = [];
  let room = -1;
  for (const entry of entries) {
    if ((room -= entry.size) < 0) {
      parts.push([]);
      room = bytes - entry.size;
    }
    parts.at(-1)!.push(entry);
  }
  return parts;
}
