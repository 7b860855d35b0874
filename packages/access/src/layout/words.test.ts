import { once } from 'node:events';
import http from 'node:http';
import { gzipSync } from 'node:zlib';
import { MDC } from '@logback-ts/slf4ts-api';
import { FileAppender } from '@logback-ts/core';
import { Folder } from '@logback-ts/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { connect, head, listen, Recording, send, serve } from '../../test/harness.ts';
import { safeUrl } from '../event/headers.ts';
import { accessLog } from '../index.ts';
import { escapeRaw, escapeText, escapeToken } from './escape.ts';

const basic = (credentials) => `Basic ${Buffer.from(credentials).toString('base64')}`;

test('the default pattern is combined, and what a client sends cannot break its record', async () => {
  const folder = new Folder();
  const log = accessLog({ appenders: { file: { type: 'file', file: folder.path('access.log') } } });
  // The strict parser would refuse the control characters.
  const server = http.createServer({ insecureHTTPParser: true }, (request, response) => {
    request.headers.referer = 'a\r\nb';
    response.end('ok');
  });
  log.attach(server);
  const headers = [
    `Authorization: ${basic('a b"\r\n\x1bé:pw')}`,
    'User-Agent: x" \x1b[2J\t\\\xe9',
    'Connection: close',
  ];
  await once(connect(await listen(server), head('GET /"q\\', ...headers)).resume(), 'close');
  await log.stop();
  expect(folder.lines('access.log').map((line) => line.replace(/\[\d\d\/.*?\]/, '[]'))).toEqual([
    String.raw`127.0.0.1 - a\x20b\"\r\n\x1b\xc3\xa9 [] "GET /\"q\\ HTTP/1.1" 200 2 "a\r\nb" "x\" \x1b[2J\t\\\xe9"`,
  ]);
});

test('no text leaves a control character or a bare quote once escaped', () => {
  const texts = fc
    .array(fc.oneof(fc.integer({ min: 0, max: 0xff }), fc.integer({ min: 0, max: 0xffff })))
    .map((codes) => String.fromCharCode(...codes));
  const check = fc.property(texts, (text) => {
    expect(escapeRaw(text)).toMatch(/^(?:[ !#-[\]-~]|\\["\\btnvr]|\\x[\da-f]{2})*$/);
    expect(escapeToken(text)).toMatch(/^(?:[!#-[\]-~]|\\["\\btnvr]|\\x[\da-f]{2})*$/);
    expect(escapeText(text)).toMatch(/^(?:[^"\\\0-\x1f\x7f-\x9f\u2028\u2029]|\\["\\btnvr]|\\x[\da-f]{2})*$/);
  });
  fc.assert(check, { seed: 6, numRuns: 300 });
});

test.each(['common', 'combined'])('%s is the same as bytes and as text', async (pattern) => {
  const seen = new Recording();
  const port = await serve(seen.log, ({ url, socket }, response) =>
    url === '/cut' ? socket.destroy() : response.end(),
  );
  const headers = {
    authorization: basic('é a:pw'),
    referer: '/?token=t',
    'user-agent': `"é${' long'.repeat(20)}`,
  };
  await send(port, '/"a', { headers });
  connect(port, head('GET /cut'));
  // `lines` compares the two.
  expect(await seen.lines(pattern, 2)).toEqual([
    expect.stringContaining('\\"a'),
    expect.stringContaining('" - 0'),
  ]);
});

test('headers that repeat are written as the first time, and follow a change of redaction', async () => {
  const folder = new Folder();
  const appenders = { file: new FileAppender({ file: folder.path('access.log') }) };
  const log = accessLog({ appenders });
  const port = await serve(log);
  const twice = async () => {
    for (const referer of ['/a', '/a', '/?token=t', '/?token=t'])
      await send(port, '/', { headers: { referer, 'user-agent': 'x"y' } });
    await log.flush();
  };
  await twice();
  log.configure({ appenders, redact: { keys: ['user-agent'] } });
  await twice();
  await log.stop();
  const lines = (agent) =>
    ['/a', '/a', '/?token=[REDACTED]', '/?token=[REDACTED]'].map((url) => `"${url}" "${agent}"`);
  expect(folder.lines('access.log').map((line) => line.replace(/.* 200 \d+ /, ''))).toEqual([
    ...lines('x\\"y'),
    ...lines('[REDACTED]'),
  ]);
});

test("a word of the user's replaces ours in a named pattern", async () => {
  const folder = new Folder();
  const seen = new Recording({
    conversionRules: { h: () => 'hidden' },
    appenders: { file: { type: 'file', file: folder.path('log') } },
  });
  await send(await serve(seen.log));
  await seen.event();
  expect(folder.read('log')).toMatch(/^hidden - - /);
});

test('the quick look at a URL misses no secret', () => {
  const { values } = new Recording().log.context;
  const parts = fc.array(
    fc.constantFrom('?', '&', '#', '=', 'a', 'token', 'tok%65n', '[', ']', 'x://u:p', '@', '/'),
  );
  const check = fc.property(
    parts,
    (list) => void expect(safeUrl(list.join(''), values)).toBe(values.url(list.join(''))),
  );
  fc.assert(check, { seed: 6, numRuns: 3000 });
});

test('decoded parameters and the MDC are escaped too', async () => {
  const seen = new Recording();
  await send(
    await serve(seen.log, (_, response) => (MDC.put('who', 'a\n"b'), response.end())),
    '/?q=a%0D%0A%22%C3%A9%E2%80%A8%zz',
  );
  expect(await seen.lines('%reqParameter{q} %X{who} %X{absent:--}')).toEqual([
    String.raw`a\r\n\"é\xe2\x80\xa8%zz a\n\"b -`,
  ]);
});

test('the duration is in milliseconds and in whole seconds', async () => {
  const seen = new Recording();
  await send(await serve(seen.log, (_, response) => setTimeout(() => response.end(), 30)));
  const { duration } = await seen.event();
  expect(duration).toBeGreaterThan(25);
  expect(await seen.lines('%D %T')).toEqual([`${Math.floor(duration)} ${Math.floor(duration / 1000)}`]);
});

test('an attribute that a pattern names reaches a kept event even if it is an object, and a getter may throw', async () => {
  const file = new Folder().path('access.log');
  const seen = new Recording({ appenders: { file: { type: 'file', file, pattern: '%reqAttribute{cart}' } } });
  const port = await serve(seen.log, (request, response) => {
    response.locals = { cart: { items: 2, token: 't' }, apiKey: 'k' };
    Object.defineProperty(request, 'user', { enumerable: true, get: () => JSON.parse('{') });
    response.end();
  });
  await send(port);
  expect(await seen.lines('%u %reqAttribute{cart} %reqAttribute{apiKey} %reqAttribute{rawHeaders}')).toEqual([
    String.raw`- {\"items\":2,\"token\":\"[REDACTED]\"} [REDACTED] -`,
  ]);
});

test('a word that needs a name says so', () => {
  expect(() => accessLog({ appenders: { out: { type: 'console', pattern: '%reqCookie' } } })).toThrow(
    'needs a name',
  );
});

describe('secrets', () => {
  const EVERYTHING =
    '%r %q %u %i %i{Authorization} %i{Cookie} %responseHeader %responseHeader{Set-Cookie} %reqCookie{csrf_token} %reqParameter{access_token} %fullRequest %fullResponse';

  async function exchange(configuration) {
    const seen = new Recording(configuration);
    const port = await serve(seen.log, (_, response) =>
      response
        .writeHead(302, { 'Set-Cookie': ['a=hush1', 'b=hush2'], Location: '/next#id_token=hush3' })
        .end(),
    );
    const headers = {
      authorization: basic('hush4:'),
      cookie: 'csrf_token=hush5; theme=dark',
      referer: 'http://shop.test/?api_key=hush6',
    };
    await send(port, '/a?access_token=hush7&page=2&access%5Ftoken=hush8', { headers });
    return seen;
  }

  test('never show with no configuration', async () => {
    const seen = await exchange();
    const event = await seen.event();
    expect([await seen.lines(EVERYTHING), event.message, JSON.stringify(event)].join()).not.toContain('hush');
    expect(await seen.lines('%q %reqCookie{theme}')).toEqual([
      '?access_token=[REDACTED]&page=2&access%5Ftoken=[REDACTED] dark',
    ]);
  });

  test("a signed URL's signature and an OAuth code are hidden, also as parameters", async () => {
    const seen = new Recording();
    await send(await serve(seen.log), '/a?sig=hush1&code=hush2&state=s');
    expect(await seen.lines('%q %reqParameter{sig} %reqParameter{code} %reqParameter{state}')).toEqual([
      '?sig=[REDACTED]&code=[REDACTED]&state=s [REDACTED] [REDACTED] s',
    ]);
  });

  test('follow the redact key', async () => {
    expect((await (await exchange({ redact: false })).lines(EVERYTHING))[0].match(/hush\d/g)).toEqual(
      expect.arrayContaining([1, 2, 3, 4, 5, 6, 7, 8].map((n) => `hush${n}`)),
    );
    const seen = await exchange({ redact: { keys: ['page'], patterns: ['dark'], replacement: '*' } });
    expect(await seen.lines('%q %reqCookie{theme}')).toEqual(['?access_token=*&page=*&access%5Ftoken=* *']);
  });
});

describe('the tee', () => {
  const echo = (request, response) => request.pipe(response);

  test('is off unless asked for, and its words say so', async () => {
    const seen = new Recording({
      appenders: { file: { type: 'file', file: new Folder().path('log'), pattern: '%requestContent' } },
    });
    await send(await serve(seen.log, echo), '/', { body: 'private' });
    expect(await seen.event()).toMatchObject({ requestContent: undefined, responseContent: undefined });
    expect(seen.problems).toMatchObject([{ message: expect.stringContaining('"tee: true"') }]);
  });

  test('keeps the start, and the whole body still passes', async () => {
    const seen = new Recording({ tee: 5 });
    const body = 'abcdé'.repeat(200_000);
    expect(String((await send(await serve(seen.log, echo), '/', { body })).body)).toBe(body);
    expect(await seen.lines('%requestContent %responseContent')).toEqual([
      'abcd…[1199995 more bytes] abcd…[1199995 more bytes]',
    ]);
  });

  test('holds back no piece, and loses none for a reader that comes late', async () => {
    const seen = new Recording({ tee: true });
    const port = await serve(seen.log, (request, response) => setTimeout(echo, 20, request, response));
    const request = http.request({ host: '127.0.0.1', port, method: 'POST', agent: false });
    request.write('one');
    const [response] = await once(request, 'response');
    expect(String(await once(response, 'data'))).toBe('one');
    request.end('two');
    expect(await seen.lines('%requestContent %responseContent')).toEqual(['onetwo onetwo']);
  });

  test('sees a body that arrived before the middleware', async () => {
    const seen = new Recording({ tee: true });
    const server = http.createServer((request, response) =>
      setTimeout(seen.log, 20, request, response, () => echo(request, response)),
    );
    await send(await listen(server), '/', { body: 'early' });
    expect(await seen.lines('%requestContent')).toEqual(['early']);
  });

  test('gives whole dumps', async () => {
    const seen = new Recording({ tee: true });
    const port = await serve(seen.log, (request, response) => {
      response.sendDate = false;
      request.resume().on('end', () => response.writeHead(201, { 'Content-Length': 4 }).end('made'));
    });
    connect(port, `${head('POST /a', 'Content-Length: 5', 'Connection: close')}"a"\nb`).resume();
    expect(await seen.lines('%fullRequest%n%fullResponse')).toEqual([
      'POST /a HTTP/1.1\nhost: shop.test\ncontent-length: 5\nconnection: close\n\n"a"\\nb\n' +
        'HTTP/1.1 201 Created\ncontent-length: 4\nconnection: close\n\nmade',
    ]);
  });

  test.each([
    ['application/x-www-form-urlencoded', 'name=ada&password=hush', 'name=ada&password=[REDACTED]'],
    ['application/x-www-form-urlencoded', 'name=a b&password=hush', 'name=a b&password=[REDACTED]'],
    [
      'application/json',
      '{"a": [{"apiKey": {"b": "hush"}}], "c": 1}',
      '{"a":[{"apiKey":"[REDACTED]"}],"c":1}',
    ],
    [
      'application/json',
      '{"token": "t", "inner": "{\\"password\\":\\"hush\\"}"}',
      '{"token":"[REDACTED]","inner":"{\\"password\\":\\"[REDACTED]\\"}"}',
    ],
    [
      'application/json',
      '{"auth": {"user": "ada"}, "tokens": 12, "a": 1}',
      '{"auth": {"user": "ada"}, "tokens": 12, "a": 1}',
    ],
    ['application/json', '{"pass\\u0077ord": "hush"}', '{"password":"[REDACTED]"}'],
    ['application/json', '{"a": 1, "password": "hush', '{"a": 1, "password":[REDACTED]'],
    ['application/json', '{"id": 12345678901234567890}', '{"id": 12345678901234567890}'],
    ['application/xml', '<a><password>hush</password></a>', '<a><password>[REDACTED]'],
    ['multipart/form-data; boundary=x', 'hush', '[4 bytes of multipart/form-data]'],
  ])('hides the secrets in %s %s', async (type, body, shown) => {
    const seen = new Recording({ tee: true });
    await send(await serve(seen.log, echo), '/', { body, headers: { 'content-type': type } });
    expect((await seen.event()).requestContent).toBe(shown);
  });

  test('names a compressed body', async () => {
    const seen = new Recording({ tee: true });
    const body = gzipSync('hello');
    await send(
      await serve(seen.log, (_, response) =>
        response.writeHead(200, { 'content-encoding': 'gzip' }).end(body),
      ),
    );
    expect((await seen.event()).responseContent).toBe(`[${body.length} bytes of gzip]`);
  });
});
