import { environment } from '../host/builtin.ts';
import { onRejection } from '../host/promise.ts';
import { SecretNames } from '../secret/names.ts';
import { TextScanner } from '../secret/text-scanner.ts';
import { describeFailure } from '../text/describe-failure.ts';
import { FoldingPrinter, printStatus } from './status-printer.ts';
import type { Status, StatusListener } from './status.ts';

/** The first messages explain the start and the last ones the present, so both ends are kept. */
const KEPT_AT_EACH_END = 150;

let scanner: TextScanner | undefined;

/** A status is scanned whatever `redact` says, since it may quote the configuration's own passwords. */
const scanned = (text: string): string =>
  (scanner ??= new TextScanner(new SecretNames(), '[REDACTED]')).hide(text);

/** What stands for an error whose text holds a secret. */
function withText(error: unknown, text: string): Error {
  const code: unknown = Object.getOwnPropertyDescriptor(Object(error), 'code')?.value;
  return Object.assign(new Error(text), typeof code === 'string' && { code });
}

/** Where the components of a context report. With no listener, warnings and errors go to standard error. */
export class StatusManager {
  /** Whether every status is printed, listeners or not. `LOGBACK_DEBUG=1` turns it on. */
  verbose: boolean = /^(?!0$|false$)./i.test(environment('LOGBACK_DEBUG') ?? '');
  /** Applies the context's own redaction to a message. @internal */
  hide: (text: string) => string = (text) => text;
  readonly #kept: Status[] = [];
  readonly #listeners = new Set<{ listener: StatusListener; passive: boolean }>();
  readonly #printer = new FoldingPrinter();
  #notifying = false;

  /** The first 150 and the last 150 messages, oldest first. A problem that repeats with nothing between is listed once. */
  list(): Status[] {
    return [...this.#kept];
  }

  /**
   * Calls a listener with each later status, until the returned function is called. The listener takes
   * the place of standard error, unless it is `passive`.
   */
  subscribe(listener: StatusListener, { passive = false }: { passive?: boolean } = {}): () => void {
    const entry = { listener, passive };
    this.#listeners.add(entry);
    return () => void this.#listeners.delete(entry);
  }

  /** Records a status. Never throws. */
  add(level: Status['level'], origin: string, text: string, error?: unknown): void {
    const timestamp = Date.now();
    const hide = (part: string): string => this.hide(scanned(part));
    const reason = error === undefined ? undefined : describeFailure(error);
    const message = hide(reason === undefined ? text : `${text}: ${reason}`);
    const status: Status =
      reason === undefined
        ? { level, timestamp, origin, message }
        : {
            level,
            timestamp,
            origin,
            message,
            error: hide(reason) === reason ? error : withText(error, hide(reason)),
          };
    // A fault that repeats with each event must not push all else out of the list.
    const last = this.#kept.at(-1);
    if (level !== 'INFO' && last?.origin === origin && last.message === status.message) this.#kept.pop();
    if (this.#kept.push(status) > 2 * KEPT_AT_EACH_END) this.#kept.splice(KEPT_AT_EACH_END, 1);
    const heard = this.#notify(status);
    try {
      if (this.verbose) printStatus(status);
      else if (!heard && level !== 'INFO') this.#printer.print(status);
    } catch {
      // The error's own getters threw. The status is in the list.
    }
  }

  /** Prints the totals of the repeats that standard error has folded. @internal */
  summarize(): void {
    this.#printer.summarize();
  }

  /** Records a listener's failure without telling the listeners, which could fail again without end. */
  #addUnheard(error: unknown): void {
    const notifying = this.#notifying;
    this.#notifying = true;
    this.add('ERROR', 'status listener', 'threw', error);
    this.#notifying = notifying;
  }

  /** Tells the listeners, and returns whether one that replaces standard error took the status. */
  #notify(status: Status): boolean {
    // A listener that logs could cause the same status again, without end.
    if (this.#notifying) return false;
    this.#notifying = true;
    let heard = false;
    for (const { listener, passive } of [...this.#listeners]) {
      try {
        onRejection(listener(status), (error) => this.#addUnheard(error));
        heard ||= !passive;
      } catch (error) {
        this.#addUnheard(error);
      }
    }
    this.#notifying = false;
    return heard;
  }
}
