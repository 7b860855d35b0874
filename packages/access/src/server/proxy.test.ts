import { once } from 'node:events';
import http from 'node:http';
import { Folder } from '@logback-ts/testing';
import express from 'express';
import Fastify from 'fastify';
import Koa from 'koa';
import { expect, onTestFinished, test } from 'vitest';
import { connect, head, listen, Recording, send, serve } from '../../test/harness.ts';
import { accessLog } from '../index.ts';

test.each([
  [undefined, '203.0.113.9', '127.0.0.1'],
  [['10.0.0.0/8'], '203.0.113.9', '127.0.0.1'],
  ['127.0.0.1', '198.51.100.1, 203.0.113.9', '203.0.113.9'],
  ['loopback, 10.0.0.0/8', '198.51.100.1, 203.0.113.9, 10.1.2.3', '203.0.113.9'],
  [['loopback', 'private'], ['203.0.113.9', '::ffff:192.168.0.4'], '203.0.113.9'],
  [['loopback', 'private'], '10.0.0.1, 10.0.0.2', '10.0.0.1'],
  [['loopback', 'private'], '203.0.113.9, "x y", 10.0.0.2', '10.0.0.2'],
  ['loopback', '203.0.113.9:4711', '203.0.113.9'],
  [['loopback', 'fd00::/8'], '[2001:db8::1]:4711, fd00::2', '2001:db8::1'],
  ['loopback', '', '127.0.0.1'],
  [true, '198.51.100.1, 203.0.113.9', '198.51.100.1'],
])('trusting %j, X-Forwarded-For %j gives %s', async (trustProxy, forwarded, client) => {
  const seen = new Recording({ trustProxy });
  await send(await serve(seen.log), '/', { headers: { 'x-forwarded-for': forwarded } });
  expect(await seen.lines('%h %a')).toEqual([`${client} ${client}`]);
});

test('the client is known after the socket has closed', async () => {
  const seen = new Recording({ trustProxy: 'loopback' });
  connect(
    await serve(seen.log, (request) => request.socket.destroy()),
    head('GET /', 'X-Forwarded-For: 203.0.113.9'),
  );
  expect(await seen.lines('%h %A %outcome')).toEqual(['203.0.113.9 127.0.0.1 aborted']);
});

test.skipIf(process.platform === 'win32').each([
  ['unix', '203.0.113.9'],
  ['loopback', '-'],
])('on a Unix socket, trusting %s gives %s', async (trustProxy, client) => {
  const seen = new Recording({ trustProxy });
  const socketPath = new Folder().path('s');
  const server = http.createServer((_, response) => response.end());
  seen.log.attach(server);
  await once(server.listen(socketPath), 'listening');
  onTestFinished(() => server.close());
  await send(0, '/', { socketPath, headers: { 'x-forwarded-for': '203.0.113.9' } });
  expect(await seen.lines('%h')).toEqual([client]);
});

test.each(['10.0.0.0/33', 'proxy.test', '10.0.0', 2])('%j is refused as a proxy', (entry) => {
  expect(() => accessLog({ trustProxy: [entry] })).toThrow(/"trustProxy" must be an address, a range/);
});

test.each([
  [undefined, { forwarded: 'for=203.0.113.9;proto=https' }, '203.0.113.9'],
  [
    undefined,
    { forwarded: 'for=198.51.100.1, by=a;For="[2001:db8::1]:4711", for="10.0.0.2:_p"' },
    '2001:db8::1',
  ],
  [undefined, { forwarded: 'for="198.51.100.1, for=203.0.113.9' }, '203.0.113.9'],
  [undefined, { forwarded: 'for=198.51.100.1, for=_hidden' }, '127.0.0.1'],
  [undefined, { forwarded: 'for=198.51.100.1', 'x-forwarded-for': '203.0.113.9' }, '203.0.113.9'],
  ['Forwarded', { forwarded: 'for=198.51.100.1', 'x-forwarded-for': '203.0.113.9' }, '198.51.100.1'],
  ['X-Forwarded-For', { forwarded: 'for=198.51.100.1' }, '127.0.0.1'],
])('with the proxyHeader %s, %j gives %s', async (proxyHeader, headers, client) => {
  const seen = new Recording({ trustProxy: ['loopback', 'private'], proxyHeader });
  await send(await serve(seen.log), '/', { headers });
  expect(await seen.lines('%h')).toEqual([client]);
});

const FRAMEWORKS = {
  'Express with one hop': [(log) => express().set('trust proxy', 1).use(log), '203.0.113.9'],
  'Express with no proxy': [(log) => express().use(log), '127.0.0.1'],
  Koa: [(log) => new Koa({ proxy: true }).use(log.koa).callback(), '198.51.100.1'],
  Fastify: [
    async (log) => (await Fastify({ trustProxy: true }).register(log.fastify).ready()).routing,
    '198.51.100.1',
  ],
  'no framework': [(log) => (request, response) => log(request, response, () => response.end()), '127.0.0.1'],
};

test.each(Object.keys(FRAMEWORKS))('trustProxy: framework follows %s', async (name) => {
  const [listener, client] = FRAMEWORKS[name];
  const seen = new Recording({ trustProxy: 'framework' });
  const port = await listen(http.createServer(await listener(seen.log)));
  await send(port, '/', { headers: { 'x-forwarded-for': '198.51.100.1, 203.0.113.9' } });
  expect(await seen.lines('%h')).toEqual([client]);
});

test('`framework` stands alone', () => {
  expect(() => accessLog({ trustProxy: ['framework', 'loopback'] })).toThrow('cannot be combined');
});
