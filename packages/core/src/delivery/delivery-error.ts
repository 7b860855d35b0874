import { recognizeCopies } from '../host/process-wide.ts';

/** What a failed `send` can tell a `BatchAppender`. It applies to the events that the receipt has not settled. */
export interface DeliveryFailure {
  /**
   * What has to change before the batch can be delivered.
   * - `peer`: the destination is down or overloaded. The batch is sent again.
   * - `sender`: our credentials, rights or address are refused. The batch is sent again, and an error says so.
   * - `event`: some event is refused. The batch is halved until that event is alone, and only it is dropped.
   *
   * Without it, the batch is sent again. An event is dropped only if it keeps failing alone while others are accepted.
   */
  readonly fault?: 'peer' | 'sender' | 'event';
  /** The protocol forbids a retry. The batch is dropped, unless the appender has a spool to keep it in. */
  readonly noRetry?: boolean;
  /** The whole batch is dropped, even if it came from the spool. `fault` loses less. */
  readonly permanent?: boolean;
  /** The peer took the batch except for this many events. The batch is not sent again. */
  readonly rejected?: number;
  /**
   * The batch is sent again in halves, and a single event that is too large is dropped. Together with `fault: 'event'`,
   * that event is dropped only if the destination accepts others.
   */
  readonly tooLarge?: boolean;
  /** The milliseconds that the peer asked us to wait. */
  readonly retryAfter?: number;
}

/** A failure of `send` that says what to do next. After any other error the batch is sent again. */
export class DeliveryError extends Error implements DeliveryFailure {
  static {
    recognizeCopies(this, 'DeliveryError');
  }

  override readonly name: string = 'DeliveryError';
  declare readonly fault?: 'peer' | 'sender' | 'event';
  declare readonly noRetry?: boolean;
  declare readonly permanent?: boolean;
  declare readonly rejected?: number;
  declare readonly tooLarge?: boolean;
  declare readonly retryAfter?: number;

  constructor(message: string, { cause, ...failure }: DeliveryFailure & ErrorOptions = {}) {
    super(message, cause === undefined ? undefined : { cause });
    Object.assign(this, failure);
  }
}
