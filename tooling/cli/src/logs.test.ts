import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { Application, Folder, linesOf, ROOT, runOnTerminal } from '@logback-ts/testing';
import { describe, expect, it } from 'vitest';

const MAIN = path.join(ROOT, 'tooling/cli/dist/main.js');
const START = Date.UTC(2024, 6, 4, 15);
const line = (second, message, more) =>
  `${JSON.stringify({ time: new Date(START + second * 1000).toISOString(), level: 'INFO', logger: 'shop', message, ...more })}\n`;
const logs = (folder, args, options) => folder.run([MAIN, 'logs', ...args], options);
const objects = (text) => linesOf(text).map((each) => JSON.parse(each));
const messages = async (folder, args, options) => {
  const { stdout, stderr, code } = await logs(folder, ['--json', ...args], options);
  expect({ stderr, code }).toEqual({ stderr: '', code: 0 });
  return objects(stdout).map(({ message }) => message);
};
const counting = (count) => Array.from({ length: count }, (_, i) => String(i));
const IMPORTS = `import { configure, shutdown } from '@logback-ts/classic';
  import { getLogger, getMarker, MDC } from '@logback-ts/slf4ts-api';`;

describe('the formats that we write', () => {
  const presets = ['default', 'ecs', 'gcp', 'pino', 'logstash', 'logback'];

  it.each([
    ...presets.map((format) => [format, { type: 'json', format }]),
    ['logfmt', 'logfmt'],
    ['text', undefined],
  ])('are read with no flag: %s', async (name, encoder) => {
    const app = new Application();
    await app.runProgram(`${IMPORTS}
        configure({ root: { appenders: [${JSON.stringify({ type: 'file', file: 'app.log', encoder })}] } });
        const log = getLogger('shop.cart');
        MDC.run({ requestId: 'r-1' }, () => log.info(getMarker('AUDIT'), 'Paid {}\\né', 3, { order: { total: 12 } }));
        log.error('Failed', new RangeError('no', { cause: Object.assign(new TypeError('inner'), { code: 'E1' }) }));`);
    const [paid, failed, ...others] = objects((await logs(app, ['--json', 'app.log'])).stdout);
    expect(others).toEqual([]);
    expect(paid).toMatchObject({
      level: 'INFO',
      logger: 'shop.cart',
      message: 'Paid 3\né',
      markers: ['AUDIT'],
    });
    expect(paid).toMatchObject({ requestId: 'r-1', order: { total: 12 } });
    expect(Math.abs(Date.parse(paid.time) - Date.now())).toBeLessThan(600_000);
    expect(failed.error).toMatchObject({
      type: 'RangeError',
      message: 'no',
      cause: { type: 'TypeError', message: 'inner' },
    });
    // logback's format has no place for an error's properties.
    expect(failed.error.cause.code).toBe(name === 'logback' ? undefined : 'E1');
    expect(await messages(app, ['app.log', '-w', 'order.total>=12', '-w', 'requestId=r-1'])).toEqual([
      'Paid 3\né',
    ]);
    const { stdout } = await logs(app, ['app.log', '--level', 'error']);
    expect(stdout).toMatch(
      /^[\d:. -]+ ERROR {2}shop\.cart {2}Failed.*\n {4}RangeError: no\n {6}at .*main\.js[^]*Caused by: TypeError: inner/,
    );
  });

  it('include GELF, with its levels, whole messages and errors', async () => {
    const app = new Application();
    await app.runProgram(`${IMPORTS}
      const file = { type: 'file', file: 'app.log', encoder: { type: 'json', format: 'gelf' } };
      configure({ root: { level: 'trace', appenders: [file] } });
      const log = getLogger('shop');
      log.trace(getMarker('AUDIT'), 'one\\ntwo', { id: 7 });
      log.error('Failed\\nbadly', Object.assign(new RangeError('no', { cause: new Error('inner') }), { code: 'E1' }));`);
    expect(objects((await logs(app, ['--json', 'app.log'])).stdout)).toMatchObject([
      { level: 'TRACE', logger: 'shop', message: 'one\ntwo', markers: ['AUDIT'], id: 7 },
      { message: 'Failed\nbadly', error: { type: 'RangeError', code: 'E1', cause: { message: 'inner' } } },
    ]);
  });

  it.each([
    { timeFormat: 'dd/MM/yyyy HH:mm:ss' },
    { timeFormat: 'yyyy-MM-dd HH:mm:ss', timeZone: 'Asia/Tokyo', rename: { time: 'at' } },
    { timeFormat: 'epoch-seconds' },
    { timeZone: 'America/Lima' },
  ])('have their times read by the configuration: %j', async (options) => {
    const file = { type: 'file', file: 'app.log', encoder: { type: 'json', ...options } };
    const app = new Application({ 'logback.json': JSON.stringify({ root: { appenders: [file] } }) });
    await app.runProgram(`${IMPORTS} getLogger('shop').info('now');`);
    const args = ['app.log', '-c', 'logback.json', '-s', '10m', '--until', 'now', '--zone', 'Europe/Paris'];
    expect(await messages(app, args)).toEqual(['now']);
  });

  it.each([
    { type: 'simple' },
    { type: 'ttcc' },
    { type: 'ttcc', dateFormat: 'ISO8601', timeZone: 'Asia/Tokyo', threadPrinting: false },
  ])("include log4j's fixed layouts, by the configuration: %j", async (layout) => {
    const file = { type: 'file', file: 'app.log', layout };
    const app = new Application({ 'logback.json': JSON.stringify({ root: { appenders: [file] } }) });
    await app.runProgram(
      `${IMPORTS} getLogger('shop').info('a'); getLogger('shop').error('b - c', new Error('no'));`,
    );
    const period = layout.timeZone ? ['--since', '10m', '--until', 'now'] : [];
    expect(await messages(app, ['app.log', '-c', 'logback.json', '-l', 'warn', ...period])).toEqual([
      'b - c',
    ]);
  });

  it('keep a time that cannot be read as it was written', async () => {
    const input = line(0, 'a', { time: '04/07/2024 15:00' });
    expect((await logs(new Folder(), [], { input })).stdout).toBe('04/07/2024 15:00  INFO   shop  a\n');
  });

  it('include every form of the access log', async () => {
    const appenders = {
      combined: { pattern: 'combined' },
      common: { pattern: 'common' },
      json: { encoder: { type: 'json' } },
      ecs: { encoder: { type: 'json', format: 'ecs' } },
      gelf: { encoder: { type: 'json', format: 'gelf' } },
      own: { pattern: '%t{ISO8601} %a %m %U%q -> %s in %D ms' },
    };
    for (const [name, appender] of Object.entries(appenders))
      Object.assign(appender, { type: 'file', file: `logs/${name}.log` });
    const app = new Application({
      'logback-access.json': JSON.stringify({ appenders, appenderRefs: Object.keys(appenders) }),
    });
    const written = await app.runProgram(`
      import { createServer } from 'node:http';
      import { accessLog } from '@logback-ts/access';
      const server = createServer((request, response) => response.writeHead(request.url === '/' ? 200 : 503).end());
      accessLog().attach(server);
      server.listen(0, '127.0.0.1', async () => {
        for (const url of ['/', '/pay?id=7']) await (await fetch('http://127.0.0.1:' + server.address().port + url)).text();
        server.close();
        server.closeAllConnections();
      });`);
    expect(written.stderr).toBe('');
    const { stdout } = await logs(app, ['logs', '-c', 'logback-access.json', '--json', '-w', 'status>=500']);
    const request = {
      level: 'ERROR',
      logger: 'access',
      message: 'GET /pay?id=7 503',
      method: 'GET',
      remoteAddress: '127.0.0.1',
    };
    expect(objects(stdout)).toMatchObject(Object.keys(appenders).map(() => request));
    expect(
      await messages(app, ['logs/combined.log', 'logs/common.log', 'logs/json.log', '-l', 'warn']),
    ).toHaveLength(3);
    expect(await messages(app, ['logs/ecs.log', '-w', 'durationMs>=0'])).toHaveLength(2);
    expect(await messages(app, ['logs/ecs.log', '-w', 'http.response.status_code=200'])).toEqual([
      'GET / 200',
    ]);
  });

  it('may be mixed in one log, with text that is no event', async () => {
    const input = `#logback.classic pattern: <%p> %m%n\n<WARN> own\n${line(1, 'json')}2024-07-04 15:00:02.000 INFO  shop - text\nprinted\nlevel=info msg=pairs\n`;
    expect(await messages(new Folder(), [], { input })).toEqual(['own', 'json', 'text', 'printed', 'pairs']);
  });

  it('may be padded with spaces', async () => {
    const input = `${line(1, 'a', { level: 'WARN ', ms: 9 })}2024-07-04 15:00:02.000 WARN  shop - b ms=9   \n`;
    expect(await messages(new Folder(), ['-l', 'warn', '-w', 'ms=9'], { input })).toEqual(['a', 'b']);
  });

  it('keep the digits of an id that a double cannot hold', async () => {
    const input = '{"level":30,"time":1720105200000,"msg":"a","id":9007199254740993}\n';
    expect((await logs(new Folder(), ['-w', 'id=9007199254740993'], { input })).stdout).toContain(
      '9007199254740993',
    );
    expect((await logs(new Folder(), ['-w', 'id=9007199254740992'], { input })).stdout).toBe('');
  });

  it('cannot steer the terminal, or stop the command by their depth', async () => {
    const deep = line(2, 'deep').replace('}', `,"a":${'{"a":'.repeat(20_000)}1${'}'.repeat(20_000)}}`);
    const input = `${line(1, '\x1b[2J', { '\x07': '\x9b' })}plain \x1b]0;title\x07\n${deep}${line(3, 'after')}`;
    for (const args of [[], ['--grep', '.', '--hide', 'b', '--json']]) {
      const { stdout, code } = await logs(new Folder(), args, { input });
      expect(code).toBe(0);
      expect(stdout).toContain('after');
      expect(stdout).not.toMatch(/[\x07\x1b]/);
    }
  });
});

describe('bytes', () => {
  const text = line(1, 'café – ok');
  const utf16 = Buffer.from(text, 'utf16le');

  it.each([
    ['UTF-8 with a mark and CRLF', `\ufeff${text.replace('\n', '\r\n')}`],
    ['UTF-16 with a mark', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16 without one', utf16],
    ['big-endian UTF-16, gzipped', gzipSync(Buffer.from(utf16).swap16())],
    ['a file with a hole at its start', '\0'.repeat(5000) + text],
  ])('are decoded: %s', async (_name, content) => {
    expect(await messages(new Folder({ 'app.log': content }), ['app.log'])).toEqual(['café – ok']);
  });

  it.each(['utf8', 'utf16le'])('of a text log in %s are cut into events at CR alone', async (encoding) => {
    const log = ['one', 'two', 'three']
      .map((word) => `2026-03-14 09:26:53.589 INFO  shop - ${word}\r`)
      .join('');
    const folder = new Folder({ 'app.log': Buffer.from(log, encoding) });
    expect(await messages(folder, ['app.log'])).toEqual(['one', 'two', 'three']);
  });

  it('that are not UTF-8 are reported, unless their encoding is named', async () => {
    const folder = new Folder({
      'west.log': Buffer.concat([Buffer.from(line(1, 'caf\xe9 \x80'), 'latin1'), Buffer.from(line(2, 'é'))]),
      'east.log': Buffer.from(line(1, '\x93\xfa\x96\x7b'), 'latin1'),
      'noise.log': Buffer.from(Array.from({ length: 999 }, (_, i) => (i * 37) % 256)),
    });
    const west = await logs(folder, ['--json', 'west.log']);
    expect(objects(west.stdout).map(({ message }) => message)).toEqual(['café €', 'é']);
    expect(west.stderr).toMatch(/west\.log: some bytes are not UTF-8.*--encoding/);
    expect(await messages(folder, ['east.log', '--encoding', 'shift_jis'])).toEqual(['日本']);
    expect(await logs(folder, ['noise.log'])).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining('not text'),
    });
  });

  it('of a damaged archive are read up to the damage, and the other files go on', async () => {
    const whole = gzipSync(
      counting(3000)
        .map((i) => line(i, i))
        .join(''),
    );
    const folder = new Folder({
      'a.log.gz': whole.subarray(0, whole.length >> 1),
      'b.log': line(9000, 'b'),
      'c.log.zst': '\x28\xb5\x2f\xfd',
    });
    fs.writeFileSync(folder.path('c.log.zst'), '\x28\xb5\x2f\xfd', 'latin1');
    const { stdout, stderr, code } = await logs(folder, ['--json', 'a.log.gz', 'b.log', 'c.log.zst', 'none']);
    const read = objects(stdout)
      .filter(({ unparsed }) => !unparsed)
      .map(({ message }) => message);
    expect(read.length).toBeGreaterThan(1000);
    expect(read).toEqual([...counting(read.length - 1), 'b']);
    expect(stderr).toMatch(/none: ENOENT[^]*zstd -dc[^]*a\.log\.gz: unexpected end/);
    expect(code).toBe(1);
  });
});

describe('a rolled folder', () => {
  const size = { type: 'size', maxFileSize: '1KB' };

  it.each([
    [
      'gzip by size and time',
      {
        rollingPolicy: {
          type: 'size-and-time',
          fileNamePattern: 'logs/%d{yyyy/MM, aux}/app.%d.%i.log.gz',
          maxFileSize: '1KB',
        },
      },
    ],
    [
      'a window of zips',
      {
        rollingPolicy: { type: 'fixed-window', fileNamePattern: 'logs/old-%i.zip', maxIndex: 99 },
        triggeringPolicy: size,
      },
    ],
  ])('is read in order, also as the files of the configuration: %s', async (_name, rolling) => {
    const file = {
      type: 'rolling-file',
      file: 'logs/app.log',
      pattern: '%d{ISO8601} ${PID} %p %m%n',
      ...rolling,
    };
    const app = new Application({
      'logback.json': JSON.stringify({
        appenders: { file },
        root: { appenders: [{ type: 'async', appenders: ['file'] }] },
      }),
    });
    const written = await app.runProgram(`${IMPORTS}
      for (let i = 0; i < 500; i++) getLogger('shop').info('{}', i);
      await shutdown();`);
    expect(written.stderr).toBe('');
    expect(await messages(app, ['logs', '--config', 'logback.json'])).toEqual(counting(500));
    app.write('logs/other.log', line(0, 'not of this configuration'));
    const onTerminal = await runOnTerminal(app, [MAIN, 'logs', '--json'], { suffix: '2>errors' });
    expect(objects(onTerminal.stdout).map(({ message }) => message)).toEqual(counting(500));
  });

  it('gives the files of a sifting appender, and the keys that an encoder has renamed', async () => {
    const sift = {
      type: 'file',
      file: 'logs/${tenant}/app.log',
      encoder: { type: 'json', rename: { message: 'text', time: 'at' } },
    };
    const sifting = { type: 'sifting', discriminator: { type: 'mdc', key: 'tenant' }, sift };
    const app = new Application({ 'logback.json': JSON.stringify({ root: { appenders: [sifting] } }) });
    await app.runProgram(`${IMPORTS}
      for (const tenant of ['a', 'b']) MDC.run({ tenant }, () => getLogger('shop').info(tenant, { message: 'field' }));`);
    const { stdout } = await runOnTerminal(app, [MAIN, 'logs', '--json']);
    expect(objects(stdout)).toMatchObject(['a', 'b'].map((message) => ({ message, _message: 'field' })));
  });

  it('is merged with few descriptors, even if hundreds of archives overlap', async () => {
    const count = 600;
    const folder = new Folder();
    for (let i = 0; i < count; i++)
      folder.write(
        `logs/tenant-${i}.log.gz`,
        gzipSync([0, 1, 2].map((turn) => line(turn * count + i, String(turn * count + i))).join('')),
      );
    const stdout = execFileSync(
      'sh',
      ['-c', 'ulimit -n 128; exec "$0" "$1" logs --json logs', process.execPath, MAIN],
      { cwd: folder.root },
    );
    expect(objects(String(stdout)).map(({ message }) => message)).toEqual(counting(3 * count));
  });

  it('shows an archive once while it is being compressed, and names the files that are no logs', async () => {
    const folder = new Folder({
      'logs/app.1.log': line(1, 'a'),
      'logs/app.1.log.gz': gzipSync(line(1, 'a')),
      'logs/.lock': 'held',
      'logs/notes.md': '# Notes',
      'logs/today': line(2, 'b'),
    });
    const { stdout, stderr } = await logs(folder, ['logs', '--json', '--with-file']);
    expect(objects(stdout)).toMatchObject([
      { message: 'a' },
      { message: 'b', file: path.join('logs', 'today') },
    ]);
    expect(stderr).toMatch(/not read.*notes\.md\n$/);
  });

  it('is not unpacked where it lies outside the period', async () => {
    const day = 86_400;
    const folder = new Folder({ 'app.2.log': line(day, 'b'), 'app.3.log': line(3 * day, 'c') });
    const old = folder.write('app.1.log.gz', gzipSync(line(0, 'a').repeat(999)).subarray(0, -4));
    fs.utimesSync(old, START / 1000 + 60, START / 1000 + 60);
    expect(await messages(folder, ['.', '--since', '2024-07-07'])).toEqual(['c']);
    expect((await logs(folder, ['.'])).stderr).toContain('unexpected end');
  });
});

describe('choosing events', () => {
  const error = {
    type: 'Error',
    message: 'no',
    stack: 'Error: no\n    at save (/a.js:1:1)',
    cause: { type: 'Error', message: 'down', stack: '', code: 'E1' },
  };
  const input = [
    line(0, 'a', { level: 'DEBUG', logger: 'shop.db', user: { id: 7, name: 'Inès' }, ms: 9 }),
    line(60, 'b price (EUR)', {
      logger: 'shopping',
      'user.id': '8',
      ms: 100,
      items: [{ sku: 'rope' }, { sku: 'kayak' }],
    }),
    line(120, 'c', { level: 'ERROR', ms: '250', code: '007', error }),
  ].join('');

  it.each([
    [['--level', 'info'], 'bc'],
    [['--logger', 'shop'], 'ac'],
    [['--logger', 'shop.db', '--logger', 'shopping'], 'ab'],
    [['--since', '2024-07-04T15:01:00Z'], 'bc'],
    [['--since', '2024-07-04 17:00:30', '--until', '2024-07-04 17:01', '--zone', 'Europe/Paris'], 'b'],
    [['--since', '15m'], ''],
    [['--until', '1h30m'], 'abc'],
    [['--grep', 'INÈS'], ''],
    [['--grep', 'inès|kayak'], 'ab'],
    [['--grep', 'price (EUR)'], 'b'],
    [['--grep', 'at save'], 'c'],
    [['--grep', 'logger'], ''],
    [['-w', 'user.id=7'], 'a'],
    [['-w', 'user.id = 8'], 'b'],
    [['-w', 'user.id!=7'], 'bc'],
    [['-w', 'ms>9', '-w', 'ms<=250'], 'bc'],
    [['-w', 'ms<100'], 'a'],
    [['-w', 'code=7'], ''],
    [['-w', 'items.sku=kayak'], 'b'],
    [['-w', 'items.0.sku=kayak'], ''],
    [['-w', 'error.cause.code=E1'], 'c'],
    [['-w', 'level<=info'], 'ab'],
    [['-w', 'message="b price (EUR)"'], 'b'],
    [['--tail', '2'], 'bc'],
  ])('%j', async (args, expected) => {
    const { stdout } = await logs(new Folder(), ['--json', ...args], { input });
    expect(
      objects(stdout)
        .map(({ message }) => message[0])
        .join(''),
    ).toBe(expected);
  });

  it('finds a number wherever and however its key is written', async () => {
    const input = [
      line(0, 'second', { other: { ms: 1 }, db: { ms: 500 } }),
      line(1, 'dotted', { ms: 1, 'db.ms': 500.5 }),
      line(2, 'list', { db: { ms: [1, 500] } }),
      line(3, 'exponent', { db: { ms: 1 } }).replace('"ms":1', '"ms" : 5e2'),
      line(4, 'escaped', { db: { ms: 500 } }).replace('"ms"', '"\\u006ds"'),
      line(5, 'elsewhere', { ms: 500, db: { ms: 1 } }),
      line(6, 'absent'),
    ].join('');
    expect(await messages(new Folder(), ['-w', 'db.ms>=500'], { input })).toEqual(
      'second dotted list exponent escaped'.split(' '),
    );
  });

  it('keeps the stack of a text record with it', async () => {
    const text =
      'INFO a one\njava.io.IOException: quiet\n\tat a.B.c(B.java:1)\nERROR c.e.Cart two\njava.io.IOException: gone\n\tat a.B.d(B.java:2)\n';
    for (const args of [
      ['-l', 'error'],
      ['-g', 'B.d'],
      ['--logger', 'com.example'],
    ]) {
      const { stdout } = await logs(new Folder(), ['-p', '%p %c %m%n', ...args], { input: text });
      expect(stdout).toBe(' ERROR  c.e.Cart  two\n    java.io.IOException: gone\n      at a.B.d(B.java:2)\n');
    }
  });

  it('says what it left out because it could not judge it', async () => {
    const crash = 'Error: boom\n    at main (/a.js:1:1)\n';
    const folder = new Folder({ 'app.log': line(0, 'a') + crash, 'short.log': '12:30 INFO a\n' });
    expect((await logs(folder, ['app.log', '-l', 'error'])).stderr).toContain(
      'left out 2 lines in no known format, first in app.log',
    );
    expect((await logs(folder, ['app.log', '-g', 'boom'])).stdout).toBe(crash);
    expect((await logs(folder, ['short.log'])).stderr).toContain('give --pattern or --config');
    expect((await logs(folder, ['short.log', '-p', '%d{HH:mm} %p %m%n', '-s', '1h'])).stderr).toContain(
      '1 event with no full date',
    );
  });

  it('hides keys after it has chosen', async () => {
    const args = ['-w', 'ms!=100', '--hide', 'ms,user.name,time', '--hide', 'error.stack'];
    const [first, last] = objects((await logs(new Folder(), ['--json', ...args], { input })).stdout);
    expect(first).toEqual({ level: 'DEBUG', logger: 'shop.db', message: 'a', user: { id: 7 } });
    expect(JSON.stringify(last)).not.toContain('stack');
    expect((await logs(new Folder(), args, { input })).stdout).toContain(
      '\n    Error: no\n    Caused by: Error: down  code=E1\n',
    );
  });

  it.each([
    [['--where', 'status'], 'put it in quotes'],
    [['--where', 'a=>1'], 'is not KEY=VALUE'],
    [['--where', 'level>=wran'], 'did you mean "WARN"'],
    [['--since', '15'], 'takes a time such as 15m'],
    [['--since', '2024-02-30'], 'takes a time'],
    [['--since', '5m', '--until', '1h'], 'is later than --until'],
    [['--encoding', 'klingon'], 'unknown encoding'],
    [['--tail', 'many'], 'takes a count'],
  ])('refuses %j', async (args, message) => {
    expect(await logs(new Folder(), args, { input })).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});

it('a long scan shows its progress on a terminal, and then erases it', async () => {
  const folder = new Folder({ 'app.log': line(0, 'a').repeat(20_000) });
  // The reader holds the scan up until the first byte has been waiting for a second.
  const suffix = '| (head -c 1; sleep 1; cat) >out';
  const { stdout } = await runOnTerminal(folder, [MAIN, 'logs', 'app.log'], { suffix });
  expect(stdout).toMatch(/Reading: [\d.]+ of 1\.\d MB \(\d+%\)/);
  expect(stdout.endsWith('\r\x1b[K')).toBe(true);
  expect(folder.lines('out')).toHaveLength(20_000);
});
