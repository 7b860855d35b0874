import fs from 'node:fs';
import type { Task } from './programs/logger.ts';
import { WORKLOADS } from './workloads.ts';

type Writer = Pick<Task, 'logger' | 'workload' | 'setUp'> & { readonly pipe?: boolean };

/** Every line is counted, and one in this many is read. It is prime, so that it meets every phase of a workload. */
const SAMPLE_STEP = 97;

const isDigit = (byte: number): boolean => byte >= 0x30 && byte <= 0x39;

/** The file that a logger fills, checked as it grows. */
export class Output {
  firstLine: string | undefined;
  readonly #writer: Writer;
  /** In the default text layout an event starts with its date, and the lines of a stack follow it. */
  readonly #isText: boolean;
  readonly #descriptor: number;
  #position = 0;
  #lines = 0;

  constructor(writer: Writer, file: string) {
    this.#writer = writer;
    this.#isText = writer.logger === 'logback-ts' && writer.setUp === 'text';
    this.#descriptor = fs.openSync(file, 'w+');
  }

  /** Checks the new lines. Then it empties the file, so that no logger waits while the disk takes another's gigabytes. */
  check(): void {
    const bytes = Buffer.allocUnsafe(fs.fstatSync(this.#descriptor).size - this.#position);
    fs.readSync(this.#descriptor, bytes, 0, bytes.length, this.#position);
    let start = 0;
    for (let end: number; (end = bytes.indexOf(0x0a, start)) >= 0; start = end + 1) {
      if (this.#isText && !isDigit(bytes[start]!)) continue;
      if (this.#lines % SAMPLE_STEP === 0) this.#checkLine(bytes.toString('utf8', start, end));
      this.#lines++;
    }
    // A pipe's reader may still be writing.
    if (this.#writer.pipe || start < bytes.length) this.#position += start;
    else fs.ftruncateSync(this.#descriptor, (this.#position = 0));
  }

  /** Throws unless the logger, which has ended, wrote exactly so many lines. */
  finish(expected: number): void {
    const { logger, workload } = this.#writer;
    this.check();
    fs.closeSync(this.#descriptor);
    if (this.#lines !== expected)
      throw new Error(`${logger}, ${workload}: wrote ${this.#lines} lines, not ${expected}`);
  }

  #checkLine(line: string): void {
    const { logger, workload } = this.#writer;
    this.firstLine ??= line;
    if (logger === 'limit') return;
    if (!WORKLOADS[workload].text && !this.#isText) JSON.parse(line);
    const missing = WORKLOADS[workload]
      .expected(this.#lines)
      .slice(0, this.#isText ? 1 : undefined)
      .find((text) => !line.includes(text));
    if (missing !== undefined)
      throw new Error(`${logger}, ${workload}: line ${this.#lines} lacks ${missing}: ${line}`);
  }
}
