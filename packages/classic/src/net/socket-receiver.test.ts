import { once } from 'node:events';
import net from 'node:net';
import { getMarker, MDC } from '@logback-ts/slf4ts-api';
import {
  CERTIFICATES,
  LOOPBACK,
  numbersIn,
  range,
  shipper,
  StreamPeer,
  until,
} from '@logback-ts/testing/shipping';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { LoggerContext } from '../index.ts';
import { SocketReceiver } from './socket-receiver.ts';
import { LineSplitter } from './line-splitter.ts';

async function receive(options = {}, more = {}) {
  const receiver = new SocketReceiver({ host: LOOPBACK, port: 0, ...options });
  const local = shipper(
    { type: 'cyclic-buffer', maxSize: 9000, encoder: 'json' },
    { receivers: [receiver], ...more },
  );
  return { ...local, address: { host: LOOPBACK, port: await receiver.listening() } };
}

async function connect(address) {
  const socket = net.connect(address).on('error', () => {});
  onTestFinished(() => void socket.destroy());
  await once(socket.resume(), 'connect');
  return socket;
}

const line = (members) => `${JSON.stringify({ level: 'INFO', logger: 'a', message: 'fine', ...members })}\n`;

test('a remote event is logged here as it was there', async () => {
  const local = await receive({ mdcKeys: ['user'] });
  const { log, appender } = shipper({ type: 'socket', ...local.address });
  const expected = [];
  appender.addFilter((event) => (expected.push(appender.layout.doLayout(event)), 'NEUTRAL'));
  const error = Object.assign(new RangeError('bad', { cause: new Error('root') }), { code: 'E_BAD' });
  MDC.run({ user: 'zoë' }, () =>
    log.with({ total: 2 }).error(getMarker('AUDIT'), '{} ${HOME} %n', '{}', error),
  );
  await until(() => local.appender.events.length > 0);
  expect(local.appender.lines).toEqual(expected);
  expect(local.appender.events[0]).toMatchObject({ mdc: { user: 'zoë' }, fields: { total: 2 } });
});

test('local levels, turbo filters and redaction apply, and remote names make no loggers', async () => {
  const turboFilters = [({ message }) => (message === 'noise' ? 'DENY' : 'NEUTRAL')];
  const local = await receive({ addressKey: 'from' }, { loggers: { 'shop.db': 'warn' }, turboFilters });
  const loggers = local.context.getLoggers().length;
  const socket = await connect(local.address);
  socket.write(line({ logger: 'shop.db.pool' }) + line({ message: 'noise' }));
  socket.end(line({ logger: 'shop.dbx', password: 'p', from: 'forged' }).trim());
  await until(() => local.appender.events.length > 0);
  expect(local.appender.events).toMatchObject([
    { loggerName: 'shop.dbx', mdc: { from: LOOPBACK }, fields: { password: '[REDACTED]' } },
  ]);
  expect(local.context.getLoggers()).toHaveLength(loggers);
});

test('each bad line is reported and skipped, and data stays data', async () => {
  const local = await receive({ maxLineSize: '64KB' });
  const bad = [
    'nonsense\n',
    '[1]\n',
    line({ level: 'OFF' }),
    line({ time: 1e30 }),
    line({ message: {} }),
    line({ logger: 7 }),
    line({ message: 'x'.repeat(200_000) }),
  ];
  const odd = `{"level":"warn","__proto__":{"polluted":1},"markers":[1,"A"],"error":{"type":"E","message":"","stack":"","__proto__":{"polluted":1}},"deep":${'['.repeat(9000)}${']'.repeat(9000)}}\r\n`;
  (await connect(local.address)).write([...bad, odd, '\n', line()].join(''));
  await until(() => local.appender.events.length === 2);
  expect(local.problems().match(/skipped a line from 127.0.0.1/g)).toHaveLength(bad.length);
  expect(JSON.parse(local.appender.lines[0])).toMatchObject({ level: 'WARN', markers: ['A'] });
  expect([{}.polluted, local.appender.events[0].error.polluted]).toEqual([undefined, undefined]);
});

test('an HTTP request logs nothing', async () => {
  const local = await receive();
  const socket = await connect(local.address);
  socket.write(`POST / HTTP/1.1\r\nHost: x\r\n\r\n${line()}`);
  await until(() => socket.destroyed);
  expect([local.appender.events, local.problems()]).toEqual([[], expect.stringContaining('speaks HTTP')]);
});

test('connections past the limit are refused', async () => {
  const local = await receive({ maxConnections: 1 });
  const [first, second] = [await connect(local.address), await connect(local.address)];
  await until(() => second.destroyed);
  first.write(line());
  await until(() => local.appender.events.length === 1);
  expect(local.problems()).toBe('refused a connection, since 1 are open');
});

test('beyond loopback it does not validate without client certificates', () => {
  // The unknown level is a second error, so that nothing could start even if the check were missing.
  const configure = (tls) =>
    new LoggerContext().configure({ receivers: [{ host: '0.0.0.0', port: 0, tls }], root: 'loud' });
  expect(() => configure(undefined)).toThrow('must check who sends');
  expect(() => configure(CERTIFICATES.server)).toThrow('must check who sends');
  expect(() => configure({ ...CERTIFICATES.server, ca: CERTIFICATES.ca })).not.toThrow(
    'must check who sends',
  );
});

test('with an authority, only senders that it has signed get through', async () => {
  const { ca, server, client, stranger } = CERTIFICATES;
  const local = await receive({ tls: { ca, ...server } });
  for (const [i, identity] of [{}, stranger, client].entries()) {
    const { log, context } = shipper({
      type: 'socket',
      ...local.address,
      tls: { ca, ...identity },
      maxRetries: 0,
    });
    log.info('event {}', i);
    await context.stop();
  }
  await until(() => local.appender.events.length > 0);
  expect(numbersIn(local.appender.lines.join())).toEqual([2]);
  expect(local.problems()).toContain('refused a sender');
});

test('a port that is taken is reported', async () => {
  const { port } = await new StreamPeer().up();
  const { problems } = shipper({ type: 'list' }, { receivers: [{ host: LOOPBACK, port }] });
  await until(problems);
  expect(problems()).toMatch(/could not listen.*EADDRINUSE/);
});

test('reloads keep the port, and lose no line', async () => {
  const local = await receive();
  const { log, context } = shipper({ type: 'socket', ...local.address, retryDelay: 2, flushTimeout: '30s' });
  for (const round of range(5)) {
    for (const i of range(200, round * 200)) log.info('event {}', i);
    await context.flush();
    local.context.configure({
      appenders: { out: local.appender },
      root: { appenders: ['out'] },
      receivers: [local.address],
    });
  }
  await until(() => local.appender.events.length >= 1000);
  expect(numbersIn(local.appender.lines.join()).sort((a, b) => a - b)).toEqual(range(1000));
  expect(local.problems()).toBe('');
});

test('lines are the same however the bytes are cut', () => {
  const texts = fc.array(fc.string({ unit: 'grapheme', maxLength: 12 }).map((text) => `[${text}]`));
  const property = fc.property(texts, fc.integer({ min: 1, max: 40 }), (lines, size) => {
    const taken = [];
    const splitter = new LineSplitter(24, (one) => taken.push(one));
    const bytes = Buffer.from(lines.map((one) => `${one}\n`).join(''));
    for (let at = 0; at < bytes.length; at += size) splitter.push(bytes.subarray(at, at + size));
    expect(taken).toEqual(lines.map((one) => (Buffer.byteLength(one) > 24 ? undefined : one)));
  });
  fc.assert(property, { seed: 8 });
});

test('many senders of long lines take turns, so that memory stays bounded and no line is lost', async () => {
  const local = await receive({ maxLineSize: '8MB' }, { limits: { stringLength: 64 } });
  const push = vi.spyOn(LineSplitter.prototype, 'push');
  onTestFinished(() => push.mockRestore());
  const senders = await Promise.all(range(12).map(() => connect(local.address)));
  const lines = senders.map((_, i) => line({ message: `event ${i} ${'x'.repeat(2 ** 20)}` }));
  senders.forEach((socket, i) => socket.write(lines[i].slice(0, -1)));
  const lengths = () => [...new Set(push.mock.contexts)].map(({ length }) => length);
  await until(() => lengths().length === 12 && lengths().filter((length) => length > 2 ** 20).length >= 2);
  expect(lengths().filter((length) => length > 2 ** 17)).toHaveLength(2);
  for (const socket of senders) socket.write('\n');
  await until(() => local.appender.events.length === 12);
  expect([new Set(numbersIn(local.appender.lines.join())), local.problems()]).toEqual([
    new Set(range(12)),
    '',
  ]);
});
