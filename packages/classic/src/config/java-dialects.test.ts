import fs from 'node:fs';
import { AppenderBase, option, registerComponent } from '@logback-ts/core';
import { MDC, NDC } from '@logback-ts/slf4ts-api';
import { Folder } from '@logback-ts/testing';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { inspectFile } from '../context/inspect.ts';
import { LoggerContext } from '../context/logger-context.ts';

afterEach(() => vi.unstubAllEnvs());

function read(text, others = {}) {
  const { problems, ...inspection } = inspectFile(new Folder(others).write('file', text));
  return { ...inspection, problems: problems.map(({ severity, message }) => `${severity} ${message}`) };
}

/** The model of a file that has no problem. */
function modelOf(text, others) {
  const { model, problems } = read(text, others);
  expect(problems).toEqual([]);
  return model;
}

/** Logs by a file in which OUT is a folder, and returns what that then holds. */
async function written(text, play) {
  const folder = new Folder();
  const context = new LoggerContext();
  context.configure(folder.write('file', text.replaceAll('OUT', folder.path('out'))));
  play(context.getLogger('shop'));
  await context.stop();
  return Object.fromEntries(
    fs.readdirSync(folder.path('out')).map((name) => [name, folder.read(`out/${name}`)]),
  );
}

describe('logback', () => {
  const xml = (body) => `<configuration>${body}</configuration>`;
  const appender = (body, type = 'ConsoleAppender') =>
    `<appender name="a" class="ch.qos.logback.core.${type}">${body}</appender>`;
  const file = (body) =>
    xml(`${appender(`<file>OUT/log</file>${body}`, 'FileAppender')}<root><appender-ref ref="a"/></root>`);

  test('a misspelt option is an error, and one of another component a warning', () => {
    expect(read(xml(appender('<tagret>System.err</tagret><maxFileSize>1</maxFileSize>'))).problems).toEqual([
      'error unknown option "tagret" of ConsoleAppender; did you mean "target"?',
      'warning ConsoleAppender has no option "maxFileSize", so it is ignored',
    ]);
  });

  test.each([
    ['<fileNamePattern>%d.%i</fileNamePattern>', /^warning .*use SizeAndTimeBasedRollingPolicy/],
    ['<fileNamePattern>%d</fileNamePattern><totalSizeCap>1GB</totalSizeCap>', /^warning .*does nothing/],
    ['<fileNamePattern>%d</fileNamePattern><totalSizeCap>huge</totalSizeCap>', /^error .*"huge"/],
  ])('the time policy %s is reported', (options, problem) => {
    const policy = `<rollingPolicy class="TimeBasedRollingPolicy">${options}</rollingPolicy>`;
    expect(read(xml(appender(policy, 'rolling.RollingFileAppender'))).problems).toEqual([
      expect.stringMatching(problem),
    ]);
  });

  test('TTLLLayout, headers and footers are written as logback writes them', async () => {
    const play = (log) => log.info('hi', { a: 1 });
    expect((await written(file('<layout class="TTLLLayout"/>'), play)).log).toMatch(
      /^\S{12} \[main\] INFO shop -a="1"- hi\n$/,
    );
    const framed = `<layout><pattern>%m%n</pattern><fileHeader>A</fileHeader>
      <presentationHeader>B</presentationHeader><fileFooter>Z</fileFooter></layout>`;
    expect(await written(file(framed), play)).toEqual({ log: 'AB\nhi\nZ' });
  });

  test('the first name of the context stays', () => {
    const { model, problems } = read(xml('<contextName>one</contextName><contextName>two</contextName>'));
    expect([model.name, problems]).toEqual(['one', [expect.stringMatching(/^warning .*name already/)]]);
  });

  test('a class of another package is not taken for the one with the same simple name', () => {
    const used = '<appender name="a" class="com.acme.ConsoleAppender"/><root><appender-ref ref="a"/></root>';
    expect(read(xml(used)).problems).toEqual([
      expect.stringMatching(/^error unknown appender type "com.acme.ConsoleAppender".*registerComponent/),
    ]);
  });

  test('a registered class gets its declared options in any letter case, and our own types may be named', () => {
    class Beeper extends AppenderBase {
      static options = {
        ...AppenderBase.options,
        apiURL: option.string(''),
        to: option.list(option.string('')),
      };
      append() {}
    }
    registerComponent('Beeper', Beeper);
    const { appenders } = modelOf(
      xml(`<appender name="a" class="com.acme.Beeper"><ApiUrl>u</ApiUrl><to>x</to><to>y</to></appender>
      <appender name="b" class="fingers-crossed"><TriggerLevel>warn</TriggerLevel><appender-ref ref="a"/></appender>`),
    );
    expect(appenders).toEqual({
      a: { type: 'Beeper', apiURL: 'u', to: ['x', 'y'] },
      b: { type: 'fingers-crossed', triggerLevel: 'warn', appenders: ['a'] },
    });
  });

  test('a value that is wrong only for want of a variable is a warning', () => {
    const { problems } = read(xml('<property name="L" value="${NOT_SET}"/><root level="${L}"/>'));
    expect(problems).toEqual([
      expect.stringMatching(/^warning the variable "NOT_SET"/),
      expect.stringMatching(/^warning unknown level/),
    ]);
  });

  test('a variable may build on its own earlier value, and one defined after an appender counts in it', async () => {
    vi.stubEnv('TAG', 'env');
    const text = file('<encoder><pattern>${TAG}</pattern></encoder>').replace(
      '<root>',
      '<property name="TAG" value="${TAG}-1"/><property name="TAG" value="${TAG}-2"/><root>',
    );
    expect(await written(text, (log) => log.info('x'))).toEqual({ log: 'env-1-2' });
  });

  test('a local variable beats a later one of the context', () => {
    const { setup } = read(
      xml(
        '<property name="L" value="warn"/><property scope="context" name="L" value="off"/><root level="${L}"/>',
      ),
    );
    expect(setup.settings.root.level).toBe('WARN');
  });

  test('an appender of the JVM is skipped, with the references to it', () => {
    const { model, problems } = read(
      xml(`${appender('<connectionSource/>', 'db.DBAppender')}<appender name="b" class="ConsoleAppender"/>
        <root><appender-ref ref="a"/><appender-ref ref="b"/></root>`),
    );
    expect([model.root, problems]).toEqual([
      { appenders: ['b'] },
      [expect.stringMatching(/^warning JDBC means nothing/)],
    ]);
  });

  test('LogstashEncoder and EcsEncoder are presets, with their fields', async () => {
    const line = async (encoder) => JSON.parse((await written(file(encoder), (log) => log.info('x'))).log);
    expect(
      await line(`<encoder class="net.logstash.logback.encoder.LogstashEncoder"><customFields>{"app":"\${APP:-till}"}</customFields>
        <fieldNames><message>text</message></fieldNames></encoder>`),
    ).toMatchObject({ app: 'till', text: 'x', logger_name: 'shop' });
    expect(
      await line(
        '<encoder class="co.elastic.logging.logback.EcsEncoder"><serviceName>till</serviceName></encoder>',
      ),
    ).toMatchObject({
      'service.name': 'till',
      message: 'x',
    });
  });

  test('the top-level elements become keys', () => {
    const model = modelOf(`<configuration debug="false"><shutdownHook/>
      <statusListener class="ch.qos.logback.core.status.NopStatusListener"/>
      <conversionRule conversionWord="text" class="ch.qos.logback.classic.pattern.MessageConverter"/>
      <evaluator name="E"><expression>level > INFO</expression></evaluator>
      ${appender('<encoder><pattern>%text %ex{full, E}</pattern></encoder>')}
      <logger name="a" level="info"/><logger name="a" level="inherited"/></configuration>`);
    expect(model).toMatchObject({
      shutdownHook: true,
      statusListeners: ['silent'],
      conversionRules: { text: '%message' },
      loggers: { a: {} },
    });
    expect(model.evaluators).toEqual({ E: { type: 'expression', expression: 'level > INFO' } });
  });

  test('another character set is a warning', () => {
    expect(
      read(xml(appender('<encoder><pattern>%m</pattern><charset>GBK</charset></encoder>'))).problems,
    ).toEqual(['warning output is always UTF-8, so "GBK" is ignored']);
  });

  test('springProperty reads the environment variable that Spring would', () => {
    vi.stubEnv('APP_LEVEL', 'warn');
    const { problems, setup } = read(
      xml('<springProperty name="L" source="app.level" defaultValue="info"/><root level="${L}"/>'),
    );
    expect([problems, setup.settings.root.level]).toEqual([[], 'WARN']);
  });
});

describe('log4j 1', () => {
  const xml = (filter) => `<log4j:configuration><appender name="a" class="org.apache.log4j.FileAppender">
    <param name="File" value="OUT/log"/>
    <layout class="org.apache.log4j.PatternLayout"><param name="ConversionPattern" value="%m\\t"/></layout>
    ${filter}<filter class="org.apache.log4j.filter.DenyAllFilter"/></appender>
    <root><priority value="info"/><appender-ref ref="a"/></root></log4j:configuration>`;

  test("log4cxx's MapFilter works, under an undeclared prefix", async () => {
    const filter = `<filter class="org.apache.log4j.MapFilter"><param name="user" value="ines"/><param name="role" value="ops"/>
      <param name="Operator" value="AND"/><param name="AcceptOnMatch" value="true"/></filter>`;
    const files = await written(xml(filter), (log) => {
      MDC.run({ user: 'ines' }, () => log.info('half'));
      MDC.run({ user: 'ines', role: 'ops' }, () => log.info('both'));
    });
    expect(files).toEqual({ log: 'both\t' });
  });

  test('so does its LocationInfoFilter', async () => {
    const filter = '<filter class="LocationInfoFilter"><param name="Method" value="chosen"/></filter>';
    const chosen = (log) => log.info('in');
    expect(await written(xml(filter), (log) => [log.info('out'), chosen(log)])).toEqual({ log: 'in\t' });
  });

  test("an appender's name may hold dots, and the extras' policies nest", () => {
    const { appenders, root } = modelOf(`log4j.rootLogger=\${level}, my.file\nlevel=INFO
log4j.appender.my.file=org.apache.log4j.rolling.RollingFileAppender
log4j.appender.my.file.rollingPolicy=org.apache.log4j.rolling.TimeBasedRollingPolicy
log4j.appender.my.file.rollingPolicy.ActiveFileName=app.log
log4j.appender.my.file.rollingPolicy.FileNamePattern=app.%d.gz`);
    expect(root).toEqual({ level: '${level}', appenders: ['my.file'] });
    expect(appenders['my.file']).toMatchObject({
      file: 'app.log',
      rollingPolicy: { type: 'time', fileNamePattern: 'app.%d.gz' },
    });
  });

  test('an EnhancedPatternLayout prints dates, the NDC and properties as log4j 1 does', async () => {
    const text = `log4j.rootLogger=INFO, a\nlog4j.appender.a=org.apache.log4j.FileAppender\nlog4j.appender.a.File=OUT/log
log4j.appender.a.layout=org.apache.log4j.EnhancedPatternLayout
log4j.appender.a.layout.ConversionPattern=%d{ISO8601}{UTC} [%-4x] %properties{user} %%x %m`;
    const files = await written(text, (log) =>
      MDC.run({ user: 'ines' }, () => NDC.run('a', () => NDC.run('b', () => log.info('hi')))),
    );
    expect(files.log).toMatch(/^[\d-]{10} [\d:,]{12} \[a b \] ines %x hi$/);
  });

  test('additivity counts only for a logger that has a line', () => {
    const { model, problems } = read('log4j.additivity.a=false\nlog4j.logger.a=\nlog4j.additivity.b=false');
    expect([model.loggers, problems]).toEqual([
      { a: { additivity: 'false' } },
      [expect.stringContaining('"log4j.logger.b"')],
    ]);
  });

  test('a misspelt key is an error if it would cost events', () => {
    expect(read('log4j.rootLoger=INFO\nlog4j.threshhold=ALL').problems).toEqual([
      'error unknown key "log4j.rootLoger"; did you mean "rootLogger"?',
      'warning unknown key "log4j.threshhold"; did you mean "threshold"?',
    ]);
  });
});

describe('log4j 2', () => {
  const xml = (appender, more = '') => `<Configuration>${more}<Appenders>${appender}</Appenders>
    <Loggers><Root level="info"><AppenderRef ref="a"/></Root></Loggers></Configuration>`;

  test('lookups apply to the file, and never to what is logged', async () => {
    vi.stubEnv('SECRET', 'hunter2');
    const text = xml(
      '<File name="a" fileName="OUT/log"><PatternLayout pattern="${line}"/></File>',
      '<Properties><Property name="line">${sys:NOT_SET:-x} $${ctx:user} %m</Property></Properties>',
    );
    const files = await written(text, (log) =>
      MDC.run({ user: '${env:SECRET}' }, () => log.info('${env:SECRET}')),
    );
    expect(files).toEqual({ log: 'x ${env:SECRET} ${env:SECRET}' });
  });

  test.each([
    '<File name="a" fileName="LOG">$</File>',
    '<RollingFile name="a" fileName="LOG" filePattern="LOG.%i">$<SizeBasedTriggeringPolicy/></RollingFile>',
  ])('a header starts only a new file in %s', async (appender) => {
    const folder = new Folder();
    const text = appender.replace('$', '<PatternLayout pattern="%m%n" header="head%n"/>');
    const file = folder.write('file', xml(text.replaceAll('LOG', folder.path('log'))));
    for (const message of ['one', 'two']) {
      const context = new LoggerContext();
      context.configure(file);
      context.getLogger('shop').info(message);
      await context.stop();
    }
    expect(folder.lines('log')).toEqual(['head', 'one', 'two']);
  });

  test('maxFiles counts the file that is being written', async () => {
    const text = xml(`<RollingFile name="a" filePattern="OUT/%i"><SizeBasedTriggeringPolicy size="1"/>
      <DirectWriteRolloverStrategy maxFiles="2"/></RollingFile>`);
    expect(await written(text, (log) => [...'abcd'].forEach((m) => log.info(m)))).toEqual({
      3: 'c\n',
      4: 'd\n',
    });
  });

  test("only a logger's first reference to an appender counts", () => {
    const { model, problems } = read(
      xml('<Console name="a"/>').replace('</Root>', '<AppenderRef ref="a" level="warn"/></Root>'),
    );
    expect([model.root.appenders, problems]).toEqual([['a'], [expect.stringMatching(/^warning only/)]]);
  });

  test('a jndi lookup has no value', () => {
    expect(read(xml('<File name="a" fileName="${jndi:x}"/>')).problems[0]).toBe(
      'warning the lookup "jndi" is not supported, so it has no value',
    );
  });

  test('a route whose key is the lookup itself takes the events without a value', async () => {
    const text = xml(`<Routing name="a"><Routes pattern="job-$\${ctx:job}">
      <Route key="job-$\${ctx:job}"><File name="n" fileName="OUT/none"/></Route>
      <Route key="job-7"><File name="s" fileName="OUT/seven"/></Route>
      <Route><File name="o" fileName="OUT/\${ctx:job}"/></Route></Routes></Routing>`);
    const files = await written(text, (log) => [
      log.info('a'),
      ...['7', '8'].map((job) => MDC.run({ job }, () => log.info(job))),
    ]);
    expect(files).toEqual({ none: 'a\n', seven: '7\n', 8: '8\n' });
  });

  test('delete conditions nest, and take ISO ages', () => {
    const { appenders } = modelOf(
      xml(`<RollingFile name="a" fileName="a" filePattern="a-%i"><SizeBasedTriggeringPolicy/>
      <DefaultRolloverStrategy><Delete basePath="."><IfFileName glob="a-*"><IfNot><IfLastModified age="P1DT1H"/></IfNot></IfFileName>
      </Delete></DefaultRolloverStrategy></RollingFile>`),
    );
    expect(appenders.a.rollingPolicy.delete[0].conditions).toEqual([
      { all: [{ glob: 'a-*' }, { not: { age: 90_000_000 } }] },
    ]);
  });

  test('arbiters and XInclude choose what is read', () => {
    vi.stubEnv('STAGE', 'prod');
    const text =
      xml(`<Select><SystemPropertyArbiter propertyName="STAGE" propertyValue="dev"><Console name="a"/></SystemPropertyArbiter>
      <DefaultArbiter><xi:include href="a.xml"/></DefaultArbiter></Select>`);
    expect(modelOf(text, { 'a.xml': '<File name="a" fileName="x"/>' }).appenders.a.type).toBe('file');
  });

  test('XML, properties and YAML give the same model', () => {
    const expected = modelOf(
      xml('<Console name="a"><ThresholdFilter level="warn"/><PatternLayout pattern="%m"/></Console>'),
    );
    expect(
      modelOf(`appender.0.type=Console\nappender.0.name=a\nappender.0.filter.t.type=ThresholdFilter\nappender.0.filter.t.level=warn
appender.0.layout.type=PatternLayout\nappender.0.layout.pattern=%m\nrootLogger.level=info\nrootLogger.appenderRef.0.ref=a`),
    ).toEqual(expected);
    expect(
      modelOf(`Configuration:
  Appenders: { Console: { name: a, ThresholdFilter: { level: warn }, PatternLayout: { pattern: '%m' } } }
  Loggers: { Root: { level: info, AppenderRef: [{ ref: a }] } }`),
    ).toEqual(expected);
  });

  test('a custom level is the threshold that passes the same events', () => {
    const text = xml(
      '<Console name="a"/>',
      '<CustomLevels><CustomLevel name="NOTICE" intLevel="350"/></CustomLevels>',
    );
    expect(modelOf(text.replace('"info"', '"notice"')).root.level).toBe('WARN');
  });

  test('without a root, errors go to the console', () => {
    expect(read('<Configuration><Loggers/></Configuration>').model.root).toMatchObject({
      level: 'ERROR',
      appenders: [{ type: 'console' }],
    });
  });
});
