import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Application, Folder, packAll, PACKAGES, ROOT } from '@logback-ts/testing';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const destination = fs.mkdtempSync(path.join(os.tmpdir(), 'logback-ts-'));
let tarballs;

beforeAll(async () => {
  tarballs = await packAll(destination);
});

afterAll(() => fs.rmSync(destination, { recursive: true, force: true }));

const manifestOf = (folder) => JSON.parse(fs.readFileSync(path.join(ROOT, folder, 'package.json'), 'utf8'));

async function passes(command, args) {
  const options = { command: path.join(ROOT, 'node_modules/.bin', command), env: { NO_COLOR: '1' } };
  const { code, stdout, stderr } = await new Folder().run(args, options);
  expect(code, stdout + stderr).toBe(0);
}

const LIBRARIES = Object.entries(PACKAGES).filter(([, folder]) => folder.startsWith('packages/'));

describe('as published', () => {
  test.each(Object.keys(PACKAGES))('%s passes publint', (name) =>
    passes('publint', ['run', tarballs[`@logback-ts/${name}`], '--strict']),
  );

  test.each(LIBRARIES)('%s has the right types for every way to load it', (name) =>
    passes('attw', [tarballs[`@logback-ts/${name}`], '--no-definitely-typed', '--format=ascii']),
  );
});

test.each(['slf4ts-api', 'core', 'classic', 'access'])("%s's declarations need no third party", (name) => {
  const dist = path.join(ROOT, PACKAGES[name], 'dist');
  const imported = fs
    .readdirSync(dist)
    .filter((file) => file.endsWith('.d.cts'))
    .flatMap((file) => [
      ...fs.readFileSync(path.join(dist, file), 'utf8').matchAll(/(?:from |import\(?) ?['"](\S+)['"][;)]/g),
    ])
    .map(([, source]) => source);
  expect(imported).not.toEqual([]);
  expect(imported.filter((source) => !/^(\.|node:|@logback-ts\/)/.test(source))).toEqual([]);
});

const entries = LIBRARIES.flatMap(([name, folder]) =>
  Object.keys(manifestOf(folder).exports)
    .filter((entry) => !entry.endsWith('.json'))
    .map((entry) => path.posix.join(`@logback-ts/${name}`, entry)),
);

// That build replaces the code that needs Node with functions that throw, so no module may call one while it loads.
test('the build for edge runtimes loads', async () => {
  const imports = entries.filter((entry) => !entry.includes('/bridges')).map((entry) => `import '${entry}';`);
  const app = new Application({ 'main.mjs': imports.join('\n') }, Object.keys(PACKAGES));
  expect(await app.run(['--conditions=workerd', 'main.mjs'])).toMatchObject({ code: 0, stderr: '' });
});

test('every entry point type-checks under NodeNext, by import and by require', async () => {
  const source = `${entries.map((entry, i) => `export * as entry${i} from '${entry}';`).join('\n')}
    import { configure, getContext } from '@logback-ts/classic';
    import { getLogger, type Logger } from '@logback-ts/slf4ts-api';
    import { fastifyLogger } from '@logback-ts/bridges/fastify';
    import { log4jsAppender } from '@logback-ts/bridges/log4js';
    import { NestLogger } from '@logback-ts/bridges/nest';
    import { createPinoProvider } from '@logback-ts/bridges/providers/pino';
    import type { LoggerService } from '@nestjs/common';
    import type { FastifyBaseLogger } from 'fastify';
    import type { AppenderModule } from 'log4js';
    import type { Logger as PinoLogger } from 'pino';
    configure({ root: { level: 'info' } });
    export const log: Logger = getContext().getLogger('a');
    // @ts-expect-error a placeholder has no argument
    getLogger('a').info('{} and {}', 1);
    export const peers: [FastifyBaseLogger, LoggerService, AppenderModule] = [fastifyLogger(), new NestLogger(), log4jsAppender];
    export const provider = (pino: PinoLogger) => createPinoProvider(pino);`;
  const compilerOptions = {
    module: 'NodeNext',
    target: 'ES2023',
    strict: true,
    noEmit: true,
    types: ['node'],
  };
  const app = new Application(
    {
      'imported.mts': source,
      'required.cts': source,
      'mixed.mts': `import { log } from './required.cjs';
        import type { Logger } from '@logback-ts/slf4ts-api';
        export const same: Logger = log;`,
      'tsconfig.json': JSON.stringify({ compilerOptions }),
    },
    [...Object.keys(PACKAGES), '@types/node', '@nestjs/common', 'fastify', 'log4js', 'pino'],
  );
  const { stdout, stderr, signal } = await app.run([path.join(ROOT, 'node_modules/typescript/bin/tsc')]);
  expect({ stderr, signal }).toEqual({ stderr: '', signal: null });
  // The declarations of third parties are checked too, and their faults are not ours.
  expect(
    stdout.split('\n').filter((line) => /^\S/.test(line) && !line.includes('node_modules/.pnpm/')),
  ).toEqual([]);
});
