import fs from 'node:fs';
import { isMissing, type Listed } from './listing.ts';
import { packingOf, unpackStart } from './unpack.ts';

/** The device and inode, or the path on a file system that has no inodes. */
export const identityOf = ({ dev, ino }: fs.BigIntStats, path: string): string =>
  ino === 0n ? path : `${dev}:${ino}`;

export function readAt(fd: number, position: number, length: number): Buffer {
  const buffer = Buffer.allocUnsafe(length);
  return buffer.subarray(0, fs.readSync(fd, buffer, 0, length, position));
}

/** The content that the first bytes of an open file give, and whether it had to be unpacked. */
export function readStart(fd: number, length: number): { content: Buffer; isPacked: boolean } {
  const bytes = readAt(fd, 0, length);
  const isPacked = packingOf(bytes) !== undefined;
  try {
    return { content: unpackStart(bytes), isPacked };
  } catch (error) {
    // The damage may lie further on, and then the reading reports it after the entries before it.
    if (length > 64) return readStart(fd, length >> 1);
    throw error;
  }
}

/** A file on disk, which keeps its identity when it is renamed. */
export class WatchedFile {
  readonly identity: string;
  listed: Listed;
  size = -1;
  modified = 0;
  /** Whether its size or time is other than when it was last examined. */
  isChanged = true;
  /** Whether it has left the listing. It may still be read, if it is held open. */
  isUnlisted = false;
  isDeleted = false;
  #fd: number | undefined;

  constructor(identity: string, listed: Listed) {
    this.identity = identity;
    this.listed = listed;
  }

  get path(): string {
    return this.listed.path;
  }

  get isHeld(): boolean {
    return this.#fd !== undefined;
  }

  update(stats: fs.BigIntStats = fs.fstatSync(this.#fd!, { bigint: true })): void {
    const [size, modified] = [Number(stats.size), Number(stats.mtimeNs) / 1e6];
    this.isChanged ||= size !== this.size || modified !== this.modified;
    [this.size, this.modified, this.isDeleted] = [size, modified, stats.nlink === 0n];
  }

  /** Whether it has been renamed or deleted since it was last listed. */
  hasMoved(): boolean {
    const stats = fs.statSync(this.path, { bigint: true, throwIfNoEntry: false });
    return stats === undefined || identityOf(stats, this.path) !== this.identity;
  }

  /** A descriptor to give back to `close`; nothing if the path no longer leads to this file. */
  open(): number | undefined {
    if (this.#fd !== undefined) return this.#fd;
    try {
      const fd = fs.openSync(this.path, 'r');
      if (identityOf(fs.fstatSync(fd, { bigint: true }), this.path) === this.identity) return fd;
      fs.closeSync(fd);
    } catch (error) {
      if (!isMissing(error)) throw error;
    }
    return undefined;
  }

  close(fd: number): void {
    if (fd !== this.#fd) fs.closeSync(fd);
  }

  /** Runs an action on the open file; nothing if the path no longer leads to it. */
  use<T>(action: (fd: number) => T): T | undefined {
    const fd = this.open();
    if (fd === undefined) return undefined;
    try {
      return action(fd);
    } finally {
      this.close(fd);
    }
  }

  /** Keeps it open, so that its last lines can be read after it is deleted or moved out of sight. */
  hold(): void {
    this.#fd = this.open();
  }

  release(): void {
    if (this.#fd !== undefined) fs.closeSync(this.#fd);
    this.#fd = undefined;
  }
}
