import { once } from 'node:events';
import http from 'node:http';
import { captureLogs } from '@logback-ts/slf4ts-api/testing';
import fc from 'fast-check';
import Fastify from 'fastify';
import pino from 'pino';
import { pinoHttp } from 'pino-http';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { withClassic } from '../../test/with-classic.ts';
import { fastifyLogger } from '../fastify.ts';
import { pinoShapedLogger } from '../pino.ts';

const VARYING = ['responseTime', 'remotePort', 'date', 'stack'];
const steady = (value) =>
  JSON.parse(JSON.stringify(value, (key, v) => (VARYING.includes(key) ? undefined : v)));

/** Runs the same calls through real pino and through ours, both at INFO, and expects the same lines and result. */
async function expectLikePino(action, options = {}) {
  const theirs = [];
  const write = (line) => {
    const { level, msg = '', ...fields } = JSON.parse(line);
    theirs.push({ level: pino.levels.labels[level - (level % 10)], msg: String(msg), ...fields });
  };
  const result = await action(pino({ base: null, timestamp: false, ...options }, { write }));
  const events = withClassic({ redact: false }, 'info');
  expect(await action(pinoShapedLogger(options))).toEqual(result);
  const ours = events().map(({ level, message, fields, errorData }) => ({
    level: level.toLowerCase(),
    msg: message,
    ...fields,
    err: errorData,
  }));
  expect(steady(ours)).toEqual(steady(theirs));
  expect(theirs.length).toBeGreaterThan(0);
}

const person = () => ({ name: 'ann', born: 1990, 'e-mail': 'a@b', cards: [{ no: 1 }, { no: 2 }] });

describe('the same calls give what pino gives', () => {
  test('every shape of call', () =>
    expectLikePino((log) => {
      for (const logger of [
        log,
        log.child({ a: 1 }, { msgPrefix: '[a] ' }).child({}, { msgPrefix: '[b] ' }),
      ]) {
        logger.info('plain {} %s');
        logger.info({ id: 1, gone: undefined });
        logger.warn({ msg: 'inside', id: 1 });
        logger.info({ id: 1 }, 'with %s', 'fields');
        logger.info(null, 'after %d', 0);
        logger.info(undefined, 'after nothing');
        logger.info([1, 2]);
        logger.info(5);
        logger.error(new TypeError('lone'));
        logger.fatal(Object.assign(new Error('coded'), { code: 5 }), 'failed');
        logger.error({ err: new Error('in a field'), id: 1 });
        logger.debug('off');
        logger.silent('never');
      }
    }));

  test('specifiers', () => {
    const pieces = fc.array(fc.constantFrom('%s', '%d', '%i', '%f', '%j', '%o', '%O', '%%', '{}', ' a'));
    const values = fc.array(fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.constant(undefined)));
    const calls = fc.sample(fc.tuple(pieces, values), { seed: 3, numRuns: 300 });
    return expectLikePino((log) => {
      for (const [parts, args] of calls)
        log.info(parts.join(''), ...args.slice(0, parts.filter((part) => /%\w/.test(part)).length));
    });
  });

  test.each([
    [['user.born', 'user["e-mail"]', 'top']],
    [['user.cards[*].no', '*.name', 'born']],
    [['user.cards[1]', 'user.absent.deep', 'err.detail', 'bound.*']],
    [{ paths: ['user.born', 'top'], censor: '*' }],
    [{ paths: ['user.cards.*.no', 'top'], censor: (value, path) => `${path.join('/')}:${value}` }],
    [{ paths: ['user.born', 'top'], remove: true }],
  ])('redact %j', (redact) =>
    expectLikePino((log) => {
      const user = person();
      const child = log.child({ bound: person() }, { redact });
      child.child({ a: 1 }).info({ user, top: 1 }, 'of %j', person());
      child.error(Object.assign(new Error('boom'), { detail: 'd' }));
      child.child({}, { redact: ['a'] }).info({ a: 1, top: 1 });
      return user;
    }),
  );

  test('serializers and formatters', () =>
    expectLikePino(
      (log) => {
        const inherited = Object.create({ user: (user) => user.name });
        inherited.err = (error) => ({ type: 'Masked', message: error.message, stack: '' });
        const child = log.child({ user: person(), id: 1 }, { serializers: inherited });
        child.error({ err: Object.assign(new Error('boom'), { iban: 'x' }), id: 2 }, 'failed');
        const formatters = { log: ({ drop, ...kept }) => kept, bindings: ({ keep }) => ({ keep }) };
        child.child({ keep: 1, lose: 2 }, { formatters }).info({ drop: 1, user: person() });
      },
      { serializers: { id: (id) => `#${id}` } },
    ));

  test('levels', () =>
    expectLikePino((log) => {
      const seen = [log.level, log.levelVal, log.levels, log.levels.values.silent];
      const [low, plain] = [log.child({ a: 1 }, { level: 'trace' }), log.child({})];
      low.child({ b: 2 }).trace('below the root');
      log.on('level-change', (...args) => seen.push(args.slice(0, 4)));
      log.level = 'error';
      plain.warn('follows its parent');
      low.debug('keeps its own');
      log.level = 20;
      log.debug('lowered');
      const custom = log.child({}, { customLevels: { audit: 35 }, level: 'audit' });
      custom.info('off');
      custom.child({}).audit('custom');
      return [
        seen.slice(0, 6),
        plain.level,
        custom.level,
        low.isLevelEnabled('trace'),
        log.isLevelEnabled('loud'),
      ];
    }));

  test('bindings', () =>
    expectLikePino((log) => {
      const child = log.child({ a: 1, level: 'x' });
      const early = child.child({});
      child.setBindings({ b: 2 });
      child.info('both');
      early.info('one');
      return [log.bindings(), child.bindings(), early.bindings()];
    }));

  test('a binding that changes later', () =>
    expectLikePino((log) => {
      const user = { name: 'ann' };
      const child = log.child({ user }, { redact: ['user.born'] });
      user.born = 1990;
      child.info('as it was');
    }));

  test('behind a Proxy or a prototype', () =>
    expectLikePino((log) =>
      [new Proxy(log.child({ a: 1 }), {}), Object.create(log.child({ a: 2 }))].map((wrapper) => {
        wrapper.level = 'debug';
        wrapper.debug('lowered');
        return [wrapper.level, wrapper.levelVal, wrapper.msgPrefix, wrapper.bindings()];
      }),
    ));

  test("in Fastify, with a plugin's and a route's serializers and levels", () =>
    expectLikePino(
      async (loggerInstance) => {
        const app = Fastify({ loggerInstance });
        const err = (error) => ({ type: 'Stripped', message: error.message, stack: '' });
        const handler = async (request) => {
          request.log.debug({ user: person(), id: 1 }, 'detail');
          throw Object.assign(new Error('boom'), { iban: 'x' });
        };
        const plugin = async (scope) => {
          scope.get('/a', { logLevel: 'debug', logSerializers: { err } }, handler);
          scope.get('/b', { logLevel: 'silent' }, handler);
          scope.get('/c', handler);
        };
        app.register(plugin, { logSerializers: { user: (user) => user.name } });
        for (const url of ['/a', '/b', '/c', '/none']) await app.inject(url);
      },
      { serializers: { req: (request) => ({ path: request.url }) } },
    ));

  test('in pino-http, with customProps and redact', () =>
    expectLikePino(async (logger) => {
      const middleware = pinoHttp({
        logger,
        customProps: () => ({ tenant: 't' }),
        redact: ['req.headers.host'],
      });
      const server = http.createServer((request, response) => {
        middleware(request, response);
        request.log.info('inside');
        response.writeHead(500).end();
      });
      await once(server.listen(0, '127.0.0.1'), 'listening');
      await fetch(`http://127.0.0.1:${server.address().port}/cart`, { headers: { connection: 'close' } });
      await once(server.close(), 'close');
    }));
});

test('arguments that no specifier takes stay out of the message, and pass the serializers and redact', () => {
  const events = withClassic();
  const log = pinoShapedLogger({
    redact: ['born'],
    serializers: { err: () => ({ message: 'safe', stack: '' }) },
  });
  log.info('Signed in', 7, { born: 1 }, { born: 1990, password: 'p' }, new Error('raw'));
  expect(events()).toMatchObject([{ message: 'Signed in', errorData: { message: 'safe' } }]);
  expect(events()[0].fields).toEqual({
    args: [7, { born: '[Redacted]' }],
    born: '[Redacted]',
    password: '[REDACTED]',
  });
});

test("a serializer that changes pino's standard copy of an error is obeyed, whatever its name", () => {
  const events = withClassic();
  function errSerializer(error) {
    return Object.assign(pino.stdSerializers.err(error), { iban: undefined });
  }
  pinoShapedLogger({ serializers: { err: errSerializer } }).error(
    Object.assign(new Error('boom'), { iban: 'x' }),
  );
  expect(events()[0].errorData).toEqual({ type: 'Error', message: 'boom', stack: expect.any(String) });
});

test('redact reaches into a Map and the result of toJSON', () => {
  const events = withClassic();
  class Model {
    #values = { born: 1990 };
    toJSON() {
      return this.#values;
    }
  }
  pinoShapedLogger({ redact: ['*.born'] }).info({ a: new Model(), b: new Map([['born', 1990]]) });
  expect(events()[0].fields).toEqual({ a: { born: '[Redacted]' }, b: { born: '[Redacted]' } });
});

test('what redact hides on an error is hidden on its causes, also if they form a cycle', () => {
  const events = withClassic();
  const cause = Object.assign(new Error('inner'), { iban: 'DE02' });
  cause.cause = new Error('outer', { cause });
  pinoShapedLogger({ redact: ['err.iban'] }).error(cause.cause);
  expect(events()[0].errorData).toMatchObject({ message: 'outer', cause: { iban: '[Redacted]' } });
  expect(JSON.stringify(events()[0].errorData)).not.toContain('DE02');
  expect(cause.iban).toBe('DE02');
});

test('a formatter that throws costs the fields and not the line', () => {
  const events = withClassic();
  pinoShapedLogger({ formatters: { log: () => JSON.parse('{') } }).info({ born: 1990 }, 'Seen');
  expect(events()).toMatchObject([{ message: 'Seen', fields: { fields: expect.stringContaining('threw') } }]);
});

test('a bad path or option is refused', () => {
  expect(() => pinoShapedLogger().child({}, { redact: ['a..b'] })).toThrow('"a..b" is not a path');
  expect(() => pinoShapedLogger({ redact: {} })).toThrow('takes a list of paths');
  expect(() => pinoShapedLogger({ mixin() {} })).toThrow('unknown option "mixin"');
});

test("winston's and syslog's names are levels too", () => {
  withClassic();
  const levels = ['silly', 'Warning', 'crit', 'off'].map((level) => pinoShapedLogger({ level }).level);
  expect(levels).toEqual(['trace', 'warn', 'fatal', 'silent']);
});

test("a level of its own does not pass a logger that is OFF, or the context's threshold", () => {
  const events = withClassic({ threshold: 'debug', loggers: { pino: 'off' } }, 'info');
  pinoShapedLogger({ level: 'trace' }).fatal('off');
  fastifyLogger({ level: 'trace' }).trace('below the threshold');
  fastifyLogger({ level: 'trace' }).debug('heard');
  expect(events().map(({ message }) => message)).toEqual(['heard']);
});

test('a provider that cannot go below its level says so', () => {
  onTestFinished(captureLogs({ level: 'info' }).restore);
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => write.mockRestore());
  pinoShapedLogger({ level: 'debug' }).debug('held back');
  expect(write.mock.calls).toEqual([[expect.stringContaining('is below that of the provider captureLogs')]]);
});
