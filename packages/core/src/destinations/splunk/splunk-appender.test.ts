import { HttpPeer, numbersIn, range, shipper } from '@logback-ts/testing/shipping';
import { afterEach, expect, test, vi } from 'vitest';

const ship = (peer, options) =>
  shipper({
    type: 'splunk',
    url: peer.url,
    token: 'hec-s3cret',
    retryDelay: 2,
    flushTimeout: '30s',
    ...options,
  });

afterEach(() => void vi.useRealTimers());

test.each([
  [{}, expect.objectContaining({ level: 'INFO', message: 'paid', total: 5 })],
  [{ pattern: '%level %msg%n' }, 'INFO paid'],
])('with %j an event has its time in seconds, its metadata and the token', async (options, event) => {
  vi.useFakeTimers({ toFake: ['Date'], now: 1_767_323_045_070 });
  const peer = await new HttpPeer().up();
  const { log, appender } = ship(peer, { index: 'shop', sourcetype: '_json', host: 'web1', ...options });
  log.info('paid', { total: 5 });
  await appender.flush();
  expect(peer.requests[0]).toMatchObject({
    url: '/services/collector/event',
    headers: { authorization: 'Splunk hec-s3cret' },
  });
  expect(JSON.parse(peer.lines[0])).toEqual({
    time: 1767323045.07,
    host: 'web1',
    index: 'shop',
    sourcetype: '_json',
    event,
  });
});

test('after an invalid event, only those behind it are sent again', async () => {
  const stored = [];
  const peer = await new HttpPeer((response, { body }) => {
    const numbers = numbersIn(body);
    const invalid = numbers.findIndex((n) => n === 3 || n === 7);
    stored.push(...numbers.slice(0, invalid < 0 ? undefined : invalid));
    if (invalid < 0) return response.end('{"text":"Success","code":0}');
    response
      .writeHead(400)
      .end(JSON.stringify({ text: 'Invalid data format', code: 6, 'invalid-event-number': invalid }));
  }).up();
  const { log, appender, problems } = ship(peer);
  for (const i of range(10)) log.info('event {}', i);
  await appender.flush();
  expect(stored).toEqual([0, 1, 2, 4, 5, 6, 8, 9]);
  expect(appender.stats).toEqual({ written: 8, dropped: 2, queued: 0 });
  expect(problems()).toContain('Invalid data format');
});

test.each([
  [400, { text: 'Incorrect index', code: 7, 'invalid-event-number': 1 }],
  [403, { text: 'Invalid token hec-s3cret', code: 4 }],
  [503, { text: 'Server is busy', code: 9 }],
])('the answer %i %j costs no event', async (status, answer) => {
  const peer = await new HttpPeer((response, _, i) =>
    response.writeHead(i ? 200 : status).end(JSON.stringify(i ? {} : answer)),
  ).up();
  const { log, appender, problems } = ship(peer);
  for (const i of range(3)) log.info('event {}', i);
  await appender.flush();
  expect([numbersIn(peer.requests[1].body), appender.stats.written]).toEqual([range(3), 3]);
  expect(problems()).toContain(answer.text.replace('hec-s3cret', '[REDACTED]'));
});
