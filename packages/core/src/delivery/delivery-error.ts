import { recognizeCopies } from '../host/process-wide.ts';

/** What a failed `send` can tell a `BatchAppender`. */
export interface DeliveryFailure {
  /** Sending the batch again would not help, so it is dropped. */
  readonly permanent?: boolean;
  /** The peer took the batch but for this many events. The batch is not sent again. */
  readonly rejected?: number;
  /** The batch is sent again in halves. A single event that is too large is dropped. */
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
  declare readonly permanent?: boolean;
  declare readonly rejected?: number;
  declare readonly tooLarge?: boolean;
  declare readonly retryAfter?: number;

  constructor(message: string, { cause, ...failure }: DeliveryFailure & ErrorOptions = {}) {
    super(message, cause === undefined ? undefined : { cause });
    Object.assign(this, failure);
  }
}
