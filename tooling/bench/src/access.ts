import fs from 'node:fs';
import path from 'node:path';
import { LoadedServer } from './access-load.ts';
import { withFolder } from './process.ts';
import { median, table, turnOrder } from './table.ts';

const WARM_UP = 20_000;
/** The servers take short bursts in turn, so that whatever else the machine does falls on all alike. */
const BURST = 2000;
const BURSTS_A_ROUND = 10;

const COMBINED =
  /^127\.0\.0\.1 - - \[[^\]]+\] "GET \/orders\/42\?page=2 HTTP\/1\.1" 200 11 "http:\/\/shop\.test\/orders" "Mozilla[^"]+"$/;

const isCombined = (line: string): boolean => COMBINED.test(line);
const isReadyMade = (line: string): boolean => /^x+$/.test(line);
const isOurJson = (line: string): boolean => (JSON.parse(line) as { bytes: number }).bytes === 11;
const isPinoJson = (line: string): boolean =>
  (JSON.parse(line) as { res: { statusCode: number } }).res.statusCode === 200;

/** Each logger's title, and the check of a line that it wrote. */
const LOGGERS = {
  bare: ['no access log', undefined],
  limit: ['limit', isReadyMade],
  'limit-scoped': ['limit, in an `AsyncLocalStorage` scope', isReadyMade],
  combined: ['logback-ts, combined', isCombined],
  'combined-plain': ['logback-ts, combined, `correlation: false`', isCombined],
  json: ['logback-ts, JSON', isOurJson],
  'json-plain': ['logback-ts, JSON, `correlation: false`', isOurJson],
  morgan: ['morgan, combined', isCombined],
  'pino-http': ['pino-http', isPinoJson],
} as const;

type Name = keyof typeof LOGGERS;

const WITH_DEFAULTS: readonly Name[] = ['bare', 'combined', 'morgan', 'pino-http'];

/** Throws unless a logger's file has one right line for each request. */
function verify(name: Name, file: string, requests: number): void {
  const check = LOGGERS[name][1];
  if (!check) return;
  const lines = fs.readFileSync(file, 'utf8').trimEnd().split('\n');
  const right = lines.filter(check).length;
  if (right !== requests || right !== lines.length)
    throw new Error(`${name} wrote ${right} right lines of ${lines.length} for ${requests} requests`);
}

/** Each server's CPU microseconds for a request, in each burst. */
async function measureBursts(folder: string, mode: string, bursts: number): Promise<Map<Name, number[]>> {
  const names = mode === 'default' ? WITH_DEFAULTS : (Object.keys(LOGGERS) as Name[]);
  const servers = names.map((name) => ({
    name,
    server: new LoadedServer(name, mode, path.join(folder, name)),
  }));
  const times = new Map<Name, number[]>(names.map((name) => [name, []]));
  try {
    for (const { server } of servers) await server.load(WARM_UP);
    for (let burst = 0; burst < bursts; burst++) {
      for (const i of turnOrder(servers.length, burst))
        times.get(names[i]!)!.push(await servers[i]!.server.load(BURST));
    }
  } finally {
    await Promise.all(servers.map(({ server }) => server.stop()));
  }
  for (const name of names) verify(name, path.join(folder, name), WARM_UP + bursts * BURST);
  return times;
}

async function measureMode(mode: string, title: string, rounds: number, bursts: number): Promise<string> {
  const times = new Map<Name, number[]>();
  // Each round has new servers, since one process can be faster than its twin for as long as it lives.
  for (let round = 0; round < rounds; round++) {
    for (const [name, more] of await withFolder((folder) => measureBursts(folder, mode, bursts)))
      times.set(name, [...(times.get(name) ?? []), ...more]);
  }
  const bare = times.get('bare')!;
  const added = (name: Name): number => median(times.get(name)!.map((time, burst) => time - bare[burst]!));
  const against = (name: Name): string[] => [
    added(name).toFixed(1),
    (added(name) / added('morgan')).toFixed(2),
    (added(name) / added('pino-http')).toFixed(2),
  ];
  const rows = [...times].map(([name, all]) => [
    LOGGERS[name][0],
    median(all).toFixed(1),
    ...(name === 'bare' ? [] : against(name)),
  ]);
  return table([title, 'CPU µs a request', 'added µs', "of morgan's", "of pino-http's"], rows);
}

/** What each access logger adds to a request of a hello-world server that logs to a file, as Markdown tables. */
export async function measureAccess({ rounds = 3, scale = 1 } = {}): Promise<string> {
  const bursts = Math.ceil(BURSTS_A_ROUND * scale);
  return [
    await measureMode('default', 'No options, standard output to a file', rounds, bursts),
    await measureMode('sync', 'One write for each request', rounds, bursts),
    await measureMode('buffered', 'Buffered', rounds, bursts),
  ].join('\n\n');
}
