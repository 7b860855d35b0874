import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { promisify } from 'node:util';
import { Folder, npm, ROOT } from '@logback-ts/testing';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { SET_UP_MS } from '../tools.ts';
import { createDeployment, expectQuote } from './rig.ts';

// The file appender, the YAML parser and the expression language are all loaded at first use.
const YAML = `root:
  level: info
  appenders:
    - { type: console, encoder: json }
    - { type: file, file: app.log, pattern: '%msg%n', filters: [{ type: evaluator, expression: 'message == "x"', onMatch: DENY }] }`;

const FILES = {
  'logback.yaml': YAML,
  'plain.js': `import { quote } from 'pricing'; await quote('plain'); setInterval(() => {}, 1000);`,
  'handler.js': `import { configure, withFlush } from '@logback-ts/classic';
    import { registerFormats } from '@logback-ts/classic/formats';
    import { quote } from 'pricing';
    registerFormats();
    configure('logback.yaml');
    withFlush(quote)('packed');`,
};

let app;

beforeAll(async () => {
  const dependencies = {
    '@vercel/nft': '1.11.23',
    '@vercel/ncc': '0.45.0',
    [`@oven/bun-linux-${process.arch === 'arm64' ? 'aarch64' : 'x64'}`]: '1.5.0',
    pm2: '7.0.4',
    typescript: '5.0.4',
    '@types/node': '20.11.30',
  };
  app = await createDeployment({ dependencies }, FILES);
}, SET_UP_MS);

afterAll(() => app?.remove());

async function expectLines(folder, args, options) {
  folder.write('logback.yaml', YAML);
  const { stdout, stderr } = await folder.run(args, options);
  await expectQuote(() => stdout + stderr, 'packed', 'json');
  expect(folder.read('app.log')).toMatch(/^No price\n/);
}

describe('far from node_modules, a handler logs when it was', () => {
  test('traced by nft', async () => {
    const { nodeFileTrace } = createRequire(path.join(app.root, 'package.json'))('@vercel/nft');
    const { fileList } = await nodeFileTrace([path.join(app.root, 'handler.js')], { base: app.root });
    const folder = new Folder();
    for (const file of fileList) folder.write(file, fs.readFileSync(path.join(app.root, file)));
    await expectLines(folder, ['handler.js']);
  });

  test('bundled by ncc', async () => {
    const folder = new Folder();
    await app.run(['node_modules/@vercel/ncc/dist/ncc/cli.js', 'build', 'handler.js', '--out', folder.root]);
    await expectLines(folder, ['index.js']);
  });

  test('compiled by Bun', async () => {
    const folder = new Folder();
    const oven = path.join(app.root, 'node_modules/@oven');
    const command = path.join(oven, fs.readdirSync(oven)[0], 'bin/bun');
    const args = ['build', '--compile', '--minify', path.join(app.root, 'handler.js'), '--outfile', 'shop'];
    expect(await folder.run(args, { command, env: { DO_NOT_TRACK: '1' } })).toMatchObject({ code: 0 });
    await expectLines(folder, [], { command: folder.path('shop') });
  });
});

test.each([
  ['fork', []],
  ['cluster', ['--instances', '1']],
])('PM2 in %s mode, started from another folder, gets the provider and the file', async (_, flags) => {
  // Without the file "touch", PM2 takes this for its first start and asks its makers for the latest version.
  const home = new Folder({ 'package.json': '{}', 'pm2/touch': '' });
  const env = {
    PM2_HOME: home.path('pm2'),
    HOME: home.root,
    PM2_DISABLE_VERSION_CHECK: 'true',
    PM2_DISCRETE_MODE: 'true',
  };
  const pm2 = path.join(app.root, 'node_modules/pm2/bin/pm2');
  onTestFinished(() => home.run([pm2, 'kill'], { env }));
  home.write('out.log', '');
  const args = [
    pm2,
    'start',
    path.join(app.root, 'plain.js'),
    '--output',
    home.path('out.log'),
    '--merge-logs',
    ...flags,
  ];
  expect(await home.run(args, { env })).toMatchObject({ code: 0 });
  await expectQuote(() => home.read('out.log'), 'plain', 'json');
});

test.each([
  ['nodenext', 'nodenext'],
  ['esnext', 'bundler'],
  ['commonjs', 'node'],
])('TypeScript 5.0 checks every declaration under %s and %s', async (module, moduleResolution) => {
  const entries = ['slf4ts-api', 'core', 'classic', 'access', 'bridges'].flatMap((name) =>
    Object.keys(
      JSON.parse(fs.readFileSync(path.join(ROOT, 'packages', name, 'package.json'), 'utf8')).exports,
    )
      .filter((entry) => !entry.endsWith('.json'))
      .map((entry) => path.posix.join(name, entry))
      // These take their types from the logger that they bridge, which sets its own lowest version.
      .filter((entry) => !/^bridges\/(pino|(providers\/)?winston)$/.test(entry)),
  );
  app.write({
    'typed.ts': `${entries.map((entry, i) => `export * as entry${i} from '@logback-ts/${entry}';`).join('\n')}
      import { configure } from '@logback-ts/classic';
      import { getLogger } from '@logback-ts/slf4ts-api';
      configure({ root: { level: 'warning', appenders: [{ type: 'file', file: 'a.log' }] } });
      // @ts-expect-error a file appender has no such option
      configure({ appenders: { a: { type: 'file', flie: 'a.log' } } });
      // @ts-expect-error a placeholder has no argument
      getLogger('a').info('{} and {}', 1);`,
  });
  const flags = `--noEmit --strict --target es2022 --lib es2022 --types node --module ${module} --moduleResolution ${moduleResolution}`;
  expect(await app.run(['node_modules/typescript/bin/tsc', ...flags.split(' '), 'typed.ts'])).toBe('');
});

test('pnpm adds the tarballs with no overrides', async () => {
  const folder = new Folder({
    'package.json': '{ "name": "shop", "type": "module" }',
    'main.js': `import { getLogger } from '@logback-ts/slf4ts-api'; getLogger('shop').info('up');`,
  });
  await promisify(execFile)(process.execPath, ['scripts/tarballs.mjs'], { cwd: ROOT });
  const tarballs = fs
    .readdirSync(path.join(ROOT, 'tarballs'))
    .map((name) => path.join(ROOT, 'tarballs', name));
  await npm(
    ['exec', '--yes', '--prefer-offline', '--', 'pnpm@10.34.10', 'add', '--prefer-offline', ...tarballs],
    folder.root,
  );
  expect(await folder.run(['main.js'])).toMatchObject({
    stdout: expect.stringMatching(/shop - up\n$/),
    stderr: '',
  });
  expect(
    await folder.run(['doctor'], { command: folder.path('node_modules/.bin/logback-ts') }),
  ).toMatchObject({ code: 0 });
});
