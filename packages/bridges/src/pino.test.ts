import { MDC } from '@logback-ts/slf4ts-api';
import { captureLogs } from '@logback-ts/slf4ts-api/testing';
import pino from 'pino';
import { beforeEach, expect, test } from 'vitest';
import { pinoDestination } from './pino.ts';

let logs;
beforeEach(() => (logs = captureLogs()).restore);

test('each level arrives, and a custom one as the level below it', () => {
  const log = pino({ level: 'trace', customLevels: { audit: 35 } }, pinoDestination());
  for (const level of ['trace', 'debug', 'info', 'audit', 'warn', 'error', 'fatal']) log[level](level);
  expect(logs.events.map(({ level }) => level).join()).toBe('TRACE,DEBUG,INFO,INFO,WARN,ERROR,FATAL');
  expect(logs.events[0]).toMatchObject({ loggerName: 'pino', message: 'trace' });
  expect(logs.events[0].fields).toEqual({});
});

test("the name is the logger, and bindings, fields, pino's redaction and the MDC come along", () => {
  const log = pino({ name: 'shop.cart', redact: ['card'] }, pinoDestination()).child({ tenant: 't' });
  MDC.run({ requestId: 1 }, () => log.info({ card: '4111', n: 2 }, 'has %d and {}', 2));
  expect(logs.events).toMatchObject([
    { loggerName: 'shop.cart', message: 'has 2 and {}', mdc: { requestId: 1 } },
  ]);
  expect(logs.events[0].fields).toEqual({ tenant: 't', card: '[Redacted]', n: 2 });
});

test("a call's own fields stay, also under the names of pino's", () => {
  const fields = { name: 'Ann', level: 60, time: 'noon', pid: process.pid };
  const log = pino(pinoDestination({ logger: 'app' }));
  log.child({ hostname: 'db1' }).info(fields, 'signed in');
  expect(logs.events).toMatchObject([{ loggerName: 'app', level: 'INFO' }]);
  expect(logs.events[0].fields).toEqual({ ...fields, hostname: 'db1' });
});

test('a BigInt keeps every digit, and texts and other numbers stay as they are', () => {
  const fields = { safe: 2 ** 53 - 1, part: 0.12345678901234568, text: '\\":12345678901234567890,' };
  pino({}, pinoDestination()).info({ ...fields, id: -12345678901234567891n });
  expect(logs.events[0].fields).toEqual({ ...fields, id: '-12345678901234567891' });
});

test("an error is the event's error, with its type, stack and properties", () => {
  const error = Object.assign(new RangeError('boom'), { code: 'E1' });
  pino({}, pinoDestination()).error(error, 'failed');
  const [event] = logs.events;
  expect(event.error).toBeInstanceOf(Error);
  expect(event.error).toMatchObject({ name: 'RangeError', message: 'boom', stack: error.stack, code: 'E1' });
  expect(event.fields).toEqual({});
});

test('renamed keys and a formatted level are understood, also through multistream', () => {
  const keys = { messageKey: 'text', errorKey: 'failure' };
  const options = { ...keys, serializers: { failure: pino.stdSerializers.err } };
  const formatters = { level: (label) => ({ severity: label }) };
  pino({ ...options, formatters }, pino.multistream([pinoDestination(keys)])).warn(new Error('boom'), 'hi');
  expect(logs.events).toMatchObject([{ level: 'WARN', message: 'hi', error: { message: 'boom' } }]);
});

test('lines from elsewhere are read too, and one that is not JSON is kept as text', () => {
  pinoDestination().write('{"level":"error","msg":"a"}\nplain text\n');
  expect(logs.events).toMatchObject([
    { level: 'ERROR', message: 'a' },
    { level: 'INFO', message: 'plain text' },
  ]);
});

test("a call's field `name` stays a field, and the logger keeps its name", () => {
  const log = pino({ name: 'shop.cart' }, pinoDestination());
  log.info({ name: 'rope' }, 'a');
  log.child({ id: 1 }).info({ name: undefined }, 'b');
  expect(logs.events.map(({ loggerName, fields }) => [loggerName, fields])).toEqual([
    ['shop.cart', { name: 'rope' }],
    ['shop.cart', { id: 1 }],
  ]);
});
