import type { Entry } from '../reading/entry.ts';

/** Entries in the order of their log, a batch at a time. */
export type Batches = AsyncIterable<Entry[]>;

/** A log that is not opened until its entries are needed. */
export interface Source {
  readonly name: string;
  /** The instant of its first entry. */
  readonly start: number;
  /** It reports a failure and ends, and does not throw. */
  read(): Batches;
}

/** The start of a source that must be opened to learn it. */
export const UNKNOWN_START = Number.MIN_SAFE_INTEGER;
