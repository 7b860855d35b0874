import os from 'node:os';
import zlib from 'node:zlib';
import { getMarker, MDC } from '@logback-ts/slf4ts-api';
import {
  CERTIFICATES,
  DatagramPeer,
  HttpPeer,
  OUTAGE_OPTIONS,
  range,
  serverTls,
  shipper,
  StreamPeer,
  surviveOutage,
  until,
} from '@logback-ts/testing/shipping';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';

const ship = (peer, options) => shipper({ type: 'gelf', ...peer.address, flushTimeout: '30s', ...options });
const framesOf = (peer) => peer.bytes.toString().split('\0').slice(0, -1);

async function overTcp(options, action) {
  const peer = await new StreamPeer().up();
  const { log, appender, problems } = ship(peer, { protocol: 'tcp', ...options });
  action(log);
  await appender.flush();
  await until(() => framesOf(peer).length === appender.stats.written);
  expect(problems()).toBe('');
  return framesOf(peer).map((frame) => JSON.parse(frame));
}

afterEach(() => void vi.useRealTimers());

test('a message has the fields of GELF 1.1, and flat additional ones under names that Graylog keeps', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: 1_767_323_045_678 });
  const fields = {
    id: 7,
    source: 'web',
    user: { name: 'zoe' },
    'user.name': 'ada',
    paid: true,
    no: null,
    n: [1],
  };
  const messages = await overTcp({ hostname: 'web1', fields: { service: 'shop' } }, (log) =>
    MDC.run({ token: 't' }, () => log.warn(getMarker('AUDIT'), fields, 'Paid\0')),
  );
  expect(messages).toEqual([
    {
      version: '1.1',
      host: 'web1',
      short_message: 'Paid\0',
      timestamp: 1_767_323_045.678,
      level: 4,
      _logger: 'shop.cart',
      _level_name: 'WARN',
      _markers: 'AUDIT',
      _service: 'shop',
      _token: '[REDACTED]',
      _id_: 7,
      _source_: 'web',
      _user_name: 'zoe',
      _user_name_: 'ada',
      _paid: 'true',
      _n: '[1]',
    },
  ]);
});

test('the short message is one line and never blank, and the full one has the stack', async () => {
  const error = Object.assign(new Error('boom', { cause: new Error('why') }), { code: 'E1' });
  const [lines, blank, failed] = await overTcp({}, (log) => {
    log.info('\none\ntwo');
    log.info(' ');
    log.error('Failed', error);
  });
  expect(lines).toMatchObject({ host: os.hostname(), short_message: 'one', full_message: '\none\ntwo' });
  expect(blank.short_message).toBe('-');
  expect(failed).toMatchObject({
    short_message: 'Failed',
    level: 3,
    _error_type: 'Error',
    _error_code: 'E1',
  });
  expect(failed.full_message).toMatch(/^Failed\nError: boom\n {4}at [^]*Caused by: Error: why/);
});

test('any fields give a valid message', async () => {
  const samples = fc.sample(fc.dictionary(fc.string(), fc.jsonValue()), { seed: 1, numRuns: 200 });
  const messages = await overTcp({}, (log) => samples.forEach((fields) => log.info('x', { ...fields })));
  expect(messages).toHaveLength(200);
  for (const [key, value] of messages.flatMap(Object.entries)) {
    expect(key).toMatch(/^(version|host|short_message|timestamp|level|_(?!id$)[\w-]*)$/);
    expect(typeof value).toMatch(/string|number/);
  }
});

test('a pattern gives the text, and the gelf format the whole message', async () => {
  const log = (logger) => logger.info('Hello', { a: 1, b: 2 });
  const [text] = await overTcp({ pattern: '[%level] %msg%n', omit: 'a' }, log);
  const encoder = { type: 'json', format: 'gelf', fields: { host: 'h' } };
  const [whole] = await overTcp({ encoder }, log);
  expect([text.short_message, text._a, text._b]).toEqual(['[INFO] Hello', undefined, 2]);
  expect(whole).toMatchObject({ host: 'h', short_message: 'Hello', _a: 1 });
});

test('a socket appender ends each message of the gelf format with a null byte', async () => {
  const peer = await new StreamPeer().up();
  const { log } = ship(peer, { type: 'socket', encoder: { type: 'json', format: 'gelf' } });
  log.info('a');
  log.info('b');
  await until(() => framesOf(peer).length === 2);
  expect(peer.bytes.toString()).toMatch(/^\{[^\n]*"short_message":"a"[^\n]*\}\0\{[^\n]*\}\0$/);
});

test('an http appender sends one message of the gelf format in each request', async () => {
  const peer = await new HttpPeer().up();
  const { log, appender } = shipper({
    type: 'http',
    url: peer.url,
    encoder: { type: 'json', format: 'gelf' },
  });
  log.info('a');
  log.info('b');
  await appender.flush();
  expect(peer.requests.map(({ body }) => JSON.parse(body).short_message)).toEqual(['a', 'b']);
});

test('what is too long is cut with a mark, and fields that do not fit are counted', async () => {
  const [term] = await overTcp({}, (log) => log.info('x', { text: 'é'.repeat(20_000) }));
  expect(term._text).toBe(`${'é'.repeat(16_381)}...`);
  const [long, wide] = await overTcp({ maxMessageSize: 2000 }, (log) => {
    log.info('😀'.repeat(5000), { order: 7 });
    log.info('x', Object.fromEntries(range(500).map((i) => [`key${i}`, i])));
  });
  for (const message of [long, wide]) expect(Buffer.byteLength(JSON.stringify(message))).toBeLessThan(2001);
  expect(long).toMatchObject({ short_message: expect.stringMatching(/^(😀){200,}\.\.\.$/u), _order: 7 });
  expect(Object.keys(wide).filter((key) => key.startsWith('_key')).length + wide._omitted_fields).toBe(500);
});

test.each([
  ['none', (bytes) => bytes],
  ['gzip', zlib.gunzipSync],
  ['zlib', zlib.inflateSync],
])('over UDP with compression %s, a long message goes in at most 128 chunks', async (compression, unpack) => {
  const peer = await new DatagramPeer().up();
  const { log } = ship(peer, { compression, chunkSize: 200 });
  const text = range(9000).map((i) => (i * i).toString(36));
  log.info(text.join(''));
  await until(() => peer.messages.length > 0 && peer.messages.length === peer.messages[0][11]);
  const chunks = peer.messages;
  expect(chunks.length).toBeLessThanOrEqual(128);
  chunks.forEach((chunk, index) => {
    expect(chunk.length).toBeLessThanOrEqual(200);
    expect([...chunk.subarray(0, 11)]).toEqual([0x1e, 0x0f, ...chunks[0].subarray(2, 10), index]);
  });
  const message = JSON.parse(unpack(Buffer.concat(chunks.map((chunk) => chunk.subarray(12)))));
  expect(message.short_message).toMatch(/^0149gp.{15000,}\.\.\.$/);
});

test('a short message is one plain datagram', async () => {
  const peer = await new DatagramPeer().up();
  ship(peer).log.info('Hello');
  await until(() => peer.messages.length === 1);
  expect(JSON.parse(peer.messages[0]).short_message).toBe('Hello');
});

test('events outlast an outage of a TLS input', async () => {
  const peer = await new StreamPeer(serverTls()).up();
  const shipping = ship(peer, { tls: { ca: CERTIFICATES.ca }, ...OUTAGE_OPTIONS });
  await surviveOutage(shipping, peer, () => peer.bytes.toString());
});
