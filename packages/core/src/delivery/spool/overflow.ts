import { monotonic } from '../../host/clock.ts';
import { isMissing } from '../../host/disk.ts';
import type { DeliverySettings } from '../batch-options.ts';
import type { Ledger } from '../ledger.ts';
import { countEvents, type Entry, eventsText, type Packing } from '../packing.ts';
import { decodeRecords, encodeRecord } from './spool-format.ts';
import { isNamesake } from './spool-name.ts';
import type { Segment, Spool } from './spool.ts';

const MAX_SEGMENT = 2 ** 20;
/** How long a disk that has failed or is full is left alone. */
const PAUSE_MS = 1000;

/** Moves entries to a spool and back, within its cap. Never throws: a failure is reported, and a loss counted. */
export class Overflow<T> {
  readonly spool: Spool;
  /** How many bytes of entries go into one file. */
  readonly segmentBytes: number;
  readonly #settings: DeliverySettings;
  readonly #packing: Packing<T>;
  readonly #ledger: Ledger;
  #pausedUntil = -Infinity;
  /** The file that `save` wrote last, if nothing is newer. */
  #saved: Segment | undefined;

  constructor(spool: Spool, settings: DeliverySettings, packing: Packing<T>, ledger: Ledger) {
    this.spool = spool;
    this.#settings = settings;
    this.#packing = packing;
    this.#ledger = ledger;
    this.segmentBytes = Math.min(MAX_SEGMENT, settings.maxQueueBytes / 2, settings.maxSpoolSize / 8);
  }

  /** Whether `spill` is worth a try. */
  get isOpen(): boolean {
    return monotonic() >= this.#pausedUntil;
  }

  /** Takes over what earlier runs have left. */
  adopt(): void {
    this.#try('could not open the spool', () => {
      this.spool.makeFolder();
      const events = countEvents(this.spool.adopt((file) => isNamesake(file, this.spool.key)));
      this.#ledger.tally.queued += events;
      if (events > 0) this.#ledger.report('INFO', `found ${eventsText(events)} in the spool`);
    });
  }

  /** Stores entries if that leaves room for the memory queue at exit, which then holds the most severe events. */
  spill(entries: readonly Entry<T>[]): boolean {
    const { maxSpoolSize, maxQueueBytes } = this.#settings;
    const room = maxSpoolSize - Math.min(maxQueueBytes, maxSpoolSize / 2) - this.spool.size;
    const stored = this.#try('could not write to the spool', () => {
      const records = entries.map((entry) => this.#encode(entry));
      if (records.reduce((sum, { length }) => sum + length, this.spool.header.length) > room) return undefined;
      return this.spool.write(this.spool.nextPlace(), entries[0]!.sequence, countEvents(entries), records);
    });
    if (!stored) this.#pausedUntil = monotonic() + PAUSE_MS;
    return stored !== undefined;
  }

  /** Stores the batch that was being sent, at its own place, and then the queue. The least severe yield to the cap. */
  save(head: readonly Entry<T>[], headPlace: string, queue: readonly Entry<T>[]): void {
    const all = [...head, ...queue];
    const records = new Map<Entry<T>, Uint8Array>();
    this.#try('could not write to the spool', () => {
      const headers = 2 + Math.ceil((2 * all.reduce((sum, { size }) => sum + size, 0)) / this.segmentBytes);
      let room = this.#settings.maxSpoolSize - this.spool.size - headers * this.spool.header.length;
      for (const entry of all.toReversed().sort((a, b) => b.severity - a.severity)) {
        const record = this.#encode(entry);
        if (record.length > room) continue;
        room -= record.length;
        records.set(entry, record);
      }
    });
    let unsaved = countEvents(all);
    const store = (entries: readonly Entry<T>[], place?: string): void => {
      const kept = entries.filter((entry) => records.has(entry));
      if (kept.length === 0) return;
      const [events, bytes] = [countEvents(kept), kept.map((entry) => records.get(entry)!)];
      // Events that come one by one during the exit share a file.
      const open = place === undefined && all.length === 1 ? this.#saved : undefined;
      if (open && open.size < this.segmentBytes) this.spool.extend(open, events, bytes);
      else if (place) this.spool.write(place, 0, events, bytes);
      else this.#saved = this.spool.write(this.spool.nextPlace(), 0, events, bytes);
      unsaved -= events;
    };
    this.#try('could not write to the spool', () => {
      store(head, headPlace);
      for (const part of split(queue, this.segmentBytes)) store(part);
    });
    this.#ledger.lost(unsaved, 'the spool could not take all that was unsent');
  }

  /** Makes a partly sent file hold only the rest. If that fails, the whole of it is sent again. */
  trim(segment: Segment, rest: readonly Entry<T>[]): void {
    const events = countEvents(rest);
    if (events === segment.events) return;
    this.#try('could not write to the spool', () => {
      const records = rest.map((entry) => this.#encode(entry));
      this.spool.write(segment.place, segment.sequence, events, records);
      this.spool.delete(segment);
    });
  }

  /** The entries of a file. With none, the file is no longer in the spool. */
  load(segment: Segment): Entry<T>[] {
    const { tally, report } = this.#ledger;
    const path = this.spool.pathOf(segment);
    let entries: Entry<T>[];
    try {
      const records = decodeRecords(this.spool.read(segment), segment.version);
      if (!records) throw new Error('a later release wrote it');
      entries = records.flatMap(({ bytes, severity, events }) => {
        try {
          const item = this.#packing.fromBytes(bytes);
          return [{ item, size: this.#packing.sizeOf(item), severity, events, sequence: segment.sequence }];
        } catch {
          return [];
        }
      });
    } catch (error) {
      if (isMissing(error)) this.#ledger.lost(segment.events, 'a spool file was taken or deleted', error);
      else {
        tally.queued -= segment.events;
        report('ERROR', `could not read ${path}, which stays for a later run`, error);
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

  delete(segment: Segment): void {
    this.#pausedUntil = -Infinity;
    this.#try('could not delete a spool file, which a later run will send again', () =>
      this.spool.delete(segment),
    );
  }

  /** Leaves every file to whoever comes next. */
  release(): void {
    for (const segment of [...this.spool.segments]) {
      this.#try('could not leave a spool file', () => this.spool.release(segment));
    }
  }

  #encode({ item, severity, events }: Entry<T>): Uint8Array {
    return encodeRecord({ severity, events, bytes: this.#packing.toBytes(item) });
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

function split<T>(entries: readonly Entry<T>[], bytes: number): Entry<T>[][] {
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
