import type { Entry } from '../reading/entry.ts';
import { hide } from './hiding.ts';
import type { Output } from './output.ts';
import type { Print } from './pretty-print.ts';
import type { Selection } from './selection.ts';

type Batches = AsyncIterable<Entry[]>;

export interface ViewerOptions {
  readonly selection: Selection;
  readonly print: Print;
  readonly hidden: readonly string[];
  /** Adds the name of its file to each entry. */
  readonly withFile: boolean;
}

const HINT = 'give --pattern or --config if it is a log';

/** Chooses entries and prints them. */
export class Viewer {
  readonly #options: ViewerOptions;
  readonly #output: Output;
  #hasEvents = false;
  #unparsedIn: string | undefined;

  constructor(options: ViewerOptions, output: Output) {
    this.#options = options;
    this.#output = output;
  }

  /** The wanted entries. Choosing comes before merging, so that the merge holds only those. */
  async *select(batches: Batches): Batches {
    const { selection } = this.#options;
    for await (const batch of batches) {
      this.#hasEvents ||= batch.some(({ kind }) => kind !== 'unparsed');
      this.#unparsedIn ??= batch.find(({ kind, text }) => kind === 'unparsed' && text.trim() !== '')?.origin;
      yield batch.filter((entry) => selection.keeps(entry));
    }
  }

  /** Prints entries, or only the last so many. */
  async show(batches: Batches, last?: number): Promise<void> {
    let kept: Entry[] = [];
    for await (const batch of batches) {
      if (last === undefined) await this.#print(batch);
      else {
        for (const entry of batch) kept.push(entry);
        if (kept.length > 2 * last) kept = kept.slice(kept.length - last);
      }
    }
    if (last)
      for (let at = Math.max(0, kept.length - last); at < kept.length; at += 1000)
        await this.#print(kept.slice(at, at + 1000));
  }

  /** Says what was left out because it could not be judged, so that an empty result is not taken for a quiet log. */
  summarize(): void {
    const { unjudged } = this.#options.selection;
    this.#output.endProgress();
    for (const [lack, { count, origin }] of unjudged) {
      const what = `${count} ${lack === 'format' ? 'line' : 'event'}${count > 1 ? 's' : ''}`;
      const why = { format: 'in no known format', level: 'with no level', date: 'with no full date' }[lack];
      this.#output.note(
        `the filters left out ${what} ${why}, first in ${origin}${this.#hasEvents ? '' : `; ${HINT}`}`,
      );
    }
    if (unjudged.size === 0 && !this.#hasEvents && this.#unparsedIn !== undefined)
      this.#output.note(`${this.#unparsedIn} is in no known format; ${HINT}`);
  }

  #print(batch: readonly Entry[]): Promise<void> {
    const { print, hidden, withFile } = this.#options;
    let text = '';
    for (const entry of batch) {
      if (hidden.length > 0) hide(entry, hidden);
      if (withFile) addFile(entry);
      text += print(entry);
    }
    return this.#output.write(text);
  }
}

function addFile(entry: Entry): void {
  if (entry.kind === 'native') entry.kind = 'json';
  entry.fields = { [Object.hasOwn(entry.fields, 'file') ? '_file' : 'file']: entry.origin, ...entry.fields };
}
