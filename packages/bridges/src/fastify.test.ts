import { captureLogs } from '@logback-ts/slf4ts-api/testing';
import Fastify from 'fastify';
import pino from 'pino';
import { beforeEach, expect, test } from 'vitest';
import { fastifyLogger } from './fastify.ts';

let logs;
beforeEach(() => (logs = captureLogs({ level: 'debug' })).restore);

test("Fastify's request lines carry its id and its serializers' summaries", async () => {
  const app = Fastify({ loggerInstance: fastifyLogger() });
  app.get('/cart', async (request) => (request.log.debug({ items: 2 }, 'cart of %s {}', 'ann'), 'ok'));
  await app.inject({ url: '/cart', headers: { authorization: 'Bearer hidden' } });
  expect(logs.events).toMatchObject([
    { loggerName: 'fastify', message: 'incoming request', fields: { reqId: 'req-1', req: { url: '/cart' } } },
    { level: 'DEBUG', message: 'cart of ann {}', fields: { reqId: 'req-1', items: 2 } },
    { level: 'INFO', message: 'request completed', fields: { res: { statusCode: 200 } } },
  ]);
  expect(JSON.stringify(logs.events)).not.toContain('hidden');
});

test("a handler's error is the event's error, and a route's logLevel holds lines back", async () => {
  const app = Fastify({ loggerInstance: fastifyLogger({ logger: 'web' }) });
  const error = new Error('boom');
  app.get('/', { logLevel: 'warn' }, async () => Promise.reject(error));
  await app.inject('/');
  expect(logs.events).toMatchObject([{ loggerName: 'web', level: 'ERROR', message: 'boom' }]);
  expect(logs.events[0].error).toBe(error);
});

test("it takes pino's call shapes", () => {
  const log = fastifyLogger().child(
    { a: 1 },
    { msgPrefix: '[x] ', serializers: { b: () => JSON.parse('{') } },
  );
  log.info(new Error('lone'));
  log.info({ msg: 'inside', b: 1 });
  log.info(null, 'after %d', 0);
  log.info(5);
  expect(logs.messages).toEqual(['lone', 'inside', '[x] after 0', '[x] 5']);
  expect(logs.events[1].fields).toEqual({ a: 1, b: expect.stringContaining('threw SyntaxError') });
});

test("`level` tells the provider's level, and can raise it", () => {
  const log = fastifyLogger();
  expect([log.level, log.isLevelEnabled('trace'), log.isLevelEnabled('debug')]).toEqual([
    'debug',
    false,
    true,
  ]);
  log.level = 'silent';
  log.fatal('unheard');
  expect([log.level, logs.events]).toEqual(['silent', []]);
  expect(() => (log.level = 'loud')).toThrow('"loud" is not one of');
});

test("it has pino's `levels`, which pino-http reads, and `flush`", async () => {
  const log = fastifyLogger().child({});
  expect(log.levels).toEqual(pino.levels);
  await new Promise((resolve) => log.flush(resolve));
});
