import { AppenderBase } from '../appender/appender-base.ts';
import { appenderOptions, formatOptions } from '../appender/options.ts';
import type { LogEvent } from '../contract/log-event.ts';
import type { Declarations, Extensible, OptionsOf, SettingsOf } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import { EventQueue } from './event-queue.ts';

const cyclicOptions = {
  ...appenderOptions,
  ...formatOptions,
  maxSize: option.integer('How many events to keep.', { min: 1 }).default(512),
  maxBytes: option.size('How many bytes of events to keep. The latest event is always kept.').default('16MB'),
};

/** The options of a `cyclic-buffer` appender. */
export type CyclicBufferAppenderOptions = OptionsOf<typeof cyclicOptions>;

/** Keeps snapshots of the latest events in memory, for a status page or a crash report. */
export class CyclicBufferAppender<E extends LogEvent = LogEvent> extends AppenderBase<E> {
  static override readonly options: Declarations = cyclicOptions;
  declare protected readonly settings: SettingsOf<Extensible, typeof cyclicOptions>;
  #queue = new EventQueue<E>();

  constructor(options?: CyclicBufferAppenderOptions) {
    super(options);
  }

  /** The events, oldest first. */
  get events(): E[] {
    return this.#queue.toArray();
  }

  /** The events as the layout prints them. */
  get lines(): string[] {
    return this.events.map((event) => this.layout.doLayout(event));
  }

  /** Forgets the events so far. */
  clear(): void {
    this.#queue = new EventQueue();
  }

  protected append(event: E): void {
    const { maxSize, maxBytes } = this.settings;
    const queue = this.#queue;
    queue.push(event.snapshot());
    while (queue.length > maxSize || (queue.bytes > maxBytes && queue.length > 1)) queue.shift();
  }
}
