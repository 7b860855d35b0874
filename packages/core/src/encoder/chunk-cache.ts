import type { ByteBuffer, Chunk } from '../bytes/byte-buffer.ts';
import type { LogEvent } from '../contract/log-event.ts';

const SLOTS = 8192;

/** Text that depends only on an event's time, encoded once for each millisecond. */
export class TimeCache<E extends LogEvent> {
  readonly #format: (event: E) => string;
  #time = NaN;
  #chunk: Chunk = [];

  constructor(format: (event: E) => string) {
    this.#format = format;
  }

  write(event: E, out: ByteBuffer): void {
    if (event.timestamp === this.#time) return void out.writeChunk(this.#chunk);
    const start = out.length;
    out.writeText(this.#format(event));
    this.#chunk = out.chunkFrom(start);
    this.#time = event.timestamp;
  }
}

/** Text that depends only on an event's origin and severity, encoded once for each, in a table of bounded size. */
export class OriginCache<E extends LogEvent> {
  readonly #format: (event: E) => string;
  readonly #slots: ({ id: number; chunk: Chunk } | undefined)[] = [];

  constructor(format: (event: E) => string) {
    this.#format = format;
  }

  write(event: E, out: ByteBuffer): void {
    const id = event.originId;
    const index = id & (SLOTS - 1);
    const slot = index < this.#slots.length ? this.#slots[index] : undefined;
    if (slot !== undefined && slot.id === id) out.writeChunk(slot.chunk);
    else this.#fill(event, out, index);
  }

  #fill(event: E, out: ByteBuffer, index: number): void {
    const start = out.length;
    out.writeText(this.#format(event));
    if (event.originId < 0) return;
    while (this.#slots.length < index) this.#slots.push(undefined);
    this.#slots[index] = { id: event.originId, chunk: out.chunkFrom(start) };
  }
}
