// Most messages are string literals with no placeholder. Keeping their bytes spares encoding and scanning them for each line.
import type { ByteBuffer } from '@logback-ts/core';
import type { Chunk, ValueRules } from '@logback-ts/core/internal';

const SLOTS = 512;
const MAX_LENGTH = 128;
/** A slot takes a new message only after so many misses, so that messages built at run time rarely pay for an entry. */
const MISSES_PER_ENTRY = 64;

interface Entry {
  readonly message: string;
  readonly rules: ValueRules;
  readonly chunk: Chunk;
}

/** A hash of a few characters, since hashing them all would cost as much as writing them. */
function slotOf(message: string): number {
  const { length } = message;
  const sample =
    message.charCodeAt(0) + 7 * message.charCodeAt(length >> 1) + 31 * message.charCodeAt(length - 1);
  return (sample + 131 * length) & (SLOTS - 1);
}

/** The engine's one copy of a string. It is compared with a literal by address, and holds no longer string alive. */
const interned = (text: string): string => Object.keys({ [text]: true })[0]!;

/** The bytes of frequent messages in one encoding, in a table of fixed size. */
export class ConstantMessages {
  readonly #entries = new Array<Entry | undefined>(SLOTS).fill(undefined);
  readonly #misses = new Uint8Array(SLOTS);

  /** Writes a message if its bytes are known under these rules. */
  write(message: string, rules: ValueRules, out: ByteBuffer): boolean {
    if (message === '' || message.length > MAX_LENGTH) return false;
    const entry = this.#entries[slotOf(message)];
    if (entry === undefined || entry.message !== message || entry.rules !== rules) return false;
    out.writeChunk(entry.chunk);
    return true;
  }

  /** Offers a message that no rule changes, and that has just been written from `start` on. */
  offer(message: string, rules: ValueRules, out: ByteBuffer, start: number): void {
    if (message === '' || message.length > MAX_LENGTH) return;
    const slot = slotOf(message);
    if (++this.#misses[slot]! < MISSES_PER_ENTRY) return;
    this.#misses[slot] = 0;
    this.#entries[slot] = { message: interned(message), rules, chunk: out.chunkFrom(start) };
  }
}
