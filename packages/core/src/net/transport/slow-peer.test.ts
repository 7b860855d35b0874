import http from 'node:http';
import net from 'node:net';
import { Application } from '@logback-ts/testing';
import { Peer, shipper } from '@logback-ts/testing/shipping';
import { expect, test } from 'vitest';

/** Reads a stream at no more than some bytes a second. */
const readSlowly = (stream, rate) =>
  stream
    .on('error', () => {})
    .on('data', ({ length }) => {
      stream.pause();
      setTimeout(() => stream.resume(), (1000 * length) / rate);
    });

async function ship(appender, kilobytes) {
  const run = shipper({ pattern: '%m%n', timeout: '1500ms', flushTimeout: '30s', ...appender });
  for (let i = 0; i < kilobytes / 10; i++) run.log.info('x'.repeat(9999));
  await run.appender.flush();
  return [run.appender.stats.written, run.problems()];
}

test('an HTTP server that needs longer than the timeout to read a batch gets it at the first attempt', async () => {
  const server = http.createServer((request, response) =>
    readSlowly(request, 200_000).on('end', () => response.end()),
  );
  const { host, port } = (await new Peer(server).up()).address;
  expect(await ship({ type: 'http', url: `http://${host}:${port}` }, 500)).toEqual([50, '']);
});

test.runIf(process.platform === 'linux')(
  'a TCP peer that keeps reading behind full buffers has not timed out',
  async () => {
    const peer = await new Peer(net.createServer((socket) => readSlowly(socket, 600_000))).up();
    expect(await ship({ type: 'socket', ...peer.address }, 6000)).toEqual([600, '']);
  },
);

test('a slow TCP peer cannot hold a program that has ended until it has read everything', async () => {
  const peer = await new Peer(net.createServer((socket) => readSlowly(socket, 1_000_000))).up();
  const out = { type: 'socket', ...peer.address, timeout: '1m', flushTimeout: 300 };
  const { stderr } = await new Application().runProgram(`
    import { configure, getContext } from '@logback-ts/classic';
    configure(${JSON.stringify({ root: { appenders: [out] } })});
    for (let i = 0; i < 3000; i++) getContext().getLogger('app').info('x'.repeat(8000));
    setTimeout(() => {}, 200);`);
  expect(stderr).toMatch(/within flushTimeout.*: \d+ events lost/);
});
