import { builtin, runtime } from './builtin.ts';
import { processWide } from './process-wide.ts';

const state = processWide('working folder', (): { pinned?: string } => ({}));

/** The folder that relative paths start from; nothing if there is none, or it has been deleted. */
export function workingFolder(): string | undefined {
  try {
    return state.pinned ?? runtime?.cwd();
  } catch {
    return undefined;
  }
}

/** The absolute form of a path. */
export const absolutePath = (path: string): string => builtin('path').resolve(state.pinned ?? '', path);

/** Runs a later part of a configuration's work with the paths that it began with, whatever `chdir` has done since. */
export function inFolder<T>(folder: string | undefined, action: () => T): T {
  const outer = state.pinned;
  state.pinned = folder;
  try {
    return action();
  } finally {
    state.pinned = outer;
  }
}
