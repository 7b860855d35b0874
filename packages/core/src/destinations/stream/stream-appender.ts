// A line goes to the stream during the log call while the stream has room. Once it asks for a pause, lines wait in
// the bounded queue that the network appenders have, and follow in order after `drain`. No line is written twice.
import { option } from '../../appender/plugin-options.ts';
import type { LogEvent } from '../../contract/log-event.ts';
import { BatchAppender } from '../../delivery/batch-appender.ts';
import type { BatchAppenderOptions } from '../../delivery/batch-options.ts';
import type { DeliveryReceipt } from '../../delivery/receipt.ts';
import type { Declarations, OptionsOf, SettingsOf } from '../../option/declaration.ts';
import { instanceOption } from '../options.ts';
import { type LineStream, StreamWriter } from './stream-writer.ts';

const streamOptions = {
  stream: instanceOption<LineStream>(
    "A Writable, or one of pino's transports. The appender never ends it.",
    'a stream with a write method',
    'write',
  ).required(),
  batchDelay: option.duration('How long a queued line may wait before the stream is tried again.').default(0),
};

/** The options of a `stream` appender. */
export type StreamAppenderOptions = BatchAppenderOptions & OptionsOf<typeof streamOptions>;

/** Writes each event, as a JSON line by default, to a stream of the application's own. */
export class StreamAppender<E extends LogEvent = LogEvent> extends BatchAppender<E> {
  static override readonly options: Declarations = {
    ...streamOptions,
    ...BatchAppender.options,
    ...streamOptions,
  };

  /** @internal */
  declare protected readonly settings: SettingsOf<typeof streamOptions> & { readonly flushTimeout: number };
  #writer: StreamWriter | undefined;

  constructor(options: StreamAppenderOptions) {
    super(options);
  }

  /** Also waits until the stream has finished with the lines that it took. */
  override async flush(): Promise<void> {
    await super.flush();
    if (this.tally.queued === 0) await this.#flushStream();
  }

  protected override defaultLayout(): object {
    return { type: 'json' };
  }

  protected override startBase(): void {
    this.#writer = new StreamWriter(this.settings.stream, (error, lost) => {
      this.tally.written -= lost;
      this.tally.dropped += lost;
      this.addError(lost > 0 ? 'could not write an event' : 'the stream failed', error);
    });
    this.#writeFrame(this.layout.header?.());
  }

  protected override async stopBase(): Promise<void> {
    const writer = this.#writer;
    this.#writeFrame(this.layout.footer?.());
    if (writer?.isReady) await this.#flushStream();
    writer?.release();
  }

  protected override append(event: E): void {
    if (this.tally.queued > 0 || !this.#writer?.isReady) return super.append(event);
    this.#writer.write(this.layout.doLayout(event), event);
    this.tally.written++;
  }

  protected async send(batch: E[], signal: AbortSignal, receipt?: DeliveryReceipt): Promise<void> {
    const writer = this.#writer!;
    for (const [index, event] of batch.entries()) {
      if (!writer.isReady) await writer.ready(signal);
      writer.write(this.layout.doLayout(event), event);
      receipt?.accept(index);
    }
  }

  #writeFrame(text: string | undefined): void {
    if (text && this.#writer?.isReady) this.#writer.write(text);
  }

  async #flushStream(): Promise<void> {
    const { flushTimeout } = this.settings;
    if ((await this.#writer?.flush(flushTimeout)) === false) {
      this.addWarn(`the stream had not finished writing after ${flushTimeout} ms`);
    }
  }
}
