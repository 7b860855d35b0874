import { repeat } from '../host/timer.ts';

/** Values by key, of which the least recently used go when there are too many or they lie idle. */
export class IdleMap<V> {
  /** From the least recently used on. */
  readonly #entries = new Map<string, { readonly value: V; used: number }>();
  readonly #maxCount: number;
  readonly #timeout: number;
  readonly #evict: (value: V) => void;
  #newest: string | undefined;
  /** No entry has been idle for too long before this time. */
  #sweepAt = -Infinity;

  /** A timeout of 0 is none. */
  constructor(maxCount: number, timeout: number, evict: (value: V) => void) {
    this.#maxCount = maxCount;
    this.#timeout = timeout || Infinity;
    this.#evict = evict;
  }

  get size(): number {
    return this.#entries.size;
  }

  has(key: string): boolean {
    return this.#entries.has(key);
  }

  values(): V[] {
    return [...this.#entries.values()].map(({ value }) => value);
  }

  /** The value for a key, which counts as used now. If there is none, `create` makes it, after room was made. */
  use(key: string, now: number, create: () => V): V {
    const entries = this.#entries;
    let entry = entries.get(key);
    if (!entry) {
      if (entries.size >= this.#maxCount) this.evictOldest();
      entry = { value: create(), used: now };
    }
    if (key !== this.#newest) {
      entries.delete(key);
      entries.set((this.#newest = key), entry);
    }
    entry.used = now;
    if (now > this.#sweepAt) this.sweep(now);
    return entry.value;
  }

  /** Evicts what has been idle for longer than the timeout. */
  sweep(now: number): void {
    for (const [key, { used }] of this.#entries) {
      this.#sweepAt = used + this.#timeout;
      if (now <= this.#sweepAt) return;
      this.evict(key);
    }
  }

  /** Sweeps from time to time even if no event comes, until the returned function is called. */
  keepSwept(guard: (action: () => void) => void): () => void {
    return repeat(Math.min(Math.max(this.#timeout / 2, 10), 10_000), () =>
      guard(() => this.sweep(Date.now())),
    );
  }

  evict(key: string): void {
    const entry = this.#entries.get(key);
    if (!entry) return;
    this.#entries.delete(key);
    if (key === this.#newest) this.#newest = undefined;
    this.#evict(entry.value);
  }

  evictOldest(): void {
    for (const key of this.#entries.keys()) return this.evict(key);
  }

  clear(): void {
    for (const key of this.#entries.keys()) this.evict(key);
  }
}
