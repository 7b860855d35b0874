import { fstatSync } from 'node:fs';
import { sanitize } from '@logback-ts/classic/internal';

/** A scan that is over by then shows no progress. */
const PROGRESS_AFTER_MS = 500;
const PROGRESS_EVERY_MS = 100;
const ERASE_LINE = '\r\x1b[K';

const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(bytes < 1e7 ? 1 : 0);

/** Standard output for the entries, and standard error for problems and, on a terminal, the progress. */
export class Output {
  hasFailed = false;
  #total = 0;
  #done = 0;
  #nextDraw =
    process.stderr.isTTY && process.env.TERM !== 'dumb' ? performance.now() + PROGRESS_AFTER_MS : Infinity;
  #isDrawn = false;
  /** What is written to a pipe may reach the same terminal. */
  readonly #sharesTerminal = !fstatSync(1).isFile();

  /** Resolves when standard output can take more. */
  async write(text: string): Promise<void> {
    if (text === '') return;
    if (this.#sharesTerminal) this.#erase();
    if (!process.stdout.write(text)) await new Promise((resolve) => process.stdout.once('drain', resolve));
  }

  note(message: string): void {
    this.#erase();
    process.stderr.write(`logback-ts: ${sanitize(message)}\n`);
  }

  fail(name: string, error: unknown): void {
    this.hasFailed = true;
    this.note(`${name}: ${(error as Error).message}`);
  }

  expect(bytes: number): void {
    this.#total += bytes;
  }

  advance(bytes: number): void {
    this.#done += bytes;
    if (this.#nextDraw === Infinity || performance.now() < this.#nextDraw) return;
    this.#nextDraw = performance.now() + PROGRESS_EVERY_MS;
    const done = this.#done;
    const share =
      done <= this.#total
        ? ` of ${megabytes(this.#total)} MB (${Math.floor((100 * done) / this.#total)}%)`
        : ' MB';
    process.stderr.write(`${ERASE_LINE}Reading: ${megabytes(done)}${share}`);
    this.#isDrawn = true;
  }

  /** Ends the progress for good. */
  endProgress(): void {
    this.#erase();
    this.#nextDraw = Infinity;
  }

  #erase(): void {
    if (this.#isDrawn) process.stderr.write(ERASE_LINE);
    this.#isDrawn = false;
  }
}
