import { MDC } from '@logback-ts/slf4ts-api';
import { HttpPeer, shipper } from '@logback-ts/testing/shipping';
import * as Sentry from '@sentry/core';
import { nodeStackLineParser, ServerRuntimeClient } from '@sentry/core/server';
import { expect, onTestFinished, test } from 'vitest';

/** Starts the real SDK, pointed at a server of ours. `items` gives what that server has got, by type. */
async function initSentry(options) {
  const peer = await new HttpPeer().up();
  const post =
    (url) =>
    async ({ body }) => ({ statusCode: (await fetch(url, { method: 'POST', body })).status });
  Sentry.initAndBind(ServerRuntimeClient, {
    dsn: `${peer.url.replace('//', '//key@')}/1`,
    transport: (settings) => Sentry.createTransport(settings, post(settings.url)),
    stackParser: Sentry.createStackParser(nodeStackLineParser()),
    integrations: [Sentry.linkedErrorsIntegration()],
    sendClientReports: false,
    ...options,
  });
  onTestFinished(async () => {
    await Sentry.close();
    Sentry.getIsolationScope().clearBreadcrumbs();
    Sentry.getCurrentScope().setClient(undefined);
  });
  const items = (type) =>
    peer.requests.flatMap(({ body }) => {
      const lines = body
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line));
      return lines.filter((_, i) => i > 1 && i % 2 === 0 && lines[i - 1].type === type);
    });
  return { peer, items };
}

const ship = (options) => shipper({ type: 'sentry', flushTimeout: '30s', ...options });

test.each([
  ['is passed in', { sentry: Sentry }],
  ['was initialised', {}],
])('an error reaches the SDK that %s, with its cause and breadcrumbs and no secret', async (_, options) => {
  const { peer, items } = await initSentry();
  const { log, appender, problems } = ship(options);
  const secret = ['s3', 'cret'].join('');
  const error = Object.assign(new TypeError('bad', { cause: new Error('root') }), { password: secret });
  log.info('cart {} opened', 7, { token: secret });
  MDC.run({ user: 'zoë' }, () => log.error('order {} failed', 7, { total: 5 }, error));
  await appender.flush();
  expect(items('event')).toMatchObject([
    {
      level: 'error',
      logger: 'shop.cart',
      logentry: { message: 'order {} failed', formatted: 'order 7 failed' },
      extra: { user: 'zoë', total: 5, 'exception.password': '[REDACTED]' },
      breadcrumbs: [{ category: 'shop.cart', level: 'info', message: 'cart 7 opened' }],
      exception: {
        values: [
          { type: 'Error', value: 'root' },
          { type: 'TypeError', value: 'bad' },
        ],
      },
    },
  ]);
  expect(items('event')[0].exception.values[1].stacktrace.frames.at(-1).filename).toContain(
    'sentry-appender.test',
  );
  expect(peer.requests.map(({ body }) => body).join()).not.toContain(secret);
  expect(problems()).toBe('');
});

test('the three levels choose between events, breadcrumbs and logs', async () => {
  const { items } = await initSentry({ enableLogs: true });
  const { log, appender } = ship({
    sentry: Sentry,
    eventLevel: 'warning',
    breadcrumbLevel: 'info',
    logLevel: 'info',
  });
  log.debug('ignored');
  log.info('opened', { cart: 7 });
  log.warn('slow');
  await appender.flush();
  expect(items('event')).toMatchObject([
    { level: 'warning', message: 'slow', breadcrumbs: [{ message: 'opened' }] },
  ]);
  expect(items('log').flatMap((container) => container.items)).toMatchObject([
    {
      level: 'info',
      body: 'opened',
      attributes: { cart: { value: 7 }, 'logger.name': { value: 'shop.cart' } },
    },
    { level: 'warn', body: 'slow' },
  ]);
});

test('an SDK that is not initialised costs counted events, and says so', () => {
  const { log, appender, problems } = ship({ sentry: Sentry });
  log.error('early');
  expect(appender.stats).toMatchObject({ written: 0, dropped: 1 });
  expect(problems()).toContain('call Sentry.init');
});

test('logs without the SDK, or an object that is no SDK, are refused', () => {
  expect(() => ship({ logLevel: 'info' })).toThrow('"logLevel" needs the option "sentry"');
  expect(() => ship({ sentry: {} })).toThrow(`"sentry" must be Sentry's SDK`);
});

test('the template is not sent if a layout has masked the message', async () => {
  const { peer, items } = await initSentry();
  const { log, appender } = ship({ pattern: "%replace(%msg){'P-\\d+', '*'}" });
  log.error('no bed for P-4711');
  await appender.flush();
  expect(items('event')).toMatchObject([{ message: 'no bed for *' }]);
  expect(peer.requests[0].body).not.toContain('P-4711');
});
