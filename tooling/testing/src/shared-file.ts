// Processes that write numbered lines to one rolling file as fast as they can, for the tests of sharing it.
import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import fs from 'node:fs';
import { expect } from 'vitest';
import { Application, linesOf, type Outcome, outcomeOf } from './application.ts';
import { logsIn } from './log-files.ts';
import { until } from './peers.ts';

/** Lines are 128 bytes long, so none crosses a page, where a kill could cut it. */
export const LINE_BYTES = 128;

export const lineOf = (name: string, i: number): string => `${name} ${i}`.padEnd(LINE_BYTES - 1, '.');

export const linesBy = (name: string, count: number): string[] =>
  Array.from({ length: count }, (_, i) => lineOf(name, i));

/** Whole numbers from 1 to a limit, the same for each run. */
export function seeded(seed: number): (limit: number) => number {
  return (limit) => 1 + ((seed = (seed * 48271) % 2147483647) % limit);
}

/** How a writer differs from one that logs all its lines and ends. */
export interface Behaviour {
  /** It stops itself just before or just after the system call that writes its last line. */
  readonly pause?: 'before' | 'after';
  /** It kills itself after so many renames and deletions. */
  readonly dieAt?: number;
  /** The module that takes the place of classic. */
  readonly from?: string;
}

const PROGRAM = `
  import fs from 'node:fs';
  const { name, count, appender, pause, dieAt, from = '@logback-ts/classic' } = JSON.parse(process.argv[2]);
  const { configure, getContext, shutdown } = await import(from);
  const lineOf = (i) => (name + ' ' + i).padEnd(${LINE_BYTES - 1}, '.');
  const counts = { changes: 0, locks: 0 };
  for (const method of ['renameSync', 'unlinkSync']) {
    const original = fs[method];
    fs[method] = (...args) => {
      original(...args);
      if (String(args[0]).endsWith('.free')) counts.locks++;
      if (!/\\.(lock|writers)/.test(args[0]) && ++counts.changes === dieAt) process.kill(process.pid, 'SIGKILL');
    };
  }
  const { writeSync } = fs;
  const stopIf = (moment, bytes) => {
    if (moment !== pause || fs.existsSync('paused') || !Buffer.from(bytes).toString().startsWith(lineOf(count - 1))) return;
    fs.writeFileSync('paused', '');
    process.kill(process.pid, 'SIGSTOP');
  };
  fs.writeSync = (descriptor, bytes, ...rest) => {
    stopIf('before', bytes);
    const written = writeSync(descriptor, bytes, ...rest);
    stopIf('after', bytes);
    return written;
  };
  configure({ root: { appenders: [{ type: 'rolling-file', prudent: true, pattern: '%msg%n', ...appender }] } });
  const log = getContext().getLogger('app');
  const acknowledged = fs.openSync(name + '.count', 'w');
  for (let i = 0; i < count; i++) {
    log.info(lineOf(i));
    writeSync(acknowledged, String(i + 1), 0);
    if (i % 200 === 150) await new Promise(setImmediate);
  }
  await shutdown();
  console.log(JSON.stringify(counts));`;

/** An application whose writers share `logs/`. */
export class SharedFile extends Application {
  readonly #appender: object;

  constructor(appender: object) {
    super({ 'main.js': PROGRAM });
    this.#appender = appender;
  }

  start(name: string, count: number, behaviour: Behaviour = {}): ChildProcessWithoutNullStreams {
    return this.spawn(['main.js', JSON.stringify({ name, count, appender: this.#appender, ...behaviour })]);
  }

  /** Runs a writer to its end, which must come with no complaint. */
  async log(name: string, count: number, behaviour?: Behaviour): Promise<Outcome> {
    const outcome = await outcomeOf(this.start(name, count, behaviour));
    expect(outcome).toMatchObject({ code: 0, stderr: '' });
    return outcome;
  }

  /** Runs an action while a writer is stopped at its last line, and then lets the writer finish. */
  async whilePaused(
    name: string,
    count: number,
    behaviour: Behaviour,
    action: () => Promise<unknown>,
  ): Promise<void> {
    const child = this.start(name, count, behaviour);
    const ended = outcomeOf(child);
    await until(() => fs.existsSync(this.path('paused')));
    await action();
    child.kill('SIGCONT');
    expect(await ended).toMatchObject({ code: 0, stderr: '' });
  }

  /** The lines whose log call has returned in a writer. */
  acknowledgedBy(name: string): string[] {
    const file = `${name}.count`;
    return linesBy(name, fs.existsSync(this.path(file)) ? Number(this.read(file)) : 0);
  }

  /** Every expected line is there, none is there twice, and only the file being written is not compressed. */
  expectWhole(expected: readonly string[]): Record<string, string> {
    const logs = logsIn(this.path('logs'));
    const lines = Object.values(logs).flatMap(linesOf);
    const found = new Set(lines);
    expect(expected.filter((line) => !found.has(line)).slice(0, 10)).toEqual([]);
    expect(lines.length).toBe(found.size);
    expect(fs.readdirSync(this.path('logs')).filter((name) => !/\.(gz|zip)$/.test(name))).toHaveLength(1);
    return logs;
  }

  /** Runs rounds of three writers at once, of which one is killed in a roll and one at any moment. */
  async killAtRandom(
    rounds: number,
    seed: number,
    versions: readonly (string | undefined)[] = [undefined],
  ): Promise<void> {
    const random = seeded(seed);
    const names: string[] = [];
    for (let round = 0; round < rounds; round++) {
      const start = (role: string, count: number, dieAt?: number): ChildProcessWithoutNullStreams => {
        names.push(role + round);
        return this.start(role + round, count, { dieAt, from: versions[names.length % versions.length] });
      };
      const children = [start('steady', 6000), start('rolling', 1e6, random(8)), start('any', 1e6)];
      const ended = Promise.all(children.map(outcomeOf));
      const lines = 500 + random(3000);
      await until(() => this.acknowledgedBy(`any${round}`).length > lines);
      children[2]!.kill('SIGKILL');
      expect((await ended).map(({ signal, stderr }) => [signal, stderr])).toEqual([
        [null, ''],
        ['SIGKILL', ''],
        ['SIGKILL', ''],
      ]);
    }
    await this.log('last', 1);
    this.expectWhole([...names, 'last'].flatMap((name) => this.acknowledgedBy(name)));
  }
}
