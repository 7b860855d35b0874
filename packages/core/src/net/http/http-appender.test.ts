import {
  CERTIFICATES,
  HttpPeer,
  numbersIn,
  OUTAGE_OPTIONS,
  range,
  serverTls,
  shipper,
  surviveOutage,
  until,
} from '@logback-ts/testing/shipping';
import { expect, test } from 'vitest';

const ship = (peer, options) =>
  shipper({ type: 'http', url: peer.url, retryDelay: 2, flushTimeout: '30s', ...options });

test('batches of JSON lines go to the URL with its headers, over one connection', async () => {
  const peer = await new HttpPeer().up();
  const url = `${peer.url.replace('//', '//zo%C3%AB:p%40ss@')}/ingest?v=1`;
  const { log, context, problems } = ship(peer, {
    url,
    headers: { 'X-Key': 'k\n' },
    batchSize: 2,
    compression: 'gzip',
  });
  for (const i of range(3)) log.info('event {}', i, { password: 'x' });
  await context.flush();
  expect(peer.requests).toHaveLength(2);
  expect(peer.requests[0]).toMatchObject({
    method: 'POST',
    url: '/ingest?v=1',
    headers: {
      'content-type': 'application/x-ndjson',
      'content-encoding': 'gzip',
      'x-key': 'k',
      'user-agent': 'logback-ts (JavaScript)',
      authorization: `Basic ${Buffer.from('zoë:p@ss').toString('base64')}`,
    },
  });
  expect(JSON.parse(peer.lines[2])).toMatchObject({
    level: 'INFO',
    message: 'event 2',
    password: '[REDACTED]',
  });
  expect([peer.connections, problems()]).toEqual([1, '']);
});

test.each([
  [500, 2, 1],
  [429, 2, 1],
  [408, 2, 1],
  [400, 1, 0],
  [401, 2, 1],
  [404, 2, 1],
  [307, 2, 1],
])('after a status of %i there are %i requests', async (status, requests, written) => {
  const peer = await new HttpPeer((response, _, i) =>
    response.writeHead(i ? 204 : status, { location: '/b' }).end(),
  ).up();
  const { log, appender, problems } = ship(peer);
  log.info('one');
  await appender.flush();
  expect([peer.requests.length, appender.stats.written]).toEqual([requests, written]);
  expect(problems()).toContain(`${peer.url} answered ${status}`);
});

test.each(['http', 'otlp'])(
  'a slow answer to %s is awaited past flushTimeout, and not asked for twice',
  async (type) => {
    const peer = await new HttpPeer((response) => setTimeout(() => response.end(), 1300)).up();
    const { log, appender, problems } = ship(peer, { type, flushTimeout: 100, batchDelay: 0 });
    log.info('one');
    await until(() => appender.stats.written === 1);
    expect([peer.requests.length, problems()]).toEqual([1, '']);
  },
);

test('a 413 splits the batch', async () => {
  const accepted = [];
  const peer = await new HttpPeer((response, { body }) =>
    response.writeHead(body.length > 300 ? 413 : (accepted.push(body), 200)).end(),
  ).up();
  const { log, appender } = ship(peer);
  for (const i of range(20)) log.info('event {}', i);
  await appender.flush();
  expect(numbersIn(accepted.join())).toEqual(range(20));
});

test('no status shows a credential, even one that the server repeats', async () => {
  const peer = await new HttpPeer((response, { url, headers }) =>
    response.writeHead(403).end(`${headers['x-key'].slice(7)} ${url} ${headers.authorization} pass-s3cret`),
  ).up();
  const url = `${peer.url.replace('//', '//user:pass-s3cret@')}/hook/path-s3cret?key=query-s3cret`;
  const { log, context } = ship(peer, {
    url,
    flushTimeout: 500,
    headers: { 'X-Key': 'Bearer header-s3cret' },
  });
  log.info('one');
  await context.flush();
  const statuses = JSON.stringify(
    context.status.list().map((status) => [status, status.error?.stack, status.error?.cause?.message]),
  );
  expect(statuses).toContain('answered 403');
  expect(statuses).not.toMatch(/s3cret|dXNlcj/);
});

test.each([
  [{ url: 'ftp://user:s3cret@127.0.0.1' }, '"url" must be a URL that starts with http:// or https://'],
  [{ headers: { Authorization: 's3cret\r\nX: y' } }, 'the header "Authorization" has a character'],
  [{ tls: { ca: CERTIFICATES.ca } }, 'the URL starts with http://'],
])('%j is refused by name, and not shown', async (options, message) => {
  const peer = await new HttpPeer().up();
  expect(() => ship(peer, options)).toThrow(message);
  expect(() => ship(peer, options)).not.toThrow('s3cret');
});

test('TLS is verified, and takes an authority and a client certificate', async () => {
  const peer = await new HttpPeer(undefined, serverTls({ requestCert: true })).up();
  const doubting = ship(peer, { tls: CERTIFICATES.client, maxRetries: 0 });
  const trusting = ship(peer, { tls: { ca: CERTIFICATES.ca, ...CERTIFICATES.client } });
  doubting.log.info('event 0');
  trusting.log.info('event 1');
  await Promise.all([doubting.context.flush(), trusting.context.flush()]);
  expect(numbersIn(peer.lines.join())).toEqual([1]);
  expect(doubting.problems()).toMatch(/certificate/);
});

test('a kept connection that the server closes is no outage', async () => {
  const peer = await new HttpPeer((response, _, i) => (i === 1 ? response.destroy() : response.end())).up();
  const { log, appender, problems } = ship(peer, { batchSize: 1 });
  log.info('one');
  log.info('two');
  await until(() => appender.stats.written === 2);
  expect(problems()).toBe('');
});

test('the counters add up through an outage', async () => {
  const peer = await new HttpPeer().up();
  await surviveOutage(ship(peer, OUTAGE_OPTIONS), peer, () => peer.lines.join());
});
