import { Application, linesOf } from '@logback-ts/testing';
import { expect, test } from 'vitest';

const PROGRAM = `
  import { getLogger, MDC } from '@logback-ts/slf4ts-api';
  getLogger('shop').trace('too fine');
  getLogger('shop.db').debug('query');
  MDC.run({ requestId: 'r-1' }, () => getLogger('shop').info('Placed {}', 'a\\nb', { total: 5 }));`;

const run = (env, program = PROGRAM) => new Application().runProgram(program, { env });

test('with no configuration, DEBUG and above go to standard output with their fields, plain and unforgeable', async () => {
  const { stdout, stderr } = await run({});
  expect(linesOf(stdout)).toEqual([
    expect.stringMatching(/^[\d-]+ [\d:.]+ DEBUG shop\.db - query$/),
    expect.stringMatching(/ INFO {2}shop - Placed a$/),
    '    b requestId=r-1 total=5',
  ]);
  expect(stderr).toBe('');
});

test('LOG_LEVEL and LOG_FORMAT shape it', async () => {
  const { stdout } = await run({ LOG_LEVEL: 'Info', LOG_FORMAT: 'json' });
  expect(JSON.parse(stdout)).toMatchObject({ message: 'Placed a\nb', requestId: 'r-1', total: 5 });
});

test('LOGBACK_LEVELS overrides any configuration, and a bad entry is reported', async () => {
  const configured = `import { configure } from '@logback-ts/classic';
    configure({ root: { level: 'all', appenders: [{ type: 'console', pattern: '%msg%n' }] }, loggers: { 'shop.db': 'off' } });`;
  const { stdout, stderr } = await run(
    { LOGBACK_LEVELS: 'warn, shop.db=debug,x=loud' },
    configured + PROGRAM,
  );
  expect(stdout).toBe('query\n');
  expect(stderr).toMatch(/^logback-ts WARN LOGBACK_LEVELS: unknown level "loud".*\n$/);
});

test.each([
  ['silent', 0],
  ['warning', 0],
  ['notice', 1],
  ['verbose', 2],
  ['silly', 3],
])("LOG_LEVEL takes another logger's name: %s", async (name, count) => {
  const { stdout, stderr } = await run({ LOG_LEVEL: name, LOG_FORMAT: 'json' });
  expect([linesOf(stdout).length, stderr]).toEqual([count, '']);
});

test('an unknown LOG_LEVEL is reported, and does not switch DEBUG on', async () => {
  const { stdout, stderr } = await run({ LOG_LEVEL: 'prod', LOG_FORMAT: 'json' });
  expect(JSON.parse(stdout).level).toBe('INFO');
  expect(stderr).toMatch(/WARN LOG_LEVEL: unknown level "prod"/);
});

test("loggers, appenders and filters take other loggers' names", async () => {
  const appender = {
    type: 'console',
    pattern: '%level%n',
    level: 'notice',
    filters: [{ type: 'threshold', level: 'http' }],
  };
  const configuration = JSON.stringify({ root: { level: 'silly', appenders: [appender] } });
  expect(await run({ LOGBACK_CONFIG: configuration })).toMatchObject({ stdout: 'INFO\n', stderr: '' });
});
