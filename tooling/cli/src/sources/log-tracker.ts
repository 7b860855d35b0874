// Each line is read once, whatever rolling does to the files meanwhile. A renamed file is known by its inode, and a
// copied or compressed one by its first bytes. An archive that matches no known log was written and rolled between
// two scans, so it is read whole.
import fs from 'node:fs';
import { withoutPacking } from './archive-order.ts';
import { isMissing, type Listed, type Lister } from './listing.ts';
import type { Reporter } from './log-parser.ts';
import { type Head, probe, readHead, startsWith, TrackedLog } from './tracked-log.ts';
import { identityOf, readAt, WatchedFile } from './watched-file.ts';

/** A scan lists again until nothing has moved, so that it sees the files of one moment, but only so many times. */
const MAX_ROUNDS = 10;
const MAX_HELD = 64;
/** How long a file that was moved out of sight is still read, since its writer may not have noticed. */
const LINGER_MS = 5000;
/** How many logs are remembered after their files have gone, in case an archive of one turns up. */
const MAX_HOMELESS = 256;
const SAMPLE = 256;
const LOG_NAME = /(?:^|[._-])(?:log|out|err|stdout|stderr|jsonl|ndjson)(?:$|[._-]\d|\.gz$|\.zip$)/i;

/** Knows which logs there are, and which file holds each. */
export class LogTracker {
  readonly logs = new Set<TrackedLog>();
  /** The files in folders that are neither named like a log nor in a known format. */
  readonly passedOver = new Set<string>();
  readonly #listers: readonly Lister[];
  readonly #reporter: Reporter;
  readonly #isFollowing: boolean;
  readonly #files = new Map<string, WatchedFile>();
  readonly #logOf = new Map<WatchedFile, TrackedLog>();
  /** The logs that another file may yet be a copy of. */
  readonly #plain = new Set<TrackedLog>();
  /** Archives that were there at the start, beside a named file. */
  readonly #unwanted = new WeakSet<WatchedFile>();
  readonly #failed = new Set<string>();
  #isFirstScan = true;

  constructor(listers: readonly Lister[], reporter: Reporter, isFollowing: boolean) {
    this.#listers = listers;
    this.#reporter = reporter;
    this.#isFollowing = isFollowing;
  }

  /** Brings `logs` up to date with the disk. No log may be in the middle of a reading. */
  scan(): void {
    this.#retire();
    for (let round = 0, hasMoved = true; hasMoved && round < MAX_ROUNDS; round++) {
      hasMoved = this.#list();
      const changed = [...this.#files.values()].filter((file) => file.isChanged);
      // Truncated logs are noticed first, so that their copies find them.
      for (const file of changed) if (this.#logOf.has(file)) hasMoved = !this.#check(file) || hasMoved;
      for (const file of changed) if (!this.#logOf.has(file)) hasMoved = !this.#identify(file) || hasMoved;
      if (this.#isFollowing) this.#holdLatest();
    }
    this.#isFirstScan = false;
  }

  /** Opens the file of a log, and looks for it if it has been rolled since the scan. Nothing if it is gone. */
  open(log: TrackedLog): number | undefined {
    const fd = log.file!.open();
    if (fd !== undefined && log.isIn(fd)) return fd;
    if (fd !== undefined) log.file!.close(fd);
    // A listing can miss a file that is being renamed, as when a window of archives shifts.
    return this.#search(log) ?? this.#search(log) ?? this.#search(log);
  }

  #search(log: TrackedLog): number | undefined {
    const candidates = this.#listing().sort(([, a], [, b]) => Number(b.mtimeNs - a.mtimeNs));
    for (const [listed, stats] of candidates) {
      const identity = identityOf(stats, listed.path);
      const known = this.#files.get(identity);
      const file = new WatchedFile(identity, listed);
      file.update(stats);
      const other = known && this.#logOf.get(known);
      if (other && other !== log && known.size === file.size && known.modified === file.modified) continue;
      const found = this.#attempt(file, () => file.open());
      if (found === undefined) continue;
      const head = this.#attempt(file, () => readHead(found));
      if (head && log.isIn(found, head) && (!other || other === log || !other.isIn(found, head))) {
        // Its inode may be one that a deleted file had.
        if (known) this.#forget(known);
        this.#detach(log.file);
        this.#files.set(identity, file);
        this.#attach(log, file, head);
        return found;
      }
      file.close(found);
    }
    return undefined;
  }

  #fail(path: string, error: unknown): void {
    if (!this.#failed.has(path)) this.#reporter.fail(path, error);
    this.#failed.add(path);
  }

  /** A file that cannot be read is reported, and left alone until it changes. */
  #attempt<T>(file: WatchedFile, action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      const { role, path } = file.listed;
      if (role === 'found' && !LOG_NAME.test(path)) this.passedOver.add(path);
      else if (role !== 'beside') this.#fail(path, error);
      file.isChanged = false;
      return undefined;
    }
  }

  #listing(): [Listed, fs.BigIntStats][] {
    const all = this.#listers.flatMap((list) => list((path, error) => this.#fail(path, error)));
    return all.flatMap((listed): [Listed, fs.BigIntStats][] => {
      try {
        const stats = fs.statSync(listed.path, { bigint: true });
        return stats.isFile() ? [[listed, stats]] : [];
      } catch (error) {
        if (!isMissing(error) && listed.role !== 'beside') this.#fail(listed.path, error);
        return [];
      }
    });
  }

  /** Tells whether a file has come, gone or been renamed. */
  #list(): boolean {
    const seen = new Set<WatchedFile>();
    let hasMoved = false;
    const listing = this.#listing().sort(
      ([a], [b]) => Number(a.role === 'beside') - Number(b.role === 'beside'),
    );
    for (const [listed, stats] of listing) {
      const identity = identityOf(stats, listed.path);
      let file = this.#files.get(identity);
      if (file && seen.has(file)) continue;
      const isBeside = listed.role === 'beside';
      if (!file && isBeside && !this.#isFollowing) continue;
      hasMoved ||= file?.path !== listed.path;
      if (!file) {
        this.#files.set(identity, (file = new WatchedFile(identity, listed)));
        if (isBeside && this.#isFirstScan) this.#unwanted.add(file);
      }
      file.listed = listed;
      file.isUnlisted = false;
      file.update(stats);
      seen.add(file);
    }
    for (const file of this.#files.values()) {
      if (seen.has(file)) continue;
      hasMoved ||= !file.isUnlisted;
      file.isUnlisted = true;
      if (file.isHeld) file.update();
    }
    return hasMoved;
  }

  /** Lets go of files that are gone, now that the last pass has read what it could of them. */
  #retire(): void {
    for (const file of this.#files.values()) {
      if (!file.isUnlisted) continue;
      const log = this.#logOf.get(file);
      if (file.isHeld) {
        if (log?.isBehind || (!file.isDeleted && Date.now() - file.modified < LINGER_MS)) continue;
        if (log && file.isDeleted) log.isFinished = true;
      }
      this.#forget(file);
    }
    const homeless = [...this.logs].filter((log) => !log.file);
    for (const [i, log] of homeless.entries()) {
      if (!log.head.isPacked && i >= homeless.length - MAX_HOMELESS) continue;
      this.logs.delete(log);
      this.#plain.delete(log);
    }
  }

  #forget(file: WatchedFile): void {
    this.#detach(file);
    file.release();
    this.#files.delete(file.identity);
  }

  #detach(file: WatchedFile | undefined): void {
    const log = file && this.#logOf.get(file);
    if (!log) return;
    log.file = undefined;
    this.#logOf.delete(file);
  }

  #attach(log: TrackedLog, file: WatchedFile, head: Head): void {
    this.#detach(log.file);
    log.file = file;
    log.head = head;
    this.#logOf.set(file, log);
    this.logs.add(log);
    if (head.isPacked) this.#plain.delete(log);
    else this.#plain.add(log);
    file.isChanged = false;
  }

  #holdLatest(): void {
    const growing = [...this.#files.values()].filter((file) => {
      const log = this.#logOf.get(file);
      return log ? !log.head.isPacked && !log.isFinished : file.size === 0;
    });
    growing.sort((a, b) => Number(b.isUnlisted) - Number(a.isUnlisted) || b.modified - a.modified);
    for (const file of growing.slice(MAX_HELD)) file.release();
    for (const file of growing.slice(0, MAX_HELD)) this.#attempt(file, () => file.hold());
  }

  /** Tells whether a file that has changed still holds its log. It does not after a truncation, or if its inode was reused. */
  #check(file: WatchedFile): boolean {
    const log = this.#logOf.get(file)!;
    const head = this.#attempt(file, () => file.use(readHead));
    if (!head) return !file.isChanged || file.isUnlisted;
    if (file.use((fd) => log.isIn(fd, head)) === false) {
      this.#detach(file);
      this.#unwanted.delete(file);
      return false;
    }
    this.#attach(log, file, head);
    return true;
  }

  /** Finds the log that a new file holds. Tells whether the file was still at its path. */
  #identify(file: WatchedFile): boolean {
    if (file.size === 0 || (file.isUnlisted && !file.isHeld)) return true;
    const wasThere = this.#attempt(file, () =>
      file.use((fd) => {
        const head = readHead(fd);
        const originals = [...this.#plain].filter((log) => this.#isCopy(file, fd, head, log));
        const moved = originals.findLast(({ file: own }) => !own || (own.isUnlisted && !own.isHeld));
        // While its original is still there, a copy is looked at again in each scan.
        if (moved && moved.isIn(fd, head)) this.#attach(moved, file, head);
        else if (!originals.some((log) => log.file)) this.#add(file, fd, head);
        return true;
      }),
    );
    return wasThere ?? !file.isChanged;
  }

  /** Whether a file is a copy of a log, perhaps an unfinished one. */
  #isCopy(file: WatchedFile, fd: number, head: Head, log: TrackedLog): boolean {
    if (!head.isPacked && file.path === log.origin) return false;
    if (!startsWith(head.bytes, log.head.bytes) && !startsWith(log.head.bytes, head.bytes)) return false;
    const original = log.file;
    if (!original || original.isUnlisted) return true;
    if (this.#isFirstScan) return head.isPacked && withoutPacking(file.path) === original.path;
    if (head.isPacked) return true;
    // Two appenders may start their files with the same events, and then differ.
    const from = Math.max(0, file.size - SAMPLE);
    const sample = (open: number): Buffer => readAt(open, from, file.size - from);
    return original.use((own) => !log.isIn(own) || sample(own).equals(sample(fd))) ?? true;
  }

  #add(file: WatchedFile, fd: number, head: Head): void {
    const isUnwanted = this.#unwanted.has(file);
    const dates = isUnwanted
      ? { first: undefined, later: undefined, isKnown: true }
      : probe(fd, file.listed.rules);
    if (!dates.isKnown && file.listed.role === 'found' && !LOG_NAME.test(file.path)) {
      this.passedOver.add(file.path);
      file.isChanged = false;
      return;
    }
    const log = new TrackedLog(file, head, dates);
    log.isFinished = isUnwanted;
    this.#attach(log, file, head);
  }
}
