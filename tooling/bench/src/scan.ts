import { table } from './table.ts';
import { compare, type Plan } from './throughput.ts';
import { WORKLOADS } from './workloads.ts';

/** CPU time for an event with the scan of texts on and off: with one write for each event, and buffered. */
export async function measureScan(plan: Plan): Promise<string> {
  const rows: string[][] = [];
  for (const workload of plan.workloads.filter((name) => !WORKLOADS[name].disabled)) {
    const row = [WORKLOADS[workload].title];
    for (const buffered of [false, true]) {
      const task = { logger: 'logback-ts', workload, buffered } as const;
      const [on, off] = await compare([task, { ...task, unscanned: true }], plan, 'cpuNanoseconds');
      row.push(on!.toFixed(0), `${((on! / off! - 1) * 100).toFixed(0)}%`);
    }
    rows.push(row);
  }
  return table(
    ['CPU ns an event', 'each written', 'added by the scan', 'buffered', 'added by the scan'],
    rows,
  );
}
