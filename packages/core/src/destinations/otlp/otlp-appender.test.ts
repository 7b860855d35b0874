import { createRequire } from 'node:module';
import { getMarker, MDC } from '@logback-ts/slf4ts-api';
import {
  CERTIFICATES,
  HttpPeer,
  OUTAGE_OPTIONS,
  serverTls,
  shipper,
  surviveOutage,
} from '@logback-ts/testing/shipping';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';

const require = createRequire(import.meta.url);
const { ExportLogsServiceRequest, ExportLogsServiceResponse } =
  require('@opentelemetry/otlp-transformer/build/src/generated/root.js').opentelemetry.proto.collector.logs
    .v1;

const ship = (peer, options) =>
  shipper({ type: 'otlp', url: peer.url, retryDelay: 2, flushTimeout: '30s', ...options });

/** A request as the schema reads it: verified, and through protobuf and back, which loses any unknown member. */
function throughSchema({ body }) {
  const isId = (key) => key === 'traceId' || key === 'spanId';
  const given = JSON.parse(body, (key, value) =>
    isId(key) ? Buffer.from(value, 'hex').toString('base64') : value,
  );
  const message = ExportLogsServiceRequest.fromObject(given);
  expect(ExportLogsServiceRequest.verify(message)).toBeNull();
  const decoded = ExportLogsServiceRequest.decode(ExportLogsServiceRequest.encode(message).finish());
  const sparse = (value) =>
    JSON.parse(JSON.stringify(value, (_, inner) => (inner?.length === 0 ? undefined : inner)));
  expect(sparse(ExportLogsServiceRequest.toObject(decoded, { longs: String, bytes: String }))).toEqual(
    sparse(given),
  );
  return JSON.parse(body).resourceLogs[0];
}

const byKey = (attributes) => Object.fromEntries(attributes.map(({ key, value }) => [key, value]));

afterEach(() => void vi.unstubAllEnvs().useRealTimers());

test('a request fits the schema, with severity, resource, scope, attributes and the exception', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: 1_767_323_045_678 });
  const peer = await new HttpPeer().up();
  const { log, context } = ship(peer, { serviceName: 'shop', resource: { 'service.version': '2' } });
  const fields = { count: 2, total: 1.5, paid: true, none: null, tags: ['a'], card: { token: 't' } };
  MDC.run({ user: 'zoë' }, () => log.info(getMarker('AUDIT'), 'half \ud83d {}', 'done', fields));
  context
    .getLogger('db')
    .fatal('failed', Object.assign(new TypeError('bad', { cause: new Error('root') }), { code: 7 }));
  log.debug('again');
  await context.flush();

  expect(peer.requests[0]).toMatchObject({
    url: '/v1/logs',
    headers: { 'content-type': 'application/json', 'content-encoding': 'gzip' },
  });
  const { resource, scopeLogs } = throughSchema(peer.requests[0]);
  expect(byKey(resource.attributes)).toMatchObject({
    'service.name': { stringValue: 'shop' },
    'service.version': { stringValue: '2' },
    'process.pid': { intValue: String(process.pid) },
  });
  expect(scopeLogs.map(({ scope }) => scope.name)).toEqual(['shop.cart', 'db', 'shop.cart']);
  const [info, fatal] = scopeLogs.map(({ logRecords }) => logRecords[0]);
  expect(info).toMatchObject({
    timeUnixNano: '1767323045678000000',
    severityNumber: 9,
    severityText: 'INFO',
  });
  expect(info.body).toEqual({ stringValue: 'half \ufffd done' });
  expect(byKey(info.attributes)).toEqual({
    user: { stringValue: 'zoë' },
    count: { intValue: '2' },
    total: { doubleValue: 1.5 },
    paid: { boolValue: true },
    none: {},
    tags: { arrayValue: { values: [{ stringValue: 'a' }] } },
    card: { kvlistValue: { values: [{ key: 'token', value: { stringValue: '[REDACTED]' } }] } },
    markers: { arrayValue: { values: [{ stringValue: 'AUDIT' }] } },
  });
  expect(fatal).toMatchObject({ severityNumber: 21, severityText: 'FATAL' });
  expect(byKey(fatal.attributes)).toEqual({
    'exception.type': { stringValue: 'TypeError' },
    'exception.message': { stringValue: 'bad' },
    'exception.code': { intValue: '7' },
    'exception.stacktrace': {
      stringValue: expect.stringMatching(/^TypeError: bad\n +at [^]*\nCaused by: Error: root/),
    },
  });
});

test("the active span's ids reach the record and the JSON encoder", async () => {
  const api = require('@opentelemetry/api');
  const { AsyncLocalStorageContextManager } = require('@opentelemetry/context-async-hooks');
  api.context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  onTestFinished(() => api.context.disable());
  const ids = { traceId: '0af7651916cd43dd8448eb211c80319c', spanId: 'b7ad6b7169203331' };
  const within = (span, action) =>
    api.context.with(api.trace.setSpanContext(api.context.active(), span), action);
  const [peer, plain] = [await new HttpPeer().up(), await new HttpPeer().up()];
  for (const { log, context } of [ship(peer), ship(plain, { type: 'http' })]) {
    within({ ...ids, traceFlags: 1 }, () => log.info('inside'));
    within(api.INVALID_SPAN_CONTEXT, () => log.info('in no real span'));
    await context.flush();
  }
  const [inside, outside] = throughSchema(peer.requests[0]).scopeLogs[0].logRecords;
  expect(inside).toMatchObject({ ...ids, flags: 1 });
  expect(outside).not.toHaveProperty('traceId');
  expect(JSON.parse(plain.lines[0])).toMatchObject({ trace_id: ids.traceId, span_id: ids.spanId });
});

test('the OTEL variables apply, those for logs first, and options beat them', async () => {
  const peer = await new HttpPeer(undefined, serverTls({ requestCert: true })).up();
  const variables = {
    EXPORTER_OTLP_ENDPOINT: `${peer.url}/base/`,
    EXPORTER_OTLP_HEADERS: 'general=1',
    EXPORTER_OTLP_LOGS_HEADERS: 'Authorization=Basic%20YQ==, tenant = a',
    EXPORTER_OTLP_COMPRESSION: 'none',
    EXPORTER_OTLP_CERTIFICATE: CERTIFICATES.ca,
    EXPORTER_OTLP_CLIENT_CERTIFICATE: CERTIFICATES.client.cert,
    EXPORTER_OTLP_CLIENT_KEY: CERTIFICATES.client.key,
    SERVICE_NAME: 'named',
    RESOURCE_ATTRIBUTES: 'service.name=other,zone=eu%2C1',
  };
  vi.stubEnv('OTEL_EXPORTER_OTLP_LOGS_ENDPOINT', '');
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(`OTEL_${name}`, value);
  const first = ship(peer, { url: undefined, headers: { Tenant: 'b' } });
  vi.stubEnv('OTEL_EXPORTER_OTLP_LOGS_ENDPOINT', peer.url);
  for (const { log, context } of [first, ship(peer, { url: undefined })]) {
    log.info('one');
    await context.flush();
  }
  const [{ headers }] = peer.requests;
  expect(peer.requests.map(({ url }) => url)).toEqual(['/base/v1/logs', '/']);
  expect([headers.authorization, headers.tenant, headers.general, headers['content-encoding']]).toEqual([
    'Basic YQ==',
    'b',
    undefined,
    undefined,
  ]);
  expect(byKey(throughSchema(peer.requests[0]).resource.attributes)).toMatchObject({
    'service.name': { stringValue: 'named' },
    zone: { stringValue: 'eu,1' },
  });
});

test('the variables of the batch processor apply unless an option is given, and a wrong one is reported', async () => {
  const peer = await new HttpPeer().up();
  vi.stubEnv('OTEL_BLRP_MAX_EXPORT_BATCH_SIZE', '2').stubEnv('OTEL_BLRP_SCHEDULE_DELAY', 'soon');
  for (const { log, context } of [ship(peer), ship(peer, { batchSize: 3 })]) {
    for (const text of 'abc') log.info(text);
    await context.flush();
    expect(JSON.stringify(context.status.list())).toContain(
      'OTEL_BLRP_SCHEDULE_DELAY must be a whole number',
    );
  }
  expect(peer.requests.map((request) => throughSchema(request).scopeLogs[0].logRecords.length)).toEqual([
    2, 1, 3,
  ]);
});

test.each([
  [429, 2],
  [502, 2],
  [503, 2],
  [504, 2],
  [400, 1],
  [500, 1],
])('after a status of %i there are %i requests', async (status, requests) => {
  const peer = await new HttpPeer((response, _, i) => response.writeHead(i ? 200 : status).end('{}')).up();
  const { log, appender } = ship(peer);
  log.info('one');
  await appender.flush();
  expect([peer.requests.length, appender.stats.dropped]).toEqual([requests, 2 - requests]);
});

test.each([() => '1', () => new Date(Date.now() + 2500).toUTCString()])(
  'Retry-After is obeyed',
  async (header) => {
    const times = [];
    const peer = await new HttpPeer((response, _, i) => {
      times.push(performance.now());
      response.writeHead(i ? 200 : 429, { 'retry-after': header() }).end();
    }).up();
    const { log, appender } = ship(peer);
    log.info('one');
    await appender.flush();
    expect(times[1] - times[0]).toBeGreaterThan(950);
  },
);

test.each([
  [{ rejectedLogRecords: '2', errorMessage: 'too old' }, 2, '2 events lost, too old'],
  [{ errorMessage: 'use gzip' }, 0, 'with a warning: use gzip'],
  [{}, 0, /^$/],
])('the partial success %j is counted, and not retried', async (partialSuccess, dropped, problem) => {
  const peer = await new HttpPeer((response) => response.end(JSON.stringify({ partialSuccess }))).up();
  const { log, appender, problems } = ship(peer);
  for (const text of 'abc') log.info(text);
  await appender.flush();
  expect([peer.requests.length, appender.stats]).toEqual([1, { written: 3 - dropped, dropped, queued: 0 }]);
  expect(problems()).toMatch(problem);
});

const decode = (message) => ExportLogsServiceRequest.toObject(message, { longs: String, bytes: String });

test('protobuf decodes, by the schema, to the same request as JSON', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: 1_767_323_045_678 });
  const peer = await new HttpPeer().up();
  const traceId = '0af7651916cd43dd8448eb211c80319c';
  const error = new Error('bad');
  const values = [
    0,
    -1,
    2 ** 53 - 1,
    -(2 ** 40),
    1.5,
    false,
    '',
    null,
    [[], {}],
    { a: { b: ['zoë 😀 \ud83d'] } },
  ];
  for (const protocol of ['http/json', 'http/protobuf']) {
    const { log, context } = ship(peer, { protocol, resource: { replicas: 3 } });
    MDC.run({ traceId }, () => log.info('values', { ...values }));
    // These lengths lie on both sides of the sizes at which a length takes another byte.
    for (const length of [0, 125, 126, 127, 128, 16_383, 16_384]) log.warn('x'.repeat(length));
    context.getLogger('db').error('failed', error);
    await context.flush();
  }
  const [json, protobuf] = peer.requests;
  const given = JSON.parse(
    json.body.replace(
      `"traceId":"${traceId}"`,
      `"traceId":"${Buffer.from(traceId, 'hex').toString('base64')}"`,
    ),
  );
  const decoded = decode(ExportLogsServiceRequest.decode(protobuf.bytes));
  expect(protobuf.headers['content-type']).toBe('application/x-protobuf');
  expect(decoded).toEqual(decode(ExportLogsServiceRequest.fromObject(given)));
  expect(decoded.resourceLogs[0].scopeLogs.map(({ logRecords }) => logRecords.length)).toEqual([8, 1]);
});

test.each([
  [{ PROTOCOL: 'http/protobuf' }, undefined, 'application/x-protobuf'],
  [{ PROTOCOL: 'http/json', LOGS_PROTOCOL: 'http/protobuf' }, undefined, 'application/x-protobuf'],
  [{ PROTOCOL: 'http/protobuf' }, 'http/json', 'application/json'],
])('the variables %j and the protocol %s give %s', async (variables, protocol, type) => {
  const peer = await new HttpPeer().up();
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(`OTEL_EXPORTER_OTLP_${name}`, value);
  const { log, appender, problems } = ship(peer, { protocol });
  log.info('one');
  await appender.flush();
  expect([peer.requests[0].headers['content-type'], problems()]).toEqual([type, '']);
});

test('the attribute limits drop and cut, and spare the body and the error', async () => {
  const peer = await new HttpPeer().up();
  vi.stubEnv('OTEL_ATTRIBUTE_COUNT_LIMIT', '9').stubEnv('OTEL_LOGRECORD_ATTRIBUTE_COUNT_LIMIT', '4');
  const { log, appender } = ship(peer, { attributeValueLengthLimit: 2 });
  log.error('whole', { a: ['😀😀😀'], b: 1, c: 2 }, new Error('bad'));
  await appender.flush();
  const [record] = throughSchema(peer.requests[0]).scopeLogs[0].logRecords;
  expect(record).toMatchObject({ body: { stringValue: 'whole' }, droppedAttributesCount: 2 });
  expect(byKey(record.attributes)).toMatchObject({
    'exception.message': { stringValue: 'ba' },
    a: { arrayValue: { values: [{ stringValue: '😀😀' }] } },
  });
});

const LONG = 'too old '.repeat(100_000);
const inProtobuf = (partialSuccess) => ExportLogsServiceResponse.encode({ partialSuccess }).finish();
const inJson = (partialSuccess) => JSON.stringify({ partialSuccess });

test.each([
  ['protobuf', 'application/x-protobuf', inProtobuf({ rejectedLogRecords: 2, errorMessage: 'too old' }), 2],
  ['long protobuf', 'application/x-protobuf', inProtobuf({ rejectedLogRecords: 2, errorMessage: LONG }), 2],
  ['long JSON', 'application/json', inJson({ rejectedLogRecords: 2, errorMessage: LONG }), 2],
  [
    'long JSON with the count last',
    'application/json',
    inJson({ errorMessage: LONG, rejectedLogRecords: 2 }),
    2,
  ],
  [
    'endless JSON with the count last',
    'application/json',
    inJson({ errorMessage: LONG.repeat(20), rejectedLogRecords: 2 }),
    3,
  ],
])('a partial success in %s is counted, with a short message', async (_, type, answer, dropped) => {
  const peer = await new HttpPeer((response) =>
    response.writeHead(200, { 'content-type': type }).end(answer),
  ).up();
  const { log, appender, problems } = ship(peer, { protocol: 'http/protobuf' });
  for (const text of 'abc') log.info(text);
  await appender.flush();
  expect([peer.requests.length, appender.stats]).toEqual([1, { written: 3 - dropped, dropped, queued: 0 }]);
  expect(problems()).toContain('too old');
  expect(problems().length).toBeLessThan(2000);
});

test.each([
  [415, ''],
  [400, "json encoding isn't supported for opentelemetry format. Use protobuf encoding"],
])('a server that refuses JSON with %i gets a hint at the option', async (status, text) => {
  const peer = await new HttpPeer((response) => response.writeHead(status).end(text)).up();
  const { log, appender, problems } = ship(peer);
  log.info('one');
  await appender.flush();
  expect(problems()).toContain('set protocol to http/protobuf');
});

test('the counters add up through an outage', async () => {
  const peer = await new HttpPeer().up();
  await surviveOutage(ship(peer, OUTAGE_OPTIONS), peer, () => peer.requests.map(({ body }) => body).join());
});
