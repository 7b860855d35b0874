import type { Entry } from './entry.ts';

interface Link<T> {
  readonly entry: Entry<T>;
  next: Link<T> | undefined;
}

/** One lane for each of OpenTelemetry's six ranges of severity. */
const LANES = 6;

const laneOf = ({ severity }: Entry<unknown>): number =>
  Math.min(Math.max((severity - 1) >> 2, 0), LANES - 1);

/** The lane whose first entry is the oldest, or -1. */
function oldestLane(links: readonly (Link<unknown> | undefined)[]): number {
  let found = -1;
  for (let lane = 0; lane < LANES; lane++) {
    const link = links[lane];
    if (link && (found < 0 || link.entry.sequence < links[found]!.entry.sequence)) found = lane;
  }
  return found;
}

/** Entries that leave in the order they came, or else the least severe first. Each step takes constant time. */
export class SeverityQueue<T> {
  length = 0;
  bytes = 0;
  readonly #first: (Link<T> | undefined)[] = Array.from({ length: LANES });
  readonly #last: (Link<T> | undefined)[] = Array.from({ length: LANES });

  push(entry: Entry<T>): void {
    const lane = laneOf(entry);
    const link: Link<T> = { entry, next: undefined };
    const last = this.#last[lane];
    if (last) last.next = link;
    else this.#first[lane] = link;
    this.#last[lane] = link;
    this.length++;
    this.bytes += entry.size;
  }

  /** The oldest entries that fit both limits, but at least one. They stay in the queue. */
  peek(count: number, bytes: number): Entry<T>[] {
    const links = [...this.#first];
    const entries: Entry<T>[] = [];
    for (let lane = oldestLane(links); lane >= 0 && entries.length < count; lane = oldestLane(links)) {
      const { entry, next } = links[lane]!;
      if ((bytes -= entry.size) < 0 && entries.length > 0) break;
      entries.push(entry);
      links[lane] = next;
    }
    return entries;
  }

  /** Removes what `peek` has just returned. */
  remove(entries: readonly Entry<T>[]): void {
    for (const entry of entries) this.#shift(laneOf(entry));
  }

  /** Removes the oldest of the least severe entries. */
  removeLeastSevere(): Entry<T> | undefined {
    const lane = this.#first.findIndex((link) => link !== undefined);
    return lane < 0 ? undefined : this.#shift(lane);
  }

  #shift(lane: number): Entry<T> {
    const { entry, next } = this.#first[lane]!;
    this.#first[lane] = next;
    if (!next) this.#last[lane] = undefined;
    this.length--;
    this.bytes -= entry.size;
    return entry;
  }
}
