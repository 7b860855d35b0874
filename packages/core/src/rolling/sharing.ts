// Lets several processes write one rolling file.
//
// The guarantee: no line is lost or repeated by a roll, by a compression, or because one of the processes is killed.
//
// How it is kept: an append is atomic, so a write needs no lock. The processes only have to agree on the roll:
// 1. A write under the lock checks the path, rolls if that is due, and earns a lease.
// 2. The lease lets the next writes skip the lock. It ends after TRUST_MS, after a share of the bytes that the file
//    still has room for, or when the period ends. So a rolled file gets only a few late lines.
// 3. A writer with a lease has a claim on disk, and a claimed file is neither compressed nor deleted. This protects
//    a writer that is paused for any length of time.
// 4. Version 0.1 takes the lock for every write and ignores claims, but it waits GRACE_MS before it removes a rolled
//    file. A write that was held up for about that long checks afterwards whether its file still existed, and is
//    repeated if it did not.
import { FileLock } from '../file/file-lock.ts';
import { TRUST_MS } from '../file/file-output.ts';
import { monotonic, sleep } from '../host/clock.ts';
import { isExiting, onExit } from '../host/exit.ts';
import { pause, repeat } from '../host/timer.ts';
import { Claims } from './claims.ts';
import type { SafeZone } from './triggers.ts';

/** How long a rolled file is left in place for a process that has no claim because it has not seen the lock yet. */
export const GRACE_MS = 5 * TRUST_MS;
/** A write that ends this long after its check of the path was held up. */
const LATE_MS = 2 * TRUST_MS;
/** A writer gives up its claim when it has not written for one to two of these. */
const IDLE_MS = 50;
/** How long maintenance waits for writers to leave the rolled files. */
const PATIENCE_MS = 1000;

/** A lease covers this part of the room that is left in the file, within these bounds. */
const LEASE_SHARE = 1 / 16;
const MIN_LEASE_BYTES = 1024;
const MAX_LEASE_BYTES = 65_536;

/** One appender's part in a shared file: the lock, the lease and the claim. */
export class Sharing {
  readonly #lock: FileLock;
  readonly #claims: Claims;
  #leaseBytes = 0;
  /** The lease holds for a wall-clock time in this range. */
  #leaseFrom = 0;
  #leaseUntil = 0;
  /** When the path was last checked under the lock, on the monotonic clock. */
  #checkedAt = 0;
  #stopIdleTimer: (() => void) | undefined;
  #cancelExit: (() => void) | undefined;

  /** Takes the path to which `.lock` and `.writers` are added. */
  constructor(stem: string, warn: (message: string) => void) {
    this.#lock = new FileLock(`${stem}.lock`, warn);
    this.#claims = new Claims(`${stem}.writers`);
  }

  /** A cluster's primary or a main thread cannot know that workers will come, so it looks for their lock. */
  get seesOthers(): boolean {
    return this.#lock.exists;
  }

  /** Whether the write that has just ended was held up, so that its file may have been removed before it. */
  get isLate(): boolean {
    return monotonic() - this.#checkedAt > LATE_MS;
  }

  /** Runs an action with the lock. */
  hold<T>(action: () => T): T {
    this.#cancelExit ??= onExit(() => this.#tidy());
    const result = this.#lock.hold(action);
    if (isExiting()) this.#tidy();
    return result;
  }

  /** Ends the lease, and notes that the path is about to be checked. */
  beginCheck(): void {
    this.#leaseBytes = 0;
    this.#checkedAt = monotonic();
  }

  /** With the lock held, claims the file that is about to be written. Tells whether that worked. */
  claim(identity: string): boolean {
    try {
      this.#claims.claim(identity);
    } catch {
      // Without a claim there is no lease, so each write takes the lock. That is slower, and as safe.
      return false;
    }
    this.#stopIdleTimer ??= repeat(IDLE_MS, () => {
      if (monotonic() - this.#checkedAt >= IDLE_MS) this.release();
    });
    return true;
  }

  /** Starts a lease on the claimed file, which has some size now. */
  grantLease(size: number, zone: SafeZone): void {
    const bytes = Math.min((zone.size - size) * LEASE_SHARE, MAX_LEASE_BYTES);
    this.#leaseBytes = bytes >= MIN_LEASE_BYTES && !isExiting() ? Math.floor(bytes) : 0;
    // Near the ends of a period, writes take the lock and set the modification time, which dates the file.
    this.#leaseFrom = zone.from;
    this.#leaseUntil = zone.until - TRUST_MS;
  }

  /** Takes some bytes from the lease, and tells whether it covers them. The caller checks the lease's age. */
  spendLease(length: number, now: number): boolean {
    if (length > this.#leaseBytes || now < this.#leaseFrom || now >= this.#leaseUntil) return false;
    this.#leaseBytes -= length;
    return true;
  }

  /** Ends the lease and gives up the claim. */
  release(): void {
    this.#leaseBytes = 0;
    this.#stopIdleTimer?.();
    this.#stopIdleTimer = undefined;
    this.#claims.release();
  }

  isClaimedByOthers(identity: string): boolean {
    return this.#claims.ofOthers().includes(identity);
  }

  /** With the lock held, blocks until no other writer has a lease on a file. Nobody can earn a new lease meanwhile. */
  outwaitLeases(identity: string): void {
    if (this.isClaimedByOthers(identity)) sleep(LATE_MS);
  }

  /** Waits a while for other writers to leave every file except the active one, and tells whether they did. */
  async awaitWriters(activeIdentity: () => string | undefined): Promise<boolean> {
    // Only the claims of this moment count, since a busy log always has a writer that is one roll behind.
    const active = activeIdentity();
    const rolled = new Set(this.#claims.ofOthers().filter((identity) => identity !== active));
    for (let waited = 0; rolled.size > 0; waited += TRUST_MS) {
      if (waited >= PATIENCE_MS) return false;
      await pause(TRUST_MS, { hold: true });
      const claimed = this.#claims.ofOthers();
      for (const identity of rolled) if (!claimed.includes(identity)) rolled.delete(identity);
    }
    return true;
  }

  /** Leaves nothing on disk that no other writer needs. */
  leave(): void {
    if (!this.#cancelExit) return;
    this.#cancelExit();
    this.#cancelExit = undefined;
    this.#tidy();
  }

  #tidy(): void {
    this.release();
    this.#claims.tidy();
    this.#lock.tidy();
  }
}
