// Writes the log of a small shop: node log-file.js FILE FORMAT BYTES. It reports on descriptor 3 what the log holds.
import fs from 'node:fs';
import { configure, flush, shutdown } from '@logback-ts/classic';
import { getLogger } from '@logback-ts/slf4ts-api';

/** How many events there are, and how many of them each condition of the benchmark keeps. */
export interface Counts {
  events: number;
  ofUser: number;
  slow: number;
}

const [file, format, bytes] = process.argv.slice(2) as [string, 'default' | 'pino', string];
configure({
  root: { appenders: [{ type: 'file', file, immediateFlush: false, encoder: { type: 'json', format } }] },
});

const [http, cart, db] = [getLogger('shop.http'), getLogger('shop.cart'), getLogger('shop.db')];
const counts: Counts = { events: 0, ofUser: 0, slow: 0 };

function logEvent(i: number): void {
  const [id, durationMs] = [(i * 7919) % 5003, (i * 31) % 1009];
  const fields = { requestId: `r-${(i >> 2).toString(36)}`, user: { id, plan: 'free' }, durationMs };
  if (id === 4242) counts.ofUser++;
  if (durationMs >= 1008) counts.slow++;
  if (i % 100 === 99)
    db.error('Query failed', fields, new Error('timed out', { cause: new Error('the socket was closed') }));
  else if (i % 10 === 3) {
    const items = [1, 2].map((quantity) => ({ sku: `sku-${(i + quantity) % 300}`, quantity, price: 15.5 }));
    cart.warn('Large order', { ...fields, order: { currency: 'EUR', items } });
  } else http.info('Request completed', { ...fields, method: 'GET', url: `/items/${i % 997}`, status: 200 });
}

do {
  for (let i = 0; i < 1000; i++) logEvent(counts.events++);
  await flush();
} while (fs.statSync(file).size < Number(bytes));
await shutdown();
fs.writeSync(3, JSON.stringify(counts));
