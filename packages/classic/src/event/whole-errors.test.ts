import assert from 'node:assert';
import { File } from 'node:buffer';
import net from 'node:net';
import { inspect } from 'node:util';
import vm from 'node:vm';
import { Folder } from '@logback-ts/testing';
import { HttpPeer, LOOPBACK, Peer, shipper, StreamPeer, until } from '@logback-ts/testing/shipping';
import axios from 'axios';
import { transformSync } from 'esbuild';
import { buildSchema, graphql } from 'graphql';
import createError from 'http-errors';
import VError from 'verror';
import { describe, expect, test } from 'vitest';
import WebSocket from 'ws';
import { LoggerContext } from '../index.ts';
import { SocketReceiver } from '../net/socket-receiver.ts';

const PATTERN = { pattern: '%msg%n' };
const LAYOUTS = [
  ...['default', 'ecs', 'logstash', 'gcp', 'logback', 'pino', 'gelf'].map((format) => ({
    type: 'json',
    format,
  })),
  ...['pretty', 'logfmt', 'html', 'xml', 'simple', 'ttcc'].map((type) => ({ type })),
  PATTERN,
];

function written(action, encoder, configuration = {}) {
  const context = new LoggerContext();
  context.configure({ ...configuration, root: { appenders: [{ type: 'list', encoder }] } });
  action(context.getLogger('shop'));
  return context.appenders[0].lines.join('');
}

const lineOf = (action, configuration) => JSON.parse(written(action, { type: 'json' }, configuration));
const errorOf = (error) => lineOf((log) => log.error('Failed', error)).error;
const fieldOf = (value, configuration) => lineOf((log) => log.info('x', { value }), configuration).value;
const textOf = (value) => lineOf((log) => log.info('{}', value)).message;

/** What `using` throws when both the work and the disposal fail, as a compiler's output makes it on any Node. */
function suppressedError() {
  const source = `{ using file = { [Symbol.for('Symbol.dispose')]: close, [Symbol.dispose]: close }; work(); }`;
  const fail = (message) => () => {
    throw new Error(message);
  };
  try {
    const { code } = transformSync(source, { target: 'es2022' });
    vm.runInNewContext(code, { close: fail('close failed'), work: fail('disk is full') });
  } catch (error) {
    // The runtime's own class does not list the two.
    const hidden = { enumerable: false };
    return Object.defineProperties(error, { error: hidden, suppressed: hidden });
  }
}

async function graphqlError() {
  const order = () => Promise.reject(Object.assign(new Error('no connection'), { code: 'E_POOL' }));
  const schema = buildSchema('type Query { order: Int }');
  return (await graphql({ schema, source: '{ order }', rootValue: { order } })).errors[0];
}

async function errorEvent() {
  const peer = await new Peer(net.createServer((socket) => socket.once('data', () => socket.end()))).up();
  const socket = new WebSocket(`ws://${LOOPBACK}:${peer.port}`);
  return new Promise((resolve) => (socket.onerror = resolve));
}

class QuotaError extends Error {
  get code() {
    return 'E_QUOTA';
  }
}

class ApiError extends Error {
  sent = 'hush-sent';
  route = '/orders';
  toJSON() {
    return { message: this.message, route: this.route };
  }
}

class KeyError extends Error {
  key = 'hush-key';
  [inspect.custom]() {
    return 'KeyError: bad key <redacted>';
  }
}

class Credential {
  value = 'hush-value';
  toString() {
    return this.value;
  }
  [inspect.custom]() {
    return 'Credential (hidden)';
  }
}

/** One error that holds every kind, and the texts that must be printed for it. */
async function everyKind() {
  const members = [
    suppressedError(),
    await graphqlError(),
    new VError(new RangeError('too far'), 'trip'),
    createError(409, 'Order exists'),
    new ApiError('refused'),
    new KeyError('bad key hush-message'),
    Object.assign(new Error('socket'), { event: await errorEvent(), login: new Credential() }),
  ];
  const error = Object.assign(new QuotaError('Too much'), { errors: members });
  const texts = ['close failed', 'disk is full', 'E_POOL', 'RangeError', '409', '/orders', 'E_QUOTA'];
  return { error, texts: [...texts, 'socket hang up', 'Credential (hidden)'] };
}

function expectWhole(output, texts) {
  expect(texts.filter((text) => !output.includes(text))).toEqual([]);
  expect(output).not.toContain('hush-');
}

describe('an error is whole, and what it hides is hidden,', () => {
  test.each(LAYOUTS)('in the layout %j', async (layout) => {
    const { error, texts } = await everyKind();
    expectWhole(
      written((log) => log.error('Failed', error), layout),
      texts,
    );
  });

  test.each(['syslog', 'socket'])('over %s', async (type) => {
    const { error, texts } = await everyKind();
    const peer = await new StreamPeer().up();
    const { log, appender } = shipper({
      type,
      ...peer.address,
      ...(type === 'syslog' && { protocol: 'tcp', maxMessageSize: '64KB' }),
    });
    log.error('Failed', error);
    await appender.flush();
    await until(() => peer.bytes.includes('socket hang up'));
    expectWhole(peer.bytes.toString(), texts);
  });

  test('at a socket receiver', async () => {
    const { error, texts } = await everyKind();
    const receiver = new SocketReceiver({ host: LOOPBACK, port: 0 });
    const { appender } = shipper({ type: 'list', encoder: PATTERN }, { receivers: [receiver] });
    shipper({ type: 'socket', host: LOOPBACK, port: await receiver.listening() }).log.error('Failed', error);
    await until(() => appender.lines.length > 0);
    expectWhole(appender.lines[0], texts);
  });

  test('in OTLP, after an outage that it spent in a spool', async () => {
    const { error, texts } = await everyKind();
    const peer = await new HttpPeer().up();
    await peer.down();
    const options = { type: 'otlp', url: peer.url, spoolDir: new Folder().root, flushTimeout: 100 };
    const first = shipper(options);
    first.log.error('Failed', error);
    await first.context.stop();
    await peer.up();
    shipper(options);
    await until(() => peer.requests.length > 0);
    expectWhole(peer.requests[0].body, texts);
  });

  test('in a snapshot', async () => {
    const { error, texts } = await everyKind();
    const { log, appender } = shipper({ type: 'cyclic-buffer' });
    log.error('Failed', error);
    expectWhole(JSON.stringify(appender.events[0]), texts);
  });
});

describe('errors', () => {
  test('a SuppressedError has its two errors under their own names', () => {
    expect(errorOf(suppressedError())).toMatchObject({
      type: 'SuppressedError',
      error: { message: 'close failed' },
      suppressed: { message: 'disk is full' },
    });
  });

  test("a GraphQL error has its path, and the resolver's error as its cause", async () => {
    const { stack: _stack, ...rest } = errorOf(await graphqlError());
    expect(rest).toEqual({
      type: 'GraphQLError',
      message: 'no connection',
      path: ['order'],
      locations: [{ line: 1, column: 3 }],
      cause: { type: 'Error', message: 'no connection', code: 'E_POOL', stack: expect.any(String) },
    });
  });

  test("VError's methods give the cause and the members, each once", () => {
    const wrapped = errorOf(new VError({ cause: new RangeError('too far'), info: { km: 9 } }, 'trip'));
    expect(wrapped).toMatchObject({ cause: { type: 'RangeError' }, jse_info: { km: 9 } });
    expect(wrapped).not.toHaveProperty('jse_cause');
    expect(errorOf(new VError('alone'))).not.toHaveProperty('cause');
    const several = errorOf(new VError.MultiError([new RangeError('a'), new TypeError('b')]));
    expect(several.errors.map(({ type }) => type)).toEqual(['RangeError', 'TypeError']);
    expect(JSON.stringify(several).match(/"RangeError"/g)).toHaveLength(1);
  });

  test('a function that was given as the cause is not called', () => {
    const retry = () => expect.unreachable();
    expect(errorOf(new Error('x', { cause: retry })).cause).toBe('[Function retry]');
  });

  test('a code or a status counts when a class, a getter or a hidden property supplies it', () => {
    expect(errorOf(new createError.NotFound())).toMatchObject({ status: 404, statusCode: 404 });
    expect(errorOf(new DOMException('late', 'TimeoutError'))).toMatchObject({
      type: 'TimeoutError',
      code: 23,
    });
    expect(errorOf(Object.defineProperty(new Error('x'), 'errno', { value: -2 })).errno).toBe(-2);
    const broken = Object.defineProperty(new Error('x'), 'status', { get: () => expect.unreachable() });
    expect(Object.keys(errorOf(broken))).toEqual(['type', 'message', 'stack']);
  });

  test("an axios error has what its toJSON gives, and not the response's body", async () => {
    const peer = await new HttpPeer((response) => response.writeHead(403).end('hush-body')).up();
    const logged = errorOf(await axios.get(peer.url, { proxy: false }).catch((error) => error));
    expect(logged).toMatchObject({ status: 403, code: 'ERR_BAD_REQUEST', config: { url: peer.url } });
    expect(JSON.stringify(logged)).not.toContain('hush-');
  });

  test('a message that the error masks is masked in the stack, in a placeholder and as a lone message', () => {
    const error = new KeyError('bad key hush-message');
    const output = written((log) => (log.error(error), log.error('Got {}', error)), { type: 'json' });
    expect(output).not.toContain('hush-');
    expect(errorOf(error).stack).toContain('bad key <redacted>\n    at ');
  });

  test('a toJSON that throws costs the properties, and not the stack or the cause', () => {
    const error = new ApiError('refused', { cause: new Error('root') });
    error.toJSON = () => assert.fail('no');
    expect(errorOf(error)).toMatchObject({
      message: 'refused',
      _toJSON: expect.stringContaining('threw'),
      cause: { message: 'root' },
    });
    expect(errorOf(error)).not.toHaveProperty('sent');
  });

  test('a cause that is no error is hidden with the other properties that toJSON leaves out', () => {
    expect(errorOf(new ApiError('refused', { cause: { sent: 'hush-cause' } }))).not.toHaveProperty('cause');
  });

  test("Node's assertion errors keep their values", () => {
    const error = new assert.AssertionError({ actual: { a: { b: 1 } }, expected: 2, message: 'differ' });
    expect(errorOf(error)).toMatchObject({ actual: { a: { b: 1 } }, expected: 2 });
  });
});

describe('values', () => {
  const withInspect = (properties, method) =>
    Object.assign(Object.create({ [inspect.custom]: method }), properties);

  test('events, files and signals say what they hold', async () => {
    expect(fieldOf(await errorEvent())).toMatchObject({
      type: 'error',
      message: 'socket hang up',
      error: { code: 'ECONNRESET' },
    });
    expect(fieldOf(new CustomEvent('paid', { detail: { id: 1 } }))).toEqual({
      type: 'paid',
      detail: { id: 1 },
    });
    expect(fieldOf(new File(['hush'], 'a.txt', { type: 'text/plain' }))).toEqual({
      type: 'File',
      name: 'a.txt',
      size: 4,
      mediaType: 'text/plain',
    });
    expect(fieldOf(AbortSignal.abort('closing'))).toEqual({
      type: 'AbortSignal',
      aborted: true,
      reason: 'closing',
    });
  });

  test('an instance with no properties is its toString', () => {
    class OrderId {
      #id = 7;
      toString() {
        return `order-${this.#id}`;
      }
    }
    expect(fieldOf([new OrderId(), new (class {})()])).toEqual(['order-7', {}]);
  });

  test('the text of an inspect method stands for an object whose properties it hides', () => {
    expect([fieldOf(new Credential()), textOf(new Credential())]).toEqual(
      Array(2).fill('Credential (hidden)'),
    );
    expect(fieldOf({ pin: 12, [inspect.custom]: () => 'Card 4123' })).toBe('Card 4123');
  });

  test('an inspect method that shows everything leaves the properties as they are', () => {
    const point = withInspect({ x: 1, tags: ['a'] }, () => "Point(1, 'a')");
    expect(fieldOf(point)).toEqual({ x: 1, tags: ['a'] });
  });

  test('an object from an inspect method is redacted', () => {
    const user = withInspect({ name: 'ann', pin: 'hush' }, () => ({ name: 'ann', password: 'hush' }));
    expect(fieldOf(user)).toEqual({ name: 'ann', password: '[REDACTED]' });
  });

  test('the text of an inspect method does not carry a key or a path past redaction', () => {
    function allButPin(_depth, options, show) {
      const { pin: _pin, ...rest } = this;
      return `User ${show(rest, options)}`;
    }
    const user = withInspect({ name: 'ann', pin: 'hush', db: { password: 'hush2' } }, allButPin);
    expect(fieldOf(user)).toEqual({ name: 'ann', db: { password: '[REDACTED]' } });
    const other = withInspect({ name: 'ann', pin: 'hush', city: 'Oslo' }, allButPin);
    expect(fieldOf(other, { redact: ['value.city'] })).toEqual({ name: 'ann', city: '[REDACTED]' });
  });

  test('beside a toJSON, an inspect method counts where it masks', () => {
    const both = (json, face) => ({ toJSON: () => json, [inspect.custom]: () => face });
    expect(fieldOf(both('2024-05-14T00:00:00.000Z', 'Moment<2024-05-14>'))).toBe('2024-05-14T00:00:00.000Z');
    expect(fieldOf(both('hush', 'Key(***)'))).toBe('[REDACTED]');
    expect(fieldOf(both({ id: 1, pin: 'hush' }, 'Card 1 <hidden>'))).toEqual({ id: 1 });
    expect(fieldOf(both({ id: 1, pin: 'hush' }, { pin: '***' }))).toEqual({ id: 1, pin: '***' });
  });
});

describe('a call without a message', () => {
  const messageOf = (value, configuration) => lineOf((log) => log.error(value), configuration).message;

  test('says what the members of an AggregateError say', () => {
    const error = new AggregateError([new Error('refused over IPv6'), new Error('refused over IPv4')]);
    expect(messageOf(error)).toBe('AggregateError: refused over IPv6; refused over IPv4');
  });

  test.each([
    [new Error('plain {}'), 'plain {}'],
    [new RangeError(), 'RangeError'],
    [new QuotaError(), 'QuotaError: E_QUOTA'],
    [new Error('', { cause: new Error('root') }), 'Error: root'],
    [{ err: new Error('in a field') }, 'in a field'],
    [{ msg: 'as in pino' }, 'as in pino'],
    [{ orderId: 7, password: 'hush' }, '{orderId, password}'],
  ])('of %o has the message %j', (value, message) => {
    expect(messageOf(value)).toBe(message);
  });

  test('takes the field `message`, unless a path hides it', () => {
    const failure = { code: '42P01', message: 'No such table' };
    const line = lineOf((log) => log.error(failure));
    expect(line).toMatchObject(failure);
    expect(line).not.toHaveProperty('_message');
    expect(messageOf(failure, { redact: { paths: ['message'] } })).toBe('{code, message}');
    expect(messageOf(new Error('hush'), { redact: { paths: ['error.message'] } })).toBe('[REDACTED]');
  });

  test('includes a builder that was given none, and not an empty message', () => {
    expect(lineOf((log) => log.atError().setCause(new Error('boom')).log()).message).toBe('boom');
    expect(lineOf((log) => log.info({ a: 1 }, '')).message).toBe('');
  });
});
