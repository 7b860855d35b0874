import fs from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { Application, linesOf, openFilesIn } from '@logback-ts/testing';
import { Rig } from '@logback-ts/testing/rig';
import { describe, expect, test, vi } from 'vitest';

const PLAIN = { type: 'file', file: '${dir}/app.log', pattern: '%msg%n' };
const ROLLING = {
  ...PLAIN,
  type: 'rolling-file',
  rollingPolicy: { type: 'time', fileNamePattern: '${dir}/%d' },
};
const LOCAL = { variables: { dir: '.' }, root: { appenders: ['main'] } };

const program = (main, body) => `
  import fs from 'node:fs';
  import { configure, flush, getContext } from '@logback-ts/classic';
  import { getLogger } from '@logback-ts/slf4ts-api';
  configure(${JSON.stringify({ ...LOCAL, appenders: { main } })});
  const log = getLogger('app');
  ${body}`;

describe.each([
  ['a file', PLAIN],
  ['a rolling file', ROLLING],
  ['a prudent rolling file', { ...ROLLING, prudent: true }],
])('%s', (_, appender) => {
  test.each([
    ['renames', (path) => fs.renameSync(path, `${path}.1`), { 'app.log.1': 'a\n' }],
    [
      'renames and recreates',
      (path) => (fs.renameSync(path, `${path}.1`), fs.writeFileSync(path, '')),
      { 'app.log.1': 'a\n' },
    ],
    ['deletes', (path) => fs.rmSync(path), {}],
    [
      'copies and truncates',
      (path) => (fs.copyFileSync(path, `${path}.1`), fs.truncateSync(path)),
      { 'app.log.1': 'a\n' },
    ],
  ])('gets its output again when logrotate %s it', async (_, rotate, rotated) => {
    const rig = new Rig().use(appender);
    rig.log.info('a');
    rotate(rig.path('app.log'));
    rig.log.info('b');
    expect(rig.logs).toEqual({ ...rotated, 'app.log': 'b\n' });
    expect(openFilesIn(rig.root)).toEqual(['app.log']);
    expect(rig.problems).toEqual([]);
  });

  test('reopen() returns to the path at once', () => {
    const rig = new Rig().use({ ...appender, immediateFlush: false });
    fs.renameSync(rig.path('app.log'), rig.path('moved'));
    rig.context.getAppender('main').reopen();
    expect(openFilesIn(rig.root)).toEqual(['app.log']);
  });

  test.runIf(fs.existsSync('/dev/full'))(
    'resumes by itself after ENOSPC, and counts what was lost',
    async () => {
      const rig = new Rig();
      fs.symlinkSync('/dev/full', rig.path('app.log'));
      const main = rig.use(appender).context.getAppender('main');
      const opens = vi.spyOn(fs, 'openSync');
      let logged = 0;
      for (; logged < 5000; logged++) rig.log.info('lost');
      expect(opens.mock.calls.length).toBeLessThan(100);
      fs.rmSync(rig.path('app.log'));
      await vi.waitUntil(() => (rig.log.info('back'), logged++, main.stats.written > 0), 10_000);
      expect(rig.logs).toEqual({ 'app.log': 'back\n' });
      expect(main.stats).toEqual({ written: 1, dropped: logged - 1, queued: 0 });
      expect(rig.problems).toEqual([
        expect.stringMatching(/^could not write to app.log.*ENOSPC/),
        `writing to app.log has resumed; ${logged - 1} events were lost`,
      ]);
    },
  );

  test('a file that cannot be opened is a status error, and is tried again at once by flush', async () => {
    const rig = new Rig();
    fs.mkdirSync(rig.path('app.log'));
    await rig.use(appender).say('lost');
    fs.rmdirSync(rig.path('app.log'));
    await rig.say('a');
    expect(rig.logs).toEqual({ 'app.log': 'a\n' });
    expect(rig.problems).toEqual([
      expect.stringMatching(/^could not open app.log.*EISDIR/),
      expect.stringMatching(/1 event was lost/),
    ]);
  });

  test('createOnDemand makes no file before the first event', async () => {
    const rig = new Rig().use({ ...appender, createOnDemand: true });
    await rig.context.flush();
    expect(rig.logs).toEqual({});
    await rig.say('a');
    expect(rig.logs).toEqual({ 'app.log': 'a\n' });
  });

  test('a line that a kill cut short is ended before the next', async () => {
    const rig = new Rig({ 'app.log': 'whole\nto' });
    await rig.use(appender).say('a');
    expect(rig.logs).toEqual({ 'app.log': 'whole\nto\na\n' });
  });
});

test('a write that the disk takes only part of leaves no torn line', async () => {
  const rig = new Rig().use(PLAIN);
  await rig.say('a');
  const write = fs.writeSync;
  vi.spyOn(fs, 'writeSync')
    .mockImplementationOnce((descriptor, bytes) => write(descriptor, bytes, 0, 2))
    .mockImplementationOnce(() => {
      throw Object.assign(new Error('ENOSPC'), { code: 'ENOSPC' });
    });
  await rig.say('torn', 'b');
  expect(rig.logs).toEqual({ 'app.log': 'a\nb\n' });
});

test('append: false empties the file once, and never when prudent', async () => {
  const rig = new Rig({ 'app.log': 'old\n' });
  await rig.use({ ...PLAIN, append: false, prudent: true }).say('a');
  expect(rig.logs).toEqual({ 'app.log': 'old\na\n' });
  await rig.use({ ...PLAIN, append: false }).say('b');
  await rig.use({ ...PLAIN, append: false }).say('c');
  expect(rig.logs).toEqual({ 'app.log': 'b\nc\n' });
});

test('a busy log loses no event to a deletion without a report', async () => {
  const rig = new Rig().use(PLAIN);
  for (let i = 0; i < 1000; i++) rig.log.info('before');
  fs.rmSync(rig.path('app.log'));
  rig.log.info('a');
  await delay(30);
  await rig.say('b');
  // On a busy machine, the time for the next look may have come before "a".
  if (rig.logs['app.log'] === 'a\nb\n') return;
  expect(rig.logs).toEqual({ 'app.log': 'b\n' });
  expect(rig.problems).toEqual([expect.stringMatching(/^app.log was deleted/)]);
});

test('an idle appender lets go of a deleted file', async () => {
  const rig = new Rig().use(PLAIN);
  fs.rmSync(rig.path('app.log'));
  await expect.poll(() => openFilesIn(rig.root), { timeout: 10_000 }).toEqual([]);
});

describe('in a process of its own', () => {
  const RECOVER = `log.info('lost'); mend(); await flush(); log.info('back');`;

  test.each([
    [
      'EACCES',
      `if (process.getuid() === 0) { fs.chmodSync('.', 0o777); process.seteuid(65534); }
       fs.writeFileSync('app.log', '', { mode: 0o444 });
       const mend = () => fs.chmodSync('app.log', 0o644);`,
    ],
    [
      'EMFILE',
      `const held = [];
       try { for (;;) held.push(fs.openSync('main.js')); } catch {}
       const mend = () => held.forEach((descriptor) => fs.closeSync(descriptor));`,
    ],
  ])('%s throws nothing, and writing resumes with a count', async (code, fault) => {
    const app = new Application({
      'main.js': program({ ...ROLLING, createOnDemand: true }, `await flush(); ${fault} ${RECOVER}`),
    });
    const outcome = await app.run(['-c', 'ulimit -n 128 && exec "$0" main.js', process.execPath], {
      command: 'sh',
    });
    expect(outcome.code).toBe(0);
    expect(linesOf(outcome.stderr)).toEqual([
      expect.stringContaining(code),
      expect.stringContaining('resumed; 1 event was lost'),
    ]);
    expect(app.lines('app.log')).toEqual(['back']);
  });

  test.runIf(fs.existsSync('/dev/full'))('an outage that lasts until the exit is counted then', async () => {
    const { stderr } = await new Application().runProgram(
      program({ ...PLAIN, file: '/dev/full' }, `log.info('a'); log.info('b');`),
    );
    expect(linesOf(stderr)).toEqual([
      expect.stringContaining('ENOSPC'),
      expect.stringContaining('did not resume; 2 events were lost'),
    ]);
  });

  const BUFFERED = {
    ...ROLLING,
    immediateFlush: false,
    rollingPolicy: { type: 'fixed-window', fileNamePattern: 'app.%i.log', maxIndex: 1 },
    triggeringPolicy: { type: 'size', maxFileSize: '60KB' },
  };

  describe.each([
    ['a buffered rolling file', BUFFERED],
    ['an async appender in front of one', { type: 'async', appenders: [BUFFERED] }],
  ])('%s', (_, appender) => {
    test.each([
      ['process.exit', 'process.exit(1);'],
      ['an uncaught exception', 'throw new Error("boom");'],
      ['an unhandled rejection', 'Promise.reject(new Error("boom"));'],
    ])('holds 10,000 lines, and one from an exit listener, after %s', async (_, end) => {
      const app = new Application();
      const body = `
        for (let i = 0; i < 10000; i++) log.info('line {}', i);
        process.on('exit', () => log.info('line 10000'));
        ${end}`;
      expect((await app.runProgram(program(appender, body))).code).toBe(1);
      expect([...app.lines('app.1.log'), ...app.lines('app.log')]).toEqual(
        Array.from({ length: 10_001 }, (_, i) => `line ${i}`),
      );
    });
  });
});

test('a caller that has overflowed its stack does not cost the events after it', async () => {
  const app = new Application();
  const body = `log.info('first');
    function recurse() { try { recurse(); } catch (error) { log.info('deep'); throw error; } }
    try { recurse(); } catch {}
    log.info('last');`;
  expect(await app.runProgram(program(PLAIN, body))).toMatchObject({ code: 0 });
  expect(app.lines('app.log').at(-1)).toBe('last');
});

test('the file may be given as a file: URL, and no other URL will do', () => {
  const rig = new Rig();
  rig.use({ ...PLAIN, file: pathToFileURL(rig.path('a b.log')) }).log.info('a');
  expect(rig.logs).toEqual({ 'a b.log': 'a\n' });
  expect(() => rig.use({ ...PLAIN, file: new URL('data:,') })).toThrow('a path or a file: URL');
});

test("the middle of another process's write is not taken for a torn line", async () => {
  const rig = new Rig({ 'app.log': 'half a' }).use({
    type: 'file',
    file: '${dir}/app.log',
    pattern: '%msg%n',
  });
  const { readSync } = fs;
  vi.spyOn(fs, 'readSync').mockImplementationOnce((...args) => {
    fs.appendFileSync(rig.path('app.log'), ' line\n');
    return readSync(...args);
  });
  await rig.say('mine');
  expect(rig.read('app.log')).toBe('half a line\nmine\n');
});
