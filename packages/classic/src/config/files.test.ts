import { Folder, recordedCases } from '@logback-ts/testing';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { inspectFile } from '../context/inspect.ts';

afterEach(() => vi.unstubAllEnvs());

/** Inspects the first of some files. */
const inspect = (files) => inspectFile(new Folder(files).path(Object.keys(files)[0]));
const errorsOf = (files) => inspect(files).problems.filter(({ severity }) => severity === 'error');

const SAMPLES = {
  'logback.yaml': 'loggers:\n  café€: warn\n',
  'logback.json': '// levels\n{ "loggers": { "café€": "warn", }, }\n',
  'logback.xml':
    '<?xml version="1.0" encoding="UTF-8"?>\n<configuration>\n<logger name="café€" level="warn"/>\n</configuration>\n',
  'log4j.properties': '# levels\nlog4j.logger.café€=\\\n  warn\n',
};

const SAVED = {
  'with a byte-order mark': (text) => `\ufeff${text}`,
  'in UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'in UTF-16BE with no mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'in windows-1252': (text) => Buffer.from(text.replace('€', '\x80'), 'latin1'),
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'after blank lines': (text) => `\n  \n${text}`,
};

describe.each(Object.entries(SAMPLES))('%s', (name, text) => {
  test.each(Object.entries(SAVED))('reads the same %s', (_, save) => {
    const { problems, setup } = inspect({ [name]: save(text) });
    expect([problems, setup.settings.loggers['café€'].level]).toEqual([[], 'WARN']);
  });

  test('is told by its content under any name', () => {
    expect(inspect({ 'logging.template': text }).model).toEqual(inspect({ [name]: text }).model);
  });
});

test('a declared encoding counts', () => {
  const xml =
    '<?xml version="1.0" encoding="ISO-8859-5"?><configuration><logger name="\xb6" level="off"/></configuration>';
  expect(inspect({ 'a.xml': Buffer.from(xml, 'latin1') }).model.loggers).toEqual({ Ж: 'off' });
});

test('a stray byte spoils no other line, and a doubtful code page is a warning', () => {
  const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
  const stray = inspect({ 'a.yaml': bytes('# ', [0xe9], '\nname: café') });
  expect([stray.model.name, stray.problems]).toEqual(['café', []]);
  expect(inspect({ 'a.yaml': bytes('\nname: ', [0xb9, 0xe2, 0xbf, 0xcf]) }).problems).toMatchObject([
    { severity: 'warning', line: 2, message: expect.stringContaining('save the file as UTF-8') },
  ]);
});

test('a Windows path keeps its backslashes in a properties file, doubled or not', () => {
  const file = (path) =>
    inspect({
      'a.properties': `log4j.appender.f=org.apache.log4j.FileAppender\nlog4j.appender.f.File=${path}`,
    }).model.appenders.f.file;
  expect([file('C:\\temp\\new.log'), file('C:\\\\temp\\\\new.log'), file('logs\\trace.log')]).toEqual([
    'C:\\temp\\new.log',
    'C:\\temp\\new.log',
    'logs\\trace.log',
  ]);
});

describe('our own format', () => {
  test('YAML anchors and merge keys work, and numbers keep their digits', () => {
    const { model } = inspect({
      'a.yaml': 'name: 1.10\nappenders:\n  a: &a { type: console, level: warn }\n  b: { <<: *a, level: off }',
    });
    expect(model).toMatchObject({ name: '1.10', appenders: { b: { type: 'console', level: 'off' } } });
  });

  test('includes are relative to their file and merge by name, and a problem in one has its place', () => {
    const { model, problems } = inspect({
      'a.yaml': 'include: [more/b.json, { file: gone.yaml, optional: true }]\nloggers: { a: info }',
      'more/b.json': '{ "include": "c.yaml", "loggers": { "a": "off", "b": "off" } }',
      'more/c.yaml': '\nroot: loud',
    });
    expect({ ...model.loggers }).toEqual({ a: 'info', b: 'off' });
    expect(problems).toMatchObject([{ file: expect.stringContaining('c.yaml'), line: 2 }]);
  });

  test("in its own value a variable's name is the environment's, and dates and the host need no definition", () => {
    vi.stubEnv('DIR', '/var');
    const variables = {
      DIR: '${DIR:-logs}/app',
      OTHER: '${OTHER:-x}',
      BOTH: '${env:DIR} ${DIR}',
      MORE: '${date:yyyy} ${PID}',
    };
    expect(Object.fromEntries(inspectFile({ variables }).setup.properties)).toEqual({
      DIR: '/var/app',
      OTHER: 'x',
      BOTH: '/var /var/app',
      MORE: `${new Date().getFullYear()} ${process.pid}`,
    });
  });
});

const doubling = (define) =>
  Array.from({ length: 30 }, (_, i) => define(`v${i + 1}`, `\${v${i}}\${v${i}}`)).join('\n');
const aliases = Array.from({ length: 30 }, (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`).join('\n');
const logback = (body) => ({ 'a.xml': `<configuration>${body}</configuration>` });

test.each([
  ['an empty file', { 'a.yaml': ' \n' }, 'empty'],
  ['a binary file', { 'a.xml': Buffer.from([0x1f, 0x8b, 8, 0, 0, 0]) }, 'not text'],
  ['a large file', { 'a.yaml': '#'.repeat(2 ** 20 + 1) }, 'size limit'],
  ['a repeated key', { 'a.json': '{ "root": "info", "root": "off" }' }, '"root" is repeated'],
  ['an unquoted pattern', { 'a.yaml': 'appenders:\n  a:\n    pattern: %d %m' }, 'in quotes'],
  ['a foreign XML file', { 'a.xml': '<project/>' }, '<project>'],
  ['deep YAML', { 'a.yaml': '['.repeat(200_000) }, 'nests deeper'],
  ['deep YAML blocks', { 'a.yaml': `${'- '.repeat(20_000)}a` }, 'nests deeper'],
  ['deep JSON', { 'a.json': '['.repeat(200_000) }, 'nests deeper'],
  ['deep XML', { 'a.xml': '<a>'.repeat(40_000) }, 'nest deeper'],
  ['a deep key', { 'a.properties': `appender${'.a'.repeat(99)}=1` }, 'nests deeper'],
  ['aliases that multiply', { 'a.yaml': `a0: &a0 x\n${aliases}` }, 'alias'],
  ['an alias inside itself', { 'a.yaml': 'a: &a [*a]' }, 'nests deeper'],
  [
    'an entity',
    { 'a.xml': '<!DOCTYPE c [<!ENTITY e SYSTEM "b.txt">]><configuration>&e;</configuration>', 'b.txt': '' },
    'never expanded',
  ],
  ['an include by URL', logback('<include url="http://127.0.0.1:9/a.xml"/>'), 'never loads over the network'],
  ['a loop of includes', logback('<include resource="a.xml"/>'), 'loop'],
  ['a loop of YAML includes', { 'a.yaml': 'include: b.yaml', 'b.yaml': 'include: a.yaml' }, 'loop'],
  [
    'a loop of XIncludes',
    { 'a.xml': '<Configuration><Appenders><xi:include href="a.xml"/></Appenders></Configuration>' },
    'loop',
  ],
  [
    'too many includes',
    { ...logback('<include resource="b.xml"/>'.repeat(101)), 'b.xml': '<included/>' },
    'at most 100 files',
  ],
  ['a loop of variables', { 'a.yaml': 'variables: { a: "${b}", b: "${a}" }' }, 'a > b > a'],
  ['a variable that is only itself', { 'a.yaml': 'variables: { a: "${a}" }' }, 'a > a'],
  [
    'a loop in logback',
    logback('<property name="a" value="${b}"/><property name="b" value="${a}"/>'),
    'loop',
  ],
  ['a loop in log4j 1', { 'a.properties': 'a=${b}\nb=${a}\nlog4j.rootLogger=${a}' }, 'loop'],
  [
    'a loop in log4j 2',
    { 'a.properties': 'property.a=${b}\nproperty.b=${a}\nrootLogger.level=${a}' },
    'loop',
  ],
  [
    'variables that multiply in logback',
    logback(`<property name="v0" value="x"/>${doubling((n, v) => `<property name="${n}" value="${v}"/>`)}`),
    'variables',
  ],
  [
    'variables that multiply in log4j 2',
    {
      'a.properties': `property.v0=$\${ctx:a}\n${doubling((n, v) => `property.${n}=${v}`)}
      appender.c.type=Console\nappender.c.name=c\nappender.c.layout.type=PatternLayout\nappender.c.layout.pattern=\${v30}`,
    },
    'variables',
  ],
])('%s is refused with its cause and place', (_, files, cause) => {
  expect(errorsOf(files)).toContainEqual(
    expect.objectContaining({ line: expect.any(Number), message: expect.stringContaining(cause) }),
  );
});

describe('no input crashes a reader', () => {
  const texts = recordedCases('scenarios').map(({ config, files }) => [config, files[config]]);
  const own = [...Object.entries(SAMPLES), ...recordedCases('broken').map(({ name, text }) => [name, text])];
  const pieces = [
    '${',
    '$${ctx:a}',
    '}',
    ':-',
    '"',
    '<',
    '/>',
    '\\',
    '\n',
    '=',
    '.',
    ',',
    '%',
    '__proto__',
    'constructor',
    '*a',
    '&a ',
    '-1',
    '',
  ];
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(2),
    fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: 'binary', maxLength: 3 })),
  );

  /** A fault of ours would show as the message of a TypeError, or as a problem with no line. */
  function expectOrderly(file) {
    for (const { message, line } of inspectFile(file).problems) {
      expect(message).not.toMatch(
        /Cannot (read|set|convert|destructure)|is not (a function|iterable)|call stack/,
      );
      expect(line, message).toBeGreaterThan(0);
    }
  }

  test('valid files with words, values and lines changed', () => {
    const folder = new Folder();
    const property = fc.property(
      fc.oneof(fc.constantFrom(...texts), fc.constantFrom(...own)),
      fc.array(edit, { minLength: 1, maxLength: 3 }),
      ([name, text], edits) => {
        for (const [at, kind, piece] of edits) {
          const parts = text.split([/(?<=\n)/, /(?<=>)(?!\s)|(?=<\/)|(?<=")|(?=")|(?<==)/, /\b/][kind]);
          parts[at % parts.length] = kind === 0 ? (piece ? parts[(at >> 8) % parts.length] : '') : piece;
          text = parts.join('');
        }
        expectOrderly(folder.write(name, text));
      },
    );
    fc.assert(property, { seed: 5, numRuns: 800 });
  });

  test('any bytes, and any JSON', () => {
    const folder = new Folder();
    const keys = fc.constantFrom(
      'appenders',
      'root',
      'loggers',
      'variables',
      'include',
      'Configuration',
      'turboFilters',
    );
    const content = fc.oneof(
      fc.uint8Array(),
      fc.dictionary(keys, fc.jsonValue({ maxDepth: 3 })).map((data) => JSON.stringify(data)),
    );
    const property = fc.property(fc.constantFrom(...Object.keys(SAMPLES)), content, (name, bytes) =>
      expectOrderly(folder.write(name, bytes)),
    );
    fc.assert(property, { seed: 5, numRuns: 300 });
  });
});
