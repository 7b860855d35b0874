// Writes numbered events to a plain or a rolling file, and writes the result to descriptor 3.
import fs from 'node:fs';
import path from 'node:path';
import { configure, flush, shutdown } from '@logback-ts/classic';
import { getLogger } from '@logback-ts/slf4ts-api';
import pino from 'pino';

/** What to measure. */
export interface Task {
  readonly folder: string;
  readonly kind: 'plain' | 'rolling' | 'gzip' | 'prudent' | 'pino';
  /** The number of its first event, if other processes write the earlier ones. */
  readonly first?: number;
  readonly buffered: boolean;
  readonly warmUp: number;
  readonly count: number;
  /** How many times to sample memory and descriptors. It needs `--expose-gc`, and spoils the timing. */
  readonly samples?: number;
}

/** The process after some events, with its archives finished and its garbage collected. */
export interface Sample {
  readonly events: number;
  readonly heapMegabytes: number;
  readonly residentMegabytes: number;
  readonly descriptors: number;
}

export interface Result {
  readonly nanoseconds: number;
  readonly cpuNanoseconds: number;
  readonly samples: readonly Sample[];
}

const EVENTS_PER_TURN = 1000;

const {
  folder,
  kind,
  buffered,
  warmUp,
  count,
  first = 0,
  samples: wanted = 0,
} = JSON.parse(process.argv[2]!) as Task;
const file = {
  file: path.join(folder, 'app.log'),
  encoder: { type: 'json' },
  immediateFlush: !buffered,
} as const;
const fileNamePattern = path.join(folder, `app.%d.%i.log${kind === 'gzip' ? '.gz' : ''}`);
const rollingPolicy = {
  type: 'size-and-time',
  fileNamePattern,
  maxFileSize: '10MB',
  maxHistory: 30,
} as const;

configure({
  appenders: {
    file:
      kind === 'plain' || kind === 'pino'
        ? { type: 'file', ...file }
        : { type: 'rolling-file', ...file, prudent: kind === 'prudent' || undefined, rollingPolicy },
  },
  root: { level: 'info', appenders: kind === 'pino' ? [] : ['file'] },
});
const log: { info(fields: object, message: string): void } =
  kind === 'pino'
    ? pino({ base: null }, pino.destination({ dest: file.file, sync: true })).child({ logger: 'shop.orders' })
    : getLogger('shop.orders');

function loop(from: number, to: number): void {
  for (let i = from; i < to; i++)
    log.info({ sequence: first + i, customer: 'c-1042', total: 59.9 }, 'Order placed');
}

async function run(from: number, to: number): Promise<void> {
  for (let i = from; i < to; i += EVENTS_PER_TURN) {
    loop(i, Math.min(i + EVENTS_PER_TURN, to));
    await new Promise(setImmediate);
  }
  await flush();
}

function sample(events: number): Sample {
  globalThis.gc!();
  const { heapUsed, rss } = process.memoryUsage();
  const descriptors = fs.readdirSync('/dev/fd').length;
  return { events, heapMegabytes: heapUsed / 2 ** 20, residentMegabytes: rss / 2 ** 20, descriptors };
}

await run(0, warmUp);
const samples: Sample[] = [];
const step = count / (wanted || 1);
const cpuBefore = process.cpuUsage();
const start = process.hrtime.bigint();
for (let done = 0; done < count; done += step) {
  await run(warmUp + done, warmUp + done + step);
  if (wanted) samples.push(sample(done + step));
}
const nanoseconds = Number(process.hrtime.bigint() - start) / count;
const { user, system } = process.cpuUsage(cpuBefore);
const result: Result = { nanoseconds, cpuNanoseconds: ((user + system) * 1000) / count, samples };
await shutdown();
fs.writeSync(3, JSON.stringify(result));
