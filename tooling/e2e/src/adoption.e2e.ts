import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { Folder, npm, ROOT } from '@logback-ts/testing';
import { expect, test } from 'vitest';

const readme = fs.readFileSync(path.join(ROOT, 'README.md'), 'utf8');
const [, PROGRAM, OUTPUT] = /```ts\n([^]*?)```[^`]+```text\n\S+ \S+ ([^]*?)```/.exec(readme);

/** A repository with the working tree's files, and nothing built or installed. */
function freshRepository(folder) {
  const repository = folder.path('logback-ts');
  const git = (cwd, ...args) => execFileSync('git', args, { cwd, encoding: 'utf8' });
  for (const name of git(ROOT, 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0')) {
    if (name && fs.existsSync(path.join(ROOT, name)))
      fs.cpSync(path.join(ROOT, name), path.join(repository, name));
  }
  git(repository, 'init', '--quiet');
  git(repository, 'add', '.');
  git(
    repository,
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '--quiet',
    '-m',
    'Copy',
  );
  return repository;
}

/** Does what the README tells a new user to, in an empty folder. */
async function adopt(folder, specifiers) {
  folder.write('app/main.mts', PROGRAM);
  folder.write('app/main.cjs', PROGRAM.replace(/import (\{.*\}) from ('.*');/, 'const $1 = require($2);'));
  folder.write(
    'app/typed.cts',
    `import { configure } from '@logback-ts/classic';\n// @ts-expect-error\nconfigure({ root: 'loud' });`,
  );
  const app = folder.path('app');
  await npm(['init', '--yes'], app);
  await npm(['install', '--prefer-offline', ...specifiers, 'typescript@6.0.3', '@types/node@20'], app);
  await npm(
    ['exec', '--', 'tsc', '--strict', '--module', 'nodenext', '--types', 'node', 'main.mts', 'typed.cts'],
    app,
  );
  for (const script of ['main.mjs', 'main.cjs']) {
    expect(await folder.run([script], { cwd: 'app' })).toMatchObject({
      stdout: expect.stringContaining(OUTPUT),
      stderr: '',
    });
  }

  await npm(['exec', '--', 'logback-ts', 'init'], app);
  expect(await npm(['exec', '--', 'logback-ts', 'check', 'logback.yaml'], app)).toContain('ROOT');
  expect(await folder.run(['main.cjs'], { cwd: 'app' })).toMatchObject({
    stdout: expect.stringContaining('Added rope'),
    stderr: '',
  });
  folder.write('app/logback.yaml', 'root: { appenders: [{ type: console, encoder: { type: json } }] }');
  expect(JSON.parse((await folder.run(['main.mjs'], { cwd: 'app' })).stdout)).toMatchObject({
    requestId: 'r-1',
  });
}

test('a new user gets running from the tarballs of a fresh clone', { timeout: 900_000 }, async () => {
  const folder = new Folder();
  const repository = freshRepository(folder);
  await npm(['run', 'tarballs'], repository);
  const tarballs = path.join(repository, 'tarballs');
  await adopt(
    folder,
    fs.readdirSync(tarballs).map((name) => path.join(tarballs, name)),
  );
});

test('a new user gets running from a git URL', { timeout: 900_000 }, async () => {
  const folder = new Folder();
  await adopt(folder, [`git+${pathToFileURL(freshRepository(folder))}`]);
});
