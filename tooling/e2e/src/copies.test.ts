import fs from 'node:fs';
import path from 'node:path';
import { Folder, linesOf, PACKAGES, ROOT } from '@logback-ts/testing';
import { expect, test } from 'vitest';

/** Runs a program in which `a` and `b` each hold the exports of a separate copy of the packages. */
function run(program, { versionOfB, files } = {}) {
  const folder = new Folder(files);
  for (const copy of ['a', 'b']) {
    const names = ['slf4ts-api', 'core', 'classic'];
    for (const name of names) {
      for (const part of ['dist', 'package.json']) {
        const to = folder.path(`${copy}/node_modules/@logback-ts/${name}/${part}`);
        const filter = (file) => !/\.map$|[\\/](esm|browser)$/.test(file);
        fs.cpSync(path.join(ROOT, PACKAGES[name], part), to, { recursive: true, filter });
      }
    }
    const all = names.map((name) => `...require('@logback-ts/${name}')`);
    folder.write(`${copy}/index.cjs`, `module.exports = { ${all}, require };`);
  }
  const dist = 'b/node_modules/@logback-ts/classic/dist';
  for (const file of versionOfB ? fs.readdirSync(folder.path(dist)) : []) {
    if (!file.startsWith('chunk')) continue;
    const code = folder.read(`${dist}/${file}`);
    folder.write(`${dist}/${file}`, code.replace(/^var version = ".*"/m, `var version = "${versionOfB}"`));
  }
  const head = `const a = require('./a/index.cjs'); const loadB = () => require('./b/index.cjs');
    const toConsole = { root: { level: 'info', appenders: [{ type: 'console', pattern: '%msg %kvp%n' }] } };`;
  return folder
    .run([folder.write('main.cjs', `${head}\n${program}`)])
    .then((outcome) => ({ ...outcome, folder }));
}

test('a copy that is loaded later keeps the configuration in force, and can replace it', async () => {
  const outcome = await run(`
    a.configure({ ...toConsole, redact: { paths: ['ssn'] } });
    const b = loadB();
    b.getLogger('shop').debug('hidden');
    b.getLogger('shop').info('saved', { ssn: '000' });
    console.log(a.getContext() === b.getContext(), b.getContext() instanceof b.LoggerContext);
    b.configure({ root: { appenders: [{ type: 'console', pattern: 'new %msg%n' }] } });
    a.getLogger('shop').debug('shown');`);
  expect(outcome).toMatchObject({ stdout: 'saved ssn="[REDACTED]"\ntrue true\nnew shown\n', stderr: '' });
});

test('components and parsers that one copy registers serve the other', async () => {
  const files = { 'x.yaml': 'root: { appenders: [{ type: shout, times: "2", pattern: "%msg" }] }' };
  const outcome = await run(
    `a.getContext();
    const b = loadB();
    b.require('@logback-ts/classic/formats');
    b.registerComponent('shout', class extends b.AppenderBase {
      static options = { ...b.AppenderBase.options, times: b.option.integer('') };
      append(event) { console.log(this.layout.doLayout(event).repeat(this.settings.times)); }
    });
    a.configure('x.yaml');
    a.getLogger('shop').info('hi');`,
    { files },
  );
  expect(outcome).toMatchObject({ stdout: 'hihi\n', stderr: '' });
});

test("an appender of one copy works with the other's policies and layouts, and is stopped once", async () => {
  const { folder, stderr } = await run(`
    a.getContext();
    const b = loadB();
    const rollingPolicy = new a.SizeAndTimeRollingPolicy({ fileNamePattern: 'logs/app.%d.%i.log', maxFileSize: 4 });
    const file = new b.RollingFileAppender({ rollingPolicy, layout: new a.PatternLayout({ pattern: '%msg%n' }) });
    a.configure({ root: { appenders: [{ type: 'async', appenders: [file] }] } });
    const other = new b.LoggerContext();
    other.configure({ root: { appenders: [file] } });
    other.stop().then(() => ['first', 'second'].forEach((text) => b.getLogger('shop').info(text)));`);
  expect(stderr).toBe('');
  const logs = fs.readdirSync(folder.path('logs')).filter((name) => name.endsWith('.log'));
  expect(logs.sort().map((name) => folder.read(`logs/${name}`))).toEqual(['first\n', 'second\n']);
});

test("a ConfigurationError is an instance of each copy's class, and of no subclass", async () => {
  const { stdout } = await run(`
    a.configure(toConsole);
    const b = loadB();
    try { b.configure({ rot: 1 }); } catch (error) {
      console.log(error instanceof b.ConfigurationError, error instanceof class extends b.ConfigurationError {});
    }`);
  expect(stdout).toBe('true false\n');
});

test('a copy of another version joins the first one, with one warning that names both', async () => {
  const { stdout, stderr } = await run(
    `a.configure(toConsole); const b = loadB(); b.getLogger('x').info('one'); b.getLogger('y').info('two');`,
    { versionOfB: '9.0.0' },
  );
  expect(stdout).toBe('one \ntwo \n');
  expect(linesOf(stderr)).toEqual([
    expect.stringMatching(/WARN .* versions [\d.]+ and 9\.0\.0 are both loaded/),
  ]);
});
