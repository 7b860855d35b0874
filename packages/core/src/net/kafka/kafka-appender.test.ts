import net from 'node:net';
import { MDC } from '@logback-ts/slf4ts-api';
import {
  LOOPBACK,
  numbersIn,
  OUTAGE_OPTIONS,
  Peer,
  range,
  shipper,
  StreamPeer,
  surviveOutage,
  until,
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
  // As Confluent's client tells them.
  ['MESSAGE_TOO_LARGE', { type: 'ERR_MSG_SIZE_TOO_LARGE', code: 10 }, [0, 1, 3]],
  ['INVALID_RECORD', { type: 'ERR_INVALID_RECORD', code: 87 }, [0, 1, 3]],
])('the answer %s, as %j, costs only the event that causes it', async (type, cause, sent) => {
  const { log, context, values, problems } = ship({}, ({ messages }) => {
    if (messages.some(({ value }) => value.includes('event 2')))
      throw new Error('wrapped', { cause: { ...cause, message: 'no' } });
  });
  for (const i of range(4)) log.info('event {}', i);
  await context.flush();
  expect(numbersIn(values().join())).toEqual(sent);
  expect(problems()).toContain(type);
});

test('a topic that is refused keeps its events until the rights are granted', async () => {
  let isAllowed = false;
  const refusal = Object.assign(new Error('no'), { type: 'TOPIC_AUTHORIZATION_FAILED' });
  const { log, context, values, problems } = ship({}, () => isAllowed || Promise.reject(refusal));
  for (const i of range(4)) log.info('event {}', i);
  await until(() => /check its credentials.*TOPIC_AUTHORIZATION_FAILED/.test(problems()));
  isAllowed = true;
  await context.flush();
  expect(numbersIn(values().join())).toEqual(range(4));
});

test.each([
  ['all', ''],
  [1, expect.stringContaining('ignores "acks"')],
])("with acks %s, a producer that takes none in its send, as Confluent's, delivers", async (acks, said) => {
  const refusal = Object.assign(new Error("'acks' is not supported as an option to 'send'"), { code: -186 });
  const { log, context, values, problems } = ship(
    { acks },
    (record) => 'acks' in record && Promise.reject(refusal),
  );
  log.info('event 0');
  await context.flush();
  expect([numbersIn(values().join()), problems()]).toEqual([[0], said]);
});

test('a producer that holds a batch past the timeout does not get it again', async () => {
  let endOutage;
  const outage = new Promise((resolve) => (endOutage = resolve));
  const { log, context, values, problems } = ship({ timeout: 10, retryDelay: 1 }, () => outage);
  log.info('event 0');
  await until(() => problems().includes('still waits for a batch'));
  log.info('event 1');
  const flushing = context.flush();
  endOutage();
  await flushing;
  expect(numbersIn(values().join())).toEqual([0, 1]);
});

test("with the application's producer, a partition that is down repeats the others' events once at most", async () => {
  const stored = [];
  let refusals = 0;
  let isDown = true;
  const producer = {
    async send({ messages }) {
      const taken = messages.filter(({ key }) => !isDown || key !== 'b');
      stored.push(...numbersIn(taken.map(({ value }) => value).join()));
      if (taken.length < messages.length) throw new Error(`not enough replicas (${++refusals})`);
    },
  };
  const { log, context, appender } = ship({ producer, key: '%X{key}', retryDelay: 1, maxRetryDelay: 2 });
  for (const i of range(10)) MDC.run({ key: 'ab'[i % 2] }, () => log.info('event {}', i));
  await until(() => refusals > 5);
  expect(appender.stats).toEqual({ written: 5, dropped: 0, queued: 5 });
  isDown = false;
  await context.flush();
  expect(stored).toEqual([0, 2, 4, 6, 8, 0, 2, 4, 6, 8, 1, 3, 5, 7, 9]);
});

/** A broker that leads two partitions, in version 0 of the protocol. `errorOf` gives a partition's error code. */
async function broker(errorOf) {
  const int = (size, value) => Buffer.from(value.toString(16).padStart(2 * size, '0'), 'hex');
  const text = (value) => [int(2, value.length), Buffer.from(value)];
  const list = (...items) => [int(4, items.length), items];
  const stored = [];
  const answers = {
    18: () => [
      int(2, 0),
      list(...[0, 3, 18].map((key) => [int(2, key), int(2, 0), int(2, key === 18 ? 2 : 0)])),
      int(4, 0),
    ],
    3() {
      const partitions = [0, 1].map((id) => [
        int(2, 0),
        int(4, id),
        int(4, 0),
        list(int(4, 0)),
        list(int(4, 0)),
      ]);
      return [
        list([int(4, 0), text(LOOPBACK), int(4, peer.port)]),
        list([int(2, 0), text('logs'), list(...partitions)]),
      ];
    },
    0(request) {
      const partition = request.readInt32BE(request.indexOf('logs') + 8);
      const code = errorOf(partition);
      if (code === 0) stored.push(...numbersIn(request.toString('latin1')));
      return list([text('logs'), list([int(4, partition), int(2, code), int(8, 0)])]);
    },
  };
  const serve = (socket) => {
    let rest = Buffer.alloc(0);
    socket.on('data', (chunk) => {
      rest = Buffer.concat([rest, chunk]);
      for (
        let end;
        rest.length >= 4 && rest.length >= (end = 4 + rest.readInt32BE());
        rest = rest.subarray(end)
      ) {
        const body = answers[rest.readInt16BE(4)](rest.subarray(0, end));
        const reply = Buffer.concat([rest.subarray(8, 12), body].flat(Infinity));
        socket.write(Buffer.concat([int(4, reply.length), reply]));
      }
    });
  };
  const peer = await new Peer(net.createServer(serve)).up();
  return { brokers: `${LOOPBACK}:${peer.port}`, stored };
}

test('with brokers, a partition that is down neither repeats nor holds up the events of another', async () => {
  const NOT_ENOUGH_REPLICAS = 19;
  let isDown = true;
  const { brokers, stored } = await broker((partition) =>
    isDown && partition === 1 ? NOT_ENOUGH_REPLICAS : 0,
  );
  const { log, context, appender, problems } = ship({
    producer: undefined,
    brokers,
    key: '%msg',
    pattern: '%p',
    retryDelay: 5,
  });
  for (const i of range(50)) log.info('event {}', i);
  await until(() => problems().includes('could not send'));
  const { written } = appender.stats;
  expect([written > 0, written]).toEqual([true, stored.length]);
  for (const i of range(50, 50)) log.info('event {}', i);
  await until(() => stored.length > written);
  isDown = false;
  await context.flush();
  expect(stored.toSorted((a, b) => a - b)).toEqual(range(100));
  expect(appender.stats).toEqual({ written: 100, dropped: 0, queued: 0 });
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
