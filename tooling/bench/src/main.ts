// npm run bench -- [SECTION...] [--rounds N] [--scale X] [--workloads a,b] [--peers a,b] [--chart FILE]
import fs from 'node:fs';
import os from 'node:os';
import { parseArgs } from 'node:util';
import { measureAccess } from './access.ts';
import { chart } from './chart.ts';
import { measureDeployed } from './deployed.ts';
import { measureDistance } from './distance.ts';
import { measureAllocation, measureGrowth } from './memory.ts';
import { measureReading } from './reading.ts';
import { measureRolling, measureShared } from './rolling.ts';
import { measureScan } from './scan.ts';
import { measureStartUp } from './start-up.ts';
import { measureMode, type Plan, type Row, throughputTable } from './throughput.ts';
import { WORKLOADS } from './workloads.ts';

const PEERS = ['pino', 'winston', 'log4js', 'LogTape'] as const;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '3' },
    scale: { type: 'string', default: '1' },
    workloads: { type: 'string' },
    peers: { type: 'string' },
    chart: { type: 'string' },
  },
});

/** The names that were asked for, or all of them. */
function choose<T extends string>(asked: readonly string[] | undefined, known: readonly T[]): T[] {
  const unknown = asked?.find((name) => !known.includes(name as T));
  if (unknown !== undefined) throw new Error(`unknown "${unknown}": choose from ${known.join(', ')}`);
  return known.filter((name) => !asked?.length || asked.includes(name));
}

const plan: Plan = {
  rounds: Number(values.rounds),
  scale: Number(values.scale),
  workloads: choose(values.workloads?.split(','), Object.keys(WORKLOADS) as Plan['workloads']),
  peers: choose(values.peers?.split(','), PEERS),
};
const panels: [string, Row[]][] = [];

async function written(buffered: boolean, pipe: boolean): Promise<string> {
  const workloads = plan.workloads.filter((name) => !WORKLOADS[name].disabled && !WORKLOADS[name].deployed);
  const rows = await measureMode({ buffered, pipe }, { ...plan, workloads });
  if (!pipe) panels.push([buffered ? 'Buffered' : 'Each event written', rows]);
  return throughputTable(rows, plan);
}

const SECTIONS: Record<string, readonly [string, () => Promise<string>]> = {
  file: ['One write for each event, to a file', () => written(false, false)],
  'file-buffered': ['Buffered, to a file', () => written(true, false)],
  pipe: ['One write for each event, to a pipe', () => written(false, true)],
  'pipe-buffered': ['Buffered, to a pipe', () => written(true, true)],
  disabled: [
    'A disabled call',
    async () =>
      throughputTable(
        await measureMode({ buffered: false }, { ...plan, workloads: ['disabled', 'disabled-root'] }),
        plan,
      ),
  ],
  deployed: ['Other set-ups, beside pino', () => measureDeployed(plan)],
  scan: ['What the scan for secrets costs', () => measureScan(plan)],
  shared: ['A shared rolling file, beside pino', () => measureShared(plan)],
  'start-up': ['Start-up', () => measureStartUp(plan)],
  allocation: ['Allocation', () => measureAllocation(plan)],
  growth: ['Ten times the events', () => measureGrowth(plan)],
  rolling: ['Rolling', () => measureRolling(plan)],
  distance: ['Shipping to a distant collector', () => measureDistance(plan)],
  access: ['Access logging', () => measureAccess(plan)],
  reading: ['Reading logs', () => measureReading(plan)],
};

console.log(
  `Node ${process.version} on ${os.type()}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}`,
);
for (const name of choose(positionals, Object.keys(SECTIONS))) {
  const [title, run] = SECTIONS[name]!;
  console.log(`\n### ${title}\n\n${await run()}`);
}
if (values.chart) fs.writeFileSync(values.chart, chart(panels));
