import { Application } from '@logback-ts/testing';
import { expect, test } from 'vitest';

// The appender needs time for each event, and the timer would keep the process alive for a minute.
const run = (shutdownHook, body, wait = 100) =>
  new Application().runProgram(`
    import { configure, shutdown } from '@logback-ts/classic';
    import { AppenderBase } from '@logback-ts/core';
    import { getLogger } from '@logback-ts/slf4ts-api';
    class Slow extends AppenderBase {
      async append(event) {
        await new Promise((resolve) => setTimeout(resolve, ${wait}));
        console.log(event.message);
      }
    }
    const setUp = () => configure({
      shutdownHook: ${JSON.stringify(shutdownHook)},
      appenders: { main: { type: 'async', appenders: [new Slow()] } },
      root: { appenders: ['main'] },
    });
    setUp();
    const timer = setTimeout(() => {}, 60000);
    const raise = (signal) => (getLogger('app').info('accepted'), process.kill(process.pid, signal));
    ${body}`);

test.each(['SIGINT', 'SIGTERM'])(
  '%s delivers what was accepted, and still ends the process',
  async (signal) => {
    expect(await run(true, `raise('${signal}');`)).toEqual({
      code: null,
      signal,
      stdout: 'accepted\n',
      stderr: '',
    });
  },
);

test("the application's own handler decides when the process ends", async () => {
  const body = `
    process.once('SIGTERM', () => setTimeout(() => (getLogger('app').info('closing'), clearTimeout(timer)), 300));
    raise('SIGTERM');`;
  expect(await run(true, body)).toEqual({ code: 0, signal: null, stdout: 'accepted\nclosing\n', stderr: '' });
});

test('a library that ends the process only as the last listener still ends it', async () => {
  const body = `
    process.on('SIGTERM', function last() {
      if (process.listenerCount('SIGTERM') === 1) process.off('SIGTERM', last).kill(process.pid, 'SIGTERM');
    });
    raise('SIGTERM');`;
  expect(await run(true, body)).toMatchObject({ signal: 'SIGTERM' });
});

test('an appender that hangs holds the process only until the timeout', async () => {
  const outcome = await run({ timeout: 50 }, `raise('SIGTERM');`, 60_000);
  expect(outcome).toMatchObject({ signal: 'SIGTERM', stderr: expect.stringContaining('gave up') });
});

test.each([
  [undefined, '0\n0\n'],
  [true, '1\n0\n'],
])('with shutdownHook %s, listeners neither pile up nor outlast a shutdown', async (hook, stdout) => {
  const count = `process.stdout.write(process.listenerCount('SIGTERM') + '\\n');`;
  expect(await run(hook, `setUp(); ${count} await shutdown(); ${count} clearTimeout(timer);`)).toMatchObject({
    stdout,
  });
});

test('the console keeps its lines while a network appender sends its last batch', async () => {
  const { stdout, signal } = await new Application().runProgram(`
    import { configure } from '@logback-ts/classic';
    import { BatchAppender } from '@logback-ts/core';
    import { getLogger } from '@logback-ts/slf4ts-api';
    class Distant extends BatchAppender {
      send = () => new Promise((resolve) => setTimeout(resolve, 100));
    }
    configure({ shutdownHook: true, root: { appenders: [{ type: 'console', pattern: '%msg%n' }, new Distant()] } });
    let count = 0;
    setInterval(() => {
      console.log('logging');
      getLogger('app').info('logged');
      if (++count === 3) process.kill(process.pid, 'SIGTERM');
    }, 5);`);
  expect(signal).toBe('SIGTERM');
  expect(stdout.replaceAll('logging\nlogged\n', '')).toBe('');
});
