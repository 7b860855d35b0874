import { BUFFERINGS } from './loggers/pino.ts';
import { type Measurement, withLoggers } from './measure.ts';
import type { Task } from './programs/logger.ts';
import { median, table, turnOrder } from './table.ts';
import { type WorkloadName, WORKLOADS } from './workloads.ts';

/** What the command line chose. */
export interface Plan {
  readonly rounds: number;
  /** A factor on the number of events. */
  readonly scale: number;
  readonly workloads: readonly WorkloadName[];
  readonly peers: readonly Task['logger'][];
}

/** The median nanoseconds for an event, by logger. `json` is our JSON beside a text pattern, and `iso` is pino with our time and level. */
export type Row = {
  readonly workload: WorkloadName;
  readonly times: Partial<Record<Task['logger'] | 'json' | 'iso', number>>;
};

type Mode = Pick<Measurement, 'buffered' | 'pipe'>;

const BURSTS_A_ROUND = 16;
const BURST_NANOSECONDS = 15e6;

/** The median time of an event for each task. The first task is the one that the others are compared with. */
export async function compare(
  tasks: readonly Measurement[],
  { rounds, scale }: Pick<Plan, 'rounds' | 'scale'>,
  clock: 'nanoseconds' | 'cpuNanoseconds',
): Promise<number[]> {
  const samples = tasks.map((): number[] => []);
  // Each round has new processes, since the compiler's choices and the layout of memory differ from one to the next.
  for (let round = 0; round < rounds; round++) {
    await withLoggers(tasks, async (loggers) => {
      const counts: number[] = [];
      for (const logger of loggers) counts.push((scale * BURST_NANOSECONDS) / (await logger.warmUp()));
      for (let burst = 0; burst < BURSTS_A_ROUND; burst++) {
        for (const i of turnOrder(loggers.length, burst))
          samples[i]!.push((await loggers[i]!.burst(counts[i]!))[clock]);
      }
    });
  }
  const first = samples[0]!;
  // The machine's speed drifts, so each burst is compared with the first task's burst of the same turn.
  return samples.map((own) => median(first) * median(own.map((sample, burst) => sample / first[burst]!)));
}

async function measureRow(workload: WorkloadName, mode: Mode, { rounds, scale, peers }: Plan): Promise<Row> {
  const task = { workload, ...mode };
  const line = await withLoggers([{ logger: 'logback-ts', ...task, pipe: false }], async ([ours]) => {
    await ours!.burst(1);
    return ours!.output.firstLine;
  });
  const tasks: Measurement[] = [
    { logger: 'logback-ts', ...task },
    { logger: 'limit', variant: line, ...task },
  ];
  if (WORKLOADS[workload].text)
    tasks.push({ ...task, logger: 'logback-ts', variant: 'json', workload: 'fields' });
  for (const logger of WORKLOADS[workload].text ? [] : peers) {
    const ofPino = mode.buffered ? Object.keys(BUFFERINGS) : ['sync'];
    const variants =
      logger === 'pino' && !WORKLOADS[workload].disabled
        ? ofPino.flatMap((name) => [name, `iso ${name}`])
        : [undefined];
    tasks.push(...variants.map((variant) => ({ logger, variant, ...task })));
  }
  const measured = await compare(tasks, { rounds, scale }, 'nanoseconds');
  const times: Row['times'] = {};
  for (const [i, { logger, variant }] of tasks.entries()) {
    const column = variant === 'json' ? variant : variant?.startsWith('iso ') ? 'iso' : logger;
    times[column] = Math.min(times[column] ?? Infinity, measured[i]!);
  }
  return { workload, times };
}

/** Measures the workloads in one mode, with the loggers interleaved in each round. */
export async function measureMode(mode: Mode, plan: Plan): Promise<Row[]> {
  const rows: Row[] = [];
  for (const workload of plan.workloads) rows.push(await measureRow(workload, mode, plan));
  return rows;
}

const figure = (value: number | undefined): string =>
  value === undefined ? '' : value.toFixed(value < 100 ? 1 : 0);
const ratio = (a: number | undefined, b: number | undefined): string =>
  a && b ? `${(a / b).toFixed(2)}×` : '';

const RATIOS = [
  ['pino ÷ ours', 'pino', 'logback-ts'],
  ['pino ISO ÷ ours', 'iso', 'logback-ts'],
  ['pino ÷ limit', 'pino', 'limit'],
  ['ours ÷ limit', 'logback-ts', 'limit'],
] as const;

/** Nanoseconds for an event, and how this product stands to pino and to the limit. */
export function throughputTable(rows: readonly Row[], { peers }: Plan): string {
  const loggers = ['logback-ts', ...peers, 'limit'] as const;
  const text = rows.find(({ times }) => times.json)?.times;
  const note = text
    ? `\n\nThe text pattern takes ${ratio(text['logback-ts'], text.json)} the time of our JSON.`
    : '';
  const ratios = RATIOS.filter(([, above]) => rows.some(({ times }) => times[above]));
  const main = table(
    ['ns an event', ...loggers, ...ratios.map(([title]) => title)],
    rows.map(({ workload, times }) => [
      WORKLOADS[workload].title,
      ...loggers.map((logger) => figure(times[logger])),
      ...ratios.map(([, above, below]) => ratio(times[above], times[below])),
    ]),
  );
  return main + note;
}
