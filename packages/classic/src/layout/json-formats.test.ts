import { getMarker, MDC } from '@logback-ts/slf4ts-api';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { LoggerContext } from '../index.ts';

/** The one line that an action logs. No key may appear twice in it. */
function lineOf(encoder, action, configuration = {}) {
  const context = new LoggerContext();
  const appenders = [{ type: 'list', encoder: { type: 'json', ...encoder } }];
  context.configure({ ...configuration, root: { appenders } });
  action(context.getLogger('shop'));
  const [text] = context.appenders[0].lines;
  expect(`${JSON.stringify(JSON.parse(text))}\n`).toBe(text);
  return JSON.parse(text);
}

const TRACE = '12ab'.repeat(8);

afterEach(() => void vi.restoreAllMocks());

describe('ECS', () => {
  const FIXED = ['@timestamp', 'log.level', 'message', 'ecs.version', 'log.logger', 'process.thread.name'];
  const rest = (line) => Object.fromEntries(Object.entries(line).filter(([key]) => !FIXED.includes(key)));
  const written = (fields, encoder, configuration) =>
    rest(lineOf({ format: 'ecs', ...encoder }, (log) => log.info('x', fields), configuration));

  test.each([
    [
      { user: 'zoe', host: 7, event: ['a'] },
      { _user: 'zoe', _host: 7, _event: ['a'] },
    ],
    [{ url: new URL('http://a.test/') }, { _url: 'http://a.test/' }],
    [{ http: { request: 'GET', version: '2' } }, { http: { _request: 'GET', version: '2' } }],
    [{ 'client.geo': 'Oslo' }, { 'client._geo': 'Oslo' }],
    [{ email: { attachments: [{ file: 'a' }] } }, { email: { attachments: [{ _file: 'a' }] } }],
    [
      { source: 'web', _id: 1 },
      { __source: 'web', __id: 1 },
    ],
    [
      { user: 'a', _user: 'b' },
      { __user: 'a', _user: 'b' },
    ],
    [
      { log: { level: 'x' }, 'message.id': 1 },
      { log: { _level: 'x' }, '_message.id': 1 },
    ],
  ])('%j gets a key that Elasticsearch takes', (fields, expected) => {
    expect(written(fields)).toEqual(expected);
  });

  test('valid fields keep their names, dotted or nested', () => {
    const fields = {
      process: { pid: 1 },
      log: { file: { path: '/a' } },
      error: { id: 'e' },
      'error.code': 'E1',
      'user.name': 'zoe',
      tags: ['a'],
      trace: { id: TRACE },
      order: 'any',
    };
    expect(written(fields)).toEqual(fields);
  });

  test('static fields follow the rule, and share their objects with logged ones', () => {
    const fields = { host: 'web1', service: { name: 'shop' } };
    expect(written({ service: { name: 'x', version: '2' } }, { fields })).toEqual({
      _host: 'web1',
      service: { name: 'shop' },
      'service._name': 'x',
      'service.version': '2',
    });
  });

  test('an object that is redacted into a string moves too', () => {
    expect(written({ user: { id: 1 } }, {}, { redact: { keys: ['user'] } })).toEqual({ _user: '[REDACTED]' });
  });

  test("the event's own markers and error keep their keys", () => {
    const fields = { tags: ['b'], 'error.type': 'mine', 'error.code': 'E1' };
    const line = lineOf({ format: 'ecs' }, (log) => log.info(getMarker('A'), fields, 'x', new Error('boom')));
    expect(line).toMatchObject({ tags: ['A'], _tags: ['b'], 'error.type': 'Error', '_error.type': 'mine' });
    expect(line['error.code']).toBe('E1');
  });
});

test('with no tracer, gcp and ecs take a valid trace id from the MDC', () => {
  const traced = (format, traceId, fields) =>
    lineOf({ format }, (log) => MDC.run({ traceId }, () => log.info('x', { ...fields })));
  const google = Object.entries(traced('gcp', TRACE)).filter(([key]) => key.startsWith('logging.'));
  expect(google).toEqual([['logging.googleapis.com/trace', TRACE]]);
  expect(traced('ecs', TRACE)['trace.id']).toBe(TRACE);
  expect(traced('ecs', 'mine')['trace.id']).toBeUndefined();
  expect(traced('ecs', TRACE, { trace: { id: 'own' } })['trace.id']).toBeUndefined();
});

test("gcp's stack trace is V8's own text, and then all else that the error has", () => {
  const cause = new TypeError('why');
  const error = Object.assign(new Error('refused', { cause }), { code: 'E1', port: 5432 });
  const { stack } = error;
  error.message = 'changed';
  expect(lineOf({ format: 'gcp' }, (log) => log.error('x', error)).stack_trace).toBe(
    `${stack}\nMessage: changed\nProperties: code=E1 port=5432\nCaused by: ${cause.stack}`,
  );
});

test.each([
  [{ timeFormat: 'epoch-millis' }, 'time', 1700000000123],
  [{ timeFormat: 'epoch-seconds', format: 'logstash' }, '@timestamp', 1700000000.123],
  [{ timeFormat: 'iso', format: 'pino' }, 'time', '2023-11-14T22:13:20.123Z'],
  [{ timeZone: 'Asia/Kolkata' }, 'time', '2023-11-15T03:43:20.123+05:30'],
  [{ timeFormat: 'dd/MM HH:mm "', timeZone: '-01:00', rename: { time: 'at' } }, 'at', '14/11 21:13 "'],
])('%j sets the time', (encoder, key, time) => {
  vi.spyOn(Date, 'now').mockReturnValue(1700000000123);
  expect(lineOf(encoder, (log) => log.info('x'))[key]).toBe(time);
});

test.each([
  [{ timeZone: 'Europe/Pariss' }, 'did you mean "Europe/Paris"'],
  [{ timeFormat: 'unix' }, 'use iso, epoch-millis'],
  [{ format: 'gelf', timeZone: 'UTC' }, 'takes no "timeZone"'],
  [{ format: 'gelf', rename: { host: 'h' } }, 'takes no "rename"'],
])('%j is refused', (encoder, message) => {
  expect(() => lineOf(encoder, () => {})).toThrow(message);
});

test('omit leaves out built-in keys, logged keys and members of objects', () => {
  const action = (log) => log.info('x', { user: { id: 1, email: 'e' }, ip: 'a' }, new Error('boom'));
  expect(lineOf({ omit: ['time', 'level', 'logger'] }, (log) => log.info('x'))).toEqual({ message: 'x' });
  expect(lineOf({ omit: ['time', 'message', 'ip', 'user.email', 'error.stack'] }, action)).toEqual({
    level: 'INFO',
    logger: 'shop',
    user: { id: 1 },
    error: { type: 'Error', message: 'boom' },
  });
  const ecs = lineOf({ format: 'ecs', omit: ['error', 'log', 'process', 'user', 'ip'] }, action);
  expect(Object.keys(ecs)).toEqual(['@timestamp', 'message', 'ecs.version']);
  expect(
    lineOf({ format: 'ecs', omit: 'user' }, (log) => log.info('x', { user: 'zoe' }))._user,
  ).toBeUndefined();
});
