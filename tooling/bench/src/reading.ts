import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { programPath, runNode, withFolder } from './process.ts';
import type { Counts } from './programs/log-file.ts';
import { median, table, turnOrder } from './table.ts';

const BYTES = 200e6;

/** A program and its arguments. It reads the log from standard input. */
type CommandLine = readonly [string, ...string[]];

interface Contest {
  readonly title: string;
  readonly ours: readonly string[];
  readonly peerName: string;
  readonly peer: CommandLine;
  /** How many events both must print. */
  readonly expected: keyof Counts;
}

const binOf = (name: string): string =>
  path.join(path.dirname(createRequire(import.meta.url).resolve(`${name}/package.json`)), 'bin.js');

function contests(format: 'default' | 'pino'): Contest[] {
  const keys = format === 'pino' ? [] : ['--messageKey', 'message', '--errorLikeObjectKeys', 'error'];
  const where = (condition: string, filter: string, expected: keyof Counts): Contest => ({
    title: `\`--json --where ${condition}\``,
    ours: ['--json', '--where', condition],
    peerName: 'jq',
    peer: ['jq', '-c', `select(${filter})`],
    expected,
  });
  return [
    {
      title: 'Print all, in colour',
      ours: ['--color', 'always'],
      peerName: 'pino-pretty',
      peer: [process.execPath, binOf('pino-pretty'), '--colorize', ...keys],
      expected: 'events',
    },
    where('user.id=4242', '.user.id == 4242', 'ofUser'),
    where('durationMs>=1008', '.durationMs >= 1008', 'slow'),
  ];
}

interface Seconds {
  readonly elapsed: number;
  readonly cpu: number;
}

/** Runs a command, and then prints the user and system time of the shell and of its children. */
const TIMED = '"$@" && times >&3';

/** The time that a command takes from its start to its end. It throws unless the expected events were printed. */
async function secondsOf(command: CommandLine, log: string, expected: number): Promise<Seconds> {
  const printed = `${log}.out`;
  const [input, output] = [fs.openSync(log, 'r'), fs.openSync(printed, 'w')];
  const start = performance.now();
  const { status, output: pipes } = spawnSync('sh', ['-c', TIMED, 'sh', ...command], {
    stdio: [input, output, 'inherit', 'pipe'],
    env: { PATH: process.env.PATH },
  });
  const elapsed = (performance.now() - start) / 1000;
  for (const fd of [input, output]) fs.closeSync(fd);
  let events = 0;
  // Every line of an event but its first is indented.
  for await (const line of createInterface(fs.createReadStream(printed))) if (/^\S/.test(line)) events++;
  fs.rmSync(printed);
  if (status !== 0 || events !== expected)
    throw new Error(`${command.join(' ')} printed ${events} of ${expected} events, and ended with ${status}`);
  const times = [...String(pipes[3]).matchAll(/(\d+)m([\d.]+)s/g)];
  return {
    elapsed,
    cpu: times.reduce((sum, [, minutes, seconds]) => sum + 60 * Number(minutes) + Number(seconds), 0),
  };
}

/** `logback-ts logs` on 200 MB of JSON lines at scale 1, beside pino-pretty and jq. */
export async function measureReading({ rounds = 3, scale = 1 } = {}): Promise<string> {
  const hasJq = spawnSync('jq', ['--version']).status === 0;
  const rows: string[][] = [];
  for (const format of ['default', 'pino'] as const) {
    await withFolder(async (folder) => {
      const log = path.join(folder, 'app.log');
      const counts = await runNode<Counts>([programPath('log-file'), log, format, String(BYTES * scale)]);
      for (const { title, ours, peerName, peer, expected } of contests(format)) {
        if (peerName === 'jq' && !hasJq) continue;
        const commands: CommandLine[] = [[process.execPath, binOf('@logback-ts/cli'), 'logs', ...ours], peer];
        const times: [Seconds[], Seconds[]] = [[], []];
        for (let round = 0; round < rounds; round++)
          for (const i of turnOrder(2, round))
            times[i]!.push(await secondsOf(commands[i]!, log, counts[expected]));
        const ratio = (kind: keyof Seconds): string =>
          `${median(times[1].map((time, round) => time[kind] / times[0][round]![kind])).toFixed(1)}×`;
        const seconds = times.map((each) => median(each.map(({ elapsed }) => elapsed)).toFixed(2));
        rows.push([title, format, peerName, ...seconds, ratio('elapsed'), ratio('cpu')]);
      }
    });
  }
  const head = [
    `Seconds for ${(BYTES * scale) / 1e6} MB`,
    'format',
    'peer',
    'ours',
    'theirs',
    'theirs ÷ ours',
    'in CPU time',
  ];
  return table(head, rows) + (hasJq ? '' : '\n\njq is not installed, so `--where` was not measured.');
}
