import type { BigIntStats } from 'node:fs';
import { builtin } from './builtin.ts';
import { codeOf } from './descriptor.ts';
import { absolutePath } from './working-folder.ts';

/** From this size on, freeing a file's blocks takes long enough to be left to the thread pool. */
const LARGE_FILE = 16 * 2 ** 20;

/** Whether an error says that a path leads nowhere. */
export const isMissing = (error: unknown): boolean => ['ENOENT', 'ENOTDIR'].includes(codeOf(error) ?? '');

/** The result of an action on a path, or nothing if the path leads nowhere. */
export function ifPresent<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw error;
  }
}

/** The absolute form of a configured path. A backslash separates folders on every platform. */
export const resolvePath = (path: string): string => absolutePath(path.replaceAll('\\', '/'));

export const statOf = (path: string): BigIntStats | undefined =>
  ifPresent(() => builtin('fs').statSync(path, { bigint: true, throwIfNoEntry: false }));

/** What a file keeps when it is renamed. */
export const identityOf = ({ dev, ino }: BigIntStats): string => `${dev}_${ino}`;

/** The identity of the file at a path, if there is one. */
export function identityAt(path: string): string | undefined {
  const stats = statOf(path);
  return stats && identityOf(stats);
}

export const namesIn = (folder: string): string[] => ifPresent(() => builtin('fs').readdirSync(folder)) ?? [];

/** Makes the missing folders above a path. With a mode, they get exactly that mode, whatever the umask. */
export function makeFolderFor(path: string, mode?: number): void {
  const fs = builtin('fs');
  const folder = builtin('path').dirname(path);
  if (mode === undefined) return void fs.mkdirSync(folder, { recursive: true });
  if (folder === path || statOf(folder)) return;
  makeFolderFor(folder, mode);
  // It keeps the set-group-id bit that it has inherited.
  if (fs.mkdirSync(folder, { recursive: true, mode }))
    fs.chmodSync(folder, mode | (fs.statSync(folder).mode & 0o2000));
}

/** The path of a dot file beside another file. */
export function hiddenBeside(path: string, suffix: string): string {
  const { join, dirname, basename } = builtin('path');
  return join(dirname(path), `.${basename(path)}.${suffix}`);
}

/** Deletes a file if it is there. */
export function removeFile(path: string): void {
  const fs = builtin('fs');
  let held: number | undefined;
  try {
    // The blocks are freed when the last descriptor closes.
    if (fs.lstatSync(path).size >= LARGE_FILE) held = fs.openSync(path, 'r');
  } catch {
    // Then the deletion frees them, or says what is wrong.
  }
  try {
    ifPresent(() => fs.unlinkSync(path));
  } finally {
    if (held !== undefined) fs.close(held, () => {});
  }
}

/** What a caller of `moveFile` may add to it. */
export interface MoveOptions {
  /** The mode of the folders that are made. */
  readonly dirMode?: number | undefined;
  /** Called before a copy, which leaves out whatever is written to the file later. */
  readonly beforeCopy?: (from: string) => void;
}

/** Renames a file, making the folders of its new name. To another file system it is copied, and then deleted. */
export function moveFile(from: string, to: string, { dirMode, beforeCopy }: MoveOptions = {}): void {
  const fs = builtin('fs');
  makeFolderFor(to, dirMode);
  try {
    fs.renameSync(from, to);
  } catch (error) {
    if (codeOf(error) !== 'EXDEV') throw error;
    beforeCopy?.(from);
    const copy = hiddenBeside(to, 'tmp');
    let made = copy;
    try {
      fs.copyFileSync(from, copy);
      fs.renameSync(copy, to);
      made = to;
      fs.unlinkSync(from);
    } catch (failure) {
      removeFile(made);
      throw failure;
    }
  }
}
