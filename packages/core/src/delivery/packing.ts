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

/** The form in which an appender's events wait, in memory and in its spool. */
export interface Packing<T> {
  /** Names the form in the spool, so that an appender never reads what another kind wrote. */
  readonly format: string;
  sizeOf(item: T): number;
  toBytes(item: T): Uint8Array;
  fromBytes(bytes: Uint8Array): T;
  /** Throws if an item can never be sent. Asked after a failure, so that one item cannot block the rest. */
  check?(item: T): void;
}

export const countEvents = (entries: readonly { readonly events: number }[]): number =>
  entries.reduce((sum, { events }) => sum + events, 0);

export const sizeOfEntries = (entries: readonly Entry<unknown>[]): number =>
  entries.reduce((sum, { size }) => sum + size, 0);

export const bytesOf = (text: string): Uint8Array => new TextEncoder().encode(text);

export const textIn = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

/** The first line of a record as text, and the bytes after it. */
export function splitLine(record: Uint8Array): [line: string, rest: Uint8Array] {
  const end = record.indexOf(0x0a);
  return [textIn(record.subarray(0, end)), record.subarray(end + 1)];
}
