import fs from 'node:fs';
import path from 'node:path';
import { escapeRegex } from '../reading/parts.ts';
import type { LogRules } from './log-parser.ts';

/** A file that may be read. */
export interface Listed {
  readonly path: string;
  readonly rules: LogRules;
  /**
   * `named` by the user or a configuration; `found` in a folder, which may hold other files too; or an archive `beside`
   * a named file, which matters only when that file is rolled.
   */
  readonly role: 'named' | 'found' | 'beside';
}

/** Lists the files of one path or one appender, as they are now. */
export type Lister = (onError: (path: string, error: unknown) => void) => Listed[];

export const isMissing = (error: unknown): boolean =>
  ['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '');

interface Walk {
  /** Whether to go into a folder, which is so many levels down from 1. */
  enters(name: string, depth: number): boolean;
  onError(path: string, error: unknown): void;
}

/** The files below a folder. Dot files, which are our locks and drafts, are passed over, and no link to a folder is followed. */
export function filesBelow(folder: string, walk: Walk, depth = 1): string[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      if (entry.name.startsWith('.')) return [];
      const file = path.join(folder, entry.name);
      if (!entry.isDirectory()) return entry.isFile() || entry.isSymbolicLink() ? file : [];
      return walk.enters(entry.name, depth) ? filesBelow(file, walk, depth + 1) : [];
    });
  } catch (error) {
    if (!isMissing(error)) walk.onError(folder, error);
    return [];
  }
}

/** The names that the archives of a file have by the usual patterns, or the later files if its own name has a date. */
function archiveNames(name: string): RegExp {
  const dated = /^(.*?)\d{4}-?\d\d-?\d\d/.exec(name);
  if (dated) return new RegExp(`^${escapeRegex(dated[1]!)}\\d{4}-?\\d\\d-?\\d\\d`);
  const { name: stem, ext } = path.parse(name);
  const ending = `(?:${escapeRegex(ext)})?`;
  return new RegExp(
    `^${escapeRegex(stem)}${ending}(?:[._-]\\d[\\dT._-]*?${ending}(?:\\.\\d+)?)?(?:\\.gz|\\.zip)?$`,
  );
}

const ARCHIVE_FOLDER = /archiv|old|backup|rolled|rotated|history|^\d/i;

/** Lists named files, and the archives beside them and in folders such as `archive` or `2026-03`. */
export function fileLister(files: readonly string[], rules: LogRules): Lister {
  const named = files.map((file): Listed => ({ path: file, rules, role: 'named' }));
  const folders = new Map<string, Map<string, RegExp>>();
  for (const file of files) {
    const names = archiveNames(path.basename(file));
    const folder = path.dirname(file);
    folders.set(folder, (folders.get(folder) ?? new Map<string, RegExp>()).set(names.source, names));
  }
  const walk: Walk = { enters: (name, depth) => depth <= 3 && ARCHIVE_FOLDER.test(name), onError() {} };
  return () => [
    ...named,
    ...[...folders].flatMap(([folder, names]) => {
      const tests = [...names.values()];
      return filesBelow(folder, walk)
        .filter((file) => tests.some((test) => test.test(path.basename(file))))
        .map((file): Listed => ({ path: file, rules, role: 'beside' }));
    }),
  ];
}

export const folderLister =
  (folder: string, rules: LogRules): Lister =>
  (onError) =>
    filesBelow(folder, { enters: (name) => name !== 'node_modules', onError }).map((file) => ({
      path: file,
      rules,
      role: 'found',
    }));
