import type { OpenExchange } from '../server/exchange.ts';

/** How many exchanges are held before they are held only weakly. */
const MAX_HELD = 1024;

/** The exchanges that have begun and not ended. One whose end never comes, such as an abandoned stream, can be collected. */
export class OpenExchanges {
  readonly #recent = new Set<OpenExchange>();
  #older: WeakRef<OpenExchange>[] = [];

  add(exchange: OpenExchange): void {
    if (this.#recent.add(exchange).size > MAX_HELD)
      this.#older = this.takeAll().map((open) => new WeakRef(open));
  }

  delete(exchange: OpenExchange): void {
    this.#recent.delete(exchange);
  }

  /** Returns them all, oldest first, and forgets them. */
  takeAll(): OpenExchange[] {
    const all = [...this.#older.flatMap((reference) => reference.deref() ?? []), ...this.#recent];
    this.#older = [];
    this.#recent.clear();
    return all.filter(({ isFinished }) => !isFinished);
  }
}
