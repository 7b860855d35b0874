import type { BigIntStats } from 'node:fs';
import { builtin } from '../host/builtin.ts';
import { sleep } from '../host/clock.ts';
import { WriteFailure, writeFully } from '../host/descriptor.ts';
import { identityOf, ifPresent, makeFolderFor, statOf } from '../host/disk.ts';
import { applyPermissions, type Permissions, permissionsOf } from './permissions.ts';
import { processWide } from '../host/process-wide.ts';

const NEWLINE = 0x0a;

/** How many times each file is open in this thread. During a reload two appenders have the same one. */
const opened = processWide('open files', () => new Map<string, number>());

/** Whether an appender of this thread is writing to the file with an identity. */
export const isBeingWritten = (identity: string): boolean => opened.has(identity);

const isTextLine = (bytes: Uint8Array, length: number): boolean =>
  bytes[length - 1] === NEWLINE && bytes.subarray(0, length).every((byte) => byte >= 0x09);

/** A file that is open for appending. Every write goes to its present end, so truncating it leaves no hole. */
export class LogFile {
  readonly path: string;
  readonly identity: string;
  /** False for a device or a pipe. */
  readonly isRegular: boolean;
  /** Whether it held something when it was opened. */
  readonly isInherited: boolean;
  /** Its length when it was last looked at, and what was written since. */
  size = 0;
  /** Its modification time when it was last looked at. */
  modified = 0;
  /** Its permissions when it was last looked at; nothing for a device or a pipe. @internal */
  permissions: Permissions | undefined;
  readonly #descriptor: number;
  /** Whether someone else wrote last, who may have been killed in the middle of a line. */
  #foreignEnd = false;

  /** Opens a file, making it and its folders if need be. A new file gets the permissions, as far as it can. */
  constructor(
    path: string,
    empty: boolean,
    permissions?: { mode: number; group?: number },
    dirMode?: number,
  ) {
    const fs = builtin('fs');
    if (empty && statOf(path)?.isFile()) fs.truncateSync(path);
    const isNew = permissions !== undefined && !statOf(path);
    const open = (): number => fs.openSync(path, 'a', permissions?.mode);
    this.#descriptor = ifPresent(open) ?? (makeFolderFor(path, dirMode), open());
    try {
      if (isNew) applyPermissions(this.#descriptor, permissions);
    } catch {
      // Some file systems have no modes. Elsewhere the file was made with this mode, or with a stricter one.
    }
    const stats = fs.fstatSync(this.#descriptor, { bigint: true });
    this.path = path;
    this.identity = identityOf(stats);
    this.isRegular = stats.isFile();
    this.#note(stats);
    this.isInherited = this.size > 0;
    opened.set(this.identity, (opened.get(this.identity) ?? 0) + 1);
  }

  /** Whether the path still leads to this file. If so, `size` and `modified` are brought up to date. */
  refresh(): boolean {
    const stats = statOf(this.path);
    if (!stats || identityOf(stats) !== this.identity) return false;
    this.#note(stats);
    return true;
  }

  /** Whether the file was deleted and the last change to it, which a deletion also is, was a write. */
  wasWrittenAfterDeletion(): boolean {
    const { nlink, mtimeNs, ctimeNs } = builtin('fs').fstatSync(this.#descriptor, { bigint: true });
    return nlink === 0n && mtimeNs === ctimeNs;
  }

  /** Appends all of the bytes or, as far as that can be arranged, none. Throws a `WriteFailure`. */
  write(bytes: Uint8Array, length: number): void {
    if (this.#foreignEnd) this.#endTornLine(bytes, length);
    try {
      writeFully(this.#descriptor, bytes, length);
    } catch (error) {
      if (error instanceof WriteFailure && error.written > 0) this.#takeBack(error.written);
      throw error;
    }
    this.size += length;
  }

  /** Throws if the file has another mode and this process may not change it. @internal */
  setMode(mode: number): void {
    applyPermissions(this.#descriptor, { mode });
  }

  /** Sets the modification time, which the kernel takes from a clock that lags by some milliseconds. */
  stamp(time: number): void {
    // Half a millisecond keeps the rounding of seconds from landing in the one before.
    const seconds = (time + 0.5) / 1000;
    try {
      builtin('fs').futimesSync(this.#descriptor, seconds, seconds);
    } catch {
      // Only the file's owner may. The kernel's own time is close.
    }
  }

  close(): void {
    const count = opened.get(this.identity) ?? 0;
    if (count > 1) opened.set(this.identity, count - 1);
    else opened.delete(this.identity);
    builtin('fs').closeSync(this.#descriptor);
  }

  #note(stats: BigIntStats): void {
    if (!this.isRegular) return;
    const size = Number(stats.size);
    if (size !== this.size) this.#foreignEnd = size > 0;
    this.size = size;
    this.modified = Number(stats.mtimeMs);
    this.permissions = permissionsOf(stats);
  }

  /** Keeps a line from being glued to one that a kill or a full disk cut short. */
  #endTornLine(bytes: Uint8Array, length: number): void {
    this.#foreignEnd = false;
    if (this.#lastByte() !== NEWLINE && isTextLine(bytes, length) && !this.#isGrowing())
      this.write(Uint8Array.of(NEWLINE), 1);
  }

  /** Whether the end that was seen is only the middle of a write that another process is making right now. */
  #isGrowing(): boolean {
    const fs = builtin('fs');
    const hasGrown = (): boolean => fs.fstatSync(this.#descriptor).size !== this.size;
    try {
      // On Linux an empty write waits for the write that is under way. Elsewhere the pause has to do.
      fs.writeSync(this.#descriptor, new Uint8Array(0));
      return hasGrown() || (sleep(1), hasGrown());
    } catch {
      return false;
    }
  }

  #lastByte(): number | undefined {
    const fs = builtin('fs');
    const last = Uint8Array.of(NEWLINE);
    try {
      const reader = fs.openSync(this.path, 'r');
      try {
        fs.readSync(reader, last, 0, 1, this.size - 1);
      } finally {
        fs.closeSync(reader);
      }
    } catch {
      // A file may be writable and not readable.
    }
    return last[0];
  }

  #takeBack(written: number): void {
    const fs = builtin('fs');
    try {
      // Any other length means that another writer's bytes would be cut.
      if (fs.fstatSync(this.#descriptor).size === this.size + written)
        fs.ftruncateSync(this.#descriptor, this.size);
    } catch {
      // The next write ends the torn line instead.
    }
  }
}
