// Runs one workload through one logger, in the bursts that its parent asks for.
import fs from 'node:fs';
import v8 from 'node:v8';
import type { Setting, SetUp, Subject } from '../loggers/subject.ts';
import { type Workload, type WorkloadName, WORKLOADS } from '../workloads.ts';

/** What to measure. */
export interface Task {
  readonly logger: keyof typeof LOGGERS;
  /** pino's buffering, after `iso ` if it is to write the time and the level as we do; or the limit's line. */
  readonly variant?: string;
  readonly workload: WorkloadName;
  readonly buffered: boolean;
  readonly setUp?: SetUp;
  readonly unscanned?: boolean;
  /** Without one, the output goes to standard output. */
  readonly file?: string;
}

/** So many events. A burst measures either time or allocation, since the profiler slows each collection. */
export interface Burst {
  readonly count: number;
  readonly allocation?: boolean;
}

/** The cost of one event, and the process's memory afterwards. */
export interface Result {
  readonly nanoseconds: number;
  /** Of all threads, in the program and in the kernel. */
  readonly cpuNanoseconds: number;
  readonly allocatedBytes: number;
  readonly residentMegabytes: number;
}

type Create = (setting: Setting, variant?: string, scoped?: boolean) => Subject | Promise<Subject>;

const LOGGERS = {
  'logback-ts': () => import('../loggers/logback-ts.ts'),
  pino: () => import('../loggers/pino.ts'),
  winston: () => import('../loggers/winston.ts'),
  log4js: () => import('../loggers/log4js.ts'),
  LogTape: () => import('../loggers/logtape.ts'),
  limit: () => import('../loggers/limit.ts'),
} satisfies Record<string, () => Promise<{ create: Create }>>;

/** Events in one turn of the event loop. Asynchronous destinations write between turns. */
const EVENTS_PER_TURN = 1000;

const task = JSON.parse(process.argv[2]!) as Task;
const { file, buffered, setUp, unscanned } = task;
const workload: Workload = WORKLOADS[task.workload];
const { create } = (await LOGGERS[task.logger]()) as { create: Create };
// Opened anew, the pipe stays blocking whatever a library does to process.stdout, so that no peer sleeps on EAGAIN.
const descriptor = fs.openSync(file ?? '/dev/stdout', 'a');
const subject = await create(
  { descriptor, file, buffered, setUp, unscanned, text: workload.text === true },
  task.variant,
  workload.scoped,
);
const loop = workload.prepare(subject);
const step = workload.disabled ? 100 * EVENTS_PER_TURN : EVENTS_PER_TURN;

let logged = 0;

async function run({ count, allocation }: Burst): Promise<Result> {
  const collections = allocation ? new v8.GCProfiler() : undefined;
  const heapBefore = v8.getHeapStatistics().used_heap_size;
  collections?.start();
  const cpuBefore = process.cpuUsage();
  const start = process.hrtime.bigint();
  for (const end = logged + count; logged < end; logged += step) {
    loop(logged, logged + step);
    await new Promise(setImmediate);
  }
  await subject.catchUp?.();
  const nanoseconds = Number(process.hrtime.bigint() - start) / count;
  const { user, system } = process.cpuUsage(cpuBefore);
  const grown = v8.getHeapStatistics().used_heap_size - heapBefore;
  const freed = (collections?.stop().statistics ?? []).reduce(
    (sum, { beforeGC, afterGC }) =>
      sum + beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
    0,
  );
  return {
    nanoseconds,
    cpuNanoseconds: ((user + system) * 1000) / count,
    allocatedBytes: (freed + grown) / count,
    // Not the peak, which Linux lets a process inherit from its parent.
    residentMegabytes: process.memoryUsage.rss() / 2 ** 20,
  };
}

process.on('message', (burst: Burst) => void run(burst).then((result) => process.send?.(result)));
process.on('disconnect', () => void subject.finish());
