import http from 'node:http';
import { ListAppender } from '@logback-ts/core';
import express from 'express';
import morgan from 'morgan';
import { expect, onTestFinished, test, vi } from 'vitest';
import { listen, Recording, send, serve } from '../../test/harness.ts';
import { accessLog } from '../index.ts';

/** Keeps the form of times and durations, and not their digits or colours. */
const steady = (line) =>
  line
    .replace(/\x1b\[[\d;]*m/g, '')
    .replace(/\d\d:\d\d:\d\d/g, 'time')
    .replace(/(?<![\d./])\d+\.(\d+)(?![\d.])/g, (_, decimals) => `0.${'0'.repeat(decimals.length)}`)
    .replace(/time\.\d{3}/, 'time.000')
    .replace('::ffff:', '')
    .trimEnd();

test.each([
  ['dev'],
  ['tiny'],
  ['short'],
  ['default'],
  [':method :url :status :http-version :pid :remote-addr :remote-user 100% (:referrer)'],
  [':req[X-From] :req[x-empty] :req[x-absent] :res[x-list] :res[x-absent] :user-agent'],
  [':date :date[clf] :date[iso] :date[web]'],
  [':response-time :response-time[1] :total-time :total-time[5]'],
  [':method :url :status :res[x-list] :response-time :total-time', true],
])('%j prints what morgan prints', async (format, immediate = false) => {
  const seen = new Recording({ immediate });
  const theirs = [];
  const app = express().use(
    seen.log,
    morgan(format, { immediate, stream: { write: (line) => theirs.push(line) } }),
  );
  app.use('/shop', (_, response) => response.status(201).set('X-List', ['a', 'b']).send('hello'));
  const headers = { referrer: 'http://shop.test/', 'x-from': 'a "b"', 'x-empty': '', 'user-agent': 'curl' };
  await send(await listen(http.createServer(app)), '/shop/cart?page=2', { headers, auth: 'ann:p' });
  const ours = await seen.lines(format);
  expect(ours.map(steady)).toEqual(theirs.map(steady));
});

test.each([
  [200, 32],
  [304, 36],
  [404, 33],
  [500, 31],
])('dev shows the status %d in the colour %d', async (status, colour) => {
  vi.stubEnv('NO_COLOR', '');
  onTestFinished(vi.unstubAllEnvs);
  const seen = new Recording();
  await send(await serve(seen.log, (_, response) => response.writeHead(status).end()));
  expect((await seen.lines('dev'))[0]).toContain(`GET / \x1b[${colour}m${status}\x1b[0`);
});

test(':response-time ends when the headers are sent, and %D and %T take decimals', async () => {
  const seen = new Recording();
  const port = await serve(
    seen.log,
    (_, response) => (response.write('a'), setTimeout(() => response.end(), 60)),
  );
  await send(port);
  const [first, total] = (await seen.lines(':response-time :total-time'))[0].split(' ').map(Number);
  expect(total - first).toBeGreaterThan(40);
  const seconds = (total / 1000).toFixed(6);
  expect(await seen.lines('%D %D{3} %T{6}')).toEqual([`${Math.floor(total)} ${total.toFixed(3)} ${seconds}`]);
});

test('tokens hide secrets, and a word of your own is a token too', async () => {
  const out = new ListAppender({
    layout: {
      type: 'pattern',
      pattern: ':id :url :req[authorization]%n',
      conversionRules: { id: (event) => event.mdc.requestId },
    },
  });
  const seen = new Recording({ appenders: { out } });
  await send(await serve(seen.log), '/?token=t', { headers: { authorization: 'a', 'x-request-id': 'r-1' } });
  await seen.event();
  expect(out.lines.map((line) => line.trimEnd())).toEqual(['r-1 /?token=[REDACTED] [REDACTED]']);
});

test('in a pattern with % words, a token is only text', async () => {
  const seen = new Recording();
  await send(await serve(seen.log));
  expect(await seen.lines('%m :status')).toEqual(['GET :status']);
});

test.each([
  [':method :body', /column 9 of the pattern: unknown token ":body"/],
  [':date[unix]', /unknown format "unix"/],
  [':req', /needs the name of a header/],
])('%j is refused', (pattern, problem) => {
  expect(() => accessLog({ appenders: { out: { type: 'console', pattern } } })).toThrow(problem);
});

test.each(['combind', 'a request%n', '$remote_addr $status'])(
  '%j, which has no word, is reported',
  (pattern) => {
    const log = accessLog({ appenders: { out: { type: 'console', pattern } } });
    onTestFinished(log.stop);
    const warnings = log.context.status.list().filter(({ level }) => level === 'WARN');
    expect(warnings).toMatchObject([
      { message: expect.stringContaining('every request prints the same text') },
    ]);
  },
);

test('with `immediate`, a request is logged once, before its handler runs, beside a log that waits', async () => {
  const [early, late] = [new Recording({ immediate: true }), new Recording()];
  const port = await serve(early.log, (request, response) => {
    early.log(request, response);
    late.log(request, response);
    void early.event().then(() => response.end('ok'));
  });
  await send(port, '/slow', { headers: { 'x-request-id': 'r-1' } });
  expect(await late.lines('%s %outcome')).toEqual(['200 completed']);
  expect(await early.lines('%r %s %b %outcome %X{requestId}')).toEqual([
    'GET /slow HTTP/1.1 - 0 arrived r-1',
  ]);
});
