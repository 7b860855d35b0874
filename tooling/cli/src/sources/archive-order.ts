import path from 'node:path';

/** A file, and what its first entries say. */
export interface Dated {
  readonly path: string;
  readonly modified: number;
  /** The instants of its first entry and of one soon after; none if its entries have no instants. */
  readonly first: number | undefined;
  readonly later: number | undefined;
}

export const withoutPacking = (file: string): string => file.replace(/\.(gz|zip)$/i, '');

/** What the file that is written and its archives have in common: the name without dates, numbers and endings. */
export const logNameOf = (file: string): string =>
  path.basename(withoutPacking(file)).replace(/\.log\b|(?<=\d)T(?=\d)|[\d._-]/g, '');

/** What the archives that one pattern names have in common. */
const shapeOf = (file: string): string => withoutPacking(file).replace(/\d+/g, '#');

const natural = new Intl.Collator('en', { numeric: true }).compare;

export function groupBy<T>(items: Iterable<T>, keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** The archives of one pattern by name, oldest first. An index may count up or down, so their times give the direction. */
function byName<T extends Dated>(archives: readonly T[]): T[] {
  const sorted = archives.toSorted((a, b) => natural(withoutPacking(a.path), withoutPacking(b.path)));
  const trend = (timeOf: (file: T) => number | undefined): number =>
    sorted.reduce(
      (sum, file, i) => sum + (Math.sign(timeOf(file)! - timeOf(sorted[i - 1] ?? file)!) || 0),
      0,
    );
  const hasDate = /\d{4}-?\d\d/.test(path.basename(sorted[0]!.path));
  const direction = trend((file) => file.first) || (hasDate ? 1 : trend((file) => file.modified));
  return direction < 0 ? sorted.reverse() : sorted;
}

/** A file's place in time. */
export interface Placed<T> {
  readonly file: T;
  readonly start: number;
  /** If it is one of several archives: when the next one starts, or `Infinity` for the last. */
  readonly nextStart: number | undefined;
}

/**
 * Files by their first entries. Names decide only among files that start in the same millisecond, or whose entries
 * have no instants; the file that is written, whose name is shorter or has no number, then comes after its archives.
 */
export function oldestFirst<T extends Dated>(files: readonly T[]): Placed<T>[] {
  const placed = groupBy(files, (file) => logNameOf(file.path)).flatMap((log) => {
    const undated = log.reduce(
      (least, file) => (file.first ? least : Math.min(least, file.modified)),
      Infinity,
    );
    const nameLength = ([file]: T[]): number => path.basename(shapeOf(file!.path)).length;
    return groupBy(log, (file) => shapeOf(file.path))
      .sort((a, b) => nameLength(b) - nameLength(a))
      .map(byName)
      .flatMap((archives) =>
        archives.map((file, i) => ({
          file,
          start: file.first ?? undated,
          nextStart: archives.length > 1 && file.first ? (archives[i + 1]?.first ?? Infinity) : undefined,
        })),
      );
  });
  const isActive = ({ file }: Placed<T>): number => Number(!/\d/.test(path.basename(file.path)));
  return placed.sort(
    (a, b) =>
      a.start - b.start || (a.file.later ?? a.start) - (b.file.later ?? b.start) || isActive(a) - isActive(b),
  );
}
