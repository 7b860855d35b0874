import type { Socket } from 'node:net';
import { later } from '@logback-ts/core/internal';

/** How long a sender may take over one long line while others wait for its slot. */
const PATIENCE_MS = 10_000;

/** Bounds a receiver's memory over all its connections. Only a few may be inside a long line at once, and the others are paused. */
export class LongLineSlots {
  readonly #count: number;
  /** For each connection, oldest first, the function that makes it give up its line. */
  readonly #holders = new Map<Socket, () => void>();
  readonly #waiting = new Map<Socket, () => void>();
  #cancelTimer: (() => void) | undefined;

  constructor(count: number) {
    this.#count = count;
  }

  /** Gives a connection a slot, or pauses it until one is free. `giveUp` is called if it then keeps the slot too long. */
  request(socket: Socket, giveUp: () => void): void {
    if (this.#holders.has(socket)) return;
    if (this.#holders.size < this.#count) return void this.#holders.set(socket, giveUp);
    this.#waiting.set(socket.pause(), giveUp);
    this.#watch();
  }

  release(socket: Socket): void {
    this.#waiting.delete(socket);
    if (!this.#holders.delete(socket)) return;
    for (const [next, giveUp] of this.#waiting) {
      this.#waiting.delete(next);
      return void this.#holders.set(next.resume(), giveUp);
    }
  }

  close(): void {
    this.#cancelTimer?.();
  }

  #watch(): void {
    if (this.#cancelTimer || this.#waiting.size === 0) return;
    const earlier = [...this.#holders];
    this.#cancelTimer = later(PATIENCE_MS, () => {
      this.#cancelTimer = undefined;
      // Each request has a function of its own, so the same function means the same line.
      for (const [socket, giveUp] of earlier) {
        if (this.#waiting.size === 0 || this.#holders.get(socket) !== giveUp) continue;
        giveUp();
        this.release(socket);
      }
      this.#watch();
    });
  }
}
