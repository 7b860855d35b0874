import type { FileHandle } from 'node:fs/promises';
import { builtin } from '../host/builtin.ts';
import { applyPermissions, permissionsOf } from '../file/permissions.ts';
import { codeOf } from '../host/descriptor.ts';
import { identityAt, identityOf, isMissing, namesIn, removeFile, statOf } from '../host/disk.ts';
import { livenessOf, ownerName } from '../host/owner.ts';
import type { Archive, Archives } from './archives.ts';
import { compress, holdsOnly, type Source } from './compress.ts';
import type { Compression } from './file-name-pattern.ts';

/** What maintenance must know of those who write the file, in this process and in others. */
export interface Writers {
  /** Runs an action while no other process rolls or claims a file. */
  exclusive<T>(action: () => T): T;
  /** Waits a while for other processes to leave the rolled files, and tells whether they did. */
  leaveRolledFiles(): Promise<boolean>;
  /** Resolves when a process that has not yet noticed the lock can no longer be writing to a rolled file. */
  grace(): Promise<void> | undefined;
  /** Whether a file may still be written to without a check of its path. */
  isInUse(identity: string): boolean;
  /** The path that is written now, or would be. */
  activePath(): string;
}

/** Deletes a dot file if it can. Windows refuses while an earlier deletion is pending, and a later pass tries again. */
function discard(path: string): void {
  try {
    removeFile(path);
  } catch (error) {
    if (codeOf(error) !== 'EPERM') throw error;
  }
}

/**
 * Compresses archives. A roll only renames, so the files on disk are the whole list of work, for this process
 * or the next. Each is compressed into a dot file, which then takes its place. Its name may have shifted by then,
 * so it is followed by its identity.
 */
export class Compressor {
  readonly #archives: Archives;
  readonly #compression: Compression;
  readonly #level: number | undefined;
  readonly #writers: Writers;
  /** The identities of the files to compress. One that is rolled later belongs to a later pass. */
  #sources = new Set<string | undefined>();
  #grace: Promise<void> | undefined;

  constructor(archives: Archives, compression: Compression, level: number | undefined, writers: Writers) {
    this.#archives = archives;
    this.#compression = compression;
    this.#level = level;
    this.#writers = writers;
  }

  /** Takes on the archives that wait, and deletes the dot files whose makers have died or whose sources are gone. */
  begin(waiting: readonly Archive[]): void {
    this.#sources = new Set(waiting.map(({ path }) => identityAt(path)));
    if (waiting.length > 0) this.#grace = this.#writers.grace();
    for (const { path, source, owner } of this.#drafts()) {
      if (!this.#sources.has(source) || livenessOf(owner) === 'dead') discard(path);
    }
  }

  /** Replaces an archive by its compressed form, unless it is gone or another process is doing so. */
  async run({ path }: Archive): Promise<void> {
    let handle: FileHandle;
    try {
      handle = await builtin('fs/promises').open(path, 'r');
    } catch (error) {
      if (isMissing(error)) return;
      throw error;
    }
    try {
      while (await this.#attempt(path, handle));
    } finally {
      await handle.close();
    }
  }

  /** Tells whether to try again, because the file changed meanwhile. */
  async #attempt(path: string, handle: FileHandle): Promise<boolean> {
    const fs = builtin('fs');
    const stats = await handle.stat({ bigint: true });
    const identity = identityOf(stats);
    const draft = `${this.#archives.hidden}.${identity}.${ownerName()}.tmp`;
    const permissions = permissionsOf(stats);
    const claimed = this.#writers.exclusive(() => {
      if (stats.nlink === 0n || !this.#sources.has(identity) || this.#writers.isInUse(identity)) return false;
      if (this.#drafts().some(({ source, owner }) => source === identity && livenessOf(owner) === 'alive'))
        return false;
      fs.writeFileSync(draft, '', { mode: permissions.mode });
      return true;
    });
    if (!claimed) return false;
    try {
      const name = builtin('path').basename(path);
      const source = {
        handle,
        name,
        size: Number(stats.size),
        modified: stats.mtime,
        mode: permissions.mode,
      };
      const out = await builtin('fs/promises').open(draft, 'r+');
      try {
        applyPermissions(out.fd, permissions);
      } catch {
        // The draft was made with this mode, or with a stricter one.
      }
      await compress(source, out, this.#compression, { level: this.#level }).finally(() => out.close());
      const twin = await this.#findTwin(this.#locate(path, identity), source);
      await this.#grace;
      return this.#writers.exclusive(() => {
        const now = this.#locate(path, identity);
        if (!now || this.#writers.isInUse(identity)) return false;
        if (Number(statOf(now)?.size) !== source.size) return true;
        fs.renameSync(draft, this.#targetFor(now, twin));
        // On Windows a deleted file keeps its name until every reader closes it, and would be compressed again.
        fs.renameSync(now, draft);
        removeFile(draft);
        return false;
      });
    } catch (error) {
      // Another process has swept the draft away, along with its source.
      if (isMissing(error) && !this.#locate(path, identity)) return false;
      throw error;
    } finally {
      discard(draft);
    }
  }

  #locate(path: string, identity: string): string | undefined {
    if (identityAt(path) === identity) return path;
    return this.#writers.exclusive(
      () => this.#archives.uncompressed().find((each) => identityAt(each.path) === identity)?.path,
    );
  }

  /** The identity of an archive that a killed process made, or half made, from the same source. */
  async #findTwin(path: string | undefined, source: Source): Promise<string | undefined> {
    const twin = path && identityAt(path + this.#compression);
    return twin && (await holdsOnly(path + this.#compression, this.#compression, source)) ? twin : undefined;
  }

  #targetFor(path: string, twin: string | undefined): string {
    const taken = identityAt(path + this.#compression);
    if (taken === undefined || taken === twin) return path + this.#compression;
    const counter = this.#archives.uncompressed().find((each) => each.path === path)?.counter;
    const stem = counter ? path.slice(0, path.lastIndexOf('.')) : path;
    for (let next = (counter ?? 0) + 1; ; next++) {
      const name = `${stem}.${next}`;
      if (!statOf(name) && !statOf(name + this.#compression)) return name + this.#compression;
    }
  }

  #drafts(): { path: string; source: string; owner: string }[] {
    const { folder, hidden } = this.#archives;
    const { basename, join } = builtin('path');
    const prefix = `${basename(hidden)}.`;
    return namesIn(folder).flatMap((name) => {
      if (!name.startsWith(prefix) || !name.endsWith('.tmp')) return [];
      const [source = '', owner = ''] = name.slice(prefix.length).split('.');
      return { path: join(folder, name), source, owner };
    });
  }
}
