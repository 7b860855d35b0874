import { Application, linesOf } from '@logback-ts/testing';
import { build } from 'esbuild';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';

const MAIN = `import { getLogger } from '@logback-ts/slf4ts-api';
  getLogger('shop').info('ready');`;

const model = (tag, level = 'info') => ({
  appenders: { out: { type: 'console', pattern: `${tag} %level %logger %msg%n` } },
  root: { level, appenders: ['out'] },
});
const json = (tag) => JSON.stringify(model(tag));
const module = (tag) => `export default ${json(tag)};`;
const run = (files, options) => new Application(files).runProgram(MAIN, options);

describe('which file counts', () => {
  test.each([
    ['a module before a data file', { 'logback.config.js': module('won'), 'logback.yaml': json('lost') }, {}],
    [
      'ours before those of log4j',
      { 'logback.json': json('won'), 'log4j.properties': 'log4j.rootLogger=OFF' },
      {},
    ],
    [
      'LOGBACK_CONFIG first',
      { 'logback.yaml': json('lost'), 'x/any.conf': json('won') },
      { env: { LOGBACK_CONFIG: 'x/any.conf' } },
    ],
    [
      'logback-test under test',
      { 'logback.yaml': json('lost'), 'logback-test.yml': json('won') },
      { env: { NODE_ENV: 'test' } },
    ],
    ['no logback-test otherwise', { 'logback.yaml': json('won'), 'logback-test.yml': json('lost') }, {}],
    [
      'the working directory before the root',
      { 'logback.config.js': module('lost'), 'run/logback.yaml': json('won') },
      { cwd: 'run' },
    ],
    [
      'no code from the working directory',
      { 'logback.yaml': json('won'), 'run/logback.config.js': module('lost') },
      { cwd: 'run' },
    ],
    ['CommonJS too', { 'logback.config.cjs': `module.exports = ${json('won')};` }, {}],
  ])('%s', async (_, files, options) => {
    expect(await run(files, options)).toMatchObject({ stdout: 'won INFO shop ready\n', stderr: '' });
  });

  test("under a test runner, the root is the working directory's", async () => {
    const app = new Application({
      'logback.config.js': module('won'),
      'node_modules/runner/package.json': '{ "type": "module" }',
      'node_modules/runner/bin.js': MAIN,
    });
    expect((await app.run(['node_modules/runner/bin.js'])).stdout).toBe('won INFO shop ready\n');
  });

  test('with no file, no parser is loaded', async () => {
    const { stdout } = await new Application().runProgram(`${MAIN}
      const { cache } = process.getBuiltinModule('module').createRequire(import.meta.url);
      console.log(Object.keys(cache).filter((file) => file.includes('node_modules/.pnpm')).length);`);
    expect(linesOf(stdout)).toEqual([expect.stringContaining('ready'), '0']);
  });
});

describe('a file with errors', () => {
  test('what is valid applies, and the rest is reported', async () => {
    const { stdout, stderr } = await run({
      'logback.json': JSON.stringify({ ...model('t'), loggers: { a: 'loud' } }),
    });
    expect(stdout).toBe('t INFO shop ready\n');
    expect(stderr).toMatch(/^logback-ts ERROR configuration: .*logback.json:1:\d+ unknown level "loud".*\n$/);
  });

  test.each([
    ['logback.xml', '<configuration>', 'not valid XML'],
    ['logback.yaml', 'root: { appenders: [gone] }', 'no appender is named "gone"'],
    ['logback.config.js', `await 0; ${module('t')}`, 'top-level await'],
    ['logback.config.js', 'throw new Error("boom")', 'cannot be loaded: boom'],
    ['logback.config.js', 'export const other = 1;', 'must export the configuration'],
    ['logback.config.js', `import './main.js'; ${module('t')}`, 'cycle'],
    ['logback.config.js', 'export default { get root() { throw new Error("getter"); } }', 'getter'],
  ])('%s with %s leaves the console', async (name, text, cause) => {
    const { code, stdout, stderr } = await run({ [name]: text });
    expect([code, stdout, stderr]).toEqual([
      0,
      expect.stringContaining('shop - ready'),
      expect.stringContaining(cause),
    ]);
  });

  test('a missing LOGBACK_CONFIG is reported', async () => {
    const { stdout, stderr } = await run({}, { env: { LOGBACK_CONFIG: 'gone.xml' } });
    expect([stdout, stderr]).toEqual([
      expect.stringContaining('ready'),
      expect.stringContaining('no such file'),
    ]);
  });

  test('a TypeScript file loads, or the message says what it takes', async () => {
    const { stdout, stderr } = await run({
      'logback.config.ts': `const c: object = ${json('ts')}; export default c;`,
    });
    if (process.features.typescript) expect(stdout).toBe('ts INFO shop ready\n');
    else expect(stderr).toContain('does not run TypeScript');
  });
});

describe('events logged while the configuration loads', () => {
  const LOGS = `import { getLogger } from '@logback-ts/slf4ts-api';
    getLogger('setup').debug('too low');
    getLogger('setup').info('loading {}', { pin: 1234 });`;
  const config = `${LOGS} export default ${JSON.stringify({ ...model('t'), redact: { keys: ['pin'] } })};`;
  const expected = [expect.stringMatching(/^t INFO setup loading .*REDACTED/), 't INFO shop ready'];

  test('are judged and redacted by it, and come first', async () => {
    expect(linesOf((await run({ 'logback.config.js': config })).stdout)).toEqual(expected);
  });

  test('also when configure names the module', async () => {
    const { stdout } = await new Application({ 'mine.mjs': config })
      .runProgram(`import { configure } from '@logback-ts/classic';
      configure(new URL('mine.mjs', import.meta.url)); ${MAIN}`);
    expect(linesOf(stdout)).toEqual(expected);
  });

  test('and reach the console if it fails', async () => {
    const { stdout } = await new Application({ 'mine.mjs': `${LOGS} export default { rot: 1 };` })
      .runProgram(`import { configure } from '@logback-ts/classic';
      try { configure('mine.mjs'); } catch (error) { console.log(error.message); }`);
    expect(stdout).toMatch(/too low.*loading.*mine.mjs rot: unknown option "rot"/s);
  });
});

describe('plugins', () => {
  const manifest = (plugins) =>
    JSON.stringify({
      type: 'module',
      dependencies: { '@logback-ts/classic': '*' },
      'logback-ts': { plugins },
    });
  const XML = `<configuration>
    <appender name="p" class="com.acme.Pager"><TeamName>ops</TeamName></appender>
    <root><appender-ref ref="p"/></root></configuration>`;

  test('a plugin supplies a Java class, with its options', async () => {
    const { stdout, stderr } = await run({
      'package.json': manifest(['./pager.js']),
      'logback.xml': XML,
      'pager.js': `import { AppenderBase, registerComponent } from '@logback-ts/core';
        registerComponent('com.acme.Pager', class extends AppenderBase {
          append(event) { console.log(this.settings.teamName, event.message); }
        });`,
    });
    expect([stdout, stderr]).toEqual(['ops ready\n', '']);
  });

  test('one that does not load is named beside the errors that it causes', async () => {
    const { stderr } = await run({ 'package.json': manifest(['./gone.js']), 'logback.xml': XML });
    expect(stderr).toMatch(
      /ERROR .*the plugin ".\/gone.js" did not load.*\n.*unknown appender type "com.acme.Pager"/,
    );
  });
});

test.each(['esm', 'cjs'])(
  'an %s bundle reads files once it imports the formats, and until then says so',
  async (format) => {
    const app = new Application({
      'a.yaml': 'appenders: { out: { type: console, pattern: "yaml%n" } }\nroot: { appenders: [out] }',
      'b.json': json('json'),
      'c.xml': `<configuration><if condition='1 == 1'><then><root level="off"/></then></if></configuration>`,
      'd.properties': 'log4j.rootLogger=OFF',
    });
    const main = `import { configure } from '@logback-ts/classic'; import { getLogger } from '@logback-ts/slf4ts-api';
    for (const file of ['a.yaml', 'b.json', 'c.xml', 'd.properties']) { configure(file); getLogger('a').info('x'); }`;
    const files = { with: `import '@logback-ts/classic/formats'; ${main}`, without: main };
    const extension = format === 'esm' ? '.mjs' : '.cjs';
    const entryPoints = Object.entries(files).map(([name, text]) => app.write(`${name}.js`, text));
    const options = { bundle: true, platform: 'node', tsconfigRaw: {}, logLevel: 'silent' };
    const { warnings } = await build({
      ...options,
      entryPoints,
      format,
      outdir: app.path('out'),
      outExtension: { '.js': extension },
    });
    expect(warnings).toEqual([]);
    fs.rmSync(app.path('node_modules'), { recursive: true });
    expect(await app.run([`out/with${extension}`])).toMatchObject({
      code: 0,
      stdout: 'yaml\njson INFO a x\n',
      stderr: '',
    });
    expect(await app.run([`out/without${extension}`])).toMatchObject({
      stdout: 'yaml\n',
      stderr: expect.stringContaining("import '@logback-ts/classic/formats'"),
    });
  },
);
