import { IncomingMessage } from 'node:http';
import { Socket } from 'node:net';
import util from 'node:util';
import { Logger } from '@nestjs/common';
import createDebug from 'debug';
import fc from 'fast-check';
import log4js from 'log4js';
import { expect, onTestFinished, test } from 'vitest';
import winston from 'winston';
import { withClassic } from '../../test/with-classic.ts';
import { consoleShapedLogger, installConsoleBridge } from '../console.ts';
import { installDebugBridge } from '../debug.ts';
import { log4jsAppender } from '../log4js.ts';
import { NestLogger } from '../nest.ts';
import { pinoShapedLogger } from '../pino.ts';
import { winstonTransport } from '../winston.ts';

class Account {
  #id = 7;
  user = 'ann';
  password = 'hunter2';
  get id() {
    return this.#id;
  }
}

function printed(args, configuration?) {
  const events = withClassic(configuration);
  consoleShapedLogger('a').log(...args);
  return events()[0].message;
}

test("a bridge's text, header pairs and Buffers are redacted as a field is", () => {
  const args = [
    '%s at %o',
    'token=hunter2',
    [['Cookie', 'hunter2']],
    Buffer.from('pwd=hunter2'),
    Buffer.from('a'),
  ];
  expect(printed(args).replace(/\s+/g, ' ')).toBe(
    "token=[REDACTED] at [ [ 'Cookie', '[REDACTED]', [length]: 2 ], [length]: 1 ] <Buffer of 11 bytes [REDACTED]> <Buffer 61>",
  );
});

test("console.log hides secrets by key, and keeps util.format's look", () => {
  const events = withClassic();
  onTestFinished(installConsoleBridge());
  const value = { user: 'ann', password: 'hunter2', more: new Map([['token', 5n]]) };
  console.log('Signed in', value);
  console.log('%j', { password: 'hunter2' });
  console.dir(new Account());
  console.table([{ password: 'hunter2' }]);
  expect(events().map(({ message }) => message)).toEqual([
    util.format('Signed in', {
      user: 'ann',
      password: '[REDACTED]',
      more: new Map([['token', '[REDACTED]']]),
    }),
    '{"password":"[REDACTED]"}',
    "Account { user: 'ann', password: '[REDACTED]' }",
    expect.stringContaining("│ '[REDACTED]' │"),
  ]);
  expect(value.password).toBe('hunter2');
});

test('values with no secret print exactly as util.format prints them', () => {
  const events = withClassic();
  const log = consoleShapedLogger('a');
  const value = fc.anything({
    key: fc.constantFrom('a', 'b', 'id', 'x y', '0'),
    maxDepth: 3,
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withTypedArray: true,
  });
  fc.assert(
    fc.property(fc.constantFrom('', '%s', '%o', '%O'), fc.array(value, { maxLength: 3 }), (text, values) => {
      log.log(text, ...values);
      expect(events().at(-1).message).toBe(util.format(text, ...values));
    }),
    { seed: 11, numRuns: 400 },
  );
});

const cyclic = { name: 'a', list: [] };
cyclic.list.push(cyclic);

test.each([
  ['a cycle', cyclic],
  ['a long list', Array.from({ length: 5000 }, (_, i) => i)],
  ['a match', /b/.exec('abc')],
  ['a symbol key', { [Symbol('kind')]: { a: 1 } }],
  ['a getter', Object.defineProperty({}, 'a', { get: () => 1, enumerable: true })],
  ['a function, a Buffer and a promise', [function named() {}, Buffer.from('hi'), Promise.resolve(4)]],
  ['a URL', new URL('http://shop.test/a?b=1')],
  ['an inspect method', { [util.inspect.custom]: () => 'Money<3>' }],
  ['a nested error', { failure: Object.assign(new TypeError('boom', { cause: 'why' }), { code: 5 }) }],
])('%s keeps its look', (_, value) => {
  expect(printed([value])).toBe(util.format(value));
});

const request = Object.assign(new IncomingMessage(new Socket()), {
  method: 'GET',
  rawHeaders: ['Cookie', 'hunter2'],
});

test.each([
  ['an instance', new Account()],
  ['a Set', new Set([{ password: 'hunter2' }])],
  ['a symbol key', { [Symbol('state')]: { password: 'hunter2' }, [Symbol('token')]: 'hunter2' }],
  ['a hidden property', Object.defineProperty({}, 'password', { value: 'hunter2' })],
  ['a getter', Object.defineProperty({}, 'password', { get: () => 'hunter2', enumerable: true })],
  ['a nested error', [Object.assign(new Error('boom'), { config: { password: 'hunter2' } })]],
  ['a URL', new URL('postgres://ann:hunter2@db.test/shop')],
  ['Headers', new Headers({ authorization: 'hunter2' })],
  ['a Request', new Request('http://shop.test/', { headers: { cookie: 'hunter2' } })],
  ["Node's request", request],
  ['a promise', Promise.resolve({ password: 'hunter2' })],
  ['a function', Object.assign(() => {}, { password: 'hunter2' })],
  ['what toJSON leaves out', { pin: 'hunter2', toJSON: () => ({}) }],
  ['what inspect returns', { [util.inspect.custom]: () => ({ password: 'hunter2' }) }],
])('a secret in %s is hidden under every specifier', (_, value) => {
  for (const text of ['', '%s', '%o', '%O', '%j']) expect(printed([text, value])).not.toContain('hunter2');
});

test("the configuration's own keys, paths and replacement apply, and redact: false hides nothing", () => {
  const value = { ssn: 1, user: { city: 'Oslo' } };
  expect(printed([value], { redact: { keys: ['ssn'], paths: ['user.city'], replacement: '*' } })).toBe(
    "{ ssn: '*', user: { city: '*' } }",
  );
  expect(printed([{ password: 'p' }], { redact: false })).toBe("{ password: 'p' }");
});

test('a revoked Proxy, and a getter that logs its own object, still give a line', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  expect(printed(['got', proxy])).toMatch(/^got .*threw/);
  const events = withClassic();
  const log = consoleShapedLogger('a');
  const value = Object.defineProperty({}, 'a', { get: () => log.log(value), enumerable: true });
  log.log(value);
  expect(events().at(-1).message).toBe('{ a: [Getter] }');
});

test.each([
  [
    'debug',
    (value) => {
      onTestFinished(installDebugBridge({ debug: createDebug }));
      createDebug('shop')('%o %O', value, value, value);
    },
  ],
  [
    'log4js',
    (value) => {
      const categories = { default: { appenders: ['a'], level: 'all' } };
      log4js.configure({ appenders: { a: { type: log4jsAppender } }, categories });
      log4js.getLogger().info('seen', value);
    },
  ],
  ['Nest', (value) => (Logger.overrideLogger(new NestLogger()), new Logger('A').log(value, [value]))],
  ['winston', (value) => winston.createLogger({ transports: [winstonTransport()] }).info({ message: value })],
  ['the pino-shaped logger', (value) => pinoShapedLogger().info('%o %j', value, value, value)],
])('an instance that comes through %s is redacted as a plain object is', (_, log) => {
  const events = withClassic();
  log(new Account());
  expect(events()[0].message).toMatch(/ann.*REDACTED/);
  expect(JSON.stringify(events())).not.toContain('hunter2');
});
