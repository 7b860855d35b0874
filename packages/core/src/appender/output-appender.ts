import { ByteBuffer } from '../bytes/byte-buffer.ts';
import type { LogEvent } from '../contract/log-event.ts';
import type { Encoder } from '../encoder/formatter.ts';
import { recognizeCopies } from '../host/process-wide.ts';
import { afterTurn } from '../host/timer.ts';
import { isExiting, onExit } from '../host/exit.ts';
import { inWorkerThread } from '../host/thread.ts';
import type { Extensible, SettingsOf } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import { Severity } from '../trace/severity.ts';
import { SETTLE, USE_ENCODER } from './appender-base.ts';
import { appenderOptions, formatOptions } from './options.ts';
import { ReplayingAppender } from './replaying-appender.ts';

/** The options of every appender that writes bytes synchronously. */
export const outputOptions = {
  ...appenderOptions,
  ...formatOptions,
  immediateFlush: option
    .boolean(
      'Hands each event to the operating system before the call returns. If false, events wait until the buffer fills, the turn of the event loop ends, an error is logged or the process exits.',
    )
    .default(true),
  bufferSize: option.size('How many bytes may wait when immediateFlush is false.').default('64KB'),
};

/** Encodes events into one reused buffer, and hands that to `write`: at once, or when one of the flush rules says so. */
export abstract class OutputAppender<E extends LogEvent> extends ReplayingAppender<E> {
  static {
    recognizeCopies(this, 'OutputAppender');
  }

  declare protected readonly settings: SettingsOf<Extensible, typeof outputOptions>;
  /** The encoded events that wait. `tally.queued` counts them. */
  protected readonly buffer: ByteBuffer = new ByteBuffer();
  protected encoder!: Encoder<E>;
  /** The buffer is written when it holds this many bytes; zero without buffering. */
  #limit = 0;
  #scheduled = false;
  #cancelExit: (() => void) | undefined;

  /** Writes the first `length` bytes, which hold `events` whole events, and returns how many of those were lost. Never throws. */
  protected abstract write(bytes: Uint8Array, length: number, events: number): number;

  override flush(): void | Promise<void> {
    this.#drainIfIdle();
    return super.flush();
  }

  override stop(): void | Promise<void> {
    this.#drainIfIdle();
    this.#cancelExit?.();
    return super.stop();
  }

  /** From now on, writes each event before the call returns. @internal */
  stopBuffering(): void {
    this.#limit = 0;
    this.#drainIfIdle();
  }

  /** @internal */
  protected override [USE_ENCODER](encoder: Encoder<E>): Encoder<E> {
    return (this.encoder = encoder);
  }

  /** @internal */
  protected override [SETTLE](): Promise<void> | undefined {
    return super[SETTLE]()?.then(() => this.#drainIfIdle());
  }

  protected override startParts(): void {
    super.startParts();
    this.encoder = this.startEncoder();
    // A worker thread gets no exit event when the process ends, so it must hold nothing back.
    const buffered = !this.settings.immediateFlush && !inWorkerThread() && !isExiting();
    this.#limit = buffered ? this.settings.bufferSize : 0;
    this.#cancelExit?.();
    this.#cancelExit = buffered ? onExit(() => this.#drainAtExit()) : undefined;
  }

  protected append(event: E): void {
    this.encode(event);
    if (this.buffer.length >= this.#limit || event.severity >= Severity.error) this.drain();
    else if (!this.#scheduled) this.#schedule();
  }

  /** Adds an event to the buffer: whole or, if the encoder throws, not at all. */
  protected encode(event: E): void {
    const { buffer } = this;
    const start = buffer.length;
    try {
      this.encoder.encode(event, buffer);
    } catch (error) {
      buffer.length = start;
      throw error;
    }
    this.tally.queued++;
  }

  /** Writes what waits in the buffer. */
  protected drain(): void {
    const { buffer, tally } = this;
    const events = tally.queued;
    if (events === 0) return;
    const lost = this.write(buffer.bytes, buffer.length, events);
    buffer.clear();
    tally.queued = 0;
    tally.written += events - lost;
    tally.dropped += lost;
  }

  /** The encoder's header or footer as bytes; nothing if it has none, or throws. */
  protected framing(part: 'header' | 'footer'): Uint8Array | undefined {
    try {
      const text = this.encoder[part]?.();
      return text ? new TextEncoder().encode(text) : undefined;
    } catch (error) {
      this.addError(`could not make the ${part}`, error);
      return undefined;
    }
  }

  #drainIfIdle(): void {
    this.whenIdle(() => this.drain());
  }

  #schedule(): void {
    this.#scheduled = true;
    afterTurn(() => {
      this.#scheduled = false;
      this.#drainIfIdle();
    });
  }

  /** The exit may come from inside a log call, whose earlier events are whole. */
  #drainAtExit(): void {
    this.#limit = 0;
    this.drain();
  }
}
