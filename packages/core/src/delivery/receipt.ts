/**
 * Lets a `send` report its result event by event. `index` is the position in the batch, and the first report on an
 * index counts. The other events are accepted if `send` resolves, and share its error if it throws.
 */
export interface DeliveryReceipt {
  /** The destination has the event. It counts as written, and is not sent again. */
  accept(index: number): void;
  /** The destination will never take the event. It is dropped, counted and reported. */
  refuse(index: number, reason?: unknown): void;
  /** The destination cannot take the event now. It is sent again after a wait, even if `send` resolves. */
  retry(index: number, reason?: unknown): void;
  /** The transfer is slow but moving, so the `timeout` starts again. The other three methods do that too. */
  progress(): void;
}
