import type { OpenExchange } from '../server/exchange.ts';

/** How many exchanges are held before they are held only weakly. */
const MAX_HELD = 1024;

/** The exchanges that have begun and not ended. One whose end never comes, such as an abandoned stream, can be collected. */
export class OpenExchanges {
  /** Not a Set: hashing each exchange, and growing and shrinking the table, costs more than searching this short list. */
  #recent: OpenExchange[] = [];
  #older: WeakRef<OpenExchange>[] = [];

  add(exchange: OpenExchange): void {
    if (this.#recent.push(exchange) <= MAX_HELD) return;
    const all = this.takeAll();
    // A Cloudflare Worker with an older compatibility date has no WeakRef. These are still logged when they end.
    if (typeof WeakRef === 'function') this.#older = all.map((open) => new WeakRef(open));
  }

  delete(exchange: OpenExchange): void {
    const recent = this.#recent;
    const at = recent.indexOf(exchange);
    if (at < 0) return;
    if (at === recent.length - 1) recent.pop();
    else recent.splice(at, 1);
  }

  /** Returns them all, oldest first, and forgets them. */
  takeAll(): OpenExchange[] {
    const all = [...this.#older.flatMap((reference) => reference.deref() ?? []), ...this.#recent];
    this.#older = [];
    this.#recent = [];
    return all.filter(({ isFinished }) => !isFinished);
  }
}
