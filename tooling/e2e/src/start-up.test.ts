import fs from 'node:fs';
import path from 'node:path';
import { Application, ROOT } from '@logback-ts/testing';
import { expect, test } from 'vitest';

/** The source files whose code a program has loaded, as `core/file/log-file.ts`, by the maps of the built files. */
async function loadedBy(program) {
  const app = new Application({
    'main.cjs': `${program}; require('node:fs').writeFileSync('loaded', Object.keys(require.cache).join('\\n'));`,
  });
  expect(await app.run(['main.cjs'])).toMatchObject({ code: 0, stderr: '' });
  const built = app
    .read('loaded')
    .split('\n')
    .filter((file) => fs.existsSync(`${file}.map`));
  return built
    .flatMap((file) => {
      const { sources } = JSON.parse(fs.readFileSync(`${file}.map`, 'utf8'));
      return sources.map((source) => fs.realpathSync(path.resolve(path.dirname(file), source)));
    })
    .map((file) =>
      path.relative(path.join(ROOT, 'packages'), file).replaceAll(path.sep, '/').replace('/src/', '/'),
    );
}

const LAZY =
  /^core\/(file|rolling|wrapping|delivery|destinations|net|java|expression|regex)\/|^classic\/(admin|net|config\/log4j)/;

test.each([
  ['classic', `require('@logback-ts/classic').getContext().getLogger('a').error('up', new Error('x'))`],
  ['access', `require('@logback-ts/access').accessLog()`],
])('%s starts without the code of files, networks, Java readers and expressions', async (_, program) => {
  const loaded = await loadedBy(program);
  expect(loaded).toContain('core/appender/console-appender.ts');
  expect(loaded.filter((file) => LAZY.test(file))).toEqual([]);
});

test('a configuration loads the appenders that it names, and no others', async () => {
  const loaded = await loadedBy(
    `require('@logback-ts/classic').configure({ root: { appenders: [{ type: 'file', file: 'a.log' }] } })`,
  );
  expect(loaded).toContain('core/file/file-appender.ts');
  expect(loaded.filter((file) => /^core\/(rolling|net)\//.test(file))).toEqual([]);
});

test('a YAML file loads neither the Java readers nor any other package', async () => {
  const loaded = await loadedBy(`require('node:fs').writeFileSync('a.yaml', 'root: { level: info }');
    require('@logback-ts/classic').configure('a.yaml');
    if (Object.keys(require.cache).some((file) => file.includes('.pnpm'))) process.exit(1)`);
  expect(loaded).toContain('core/config/syntax/yaml.ts');
  expect(loaded.filter((file) => LAZY.test(file))).toEqual([]);
});

test('a destination loads no other', async () => {
  const loaded = await loadedBy(
    `require('@logback-ts/classic').configure({ root: { appenders: [{ type: 'loki', url: 'http://127.0.0.1:1' }] } })`,
  );
  const folders = loaded.flatMap((file) => /^core\/(destinations|net)\/(\w+)\//.exec(file)?.[2] ?? []);
  expect([...new Set(folders)].sort()).toEqual(['http', 'loki', 'transport']);
});

test('a stack trace leads to the TypeScript source', async () => {
  const app = new Application({ 'main.cjs': `require('@logback-ts/classic').configure({ rot: 1 });` });
  const { stderr } = await app.run(['--enable-source-maps', 'main.cjs']);
  expect(stderr).toMatch(/throw new ConfigurationError[^]*at .*src[\\/]config[\\/][\w-]+\.ts:\d+/);
});
