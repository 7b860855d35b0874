import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { programPath, runNode } from './process.ts';
import type { Task } from './programs/distance.ts';
import { median, table } from './table.ts';

const DELAY_MS = 50;
const CONCURRENCIES = [1, 2, 4, 8];

/** The events a second that reach a collector which answers late. Throws unless each event arrives exactly once. */
async function rateOf(task: Omit<Task, 'url'>): Promise<number> {
  const chunks: Buffer[][] = [];
  const server = http.createServer((request, response) => {
    const body: Buffer[] = [];
    chunks.push(body);
    request.on('data', (chunk: Buffer) => body.push(chunk));
    request.on('end', () => setTimeout(() => response.end(), DELAY_MS));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const args = [programPath('distance'), JSON.stringify({ ...task, url })];
  const rate = await runNode<number>(args).finally(() => server.close());

  const seen = new Uint8Array(task.warmUp + task.count);
  const text = Buffer.concat(chunks.flat()).toString('latin1');
  for (const [, sequence] of text.matchAll(/"sequence":(\d+),/g)) seen[Number(sequence)]!++;
  const wrong = seen.findIndex((times) => times !== 1);
  if (wrong >= 0) throw new Error(`event ${wrong} arrived ${seen[wrong]} times`);
  return rate;
}

/** What `concurrency` gains when the collector is far away. */
export async function measureDistance({ rounds = 5, scale = 1 } = {}): Promise<string> {
  const rates = CONCURRENCIES.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, concurrency] of CONCURRENCIES.entries()) {
      const count = Math.ceil(scale * 25_000 * concurrency);
      rates[i]!.push(await rateOf({ concurrency, warmUp: Math.ceil(count / 5), count }));
    }
  }
  return table(
    [`http, answers after ${DELAY_MS} ms`, 'events a second', '÷ concurrency 1'],
    rates.map((own, i) => [
      `concurrency: ${CONCURRENCIES[i]}`,
      Math.round(median(own)).toLocaleString('en'),
      `${median(own.map((rate, round) => rate / rates[0]![round]!)).toFixed(2)}×`,
    ]),
  );
}
