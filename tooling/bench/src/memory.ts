import { withLoggers } from './measure.ts';
import { table } from './table.ts';
import type { Plan } from './throughput.ts';
import { WORKLOADS } from './workloads.ts';

/** Bytes of heap allocated for an event, the workload's own objects included. */
export async function measureAllocation({ workloads, peers, scale }: Plan): Promise<string> {
  const names = ['logback-ts', ...peers] as const;
  const rows: string[][] = [];
  for (const workload of workloads.filter((name) => name !== 'disabled-root' && !WORKLOADS[name].deployed)) {
    const { title, text, disabled } = WORKLOADS[workload];
    const tasks = names
      .slice(0, text ? 1 : undefined)
      .map((logger) => ({ logger, workload, buffered: false }));
    const row = [disabled ? 'A disabled call' : title];
    await withLoggers(tasks, async (loggers) => {
      for (const logger of loggers) {
        const { allocatedBytes } = await logger.burst((scale * 100e6) / (await logger.warmUp()), true);
        row.push(allocatedBytes.toFixed(0));
      }
    });
    rows.push(row);
  }
  return table(['Bytes allocated for an event', ...names], rows);
}

/** Time and memory at one and at ten times the count, for five fields, buffered, to a file. */
export async function measureGrowth({ peers, scale }: Plan): Promise<string> {
  const count = 1000 * Math.ceil(100 * scale);
  const rows: string[][] = [];
  for (const name of ['logback-ts', ...peers] as const) {
    const results = await withLoggers(
      [{ logger: name, workload: 'fields', buffered: true }],
      async ([logger]) => {
        await logger!.warmUp();
        return [await logger!.burst(count), await logger!.burst(10 * count)];
      },
    );
    rows.push([
      name,
      ...results.flatMap((result) => [result.nanoseconds.toFixed(0), result.residentMegabytes.toFixed(0)]),
    ]);
  }
  const columns = [count, 10 * count].flatMap((events) => [
    `ns at ${events.toLocaleString('en')}`,
    'resident MB',
  ]);
  return table(['Logger', ...columns], rows);
}
