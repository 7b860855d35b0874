import path from 'node:path';
import { Application, Folder, ROOT, runCommand } from '@logback-ts/testing';
import { expect, test } from 'vitest';
import { command } from './init.ts';

test.each([[[]], [['logback.json']]])(
  'an application logs by the file of init %s, and still ends',
  async (args) => {
    const app = new Application();
    expect((await runCommand(command, args, { cwd: app.root })).code).toBe(0);
    const { code, stdout, stderr } = await app.runProgram(`import { getLogger } from '@logback-ts/slf4ts-api';
    getLogger('shop').debug('hidden');
    getLogger('shop').info('Ready\\x1b[2J', { port: 80 });`);
    expect([code, stderr]).toEqual([0, '']);
    expect(stdout).toMatch(/^[^\n\x1b]+ INFO {2}shop - Ready[^\n\x1b]+port=\W?80\W?\n$/);
  },
);

test('it neither overwrites nor displaces a configuration, unless it is forced', async () => {
  const folder = new Folder({ 'log4j.properties': 'a', 'mine.yaml': 'b' });
  const init = (...args) => runCommand(command, args, { cwd: folder.root });
  await expect(init()).rejects.toThrow('log4j.properties exists already');
  await expect(init('mine.yaml')).rejects.toThrow('mine.yaml exists already');
  expect(folder.read('mine.yaml')).toBe('b');
  await init('mine.yaml', '--force');
  expect(folder.read('mine.yaml')).toContain('appenders:');
});

const project = (packages, files) => {
  const dependencies = Object.fromEntries(packages.split(' ').map((name) => [name, '*']));
  return new Folder({ 'package.json': JSON.stringify({ dependencies }), ...files });
};

test.each([
  ['next', { 'app/page.js': '' }, ['logging.js', 'instrumentation.js']],
  ['next', { 'src/app/page.tsx': '', 'tsconfig.json': '' }, ['src/logging.ts', 'src/instrumentation.ts']],
  ['nuxt', { 'tsconfig.json': '' }, ['server/plugins/00.logging.ts']],
  ['nitropack', {}, ['plugins/00.logging.js']],
  [
    'nitropack',
    { 'nitro.config.ts': `// srcDir: 'old'\nexport default { srcDir: "server" }` },
    ['server/plugins/00.logging.js'],
  ],
  ['wrangler @sveltejs/kit', {}, ['src/lib/server/logging.js', 'src/hooks.server.js']],
  ['wrangler', { 'wrangler.toml': 'main = "worker/main.js"' }, ['worker/logging.js']],
])('with %s and %j it writes code where the framework looks for it', async (packages, files, written) => {
  const folder = project(packages, files);
  const { stdout } = await runCommand(command, [], { cwd: folder.root });
  expect(stdout.match(/(?<=^Wrote ).*/gm)).toEqual(written);
  expect(folder.read(written[0])).toContain('configure({');
  expect(stdout.includes('nodejs_compat')).toBe(packages.includes('wrangler'));
  expect(stdout).toContain('install @logback-ts/classic and @logback-ts/slf4ts-api');
});

test('the TypeScript that it writes passes a strict type check', async () => {
  const app = new Application({ 'tsconfig.json': '{}' }, ['slf4ts-api', 'classic', '@types/node']);
  const written = [];
  for (const name of ['next', 'nuxt', 'wrangler']) {
    app.write('package.json', JSON.stringify({ dependencies: { [name]: '*' } }));
    written.push(...(await runCommand(command, [], { cwd: app.root })).stdout.match(/(?<=^Wrote ).*/gm));
  }
  const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --module preserve --types node'.split(' ');
  const outcome = await app.run([path.join(ROOT, 'node_modules/typescript/bin/tsc'), ...flags, ...written]);
  expect(outcome).toMatchObject({ code: 0, stdout: '' });
});

test("it leaves a framework's files alone, even when forced, and says what to add to them", async () => {
  const folder = project('next', { 'instrumentation.ts': 'mine' });
  const init = () => runCommand(command, ['--force'], { cwd: folder.root });
  expect((await init()).stdout).toMatch(
    /instrumentation\.ts exists already\. Add to it:[^]*configureLogging\(\);/,
  );
  folder.write('logging.js', 'edited');
  await expect(init()).rejects.toThrow('logging.js exists already');
  expect([folder.read('instrumentation.ts'), folder.read('logging.js')]).toEqual(['mine', 'edited']);
});
