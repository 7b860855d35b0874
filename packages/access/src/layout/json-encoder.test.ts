import http from 'node:http';
import { MDC } from '@logback-ts/slf4ts-api';
import { Folder } from '@logback-ts/testing';
import express from 'express';
import { expect, test } from 'vitest';
import { connect, head, listen, Recording, send, serve } from '../../test/harness.ts';
import { AccessJsonEncoder } from '../index.ts';

const TRACE = '4bf92f3577b34da6a3ce929d0e0e4736';

async function logged(options) {
  const folder = new Folder();
  const file = { type: 'file', file: folder.path('log'), encoder: { type: 'json', ...options } };
  const seen = new Recording({ tee: true, appenders: { file } });
  const app = express().use(seen.log);
  app.get('/orders/:id', (request, response) => {
    MDC.put('status', 'mine');
    MDC.put('dbPassword', 'hush');
    request.user = 'ada';
    response.locals.plan = { name: 'gold' };
    response.status(404).set('X-Cache', 'miss').end('gone');
  });
  const port = await listen(http.createServer(app));
  const traceparent = `00-${TRACE}-00f067aa0ba902b7-01`;
  const headers = {
    host: 'shop.test:80',
    'user-agent': 'a"b',
    cookie: 'hush',
    accept: 'x',
    'x-request-id': 'r1',
    traceparent,
  };
  await send(port, '/orders/5?token=hush', { headers });
  const event = await seen.event();
  expect(new AccessJsonEncoder(options).doLayout(event)).toBe(folder.read('log'));
  return { line: JSON.parse(folder.read('log')), event, port };
}

test('our JSON has the facts and the MDC, and no header that was not asked for', async () => {
  const { line, event } = await logged({});
  const facts = {
    method: 'GET',
    url: '/orders/5?token=[REDACTED]',
    route: '/orders/:id',
    protocol: 'HTTP/1.1',
    status: 404,
    bytes: 4,
    durationMs: event.duration,
    remoteAddress: '127.0.0.1',
    user: 'ada',
    host: 'shop.test',
    userAgent: 'a"b',
  };
  const mdc = { requestId: 'r1', traceId: TRACE, _status: 'mine', dbPassword: '[REDACTED]' };
  expect(line).toEqual({ time: new Date(event.timestamp).toISOString(), ...facts, ...mdc });
  expect(event.fields).toEqual(facts);
});

test('options add fixed fields, headers, attributes and bodies', async () => {
  const headers = { requestHeaders: ['Accept', 'Cookie', 'Absent'], responseHeaders: 'X-Cache' };
  const { line } = await logged({
    ...headers,
    fields: { service: 'shop' },
    attributes: ['plan'],
    content: true,
  });
  expect(line).toMatchObject({
    service: 'shop',
    attributes: { plan: { name: 'gold' } },
    responseContent: 'gone',
  });
  expect([line.requestHeaders, line.responseHeaders]).toEqual([
    { accept: 'x', cookie: '[REDACTED]' },
    { 'x-cache': 'miss' },
  ]);
});

test('ECS has its own names, and nanoseconds', async () => {
  const { line, event, port } = await logged({ format: 'ecs', requestHeaders: ['accept'] });
  expect(line).toEqual({
    '@timestamp': new Date(event.timestamp).toISOString(),
    'log.level': 'warn',
    'ecs.version': '8.11.0',
    message: 'GET /orders/5?token=[REDACTED] 404',
    event: {
      kind: 'event',
      category: ['web'],
      type: ['access'],
      outcome: 'failure',
      duration: Math.round(event.duration * 1e6),
    },
    http: {
      version: '1.1',
      route: '/orders/:id',
      request: { id: 'r1', method: 'GET', headers: { accept: 'x' } },
      response: { status_code: 404, body: { bytes: 4 } },
    },
    url: {
      original: '/orders/5?token=[REDACTED]',
      path: '/orders/5',
      query: 'token=[REDACTED]',
      domain: 'shop.test',
    },
    client: { ip: '127.0.0.1' },
    server: { ip: '127.0.0.1', port },
    user: { name: 'ada' },
    user_agent: { original: 'a"b' },
    trace: { id: TRACE },
    status: 'mine',
    dbPassword: '[REDACTED]',
  });
});

test('an aborted request is marked, and has no status', async () => {
  const seen = new Recording();
  connect(await serve(seen.log, (request) => request.socket.destroy()), head('GET /'));
  const event = await seen.event();
  const [ours, ecs] = ['default', 'ecs'].map((format) =>
    JSON.parse(new AccessJsonEncoder({ format }).doLayout(event)),
  );
  expect(ours.aborted).toBe(true);
  expect(ours).not.toHaveProperty('status');
  expect([ecs.event.reason, ecs.http.response]).toEqual(['aborted', { body: { bytes: 0 } }]);
});

test('the time has its options, and omit leaves out keys at any depth', async () => {
  const { line, event } = await logged({ timeFormat: 'epoch-millis', omit: ['remoteAddress', 'requestId'] });
  expect([line.time, line.remoteAddress, line.requestId]).toEqual([event.timestamp, undefined, undefined]);
  const { line: ecs } = await logged({ format: 'ecs', timeZone: '+02:00', omit: 'client.ip' });
  expect([ecs['@timestamp'].slice(-6), ecs.client]).toEqual(['+02:00', {}]);
});

test("valid ECS fields join the request's objects, and a string moves aside", async () => {
  const { line } = await logged({ format: 'ecs', fields: { event: { dataset: 'web' }, host: 'web1' } });
  expect(line).toMatchObject({ event: { kind: 'event' }, 'event.dataset': 'web', _host: 'web1' });
});

test('GELF has the facts as additional fields', async () => {
  const { line } = await logged({ format: 'gelf', requestHeaders: 'accept' });
  expect(line).toMatchObject({ version: '1.1', _status: 404, _requestHeaders_accept: 'x', _trace_id: TRACE });
});
