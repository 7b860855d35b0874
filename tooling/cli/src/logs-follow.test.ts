import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { Application, Folder, linesOf, ROOT } from '@logback-ts/testing';
import { describe, expect, it, vi } from 'vitest';

const MAIN = path.join(ROOT, 'tooling/cli/dist/main.js');
const line = (message) =>
  `${JSON.stringify({ time: new Date().toISOString(), level: 'INFO', logger: 'shop', message: String(message) })}\n`;
const counting = (from, to) => Array.from({ length: to - from }, (_, i) => String(from + i));
const lines = (from, to) => counting(from, to).map(line).join('');
const IMPORTS = `import { configure, shutdown } from '@logback-ts/classic';
  import { getLogger } from '@logback-ts/slf4ts-api';`;

/** Starts the command, and gives its messages as they come. */
function follow(folder, args, options) {
  const child = folder.spawn([MAIN, 'logs', '--json', '--follow', ...args], options);
  const seen = { child, stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'])
    child[name].setEncoding('utf8').on('data', (text) => (seen[name] += text));
  const messages = () =>
    seen.stdout
      .split('\n')
      .slice(0, -1)
      .map((each) => JSON.parse(each).message);
  /** Waits for a message, and gives all so far. */
  seen.upTo = async (last) => {
    await vi.waitFor(() => expect(messages(), seen.stderr).toContain(last), {
      timeout: 25_000,
      interval: 50,
    });
    return messages();
  };
  return seen;
}

describe('--follow loses and repeats no line', { timeout: 60_000 }, () => {
  const size = { type: 'size', maxFileSize: '4KB' };
  const bySize = (fileNamePattern) => ({
    rollingPolicy: { type: 'size-and-time', fileNamePattern, maxFileSize: '4KB' },
  });
  const window = (fileNamePattern) => ({
    rollingPolicy: { type: 'fixed-window', fileNamePattern, maxIndex: 99 },
    triggeringPolicy: size,
  });

  it.each([
    ['a file with gzip archives', 'logs/app.log', { ...bySize('logs/app.%d.%i.log.gz'), encoder: 'json' }],
    ['a file with archives in a folder', 'logs/app.log', bySize('logs/archive/app.%d.%i.log.zip')],
    ['a folder with a window', 'logs', { ...window('logs/app.%i.log'), encoder: 'json' }],
    ['a folder with a compressed window', 'logs', window('logs/app.%i.log.gz')],
    ['a folder with no fixed file', 'logs', { ...bySize('logs/app.%d.%i.log.gz'), file: undefined }],
  ])('through many live rolls of %s', async (_name, target, appender) => {
    const app = new Application();
    const program = app.write(
      'main.js',
      `${IMPORTS}
      configure({ root: { appenders: [${JSON.stringify({ type: 'rolling-file', file: 'logs/app.log', ...appender })}] } });
      getLogger('shop').info('ready');
      console.log('ready');
      for await (const _ of process.stdin);
      for (let i = 0; i < 1500; i++) {
        getLogger('shop').info('{}', i);
        if (i % 10 === 0) await new Promise((resolve) => setTimeout(resolve, 5));
      }
      await shutdown();`,
    );
    const writer = app.spawn([program]);
    await once(writer.stdout, 'data');
    const reader = follow(app, [target]);
    await reader.upTo('ready');
    writer.stdin.end();
    await once(writer, 'exit');
    await reader.upTo('1499');
    // A repeat would come when the last archives are compressed, which is before this.
    app.write(`${target === 'logs' ? 'logs/last.log' : target}.new`, line('end'));
    fs.renameSync(
      app.path(`${target === 'logs' ? 'logs/last.log' : target}.new`),
      app.path(target === 'logs' ? 'logs/last.log' : target),
    );
    // The files roll faster than they are polled, so one that is being moved may be printed a pass late.
    expect((await reader.upTo('end')).sort()).toEqual(['ready', ...counting(0, 1500), 'end'].sort());
    expect(reader.stderr).toBe('');
  });

  it.each([
    ['by its name', 'logs/app.log', bySize('logs/app.%d.%i.log.gz')],
    ['by its folder', 'logs', window('logs/app.%i.log.gz')],
  ])('of a rolling file that three processes share, %s', async (_name, target, rolling) => {
    const appender = {
      type: 'rolling-file',
      file: 'logs/app.log',
      prudent: true,
      encoder: 'json',
      ...rolling,
    };
    const app = new Application({
      'logs/app.log': line('ready'),
      'main.js': `${IMPORTS}
      configure({ root: { appenders: [${JSON.stringify(appender)}] } });
      for (let i = 0; i < 600; i++) {
        getLogger('shop').info('{} {}', process.argv[2], i);
        if (i % 5 === 0) await new Promise((resolve) => setTimeout(resolve, 5));
      }
      await shutdown();`,
    });
    const reader = follow(app, [target]);
    await reader.upTo('ready');
    const names = ['a', 'b', 'c'];
    const written = await Promise.all(names.map((name) => app.run(['main.js', name])));
    expect(written.map(({ stderr }) => stderr).join('')).toBe('');
    for (const name of names) await reader.upTo(`${name} 599`);
    fs.appendFileSync(app.path('logs/app.log'), line('end'));
    const followed = await reader.upTo('end');
    const { stdout } = await app.run([MAIN, 'logs', '--json', 'logs']);
    const scanned = linesOf(stdout).map((each) => JSON.parse(each).message);
    const expected = names.map((name) => counting(0, 600).map((i) => `${name} ${i}`));
    for (const all of [followed, scanned])
      expect(all.toSorted()).toEqual(['ready', ...expected.flat(), 'end'].sort());
    expect(reader.stderr).toBe('');
  });

  it('through a truncation, even if the file has grown past its old size by the next look', async () => {
    const folder = new Folder({ 'app.log': lines(0, 3) });
    const reader = follow(folder, ['app.log']);
    await reader.upTo('2');
    folder.write('app.log', lines(3, 4));
    await reader.upTo('3');
    folder.write('app.log', lines(4, 50));
    expect(await reader.upTo('49')).toEqual(counting(0, 50));
  });

  it("through logrotate's copytruncate, with lines that only the copy has", async () => {
    const folder = new Folder({ 'app.log': lines(0, 30), 'app.log.2.gz': gzipSync(line('old')) });
    const reader = follow(folder, ['app.log']);
    await reader.upTo('29');
    reader.child.kill('SIGSTOP');
    fs.appendFileSync(folder.path('app.log'), lines(30, 40));
    fs.copyFileSync(folder.path('app.log'), folder.path('app.log.1'));
    folder.write('app.log', lines(40, 50));
    reader.child.kill('SIGCONT');
    await reader.upTo('49');
    folder.write('app.log.1.gz', gzipSync(folder.read('app.log.1')));
    fs.rmSync(folder.path('app.log.1'));
    fs.appendFileSync(folder.path('app.log'), line(50));
    await reader.upTo('50');
    fs.appendFileSync(folder.path('app.log'), line(51));
    expect(await reader.upTo('51')).toEqual(counting(0, 52));
  });

  it('of a file that comes late, is written in pieces, and is deleted before its end was read', async () => {
    const folder = new Folder();
    const reader = follow(folder, ['app.log']);
    await vi.waitFor(() => expect(reader.stderr).toContain('waiting for it'), { timeout: 25_000 });
    const split = Buffer.from(line('é'));
    folder.write('app.log', Buffer.concat([Buffer.from(line(0)), split.subarray(0, -4)]));
    await reader.upTo('0');
    fs.appendFileSync(folder.path('app.log'), split.subarray(-4));
    fs.rmSync(folder.path('app.log'));
    folder.write('app.log', line(1));
    expect(await reader.upTo('1')).toEqual(['0', 'é', '1']);
  });

  it('of two files that start alike', async () => {
    const folder = new Folder({ 'logs/other.log': line('ready') });
    const reader = follow(folder, ['logs']);
    await reader.upTo('ready');
    const shared = lines(0, 30);
    folder.write('logs/all.log', shared + line('a'));
    folder.write('logs/errors.log', shared + line('b'));
    await reader.upTo('a');
    expect(await reader.upTo('b')).toHaveLength(1 + 2 * 31);
  });

  it('after only the last few with --tail', async () => {
    const folder = new Folder({ 'app.log': lines(0, 50) });
    const reader = follow(folder, ['app.log', '-n', '2']);
    await reader.upTo('49');
    fs.appendFileSync(folder.path('app.log'), lines(50, 55));
    expect(await reader.upTo('54')).toEqual(counting(48, 55));
  });
});

it('a scan finds the archives that were rolled while it waited for its reader', async () => {
  const folder = new Folder({
    'app.2.log': lines(0, 9000),
    'app.1.log': lines(9000, 9010),
    'app.log': lines(9010, 9020),
  });
  const child = folder.spawn([MAIN, 'logs', '--json', '.']);
  await once(child.stdout, 'readable');
  fs.renameSync(folder.path('app.2.log'), folder.path('app.3.log'));
  fs.renameSync(folder.path('app.1.log'), folder.path('app.2.log'));
  folder.write('app.1.log.gz', gzipSync(folder.read('app.log')));
  fs.rmSync(folder.path('app.log'));
  folder.write('app.log', line('later'));
  const stdout = Buffer.concat(await child.stdout.toArray()).toString();
  expect(
    stdout
      .trimEnd()
      .split('\n')
      .map((each) => JSON.parse(each).message),
  ).toEqual(counting(0, 9020));
});

it(
  'a running application is followed through its admin console, and through a restart',
  { timeout: 60_000 },
  async () => {
    const token = 'a-token-of-enough-length';
    const app = new Application({
      'main.js': `${IMPORTS}
      import { startAdmin } from '@logback-ts/classic/admin';
      const [port, name] = process.argv.slice(2);
      configure({ root: { appenders: [{ type: 'file', file: 'app.log' }] } });
      const admin = await startAdmin({ port: Number(port), token: '${token}' });
      const log = getLogger('shop');
      for (let i = 0; i < (name === 'first' ? 1 : 5); i++) log.info(name + i);
      log.debug('quiet');
      console.log(new URL(admin.url).port);
      for await (const _ of process.stdin) log.error('failed', Object.assign(new Error('no'), { code: 'E1' }));`,
    });
    const first = app.spawn(['main.js', '0', 'first']);
    const port = String(await once(first.stdout, 'data')).trim();
    const reader = follow(app, ['--level', 'info', '--logger', 'shop'], {
      env: { LOGBACK_ADMIN_URL: port, LOGBACK_ADMIN_TOKEN: token },
    });
    await reader.upTo('first0');
    first.stdin.write('\n');
    await reader.upTo('failed');
    expect(JSON.parse(reader.stdout.split('\n')[1]).error).toMatchObject({
      type: 'Error',
      message: 'no',
      code: 'E1',
    });

    const refused = await app.run([MAIN, 'logs', '--url', port, '--token', 'wrong']);
    expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining('refused the token') });

    first.kill('SIGKILL');
    await once(first, 'exit');
    app.spawn(['main.js', port, 'second']);
    expect(await reader.upTo('second4')).toEqual([
      'first0',
      'failed',
      ...counting(0, 5).map((i) => `second${i}`),
    ]);
    expect(reader.stderr).toContain('lost the connection');
  },
);
