import type { LogEvent } from '../contract/log-event.ts';
import { codeOf } from '../host/descriptor.ts';
import { type StandardStream, standardStream } from '../host/standard-stream.ts';
import type { Declarations, Extensible, OptionsOf, SettingsOf } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import { OutputAppender, outputOptions } from './output-appender.ts';

const consoleOptions = {
  ...outputOptions,
  target: option.choice('The stream to write to.', ['stdout', 'stderr']).default('stdout'),
};

/** The options of a `console` appender. */
export type ConsoleAppenderOptions = OptionsOf<typeof consoleOptions>;

/** The errors that mean that the reader has left for good. */
const CLOSED = ['EPIPE', 'ECONNRESET', 'EOF', 'EBADF'];

/**
 * Writes to standard output or standard error. A full pipe blocks the call; a closed one is reported once. In a
 * browser or on an edge runtime, each event goes to the console method for its severity.
 */
export class ConsoleAppender<E extends LogEvent = LogEvent> extends OutputAppender<E> {
  static override readonly options: Declarations = consoleOptions;
  declare protected readonly settings: SettingsOf<Extensible, typeof consoleOptions>;
  #stream: StandardStream | undefined;
  #closed = false;
  /** That of the event in hand, where the stream is the console. */
  #severity: number | undefined;

  constructor(options?: ConsoleAppenderOptions) {
    super(options);
  }

  protected override isTerminal(): boolean {
    return standardStream(this.settings.target).isTerminal();
  }

  protected override startBase(): void {
    this.#stream = standardStream(this.settings.target);
    this.#closed = false;
    this.#frame('header');
  }

  protected override stopBase(): void {
    this.#frame('footer');
  }

  protected override defaultLayout(): object | undefined {
    return (this.isTerminal() ? this.context.domain.terminalLayout : undefined) ?? super.defaultLayout();
  }

  protected override append(event: E): void {
    if (!this.#stream?.isConsole) return super.append(event);
    this.#severity = event.severity;
    this.encode(event);
    this.drain();
  }

  protected write(bytes: Uint8Array, length: number, events: number): number {
    if (this.#closed) return events;
    try {
      this.#stream?.write(bytes, length, events > 0 ? this.#severity : undefined);
      return 0;
    } catch (error) {
      const { target } = this.settings;
      this.#closed = CLOSED.includes(codeOf(error) ?? '');
      if (this.#closed) this.addWarn(`${target} is closed, so later events are dropped`, error);
      else this.addError(`could not write to ${target}`, error);
      return events;
    }
  }

  #frame(part: 'header' | 'footer'): void {
    const bytes = this.framing(part);
    if (bytes) this.write(bytes, bytes.length, 0);
  }
}
