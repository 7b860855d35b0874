import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { runNode, withFolder } from './process.ts';
import { median, table } from './table.ts';
import type { Plan } from './throughput.ts';

const TEXT = 'ready to serve';

/** Each library's shortest way to one JSON line on standard output. `LOAD` becomes `require` or `await import`. */
const PROGRAMS = {
  'logback-ts': `const { configure } = LOAD('@logback-ts/classic');
    const { getLogger } = LOAD('@logback-ts/slf4ts-api');
    configure({ appenders: { out: { type: 'console', encoder: { type: 'json' } } }, root: { appenders: ['out'] } });
    getLogger('app').info(TEXT);`,
  pino: `LOAD('pino').pino().info(TEXT);`,
  winston: `const { createLogger, transports } = LOAD('winston');
    createLogger({ transports: [new transports.Console()] }).info(TEXT);`,
  log4js: `const loaded = LOAD('log4js');
    const log = (loaded.default ?? loaded).getLogger('app');
    log.level = 'info';
    log.info(TEXT);`,
  LogTape: `const { configureSync, getConsoleSink, getLogger, jsonLinesFormatter } = LOAD('@logtape/logtape');
    const loggers = [{ category: 'app', sinks: ['out'] }, { category: ['logtape', 'meta'], lowestLevel: 'error' }];
    configureSync({ sinks: { out: getConsoleSink({ formatter: jsonLinesFormatter }) }, loggers });
    getLogger('app').info(TEXT);`,
};

/** The program of an application that leaves the facade to find classic, and classic to find its file. */
const UNCONFIGURED = `LOAD('@logback-ts/slf4ts-api').getLogger('app').info(TEXT);`;

const LOADERS = { cjs: 'require', mjs: 'await import' };

function source(program: string, loader: string): string {
  const body = program.replace(/LOAD(\('[^']+'\))/g, `(${loader}$1)`).replaceAll('TEXT', `'${TEXT}'`);
  return `const start = process.cpuUsage();
    ${body}
    const { user, system } = process.cpuUsage(start);
    process.getBuiltinModule('fs').writeSync(3, String((user + system) / 1000));`;
}

async function timeOnce(file: string): Promise<number> {
  const output = fs.openSync(`${file}.log`, 'w');
  const milliseconds = await runNode<number>([file], output, path.dirname(file));
  fs.closeSync(output);
  if (!fs.readFileSync(`${file}.log`, 'utf8').includes(TEXT)) throw new Error(`${file} wrote no line`);
  return milliseconds;
}

/** Makes an application that depends on classic, with the file that `logback-ts init` writes if that is asked for. */
function application(folder: string, withFile: boolean): string {
  const modules = path.join(import.meta.dirname, '../node_modules');
  fs.mkdirSync(folder);
  fs.symlinkSync(modules, path.join(folder, 'node_modules'));
  fs.writeFileSync(path.join(folder, 'package.json'), '{ "dependencies": { "@logback-ts/classic": "*" } }');
  if (withFile)
    execFileSync(process.execPath, [path.join(modules, '@logback-ts/cli/bin.js'), 'init'], { cwd: folder });
  return folder;
}

/** Milliseconds of CPU time from before the import to after the first line. */
export function measureStartUp({ rounds, peers }: Plan): Promise<string> {
  return withFolder(async (parent) => {
    const bare = application(path.join(parent, 'bare'), false);
    const subjects = [
      ['logback-ts, no configuration', bare, UNCONFIGURED],
      ['logback-ts, configured in code', bare, PROGRAMS['logback-ts']],
      ['logback-ts, the file that `init` writes', application(path.join(parent, 'init'), true), UNCONFIGURED],
      ...peers.map((peer) => [peer, bare, PROGRAMS[peer as keyof typeof PROGRAMS]] as const),
    ] as const;
    const rows = subjects.map(([title]): string[] => [title]);
    for (const [extension, loader] of Object.entries(LOADERS)) {
      const files = subjects.map(([, folder], i) => path.join(folder, `${i}.${extension}`));
      subjects.forEach(([, , program], i) => fs.writeFileSync(files[i]!, source(program, loader)));
      const samples = files.map((): number[] => []);
      for (let round = 0; round < 5 * rounds; round++) {
        for (const [i, file] of files.entries()) samples[i]!.push(await timeOnce(file));
      }
      const pino = samples[subjects.findIndex(([title]) => title === 'pino')];
      for (const [i, own] of samples.entries()) {
        const ratio = pino && median(own.map((time, round) => time / pino[round]!));
        rows[i]!.push(median(own).toFixed(1), ratio ? `${ratio.toFixed(2)}×` : '');
      }
    }
    return table(['CPU ms to the first line', '`require`', '÷ pino', '`import`', '÷ pino'], rows);
  });
}
