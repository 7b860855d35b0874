import { builtin } from '../../host/builtin.ts';
import { ifPresent, namesIn, removeFile, resolvePath } from '../../host/disk.ts';
import { fateOf, ownerName } from '../../host/owner.ts';
import { bytesOf, joinBytes } from '../packing.ts';
import { SPOOL_HEADER } from './spool-format.ts';

/** One file of a spool. */
export interface Segment {
  /** Sorts the files by age, and makes the name unique. */
  readonly place: string;
  /** No entry in it has a lower sequence. */
  readonly sequence: number;
  events: number;
  size: number;
}

/** What follows the appender's key in a name: the place, the events and, while a thread has the file, its owner. */
const NAME = /^(\d{16}-[\da-z]+)\.(\d+)(?:\.([^.]+))?\.spool$/;

const escapeName = (name: string): string =>
  name.replace(/[^\w-]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);

/**
 * The files in which one appender keeps events, oldest first. Processes may share a folder: a file carries its
 * owner in its name, and is taken over by a rename, which only one can win. Methods throw what the disk throws.
 */
export class Spool {
  readonly segments: Segment[] = [];
  size = 0;
  readonly #folder: string;
  readonly #key: string;
  #lastTime = 0;

  constructor(folder: string, name: string, format: string) {
    this.#folder = resolvePath(folder);
    this.#key = `${escapeName(name) || '_'}.${format}.`;
  }

  /** A place after every one so far. */
  nextPlace(): string {
    this.#lastTime = Math.max(Math.floor(Date.now()) * 1000, this.#lastTime + 1);
    return `${String(this.#lastTime).padStart(16, '0')}-${Math.random().toString(36).slice(2, 10) || '0'}`;
  }

  makeFolder(): void {
    builtin('fs').mkdirSync(this.#folder, { recursive: true, mode: 0o700 });
  }

  /** Takes over the files that no running thread here owns, and returns them. */
  adopt(): Segment[] {
    const fs = builtin('fs');
    const adopted: Segment[] = [];
    for (const name of namesIn(this.#folder)) {
      const [, place, events, owner] =
        (name.startsWith(this.#key) && NAME.exec(name.slice(this.#key.length))) || [];
      // An owner in another container cannot be asked after. At worst both of us send its file.
      if (!place || (owner && (owner === ownerName() || fateOf(owner) === 'alive'))) continue;
      const segment: Segment = { place, sequence: 0, events: Number(events), size: 0 };
      ifPresent(() => {
        fs.renameSync(builtin('path').join(this.#folder, name), this.pathOf(segment));
        segment.size = fs.statSync(this.pathOf(segment)).size;
        adopted.push(segment);
      });
      this.#lastTime = Math.max(this.#lastTime, parseInt(place, 10));
    }
    this.#keep(adopted);
    return adopted;
  }

  /** Writes encoded records to a new file. */
  write(place: string, sequence: number, events: number, records: readonly Uint8Array[]): Segment {
    const bytes = joinBytes([bytesOf(SPOOL_HEADER), ...records]);
    const segment: Segment = { place, sequence, events, size: bytes.length };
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

  /** Adds encoded records to the end of a file. */
  extend(segment: Segment, events: number, records: readonly Uint8Array[]): void {
    const fs = builtin('fs');
    const bytes = joinBytes(records);
    fs.appendFileSync(this.pathOf(segment), bytes);
    fs.renameSync(this.pathOf(segment), this.pathOf({ ...segment, events: segment.events + events }));
    segment.events += events;
    segment.size += bytes.length;
    this.size += bytes.length;
  }

  read(segment: Segment): Uint8Array {
    return builtin('fs').readFileSync(this.pathOf(segment));
  }

  delete(segment: Segment): void {
    this.#forget(segment);
    removeFile(this.pathOf(segment));
  }

  /** Leaves a file to whoever comes next. */
  release(segment: Segment): void {
    this.#forget(segment);
    ifPresent(() => builtin('fs').renameSync(this.pathOf(segment), this.pathOf(segment, '')));
  }

  pathOf({ place, events }: Segment, owner = `.${ownerName()}`): string {
    return builtin('path').join(this.#folder, `${this.#key}${place}.${events}${owner}.spool`);
  }

  #keep(segments: readonly Segment[]): void {
    for (const segment of segments) {
      this.segments.push(segment);
      this.size += segment.size;
    }
    this.segments.sort((a, b) => (a.place < b.place ? -1 : a.place > b.place ? 1 : 0));
  }

  #forget(segment: Segment): void {
    this.segments.splice(this.segments.indexOf(segment), 1);
    this.size -= segment.size;
  }
}
