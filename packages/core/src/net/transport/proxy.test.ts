import {
  CERTIFICATES,
  HttpPeer,
  LOOPBACK,
  numbersIn,
  Peer,
  serverTls,
  shipper,
} from '@logback-ts/testing/shipping';
import http from 'node:http';
import net from 'node:net';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { proxyFor } from './proxy.ts';

beforeEach(() => {
  for (const name of ['https_proxy', 'no_proxy', 'NO_PROXY']) vi.stubEnv(name, '');
});
afterEach(() => void vi.unstubAllEnvs());

/** A proxy that tunnels only to `target`, unless `statusOf(index)` refuses. HTTPS_PROXY names it. */
async function startProxy(target, statusOf = () => 200) {
  const connects = [];
  const server = http.createServer().on('connect', ({ url, headers }, socket) => {
    const status = statusOf(connects.push({ url, authorization: headers['proxy-authorization'] }) - 1);
    socket.write(`HTTP/1.1 ${status} X\r\n\r\n`);
    if (status !== 200) return socket.end();
    socket.pipe(net.connect(target.port, LOOPBACK).on('error', () => {})).pipe(socket);
  });
  const { port } = await new Peer(server).up();
  vi.stubEnv('HTTPS_PROXY', `http://me:p%40ss-s3cret@${LOOPBACK}:${port}`);
  return connects;
}

const ship = (peer, options) =>
  shipper({
    type: 'http',
    url: peer.url,
    tls: { ca: CERTIFICATES.ca },
    retryDelay: 2,
    flushTimeout: '30s',
    ...options,
  });

test('https goes through one tunnel, and only the proxy sees its own credentials', async () => {
  const peer = await new HttpPeer(undefined, serverTls({ requestCert: true })).up();
  const connects = await startProxy(peer);
  const { log, appender, problems } = ship(peer, {
    batchSize: 1,
    tls: { ca: CERTIFICATES.ca, ...CERTIFICATES.client },
  });
  log.info('event 0');
  log.info('event 1');
  await appender.flush();
  expect(connects).toEqual([
    { url: `${LOOPBACK}:${peer.port}`, authorization: `Basic ${btoa('me:p@ss-s3cret')}` },
  ]);
  expect([numbersIn(peer.lines.join()), problems()]).toEqual([[0, 1], '']);
  expect(peer.requests[0].headers).not.toHaveProperty('proxy-authorization');
});

test('the server is verified inside the tunnel', async () => {
  const peer = await new HttpPeer(undefined, serverTls()).up();
  const connects = await startProxy(peer);
  const { log, appender, problems } = ship(peer, { tls: undefined, maxRetries: 0 });
  log.info('event 0');
  await appender.flush();
  expect([connects.length, peer.requests.length, problems()]).toEqual([
    1,
    0,
    expect.stringContaining('certificate'),
  ]);
});

test('a refusal names the proxy without its password, and costs no event', async () => {
  const peer = await new HttpPeer(undefined, serverTls()).up();
  await startProxy(peer, (i) => (i === 0 ? 407 : 200));
  const { log, appender, problems } = ship(peer);
  log.info('event 0');
  await appender.flush();
  expect(appender.stats.written).toBe(1);
  expect(problems()).toMatch(/the proxy http:\/\/127.0.0.1:\d+ answered 407/);
});

// These only compute the choice, and make no request.
test.each([
  ['https://logs.example.com', '', true],
  ['http://logs.example.com', '', false],
  ['https://logs.example.com', '*', false],
  ['https://logs.example.com', 'other.test, .Example.com', false],
  ['https://badexample.com', 'example.com', true],
  ['https://example.com', 'example.com:443', false],
  ['https://example.com:8443', 'example.com:443', true],
  ['https://192.0.2.7', '192.0.2.0/24', false],
  ['https://198.51.100.7', '192.0.2.0/24', true],
  ['https://[::1]:8443', '::1', false],
])('for %s with NO_PROXY=%s, the use of the proxy is %s', (url, exempt, isUsed) => {
  vi.stubEnv('HTTPS_PROXY', 'proxy.test:3128').stubEnv('NO_PROXY', exempt);
  expect(proxyFor(new URL(url))?.href).toBe(isUsed ? 'http://proxy.test:3128/' : undefined);
});
