import type { LogEvent } from '../contract/log-event.ts';
import type { Declarations, Extensible, OptionsOf, SettingsOf } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import { AppenderBase } from './appender-base.ts';
import { appenderOptions, formatOptions } from './options.ts';

const listOptions = {
  ...appenderOptions,
  ...formatOptions,
  maxSize: option.integer('How many events to keep. Later ones are dropped and reported.').default(100_000),
};

/** The options of a `list` appender. */
export type ListAppenderOptions = OptionsOf<typeof listOptions>;

/** Keeps snapshots of events in memory, for tests. */
export class ListAppender<E extends LogEvent = LogEvent> extends AppenderBase<E> {
  static override readonly options: Declarations = listOptions;
  declare protected readonly settings: SettingsOf<Extensible, typeof listOptions>;
  /** The events, oldest first. */
  readonly list: E[] = [];

  constructor(options?: ListAppenderOptions) {
    super(options);
  }

  /** The events as the layout prints them. */
  get lines(): string[] {
    return this.list.map((event) => this.layout.doLayout(event));
  }

  /** Forgets the events so far. */
  clear(): void {
    this.list.length = 0;
  }

  protected append(event: E): void {
    const { maxSize } = this.settings;
    if (this.list.length >= maxSize) throw new Error(`the list is full, at its "maxSize" of ${maxSize}`);
    this.list.push(event.snapshot());
  }
}
