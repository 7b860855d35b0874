import { BatchAppender, DeliveryError } from '@logback-ts/core';
import { Folder } from '@logback-ts/testing';
import { HttpPeer, numbersIn, range, shipper, until } from '@logback-ts/testing/shipping';
import { expect, test } from 'vitest';

/** An `http` appender, and a server that answers with the status that `statusOf` gives for a batch's numbers. */
async function ship(statusOf, options) {
  const stored = [];
  const peer = await new HttpPeer(async (response, { body }) => {
    const status = await statusOf(numbersIn(body));
    if (status === 200) stored.push(...numbersIn(body));
    response.writeHead(status).end();
  }).up();
  const run = shipper({
    type: 'http',
    url: peer.url,
    retryDelay: 1,
    maxRetryDelay: 2,
    flushTimeout: '30s',
    ...options,
  });
  const logEvents = (count, from) => range(count, from).forEach((i) => run.log.info('event {}', i));
  return { ...run, peer, logEvents, sorted: () => stored.toSorted((a, b) => a - b) };
}

test.each([400, 401, 403, 404, 413, 422, 500, 503])(
  'a server that begins to answer %i to everything costs no event',
  async (failure) => {
    let status = 200;
    const { peer, logEvents, appender, sorted } = await ship(() => status, { spoolDir: new Folder().root });
    logEvents(1);
    await appender.flush();
    status = failure;
    logEvents(2, 1);
    await until(() => peer.requests.length > 40);
    logEvents(97, 3);
    await until(() => peer.requests.length > 150);
    status = 200;
    await appender.flush();
    expect(sorted()).toEqual(range(100));
  },
);

test.each([
  [400, 1],
  [413, 1],
  [500, 1],
  [400, 4],
  [500, 4],
])(
  'events that always get %i are the only ones dropped, with a concurrency of %i',
  async (status, concurrency) => {
    const bad = [0, 77, 78, 140];
    const statusOf = (numbers) => (numbers.some((n) => bad.includes(n)) ? status : 200);
    const { logEvents, appender, sorted, problems } = await ship(statusOf, { batchSize: 50, concurrency });
    logEvents(200);
    await appender.flush();
    expect(sorted()).toEqual(range(200).filter((n) => !bad.includes(n)));
    expect(appender.stats).toEqual({ written: 196, dropped: 4, queued: 0 });
    expect(problems()).toContain('dropped an event that the peer does not take');
  },
);

test('a late answer to a concurrent batch is no proof that the server still accepts events', async () => {
  let [calls, isUp] = [0, false];
  class Table extends BatchAppender {
    async send() {
      if (++calls === 1) await new Promise((resolve) => setTimeout(resolve, 20));
      else if (!isUp) throw new DeliveryError('no such column', { fault: 'event' });
    }
  }
  const { log, appender } = shipper(new Table({ batchSize: 20, concurrency: 2, maxRetryDelay: 2 }));
  for (const i of range(40)) log.info('event {}', i);
  await until(() => calls > 60 || appender.stats.queued === 0);
  isUp = true;
  await appender.flush();
  expect(appender.stats).toEqual({ written: 40, dropped: 0, queued: 0 });
});

test('an attempt that reports progress outlives its timeout, and a silent one does not', async () => {
  const signals = [];
  class Slow extends BatchAppender {
    async send(_batch, signal, receipt) {
      const isSilent = signals.push(signal) === 1;
      for (let i = 0; i < 30; i++) {
        await new Promise((resolve) => setTimeout(resolve, 20));
        if (!isSilent) receipt.progress();
      }
    }
  }
  const { log, appender } = shipper(new Slow({ timeout: 150, flushTimeout: '30s' }));
  log.info('event 0');
  await appender.flush();
  expect([signals.map(({ aborted }) => aborted), appender.stats.written]).toEqual([[true, false], 1]);
});

test('the total that a full queue has dropped is reported while the outage lasts', async () => {
  class Down extends BatchAppender {
    async send() {
      throw new DeliveryError('down', { fault: 'peer' });
    }
  }
  const { log, appender, problems } = shipper(new Down({ maxQueueBytes: '16KB', flushTimeout: 1 }));
  for (const i of range(1000)) log.info('event {}', i);
  await until(() => problems().includes('the queue was full'));
  expect(problems()).toContain(`the queue was full: ${appender.stats.dropped} events dropped`);
});

test('concurrency is the number of batches under way', async () => {
  const waiting = [];
  let most = 0;
  const statusOf = () =>
    new Promise((resolve) => {
      most = Math.max(most, waiting.push(resolve));
      if (waiting.length === 3) setTimeout(() => waiting.splice(0).forEach((answer) => answer(200)), 20);
    });
  const { logEvents, appender, sorted } = await ship(statusOf, { batchSize: 10, concurrency: 3 });
  logEvents(90);
  await appender.flush();
  expect([most, sorted()]).toEqual([3, range(90)]);
});

test('a receipt settles each event by itself', async () => {
  const batches = [];
  class Table extends BatchAppender {
    async send(batch, _signal, receipt) {
      if (batches.push(batch.map(({ message }) => message)) > 1) return;
      receipt.refuse(0, 'invalid');
      receipt.retry(1, 'busy');
    }
  }
  const { log, appender, problems } = shipper(new Table({ retryDelay: 1 }));
  for (const text of 'abc') log.info(text);
  await appender.flush();
  expect([batches, appender.stats]).toEqual([
    [['a', 'b', 'c'], ['b']],
    { written: 2, dropped: 1, queued: 0 },
  ]);
  expect(problems()).toContain('1 event lost, invalid');
});
