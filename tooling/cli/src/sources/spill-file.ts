import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Entry } from '../reading/entry.ts';
import { LineDecoder } from './line-decoder.ts';
import type { Batches } from './source.ts';

const CHUNK = 16 << 10;

/** A temporary file for entries that must wait. Only its owner can open it, and it has no name once it is open. */
export class SpillFile {
  readonly #fd: number;
  #size = 0;

  constructor() {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'logback-ts-'));
    this.#fd = fs.openSync(path.join(folder, 'merge'), 'wx+', 0o600);
    fs.rmSync(folder, { recursive: true });
  }

  /** Writes all the entries, and gives them back to be read later. */
  async store(batches: Batches): Promise<Batches> {
    const start = this.#size;
    for await (const batch of batches) {
      const bytes = Buffer.from(batch.map((entry) => `${JSON.stringify(entry)}\n`).join(''));
      fs.writeFileSync(this.#fd, bytes);
      this.#size += bytes.length;
    }
    return this.#read(start, this.#size);
  }

  close(): void {
    fs.closeSync(this.#fd);
  }

  async *#read(start: number, end: number): Batches {
    const decoder = new LineDecoder('utf-8', undefined, Infinity);
    for (let at = start; at < end; at += CHUNK) {
      const chunk = Buffer.allocUnsafe(Math.min(CHUNK, end - at));
      fs.readSync(this.#fd, chunk, 0, chunk.length, at);
      yield decoder
        .push(chunk)
        .map((line) => Object.assign(new Entry('text', ''), JSON.parse(line) as Entry));
    }
  }
}
