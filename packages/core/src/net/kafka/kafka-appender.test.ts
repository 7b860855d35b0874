import { MDC } from '@logback-ts/slf4ts-api';
import {
  numbersIn,
  OUTAGE_OPTIONS,
  range,
  shipper,
  StreamPeer,
  surviveOutage,
} from '@logback-ts/testing/shipping';
import { expect, test } from 'vitest';

function ship(options, respond = () => {}) {
  const records = [];
  const producer = { send: async (record) => (await respond(record), records.push(record)) };
  const values = () => records.flatMap(({ messages }) => messages.map(({ value }) => String(value)));
  return {
    ...shipper({ type: 'kafka', topic: 'logs', producer, flushTimeout: '30s', ...options }),
    records,
    values,
  };
}

test('a message has the key, the headers, the time and the JSON of its event', async () => {
  const { log, context, records } = ship({
    key: '%X{user}',
    headers: { level: '%level', id: '%X{id}' },
    acks: 1,
  });
  MDC.run({ user: 'zoë' }, () => log.error('failed', new Error('bad')));
  log.info('no key');
  await context.flush();
  const [{ topic, acks, messages }] = records;
  const event = JSON.parse(messages[0].value);
  expect([topic, acks, event.message]).toEqual(['logs', 1, 'failed']);
  expect(messages.map(({ key, headers }) => [key, headers])).toEqual([
    ['zoë', { level: 'ERROR' }],
    [null, { level: 'INFO' }],
  ]);
  expect(messages[0].timestamp).toBe(String(Date.parse(event.time)));
  expect(String(messages[1].value)).toMatch(/\}$/);
});

test('a binary value stays as it is', async () => {
  const encoder = {
    contentType: 'application/x-protobuf',
    encode: (_, out) => out.writeBytes(Uint8Array.of(255, 10)),
  };
  const { log, context, records } = ship({ encoder });
  log.info('one');
  await context.flush();
  expect([...records[0].messages[0].value]).toEqual([255, 10]);
});

test("the producer's own logging does not come back", async () => {
  const { log, context, appender, values } = ship({ pattern: '%msg' }, async () => {
    await new Promise((resolve) => setTimeout(resolve, 1));
    log.debug('request sent');
  });
  context.getLogger('kafkajs.connection').info('connected');
  log.info('one');
  await context.flush();
  log.info('two');
  await context.flush();
  expect([values(), appender.stats.queued]).toEqual([['one', 'two'], 0]);
});

test.each([
  ['MESSAGE_TOO_LARGE', { type: 'MESSAGE_TOO_LARGE' }, [0, 1, 3]],
  ['TOPIC_AUTHORIZATION_FAILED', { type: 'TOPIC_AUTHORIZATION_FAILED' }, []],
  // As Confluent's client tells them.
  ['MESSAGE_TOO_LARGE', { type: 'ERR_MSG_SIZE_TOO_LARGE', code: 10 }, [0, 1, 3]],
  ['INVALID_RECORD', { type: 'ERR_INVALID_RECORD', code: 87 }, []],
])('the answer %s, as %j, is not retried as it is', async (type, cause, sent) => {
  const { log, context, values, problems } = ship({}, ({ messages }) => {
    if (messages.some(({ value }) => value.includes('event 2')))
      throw new Error('wrapped', { cause: { ...cause, message: 'no' } });
  });
  for (const i of range(4)) log.info('event {}', i);
  await context.flush();
  expect(numbersIn(values().join())).toEqual(sent);
  expect(problems()).toContain(type);
});

test('with brokers, kafkajs is loaded, and a broker that never answers is a timeout', async () => {
  const peer = await new StreamPeer().up();
  const { log, context, problems } = ship({
    producer: undefined,
    brokers: `127.0.0.1:${peer.port}`,
    timeout: 300,
    maxRetries: 0,
  });
  log.info('one');
  await context.flush();
  expect(problems()).toContain('1 event lost, no answer within the timeout of 300 ms');
});

test.each([
  [{ producer: undefined }, 'needs either "brokers" or "producer"'],
  [{ producer: undefined, brokers: '127.0.0.1' }, 'one or more of host:port'],
  [{ topic: 'my logs' }, '"topic" must be a name'],
  [{ key: '%nope' }, 'unknown conversion word "nope"'],
])('%j is refused', (options, message) => {
  expect(() => ship(options)).toThrow(message);
});

test('the counters add up through an outage', async () => {
  let isUp = true;
  const run = ship(OUTAGE_OPTIONS, () => isUp || Promise.reject(new Error('down')));
  await surviveOutage(run, { up: async () => (isUp = true), down: async () => (isUp = false) }, () =>
    run.values().join(),
  );
});
