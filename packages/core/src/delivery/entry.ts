/** One thing that waits to be sent. */
export interface Entry<T> {
  readonly item: T;
  /** About how much memory it takes. */
  readonly size: number;
  readonly severity: number;
  /** How many events it stands for: one, except in a mail. */
  readonly events: number;
  /** Rises with each entry of an appender. An entry that is handed to another appender gets a new one. */
  sequence: number;
}

export const countEvents = (entries: readonly { readonly events: number }[]): number =>
  entries.reduce((sum, { events }) => sum + events, 0);

export const sizeOfEntries = (entries: readonly Entry<unknown>[]): number =>
  entries.reduce((sum, { size }) => sum + size, 0);
