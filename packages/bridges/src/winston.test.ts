import util from 'node:util';
import { MDC } from '@logback-ts/slf4ts-api';
import { captureLogs } from '@logback-ts/slf4ts-api/testing';
import { Application } from '@logback-ts/testing';
import { beforeEach, expect, test } from 'vitest';
import winston from 'winston';
import { winstonTransport } from './winston.ts';

let logs;
beforeEach(() => (logs = captureLogs()).restore);

const { colorize, combine, errors, label, splat } = winston.format;
const create = (options = {}, own = {}) =>
  winston.createLogger({ ...options, transports: [winstonTransport(own)] });
const levelsOf = (log, levels) => {
  for (const level of Object.keys(levels)) log.log(level, level);
  return logs.events.map(({ level }) => level).join();
};

test("npm's levels are mapped", () => {
  expect(levelsOf(create({ level: 'silly' }), winston.config.npm.levels)).toBe(
    'ERROR,WARN,INFO,DEBUG,DEBUG,DEBUG,TRACE',
  );
});

test("syslog's and custom levels are mapped", () => {
  const levels = { ...winston.config.syslog.levels, noise: 8 };
  const log = create({ levels, level: 'noise' }, { levels: { noise: 'trace' } });
  expect(levelsOf(log, levels)).toBe('FATAL,FATAL,FATAL,ERROR,WARN,INFO,INFO,DEBUG,TRACE');
  expect(() => winstonTransport({ levels: { noise: 'hum' } })).toThrow('"noise" must be one of');
});

test('the label is the logger, metadata are fields, and colours are taken out', () => {
  const format = combine(label({ label: 'shop' }), splat(), colorize({ all: true }));
  create({ format, defaultMeta: { service: 's' } })
    .child({ id: 1 })
    .warn('has %d {}', 2, { more: true });
  expect(logs.events).toMatchObject([{ loggerName: 'shop', level: 'WARN', message: 'has 2 {}' }]);
  expect(logs.events[0].fields).toEqual({ service: 's', id: 1, more: true });
});

test('each entry arrives during its call, and so with its own MDC', () => {
  const log = create();
  for (let i = 0; i < 100; i++) MDC.run({ i }, () => (log.debug('off'), log.info(String(i))));
  expect(logs.events.map(({ mdc }) => String(mdc.i))).toEqual(logs.messages);
  expect(logs.events).toHaveLength(100);
});

test.each([
  ['alone', {}, (log, error) => log.error(error)],
  ['after the message', {}, (log, error) => log.error('failed:', error)],
  ['in a field', {}, (log, error) => log.error('failed', { error })],
  ['flattened by a format', { format: errors({ stack: true }) }, (log, error) => log.error(error)],
])("an error %s is the event's error", (_, options, call) => {
  const error = new TypeError('boom');
  call(create(options), error);
  expect(logs.events).toMatchObject([{ error: { name: 'TypeError', message: 'boom', stack: error.stack } }]);
  expect(logs.events[0].fields).toEqual({});
});

test('a lone object is fields', () => {
  create().info({ orderId: 7 });
  expect(logs.events).toMatchObject([{ loggerName: 'winston', message: '', fields: { orderId: 7 } }]);
});

test('an exception that winston handles is logged at FATAL', async () => {
  const { code, stdout } = await new Application({}, ['classic', 'bridges', 'winston']).runProgram(
    `import winston from 'winston';
    import { winstonTransport } from '@logback-ts/bridges/winston';
    winston.createLogger({ transports: [winstonTransport({ handleExceptions: true })] });
    setTimeout(() => { throw new Error('boom'); });`,
    { env: { LOG_FORMAT: 'json' } },
  );
  expect(JSON.parse(stdout)).toMatchObject({
    level: 'FATAL',
    message: 'uncaughtException: boom',
    error: { message: 'boom' },
  });
  expect(code).toBe(1);
});

const CARD = '1234'.repeat(4);
const hide = (text) => String(text).replaceAll(CARD, '****');
const change = (action) => winston.format((info) => (action(info), info))();
const declined = () =>
  Object.assign(new TypeError(`declined ${CARD}`, { cause: new Error(CARD) }), { pan: CARD, code: 5 });
const everything = () => util.inspect(logs.events, { depth: 9 });

test.each([
  [
    'message and stack',
    (info) => Object.assign(info, { message: hide(info.message), stack: hide(info.stack) }),
  ],
  ['the message alone', (info) => (info.message = hide(info.message))],
])('when a format masks %s and removes a property, the error shows neither', (_, mask) => {
  const log = create({ format: change((info) => (mask(info), delete info.pan)) });
  log.error('failed:', declined());
  log.error(Object.assign(new TypeError(`declined ${CARD}`), { pan: CARD, code: 5 }));
  const error = { name: 'TypeError', code: 5, stack: expect.stringMatching(/declined \*{4}\n\s+at /) };
  expect(logs.events).toMatchObject([{ error }, { error }]);
  expect(everything()).not.toContain(CARD);
});

test.each([
  ['nothing', []],
  ['printf', [winston.format.printf(({ level, message }) => `${level}: ${message}`)]],
])('a message that is masked after format.errors, and before %s, is masked in the error too', (_, last) => {
  const mask = change((info) => (info.message = hide(info.message)));
  create({ format: combine(errors({ stack: true }), mask, ...last) }).error(
    new TypeError(`declined ${CARD}`),
  );
  const error = { name: 'TypeError', stack: expect.stringMatching(/declined \*{4}\n\s+at /) };
  expect(logs.events).toMatchObject([{ message: 'declined ****', error }]);
  expect(everything()).not.toContain(CARD);
});

test('a stack that a format removed does not come back', () => {
  create({ format: change((info) => delete info.stack) }).error('failed:', new Error('boom'));
  expect(logs.events).toMatchObject([{ message: 'failed: boom', error: undefined }]);
});

test('an error that no format changed is passed on as it is', () => {
  const error = declined();
  create().error('failed:', error);
  expect(logs.events[0].error).toBe(error);
});

test.each([
  [
    'JSON',
    winston.format.json({
      replacer: (key, value) => (key === 'pin' ? undefined : value === CARD ? '*' : value),
    }),
    { message: 'paid', fields: { card: { no: '*' }, id: 1 } },
  ],
  [
    'text',
    winston.format.printf(({ message, card, id }) => hide(`${message} no=${card.no} id=${id}`)),
    { message: 'paid no=**** id=1', fields: {} },
  ],
])('what is masked only in the finished line of %s stays masked', (_, format, { message, fields }) => {
  create({ format }).info('paid', { card: { no: CARD }, id: 1, pin: 4 });
  expect(logs.events.map((event) => [event.message, event.fields])).toEqual([[message, fields]]);
});

test('a line of text that masks nothing leaves the message and the fields apart', () => {
  create({ format: winston.format.simple() }).info('paid "all"', { card: { no: 'a"b' }, id: 1 });
  expect(logs.events).toMatchObject([{ message: 'paid "all"', fields: { card: { no: 'a"b' }, id: 1 } }]);
});
