import { monotonic } from '../host/clock.ts';
import { isExiting, onExit } from '../host/exit.ts';
import { laterIfAllowed } from '../host/request-scope.ts';
import { standardStream } from '../host/standard-stream.ts';
import { eventsLostBy, eventsText } from './loss.ts';
import type { Status } from './status.ts';

const QUIET_MS = 60_000;
const MAX_TOPICS = 256;
const MAX_LINE = 2000;

/** Writes a status to standard error, on lines that all start with `logback-ts `. */
export function printStatus({ level, origin, message }: Status, suffix = ''): void {
  const lines = `${level} ${origin}: ${message.slice(0, MAX_LINE)}${suffix}`.split(/\r?\n/);
  const text = lines
    .map((line) => `logback-ts ${line.replace(/[\0-\x08\x0b-\x1f\x7f-\x9f]/g, '?')}\n`)
    .join('');
  const bytes = new TextEncoder().encode(text);
  try {
    standardStream('stderr').write(bytes, bytes.length);
  } catch {
    // With standard error gone, the status list is the only place left.
  }
}

/** The message without the error's own text, which may differ for each event. */
const topicOf = ({ origin, message, error }: Status): string =>
  `${origin} ${error === undefined ? message : message.split(': ')[0]} ${(error as { code?: string })?.code}`;

interface Topic {
  count: number;
  /** The count at which it is printed again. */
  next: number;
  printedAt: number;
  lostEvents: number;
  /** The latest repeat, if it was folded. */
  folded?: Status | undefined;
}

/**
 * Prints a status the first time, and again at 10, 100 and 1,000 repeats and so on. The total of the repeats between
 * follows within a minute, or at exit.
 */
export class FoldingPrinter {
  readonly #topics = new Map<string, Topic>();
  #cancelSummary: readonly ((() => void) | undefined)[] | undefined;

  print(status: Status): void {
    const key = topicOf(status);
    let topic = this.#topics.get(key);
    if (!topic) {
      if (this.#topics.size >= MAX_TOPICS) {
        this.summarize();
        this.#topics.clear();
      }
      this.#topics.set(key, (topic = { count: 0, next: 1, printedAt: monotonic(), lostEvents: 0 }));
    }
    const lost = eventsLostBy(status.error);
    const isDue = ++topic.count === topic.next;
    if (isDue) topic.next *= 10;
    topic.lostEvents += lost;
    topic.folded = status;
    if (isDue || monotonic() - topic.printedAt >= QUIET_MS || (lost > 0 && isExiting()))
      return printTopic(topic);
    const summarize = (): void => this.summarize();
    this.#cancelSummary ??= [laterIfAllowed(QUIET_MS, summarize), onExit(summarize, { last: true })];
  }

  /** Prints the total of each status that has been folded since it was last printed. */
  summarize(): void {
    for (const cancel of this.#cancelSummary ?? []) cancel?.();
    this.#cancelSummary = undefined;
    this.#topics.forEach(printTopic);
  }
}

function printTopic(topic: Topic): void {
  const { folded, count, lostEvents } = topic;
  if (!folded) return;
  topic.folded = undefined;
  topic.printedAt = monotonic();
  const total = lostEvents > 0 ? `, ${eventsText(lostEvents)} in all` : '';
  printStatus(folded, count > 1 ? ` (${count} times so far${total})` : '');
}
