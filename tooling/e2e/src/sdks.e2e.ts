// Logging beside the SDKs that watch a whole process, as applications install them.
import { Folder } from '@logback-ts/testing';
import { HttpPeer } from '@logback-ts/testing/shipping';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createInstallation, SET_UP_MS } from './tools.ts';

let app;

beforeAll(async () => {
  app = await createInstallation({
    packages: ['classic', 'bridges'],
    dependencies: {
      sentry10: 'npm:@sentry/node@10.78.1',
      sentry11: 'npm:@sentry/node@11.27.0',
      '@opentelemetry/api': '1.10.0',
      '@opentelemetry/sdk-node': '0.302.0',
      '@opentelemetry/instrumentation-http': '0.300.0',
    },
  });
}, SET_UP_MS);

afterAll(() => app?.remove());

/** Runs a program that has a collector at LOGS, and another server at OTHER. */
async function run(source) {
  const [logs, other] = [await new HttpPeer().up(), await new HttpPeer().up()];
  app.write({ 'main.cjs': source });
  const env = { LOGS: logs.url, OTHER: other.url, OTEL_METRICS_EXPORTER: 'none', OTEL_LOGS_EXPORTER: 'none' };
  const outcome = await new Folder().run([`${app.root}/main.cjs`], { env, cwd: app.root });
  expect([outcome.code, outcome.stderr]).toEqual([0, '']);
  return { logs, other, stdout: outcome.stdout };
}

/** Logs, delivers and makes one request of the application's own. */
const CHECKOUT = `async () => {
  log.info('Paid');
  await flush();
  await new Promise((done) => require('node:http').get(process.env.OTHER + '/own', (r) => r.resume().on('end', done)));
}`;

const configured = (appenders) => `
  const { configure, flush, shutdown } = require('@logback-ts/classic');
  configure({ root: { level: 'info', appenders: [${appenders}] } });
  const log = require('@logback-ts/slf4ts-api').getLogger('shop');`;

const LOKI = "{ type: 'loki', url: process.env.LOGS, flushTimeout: '60s' }";

test("OpenTelemetry traces the application's request, and not ours", async () => {
  const { logs, stdout } = await run(`
    const { NodeSDK } = require('@opentelemetry/sdk-node');
    const { HttpInstrumentation } = require('@opentelemetry/instrumentation-http');
    const onEnd = (span) => console.log(span.name);
    const spanProcessors = [{ onStart() {}, onEnd, async forceFlush() {}, async shutdown() {} }];
    new NodeSDK({ autoDetectResources: false, spanProcessors, instrumentations: [new HttpInstrumentation()] }).start();
    require('node:http');
    ${configured(LOKI)}
    require('@opentelemetry/api').trace.getTracer('shop')
      .startActiveSpan('checkout', (span) => (${CHECKOUT})().then(() => span.end()));`);
  expect(stdout).toBe('GET\ncheckout\n');
  expect(logs.requests.map(({ headers }) => headers.traceparent)).toEqual([undefined]);
});

describe.each(['sentry10', 'sentry11'])('%s', (name) => {
  const initialised = (options) => `
    const Sentry = require('${name}');
    Sentry.init({ dsn: process.env.OTHER.replace('//', '//key@') + '/1', sendClientReports: false, ${options} });`;

  /** The items of one type in the envelopes that the SDK has sent. */
  const itemsOf = ({ requests }, type) =>
    requests
      .filter(({ url }) => url.includes('/envelope'))
      .map(({ body }) =>
        body
          .trim()
          .split('\n')
          .map((line) => JSON.parse(line)),
      )
      .flatMap((lines) => lines.filter((_, i) => i > 1 && i % 2 === 0 && lines[i - 1].type === type));

  test("traces the application's request, and not ours", async () => {
    const { logs, other } = await run(`${initialised('tracesSampleRate: 1')} ${configured(LOKI)}
      Sentry.startSpan({ name: 'checkout' }, ${CHECKOUT}).then(() => Sentry.flush(60000));`);
    const sent = other.requests.map(({ body }) => body).join();
    expect(sent).toContain(`${other.url}/own`);
    expect(sent).not.toContain('/loki/');
    expect(logs.requests.map(({ headers }) => headers['sentry-trace'])).toEqual([undefined]);
  });

  test.each(['', "sentry: Sentry, logLevel: 'INFO'"])(
    'gets an error with its scope, given {%s}',
    async (options) => {
      const { other } = await run(`${initialised('enableLogs: true')}
      ${configured(`{ type: 'sentry', flushTimeout: '60s', ${options} }`)}
      Sentry.withIsolationScope((scope) => {
        scope.setUser({ id: 'zoe' });
        log.info('Paying');
        log.error('Declined', { order: 7 }, new RangeError('no funds', { cause: new Error('root') }));
      });
      shutdown();`);
      expect(itemsOf(other, 'event')).toMatchObject([
        {
          ...{ level: 'error', logger: 'shop', user: { id: 'zoe' }, extra: { order: 7 } },
          exception: { values: [{ value: 'root' }, { type: 'RangeError', value: 'no funds' }] },
          breadcrumbs: [{ message: 'Paying' }],
        },
      ]);
      const logs = itemsOf(other, 'log').flatMap(({ items }) => items.map(({ body }) => body));
      expect(logs).toEqual(options ? ['Paying', 'Declined'] : []);
    },
  );

  test.each(['before', 'after'])('captures the console when it starts %s the bridge', async (order) => {
    const steps = [
      initialised("integrations: [Sentry.captureConsoleIntegration({ levels: ['warn'] })]"),
      `${configured("{ type: 'console', pattern: '%level %msg%n' }")} require('@logback-ts/bridges/console').installConsoleBridge();`,
    ];
    const { other, stdout } = await run(`${(order === 'before' ? steps : steps.reverse()).join('\n')}
      console.warn('Low stock');
      Sentry.flush(60000);`);
    expect(stdout).toBe('WARN Low stock\n');
    expect(itemsOf(other, 'event')).toMatchObject([{ level: 'warning', message: 'Low stock' }]);
  });
});
