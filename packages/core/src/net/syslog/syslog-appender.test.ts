import os from 'node:os';
import { MDC } from '@logback-ts/slf4ts-api';
import {
  CERTIFICATES,
  DatagramPeer,
  numbersIn,
  OUTAGE_OPTIONS,
  range,
  serverTls,
  shipper,
  StreamPeer,
  surviveOutage,
  until,
} from '@logback-ts/testing/shipping';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';

const ship = (peer, options) =>
  shipper({
    type: 'syslog',
    ...peer.address,
    hostname: 'web1',
    appName: 'shop',
    flushTimeout: '30s',
    ...options,
  });

async function datagrams(options, action) {
  const peer = await new DatagramPeer().up();
  const { log, appender } = ship(peer, options);
  action(log);
  await appender.flush();
  await until(() => peer.messages.length === appender.stats.written);
  return peer.messages.map((message) =>
    new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(message),
  );
}

function frames(bytes) {
  if (bytes.length === 0) return [];
  const start = bytes.indexOf(' ') + 1;
  const end = start + Number(bytes.subarray(0, start).toString());
  return [bytes.subarray(start, end).toString(), ...frames(bytes.subarray(end))];
}

afterEach(() => void vi.useRealTimers());

test('RFC 5424 has the MDC as structured data, which no key or value can leave', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: 1_767_323_045_678 });
  const messages = await datagrams({ facility: 'LOCAL3', appName: 'my shop', messageId: 'ID' }, (log) => {
    MDC.run({ user: 'a"]\\ë', 'b =c]': 1, token: 't' }, () => log.warn('paid', { total: 2 }));
    log.info('bare');
  });
  const header = `1 2026-01-02T03:04:05.678Z web1 my_shop ${process.pid} ID`;
  expect(messages).toEqual([
    `<156>${header} [mdc@32473 user="a\\"\\]\\\\ë" b__c_="1" token="[REDACTED\\]"] shop.cart - paid total=2`,
    `<158>${header} - shop.cart - bare`,
  ]);
});

test('RFC 3164 has the local time, a tag, and a severity for each level', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(2026, 0, 2, 3, 4, 5) });
  const messages = await datagrams({ format: 'rfc3164', pattern: '%msg%n' }, (log) => {
    log.setLevel('trace');
    for (const level of ['trace', 'debug', 'info', 'warn', 'error', 'fatal']) log[level]('x');
  });
  expect(messages).toEqual(
    [15, 15, 14, 12, 11, 10].map((n) => `<${n}>Jan  2 03:04:05 web1 shop[${process.pid}]: x`),
  );
});

test("only RFC 5424 has the machine's domain, and by option a byte-order mark", async () => {
  const hostname = vi.spyOn(os, 'hostname').mockReturnValue('web1.example.test');
  onTestFinished(() => hostname.mockRestore());
  const options = { hostname: undefined, byteOrderMark: true, pattern: '%msg' };
  const [modern] = await datagrams(options, (log) => log.info('é'));
  const [old] = await datagrams({ ...options, format: 'rfc3164' }, (log) => log.info('é'));
  expect(modern).toMatch(/Z web1\.example\.test shop \d+ - - \ufeffé$/);
  expect(old).toMatch(/:\d\d web1 shop\[\d+\]: é$/);
});

test('line breaks in the MDC cannot push the end of the structured data past the limit', async () => {
  const peer = await new StreamPeer().up();
  const { log } = ship(peer, { protocol: 'tcp', framing: 'newline', maxMessageSize: 480, pattern: '%msg' });
  MDC.run({ note: '\n'.repeat(150), id: 7 }, () => log.info('text'));
  await until(() => peer.lines.length === 1);
  expect(peer.lines[0]).toMatch(/ \[mdc@32473 id="7" _omitted="1"\] text$/);
});

test('a long message is cut between characters, and its structured data stays whole', async () => {
  const messages = await datagrams({ maxMessageSize: 480 }, (log) => {
    for (const i of range(4))
      MDC.run({ big: 'x'.repeat(900), id: 7 }, () => log.info('a'.repeat(i) + '😀'.repeat(300)));
  });
  expect(messages).toHaveLength(4);
  for (const message of messages) {
    expect(Buffer.byteLength(message)).toBeLessThanOrEqual(480);
    expect(message).toMatch(/ \[mdc@32473 id="7" _omitted="1"\] shop.cart - a*😀+\.\.\.$/u);
  }
});

test('a burst of datagrams arrives whole', async () => {
  const messages = await datagrams({}, (log) => range(1500).forEach((i) => log.info('event {}', i)));
  expect(numbersIn(messages.join())).toEqual(range(1500));
});

test.each([
  ['TCP', undefined, { protocol: 'tcp' }],
  ['TLS', serverTls({ requestCert: true }), { tls: { ca: CERTIFICATES.ca, ...CERTIFICATES.client } }],
])('over %s, octet counting keeps a stack trace in one message', async (_, secure, options) => {
  const peer = await new StreamPeer(secure).up();
  const { log, context } = ship(peer, options);
  log.error('zoë failed', new Error('bad'));
  log.info('next');
  await context.stop();
  await until(() => peer.bytes.includes('next'));
  expect(frames(peer.bytes)).toEqual([
    expect.stringMatching(/^<11>1 .* zoë failed\nError: bad\n +at /),
    expect.stringMatching(/^<14>1 .* next$/),
  ]);
});

test('with newline framing, logged text cannot start a message', async () => {
  const peer = await new StreamPeer().up();
  const { log } = ship(peer, { protocol: 'tcp', framing: 'newline' });
  MDC.run({ id: 'a\nb' }, () => log.info('one\r\n<0>1 forged'));
  await until(() => peer.lines.length > 0);
  expect(peer.lines).toEqual([expect.stringContaining('id="a#012b"] shop.cart - one#015#012<0>1 forged')]);
});

test.each([
  [{ facility: 'local9' }, '"facility" must be one of'],
  [{ protocol: 'udp', tls: true }, 'TLS does not work over udp'],
  [{ maxMessageSize: '1MB' }, 'from 480 to 65507 bytes over UDP'],
  [{ host: '127.0.0.1:514' }, 'with no scheme or port'],
])('%j is refused', async (options, message) => {
  const peer = await new DatagramPeer().up();
  expect(() => ship(peer, options)).toThrow(message);
});

test('the counters add up through an outage over TCP', async () => {
  const peer = await new StreamPeer().up();
  await surviveOutage(ship(peer, { protocol: 'tcp', ...OUTAGE_OPTIONS }), peer, () => peer.bytes.toString());
});

test('the counters add up through an outage over UDP', async () => {
  const peer = await new DatagramPeer().up();
  await surviveOutage(ship(peer, OUTAGE_OPTIONS), peer, () => peer.messages.join());
});

test('RFC 3164 over TCP ends each message with a line break, unless told to count octets', async () => {
  const sent = async (options) => {
    const peer = await new StreamPeer().up();
    ship(peer, { protocol: 'tcp', format: 'rfc3164', pattern: '%msg', ...options }).log.info('a\nb');
    await until(() => peer.bytes.includes('b', 40));
    return peer.bytes.toString();
  };
  expect(await sent()).toMatch(/^<14>.*: a#012b\n$/);
  expect(await sent({ framing: 'octet-counting' })).toMatch(/^\d+ <14>.*: a\nb$/);
});

test('names that are shortened or cleaned stay different', async () => {
  const long = 'com.example.shop.checkout.request.';
  const mdc = { [`${long}id`]: 1, [`${long}path`]: 2, 'a b': 3, 'a=b': 4, a_b: 5, 名前: 6, 住所: 7 };
  const [message] = await datagrams({}, (log) => MDC.run(mdc, () => log.info('x')));
  const names = [...message.matchAll(/ ([!-~]{1,32})="\d"/g)].map(([, name]) => name);
  expect(new Set(names).size).toBe(7);
  expect(names).toEqual(expect.arrayContaining(['a_b', expect.stringMatching(/^com\.example.{14}_\w{6}$/)]));
});
