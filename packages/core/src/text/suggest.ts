const MAX_COMPARED = 100;
const MAX_CANDIDATES = 200;

/** How many insertions, deletions, replacements and swaps of neighbours turn one text into the other. */
function distance(a: string, b: string): number {
  let before: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        last[j]! + 1,
        row[j - 1]! + 1,
        last[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? before[j - 2]! + 1 : Infinity,
      );
    }
    [before, last] = [last, row];
  }
  return last[b.length]!;
}

/** `; did you mean "x"?` for the closest of the known names, or nothing if none is close. */
export function suggest(typed: string, known: Iterable<string>): string {
  if (typed.length > MAX_COMPARED) return '';
  let best: string | undefined;
  let least = Math.max(1, Math.floor(typed.length / 3)) + 1;
  let compared = 0;
  for (const name of known) {
    if (++compared > MAX_CANDIDATES) break;
    if (Math.abs(name.length - typed.length) >= least) continue;
    const apart = distance(typed.toLowerCase(), name.toLowerCase());
    if (apart < least) [best, least] = [name, apart];
  }
  return best === undefined ? '' : `; did you mean "${best}"?`;
}
