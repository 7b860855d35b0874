import { BatchAppender, DeliveryError } from '@logback-ts/core';
import { MDC } from '@logback-ts/slf4ts-api';
import { Folder } from '@logback-ts/testing';
import { numbersIn, range, shipper, until } from '@logback-ts/testing/shipping';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';

class Collector extends BatchAppender {
  // Names that a user might well choose.
  batches = [];
  queue = 'mine';
  options = 'mine';
  delivery = 'mine';
  respond = () => {};

  async send(batch, signal) {
    await this.respond(batch, signal);
    this.batches.push(batch.map((event) => this.layout.doLayout(event)));
  }
}

function collect(options = {}, respond = () => {}) {
  const collector = new Collector({ pattern: '%msg', retryDelay: 2, flushTimeout: '30s', ...options });
  collector.respond = respond;
  return { ...shipper(collector), collector, sent: () => numbersIn(collector.batches.join()) };
}

const logEvents = (log, count, from = 0) => range(count, from).forEach((i) => log.info('event {}', i));
const fail = (error) => () => Promise.reject(error);

afterEach(() => void vi.useRealTimers());

test('a subclass with only send gets ordered batches of snapshots, and never during the call', async () => {
  const { log, collector, context, problems } = collect({ pattern: '%X{id} %msg %kvp', batchSize: 2 });
  const cart = { items: 1 };
  for (const id of 'abc') MDC.run({ id }, () => log.info('added', cart));
  cart.items = 2;
  expect(collector.stats).toEqual({ written: 0, dropped: 0, queued: 3 });
  await context.flush();
  expect(collector.batches).toEqual([['a added items="1"', 'b added items="1"'], ['c added items="1"']]);
  expect(collector.stats).toEqual({ written: 3, dropped: 0, queued: 0 });
  expect(problems()).toBe('');
});

test('a batch goes when it is full or has waited, also under fake timers', async () => {
  const full = collect({ batchSize: 3, batchDelay: '1h' });
  const waited = collect({ batchDelay: 10 });
  vi.useFakeTimers();
  logEvents(full.log, 3);
  logEvents(waited.log, 1);
  await until(() => full.sent().length === 3 && waited.sent().length === 1);
});

test('a failed batch is sent again before the next, and the outage is reported once', async () => {
  let failures = 3;
  const { log, collector, sent, problems } = collect({ batchSize: 4 }, () => {
    if (failures-- > 0) throw new Error('down');
    expect(collector.isFailing).toBe(failures === -1);
  });
  logEvents(log, 10);
  await collector.flush();
  expect(sent()).toEqual(range(10));
  expect(problems()).toBe('could not send, and will try again: down');
});

test('flush retries at once, however long the back-off', async () => {
  const { log, collector, sent } = collect(
    { retryDelay: '1h', maxRetryDelay: '1h', batchDelay: 0 },
    fail('down'),
  );
  logEvents(log, 1);
  await until(() => collector.isFailing);
  collector.respond = () => {};
  await collector.flush();
  expect(sent()).toEqual([0]);
});

test('flush does not wait for what is logged after it', async () => {
  const { log, collector } = collect({ batchSize: 1 }, async ([event]) => {
    if (event.message === 'later') throw new Error('down');
  });
  log.info('earlier');
  const flushed = collector.flush();
  log.info('later');
  await flushed;
  expect(collector.stats).toEqual({ written: 1, dropped: 0, queued: 1 });
  collector.respond = () => {};
});

test('a flush that gives up says that the spool keeps the events, if there is one', async () => {
  const options = { flushTimeout: 30, spoolDir: new Folder().path('spool') };
  const { log, context, problems } = collect(options, () => new Promise(() => {}));
  logEvents(log, 2);
  await context.flush();
  await context.stop();
  expect(problems()).toContain('2 events still queued; at exit the spool keeps them for the next run');
  expect(problems()).not.toContain('lost');
});

test('flush and stop give up on a send that hangs, though the clock stands still', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  let aborted;
  const { log, collector, context, problems } = collect({ flushTimeout: 30, timeout: '1h' }, (_, signal) => {
    aborted = signal;
    return new Promise(() => {});
  });
  logEvents(log, 2);
  await context.flush();
  expect(problems()).toBe('flush gave up after 30 ms: 2 events still queued');
  await context.stop();
  expect(problems()).toContain('stopped before all was delivered: 2 events lost');
  expect(collector.stats).toEqual({ written: 0, dropped: 2, queued: 0 });
  expect(aborted.aborted).toBe(true);
});

test('an attempt that takes too long is aborted and made again', async () => {
  let calls = 0;
  const { log, collector, sent, problems } = collect(
    { timeout: 20 },
    () => calls++ > 0 || new Promise(() => {}),
  );
  logEvents(log, 1);
  await collector.flush();
  expect(sent()).toEqual([0]);
  expect(problems()).toContain('no answer within the timeout of 20 ms');
});

test('an answer that came while the program was busy is no timeout', async () => {
  const respond = vi.fn(() => new Promise((resolve) => setTimeout(resolve, 60)));
  const { log, collector, problems } = collect({ timeout: 50 }, respond);
  logEvents(log, 1);
  const flushed = collector.flush();
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 150);
  await flushed;
  expect([respond.mock.calls.length, problems()]).toEqual([1, '']);
});

test('stop delivers before onStop closes the client, and the appender can start again', async () => {
  const steps = [];
  class Client extends BatchAppender {
    onStart = () => void steps.push('open');
    onStop = () => void steps.push('close');
    send = async (batch) => void steps.push(batch[0].message);
  }
  const client = new Client();
  const { log, context } = shipper(client);
  log.info('one');
  await context.stop();
  log.addAppender(client);
  log.info('two');
  await context.stop();
  expect(steps).toEqual(['open', 'one', 'close', 'open', 'two', 'close']);
});

test('what is logged while a stop sends is delivered too', async () => {
  const { log, collector, sent, problems } = collect(
    {},
    () => new Promise((resolve) => setImmediate(resolve)),
  );
  logEvents(log, 1);
  const stopping = collector.stop();
  logEvents(log, 2, 1);
  await stopping;
  expect([sent(), problems()]).toEqual([range(3), '']);
});

test('a start during a stop keeps the appender open', async () => {
  const { log, collector, sent } = collect();
  logEvents(log, 1);
  const stopping = collector.stop();
  collector.start();
  await stopping;
  logEvents(log, 1, 1);
  await collector.flush();
  expect(sent()).toEqual([0, 1]);
});

test.each([
  ['a permanent refusal', { permanent: true }, {}, 1, 3],
  ['a partial one', { rejected: 2 }, {}, 1, 2],
  ['the last of maxRetries', {}, { maxRetries: 2 }, 3, 3],
])('%s ends a batch, and is counted and reported', async (_, failure, options, calls, dropped) => {
  const respond = vi.fn(fail(new DeliveryError('no', failure)));
  const { log, collector, problems } = collect(options, respond);
  logEvents(log, 3);
  await collector.flush();
  expect(respond).toHaveBeenCalledTimes(calls);
  expect(collector.stats).toEqual({ written: 3 - dropped, dropped, queued: 0 });
  expect(problems()).toContain(`${dropped} events lost, no`);
});

test('a batch that is too large is halved until only the event at fault is dropped', async () => {
  const { log, collector, sent } = collect({}, (batch) => {
    if (batch.some(({ message }) => message === 'event 5'))
      throw new DeliveryError('big', { tooLarge: true });
  });
  logEvents(log, 9);
  await collector.flush();
  expect(sent()).toEqual([0, 1, 2, 3, 4, 6, 7, 8]);
});

test("not even flush comes back before the peer's retryAfter", async () => {
  const respond = vi.fn(fail(new DeliveryError('busy', { retryAfter: 300_000 })));
  const { log, collector } = collect({ flushTimeout: 40 }, respond);
  logEvents(log, 1);
  await collector.flush();
  await collector.flush();
  expect(respond).toHaveBeenCalledTimes(1);
});

test('an event that the layout cannot write does not block the others', async () => {
  const layout = ({ message }) => (message === 'event 1' ? message.missing() : message);
  const { log, collector, sent, problems } = collect({ pattern: undefined, layout });
  logEvents(log, 3);
  await collector.flush();
  expect(sent()).toEqual([0, 2]);
  expect(problems()).toContain('could not write an event: 1 event lost');
});

test('what send itself logs is not sent, also after an await, and what others log meanwhile is', async () => {
  let resume, outlive;
  const { log, collector, sent, problems } = collect({}, async ([{ message }]) => {
    if (message !== 'event 0') return;
    log.info('sending');
    await new Promise((resolve) => (resume = resolve));
    log.info('sent');
    // As a connection's callbacks do, which may serve the application next.
    void new Promise((resolve) => (outlive = resolve)).then(() => log.info('event 2'));
  });
  logEvents(log, 1);
  const flushed = collector.flush();
  logEvents(log, 1, 1);
  resume();
  await flushed;
  await outlive();
  await collector.flush();
  expect([sent(), collector.stats]).toEqual([range(3), { written: 3, dropped: 2, queued: 0 }]);
  expect(problems()).toContain('its own send logged');
});

test('an event that is larger than the queue costs no other', async () => {
  const { log, collector, sent } = collect({ maxQueueBytes: '4KB' });
  logEvents(log, 2);
  log.fatal('x'.repeat(5000));
  await collector.flush();
  expect(sent()).toEqual([0, 1]);
  expect(collector.stats.dropped).toBe(1);
});

test('a full queue keeps order, and drops no event while an older, less or equally severe one stays', async () => {
  const LEVELS = ['debug', 'info', 'warn', 'error'];
  const property = fc.asyncProperty(fc.array(fc.nat(3), { maxLength: 80, size: 'max' }), async (levels) => {
    const { log, collector, sent } = collect({ maxQueueBytes: '6KB' });
    levels.forEach((level, i) => log[LEVELS[level]](`event ${100 + i}`));
    await collector.flush();
    const kept = sent().map((number) => number - 100);
    expect(kept).toEqual(kept.toSorted((a, b) => a - b));
    expect(collector.stats).toEqual({
      written: kept.length,
      dropped: levels.length - kept.length,
      queued: 0,
    });
    for (const lost of range(levels.length).filter((i) => !kept.includes(i))) {
      expect(kept.filter((i) => i < lost && levels[i] <= levels[lost])).toEqual([]);
    }
  });
  await fc.assert(property, { seed: 8, numRuns: 30 });
});
