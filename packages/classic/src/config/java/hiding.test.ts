import fs from 'node:fs';
import { log4j1File, log4j2File, logbackFile } from '@logback-ts/testing/java-file';
import { describe, expect, test } from 'vitest';

const logback = (encoder) => logbackFile('FileAppender', `<file>OUT</file>${encoder}`);
const log4j2 = (layout, others) => log4j2File(`<File name="a" fileName="OUT">${layout}</File>`, others);
const rewrite = (policy) =>
  log4j2File(
    `<File name="b" fileName="OUT"><EcsLayout/></File><Rewrite name="a"><AppenderRef ref="b"/>${policy}</Rewrite>`,
  );
const template = (json) =>
  log4j2('<JsonTemplateLayout eventTemplateUri="classpath:t.json"/>', { 't.json': JSON.stringify(json) });
const MESSAGE = { $resolver: 'message' };

test.each([
  [
    'withMDC',
    'P-4711',
    'flu',
    () => logback('<encoder class="JsonEncoder"><withMDC>false</withMDC></encoder>'),
  ],
  [
    'withKVPList',
    'flu',
    'r-1',
    () => logback('<encoder class="JsonEncoder"><withKVPList>false</withKVPList></encoder>'),
  ],
  [
    'withThrowable',
    'no bed',
    'r-1',
    () => logback('<encoder class="JsonEncoder"><withThrowable>false</withThrowable></encoder>'),
  ],
  [
    'includeMDC',
    'P-4711',
    'flu',
    () =>
      logback(
        '<layout class="ch.qos.logback.contrib.json.classic.JsonLayout"><includeMDC>false</includeMDC></layout>',
      ),
  ],
  [
    'includeMdcData',
    'P-4711',
    'flu',
    () =>
      logback(
        '<encoder class="de.siegmar.logbackgelf.GelfEncoder"><includeMdcData>false</includeMdcData></encoder>',
      ),
  ],
  ['properties', 'P-4711', 'flu', () => log4j2('<JsonLayout properties="false"/>')],
  ['includeStacktrace', 'no bed', 'r-1', () => log4j2('<JsonLayout includeStacktrace="false"/>')],
  [
    'threadContextExcludes',
    'P-4711',
    'r-1',
    () => log4j2('<GelfLayout threadContextExcludes="x, patient"/>'),
  ],
  ['mapMessageIncludes', 'flu', '"B"', () => log4j2('<GelfLayout mapMessageIncludes="ward"/>')],
  ['stackTraceEnabled', 'no bed', 'r-1', () => log4j2('<JsonTemplateLayout stackTraceEnabled="false"/>')],
  ['a template with no MDC', 'P-4711', 'admitted', () => template({ text: MESSAGE })],
  [
    'a template with MDC keys',
    'P-4711',
    'r-1',
    () => template({ mdc: { $resolver: 'mdc', pattern: 'req.*|user' } }),
  ],
  [
    'MapRewritePolicy',
    'flu',
    '"B"',
    () =>
      rewrite('<MapRewritePolicy mode="Update"><KeyValuePair key="illness" value="*"/></MapRewritePolicy>'),
  ],
  [
    'PropertiesRewritePolicy',
    'P-4711',
    'r-1',
    () => rewrite('<PropertiesRewritePolicy><Property name="patient">*</Property></PropertiesRewritePolicy>'),
  ],
])('%s keeps "%s" out of the line', async (_, hidden, kept, create) => {
  const text = (await create().lines()).join('\n');
  expect(text).toContain(kept);
  expect(text).not.toContain(hidden);
});

test('what one appender leaves out still reaches the others', async () => {
  const file = log4j2File(`<File name="b" fileName="OUT.b"><JsonLayout properties="false"/></File>
    <File name="c" fileName="OUT"><PatternLayout pattern="%X{patient}%n%ex{none}"/></File>
    <Async name="a"><AppenderRef ref="b"/><AppenderRef ref="c"/></Async>`);
  expect(await file.lines()).toEqual(['P-4711']);
});

test.each([
  ['ScriptFilter', () => log4j2('<ScriptFilter><Script name="s">false</Script></ScriptFilter>')],
  ['messagePattern', () => log4j2('<GelfLayout messagePattern="%replace{%m}{\\d}{*}"/>')],
  [
    'MarkerPatternSelector',
    () =>
      log4j2(
        '<PatternLayout><MarkerPatternSelector defaultPattern="%m"><PatternMatch key="SECRET" pattern="hidden"/></MarkerPatternSelector></PatternLayout>',
      ),
  ],
  [
    'includeMdc',
    () => logback('<encoder class="net.logstash.logback.encoder.LogstashEncoder" includeMdc="false"/>'),
  ],
  ['key pattern', () => template({ mdc: { $resolver: 'mdc', pattern: '(?!patient).*' } })],
  ['MaskingPolicy', () => rewrite('<MaskingPolicy/>')],
  [
    'interceptor.classes',
    () => log4j2File('<Kafka name="a" topic="t"><Property name="interceptor.classes">x</Property></Kafka>'),
  ],
  ['EvaluatorClass', () => log4j1File('org.apache.log4j.net.SMTPAppender', ['EvaluatorClass=com.acme.Rare'])],
  [
    'beforeSend',
    () =>
      logbackFile(
        'io.sentry.logback.SentryAppender',
        '<options><beforeSend class="com.acme.Scrub"/></options>',
      ),
  ],
])('%s cannot be obeyed, so it is an error and its appender does not run', (name, create) => {
  const { problems, model } = create();
  expect(problems).toContainEqual(expect.stringMatching(new RegExp(`^error .*(${name}|a script)`)));
  expect(model.appenders?.a).toBeUndefined();
});

describe.skipIf(process.platform === 'win32')("log4j 2's file permissions", () => {
  const rolling = (
    options,
    action = '',
  ) => `<RollingFile name="a" fileName="OUT" filePattern="OUT.%i.gz" ${options}>
    <SizeBasedTriggeringPolicy size="1"/><DefaultRolloverStrategy>${action}</DefaultRolloverStrategy></RollingFile>`;

  test.each([
    ['<File name="a" fileName="OUT" filePermissions="rw-rw----"/>', ['660']],
    [rolling('filePermissions="rw-r-----"'), ['640', '640']],
    [rolling('filePermissions="rw-r-----" fileGroup="audit"'), ['600', '600']],
    [
      rolling(
        '',
        '<PosixViewAttribute basePath="." filePermissions="r--r-----"><IfFileName glob="*.gz"/></PosixViewAttribute>',
      ),
      ['640', '640'],
    ],
  ])('%s gives the modes %j', async (appender, modes) => {
    const file = log4j2File(appender);
    await file.run();
    const logs = fs.readdirSync(file.folder.root).filter((name) => name.startsWith('out'));
    expect(logs.map((name) => (fs.statSync(file.folder.path(name)).mode & 0o777).toString(8))).toEqual(modes);
  });

  test('malformed permissions are an error', () => {
    expect(log4j2File(rolling('filePermissions="rw-r"')).problems).toEqual([
      expect.stringMatching(/^error .*permissions.*"rw-r"/),
    ]);
  });
});
