// Decides which files of a shared folder are an appender's, so that events never go to another appender's destination.
//
// A named appender owns the files of its name. It also takes them when its destination has changed, unless they come
// from another log, or a running appender of that name has that destination. An unnamed appender owns the files of its
// destination. Format 1 does not say which unnamed appender wrote a file, so it goes to one only if there is no other.
import { livenessOf } from '../../host/owner.ts';
import { repeat } from '../../host/timer.ts';
import { eventsText } from '../../status/loss.ts';
import { countEvents } from '../entry.ts';
import type { Ledger } from '../ledger.ts';
import type { DiskQueue } from './disk-queue.ts';
import { hasSameName, isUnnamed, type SpoolKey, type SpoolName, UNNAMED_LABEL } from './spool-name.ts';

/** How often it looks for the files of a process that has ended since, as in a rolling restart. */
const SEARCH_MS = 5000;

const claims = new Set<SpoolClaim>();

const matchesExactly = (key: SpoolKey, file: SpoolKey): boolean =>
  hasSameName(key, file) && (file.log === undefined || file.destination === key.destination);

/** The claim of one running appender to files in its `spoolDir`. */
export class SpoolClaim {
  readonly #disk: DiskQueue<unknown>;
  readonly #key: SpoolKey;
  readonly #context: object;
  readonly #ledger: Ledger;
  readonly #onFound: () => void;
  readonly #stopSearching: (() => void) | undefined;
  #isComplete = false;
  /** Whether another unnamed appender has run beside this unnamed one. It stays true after that appender has stopped. */
  #hasHadRival = false;

  /** Takes the files that are certainly the appender's. `onFound` is called when it has looked for more. */
  constructor(disk: DiskQueue<unknown>, context: object, ledger: Ledger, onFound: () => void) {
    this.#disk = disk;
    this.#key = disk.spool.key;
    this.#context = context;
    this.#ledger = ledger;
    this.#onFound = onFound;
    for (const other of isUnnamed(this.#key) ? this.#neighbours() : []) {
      if (isUnnamed(other.#key) && other.#key.label !== this.#key.label)
        this.#hasHadRival = other.#hasHadRival = true;
    }
    claims.add(this);
    if (disk.adopt((file) => matchesExactly(this.#key, file))) {
      queueMicrotask(() => this.complete());
      this.#stopSearching = repeat(SEARCH_MS, () => this.#search());
    } else this.#isComplete = true;
  }

  /** Takes the files whose owner depends on the other appenders. Call it once those have started, before any sending. */
  complete(): void {
    if (this.#isComplete || !claims.has(this)) return;
    this.#isComplete = true;
    const others: SpoolName[] = [];
    this.#disk.adopt((file) => {
      if (this.#isOurs(file)) return true;
      others.push(file);
      return false;
    });
    this.#reportOrphans(others);
    this.#onFound();
  }

  /** Gives up the files, and offers them to the other appenders that are running. */
  release(): void {
    const hasFiles = this.#disk.spool.segments.length > 0;
    this.#stopSearching?.();
    this.#disk.release();
    claims.delete(this);
    for (const other of hasFiles ? this.#neighbours() : []) {
      const isSameLog = other.#context === this.#context;
      other.#disk.adopt((file) => (isSameLog ? other.#isOurs(file) : matchesExactly(other.#key, file)));
      other.#onFound();
    }
  }

  /** Leaves the files of another container alone, since their owner may still run. */
  #search(): void {
    const before = this.#disk.spool.segments.length;
    const hasEnded = ({ owner }: SpoolName): boolean => !owner || livenessOf(owner) === 'dead';
    this.#disk.adopt((file) => hasEnded(file) && this.#isOurs(file));
    if (this.#disk.spool.segments.length > before) this.#onFound();
  }

  /** The claims to this folder and kind of record. */
  #neighbours(): SpoolClaim[] {
    const { folder } = this.#disk.spool;
    return [...claims].filter(
      (other) => other.#disk.spool.folder === folder && other.#key.format === this.#key.format,
    );
  }

  #isOurs(file: SpoolName): boolean {
    const key = this.#key;
    if (matchesExactly(key, file)) return true;
    if (file.format !== key.format) return false;
    const others = this.#neighbours().map((other) => other.#key);
    if (others.some((other) => matchesExactly(other, file))) return false;
    if (file.label === UNNAMED_LABEL && file.log === undefined) return isUnnamed(key) && !this.#hasHadRival;
    const isOnlyCandidate = others.every(
      (other) => !hasSameName(other, key) || other.log !== key.log || other.destination === key.destination,
    );
    return hasSameName(key, file) && file.log === key.log && isOnlyCandidate;
  }

  /** Reports the files of unnamed appenders that no appender takes, since they would wait for ever. */
  #reportOrphans(files: readonly SpoolName[]): void {
    const neighbours = this.#neighbours();
    if (!isUnnamed(this.#key) || neighbours.some((other) => !other.#isComplete && isUnnamed(other.#key)))
      return;
    const { folder } = this.#disk.spool;
    const orphans = files.filter(
      (file) =>
        isUnnamed(file) &&
        file.format === this.#key.format &&
        (file.log ?? this.#key.log) === this.#key.log &&
        !neighbours.some((other) => other.#isOurs(file)),
    );
    for (const label of new Set(orphans.map((file) => file.label))) {
      const events = eventsText(countEvents(orphans.filter((file) => file.label === label)));
      const text = `${events} in ${folder} stay, since an unnamed appender may have spooled them for another destination`;
      this.#ledger.report('WARN', `${text}; to send them, name their appender "${label}"`);
    }
  }
}
