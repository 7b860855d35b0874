import { once } from 'node:events';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { LoggerContext } from '@logback-ts/classic';
import { DEFAULT_LAYOUT, findZone } from '@logback-ts/classic/internal';
import { getMarker, MDC, NDC } from '@logback-ts/slf4ts-api';
import { Folder, linesOf, ROOT } from '@logback-ts/testing';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { EntryReader } from './reading/entry-reader.ts';
import { toJsonLines } from './reading/entry.ts';
import { PatternFormat } from './reading/pattern-format.ts';
import { patternParts } from './reading/pattern-parts.ts';

const MAIN = path.join(ROOT, 'tooling/cli/dist/main.js');
const TIME = '2024-07-04T15:06:07.089Z';

/** What the calls print by a pattern. */
function print(layout, calls, time = TIME) {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(time) });
  const context = new LoggerContext();
  context.configure({ appenders: { list: { type: 'list', layout } }, root: { appenders: ['list'] } });
  calls(context.getLogger('shop.cart'));
  return context.getAppender('list').lines.join('');
}

function read(pattern, text, { dialect = 'logback', zone = findZone('UTC') } = {}) {
  const patterns = [new PatternFormat(patternParts(pattern, dialect), { wholeStacks: true })];
  const reader = new EntryReader({ patterns, patternsOnly: true, zone });
  const output = [...reader.read(linesOf(text)), ...reader.flush()].map(toJsonLines).join('');
  return linesOf(output).map((line) => JSON.parse(line));
}

const roundTrip = (layout, calls, time) => read(layout.pattern, print(layout, calls, time), layout);

afterEach(() => vi.useRealTimers());

describe('a text log is read back', () => {
  const error = new RangeError('card declined', { cause: new TypeError('no funds') });

  it.each([
    ['logback', '%d{ISO8601, UTC} [%thread] %-5level %logger - %msg %kvp%n'],
    ['logback', '%d{yyyy-MM-dd, UTC} %d{HH:mm:ss.SSS, UTC} %highlight(%5p) %cyan(%-20c): %m%n%rEx'],
    ['logback', '%epoch|%.-1level|%logger|%msg %ex%n'],
    ['logback', '%prefix(%d{ISO8601, UTC} %level %logger)%n%replace(%msg){x, y}%n%wEx'],
    ['log4j1', '%d{dd MMM yyyy HH:mm:ss,SSS Z} %-5p [%c] (%F:%L) %m%n'],
    ['log4j2', '%d{UNIX_MILLIS} %level{lowerCase=true, WARN=Careful} %c %notEmpty{[%marker] }- %m%n'],
  ])('with its errors and multi-line messages: %s %s', (dialect, pattern) => {
    const records = roundTrip({ dialect, pattern }, (log) => {
      log.info('Order - placed: 1');
      log.error('Payment failed', error);
      log.warn('two\nlines');
    });
    const common = { time: TIME, logger: 'shop.cart' };
    expect(records).toMatchObject([
      { ...common, level: 'INFO', message: 'Order - placed: 1' },
      { ...common, level: 'ERROR', message: 'Payment failed' },
      { ...common, level: 'WARN', message: 'two\nlines' },
    ]);
    expect(records.map((record) => 'error' in record)).toEqual([false, true, false]);
    expect(records[1].error).toMatchObject({
      type: 'RangeError',
      message: 'card declined',
      cause: { type: 'TypeError', message: 'no funds' },
    });
    expect(records[1].error.stack + records[1].error.cause.stack).toMatch(/\n\s+at .*parse\.test\.ts/);
  });

  const rich = (log) =>
    MDC.run({ user: 'ines b', id: 'r1' }, () =>
      NDC.run('job', () =>
        log.info(getMarker('AUDIT'), 'Paid a=b today', { level: 2, cart: { items: [1, '}'] } }),
      ),
    );

  it('with the values of the default layout', () => {
    const pattern = DEFAULT_LAYOUT.pattern.replace('SSS}', 'SSS, UTC}');
    expect(roundTrip({ ...DEFAULT_LAYOUT, pattern, ansi: 'always' }, rich)).toEqual([
      {
        time: TIME,
        level: 'INFO',
        logger: 'shop.cart',
        message: 'Paid a=b today',
        markers: ['AUDIT'],
        ndc: ['job'],
        user: 'ines b',
        id: 'r1',
        _level: 2,
        cart: { items: [1, '}'] },
      },
    ]);
  });

  it.each([
    ['logback', '%p [%X] %marker %m %kvp%n', { markers: ['AUDIT'], _level: '2', cart: '{"items":[1,"}"]}' }],
    ['logback', '%p %-8X{none}%-8X{user}%4X{id} %m%n', {}],
    ['log4j1', '%p %X <%x> %m%n', { ndc: ['job'] }],
    ['log4j2', '%p %X %x %m%n', { ndc: ['job'] }],
  ])('with its MDC and fields: %s %s', (dialect, pattern, more) => {
    expect(roundTrip({ dialect, pattern }, rich)).toEqual([
      { level: 'INFO', message: 'Paid a=b today', user: 'ines b', id: 'r1', ...more },
    ]);
  });

  it.each([
    `"yyyy-MM-dd'T'HH:mm:ss.SSSXXX", Asia/Kolkata`,
    '"EEEE d MMMM yyyy, h:mm:ss.SSS a", America/New_York, fr-FR',
    'yyyyMMddHHmmssSSSSSS, Australia/Lord_Howe',
    'yy DDD kk mm ss SSS VV, Europe/Paris',
    'EEE MMM ppd HH:mm:ss.SSS z yyyy, America/Chicago',
  ])('with the instant of %%d{%s}', (format) => {
    for (const time of [TIME, '2024-01-01T05:00:00.000Z', '2024-03-10T07:00:00.000Z'])
      expect(roundTrip({ pattern: `%d{${format}} %m%n` }, (log) => log.info('x'), time)).toEqual([
        { time, message: 'x' },
      ]);
  });

  it('with the text of a date that makes no instant', () => {
    expect(read('%d{HH:mm} %m', '12:30 a\n')).toEqual([{ time: '12:30', message: 'a' }]);
    expect(read('%d{yyyy-MM-dd} %m', '2023-02-30 a\n')).toEqual([{ time: '2023-02-30', message: 'a' }]);
  });

  it("with a Java error, even by a pattern that says nothing of a line's start", () => {
    const text =
      'one\nfailed\njava.io.IOException: gone\n\tat a.B.c(B.java:1)\nCaused by: a.Odd: x\n\t... 1 more\ntwo\n';
    expect(read('%msg%n', text)).toMatchObject([
      { message: 'one' },
      { message: 'failed', error: { type: 'java.io.IOException', cause: { type: 'a.Odd', message: 'x' } } },
      { message: 'two' },
    ]);
  });

  it.each([
    ['log4j2', '%maxLen{%p (%t) %c %m}{5000}%n'],
    ['log4j2', '%equals{%p (%t) %c}{none}{} %m%n'],
    ['logback', '%replace(%p \\(%t\\) %c %m){secret, x}%n'],
    ['logback', '%.-500(%p \\(%t\\) %c %m)%n'],
  ])('inside a word that could have changed it: %s %s', (dialect, pattern) => {
    expect(read(pattern, 'INFO (main) shop.cart added rope\n  second line\nthird\n', { dialect })).toEqual([
      { level: 'INFO', thread: 'main', logger: 'shop.cart', message: 'added rope\n  second line\nthird' },
    ]);
  });

  it('when a word has removed a part of it', () => {
    expect(read('%equals{[%marker] }{[] }{}%p %m%n', '[A] INFO a\nWARN b\n', { dialect: 'log4j2' })).toEqual([
      { level: 'INFO', markers: ['A'], message: 'a' },
      { level: 'WARN', message: 'b' },
    ]);
  });

  it.each([
    ['%t:%C{1}@%L', 'acceptor:8080:Cart@12', { thread: 'acceptor:8080', class: 'Cart', line: 12 }],
    ['%t:%F:%L', 'peer/0:0:1:2181:Cart.java:12', { thread: 'peer/0:0:1:2181', file: 'Cart.java', line: 12 }],
    ['%t:%c', 'acceptor:8080:shop:db', { thread: 'acceptor:8080', logger: 'shop:db' }],
    ['%t:%l', 'io:10.0.0.1:80:a.B.c(B.java:1)', { thread: 'io:10.0.0.1:80', location: 'a.B.c(B.java:1)' }],
    ['%t:%C:%M', 'io:1:shop::Cart:add', { thread: 'io:1', class: 'shop::Cart', method: 'add' }],
  ])('with a colon in the name of its thread: %s', (pattern, text, expected) => {
    expect(read(`%p [${pattern}] %m%n`, `INFO [${text}] hi\n`, { dialect: 'log4j1' })).toEqual([
      { level: 'INFO', message: 'hi', ...expected },
    ]);
  });

  it('with variables that were copied into the pattern unexpanded', () => {
    const pattern = '%p ${PID:- } --- ${HOSTNAME} [${app:-${name:-x}}] %m%n';
    expect(read(pattern, 'INFO 77 --- web-3 [my shop] up\nWARN   --- web-3 [] down\n')).toEqual([
      { level: 'INFO', message: 'up', pid: 77, hostname: 'web-3', app: 'my shop' },
      { level: 'WARN', message: 'down', hostname: 'web-3' },
    ]);
    expect(read('%p ${app} %m%n', 'INFO ${app} up\n')).toEqual([{ level: 'INFO', message: 'up' }]);
  });

  it('without losing a line that matches nothing', () => {
    expect(read('%p %c%n', 'banner\nINFO a\nstray\nWARN b\n')).toEqual([
      { message: 'banner', unparsed: true },
      { level: 'INFO', logger: 'a' },
      { message: 'stray', unparsed: true },
      { level: 'WARN', logger: 'b' },
    ]);
  });

  it('without stalling on a long line that nearly matches', () => {
    const [record] = read('%X{a} %X{b} %X{c} %X{d} %X{e} %p %m%n', `${'x '.repeat(20_000)}\n`);
    expect(record.unparsed).toBe(true);
  });

  it.each(['%m %kvp', '%m%details', '%m%ex'])(
    'by %s, with a long message that keeps looking like what follows',
    (end) => {
      const messages = ['a="b" ', 'a=1 ', 'Ab: c '].map((piece) => `${piece.repeat(30_000)}z`);
      const text = messages.map((message) => `INFO ${message}${end.includes(' ') ? ' ' : ''}\n`).join('');
      expect(read(`%p ${end}%n`, text).map(({ message }, i) => message === messages[i])).toEqual([
        true,
        true,
        true,
      ]);
    },
  );

  it('whatever its messages hold', () => {
    const pattern = '%d{ISO8601, UTC} %-5level %logger - %msg%n';
    fc.assert(
      fc.property(fc.array(fc.string(), { minLength: 1, maxLength: 4 }), (messages) => {
        const records = roundTrip({ pattern }, (log) =>
          messages.forEach((message) => log.info('{}', message)),
        );
        expect(records.map(({ message }) => message)).toEqual(messages);
      }),
      { seed: 5, numRuns: 100 },
    );
  });

  it('as JSON, from any text by any pattern', () => {
    const words =
      '%d %p %-5p %c %9.9c %m %n %ex %X %X{a} %kvp %details %marker %x %caller %r %red(%m) - [ ]'.split(' ');
    const bits = [...'INFO a=1 a="b {"a": [ ] } #m Error: é'.split(' '), ' ', '\n', '\tat x', 'Caused by: '];
    const joined = (pieces) =>
      fc.array(fc.constantFrom(...pieces), { maxLength: 20 }).map((list) => list.join(''));
    const patterns = fc.array(fc.constantFrom(...words), { maxLength: 5 }).map((list) => list.join(' '));
    fc.assert(
      fc.property(
        patterns,
        joined(bits),
        (pattern, text) => text.trim() === '' || read(pattern, text).length > 0,
      ),
      { seed: 5, numRuns: 1000 },
    );
  });
});

describe('logback-ts parse', () => {
  const parse = (folder, args, options) => folder.run([MAIN, 'parse', ...args], options);
  const objects = (text) => linesOf(text).map((line) => JSON.parse(line));

  it('reads plain and gzipped files and standard input, in a given zone, past a damaged file', async () => {
    const folder = new Folder({
      'a.log': '\uFEFF2024-07-04 12:00 é\r\n',
      'b.1': gzipSync('2024-01-04 12:00 b'),
      'cut.gz': gzipSync('2024-01-04 12:00 c\n').subarray(0, 10),
    });
    const args = [
      '-p',
      '%d{yyyy-MM-dd HH:mm} %m%n',
      '--zone',
      'Europe/Paris',
      'a.log',
      'cut.gz',
      'none',
      'b.1',
      '-',
    ];
    const { code, stdout, stderr } = await parse(folder, args, { input: gzipSync('junk\n') });
    expect(objects(stdout)).toEqual([
      { time: '2024-07-04T10:00:00.000Z', message: 'é' },
      { time: '2024-01-04T11:00:00.000Z', message: 'b' },
      { message: 'junk', unparsed: true },
    ]);
    expect(stderr).toMatch(/cut\.gz: unexpected end.*\n.*none: ENOENT.*\n.*1 line did not match/);
    expect(code).toBe(1);
  });

  it('takes the pattern and its dialect from a configuration, and opens none of its files', async () => {
    const folder = new Folder({
      'log4j.properties': `log4j.rootLogger=INFO, a, b
        log4j.appender.a=org.apache.log4j.FileAppender
        log4j.appender.a.File=made.log
        log4j.appender.a.layout=org.apache.log4j.PatternLayout
        log4j.appender.a.layout.ConversionPattern=%p(%c) %m%n
        log4j.appender.b=org.apache.log4j.ConsoleAppender
        log4j.appender.b.layout=org.apache.log4j.PatternLayout
        log4j.appender.b.layout.ConversionPattern=%m%n`,
    });
    const args = ['--config', 'log4j.properties'];
    const [open, chosen] = await Promise.all([
      parse(folder, args),
      parse(folder, [...args, '-a', 'a'], { input: 'WARN(x) hi\n' }),
    ]);
    expect(open).toMatchObject({ code: 2, stderr: expect.stringContaining('one of a, b with --appender') });
    expect(chosen).toMatchObject({
      code: 0,
      stdout: '{"level":"WARN","logger":"x","message":"hi"}\n',
      stderr: '',
    });
    expect(() => folder.read('made.log')).toThrow('ENOENT');
  });

  it('reads what another process on another host wrote by a pattern with ${PID} and ${HOSTNAME}', async () => {
    const folder = new Folder({
      'logback.json': JSON.stringify({
        root: { appenders: [{ type: 'console', pattern: '%p ${PID}@${HOSTNAME} %m%n' }] },
      }),
    });
    const { stdout } = await parse(folder, ['-c', 'logback.json'], { input: 'INFO 77@web-3 up\n' });
    expect(objects(stdout)).toEqual([{ level: 'INFO', message: 'up', pid: 77, hostname: 'web-3' }]);
  });

  it('puts the archives of a log in order, by their names if the records have no dates', async () => {
    const names = ['app.2024-07-04.10.log', 'app.2024-07-04.2.log', 'app.2024-07-05.0.log', 'app.log'];
    const folder = new Folder(Object.fromEntries(names.toReversed().map((name) => [name, `${name}\n`])));
    const { stdout } = await parse(folder, ['-p', '%m%n', ...names]);
    expect(objects(stdout).map(({ message }) => message)).toEqual([names[1], names[0], names[2], names[3]]);
  });

  it('prints the last record of a pipe that stays open', async () => {
    const child = new Folder().spawn([MAIN, 'parse', '-p', '%p %m%n']);
    child.stdin.write('INFO first\n');
    expect(String(await once(child.stdout, 'data'))).toBe('{"level":"INFO","message":"first"}\n');
  });

  it.each([
    [[], 2, 'either --pattern or --config'],
    [['-p', '%levle %m'], 2, 'did you mean "level"'],
    [['-p', '%p %m%n'], 1, 'no line matched'],
    [['-c', 'none.yaml'], 1, 'none.yaml'],
  ])('refuses %j', async (args, code, message) => {
    const outcome = await parse(new Folder(), args, { input: 'text\n' });
    expect(outcome).toMatchObject({ code, stderr: expect.stringContaining(message) });
  });
});
