import { accessLog } from '@logback-ts/access';
import { DatagramPeer, HttpPeer, Peer, StreamPeer, until } from '@logback-ts/testing/shipping';
import http from 'node:http';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { expect, onTestFinished, test } from 'vitest';

test('access events ship by every appender, and a URL triggers the mail', async () => {
  const [web, tcp, udp] = [
    await new HttpPeer().up(),
    await new StreamPeer().up(),
    await new DatagramPeer().up(),
  ];
  const [mails, produced] = [[], []];
  const onData = (stream, _, done) => simpleParser(stream).then((mail) => (mails.push(mail), done()));
  const options = { authOptional: true, hideSTARTTLS: true, disableReverseLookup: true, onData };
  const smtp = await new Peer(new SMTPServer(options).on('error', () => {}).server).up();
  const producer = { send: async ({ messages }) => produced.push(...messages) };
  const flushTimeout = '30s';
  const log = accessLog({
    appenders: {
      http: { type: 'http', url: `${web.url}/lines`, flushTimeout },
      otlp: { type: 'otlp', url: web.url, flushTimeout },
      socket: { type: 'socket', ...tcp.address, flushTimeout },
      syslog: { type: 'syslog', ...udp.address, flushTimeout },
      kafka: { type: 'kafka', topic: 'access', producer, key: '%m', flushTimeout },
      smtp: {
        ...{ type: 'smtp', ...smtp.address, from: 'a@example.test', to: 'b@example.test', flushTimeout },
        ...{ evaluator: { type: 'url', urls: ['/admin'] }, subject: '%m %U' },
      },
    },
  });
  onTestFinished(() => log.stop());
  const server = http.createServer((_, response) => response.writeHead(404).end());
  log.attach(server);
  const { host, port } = (await new Peer(server).up()).address;
  const traceId = '0af7651916cd43dd8448eb211c80319c';
  const headers = { traceparent: `00-${traceId}-b7ad6b7169203331-01` };
  for (const path of ['/cart', '/admin']) await fetch(`http://${host}:${port}${path}`, { headers });
  await until(() => mails.length === 1 && tcp.lines.length === 2 && udp.messages.length === 2);
  await log.flush();

  const bodies = (wanted) => web.requests.filter(({ url }) => url === wanted).map(({ body }) => body);
  expect(JSON.parse(tcp.lines[0])).toMatchObject({ method: 'GET', url: '/cart', status: 404 });
  expect(bodies('/lines').join('')).toBe(tcp.bytes.toString());
  expect(JSON.parse(bodies('/v1/logs')[0]).resourceLogs[0].scopeLogs[0].logRecords[0]).toMatchObject({
    severityText: 'WARN',
    body: { stringValue: 'GET /cart 404' },
    traceId,
    attributes: expect.arrayContaining([
      { key: 'http.request.method', value: { stringValue: 'GET' } },
      { key: 'url.path', value: { stringValue: '/cart' } },
      { key: 'http.response.status_code', value: { intValue: '404' } },
      { key: 'client.address', value: { stringValue: '127.0.0.1' } },
    ]),
  });
  expect(String(udp.messages[0])).toMatch(/^<12>1 .* access - GET \/cart 404 /);
  expect([produced[0].key, String(produced[0].value)]).toEqual(['GET', tcp.lines[0]]);
  expect(mails[0]).toMatchObject({ subject: 'GET /admin', html: expect.stringContaining('/cart') });
});

test('access events reach each back end, under its own names', async () => {
  const web = await new HttpPeer((response) => response.end('{"errors":false}')).up();
  const [lines, records, crumbs] = [[], [], []];
  const sentry = {
    withScope() {},
    addBreadcrumb: (crumb) => crumbs.push(crumb),
    getClient: () => ({ flush: async () => true }),
  };
  const common = { url: web.url, flushTimeout: '30s' };
  const log = accessLog({
    appenders: {
      loki: { type: 'loki', ...common, labels: { method: '%m' } },
      elasticsearch: { type: 'elasticsearch', ...common },
      splunk: { type: 'splunk', ...common, token: 't' },
      datadog: { type: 'datadog', ...common, apiKey: 'k' },
      sentry: { type: 'sentry', sentry },
      stream: { type: 'stream', stream: { write: (line) => lines.push(line) } },
      otel: {
        type: 'opentelemetry',
        loggerProvider: { getLogger: () => ({ emit: (record) => records.push(record) }) },
      },
    },
  });
  onTestFinished(() => log.stop());
  const server = http.createServer((_, response) => response.writeHead(404).end());
  log.attach(server);
  const { host, port } = (await new Peer(server).up()).address;
  await fetch(`http://${host}:${port}/cart`);
  await until(() => lines.length === 1);
  await log.flush();

  const last = (path) =>
    JSON.parse(
      web.requests
        .find(({ url }) => url === path)
        .body.trim()
        .split('\n')
        .at(-1),
    );
  expect(last('/loki/api/v1/push').streams).toEqual([
    { stream: { method: 'GET' }, values: [[expect.any(String), lines[0].trim()]] },
  ]);
  expect(last('/_bulk')).toMatchObject({
    '@timestamp': expect.any(String),
    http: { response: { status_code: 404 } },
  });
  expect(last('/services/collector/event').event).toMatchObject({ url: '/cart', status: 404 });
  expect(last('/api/v2/logs')).toMatchObject([
    { status: 'warn', 'http.status_code': 404, 'http.method': 'GET' },
  ]);
  expect(crumbs).toMatchObject([
    { level: 'warning', message: 'GET /cart 404', data: { 'url.path': '/cart' } },
  ]);
  expect(records).toMatchObject([{ body: 'GET /cart 404', attributes: { 'url.path': '/cart' } }]);
});
