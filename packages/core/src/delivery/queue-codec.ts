/** Measures the items in an appender's queue, and converts them to and from the bytes in its spool. */
export interface QueueCodec<T> {
  /** Names the layout of the bytes, so that an appender never reads what another kind wrote. */
  readonly format: string;
  sizeOf(item: T): number;
  toBytes(item: T): Uint8Array;
  fromBytes(bytes: Uint8Array): T;
  /** Throws if an item can never be sent. Asked after a failure, so that one item cannot block the rest. */
  check?(item: T): void;
}
