import { MDC } from '@logback-ts/slf4ts-api';
import { HttpPeer, numbersIn, range, shipper } from '@logback-ts/testing/shipping';
import { expect, test } from 'vitest';

const ship = (peer, options) =>
  shipper({ type: 'elasticsearch', url: peer.url, retryDelay: 2, flushTimeout: '30s', ...options });

/** A bulk API that gives the document `event n` the result `resultOf(n, request)`. */
const bulkPeer = (resultOf = () => ({ status: 201 })) =>
  new HttpPeer((response, { body }, request) => {
    const items = numbersIn(body).map((n) => ({ create: resultOf(n, request) }));
    response.end(JSON.stringify({ took: 1, errors: items.some(({ create }) => create.status > 299), items }));
  }).up();

const failure = (status, type, reason = 'no') => ({ status, error: { type, reason } });

test('each event is a create action and an ECS document', async () => {
  const peer = await bulkPeer();
  const { log, appender } = ship(peer, { index: 'shop', apiKey: 'a2V5' });
  log.info('event 0');
  await appender.flush();
  expect(peer.requests[0]).toMatchObject({
    url: '/_bulk',
    headers: { 'content-type': 'application/x-ndjson', authorization: 'ApiKey a2V5' },
  });
  expect(peer.lines.map((line) => JSON.parse(line))).toMatchObject([
    { create: { _index: 'shop' } },
    { '@timestamp': expect.any(String), message: 'event 0', 'log.level': expect.any(String) },
  ]);
});

test.each([
  [{}, '', { _index: 'logs-generic-default' }],
  [{}, '/shop/_bulk', {}],
  [{ index: 'logs-%X{tenant}-%level' }, '', { _index: 'logs-acme-info' }],
])('%j with the path %j gives the action %j', async (options, path, create) => {
  const peer = await bulkPeer();
  const { log, appender } = ship(peer, { url: peer.url + path, ...options });
  MDC.run({ tenant: 'Acme' }, () => log.info('event 0'));
  await appender.flush();
  expect(JSON.parse(peer.lines[0])).toEqual({ create });
});

test('the text of a pattern becomes a document of one line', async () => {
  const peer = await bulkPeer();
  const { log, appender } = ship(peer, { pattern: '%msg%n- more%n' });
  log.info('event 0');
  await appender.flush();
  expect(JSON.parse(peer.lines[1])).toEqual({ '@timestamp': expect.any(String), message: 'event 0\n- more' });
});

test('only the busy items are sent again, and the refused are counted, however long the answer is', async () => {
  const peer = await bulkPeer((n, request) => {
    if (n % 100 === 1) return failure(400, 'document_parsing_exception', 'failed to parse field [total]');
    return n % 2 === 0 && request === 0
      ? failure(429, 'es_rejected_execution_exception', 'x'.repeat(1000))
      : { status: 201 };
  });
  const { log, appender, problems } = ship(peer, { batchDelay: '1m' });
  for (const i of range(500)) log.info('event {}', i);
  await appender.flush();
  expect(numbersIn(peer.requests[1].body)).toEqual(range(250).map((n) => n * 2));
  expect([peer.requests.length, appender.stats]).toEqual([2, { written: 495, dropped: 5, queued: 0 }]);
  expect(problems()).toContain('document_parsing_exception: failed to parse field [total]');
});

test.each([
  [403, 'security_exception'],
  [404, 'index_not_found_exception'],
  [400, 'index_closed_exception'],
  [500, 'exception'],
])('an item with %i %s waits until the server is mended', async (status, type) => {
  const peer = await bulkPeer((n, request) =>
    n === 1 && request === 0 ? failure(status, type) : { status: 201 },
  );
  const { log, appender, problems } = ship(peer);
  for (const i of range(3)) log.info('event {}', i);
  await appender.flush();
  expect(peer.requests.map(({ body }) => numbersIn(body))).toEqual([[0, 1, 2], [1]]);
  expect([appender.stats.written, problems()]).toEqual([3, expect.stringContaining(type)]);
});

test('a 200 from something that is not the bulk API counts nothing as written', async () => {
  const peer = await new HttpPeer((response) => response.end('<html>Sign in</html>')).up();
  const { log, appender, problems } = ship(peer, { maxRetries: 1 });
  log.info('event 0');
  await appender.flush();
  expect([appender.stats.written, problems()]).toEqual([
    0,
    expect.stringContaining('not an answer of the bulk API'),
  ]);
});

test('a bad index is refused by name, and one from a pattern costs only its event', async () => {
  const peer = await bulkPeer();
  expect(() => ship(peer, { index: 'Shop' })).toThrow('"index" must be in lower case');
  const { log, appender, problems } = ship(peer, { index: 'logs-%X{tenant}' });
  MDC.run({ tenant: 'a/b' }, () => log.info('event 0'));
  log.info('event 1');
  await appender.flush();
  expect(appender.stats).toEqual({ written: 1, dropped: 1, queued: 0 });
  expect(problems()).toContain('"logs-a/b" is not a valid name for an index');
});
