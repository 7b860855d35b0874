// How an application that only imports the facade finds its provider and its configuration, however it is started.
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { Application, linesOf, ROOT } from '@logback-ts/testing';
import { describe, expect, test } from 'vitest';

const MAIN = `import { getLogger } from '@logback-ts/slf4ts-api'; getLogger('shop').info('up');`;
const json = (tag) =>
  JSON.stringify({ root: { appenders: [{ type: 'console', pattern: `${tag} %msg%n` }] } });
const logged = (tag) => ({ code: 0, stdout: `${tag} up\n`, stderr: '' });
const CLASSIC = { '@logback-ts/classic': '*' };

describe.each([
  ['npm', { workspaces: ['apps/*'] }, {}],
  ['pnpm', {}, { 'pnpm-workspace.yaml': 'packages: [apps/*]' }],
])('in a workspace of %s with classic at its root,', (_, manifest, marker) => {
  const workspace = (files) =>
    new Application({
      ...marker,
      'package.json': JSON.stringify({ name: 'all', dependencies: CLASSIC, ...manifest }),
      'apps/api/package.json': '{ "name": "api", "type": "module" }',
      'apps/api/main.js': MAIN,
      ...files,
    });

  test("a package gets the root's provider, file and plugins", async () => {
    const app = workspace({ 'logback.config.mjs': `export default ${json('root')}` });
    expect(await app.run(['main.js'], { cwd: 'apps/api' })).toMatchObject(logged('root'));
    app.write('plugin.cjs', `console.log('plugin')`);
    const plugins = { 'logback-ts': { plugins: ['./plugin.cjs'] } };
    app.write('package.json', JSON.stringify({ ...JSON.parse(app.read('package.json')), ...plugins }));
    expect((await app.run(['main.js'], { cwd: 'apps/api' })).stdout).toBe('plugin\nroot up\n');
  });

  test("a package's own file serves, also when it is started from the root", async () => {
    const app = workspace({ 'apps/api/logback.json': json('own') });
    expect(await app.run(['apps/api/main.js'])).toMatchObject(logged('own'));
    app.write('logback.json', json('root'));
    expect(await app.run(['main.js'], { cwd: 'apps/api' })).toMatchObject(logged('own'));
  });
});

test('a project that merely lies inside another takes nothing from it', async () => {
  const app = new Application({
    'logback.json': json('outer'),
    'inner/package.json': '{ "name": "inner", "type": "module" }',
    'inner/main.js': MAIN,
  });
  expect(await app.run(['main.js'], { cwd: 'inner' })).toMatchObject({ stdout: '', stderr: '' });
});

test('a package.json that only marks the build folder is looked past', async () => {
  const app = new Application({
    'logback.json': json('own'),
    'dist/package.json': '{ "type": "module" }',
    'dist/main.js': MAIN,
  });
  expect(await app.run([app.path('dist/main.js')], { cwd: '/' })).toMatchObject(logged('own'));
});

test("PM2's loader leads to the application, but a child that inherits its variable is its own", async () => {
  const app = new Application({
    'logback.json': json('own'),
    'main.js': MAIN,
    'pm2/package.json': '{ "name": "pm2" }',
    'pm2/ProcessContainerFork.js': 'import(process.env.pm_exec_path);',
  });
  const options = { cwd: '/', env: { pm_exec_path: app.path('main.js') } };
  expect(await app.run([app.path('pm2/ProcessContainerFork.js')], options)).toMatchObject(logged('own'));
  const child = new Application({ 'logback.json': json('child'), 'main.js': MAIN });
  expect(await child.run([child.path('main.js')], options)).toMatchObject(logged('child'));
});

test("under Node's permission model, names that may not be read do not end the search", async () => {
  const app = new Application({ 'logback.json': json('own'), 'src/main.js': MAIN });
  const allowed = [
    `${ROOT}/*`,
    ...['node_modules/*', 'src/*', 'package.json', 'logback.json'].map((name) => app.path(name)),
  ];
  const flag = process.allowedNodeEnvironmentFlags.has('--permission')
    ? '--permission'
    : '--experimental-permission';
  const args = [
    flag,
    '--no-warnings',
    ...allowed.map((name) => `--allow-fs-read=${name}`),
    app.path('src/main.js'),
  ];
  expect(await app.run(args)).toMatchObject(logged('own'));
  expect(await app.run(args, { cwd: '/' })).toMatchObject(logged('own'));
});

test('node --test takes the file for tests, and reports the lines and the results whole', async () => {
  const app = new Application({
    'logback.json': json('own'),
    'logback-test.json': json('test'),
    'a.test.js': `import { test } from 'node:test'; import { getLogger } from '@logback-ts/slf4ts-api';
      for (let i = 0; i < 200; i++) test('case ' + i, () => getLogger('shop').info('up ' + 'é'.repeat(500)));`,
  });
  const { code, stdout } = await app.run(['--test', '--test-reporter=tap']);
  expect([code, stdout.match(/^# test up /gm)?.length]).toEqual([0, 200]);
  expect(stdout).toContain('# pass 200');
});

describe('LOGBACK_CONFIG', () => {
  test('takes a file: URL, or the configuration as JSON', async () => {
    const app = new Application({ 'my conf/a.json': json('url'), 'logback.json': json('lost') });
    const run = (LOGBACK_CONFIG) => app.runProgram(MAIN, { env: { LOGBACK_CONFIG } });
    expect(await run(pathToFileURL(app.path('my conf/a.json')).href)).toMatchObject(logged('url'));
    expect(await run(json('inline'))).toMatchObject(logged('inline'));
  });

  test('is reported, but not quoted, when its JSON is broken', async () => {
    const { stdout, stderr } = await new Application().runProgram(MAIN, {
      env: { LOGBACK_CONFIG: '{ "token": hush' },
    });
    expect(stdout).toMatch(/shop - up\n$/);
    expect(stderr).toBe(
      'logback-ts WARN configuration: LOGBACK_CONFIG is ignored, since it is not valid JSON\n',
    );
  });
});

test('LOGBACK_DEBUG says which names it tried in which folders, and that it found none', async () => {
  const app = new Application();
  fs.mkdirSync(app.path('run'));
  const { stderr } = await app.runProgram(MAIN, { cwd: 'run', env: { LOGBACK_DEBUG: '1' } });
  expect(
    linesOf(stderr)
      .slice(0, 4)
      .map((line) => line.replace('logback-ts INFO configuration: ', '')),
  ).toEqual([
    expect.stringMatching(/^LOGBACK_CONFIG is not set; .* logback\.yaml,/),
    `none in ${app.path('run')}`,
    `none in ${app.root}`,
    expect.stringMatching(/^found no configuration file/),
  ]);
});

describe("the edge build's facade", () => {
  const run = (program, env) =>
    new Application({ 'main.js': program }).run(['-C', 'edge-light', 'main.js'], { env });

  test('explains its silence once, by the environment or by a global', async () => {
    const twice = `${MAIN} getLogger('other').info('up');`;
    const said = [
      expect.stringMatching(/^logback-ts INFO slf4ts-api: no provider is bound.*@logback-ts\/classic/),
    ];
    expect(linesOf((await run(twice, { SLF4TS_DEBUG: '1' })).stderr)).toEqual(said);
    expect(linesOf((await run(`globalThis.SLF4TS_DEBUG = true; ${twice}`)).stderr)).toEqual(said);
    expect(await run(twice)).toMatchObject({ stdout: '', stderr: '' });
  });

  test('opens a scope although getBuiltinModule throws', async () => {
    const outcome = await run(`import { MDC } from '@logback-ts/slf4ts-api';
      process.getBuiltinModule = () => { throw new Error('not supported'); };
      console.log(MDC.run({ id: 'r-1' }, () => MDC.get('id')));`);
    expect(outcome).toMatchObject({ stdout: 'r-1\n', stderr: '' });
  });
});
