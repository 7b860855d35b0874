import { MDC } from '@logback-ts/slf4ts-api';
import {
  HttpPeer,
  numbersIn,
  OUTAGE_OPTIONS,
  range,
  shipper,
  surviveOutage,
} from '@logback-ts/testing/shipping';
import { afterEach, expect, test, vi } from 'vitest';

const ship = (peer, options) =>
  shipper({ type: 'loki', url: peer.url, retryDelay: 2, flushTimeout: '30s', ...options });
const streamsOf = ({ body }) => JSON.parse(body).streams;

afterEach(() => void vi.useRealTimers());

test('a push has a stream for each set of labels, and equal lines of one millisecond differ in time', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: 1_767_323_045_678 });
  const peer = await new HttpPeer((response) => response.writeHead(204).end()).up();
  const labels = { app: 'shop', shard: 3, level: '%level', region: '%X{region}' };
  const { log, appender } = ship(peer, {
    labels,
    metadata: { user: '%X{user}' },
    tenant: 'team-a',
    pattern: '%msg%n',
  });
  log.info('same');
  MDC.run({ user: 'zoë', region: 'eu' }, () => log.warn('other'));
  log.info('same');
  await appender.flush();
  expect(peer.requests[0]).toMatchObject({
    url: '/loki/api/v1/push',
    headers: { 'content-type': 'application/json', 'content-encoding': 'gzip', 'x-scope-orgid': 'team-a' },
  });
  expect(streamsOf(peer.requests[0])).toEqual([
    {
      stream: { app: 'shop', shard: '3', level: 'INFO' },
      values: [
        ['1767323045678000000', 'same'],
        ['1767323045678000002', 'same'],
      ],
    },
    {
      stream: { app: 'shop', shard: '3', level: 'WARN', region: 'eu' },
      values: [['1767323045678000001', 'other', { user: 'zoë' }]],
    },
  ]);
  expect(appender.stats.written).toBe(3);
});

test('by default the line is redacted JSON, in a stream that has a label', async () => {
  const peer = await new HttpPeer().up();
  const { log, appender } = ship(peer, { url: `${peer.url}/insert/loki/api/v1/push` });
  log.error('failed', { password: 'x' }, new Error('bad'));
  await appender.flush();
  const [{ stream, values }] = streamsOf(peer.requests[0]);
  expect([peer.requests[0].url, stream]).toEqual([
    '/insert/loki/api/v1/push',
    { service_name: 'unknown_service' },
  ]);
  expect(JSON.parse(values[0][1])).toMatchObject({ message: 'failed', password: '[REDACTED]' });
});

test('a line or a label past its limit is cut between characters, with a mark', async () => {
  const peer = await new HttpPeer().up();
  const { log, appender } = ship(peer, { maxLineSize: 21, pattern: '%msg', labels: { text: '%msg' } });
  log.info('😀'.repeat(1000));
  await appender.flush();
  const [{ stream, values }] = streamsOf(peer.requests[0]);
  expect(values[0][1]).toBe('😀😀😀…[cut]');
  expect(Buffer.byteLength(stream.text)).toBe(2048);
});

test.each([
  ['entry for stream \'{a="b"}\' has timestamp too old: 2020-01-01T00:00:00Z', 1],
  ["2 errors like: Max entry size '262144' bytes exceeded; 1 errors like: entry has timestamp too new: x", 3],
  [
    "entry with timestamp x ignored, reason: 'entry too far behind',\nuser 'fake', total ignored: 2 out of 5",
    2,
  ],
])('the answer %j counts %i as dropped, and nothing is sent twice', async (text, dropped) => {
  const peer = await new HttpPeer((response) => response.writeHead(400).end(text)).up();
  const { log, appender, problems } = ship(peer);
  for (const i of range(5)) log.info('event {}', i);
  await appender.flush();
  expect([peer.requests.length, appender.stats]).toEqual([1, { written: 5 - dropped, dropped, queued: 0 }]);
  expect(problems()).toContain('answered 400');
});

test.each([429, 260, 401])('after a status of %i the events are sent again', async (status) => {
  const peer = await new HttpPeer((response, _, i) => response.writeHead(i ? 204 : status).end()).up();
  const { log, appender } = ship(peer);
  log.info('event 0');
  await appender.flush();
  expect([numbersIn(peer.requests[1].body), appender.stats.written]).toEqual([[0], 1]);
});

test('a label that Loki would refuse is refused by name', async () => {
  const peer = await new HttpPeer().up();
  expect(() => ship(peer, { labels: { 'service.name': 'a' } })).toThrow(
    'the label name "service.name" may hold only',
  );
});

test('the counters add up through an outage', async () => {
  const peer = await new HttpPeer().up();
  await surviveOutage(ship(peer, OUTAGE_OPTIONS), peer, () => peer.requests.map(({ body }) => body).join());
});

test.each([
  [
    500,
    'rpc error: code = ResourceExhausted desc = grpc: received message larger than max (4673517 vs. 4194304)',
  ],
  [
    429,
    "rate limit exceeded (limit: 4194304 bytes/sec) while attempting to ingest '8' lines totaling '6494575' bytes",
  ],
])('a push that gets %i for its size is sent again in parts', async (status, text) => {
  const stored = [];
  const peer = await new HttpPeer((response, { body }) => {
    if (numbersIn(body).length > 2) return response.writeHead(status).end(text);
    stored.push(...numbersIn(body));
    response.writeHead(204).end();
  }).up();
  const { log, appender } = ship(peer);
  for (const i of range(8)) log.info('event {}', i);
  await appender.flush();
  expect([stored, appender.stats]).toEqual([range(8), { written: 8, dropped: 0, queued: 0 }]);
});
