import type { LogEvent } from '../contract/log-event.ts';
import { AppenderBase } from './appender-base.ts';

/** How many events, logged by getters or listeners while one event is handled, wait to be handled after it. */
const MAX_NESTED = 100;

/** An appender that takes an event logged while it is busy after the one in hand, instead of dropping it. */
export abstract class ReplayingAppender<E extends LogEvent> extends AppenderBase<E> {
  protected override readonly keepsTally = true;
  #entered = false;
  #nested: E[] | undefined;
  #replaying = false;

  override doAppend(event: E): void {
    if (this.#entered) return this.reentered(event);
    this.#entered = true;
    try {
      super.doAppend(event);
      if (this.#nested !== undefined) this.#replay();
    } finally {
      // No call here: in a caller that has used up its stack it would throw, and the appender would stay busy for good.
      this.#entered = this.#replaying = false;
    }
  }

  /** Runs an action as if it were the handling of an event; not at all if one is being handled. */
  protected whenIdle(action: () => void): void {
    if (this.#entered) return;
    this.#entered = true;
    try {
      action();
      if (this.#nested !== undefined) this.#replay();
    } finally {
      this.#entered = this.#replaying = false;
    }
  }

  protected override reentered(event: E): void {
    if (this.#replaying || (this.#nested ??= []).length >= MAX_NESTED) super.reentered(event);
    else this.#nested.push(event);
  }

  #replay(): void {
    const events = this.#nested ?? [];
    this.#nested = undefined;
    this.#replaying = true;
    for (const event of events) super.doAppend(event);
  }
}
