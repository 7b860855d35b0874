import { EntryReader, type ReadingRules } from '../reading/entry-reader.ts';
import type { Entry } from '../reading/entry.ts';
import { LineDecoder } from './line-decoder.ts';

/** How the bytes of a log become entries. */
export interface LogRules extends ReadingRules {
  /** A label that `TextDecoder` knows. By default UTF-8 or UTF-16, whichever it is. */
  readonly encoding?: string;
}

/** Where reading tells what it cannot do, and how far it is. */
export interface Reporter {
  /** Something the user should know, which loses nothing. */
  note(message: string): void;
  /** Something could not be read. The exit code becomes 1. */
  fail(name: string, error: unknown): void;
  /** So many more bytes are to be read. */
  expect(bytes: number): void;
  advance(bytes: number): void;
}

/** Turns the bytes of one log into entries, each with its place in a merge. */
export class LogParser {
  /** The file, or what stands for one. It changes when the file is rolled. */
  name: string;
  /** The last instant that was read. Entries without one are sorted there. */
  order: number;
  #isDated: boolean;
  readonly #decoder: LineDecoder;
  readonly #reader: EntryReader;

  constructor(name: string, order: number, isDated: boolean, rules: LogRules, reporter?: Reporter) {
    this.name = name;
    this.order = order;
    this.#isDated = isDated;
    this.#decoder = new LineDecoder(rules.encoding, (message) => reporter?.note(`${this.name}: ${message}`));
    this.#reader = new EntryReader(rules);
  }

  push(chunk: Buffer): Entry[] {
    return this.#placed(this.#reader.read(this.#decoder.push(chunk)));
  }

  /** The last record of a log that has gone quiet. It stays held while a line is half written. */
  flush(): Entry[] {
    return this.#decoder.isInLine ? [] : this.#placed(this.#reader.flush());
  }

  /** All that is still held. */
  end(): Entry[] {
    return this.#placed([...this.#reader.read(this.#decoder.end()), ...this.#reader.flush()]);
  }

  #placed(entries: Entry[]): Entry[] {
    for (const entry of entries) {
      entry.order = this.order = typeof entry.time === 'number' ? entry.time : this.order;
      entry.isDated = this.#isDated ||= typeof entry.time === 'number';
      entry.origin = this.name;
    }
    return entries;
  }
}
