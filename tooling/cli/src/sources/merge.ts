// Memory is bounded however many logs there are. A log is opened only when the merge reaches its first entry, so the
// archives of one log are open one at a time. When too many do overlap, some are merged ahead into a temporary file.
import type { Entry } from '../reading/entry.ts';
import type { Batches, Source } from './source.ts';
import { SpillFile } from './spill-file.ts';

const MAX_OPEN = 64;

/** A place in an open log. */
class Cursor {
  /** Of two entries with the same instant, the one with the lower rank comes first. */
  readonly rank: number;
  readonly isSpilled: boolean;
  readonly #batches: AsyncIterator<Entry[]>;
  batch: Entry[] = [];
  at = 0;

  constructor(batches: Batches, rank: number, isSpilled = false) {
    this.#batches = batches[Symbol.asyncIterator]();
    this.rank = rank;
    this.isSpilled = isSpilled;
  }

  get order(): number {
    return this.batch[this.at]!.order;
  }

  isBefore(other: Cursor): boolean {
    return this.order < other.order || (this.order === other.order && this.rank < other.rank);
  }

  /** Reads on to the next entry, and tells whether there is one. */
  async fill(): Promise<boolean> {
    while (this.at === this.batch.length) {
      const next = await this.#batches.next();
      if (next.done) return false;
      [this.batch, this.at] = [next.value, 0];
    }
    return true;
  }
}

function insert(open: Cursor[], cursor: Cursor): void {
  const place = open.findIndex((other) => cursor.isBefore(other));
  open.splice(place < 0 ? open.length : place, 0, cursor);
}

/** Merges open logs, which are sorted by their next entries, up to an instant. */
async function* drain(open: Cursor[], until: number): Batches {
  let merged: Entry[] = [];
  while (open.length > 0 && open[0]!.order <= until) {
    const first = open.shift()!;
    const [second] = open;
    do merged.push(first.batch[first.at++]!);
    while (first.at < first.batch.length && first.order <= until && (!second || first.isBefore(second)));
    if (first.at === first.batch.length) {
      // Reading may block, so what is ready goes first.
      yield merged;
      merged = [];
      if (!(await first.fill())) continue;
    }
    insert(open, first);
  }
  if (merged.length > 0) yield merged;
}

/** The entries of logs, which are sorted by their starts, by time. The entries of one log stay in their order. */
export async function* merge(sources: readonly Source[]): Batches {
  let open: Cursor[] = [];
  let spill: SpillFile | undefined;
  try {
    for (const [rank, source] of sources.entries()) {
      yield* drain(open, source.start);
      const direct = open.filter(({ isSpilled }) => !isSpilled);
      if (direct.length >= MAX_OPEN) {
        open = open.filter(({ isSpilled }) => isSpilled);
        const lowest = Math.min(...direct.map((cursor) => cursor.rank));
        const spilled = new Cursor(
          await (spill ??= new SpillFile()).store(drain(direct, Infinity)),
          lowest,
          true,
        );
        if (await spilled.fill()) insert(open, spilled);
      }
      const cursor = new Cursor(source.read(), rank);
      if (await cursor.fill()) insert(open, cursor);
    }
    yield* drain(open, Infinity);
  } finally {
    spill?.close();
  }
}
