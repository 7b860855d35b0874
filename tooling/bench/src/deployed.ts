import { BUFFERINGS } from './loggers/pino.ts';
import type { SetUp } from './loggers/subject.ts';
import type { Measurement } from './measure.ts';
import { table } from './table.ts';
import { compare, type Plan } from './throughput.ts';
import { type WorkloadName, WORKLOADS } from './workloads.ts';

/** What applications log, and how, away from plain JSON of plain values. */
const ROWS: readonly (readonly [WorkloadName, SetUp?])[] = [
  ['cause'],
  ['cause', 'ecs'],
  ['cause', 'gcp'],
  ['cause', 'logstash'],
  ['cause', 'text'],
  ['instances'],
  ['urls'],
  ['request'],
  ['fields', 'own appender'],
];

/** CPU time for a buffered event, beside pino's plain JSON with its best buffering. */
export async function measureDeployed(plan: Plan): Promise<string> {
  const rows: string[][] = [];
  for (const [workload, setUp] of ROWS.filter(([name]) => plan.workloads.includes(name))) {
    const task = { workload, setUp, buffered: true };
    const variants = setUp === 'own appender' ? [undefined] : Object.keys(BUFFERINGS);
    const pinos = variants.map((variant): Measurement => ({ logger: 'pino', variant, ...task }));
    const [ours, ...others] = await compare(
      [{ logger: 'logback-ts', ...task }, ...pinos],
      plan,
      'cpuNanoseconds',
    );
    const pino = Math.min(...others);
    const title = WORKLOADS[workload].title + (setUp ? `, ${setUp}` : '');
    rows.push([title, ours!.toFixed(0), pino.toFixed(0), `${(pino / ours!).toFixed(2)}×`]);
  }
  return table(['CPU ns an event, buffered', 'logback-ts', 'pino', 'pino ÷ ours'], rows);
}
