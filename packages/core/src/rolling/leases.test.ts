import fs from 'node:fs';
import { linesOf, logsIn } from '@logback-ts/testing';
import { Rig } from '@logback-ts/testing/rig';
import { LINE_BYTES, linesBy, SharedFile } from '@logback-ts/testing/shared-file';
import { describe, expect, test, vi } from 'vitest';

const MAX = 256 * 1024;
const file = 'logs/app.log';
const bySize = { type: 'size-and-time', fileNamePattern: 'logs/app.%d.%i.log.gz', maxFileSize: MAX };
const POLICIES = {
  'size and time': { file, rollingPolicy: bySize },
  'no file': { rollingPolicy: bySize },
  'a fixed window': {
    file,
    rollingPolicy: { type: 'fixed-window', fileNamePattern: 'logs/app.%i.log.gz', maxIndex: 5000 },
    triggeringPolicy: { type: 'size', maxFileSize: MAX },
  },
};

describe.each(Object.entries(POLICIES))('with %s', (_, policy) => {
  test('writers that hold leases and are killed at random lose and double no line', () =>
    new SharedFile(policy).killAtRandom(3, 20261224));

  test.skipIf(process.platform === 'win32').each(['before', 'after'])(
    'a writer that is paused just %s a write keeps its file from being compressed, and loses nothing',
    async (pause) => {
      const app = new SharedFile(policy);
      await app.whilePaused('paused', 100, { pause }, async () => {
        await app.log('other', 5000);
        expect(Object.keys(logsIn(app.path('logs'))).filter((name) => name.endsWith('.log'))).toHaveLength(2);
      });
      app.expectWhole([...linesBy('paused', 100), ...linesBy('other', 5000)]);
    },
  );
});

test('a file passes its size by at most one event and a sixteenth for each other writer, and each keeps its order', async () => {
  const app = new SharedFile(POLICIES['size and time']);
  const names = ['a', 'b', 'c'];
  await Promise.all(names.map((name) => app.log(name, 15_000)));
  await app.log('last', 1);
  const logs = app.expectWhole(names.flatMap((name) => linesBy(name, 15_000)));
  const indexOf = (name) => Number(/\.(\d+)\.log/.exec(name)?.[1] ?? Infinity);
  const texts = Object.keys(logs)
    .sort((a, b) => indexOf(a) - indexOf(b))
    .map((name) => logs[name]);
  expect(Math.max(...texts.map(({ length }) => length))).toBeLessThanOrEqual(
    MAX + LINE_BYTES + (2 * MAX) / 16,
  );
  expect(texts.flatMap(linesOf).filter((line) => line.startsWith('b '))).toEqual(linesBy('b', 15_000));
});

test('most writes of a busy log take no lock', async () => {
  const app = new SharedFile({ file, rollingPolicy: { ...bySize, maxFileSize: '10MB' } });
  const { locks } = JSON.parse((await app.log('a', 20_000)).stdout);
  expect(locks).toBeGreaterThan(0);
  expect(locks).toBeLessThan(4000);
});

test.skipIf(process.platform === 'win32')(
  'a line whose file a window has dropped during a pause is written again',
  async () => {
    const policy = POLICIES['a fixed window'];
    const app = new SharedFile({ ...policy, rollingPolicy: { ...policy.rollingPolicy, maxIndex: 1 } });
    await app.whilePaused('paused', 100, { pause: 'before' }, () => app.log('other', 5000));
    expect(app.lines(file).at(-1)).toBe(linesBy('paused', 100)[99]);
  },
);

test('a lease ends with its period, however recent it is', async () => {
  const rollingPolicy = { type: 'time', fileNamePattern: '${dir}/app.%d.log' };
  const rig = new Rig().use({
    type: 'rolling-file',
    file: '${dir}/app.log',
    pattern: '%msg%n',
    prudent: true,
    rollingPolicy,
  });
  for (const line of linesBy('today', 50)) rig.log.info(line);
  await rig.at('2024-05-15T00:00').say('tomorrow');
  expect(linesOf(rig.logs['app.2024-05-14.log'])).toEqual(linesBy('today', 50));
  expect(rig.logs['app.log']).toBe('tomorrow\n');
});

test('a claim from another container holds while it is fresh, and then no longer', async () => {
  const rig = new Rig({ 'app.2024-05-13.log': 'old' });
  const { dev, ino } = fs.statSync(rig.path('app.2024-05-13.log'), { bigint: true });
  const claim = rig.write(`.app.log.writers/${dev}_${ino}.elsewhere-1-1-1.1`, '');
  fs.utimesSync(claim, new Date(Date.now()), new Date(Date.now()));
  const rollingPolicy = { type: 'time', fileNamePattern: '${dir}/app.%d.log.gz' };
  await rig
    .use({ type: 'rolling-file', file: '${dir}/app.log', prudent: true, rollingPolicy })
    .context.flush();
  expect(Object.keys(rig.logs)).toEqual(['app.2024-05-13.log', 'app.log']);
  rig.at('2024-05-14T10:15:41');
  await vi.waitFor(() => expect(rig.logs).toEqual({ 'app.2024-05-13.log.gz': 'old', 'app.log': '' }), 30_000);
});
