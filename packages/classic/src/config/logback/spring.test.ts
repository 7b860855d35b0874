import { MDC } from '@logback-ts/slf4ts-api';
import { Application } from '@logback-ts/testing';
import { JavaFile, log4j2File, logbackFile } from '@logback-ts/testing/java-file';
import { afterEach, describe, expect, test, vi } from 'vitest';

afterEach(() => vi.unstubAllEnvs());

const spring = (body) => new JavaFile('logback-spring.xml', `<configuration>${body}</configuration>`);
const include = (name) => `<include resource="org/springframework/boot/logging/logback/${name}.xml"/>`;
const root = (name) => `<root level="INFO"><appender-ref ref="${name}"/></root>`;
const hello = (log) => MDC.run({ traceId: 'a'.repeat(32), spanId: 'b'.repeat(16) }, () => log.info('hello'));

describe("Spring Boot's files", () => {
  test('base.xml gives the root a console and a file', () => {
    const { problems, model } = spring(include('base'));
    expect([problems, model.root]).toEqual([[], { level: 'INFO', appenders: ['CONSOLE', 'FILE'] }]);
  });

  test('the default pattern has the process and the name of the application', async () => {
    vi.stubEnv('SPRING_APPLICATION_NAME', 'clinic');
    const file = spring(
      `${include('defaults')}<property name="LOG_FILE" value="OUT"/>${include('file-appender')}${root('FILE')}`,
    );
    const [line] = await file.lines(hello);
    expect(line.replace(/^\S+/, '')).toBe(
      `  INFO ${process.pid} --- [clinic] [main] ${'clinic.desk'.padEnd(40)} : hello`,
    );
  });

  test("Spring's settings come from the environment", async () => {
    const file = spring(include('file-appender') + root('FILE'));
    vi.stubEnv('LOGGING_FILE_NAME', file.folder.path('out'));
    vi.stubEnv('LOGGING_PATTERN_FILE', '%p %m%n');
    expect(await file.lines(hello)).toEqual(['INFO hello']);
  });

  test("Spring's words print the trace, the application and brackets", async () => {
    vi.stubEnv('SPRING_APPLICATION_NAME', 'clinic');
    const pattern = '%correlationId%applicationName%esb(%X{none})%esb(%level)%m%n';
    const file = logbackFile(
      'FileAppender',
      `<file>OUT</file><encoder><pattern>${pattern}</pattern></encoder>`,
    );
    expect(await file.lines(hello)).toEqual([`[${'a'.repeat(32)}-${'b'.repeat(16)}] [clinic] [INFO] hello`]);
  });
});

describe('springProfile', () => {
  test.each([
    ['default', '', true],
    ['default', 'prod', false],
    ['dev, prod', 'eu, prod', true],
    ['!prod', '', true],
    ['!prod', 'prod', false],
    ['prod &amp; eu', 'prod', false],
    ['prod &amp; !(us | asia)', 'prod,eu', true],
    ['dev | test', 'test', true],
  ])('"%s" with the profiles "%s" applies: %s', (name, active, applies) => {
    vi.stubEnv('SPRING_PROFILES_ACTIVE', active);
    const logback = spring(`<springProfile name="${name}"><logger name="x" level="WARN"/></springProfile>`);
    const log4j2 = log4j2File(
      `<Console name="a"/><SpringProfile name="${name}"><Console name="b"/></SpringProfile>`,
    );
    expect([!!logback.model.loggers, !!log4j2.model.appenders.b]).toEqual([applies, applies]);
  });

  test('a malformed expression is an error', () => {
    expect(spring('<springProfile name="a &amp; b | c"/>').problems).toEqual([
      expect.stringMatching(/^error .*need parentheses/),
    ]);
  });
});

describe('a root that is left with no appender', () => {
  const inProd = (body) => `<springProfile name="prod">${body}</springProfile>`;
  const CONSOLE = '<appender name="a" class="ConsoleAppender"/>';

  test.each([
    ['its profile', () => spring(CONSOLE + inProd(root('a')))],
    ["its reference's profile", () => spring(`${CONSOLE}<root>${inProd('<appender-ref ref="a"/>')}</root>`)],
    ["its appender's profile", () => spring(inProd(CONSOLE) + root('a'))],
    ["an unknown file of Spring's", () => spring(include('other'))],
    ['a database appender', () => logbackFile('ch.qos.logback.classic.db.DBAppender', '')],
    [
      'a database behind a queue',
      () => log4j2File('<JDBC name="b"/><Async name="a"><AppenderRef ref="b"/></Async>'),
    ],
  ])('by %s is an error', (_, create) => {
    expect(create().problems).toContainEqual(
      expect.stringMatching(/^error the root logger is left with no appender, since/),
    );
  });

  test.each([
    [
      'a condition',
      () => spring(`${CONSOLE}<if condition='isDefined("NOT_SET")'><then>${root('a')}</then></if>`),
    ],
    ['a missing optional file', () => spring('<include optional="true" file="none.xml"/>')],
  ])('by %s is a warning, since the file asks for it', (_, create) => {
    expect(create().problems).toEqual([expect.stringMatching(/^warning nothing is logged, since/)]);
  });

  test('on purpose is valid', () => {
    expect([spring('<root level="OFF"/>').problems, log4j2File('<Null name="a"/>').problems]).toEqual([
      [],
      [],
    ]);
  });

  test("logs to the console, at the file's own levels", async () => {
    const { stdout, stderr } = await new Application({
      'logback-spring.xml': `<configuration>${CONSOLE}<logger name="loud" level="DEBUG"/>
        <root level="WARN">${inProd('<appender-ref ref="a"/>')}</root></configuration>`,
      'main.mjs': `import { getLogger } from '@logback-ts/slf4ts-api'; import '@logback-ts/classic';
        getLogger('loud').debug('one'); getLogger('other').info('two'); getLogger('other').warn('three');`,
    }).run(['main.mjs']);
    expect(stdout.match(/one|two|three/g)).toEqual(['one', 'three']);
    expect(stderr).toContain('left with no appender');
  });
});
