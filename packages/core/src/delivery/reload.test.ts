import fs from 'node:fs';
import { LoggerContext } from '@logback-ts/classic';
import { BatchAppender } from '@logback-ts/core';
import { MDC } from '@logback-ts/slf4ts-api';
import { Folder } from '@logback-ts/testing';
import { HttpPeer, numbersIn, range, until } from '@logback-ts/testing/shipping';
import { expect, onTestFinished, test, vi } from 'vitest';

/** A collector that is down until told otherwise, and keeps the events of each path and tenant. */
async function collector() {
  const state = { isUp: false, got: {}, refusals: 0 };
  const peer = await new HttpPeer((response, { url, headers, body }) => {
    if (state.isUp) (state.got[url + (headers.tenant ?? '')] ??= []).push(...numbersIn(body));
    else state.refusals++;
    response.writeHead(state.isUp ? 200 : 503).end();
  }).up();
  const to = (path, options) => ({
    type: 'http',
    url: peer.url + path,
    maxRetryDelay: 20,
    flushTimeout: '30s',
    ...options,
  });
  return Object.assign(state, { to });
}

function open(model) {
  const folder = new Folder();
  const context = new LoggerContext();
  context.status.subscribe(() => {});
  const save = (next) => folder.write('log.json', JSON.stringify(next));
  context.configure(save(model));
  onTestFinished(() => context.stop());
  const log = (numbers, tenant) =>
    MDC.run({ tenant }, () => numbers.forEach((i) => context.getLogger('a').info('event {}', i)));
  return { context, log, reload: (next) => (save(next), expect(context.reload()).toEqual([])) };
}

const sifting = (sift, more) => ({
  type: 'sifting',
  discriminator: { type: 'mdc', key: 'tenant' },
  sift,
  ...more,
});
const only = (ship) => ({ appenders: { ship }, root: { appenders: ['ship'] } });

test('a reload keeps the appenders that it does not change, also inside a wrapper that it changes', async () => {
  const { to } = await collector();
  const model = (queueSize, more) => ({
    appenders: {
      ship: to('/${TARGET}'),
      queue: { type: 'async', queueSize, appenders: ['ship', to('/inline')] },
    },
    root: { appenders: ['queue'] },
    ...more,
  });
  vi.stubEnv('TARGET', 'a');
  onTestFinished(() => vi.unstubAllEnvs());
  const { context, reload } = open(model(10));
  const keptBy = async (next) => {
    const before = context.appenders;
    reload(next);
    await context.flush();
    return context.appenders
      .filter((appender) => before.includes(appender))
      .map(({ name }) => name)
      .sort();
  };
  expect(await keptBy(model(10, { loggers: { db: 'debug' } }))).toEqual(['', 'queue', 'ship']);
  expect(await keptBy(model(20))).toEqual(['', 'ship']);
  vi.stubEnv('TARGET', 'b');
  expect(await keptBy(model(20))).toEqual(['']);
  expect(await keptBy(model(20, { redact: ['pin'] }))).toEqual([]);
});

test.each([
  ['no spool', () => ({}), () => ({})],
  ['a spool', (spoolDir) => ({ spoolDir }), (spoolDir) => ({ spoolDir })],
  ['a new spool', () => ({}), (spoolDir) => ({ spoolDir })],
  ['another spool', (spoolDir) => ({ spoolDir }), (spoolDir) => ({ spoolDir: `${spoolDir}/new` })],
])('in an outage, a changed appender with %s hands its queue on, in order', async (_, before, after) => {
  const [peer, { root }] = [await collector(), new Folder()];
  const { context, log, reload } = open(only(peer.to('/old', before(root))));
  log(range(1000));
  await until(() => peer.refusals > 0);
  reload(only(peer.to('/new', after(root))));
  log(range(1000, 1000));
  await until(() => context.getAppender('ship').stats.queued === 2000);
  peer.isUp = true;
  await context.flush();
  expect(peer.got).toEqual({ '/new': range(2000) });
});

test('the order holds when the new appender fills the spool before the old one has given up', async () => {
  const { root } = new Folder();
  const sent = [];
  class Table extends BatchAppender {
    isSilent = false;

    async send(batch, _signal) {
      if (this.isSilent) await new Promise(() => {});
      sent.push(...numbersIn(batch.map(({ message }) => message).join()));
    }
  }
  const options = { name: 'ship', spoolDir: root, batchSize: 10, flushTimeout: '2s' };
  const { context, log } = open({});
  context.configure(only(Object.assign(new Table(options), { isSilent: true })));
  log(range(100));
  context.configure(only(new Table({ ...options, maxQueueBytes: '16KB' })));
  await new Promise((resolve) => setTimeout(resolve, 5));
  log(range(500, 100));
  expect(fs.readdirSync(root)).not.toEqual([]);
  await until(() => sent.length >= 600);
  expect(sent).toEqual(range(600));
});

test('a changed sifting appender hands on the queues of values that do not come again', async () => {
  const peer = await collector();
  const { context, log, reload } = open(only(sifting(peer.to('/old/${tenant}'))));
  log([0, 1], 'a');
  log([2], 'b');
  await until(() => peer.refusals > 1);
  reload(only(sifting(peer.to('/new/${tenant}'))));
  await until(() =>
    context.appenders.filter(({ name }) => name.startsWith('ship-')).every(({ stats }) => stats.queued > 0),
  );
  peer.isUp = true;
  await context.flush();
  expect(peer.got).toEqual({ '/new/a': [0, 1], '/new/b': [2] });
});

test('a sifted appender with unsent events is not closed for lying idle', async () => {
  const peer = await collector();
  const { context, log } = open(only(sifting(peer.to('/${tenant}'), { timeout: 20 })));
  log([0], 'a');
  await until(() => peer.refusals > 5);
  expect(context.appenders.map(({ name }) => name)).toContain('ship-a');
  peer.isUp = true;
  await until(() => context.appenders.length === 1);
  expect(peer.got).toEqual({ '/a': [0] });
});

test.each([
  ['one folder', (to, root) => only(sifting(to('/${tenant}', { spoolDir: root })))],
  [
    'a folder for each value',
    (to, root) => only(sifting(to('/${tenant}', { spoolDir: `${root}/\${tenant}/spool` }))),
  ],
  [
    'one URL behind a wrapper',
    (to, root) =>
      only(
        sifting({
          type: 'async',
          appenders: [to('/', { spoolDir: root, headers: { tenant: '${tenant}' } })],
        }),
      ),
  ],
  [
    'an unnamed sifting appender',
    (to, root) => ({ root: { appenders: [sifting(to('/${tenant}', { spoolDir: root }))] } }),
  ],
])(
  'with %s, the next run sends each sifted spool to its place, although no value comes',
  async (_, model) => {
    const [peer, { root }] = [await collector(), new Folder()];
    const first = open(model((path, options) => peer.to(path, { ...options, flushTimeout: 10 }), root));
    first.log([0, 1], 'a');
    first.log([2], 'b');
    await first.context.stop();
    peer.isUp = true;
    await open(model(peer.to, root)).context.stop();
    expect([new Set(peer.got['/a']), new Set(peer.got['/b'])]).toEqual([new Set([0, 1]), new Set([2])]);
  },
);

test('two unnamed appenders with one URL and one spool each send their own events', async () => {
  const [peer, { root: spoolDir }] = [await collector(), new Folder()];
  const model = (flushTimeout) => ({
    root: { appenders: [peer.to('/', { spoolDir, flushTimeout, headers: { tenant: 'app' } })] },
    loggers: {
      a: {
        additivity: false,
        appenders: [peer.to('/', { spoolDir, flushTimeout, headers: { tenant: 'audit' } })],
      },
    },
  });
  const first = open(model(10));
  first.log([0]);
  first.context.getLogger('b').info('event 1');
  await first.context.stop();
  peer.isUp = true;
  await open(model('30s')).context.stop();
  expect([new Set(peer.got['/audit']), new Set(peer.got['/app'])]).toEqual([new Set([0]), new Set([1])]);
});
