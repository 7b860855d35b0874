import fs from 'node:fs';
import net from 'node:net';
import { Application } from '@logback-ts/testing';
import { DatagramPeer, HttpPeer, numbersIn, Peer, range, StreamPeer } from '@logback-ts/testing/shipping';
import { until } from '@logback-ts/testing/shipping';
import { expect, test } from 'vitest';

const program = (appenders, rest, attached = Object.keys(appenders)) => `
  import { configure, getContext } from '@logback-ts/classic';
  import { getLogger } from '@logback-ts/slf4ts-api';
  Date.now = () => 1767323045678;
  configure(${JSON.stringify({ appenders, root: { appenders: attached } })});
  const log = getLogger('app');
  const logEvents = (count, from = 0) => { for (let i = 0; i < count; i++) log.error('event {}', from + i); };
  ${rest}`;

/** One appender of each kind that speaks TCP, all for one address. */
const allKinds = ({ host, port }, options) => ({
  http: { type: 'http', url: `http://${host}:${port}`, ...options },
  otlp: { type: 'otlp', url: `http://${host}:${port}`, ...options },
  socket: { type: 'socket', host, port, ...options },
  syslog: { type: 'syslog', protocol: 'tcp', host, port, ...options },
  kafka: { type: 'kafka', topic: 'logs', brokers: `${host}:${port}`, ...options },
  smtp: { type: 'smtp', host, port, from: 'a@example.test', to: 'b@example.test', ...options },
});

// Whatever waited for one of these would outlast the test.
const NEVER = { batchDelay: '1h', flushTimeout: '1h' };

test('a program that simply ends delivers what it logged, prints nothing, and exits', async () => {
  const [http, tcp, udp] = [
    await new HttpPeer().up(),
    await new StreamPeer().up(),
    await new DatagramPeer().up(),
  ];
  const appenders = {
    http: { type: 'http', url: http.url, ...NEVER },
    socket: { type: 'socket', ...tcp.address, ...NEVER },
    syslog: { type: 'syslog', ...udp.address, ...NEVER },
  };
  const rest = `logEvents(50); process.once('beforeExit', () => setTimeout(logEvents, 150, 10, 50));`;
  expect(await new Application().runProgram(program(appenders, rest))).toMatchObject({ code: 0, stderr: '' });
  await until(() => tcp.lines.length === 60 && udp.messages.length === 60);
  for (const got of [http.lines, tcp.lines, udp.messages]) expect(numbersIn(got.join())).toEqual(range(60));
});

test('with nothing to deliver, no appender connects or holds the process', async () => {
  let connections = 0;
  const peer = await new Peer(net.createServer(() => connections++)).up();
  const outcome = await new Application().runProgram(
    program(allKinds(peer.address, { flushTimeout: '1h' }), ''),
  );
  expect([outcome, connections]).toMatchObject([{ code: 0, stderr: '' }, 0]);
});

test.each([
  ['hangs up', (socket) => socket.destroy(), ['http', 'otlp', 'kafka', 'smtp']],
  ['never answers', () => {}, ['http', 'otlp', 'kafka', 'smtp']],
])('a collector that %s cannot hold the program, and the loss is reported', async (_, serve, names) => {
  const peer = await new Peer(net.createServer(serve)).up();
  const appenders = allKinds(peer.address, { flushTimeout: 300, timeout: '1h' });
  const { code, stderr } = await new Application().runProgram(program(appenders, 'logEvents(3);', names));
  expect(code).toBe(0);
  for (const name of names)
    expect(stderr).toMatch(new RegExp(`ERROR appender "${name}": .*within flushTimeout.*: 3 events lost`));
});

test.each(['socket', 'http'])(
  'a collector that stops reading cannot hold a program with %s',
  async (type) => {
    const peer = await new Peer(net.createServer({ pauseOnConnect: true })).up();
    const appenders = { out: allKinds(peer.address, { flushTimeout: 300, maxBatchBytes: '16MB' })[type] };
    const rest = `for (let i = 0; i < 3000; i++) log.info('x'.repeat(8000));`;
    const { code, stderr } = await new Application().runProgram(program(appenders, rest));
    expect([code, stderr]).toEqual([0, expect.stringMatching(/ 1000 ms[^]*\d+ events lost/)]);
  },
);

test('a send that logs after each batch cannot keep the program from ending', async () => {
  const rest = `
    import { BatchAppender } from '@logback-ts/core';
    class Chatty extends BatchAppender { async send() { await 0; log.info('sent'); } }
    getContext().getLogger('ROOT').addAppender(new Chatty({ flushTimeout: 200, batchSize: 1 }));
    logEvents(1);`;
  expect(await new Application().runProgram(program({}, rest))).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^[^\n]*its own send logged[^\n]*\n$/),
  });
});

test('what process.exit loses is reported once, also behind an async appender', async () => {
  const peer = await new HttpPeer().up();
  const appenders = { out: { type: 'http', url: peer.url }, later: { type: 'async', appenders: ['out'] } };
  const { code, stderr } = await new Application().runProgram(
    program(appenders, 'logEvents(25); process.exit(3);', ['later']),
  );
  expect(code).toBe(3);
  expect(stderr).toMatch(/^logback-ts ERROR appender "out": the process exits .*spoolDir: 25 events lost\n$/);
});

test('with a spool, what an exit, a crash or SIGKILL leaves is sent after a restart, in order', async () => {
  const [peer, app] = [await new HttpPeer().up(), new Application()];
  const refusing = await new HttpPeer((response) => response.writeHead(503).end()).up();
  const run = ({ url }, rest, options) =>
    app.runProgram(
      program({ out: { type: 'http', url, spoolDir: 'spool', flushTimeout: '40s', ...options } }, rest),
    );
  const exit = await run(
    refusing,
    `logEvents(100); process.on('exit', () => logEvents(20, 100)); process.exit(3);`,
  );
  expect(exit).toMatchObject({ code: 3, stderr: '' });
  expect(fs.readdirSync(app.path('spool'))).toHaveLength(1);
  expect((await run(refusing, `logEvents(30, 120); throw new Error('crash');`)).code).toBe(1);
  await run(refusing, `logEvents(500, 150); process.kill(process.pid, 'SIGKILL');`, { maxQueueBytes: '8KB' });
  expect(await run(peer, '')).toMatchObject({ code: 0, stderr: '' });
  const numbers = numbersIn(peer.lines.join());
  expect(numbers).toEqual(range(numbers.length));
  // SIGKILL takes what was in memory.
  expect(numbers.length).toBeGreaterThan(650 - 8192 / 200);
  expect(fs.readdirSync(app.path('spool'))).toEqual([]);
});

test('memory stays flat through an outage', async () => {
  const peer = await new Peer(net.createServer({ pauseOnConnect: true })).up();
  const appenders = allKinds(peer.address, {
    maxQueueBytes: '256KB',
    flushTimeout: 20,
    timeout: 50,
    retryDelay: 1,
  });
  appenders.smtp = { ...appenders.smtp, period: 0, bufferSize: 8, pattern: '%msg%n' };
  const rest = `
    getContext().status.subscribe(() => {});
    async function after(rounds) {
      for (let round = 0; round < rounds; round++) {
        for (let i = 0; i < 100; i++) log[i ? 'info' : 'error']('{} {}', i, 'x'.repeat(2000));
        await new Promise((resolve) => setTimeout(resolve, 1));
      }
      // Buffers are freed after the collection that finds them.
      for (let i = 0; i < 3; i++) gc(), await new Promise((resolve) => setTimeout(resolve, 20));
      const { heapUsed, arrayBuffers } = process.memoryUsage();
      return heapUsed + arrayBuffers;
    }
    const first = await after(30);
    const growth = (await after(90)) - first;
    const sums = getContext().appenders.map(({ stats }) => stats.written + stats.dropped + stats.queued);
    console.log(JSON.stringify({ growth, sums }));`;
  const app = new Application();
  const { stdout } = await app.run(['--expose-gc', app.write('main.js', program(appenders, rest))]);
  const { growth, sums } = JSON.parse(stdout);
  expect(sums).toEqual(range(6).map(() => 12_000));
  // Each appender was given 18 MB in that time.
  expect(growth).toBeLessThan(5 * 2 ** 20);
});

test.each([
  ['shutdown', 'await getContext().stop(); process.kill(process.pid, "SIGKILL");'],
  ['exit', 'process.exit();'],
])('at %s, standard error has told the total of the losses that it folded', async (_, ending) => {
  const peer = await new HttpPeer((response) => response.writeHead(503).end()).up();
  const out = { type: 'http', url: peer.url, maxRetries: 0, retryDelay: 1 };
  const rest = `for (const count of [1, 3000]) logEvents(count), await getContext().flush(); ${ending}`;
  expect((await new Application().runProgram(program({ out }, rest))).stderr).toMatch(
    /, 3001 events in all\)\n$/,
  );
});
