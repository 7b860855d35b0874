// Ships numbered events over HTTP as fast as the collector takes them, and writes the rate to descriptor 3.
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { configure, flush, getContext, shutdown } from '@logback-ts/classic';
import type { HttpAppender } from '@logback-ts/core';
import { getLogger } from '@logback-ts/slf4ts-api';

/** What to measure. */
export interface Task {
  readonly url: string;
  readonly concurrency: number;
  readonly warmUp: number;
  readonly count: number;
}

/** The program waits while this many events are queued, so that the queue is never empty and never full. */
const MAX_QUEUED = 20_000;
const EVENTS_PER_TURN = 256;

const { url, concurrency, warmUp, count } = JSON.parse(process.argv[2]!) as Task;
configure({
  appenders: { ship: { type: 'http', url, concurrency, flushTimeout: '1m' } },
  root: { level: 'info', appenders: ['ship'] },
});
const ship = getContext().getAppender('ship') as HttpAppender;
const log = getLogger('shop.orders');

async function run(from: number, to: number): Promise<void> {
  for (let sequence = from; sequence < to; sequence++) {
    log.info({ sequence, customer: 'c-1042', total: 59.9 }, 'Order placed');
    if (sequence % EVENTS_PER_TURN > 0) continue;
    await new Promise(setImmediate);
    while (ship.stats.queued > MAX_QUEUED) await sleep(1);
  }
  await flush();
}

await run(0, warmUp);
const start = performance.now();
await run(warmUp, warmUp + count);
const eventsPerSecond = (1000 * count) / (performance.now() - start);
await shutdown();
fs.writeSync(3, JSON.stringify(eventsPerSecond));
