import { Folder } from '@logback-ts/testing';
import { numbersIn, range, shipper, until } from '@logback-ts/testing/shipping';
import fs from 'node:fs';
import { Writable } from 'node:stream';
import pino from 'pino';
import pretty from 'pino-pretty';
import { expect, onTestFinished, test } from 'vitest';

const ship = (stream, options) => shipper({ type: 'stream', stream, flushTimeout: '30s', ...options });
const AS_PINO = { encoder: { type: 'json', format: 'pino' } };

/** A Writable that keeps its lines, and calls `finish(done, index)` for each. */
function writable(finish = (done) => done()) {
  const lines = [];
  const write = (chunk, _, done) => finish(done, lines.push(String(chunk)) - 1);
  return Object.assign(new Writable({ highWaterMark: 1000, write }), { lines });
}

test('a line is with the stream when the call returns, and the stream stays open', async () => {
  const stream = writable();
  const { log, context } = ship(stream);
  log.info('paid', { password: 'x' });
  expect(JSON.parse(stream.lines[0])).toMatchObject({ message: 'paid', password: '[REDACTED]' });
  await context.stop();
  expect([stream.writableEnded, stream.listenerCount('drain')]).toEqual([false, 0]);
});

test('a slow stream gets every line once and in order, and never more than it asked for', async () => {
  let most = 0;
  const stream = writable((done) => ((most = Math.max(most, stream.writableLength)), setImmediate(done)));
  const { log, appender, problems } = ship(stream);
  for (const i of range(2000)) log.info('event {}', i);
  await appender.flush();
  expect(numbersIn(stream.lines.join())).toEqual(range(2000));
  expect([most < 1200, appender.stats.written, problems()]).toEqual([true, 2000, '']);
});

test('a stalled stream costs bounded memory and counted events, and the errors outlast the rest', async () => {
  let resume;
  const stream = writable((done, i) => (i === 0 ? (resume = done) : done()));
  const { log, appender, problems } = ship(stream, { maxQueueBytes: '64KB' });
  for (const i of range(5000)) log[i === 1000 ? 'error' : 'info']('event {}', i);
  expect(appender.stats.queued).toBeLessThan(1000);
  resume();
  await appender.flush();
  const { written, dropped } = appender.stats;
  expect([written, written + dropped]).toEqual([stream.lines.length, 5000]);
  expect(numbersIn(stream.lines.join())).toContain(1000);
  expect(problems()).toContain('dropped');
});

test('a stream that fails is a status, and its lines do not count as written', async () => {
  const stream = writable((done, i) => setImmediate(done, i === 1 ? new Error('disk full') : undefined));
  const { log, appender, problems } = ship(stream, { flushTimeout: 50 });
  for (const i of range(3)) log.info('event {}', i);
  await until(() => stream.closed);
  log.info('after the end');
  expect(appender.stats).toEqual({ written: 1, dropped: 2, queued: 1 });
  expect(problems()).toContain('disk full');
});

test("a web stream's writer is awaited, and its failure is counted", async () => {
  const lines = [];
  const write = async (line) =>
    void (line.includes('event 2') ? await Promise.reject(new Error('gone')) : lines.push(line));
  const { log, appender, problems } = ship(new WritableStream({ write }).getWriter());
  for (const i of range(3)) log.info('event {}', i);
  await appender.flush();
  expect([numbersIn(lines.join()), appender.stats]).toEqual([[0, 1], { written: 2, dropped: 1, queued: 0 }]);
  expect(problems()).toContain('gone');
});

test('pino-pretty prints the pino format', async () => {
  const destination = writable();
  const { log, appender } = ship(pretty({ destination, colorize: false }), AS_PINO);
  log.warn('slow order', { total: 5 });
  await appender.flush();
  await until(() => destination.lines.length > 0);
  expect(destination.lines[0]).toMatch(/WARN.*slow order\n(.*\n)* +total: 5/);
});

test("pino's multistream routes by level", () => {
  const [all, errors] = [writable(), writable()];
  const { log } = ship(pino.multistream([{ stream: all }, { stream: errors, level: 'error' }]), AS_PINO);
  log.info('event 0');
  log.error('event 1');
  expect([all, errors].map(({ lines }) => numbersIn(lines.join()))).toEqual([[0, 1], [1]]);
});

test('pino-roll and pino-pretty get their lines in a worker thread', async () => {
  const folder = new Folder({});
  const transport = pino.transport({
    targets: [
      { target: 'pino-roll', options: { file: folder.path('rolled/app'), mkdir: true } },
      {
        target: 'pino-pretty',
        level: 'warn',
        options: { destination: folder.path('pretty.log'), colorize: false },
      },
    ],
  });
  onTestFinished(() => transport.end());
  const { log, appender, problems } = ship(transport, AS_PINO);
  for (const i of range(1000)) log[i === 999 ? 'warn' : 'info']('event {}', i);
  await appender.flush();
  const rolled = () =>
    fs
      .readdirSync(folder.path('rolled'))
      .map((name) => folder.read(`rolled/${name}`))
      .join('');
  await until(
    () =>
      fs.existsSync(folder.path('pretty.log')) && folder.read('pretty.log') && rolled().includes('event 999'),
  );
  expect([numbersIn(rolled()), numbersIn(folder.read('pretty.log')), problems()]).toEqual([
    range(1000),
    [999],
    '',
  ]);
});

test('what is no stream is refused', () => {
  expect(() => ship('app.log')).toThrow('"stream" must be a stream with a write method');
});
