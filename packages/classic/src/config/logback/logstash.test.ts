import { MDC } from '@logback-ts/slf4ts-api';
import { logbackFile } from '@logback-ts/testing/java-file';
import { describe, expect, test } from 'vitest';

const PACKAGE = 'net.logstash.logback';
const encoder = (name, body, before) =>
  logbackFile(
    'FileAppender',
    `<file>OUT</file><encoder class="${PACKAGE}.encoder.${name}">${body}</encoder>`,
    before,
  );
const logstash = (body) => encoder('LogstashEncoder', body);
const composite = (providers, more = '', before) =>
  encoder('LoggingEventCompositeJsonEncoder', `<providers>${providers}</providers>${more}`, before);
const masking = (body, tag = 'jsonGeneratorDecorator') =>
  `<${tag} class="${PACKAGE}.mask.MaskingJsonGeneratorDecorator">${body}</${tag}>`;

async function lineOf(file, play) {
  expect(file.problems).toEqual([]);
  return JSON.parse((await file.lines(play))[0]);
}

describe('LogstashEncoder', () => {
  const ALL = { request: 'r-1', patient: 'P-4711', ward: 'B', illness: 'flu' };

  test.each([
    ['<includeMdc>false</includeMdc>', { request: undefined, patient: undefined }],
    ['<includeMdcKeyName>request</includeMdcKeyName>', { patient: undefined }],
    ['<excludeMdcKeyName>patient</excludeMdcKeyName>', { patient: undefined }],
    ['<param name="excludeMdcKeyName" value="patient"/>', { patient: undefined }],
    [
      '<springProfile name="!dev"><excludeMdcKeyName>patient</excludeMdcKeyName></springProfile>',
      { patient: undefined },
    ],
    ['<fieldNames><mdc>[ignore]</mdc></fieldNames>', { request: undefined, patient: undefined }],
    ['<includeKeyValuePairs>false</includeKeyValuePairs>', { ward: undefined, illness: undefined }],
    [
      '<includeStructuredArguments>false</includeStructuredArguments>',
      { ward: undefined, illness: undefined },
    ],
    ['<includeKeyValueKeyName>ward</includeKeyValueKeyName>', { illness: undefined }],
    ['<excludeKeyValueKeyName>illness</excludeKeyValueKeyName>', { illness: undefined }],
    [masking('<paths>patient, illness</paths>'), { patient: '****', illness: '****' }],
    [masking('<defaultMask>x</defaultMask><path>/patient</path>', 'decorator'), { patient: 'x' }],
    [masking('<pathMask><path>illness</path><mask>?</mask></pathMask>'), { illness: '?' }],
    [masking('<valueMask><value>(P)-\\d+</value><mask>$1-#</mask></valueMask>'), { patient: 'P-#' }],
  ])('obeys %s', async (body, changes) => {
    const { message, request, patient, ward, illness } = await lineOf(logstash(body));
    expect({ message, request, patient, ward, illness }).toEqual({
      message: 'admitted 7',
      ...ALL,
      ...changes,
    });
  });

  test('writes its usual keys when it has such an option', async () => {
    expect(
      await lineOf(logstash('<includeMdc>false</includeMdc><customFields>{"app":"x"}</customFields>')),
    ).toEqual({
      '@timestamp': expect.stringMatching(/^\d{4}-.*T.*Z$/),
      '@version': '1',
      message: 'admitted 7',
      logger_name: 'clinic.desk',
      thread_name: 'main',
      level: 'ERROR',
      level_value: 40000,
      stack_trace: expect.stringContaining('at admit'),
      ward: 'B',
      illness: 'flu',
      app: 'x',
    });
  });

  test('masks inside the message, the stack trace and nested fields', async () => {
    const error = new Error('bad 4000111122223333');
    const line = await lineOf(logstash(masking('<value>\\d{16}</value><path>user/*/zip</path>')), (log) =>
      log.error('card 4000111122223333', { user: { home: { zip: 1, city: 'Bern' } } }, error),
    );
    expect(line).toMatchObject({ message: 'card ****', user: { home: { zip: '****', city: 'Bern' } } });
    expect(line.stack_trace).toMatch(/^Error: bad \*{4}\n/);
  });

  test.each([
    '<jsonGeneratorDecorator class="com.acme.Scrubber"/>',
    masking('<valueMasker class="com.acme.Cards"/>'),
    masking('<value>(</value>'),
    '<throwableConverter class="com.acme.Quiet"/>',
    '<mdcEntryWriter class="com.acme.Hashing"/>',
    '<excludeSomethingNew>x</excludeSomethingNew>',
  ])('%s is an error, and the appender does not run', (body) => {
    const file = logstash(body);
    expect(file.problems[0]).toMatch(/^error /);
    expect(file.model.appenders).toBeUndefined();
    expect(file.model.root.appenders).toEqual([
      { type: 'console', pattern: '%d %-5level %logger - %msg%n%nopex' },
    ]);
  });
});

describe('the composite encoder', () => {
  test('writes only what its providers name, in their order', async () => {
    const line = await lineOf(
      composite(
        `<logLevel><fieldName>severity</fieldName></logLevel><loggerName><shortenedLoggerNameLength>6</shortenedLoggerNameLength></loggerName>
        <message/><rawMessage/><throwableClassName/><context/>
        <mdc><excludeMdcKeyName>patient</excludeMdcKeyName><mdcKeyFieldName>request=id</mdcKeyFieldName></mdc>
        <nestedField><fieldName>data</fieldName><providers><keyValuePairs/><threadName/></providers></nestedField>
        <provider class="${PACKAGE}.composite.loggingevent.LogLevelValueJsonProvider"/>`,
        '',
        '<property scope="context" name="site" value="north"/>',
      ),
    );
    expect(JSON.stringify(line)).toBe(
      JSON.stringify({
        severity: 'ERROR',
        logger_name: 'c.desk',
        message: 'admitted 7',
        raw_message: 'admitted {}',
        throwable_class: 'Error',
        site: 'north',
        id: 'r-1',
        data: { ward: 'B', illness: 'flu', thread_name: 'main' },
        level_value: 40000,
      }),
    );
  });

  test('fills a pattern with texts, variables and typed values', async () => {
    const pattern = `{"text":"%msg","app":"\${APP:-till}","n":"#asLong{%X{n}}","in":{"json":"#tryJson{%X{j}}"},"none":"%X{no}","fixed":[1,true]}`;
    const file = composite(
      `<pattern><omitEmptyFields>true</omitEmptyFields><pattern>${pattern}</pattern></pattern>`,
    );
    const line = await lineOf(file, (log) =>
      MDC.run({ n: 12, j: '{"password":"x"}' }, () => log.info('a "b"\nc')),
    );
    expect(line).toEqual({
      text: 'a "b"\nc',
      app: 'till',
      n: 12,
      in: { json: { password: '[REDACTED]' } },
      fixed: [1, true],
    });
  });

  test("a logged key never replaces one of the file's", async () => {
    const line = await lineOf(composite('<logLevel/><arguments/>'), (log) =>
      log.info('x', { level: 'mine' }),
    );
    expect(line).toEqual({ level: 'INFO', _level: 'mine' });
  });

  test('a shortened stack trace leaves out the excluded frames', async () => {
    const converter = `<throwableConverter class="${PACKAGE}.stacktrace.ShortenedThrowableConverter"><exclude>ward\\.js</exclude></throwableConverter>`;
    expect((await lineOf(composite(`<stackTrace>${converter}</stackTrace>`))).stack_trace.trim()).toBe(
      'Error: no bed',
    );
  });

  test('a pattern that is not JSON is an error, and an unknown provider a warning', () => {
    expect(composite('<pattern><pattern>{"a":}</pattern></pattern><stackHash/><message/>').problems).toEqual([
      expect.stringMatching(/^error "pattern" must be a JSON object/),
      expect.stringMatching(/^warning the provider "stackHash"/),
    ]);
  });
});

test('the disruptor appender passes events to the appender in it', async () => {
  const inner =
    '<appender class="FileAppender"><file>OUT</file><encoder><pattern>%m%n%nopex</pattern></encoder></appender>';
  const file = logbackFile(`${PACKAGE}.appender.LoggingEventAsyncDisruptorAppender`, inner);
  expect([file.problems, await file.lines()]).toEqual([[], ['admitted 7']]);
});
