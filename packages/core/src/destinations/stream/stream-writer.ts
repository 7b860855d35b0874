import type { LogEvent } from '../../contract/log-event.ts';
import { levelOf } from '../attributes.ts';
import { waitFor } from '../wait-for.ts';

/** What the `stream` appender needs of a stream. Node's Writable has it, and so have pino's transports and destinations. */
export interface LineStream {
  /** Returns false to ask for a pause until the event `drain`, or a promise to ask for one until it settles. */
  write(line: string): unknown;
}

type Listener = (error?: unknown) => void;

/** What such a stream may have besides. */
interface Stream {
  write(line: string, done?: Listener): unknown;
  on?(event: string, listener: Listener): unknown;
  off?(event: string, listener: Listener): unknown;
  emit?(event: string, message: object): unknown;
  flush?(done: Listener): unknown;
  readonly destroyed?: boolean;
  readonly writableEnded?: boolean;
  /** Only a Node Writable has it, and so calls back after a write. */
  readonly _write?: unknown;
  /** Only a pino transport has it. */
  readonly worker?: unknown;
}

const PINO_LEVELS = { trace: 10, debug: 20, info: 30, warn: 40, error: 50, fatal: 60 };

/** A stream with this key, such as pino's multistream, reads the level from its own properties and not from the line. */
const NEEDS_METADATA = Symbol.for('pino.metadata');

/** Some of pino's transports wait for this message before they read any line. */
const PINO_CONFIG = {
  code: 'PINO_CONFIG',
  config: {
    levels: {
      labels: Object.fromEntries(Object.entries(PINO_LEVELS).map(([name, value]) => [value, name])),
      values: PINO_LEVELS,
    },
    messageKey: 'msg',
    errorKey: 'err',
  },
};

/** Writes to a stream that the application owns, and follows its back-pressure and its errors. */
export class StreamWriter {
  readonly #stream: Stream;
  readonly #listeners: Readonly<Record<string, Listener>>;
  readonly #waiting = new Set<() => void>();
  readonly #written: Listener;
  #unconfirmed = 0;
  #isFull = false;
  #isClosed = false;

  /** `report` hears of each error, and of how many lines it has cost that the stream had taken. */
  constructor(stream: LineStream, report: (error: unknown, lost: number) => void) {
    this.#stream = stream;
    this.#listeners = {
      drain: () => this.#update(() => (this.#isFull = false)),
      close: () => this.#update(() => (this.#isClosed = true)),
      error: (error) => this.#update(() => report(error, 0)),
    };
    this.#written = (error) =>
      this.#update(() => {
        this.#unconfirmed--;
        if (error) report(error, 1);
      });
    for (const [event, listener] of Object.entries(this.#listeners)) this.#stream.on?.(event, listener);
    if (this.#stream.worker) this.#stream.emit?.('message', PINO_CONFIG);
  }

  /** Whether the stream takes a line now. */
  get isReady(): boolean {
    return !this.#isFull && !this.#hasEnded;
  }

  get #hasEnded(): boolean {
    return this.#isClosed || this.#stream.destroyed === true || this.#stream.writableEnded === true;
  }

  write(line: string, event?: LogEvent): void {
    const stream = this.#stream;
    if (event && NEEDS_METADATA in stream) {
      const lastLevel = PINO_LEVELS[levelOf(event)];
      Object.assign(stream, {
        lastLevel,
        lastTime: String(event.timestamp),
        lastMsg: event.message,
        lastObj: event.fields,
      });
    }
    const confirms = typeof stream._write === 'function';
    const hasRoom = confirms ? stream.write(line, this.#written) : stream.write(line);
    if (confirms) this.#unconfirmed++;
    if (hasRoom === false && stream.on) this.#isFull = true;
    if (hasRoom instanceof Promise) this.#pauseFor(hasRoom);
  }

  /** Waits until the stream takes a line. Throws if it never will. */
  async ready(signal: AbortSignal): Promise<void> {
    await this.#until(() => !this.#isFull || this.#hasEnded, signal);
    signal.throwIfAborted();
    if (this.#hasEnded) throw new Error('the stream has ended');
  }

  /** Waits until the stream has finished with all that it took, and tells whether it did within the limit. */
  async flush(milliseconds: number): Promise<boolean> {
    const stream = this.#stream;
    // The `flush` of a zlib stream would change its output, and a Writable confirms its writes anyway.
    let isFlushed = typeof stream._write === 'function' || !stream.flush || this.#hasEnded;
    if (!isFlushed) stream.flush!(() => this.#update(() => (isFlushed = true)));
    const isDone = (): boolean => (isFlushed && this.#unconfirmed <= 0) || this.#isClosed;
    if (isDone()) return true;
    const wait = new AbortController();
    return waitFor(this.#until(isDone, wait.signal), milliseconds).finally(() => wait.abort());
  }

  /** Leaves the stream to its owner, open. */
  release(): void {
    for (const [event, listener] of Object.entries(this.#listeners)) this.#stream.off?.(event, listener);
  }

  #pauseFor(write: Promise<unknown>): void {
    const resume = (error?: unknown): void => {
      this.#isFull = false;
      this.#written(error);
    };
    this.#isFull = true;
    this.#unconfirmed++;
    write.then(
      () => resume(),
      (error: unknown) => resume(error ?? 'the write failed'),
    );
  }

  #update(change: () => unknown): void {
    change();
    for (const check of this.#waiting) check();
  }

  #until(condition: () => boolean, signal: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      const check = (): void => {
        if (!condition() && !signal.aborted) return;
        this.#waiting.delete(check);
        signal.removeEventListener('abort', check);
        resolve();
      };
      this.#waiting.add(check);
      signal.addEventListener('abort', check);
      check();
    });
  }
}
