import type { BigIntStats } from 'node:fs';
import { builtin } from '../host/builtin.ts';
import { Option } from '../option/declaration.ts';

/** Who may read and write a file. */
export interface Permissions {
  readonly mode: number;
  readonly group?: number;
}

const OWNER_READS_AND_WRITES = 0o600;

/** Numbers that are a usual mode when their digits are read as octal, and another mode when they are not. */
const AMBIGUOUS: readonly unknown[] = [400, 440, 444, 500];

function parseMode(value: unknown): number | undefined {
  if (AMBIGUOUS.includes(value)) return undefined;
  if (Number.isInteger(value) && (value as number) >= 0 && (value as number) <= 0o777) return value as number;
  // YAML reads 0600 as six hundred, so a larger number counts by its digits, as a string does.
  const text = typeof value === 'number' || typeof value === 'string' ? String(value).trim() : '';
  if (/^(0o?)?[0-7]{3}$/.test(text)) return parseInt(text.slice(-3), 8);
  if (/^([r-][w-][x-]){3}$/.test(text)) return parseInt(text.replace(/\w/g, '1').replaceAll('-', '0'), 2);
  return undefined;
}

/** An option that holds POSIX permissions, as 0o640, "0640" or "rw-r-----". */
export const modeOption = (doc: string): Option<number | string, number> =>
  new Option(doc, { type: ['string', 'integer'] }, (site) => {
    const value = site.expanded();
    const mode = parseMode(value);
    return mode !== undefined && (mode & OWNER_READS_AND_WRITES) === OWNER_READS_AND_WRITES
      ? mode
      : site.expected('permissions that let the owner read and write, such as "0640" or "rw-r-----"', value);
  });

/** The permissions that the successor of a file gets. Its owner must be able to open it again. */
export const permissionsOf = ({ mode, gid }: BigIntStats): Permissions => ({
  mode: Number(mode & 0o777n) | OWNER_READS_AND_WRITES,
  group: Number(gid),
});

/** Gives an open file exactly these permissions, whatever the umask took away. Throws if the mode cannot be set. */
export function applyPermissions(descriptor: number, { mode, group }: Permissions): void {
  const fs = builtin('fs');
  const stats = fs.fstatSync(descriptor);
  if (!stats.isFile()) return;
  try {
    if (group !== undefined && group !== stats.gid) fs.fchownSync(descriptor, -1, group);
  } catch {
    // Only a member of a group may give it a file.
  }
  if ((stats.mode & 0o777) !== mode) fs.fchmodSync(descriptor, mode);
}
