import { OutputAppender } from '../appender/output-appender.ts';
import { AppenderReference, appenderRefsOption } from '../appender/reference.ts';
import { labelOf } from '../context/lifecycle.ts';
import type { Appender } from '../contract/appender.ts';
import type { LogEvent } from '../contract/log-event.ts';
import { monotonic } from '../host/clock.ts';
import type { Declarations, Extensible, OptionsOf, SettingsOf } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import { WrappingAppender, wrappingOptions } from './wrapping-appender.ts';

const failoverOptions = {
  ...wrappingOptions,
  appenders: appenderRefsOption('The appenders, from the first choice to the last.').required(),
  retryInterval: option.duration('How long an appender that has failed is passed over.').default('60s'),
};

/** The options of a `failover` appender. */
export type FailoverAppenderOptions = OptionsOf<typeof failoverOptions>;

interface Choice<E> {
  readonly entry: Appender<E>;
  /** The appender behind the entry's own level and filters. */
  readonly appender: Appender<E> & { readonly isFailing?: boolean };
  dropped: number;
  /** Set while it is failing. */
  retryAt: number | undefined;
}

/** Gives each event to the first appender that does not fail with it. */
export class FailoverAppender<E extends LogEvent = LogEvent> extends WrappingAppender<E> {
  static override readonly options: Declarations = failoverOptions;
  declare protected readonly settings: SettingsOf<Extensible, typeof failoverOptions>;
  #choices: Choice<E>[] = [];

  constructor(options: FailoverAppenderOptions) {
    super(options);
  }

  protected override startBase(): void {
    this.#choices = this.targets.map((entry) => {
      const appender = entry instanceof AppenderReference ? (entry.target as Appender<E>) : entry;
      // A failure must show while the event is still in hand.
      if (appender instanceof OutputAppender) appender.stopBuffering();
      return { entry, appender, dropped: appender.stats?.dropped ?? 0, retryAt: undefined };
    });
  }

  protected append(event: E): void {
    const now = monotonic();
    const resting: Choice<E>[] = [];
    const taken = this.#choices.some((choice) => {
      if (!this.#isResting(choice, now)) return this.#offer(choice, event, now);
      resting.push(choice);
      return false;
    });
    if (taken || resting.some((choice) => this.#offer(choice, event, now))) return void this.tally.written++;
    this.tally.dropped++;
    this.addError('dropped an event, since all its appenders failed');
  }

  /** An appender that delivers later shows a failure only after the call: by `isFailing`, or by what it has dropped. */
  #isResting(choice: Choice<E>, now: number): boolean {
    const { appender, retryAt } = choice;
    if (retryAt === undefined && (this.#hasDropped(choice) || appender.isFailing)) this.#rest(choice, now);
    if (choice.retryAt === undefined) return false;
    // One that is still retrying what it holds will show by itself when it works again.
    return now < choice.retryAt || (appender.isFailing === true && appender.stats.queued > 0);
  }

  #offer(choice: Choice<E>, event: E, now: number): boolean {
    let failed = choice.appender.isStarted === false;
    this.#hasDropped(choice);
    try {
      if (!failed) choice.entry.doAppend(event);
    } catch {
      failed = true;
    }
    if (this.#hasDropped(choice) || failed) {
      this.#rest(choice, now);
      return false;
    }
    if (choice.retryAt !== undefined && !choice.appender.isFailing) {
      choice.retryAt = undefined;
      this.addInfo(`${labelOf(choice.appender)} takes events again`);
    }
    return true;
  }

  #hasDropped(choice: Choice<E>): boolean {
    const before = choice.dropped;
    choice.dropped = choice.appender.stats?.dropped ?? 0;
    return choice.dropped > before;
  }

  #rest(choice: Choice<E>, now: number): void {
    if (choice.retryAt === undefined)
      this.addWarn(`${labelOf(choice.appender)} has failed, and is passed over`);
    choice.retryAt = now + this.settings.retryInterval;
  }
}
