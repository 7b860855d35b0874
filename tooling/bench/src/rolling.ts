import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { programPath, runNode, withFolder } from './process.ts';
import type { Result, Task } from './programs/rolling.ts';
import { median, table } from './table.ts';

const KINDS = {
  plain: 'File',
  rolling: 'Rolling every 10 MB',
  gzip: 'Rolling, until gzip has finished',
  prudent: 'Rolling, prudent',
};

/** Throws unless the files of a folder hold each numbered event exactly once. */
function verify(folder: string, events: number): void {
  const seen = new Uint8Array(events);
  for (const name of fs.readdirSync(folder)) {
    const bytes = fs.readFileSync(path.join(folder, name));
    const text = (name.endsWith('.gz') ? zlib.gunzipSync(bytes) : bytes).toString('latin1');
    for (const [, sequence] of text.matchAll(/"sequence":(\d+),.*\}\n/g)) seen[Number(sequence)]!++;
  }
  const wrong = seen.findIndex((times) => times !== 1);
  if (wrong >= 0) throw new Error(`event ${wrong} was written ${seen[wrong]} times`);
}

const run = (task: Omit<Task, 'folder'>): Promise<Result> =>
  withFolder(async (folder) => {
    const args = [programPath('rolling'), JSON.stringify({ ...task, folder })];
    const result = await runNode<Result>(task.samples ? ['--expose-gc', ...args] : args);
    verify(folder, task.warmUp + task.count);
    return result;
  });

async function measureCost(rounds: number, scale: number): Promise<string> {
  const kinds = Object.keys(KINDS) as (keyof typeof KINDS)[];
  const rows = kinds.map((kind) => [KINDS[kind]]);
  for (const buffered of [false, true]) {
    const times = kinds.map((): number[] => []);
    for (let round = 0; round < rounds; round++) {
      for (const [i, kind] of kinds.entries()) {
        const count = 1000 * Math.ceil(scale * (buffered ? 1500 : 400));
        times[i]!.push((await run({ kind, buffered, warmUp: Math.min(count, 200_000), count })).nanoseconds);
      }
    }
    for (const [i, own] of times.entries()) {
      const ratio = median(own.map((time, round) => time / times[0]![round]!));
      rows[i]!.push(median(own).toFixed(0), `${ratio.toFixed(2)}×`);
    }
  }
  return table(['ns an event', 'each written', '÷ file', 'buffered', '÷ file'], rows);
}

async function measureFlatness(scale: number): Promise<string> {
  const count = 5000 * Math.ceil(2000 * scale);
  const { samples } = await run({ kind: 'gzip', buffered: true, warmUp: 0, count, samples: 5 });
  return table(
    ['Events through a rolling file with gzip', 'heap MB', 'resident MB', 'descriptors'],
    samples.map(({ events, heapMegabytes, residentMegabytes, descriptors }) => [
      events.toLocaleString('en'),
      heapMegabytes.toFixed(1),
      residentMegabytes.toFixed(0),
      String(descriptors),
    ]),
  );
}

/** The CPU time of an event when some processes write to one file at once. */
const together = (kind: Task['kind'], processes: number, count: number): Promise<number> =>
  withFolder(async (folder) => {
    const warmUp = 50_000;
    const tasks = Array.from({ length: processes }, (_, i): Task => ({
      folder,
      kind,
      buffered: false,
      warmUp,
      count,
      first: i * (warmUp + count),
    }));
    const results = await Promise.all(
      tasks.map((task) => runNode<Result>([programPath('rolling'), JSON.stringify(task)])),
    );
    verify(folder, processes * (warmUp + count));
    return results.reduce((sum, { cpuNanoseconds }) => sum + cpuNanoseconds, 0) / processes;
  });

/** A prudent file that rolls every 10 MB, beside pino appending to a plain file. Each event is one write. */
export async function measureShared({ rounds = 5, scale = 1 } = {}): Promise<string> {
  const rows: string[][] = [];
  for (const processes of [1, 2, 4]) {
    const count = 1000 * Math.ceil((scale * 400) / processes);
    const ours: number[] = [];
    const pino: number[] = [];
    for (let round = 0; round < rounds; round++) {
      ours.push(await together('prudent', processes, count));
      pino.push(await together('pino', processes, count));
    }
    const ratio = median(pino.map((time, round) => time / ours[round]!));
    rows.push([
      `${processes} writing at once`,
      median(ours).toFixed(0),
      median(pino).toFixed(0),
      `${ratio.toFixed(2)}×`,
    ]);
  }
  return table(['CPU ns an event', 'logback-ts', 'pino', 'pino ÷ ours'], rows);
}

/** What rolling costs over a plain file, and memory and descriptors across ten million events at scale 1. */
export async function measureRolling({ rounds = 5, scale = 1 } = {}): Promise<string> {
  return `${await measureCost(rounds, scale)}\n\n${await measureFlatness(scale)}`;
}
