import { once } from 'node:events';
import fs from 'node:fs';
import { Application, linesOf, logsIn, outcomeOf } from '@logback-ts/testing';
import { seeded } from '@logback-ts/testing/shared-file';
import { describe, expect, test } from 'vitest';

const POLICIES = {
  'size and time': {
    file: 'logs/app.log',
    rollingPolicy: { type: 'size-and-time', fileNamePattern: 'logs/app.%d.%i.log.gz', maxFileSize: 2000 },
  },
  'no file': {
    rollingPolicy: { type: 'size-and-time', fileNamePattern: 'logs/app.%d.%i.log.zip', maxFileSize: 2000 },
  },
  'a fixed window': {
    file: 'logs/app.log',
    rollingPolicy: { type: 'fixed-window', fileNamePattern: 'logs/app.%i.log.gz', maxIndex: 500 },
    triggeringPolicy: { type: 'size', maxFileSize: 2000 },
  },
};

// A writer acknowledges each line on standard output. It can kill itself after its n-th change to a folder.
const application = (options, main = 'await write(name);') =>
  new Application({
    'main.js': `
      import fs from 'node:fs';
      import { configure, shutdown } from '@logback-ts/classic';
      import { getLogger } from '@logback-ts/slf4ts-api';
      const [name, count, fatal] = process.argv.slice(2);
      let changes = 0;
      for (const method of ['renameSync', 'unlinkSync', 'writeFileSync']) {
        const original = fs[method];
        fs[method] = (...args) => {
          original(...args);
          if (!/[.](lock|writers)/.test(args[0]) && ++changes === Number(fatal)) process.kill(process.pid, 'SIGKILL');
        };
      }
      configure({
        appenders: { file: { type: 'rolling-file', pattern: '%msg%n', ...${JSON.stringify(options)} } },
        root: { appenders: ['file'] },
      });
      async function write(name) {
        for (let i = 0; i < Number(count); i++) {
          const line = (name + ' ' + i).padEnd(99, '.');
          getLogger('app').info(line);
          if (fatal) fs.writeSync(1, line + '\\n');
          if (i % 10 === 9) await new Promise((resolve) => setTimeout(resolve, 1));
        }
        await shutdown();
      }
      ${main}`,
  });

const linesBy = (name, count) => Array.from({ length: count }, (_, i) => `${name} ${i}`.padEnd(99, '.'));

/** Every expected line is there, none is there twice, and only the file being written is not compressed. */
function expectWhole(app, expected) {
  const logs = logsIn(app.path('logs'));
  const lines = Object.values(logs).flatMap(linesOf);
  const found = new Set(lines);
  expect(expected.filter((line) => !found.has(line))).toEqual([]);
  expect(lines.length).toBe(found.size);
  expect(fs.readdirSync(app.path('logs')).filter((name) => !/\.(gz|zip)$/.test(name))).toHaveLength(1);
  return logs;
}

describe.each(Object.entries(POLICIES))('with %s', (_, policy) => {
  test('writers that are killed at random while they roll lose and double no line', async () => {
    const app = application(policy);
    const random = seeded(20240514);
    const acknowledged = [];
    for (let run = 0; run < 10; run++) {
      const child = app.spawn([
        'main.js',
        `run${run}`,
        '1000',
        run % 3 === 2 ? 'never' : `${random(12 + 3 * run)}`,
      ]);
      const ended = outcomeOf(child);
      if (run % 3 === 2)
        await once(child.stdout, 'data').then(() => setTimeout(() => child.kill('SIGKILL'), random(20)));
      const { stdout, stderr, signal } = await ended;
      expect(stderr).toBe('');
      if (run % 3 !== 2) expect(signal).toBe('SIGKILL');
      acknowledged.push(...linesOf(stdout));
    }
    expect(await app.run(['main.js', 'last', '30'])).toMatchObject({ code: 0, stderr: '' });
    expect(acknowledged.length).toBeGreaterThan(100);
    expectWhole(app, [...acknowledged, ...linesBy('last', 30)]);
  });

  test('four unrelated processes share the file, and one that is killed in mid-roll stalls no other', async () => {
    const app = application({ ...policy, prudent: true });
    const [killed, ...others] = await Promise.all([
      app.run(['main.js', 'killed', '100000', '4']),
      ...['a', 'b', 'c'].map((name) => app.run(['main.js', name, '300'])),
    ]);
    expect(killed.signal).toBe('SIGKILL');
    others.push(await app.run(['main.js', 'last', '1']));
    for (const outcome of others) expect(outcome).toMatchObject({ code: 0, stderr: '' });
    const logs = expectWhole(app, [
      ...linesOf(killed.stdout),
      ...['a', 'b', 'c'].flatMap((name) => linesBy(name, 300)),
    ]);
    expect(Math.max(...Object.values(logs).map((text) => text.length))).toBe(2000);
  });
});

test.each([
  [
    'a cluster',
    `const { default: cluster } = await import('node:cluster');
     if (cluster.isPrimary) {
       await Promise.all(['a', 'b'].map((NAME) => new Promise((resolve) => cluster.fork({ NAME }).on('message', resolve))));
       await write('main');
     } else {
       process.send('ready');
       await write(process.env.NAME);
       cluster.worker.disconnect();
     }`,
  ],
  [
    'worker threads',
    `const { Worker, isMainThread, parentPort } = await import('node:worker_threads');
     const start = (name) => new Worker(new URL(import.meta.url), { argv: [name, count] });
     if (isMainThread) await Promise.all(['a', 'b'].map((name) => new Promise((resolve) => start(name).on('message', resolve))));
     else parentPort.postMessage('ready');
     await write(name);`,
  ],
])('%s and the parent share the file without being told to', async (_, main) => {
  const app = application(POLICIES['size and time'], main);
  expect(await app.run(['main.js', 'main', '300'])).toMatchObject({ code: 0, stderr: '' });
  expectWhole(
    app,
    ['main', 'a', 'b'].flatMap((name) => linesBy(name, 300)),
  );
});

test('processes under PM2 share the file without being told to', async () => {
  const app = application(POLICIES['size and time']);
  await Promise.all(['0', '1'].map((id) => app.run(['main.js', id, '300'], { env: { pm_id: id } })));
  expectWhole(app, [...linesBy('0', 300), ...linesBy('1', 300)]);
});

test('a process whose only work is a flush lives until its archives are compressed, and logs on', async () => {
  const main = `
    const { flush } = await import('@logback-ts/classic');
    for (const line of ['x'.repeat(2000), 'y']) getLogger('app').info(line);
    await flush();
    getLogger('app').info(fs.readdirSync('logs').join());`;
  const app = application(POLICIES['a fixed window'], main);
  expect(await app.run(['main.js'])).toMatchObject({ code: 0, stderr: '' });
  expect(app.lines('logs/app.log')).toEqual(['y', 'app.1.log.gz,app.log']);
});
