import { MDC } from '@logback-ts/slf4ts-api';
import { HttpPeer, range, shipper } from '@logback-ts/testing/shipping';
import { afterEach, expect, test, vi } from 'vitest';
import { intakeUrl } from './datadog-appender.ts';

const ship = (peer, options) =>
  shipper({ type: 'datadog', url: peer.url, apiKey: 'dd-s3cret', flushTimeout: '30s', ...options });
const intake = () => new HttpPeer((response) => response.writeHead(202).end('{}')).up();

afterEach(() => void vi.unstubAllEnvs().useRealTimers());

test("a log has Datadog's reserved attributes, and no field replaces one", async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: 1_767_323_045_678 });
  vi.stubEnv('DD_SERVICE', 'shop').stubEnv('DD_ENV', 'prod').stubEnv('DD_VERSION', '2');
  const peer = await intake();
  const { log, appender } = ship(peer, { host: 'web1', tags: ['env:test'] });
  const traceId = '0af7651916cd43dd8448eb211c80319c';
  MDC.run({ traceId }, () =>
    log.error('failed', { status: 404, host: 'db', total: 5 }, new TypeError('bad')),
  );
  await appender.flush();
  expect(peer.requests[0]).toMatchObject({
    url: '/api/v2/logs',
    headers: { 'dd-api-key': 'dd-s3cret', 'content-encoding': 'gzip' },
  });
  expect(JSON.parse(peer.requests[0].body)).toEqual([
    {
      ...{ timestamp: 1_767_323_045_678, status: 'error', message: 'failed', logger: { name: 'shop.cart' } },
      ...{ service: 'shop', hostname: 'web1', ddsource: 'nodejs', ddtags: 'env:test,version:2' },
      ...{ trace_id: traceId, traceId, _status: 404, _host: 'db', total: 5 },
      error: { kind: 'TypeError', message: 'bad', stack: expect.stringMatching(/^TypeError: bad\n +at /) },
    },
  ]);
});

test('a request holds at most 1000 logs and 5 MB, whatever the options say', async () => {
  const peer = await intake();
  const { log, appender } = ship(peer, { batchSize: 5000, maxBatchBytes: '20MB', batchDelay: '1m' });
  for (const i of range(1001)) log.info('event {}', i);
  await appender.flush();
  for (const i of range(600)) log.info('event {} {}', i, 'x'.repeat(10_000));
  await appender.flush();
  expect(peer.requests.slice(0, 2).map(({ body }) => JSON.parse(body).length)).toEqual([1000, 1]);
  expect(peer.requests.slice(2).map(({ bytes }) => bytes.length <= 5e6)).toEqual([true, true]);
  expect(appender.stats.written).toBe(1601);
});

test('a log that has waited 18 hours is sent with the present time, and keeps its own', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.parse('2026-01-01T00:00:00Z') });
  const peer = await intake();
  const { log, appender } = ship(peer, { batchDelay: '1m' });
  log.info('old');
  vi.setSystemTime('2026-01-02T00:00:00Z');
  await appender.flush();
  expect(JSON.parse(peer.requests[0].body)).toMatchObject([
    { timestamp: Date.now(), logged_at: '2026-01-01T00:00:00.000Z' },
  ]);
});

// No appender is started here, so no request can leave the machine.
test.each([
  [undefined, '', 'datadoghq.com'],
  [undefined, 'us5.datadoghq.com', 'us5.datadoghq.com'],
  ['app.datadoghq.eu', 'us5.datadoghq.com', 'datadoghq.eu'],
])('the site %s with DD_SITE=%s has its intake at %s', (site, variable, expected) => {
  vi.stubEnv('DD_SITE', variable);
  expect(intakeUrl(site)).toBe(`https://http-intake.logs.${expected}/api/v2/logs`);
});

test('a site that is a URL, or stands beside one, is refused', async () => {
  const peer = await intake();
  expect(() => ship(peer, { site: 'datadoghq.eu' })).toThrow('only one of "url" and "site"');
  expect(() => ship(peer, { url: undefined, site: peer.url })).toThrow('"site" must be a name');
  vi.stubEnv('DD_SITE', peer.url);
  expect(() => intakeUrl(undefined)).toThrow('DD_SITE must be a name');
});
