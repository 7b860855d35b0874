import { Component, START_IN } from '../context/component.ts';
import type { EventView } from '../contract/event-view.ts';
import type { LogEvent } from '../contract/log-event.ts';
import { completeView } from './view.lazy.ts';

/** Whether an event matches; nothing if that cannot be told. */
export type Matcher<E> = (event: E) => boolean | undefined;

const undecided = (): undefined => undefined;

/** What filters and evaluators share: a test that is prepared at the start. One that could not start tells nothing. */
export abstract class Matching<E extends LogEvent> extends Component {
  #matcher: Matcher<E> | undefined;

  /** Prepares the test. Any state lives in its closure, and so begins afresh at each start. */
  protected abstract matcher(): Matcher<E>;

  protected get view(): Required<EventView<LogEvent>> {
    return completeView(this.context.domain.view);
  }

  override start(): void {
    this.#matcher ??= undecided;
    super.start();
  }

  protected override startBase(): void {
    this.#matcher = this.matcher();
  }

  /** One that nothing has started, as when a function calls it, starts in the context of its first event. */
  protected matches(event: E): boolean | undefined {
    if (this.#matcher === undefined) {
      this.context = (event as Partial<Pick<Component, 'context'>>).context ?? this.context;
      this.start();
    }
    if (this.#matcher === undecided) this[START_IN]((event as Partial<Pick<Component, 'context'>>).context);
    return this.#matcher!(event);
  }
}
