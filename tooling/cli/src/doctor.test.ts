import path from 'node:path';
import { Application, ROOT } from '@logback-ts/testing';
import { expect, test } from 'vitest';

const MAIN = path.join(ROOT, 'tooling/cli/dist/main.js');
const CLASSIC = { '@logback-ts/classic': '*' };
const YAML = { 'logback.yaml': 'root: { appenders: [{ type: console }] }' };

const application = (manifest, files) =>
  new Application({ 'package.json': JSON.stringify({ name: 'shop', ...manifest }), ...files });
const doctor = (app, args = [], options) => app.run([MAIN, 'doctor', ...args], options);
const warningsOf = ({ stdout }) => stdout.match(/(?<=^warning: ).*/gm) ?? [];

test('it names the provider and the file, and why each was chosen', async () => {
  const app = application({ dependencies: CLASSIC }, { ...YAML, 'src/main.js': '' });
  const outcome = await doctor(app, ['main.js'], { cwd: 'src', env: { LOGBACK_LEVELS: 'off' } });
  expect(outcome).toMatchObject({ code: 0, stderr: '' });
  expect(outcome.stdout).toContain(
    `Provider: classic\n  bound "@logback-ts/classic", a dependency in ${app.path('package.json')}\nConfiguration: ${app.path('logback.yaml')}\n`,
  );
  expect(outcome.stdout).toContain(
    `  none in ${app.path('src')}\n  LOGBACK_LEVELS=off\nPackaging: no problem found\n`,
  );
});

test('it fails when there is no provider, or when the file has an error', async () => {
  expect(await doctor(application({}))).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/Provider: none.*\n {2}no provider among the dependencies/),
  });
  expect(await doctor(application({ dependencies: CLASSIC }, { 'logback.yaml': 'rot: info' }))).toMatchObject(
    {
      code: 1,
      stdout: expect.stringMatching(/logback\.yaml:1:1 error: unknown option "rot"/),
    },
  );
});

test.each([
  [
    'an appender that no logger uses',
    { dependencies: CLASSIC },
    { 'logback.yaml': 'appenders: { out: { type: console } }\nroot: info' },
    [/no logger has an appender/],
  ],
  ['a provider only for development', { devDependencies: CLASSIC }, {}, [/only in devDependencies/]],
  [
    'a bundle that imports only types',
    { dependencies: CLASSIC, scripts: { build: 'bun build --compile main.ts' } },
    {
      'main.ts': `import type { LoggingEvent } from '@logback-ts/classic';\n// import '@logback-ts/classic';`,
    },
    [/what bun build packages will log nothing/],
  ],
  [
    'a file and plugins that a bundle leaves behind',
    { dependencies: { ...CLASSIC, '@vercel/ncc': '*' }, 'logback-ts': { plugins: [] } },
    { ...YAML, 'main.js': `require('@logback-ts/classic');` },
    [/leave logback\.yaml behind/, /plugins/],
  ],
  [
    'a Worker without the flag',
    { dependencies: { ...CLASSIC, wrangler: '*' } },
    { 'wrangler.jsonc': '{\n// "nodejs_compat"\n}' },
    [/nodejs_compat/, /will log nothing/],
  ],
  [
    'a Worker whose date is too old for the flag',
    { dependencies: { ...CLASSIC, wrangler: '*' } },
    { 'wrangler.toml': 'compatibility_date = "2024-06-01"\ncompatibility_flags = ["nodejs_compat"]' },
    [/raise compatibility_date/, /will log nothing/],
  ],
])('it warns of %s', async (_, manifest, files, expected) => {
  const warnings = warningsOf(await doctor(application(manifest, files)));
  expect(warnings).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});

test.each([
  ['wrangler', 'src/index.js', { 'wrangler.toml': 'compatibility_flags = ["nodejs_compat"]' }],
  ['next', 'instrumentation.js', {}],
  ['@sveltejs/kit', 'src/hooks.server.js', {}],
])('with %s it warns until %s imports what init wrote', async (name, entry, files) => {
  const app = application({ dependencies: { ...CLASSIC, [name]: '*' } }, { ...files, [entry]: '' });
  const [line] = /import .*logging';/.exec((await app.run([MAIN, 'init'])).stdout);
  expect(warningsOf(await doctor(app))).toEqual([
    expect.stringMatching(/^no source file imports \S*logging\.js,/),
  ]);
  app.write(entry, line);
  expect(warningsOf(await doctor(app))).toEqual([]);
});

test('init cures what it finds in a Next.js application', async () => {
  const app = application({ dependencies: { ...CLASSIC, next: '*' } });
  expect(warningsOf(await doctor(app))).toHaveLength(2);
  await app.run([MAIN, 'init']);
  const outcome = await doctor(app);
  expect(warningsOf(outcome)).toEqual([]);
  expect(outcome.stdout).toContain('Configuration: logging.js calls configure');
});
