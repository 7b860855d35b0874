import { MDC } from '@logback-ts/slf4ts-api';
import { HttpPeer, shipper } from '@logback-ts/testing/shipping';
import { createRequire } from 'node:module';
import { expect, onTestFinished, test } from 'vitest';

const require = createRequire(import.meta.url);
const api = require('@opentelemetry/api');
const { AsyncLocalStorageContextManager } = require('@opentelemetry/context-async-hooks');
const { OTLPLogExporter } = require('@opentelemetry/exporter-logs-otlp-http');
const { BatchLogRecordProcessor, LoggerProvider } = require('@opentelemetry/sdk-logs');
const { logs } = createRequire(require.resolve('@opentelemetry/sdk-logs'))('@opentelemetry/api-logs');

/** The real SDK, exporting to a server of ours. */
async function startSdk() {
  const peer = await new HttpPeer().up();
  const exporter = new OTLPLogExporter({ url: `${peer.url}/v1/logs` });
  const loggerProvider = new LoggerProvider({ processors: [new BatchLogRecordProcessor(exporter)] });
  onTestFinished(() => loggerProvider.shutdown());
  const scopes = () => peer.requests.flatMap(({ body }) => JSON.parse(body).resourceLogs[0].scopeLogs);
  return { loggerProvider, scopes };
}

const ship = (options) => shipper({ type: 'opentelemetry', flushTimeout: '30s', ...options });

test('a record reaches the exporter with its scope, severity, redacted attributes and error', async () => {
  const { loggerProvider, scopes } = await startSdk();
  const { log, context, problems } = ship({ loggerProvider });
  MDC.run({ user: 'zoë' }, () => log.error('order {} failed', 7, { password: 'x' }, new TypeError('bad')));
  await context.flush();
  const [{ scope, logRecords }] = scopes();
  expect([scope.name, problems()]).toEqual(['shop.cart', '']);
  expect(logRecords).toMatchObject([
    { severityNumber: 17, severityText: 'ERROR', body: { stringValue: 'order 7 failed' } },
  ]);
  expect(
    Object.fromEntries(logRecords[0].attributes.map(({ key, value }) => [key, value.stringValue])),
  ).toEqual({
    user: 'zoë',
    password: '[REDACTED]',
    'exception.type': 'TypeError',
    'exception.message': 'bad',
    'exception.stacktrace': expect.stringMatching(/^TypeError: bad\n +at /),
  });
});

test('an event that waited in another appender keeps the span in which it was logged', async () => {
  api.context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  onTestFinished(() => api.context.disable());
  const { loggerProvider, scopes } = await startSdk();
  const { log, context } = shipper({ type: 'async', appenders: [{ type: 'opentelemetry', loggerProvider }] });
  const ids = { traceId: '0af7651916cd43dd8448eb211c80319c', spanId: 'b7ad6b7169203331' };
  api.context.with(api.trace.setSpanContext(api.context.active(), { ...ids, traceFlags: 1 }), () =>
    log.info('inside'),
  );
  log.info('outside');
  await context.flush();
  expect(scopes()[0].logRecords.map(({ spanId }) => spanId)).toEqual([ids.spanId, undefined]);
});

test('the global provider is the default, and an event before it is counted', async () => {
  const { loggerProvider, scopes } = await startSdk();
  const { log, appender, problems } = ship();
  log.info('early');
  logs.setGlobalLoggerProvider(loggerProvider);
  onTestFinished(() => logs.disable());
  log.info('late');
  await appender.flush();
  expect(scopes()[0].logRecords).toMatchObject([{ body: { stringValue: 'late' } }]);
  expect([appender.stats.dropped, problems()]).toEqual([
    1,
    expect.stringContaining('no LoggerProvider is registered'),
  ]);
});
