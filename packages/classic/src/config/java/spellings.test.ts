import fs from 'node:fs';
import { registerComponent } from '@logback-ts/core';
import { JavaFile, log4j1File, log4j2File, logbackFile } from '@logback-ts/testing/java-file';
import { describe, expect, test } from 'vitest';

const toFile = (pattern, more = '') =>
  `<file>OUT</file><encoder><pattern>${pattern}%n%nopex</pattern></encoder>${more}`;
const hi = (log) => log.info('hi');

describe('log4cxx', () => {
  const layout = (type, pattern) =>
    log4j1File(
      'org.apache.log4j.FileAppender',
      ['File=OUT', `layout=org.apache.log4j.${type}`, `layout.ConversionPattern=${pattern}`],
      'log4cxx.properties',
    );

  test.each([
    ['PatternLayout', '%level %logger{1} %message%n', /^INFO desk hi$/],
    ['PatternLayout', '%f %m%n', /^spellings\.test\.ts hi$/],
    ['PatternLayout', '%d{%Y-%m-%d} %m%n', /^\d{4}-\d\d-\d\d hi$/],
    ['PatternLayout', '%Y%p%y %m%n', /^(.\[32m)?INFO(.\[0m)? hi$/],
    ['FMTLayout', '{p:<6}{m}{n}', /^INFO {2}hi$/],
  ])('a %s prints %s', async (type, pattern, expected) => {
    const file = layout(type, pattern);
    expect([file.problems, await file.lines(hi)]).toEqual([[], [expect.stringMatching(expected)]]);
  });

  test("the program's path is a variable", () => {
    expect(layout('PatternLayout', '${PROGRAM_FILE_PATH.STEM} %m').problems).toEqual([]);
  });
});

describe('logback', () => {
  test('an unused appender of an unknown class is only a warning', () => {
    const { problems } = logbackFile(
      'ConsoleAppender',
      '',
      '<appender name="b" class="com.acme.Pager"><x>1</x></appender>',
    );
    expect(problems).toEqual([expect.stringMatching(/^warning "com.acme.Pager" is unknown/)]);
  });

  test('%property sees a value of the context, and not a local one of the same name', async () => {
    const variables = '<property scope="context" name="p" value="shared"/><property name="p" value="local"/>';
    expect(await logbackFile('FileAppender', toFile('%property{p} ${p}'), variables).lines(hi)).toEqual([
      'shared local',
    ]);
  });

  test('propertiesConfigurator sets levels', () => {
    const text = '<configuration><propertiesConfigurator resource="levels.properties"/></configuration>';
    const { model } = new JavaFile('logback.xml', text, {
      'levels.properties': 'l=WARN\nlogback.root=ERROR\nlogback.logger.a.b=${l}',
    });
    expect(model).toMatchObject({
      variables: { l: 'WARN' },
      root: { level: 'ERROR' },
      loggers: { 'a.b': '${l}' },
    });
  });

  test('a sifting default may hold a slash', async () => {
    const file = logbackFile(
      'ch.qos.logback.classic.sift.SiftingAppender',
      `<discriminator><key>job</key><defaultValue>no/job</defaultValue></discriminator>
      <sift><appender name="s" class="FileAppender">${toFile('%m').replace('OUT', 'OUT/${job}')}</appender></sift>`,
    );
    await file.run(hi);
    expect(file.folder.read('out/no/job')).toBe('hi\nhi\n');
  });

  test('a matcher may have its name as an attribute, and a policy may name the active file', async () => {
    const file = logbackFile(
      'RollingFileAppender',
      `<encoder><pattern>%m%n</pattern></encoder>
      <rollingPolicy class="TimeBasedRollingPolicy"><ActiveFileName>OUT</ActiveFileName><FileNamePattern>OUT.%d</FileNamePattern></rollingPolicy>
      <filter class="EvaluatorFilter"><evaluator><matcher name="odd"><regex>[13]</regex></matcher>
      <expression>odd.matches(formattedMessage)</expression></evaluator><OnMatch>DENY</OnMatch></filter>`,
    );
    expect(await file.lines((log) => [1, 2, 3].map((n) => log.info('n{}', n)))).toEqual(['n2']);
  });

  test('NOPThrowableRenderer keeps the error out of the table', async () => {
    const layout =
      '<layout class="HTMLLayout"><throwableRenderer class="ch.qos.logback.core.html.NOPThrowableRenderer"/></layout>';
    const text = (await logbackFile('FileAppender', `<file>OUT</file>${layout}`).lines()).join();
    expect([text.includes('admitted'), text.includes('no bed')]).toEqual([true, false]);
  });
});

describe('log4j', () => {
  test('a size policy with no %i keeps every archive', async () => {
    const file = log4j2File(
      '<RollingFile name="a" fileName="OUT" filePattern="OUT.old"><SizeBasedTriggeringPolicy size="1"/></RollingFile>',
    );
    await file.run((log) => [...'abc'].map((text) => log.info(text)));
    expect(fs.readdirSync(file.folder.root).filter((name) => name.startsWith('out'))).toHaveLength(6);
  });

  test('so does one whose pattern has only a date', async () => {
    const file = log4j2File(
      '<RollingFile name="a" fileName="OUT" filePattern="OUT.%d{yyyy}"><SizeBasedTriggeringPolicy size="1"/></RollingFile>',
    );
    await file.run((log) => [...'abc'].map((text) => log.info(text)));
    expect(fs.readdirSync(file.folder.root).filter((name) => name.startsWith('out'))).toHaveLength(6);
  });

  test("log4j 2's properties may have dotted ids, and a level and references in one variable", () => {
    const { problems, model } = new JavaFile(
      'log4j2.properties',
      `appenders=my.console\nloggers=org.acme\nproperty.app.root=WARN, a\nrootLogger=\${app.root}
appender.my.console.type=Console\nappender.my.console.name=a\nlogger.org.acme.name=org.acme\nlogger.org.acme.level=debug`,
    );
    expect(problems).toEqual([]);
    expect(model).toMatchObject({
      root: { level: 'WARN', appenders: ['a'] },
      loggers: { 'org.acme': 'debug' },
    });
  });

  test('log4j.renderer uses a registered class', async () => {
    class Fruit {}
    registerComponent(
      'com.acme.FruitRenderer',
      class {
        render() {
          return 'a fruit';
        }
      },
    );
    const file = new JavaFile(
      'log4j.properties',
      `log4j.rootLogger=INFO, a\nlog4j.renderer.com.acme.Fruit=com.acme.FruitRenderer
log4j.appender.a=org.apache.log4j.FileAppender\nlog4j.appender.a.File=OUT\nlog4j.appender.a.layout=org.apache.log4j.PatternLayout`,
    );
    expect(await file.lines((log) => log.info('{}', new Fruit()))).toEqual(['a fruit']);
  });
});
