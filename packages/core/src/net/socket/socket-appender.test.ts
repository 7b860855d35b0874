import fs from 'node:fs';
import net from 'node:net';
import {
  CERTIFICATES,
  numbersIn,
  OUTAGE_OPTIONS,
  Peer,
  range,
  serverTls,
  shipper,
  StreamPeer,
  surviveOutage,
  until,
} from '@logback-ts/testing/shipping';
import { expect, test } from 'vitest';

const ship = (peer, options) => shipper({ type: 'socket', ...peer.address, flushTimeout: '30s', ...options });

test('JSON lines arrive in order, and a stop closes the connection', async () => {
  const peer = await new StreamPeer().up();
  const { log, context, problems } = ship(peer);
  for (const i of range(5000)) log.info('event {}\n', i);
  await context.stop();
  await until(() => peer.connections === 0 && peer.lines.length === 5000);
  expect(peer.lines.map((line) => JSON.parse(line).message)).toEqual(range(5000).map((i) => `event ${i}\n`));
  expect(problems()).toBe('');
});

test('an event that cannot be encoded fails alone, and a line gets its line break', async () => {
  const peer = await new StreamPeer().up();
  const { log, appender } = ship(peer, {
    layout: ({ message }) => (message === 'b' ? message.missing() : message),
  });
  for (const text of 'abc') log.info(text);
  await until(() => peer.lines.length === 2 && appender.stats.queued === 0);
  expect([peer.lines, appender.stats.dropped]).toEqual([['a', 'c'], 1]);
});

test('TLS takes certificates as files, text or bytes', async () => {
  const peer = await new StreamPeer(serverTls({ requestCert: true })).up();
  const { cert, key } = CERTIFICATES.client;
  const { log } = ship(peer, {
    tls: { ca: CERTIFICATES.ca, cert: fs.readFileSync(cert), key: fs.readFileSync(key, 'utf8') },
  });
  log.info('event 0');
  await until(() => peer.lines.length > 0);
  expect(numbersIn(peer.lines.join())).toEqual([0]);
});

test.each([
  ['an unknown authority', CERTIFICATES.client, /certificate/],
  ['another name', { ca: CERTIFICATES.ca, ...CERTIFICATES.client, servername: 'other.invalid' }, /altnames/],
  ['no client certificate', { ca: CERTIFICATES.ca }, /certificate required|closed/],
  ['a missing file', { ca: 'missing.pem' }, /ENOENT.*missing\.pem/],
])('with %s nothing counts as written', async (_, tls, cause) => {
  const peer = await new StreamPeer(serverTls({ requestCert: true })).up();
  const { log, appender, problems } = ship(peer, { tls, maxRetries: 0 });
  log.info('secret');
  await appender.flush();
  expect([peer.lines, appender.stats.written]).toEqual([[], 0]);
  expect(problems()).toMatch(cause);
});

test('a peer that stops reading leaves the queue within its limit', async () => {
  const peer = await new Peer(net.createServer({ pauseOnConnect: true })).up();
  const { log, appender } = ship(peer, { maxQueueBytes: '1MB', flushTimeout: 20, timeout: '1h' });
  let logged = 0;
  await until(() => {
    for (; ++logged % 40 > 0;) log.info('x'.repeat(8000));
    log.info('x'.repeat(8000));
    return appender.stats.dropped > 200;
  });
  const { written, dropped, queued } = appender.stats;
  expect(written + dropped + queued).toBe(logged);
  expect(queued).toBeLessThanOrEqual(2 ** 20 / 8000);
});

test('the counters add up through an outage', async () => {
  const peer = await new StreamPeer().up();
  await surviveOutage(ship(peer, OUTAGE_OPTIONS), peer, () => peer.lines.join());
});
