import { Application } from '@logback-ts/testing';
import { afterEach, expect, test, vi } from 'vitest';
import { openConsole } from '../../test/admin.ts';

afterEach(() => vi.useRealTimers());

test('the loggers are listed in tree order, with assigned and effective levels', async () => {
  const { call, context } = await openConsole({
    loggers: { 'shop.db': { level: 'warn', additivity: false } },
  });
  for (const name of ['shop-x', 'shop.db.pool', 'shop.cart']) context.getLogger(name);
  const { loggers } = (await call('GET', 'api/loggers')).json;
  expect(loggers.map(({ name, level, effectiveLevel }) => `${name} ${level} ${effectiveLevel}`)).toEqual([
    'ROOT INFO INFO',
    'shop null INFO',
    'shop.cart null INFO',
    'shop.db WARN WARN',
    'shop.db.pool null WARN',
    'shop-x null INFO',
  ]);
  expect(loggers[0]).toMatchObject({ parent: null, appenders: ['list'] });
  expect(loggers[3]).toMatchObject({ parent: 'shop', additive: false });
});

test.each(['shop', '@acme/api/é 1%', '__proto__'])(
  'the level of %s is set, and null inherits again',
  async (name) => {
    const { call, context } = await openConsole();
    const log = context.getLogger(`${name}.inner`);
    const path = `api/loggers/${encodeURIComponent(name)}`;
    expect((await call('PUT', path, { level: 'debug' })).json).toMatchObject({ name, level: 'DEBUG' });
    expect(log.isDebugEnabled()).toBe(true);
    expect((await call('PUT', path, { level: null })).json).toMatchObject({
      level: null,
      effectiveLevel: 'INFO',
    });
    expect(log.isDebugEnabled()).toBe(false);
  },
);

test('a change is logged with its client, even the one that turns logging off', async () => {
  const { call, context, list } = await openConsole();
  await call('PUT', 'api/loggers/root', { level: 'off' });
  const message = 'Changed the level of "ROOT" from INFO to OFF';
  expect(list.list).toMatchObject([
    { loggerName: 'logback.admin', message, fields: { client: '127.0.0.1' } },
  ]);
  expect(context.status.list().at(-1).message).toBe(`${message} (from 127.0.0.1)`);
});

test.each([
  ['PUT', 'a', { level: 'debgu' }, 400, /did you mean "DEBUG"/],
  ['PUT', 'a', { level: { toString: 1 } }, 400, /unknown level/],
  ['PUT', 'a', {}, 400, /with the key "level"/],
  ['PUT', 'a', '[]', 400, /JSON object/],
  ['PUT', 'a', '{level', 400, /not valid JSON/],
  ['PUT', 'a', { level: 'info', duraton: '1m' }, 400, /did you mean "duration"/],
  ...[0, -1, '8d', 'soon', true].map((duration) => [
    'PUT',
    'a',
    { level: 'info', duration },
    400,
    /"duration" must be/,
  ]),
  ['PUT', 'ROOT', { level: null }, 400, /no level to inherit/],
  ['PUT', 'a%0Ab', { level: 'info' }, 400, /control character/],
  ['PUT', '%E0%A4', { level: 'info' }, 400, /percent escape/],
  ['GET', 'a', undefined, 404, /no logger is called "a"/],
  ['DELETE', 'a', undefined, 405, /takes GET, PUT/],
])('%s %s with %j is refused, and changes nothing', async (method, name, body, status, error) => {
  const { call, context } = await openConsole();
  expect(await call(method, `api/loggers/${name}`, body)).toMatchObject({
    status,
    json: { error: expect.stringMatching(error) },
  });
  expect(context.getLoggers().map((logger) => [logger.name, logger.getLevel()])).toEqual([['ROOT', 'INFO']]);
});

// Core's timers ignore a fake clock, which the timed levels need here.
vi.mock('@logback-ts/core/internal', async (original) => ({
  ...(await original()),
  later(milliseconds, action) {
    const timer = setTimeout(action, milliseconds);
    return () => clearTimeout(timer);
  },
}));

async function timedConsole() {
  const opened = await openConsole({ loggers: { shop: 'warn' } });
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  const put = async (body) => (await opened.call('PUT', 'api/loggers/shop', body)).json;
  return { ...opened, put, log: opened.context.getLogger('shop') };
}

test('a timed level goes back to what stood before the first of them, also after the console has closed', async () => {
  const { put, log, list, admin } = await timedConsole();
  await put({ level: 'debug', duration: '1m' });
  expect((await put({ level: 'trace', duration: 300_000 })).reverts).toEqual({
    at: Date.now() + 300_000,
    to: 'WARN',
  });
  await admin.close();
  vi.advanceTimersByTime(299_999);
  expect(log.getLevel()).toBe('TRACE');
  vi.advanceTimersByTime(1);
  expect(log.getLevel()).toBe('WARN');
  expect(list.list.map(({ message }) => message).slice(1)).toEqual([
    'Changed the level of "shop" from DEBUG to TRACE for 5 min',
    'The timed level of "shop" ended; it is WARN again',
  ]);
});

test.each([
  ['the console', ({ put }) => put({ level: 'debug' }), 'DEBUG'],
  ['code', ({ log }) => log.setLevel('error'), 'ERROR'],
  ['a configuration', ({ context }) => context.configure({ loggers: { shop: 'debug' } }), 'DEBUG'],
])('a level that %s sets meanwhile is not undone', async (_, change, level) => {
  const opened = await timedConsole();
  await opened.put({ level: 'debug', duration: '1m' });
  await change(opened);
  vi.advanceTimersByTime(60_000);
  expect(opened.log.getLevel()).toBe(level);
});

test('a process ends by itself after close, with a timed level pending and a stream open', async () => {
  const { code, stdout, stderr } = await new Application().runProgram(`
    import { startAdmin } from '@logback-ts/classic/admin';
    import { getLogger } from '@logback-ts/slf4ts-api';
    const { url, token, close } = await startAdmin();
    const headers = { authorization: 'Bearer ' + token };
    await fetch(url + 'api/events/stream', { headers });
    await fetch(url + 'api/loggers/app', { method: 'PUT', headers, body: '{"level":"trace","duration":"1h"}' });
    getLogger('app').trace('now enabled');
    await close();`);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(stdout).toMatch(/for 60 min[^]*now enabled/);
});

test('a logger of the facade is listed before its first call', async () => {
  const { stdout } = await new Application().runProgram(`
    import { startAdmin } from '@logback-ts/classic/admin';
    import { getLogger } from '@logback-ts/slf4ts-api';
    const admin = await startAdmin();
    getLogger('shop.rare');
    const answer = await fetch(admin.url + 'api/loggers', { headers: { authorization: 'Bearer ' + admin.token } });
    console.log((await answer.json()).loggers.map(({ name }) => name).join());
    await admin.close();`);
  expect(stdout).toBe('ROOT,shop,shop.rare\n');
});
