// The spool keeps an appender's unsent events in files, through an outage, a kill and a restart.
//
// The guarantee: an event that is in the spool is sent at least once, by this run or a later one, and only by the appender
// that it belongs to. If its record is damaged, that event alone is lost, and it is counted.
//
// How it is kept:
// - A file is deleted only when each of its events is delivered, dropped with a reason, or taken over at a reload. So a
//   kill can make the next run send a file twice, but cannot lose it. Writes are not synced, so a power cut can.
// - Each record has a start mark and a checksum (spool-format.ts). The file's name has the number of its events
//   (spool-name.ts), so the reader knows how many are missing.
// - The name also says which appender wrote the file and for which destination. spool-claim.ts has the rules of ownership.
// - Processes may share a folder. A process takes a file by renaming it to include its own id, and only one rename can succeed.
//
// This module handles the files. disk-queue.ts turns events into records and back, and keeps to the size limit.
import type { SiftedValue } from '../../appender/sifted-value.ts';
import { joinBytes } from '../../bytes/byte-arrays.ts';
import { builtin } from '../../host/builtin.ts';
import { ifPresent, namesIn, removeFile, resolvePath } from '../../host/disk.ts';
import { ownerName } from '../../host/owner.ts';
import { encodeHeader } from './spool-format.ts';
import { formatName, isFree, parseName, type SpoolKey, type SpoolName } from './spool-name.ts';

/** One file of a spool. */
export interface Segment {
  key: SpoolKey;
  readonly version: 1 | 2;
  /** Sorts the files by age, and makes the name unique. */
  readonly place: string;
  /** No entry in it has a lower sequence. */
  sequence: number;
  events: number;
  size: number;
}

const placeAt = (time: number): string =>
  `${String(time).padStart(16, '0')}-${Math.random().toString(36).slice(2, 10) || '0'}`;

/** The files of a folder that no running thread has. */
export const freeFilesIn = (folder: string): SpoolName[] =>
  namesIn(folder)
    .flatMap((fileName) => parseName(fileName) ?? [])
    .filter(isFree);

/** The files in which one appender keeps events, oldest first. Its methods throw the errors of the file system. */
export class Spool {
  readonly segments: Segment[] = [];
  readonly folder: string;
  readonly key: SpoolKey;
  readonly header: Uint8Array;
  size = 0;
  /** While it is set, new files are dated at this time. Their events then sort before those of the appender's successor. */
  stoppedAt: number | undefined;
  #lastTime = 0;
  #firstPlace: string | undefined;
  #earlyPlaces = 0;

  constructor(folder: string, key: SpoolKey, sifted: SiftedValue | undefined) {
    this.folder = resolvePath(folder);
    this.key = key;
    this.header = encodeHeader(sifted);
  }

  /** A `place` for a new file, which sorts after all earlier ones. */
  nextPlace(): string {
    this.#lastTime = Math.max(Math.floor(this.stoppedAt ?? Date.now()) * 1000, this.#lastTime + 1);
    this.#firstPlace ??= placeAt(this.#lastTime++);
    return placeAt(this.#lastTime);
  }

  /** A `place` for inherited events. It sorts before all results of `nextPlace`, and after earlier results of this method. */
  earlyPlace(): string {
    if (!this.#firstPlace) this.nextPlace();
    return `${this.#firstPlace}${(this.#earlyPlaces++).toString(36).padStart(3, '0')}`;
  }

  makeFolder(): void {
    builtin('fs').mkdirSync(this.folder, { recursive: true, mode: 0o700 });
  }

  /** Takes over the free files that `isOurs` picks. If it throws, it keeps those that it has taken so far. */
  adopt(isOurs: (name: SpoolName) => boolean): void {
    const adopted: Segment[] = [];
    try {
      for (const name of freeFilesIn(this.folder).filter(isOurs))
        ifPresent(() => adopted.push(this.#take(name)));
    } finally {
      this.#keep(adopted);
    }
  }

  /** Takes a file of another spool of this thread in the same folder. */
  takeOver(segment: Segment, from: Spool): void {
    from.#forget(segment);
    segment.sequence = 0;
    this.#keep([segment]);
    if (segment.version === 1) return;
    builtin('fs').renameSync(this.pathOf(segment), this.pathOf({ ...segment, key: this.key }));
    segment.key = this.key;
  }

  /** Writes encoded records to a new file. */
  write(place: string, sequence: number, events: number, records: readonly Uint8Array[]): Segment {
    const bytes = joinBytes([this.header, ...records]);
    const segment: Segment = { key: this.key, version: 2, place, sequence, events, size: bytes.length };
    this.makeFolder();
    try {
      builtin('fs').writeFileSync(this.pathOf(segment), bytes, { mode: 0o600 });
    } catch (error) {
      removeFile(this.pathOf(segment));
      throw error;
    }
    this.#keep([segment]);
    return segment;
  }

  /** Adds encoded records to the end of a file, and tells whether the file was still there. */
  extend(segment: Segment, events: number, records: readonly Uint8Array[]): boolean {
    const fs = builtin('fs');
    const bytes = joinBytes(records);
    const path = this.pathOf(segment);
    if (!fs.existsSync(path)) return false;
    try {
      fs.appendFileSync(path, bytes, { mode: 0o600 });
      fs.renameSync(path, this.pathOf({ ...segment, events: segment.events + events }));
    } catch (error) {
      // The caller keeps the records, so those that were written would be sent twice.
      ifPresent(() => fs.truncateSync(path, segment.size));
      throw error;
    }
    segment.events += events;
    segment.size += bytes.length;
    this.size += bytes.length;
    return true;
  }

  read(segment: Segment): Uint8Array {
    return builtin('fs').readFileSync(this.pathOf(segment));
  }

  delete(segment: Segment): void {
    this.#forget(segment);
    removeFile(this.pathOf(segment));
  }

  /** Takes the owner off the name of a file, so that another appender or process can adopt it. */
  release(segment: Segment): void {
    this.#forget(segment);
    ifPresent(() => builtin('fs').renameSync(this.pathOf(segment), this.pathOf(segment, '')));
  }

  pathOf({ key, place, events }: Segment, owner = ownerName()): string {
    return builtin('path').join(this.folder, formatName({ ...key, place, events, owner }));
  }

  #take(name: SpoolName): Segment {
    const fs = builtin('fs');
    const { place, events } = name;
    const version = name.log ? 2 : 1;
    const path = builtin('path').join(this.folder, formatName(name));
    const { size } = fs.statSync(path);
    const segment: Segment = {
      key: version === 1 ? name : this.key,
      version,
      place,
      sequence: 0,
      events,
      size,
    };
    fs.renameSync(path, this.pathOf(segment));
    return segment;
  }

  #keep(segments: readonly Segment[]): void {
    for (const segment of segments) {
      this.segments.push(segment);
      this.size += segment.size;
      this.#lastTime = Math.max(this.#lastTime, parseInt(segment.place, 10));
    }
    this.segments.sort((a, b) => (a.place < b.place ? -1 : a.place > b.place ? 1 : 0));
  }

  #forget(segment: Segment): void {
    this.segments.splice(this.segments.indexOf(segment), 1);
    this.size -= segment.size;
  }
}
