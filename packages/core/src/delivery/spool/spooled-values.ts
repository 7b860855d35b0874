import type { SiftedValue } from '../../appender/sifted-value.ts';
import { builtin } from '../../host/builtin.ts';
import { ifPresent, namesIn, resolvePath } from '../../host/disk.ts';
import { siftedValueIn } from './spool-format.ts';
import { formatName } from './spool-name.ts';
import { freeFilesIn } from './spool.ts';

const HEADER_BYTES = 64 * 1024;

const escapeRegex = (text: string): string => text.replace(/[^\w]/g, '\\$&');

const isFolder = (path: string): boolean =>
  builtin('fs').statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;

/** The folders that exist for a path in which each wildcard stands for any text. */
function foldersLike(path: string, wildcards: readonly string[]): string[] {
  const { basename, dirname, join } = builtin('path');
  if (!wildcards.some((wildcard) => path.includes(wildcard))) return [path].filter(isFolder);
  const fixed = basename(path).split(new RegExp(wildcards.map(escapeRegex).join('|')));
  const pattern = new RegExp(`^${fixed.map(escapeRegex).join('.+')}$`);
  return foldersLike(dirname(path), wildcards)
    .flatMap((parent) => namesIn(parent).flatMap((name) => (pattern.test(name) ? join(parent, name) : [])))
    .filter(isFolder);
}

function startOf(path: string): Uint8Array {
  const fs = builtin('fs');
  const descriptor = fs.openSync(path, 'r');
  try {
    const bytes = new Uint8Array(HEADER_BYTES);
    return bytes.subarray(0, fs.readSync(descriptor, bytes));
  } finally {
    fs.closeSync(descriptor);
  }
}

/** The sifted values whose files wait in the folders like `spoolDir`, with no appender to send them. */
export function spooledValues(spoolDir: string, wildcards: readonly string[]): SiftedValue[] {
  const found = new Map<string, SiftedValue>();
  for (const folder of foldersLike(resolvePath(spoolDir), wildcards)) {
    for (const name of freeFilesIn(folder)) {
      // The log of a sifted appender includes its value, so one file speaks for the others.
      const key = `${folder} ${name.label} ${name.log}`;
      if (!name.log || found.has(key)) continue;
      const value = ifPresent(() => siftedValueIn(startOf(builtin('path').join(folder, formatName(name)))));
      if (value) found.set(key, value);
    }
  }
  return [...found.values()];
}
