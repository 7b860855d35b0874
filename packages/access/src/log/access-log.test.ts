import dgram from 'node:dgram';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import v8 from 'node:v8';
import vm from 'node:vm';
import { AppenderBase, ConfigurationError, ListAppender } from '@logback-ts/core';
import { monitoredLogs } from '@logback-ts/core/internal';
import { Application, Folder } from '@logback-ts/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { connect, head, listen, Recording, send, serve } from '../../test/harness.ts';
import { accessLog } from '../index.ts';
import { inspectAccessFile } from '../internal.ts';

const file = (folder, name, pattern = '%U') => ({ type: 'file', file: folder.path(name), pattern });

describe('appenders', () => {
  test('see the live request during the call, and may keep the event', async () => {
    const kept = [];
    class Keeper extends AppenderBase {
      append(event) {
        kept.push([event, event.attribute('cart')]);
      }
    }
    const log = accessLog({ appenders: { keeper: new Keeper() } });
    let live;
    const server = await serve(log, (request, response) => {
      live = Object.assign(request, { cart: { items: 1 } });
      response.end();
    });
    await send(server, '/x');
    await log.stop();
    live.headers.host = 'changed';
    const [[event, cart]] = kept;
    expect([event.url, event.serverName === 'changed', cart]).toEqual(['/x', false, { items: 1 }]);
  });

  test('all get each request once, also one that another wraps', async () => {
    const folder = new Folder();
    const log = accessLog({
      appenders: { a: file(folder, 'a'), b: file(folder, 'b'), queue: { type: 'async', appenders: ['b'] } },
    });
    await send(await serve(log), '/x');
    await log.stop();
    expect([folder.read('a'), folder.read('b')]).toEqual(['/x\n', '/x\n']);
  });

  test('are chosen by appenderRefs, with filters of their own', async () => {
    const folder = new Folder();
    const appenderRefs = [{ ref: 'a', filters: [{ type: 'path', path: '/y' }] }];
    const log = accessLog({ appenders: { a: file(folder, 'a'), b: file(folder, 'b') }, appenderRefs });
    const port = await serve(log);
    for (const path of ['/x', '/y']) await send(port, path);
    await log.stop();
    expect([fs.readdirSync(folder.root), folder.read('a')]).toEqual([['a'], '/y\n']);
  });

  test('roll', async () => {
    const folder = new Folder();
    const rollingPolicy = { type: 'fixed-window', fileNamePattern: folder.path('a.%i') };
    const a = {
      ...file(folder, 'a'),
      type: 'rolling-file',
      rollingPolicy,
      triggeringPolicy: { type: 'size', maxFileSize: 3 },
    };
    const log = accessLog({ appenders: { a } });
    const port = await serve(log);
    for (const path of ['/x', '/y']) await send(port, path);
    await log.stop();
    expect([folder.read('a.1'), folder.read('a')]).toEqual(['/x\n', '/y\n']);
  });

  test('sift by a fact of the request', async () => {
    const folder = new Folder();
    const discriminator = { type: 'request', field: 'serverName', key: 'host' };
    const log = accessLog({
      appenders: { hosts: { type: 'sifting', discriminator, sift: file(folder, '${host}.log') } },
    });
    const port = await serve(log);
    for (const host of ['a.test', 'b.test:80']) await send(port, '/', { headers: { host } });
    await log.stop();
    expect(fs.readdirSync(folder.root)).toEqual(['a.test.log', 'b.test.log']);
  });

  test('that throw cost neither the response nor the others their event', async () => {
    const seen = new Recording({ appenderRefs: [{ name: 'bad', doAppend: () => JSON.parse('{') }, 'list'] });
    expect((await send(await serve(seen.log))).status).toBe(200);
    await seen.event();
    expect(seen.problems).toMatchObject([{ level: 'ERROR', origin: 'appender "bad"' }]);
  });
});

describe('stop', () => {
  test('waits for the aborts that closing a server causes', async () => {
    const list = new ListAppender();
    const log = accessLog({ appenders: { list } });
    const server = http.createServer();
    log.attach(server);
    const closed = new Promise((resolve) =>
      server.on('request', () => server.close(resolve).closeAllConnections()),
    );
    connect(await listen(server), head('GET /'));
    await closed;
    await log.stop();
    expect(list.list).toMatchObject([{ aborted: true }]);
  });

  test('logs a request that is still open, once, with what it has sent', async () => {
    const folder = new Folder();
    const log = accessLog({ appenders: { a: file(folder, 'a', '%U %s %b %outcome') } });
    let stream;
    const port = await serve(log, (_, response) => (stream = response).write('data: 1\n\n'));
    connect(port, head('GET /events'));
    await vi.waitUntil(() => stream);
    await log.stop();
    await once(stream.end(), 'finish');
    expect(folder.read('a')).toBe('/events 200 9 open\n');
    expect(log.context.status.list().filter(({ level }) => level !== 'INFO')).toEqual([]);
  });

  test('logs each of thousands of open requests', async () => {
    const list = new ListAppender();
    const log = accessLog({ appenders: { list } });
    const waiting = [];
    const handler = log.fetch(() => new Promise((resolve) => waiting.push(resolve)));
    for (let i = 0; i < 2500; i++) void handler(new Request(`http://127.0.0.1/${i}`));
    await log.stop();
    expect(list.list.map(({ url }) => url)).toEqual(waiting.map((_, i) => `/${i}`));
  });

  test('leaves the server working, reports what is lost, and configure starts again', async () => {
    const folder = new Folder();
    const seen = new Recording();
    const port = await serve(seen.log);
    await seen.log.stop();
    expect((await send(port, '/lost')).status).toBe(200);
    seen.log.configure({ appenders: { a: file(folder, 'a') } });
    await send(port, '/again');
    await seen.log.stop();
    expect(seen.problems).toMatchObject([{ message: 'dropped a request, since it is stopped' }]);
    expect([folder.read('a'), seen.log.context.appenders]).toEqual(['/again\n', []]);
  });
});

describe('a console in the process', () => {
  const find = (name) => [...monitoredLogs().values()].find((log) => log.name === name);

  test('sees a log, its counts and its appenders, and can stop and start it', async () => {
    const folder = new Folder();
    const a = { ...file(folder, 'a'), append: false };
    const log = accessLog({ name: 'front', appenders: { a }, filters: [{ type: 'counting' }] });
    const port = await serve(log);
    const monitored = find('front');
    await send(port, '/1');
    await monitored.stop();
    expect([monitored.isStarted, monitored.context.appenders, find('front')]).toEqual([false, [], monitored]);
    await send(port, '/2');
    monitored.start();
    await send(port, '/3');
    expect(monitored.context.appenders).toMatchObject([{ name: 'a' }]);
    expect(monitored.statistics()).toMatchObject([{ name: 'requests', total: 2 }]);
    expect(log.statistics()).toMatchObject([{ total: 2 }]);
    await log.stop();
    monitored.start();
    expect([folder.read('a'), find('front'), monitored.isStarted]).toEqual(['/1\n/3\n', undefined, false]);
  });

  test('keeps no log alive', async () => {
    v8.setFlagsFromString('--expose-gc');
    const gc = vm.runInNewContext('gc');
    accessLog({ name: 'forgotten', appenders: { list: { type: 'list' } } });
    await find('forgotten').stop();
    await vi.waitFor(() => (gc(), expect(find('forgotten') === undefined).toBe(true)), 20_000);
  });
});

describe('files', () => {
  const XML = `<configuration>
    <trustProxy>loopback</trustProxy>
    <tee>1KB</tee>
    <filter class="ch.qos.logback.access.filter.CountingFilter"><name>all</name></filter>
    <appender name="FILE" class="ch.qos.logback.core.FileAppender">
      <file>DIR/out</file>
      <filter class="ch.qos.logback.core.filter.EvaluatorFilter">
        <evaluator class="ch.qos.logback.access.boolex.JaninoEventEvaluator">
          <matcher><Name>url</Name><regex>lottery.do</regex><caseSensitive>false</caseSensitive></matcher>
          <expression>url.matches(event.getRequestURL().toString())</expression>
        </evaluator>
        <OnMismatch>DENY</OnMismatch>
      </filter>
      <filter class="ch.qos.logback.core.filter.EvaluatorFilter">
        <evaluator class="ch.qos.logback.access.common.net.URLEvaluator"><URL>a=1</URL><URL>a=2</URL></evaluator>
        <OnMatch>DENY</OnMatch>
      </filter>
      <encoder class="ch.qos.logback.access.PatternLayoutEncoder"><pattern>%h %q %responseContent</pattern></encoder>
    </appender>
    <appender name="UNUSED" class="ch.qos.logback.core.FileAppender"><file>DIR/unused</file></appender>
    <appender-ref ref="FILE"/>
  </configuration>`;

  test("logback-access.xml is read with Java's names", async () => {
    const folder = new Folder();
    const log = accessLog(folder.write('logback-access.xml', XML.replaceAll('DIR', folder.root)));
    const port = await serve(log);
    for (const path of ['/', '/Lottery.do?a=2', '/Lottery.do?a=3'])
      await send(port, path, { headers: { 'x-forwarded-for': '203.0.113.9' } });
    expect(log.statistics()).toMatchObject([{ name: 'all', total: 3 }]);
    await log.stop();
    expect([folder.read('out'), fs.existsSync(folder.path('unused'))]).toEqual([
      '203.0.113.9 ?a=3 ok\n',
      false,
    ]);
  });

  test.each([
    ['a.xml', '<configuration>\n<logger name="shop" level="INFO"/>\n</configuration>'],
    ['a.xml', '<configuration>\n<root level="INFO"><appender-ref ref="A"/></root>\n</configuration>'],
    ['a.yaml', 'loggers:\n  shop: info\n'],
    ['a.json', '{\n"root": "info" }'],
  ])('a logger in %s is one clear error with its line', (name, text) => {
    const path = new Folder().write(name, text);
    expect(() => accessLog(path)).toThrow(ConfigurationError);
    expect(inspectAccessFile(path).problems).toMatchObject([
      { severity: 'error', line: 2, message: expect.stringContaining('no loggers and no levels') },
    ]);
  });

  test('a saved change takes effect, and a broken one changes nothing', async () => {
    const folder = new Folder();
    const save = (pattern) =>
      folder.write('a.json', JSON.stringify({ scan: true, appenders: { a: file(folder, 'a', pattern) } }));
    const log = accessLog(save('%U'));
    onTestFinished(() => log.stop());
    const heard = [];
    log.context.status.subscribe(({ message }) => heard.push(message));
    const port = await serve(log);
    await send(port, '/1');
    for (const [pattern, message] of [
      ['%m %U', /^reloaded/m],
      ['%bogus', /was not reloaded/],
    ]) {
      save(pattern);
      await vi.waitFor(() => expect(heard.join('\n')).toMatch(message), 20_000);
      await send(port, '/2');
    }
    await log.stop();
    expect(folder.lines('a')).toEqual(['/1', 'GET /2', 'GET /2']);
  });

  const PROGRAM = `import http from 'node:http';
    import { accessLog } from '@logback-ts/access';
    const server = http.createServer((_, response) => response.end('ok'));
    accessLog().attach(server);
    server.listen(0, '127.0.0.1', () =>
      http.get({ host: '127.0.0.1', port: server.address().port, agent: false }, (response) => response.resume().on('end', () => server.close())));`;
  const COMBINED = /^127\.0\.0\.1 - - \[.*\] "GET \/ HTTP\/1\.1" 200 2 "-" "-"\n$/;
  const yaml = (pattern) => `scan: true\nappenders:\n  out: { type: console, pattern: "${pattern}" }\n`;

  test.each([
    ['no file', {}, {}, COMBINED, /^$/],
    ['logback-access.yaml', { 'logback-access.yaml': yaml('%m %s') }, {}, /^GET 200\n$/, /^$/],
    [
      'LOGBACK_ACCESS_CONFIG',
      { 'logback-access.yaml': yaml('%m'), 'b.yml': yaml('%s') },
      { LOGBACK_ACCESS_CONFIG: 'b.yml' },
      /^200\n$/,
      /^$/,
    ],
    [
      'a broken file',
      { 'logback-access.json': '{ "appenders": 1 }' },
      {},
      COMBINED,
      /^logback-ts .*logback-access.json:1/,
    ],
  ])('with no argument and %s, a program logs and ends', async (_, files, env, stdout, stderr) => {
    const outcome = await new Application(files).runProgram(PROGRAM, { env });
    expect(outcome).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(stdout),
      stderr: expect.stringMatching(stderr),
    });
  });
});

test.each([
  [{ tee: 'lots' }, /"tee" must be true, false or a size/],
  [{ requestIdHeader: 'a b' }, /the name of a header/],
  [{ trustProxies: [] }, /did you mean "trustProxy"/],
  [{ appenders: { out: { type: 'console', level: 'info' } } }, /these events have no level/],
])('%j is refused', (configuration, message) => {
  expect(() => accessLog(configuration)).toThrow(message);
});

test('requests reach a network appender, with a severity from their status', async () => {
  const peer = dgram.createSocket('udp4');
  await once(peer.bind(0, '127.0.0.1'), 'listening');
  onTestFinished(() => peer.close());
  const syslog = { type: 'syslog', host: '127.0.0.1', port: peer.address().port, facility: 'local0' };
  const seen = new Recording({ appenders: { syslog } });
  const received = once(peer, 'message');
  await send(await serve(seen.log, (_, response) => response.writeHead(503).end()), '/x?token=hush');
  expect(String((await received)[0])).toMatch(/^<131>.*GET \/x\?token=\[REDACTED\].* 503/);
});

test('flush has the request whose client got its last byte before the handler ended', async () => {
  const folder = new Folder();
  const log = accessLog({ appenders: { out: file(folder, 'out', 'common%n') } });
  onTestFinished(() => log.stop());
  let answering;
  const port = await serve(log, (_, response) => {
    (answering = response).writeHead(200, { 'content-length': 2 }).write('ok');
  });
  await once(connect(port, head('GET /file')), 'data');
  const flushed = log.flush();
  setImmediate(() => answering.end());
  await flushed;
  expect(folder.read('out')).toMatch(/^127.0.0.1 - - \[.*\] "GET \/file HTTP\/1.1" 200 2\n$/);
});
