import { Folder } from '@logback-ts/testing';
import { expect, test } from 'vitest';
import { send, serve } from '../../test/harness.ts';
import { accessLog } from '../index.ts';

/** The lines that a file appender with these options writes for requests to /a and /b. */
async function linesOf(body) {
  const folder = new Folder();
  const text = `<configuration><appender name="a" class="ch.qos.logback.core.FileAppender">
    <file>${folder.path('out')}</file>${body}</appender><appender-ref ref="a"/></configuration>`;
  const log = accessLog(folder.write('logback-access.xml', text));
  const port = await serve(log);
  for (const path of ['/a', '/b'])
    await send(port, path, { headers: { 'x-patient': 'P-4711', 'x-ward': 'B' } });
  await log.stop();
  return folder.lines('out');
}

test('a quote may have a backslash before it, as in the manual of logback', async () => {
  const [line] = await linesOf('<encoder><pattern>\\"%U\\" \\\\"%s"</pattern></encoder>');
  expect(line).toBe('"/a" \\"200"');
});

test.each([
  ['StatusCodeEventEvaluator', '<statusCode>200</statusCode>', []],
  ['StatusCodeEventEvaluator', '<statusCode>404</statusCode>', ['/a', '/b']],
  ['RequestURIEventEvaluator', '<regex>/a</regex>', ['/b']],
])('%s with %s leaves %j', async (name, options, kept) => {
  const evaluator = `<evaluator class="ch.qos.logback.access.common.boolex.${name}">${options}</evaluator>`;
  const filter = `<filter class="ch.qos.logback.core.filter.EvaluatorFilter">${evaluator}<onMatch>DENY</onMatch></filter>`;
  expect(await linesOf(`${filter}<encoder><pattern>%U</pattern></encoder>`)).toEqual(kept);
});

test.each(['<exclude>X-Patient</exclude>', '<include>X-Ward</include>'])(
  'LogstashAccessEncoder obeys the header filter %s',
  async (rule) => {
    const [line] = await linesOf(`<encoder class="net.logstash.logback.encoder.LogstashAccessEncoder">
    <fieldNames><requestHeaders>headers</requestHeaders></fieldNames>
    <requestHeaderFilter>${rule}</requestHeaderFilter></encoder>`);
    expect(JSON.parse(line)).toMatchObject({
      status_code: 200,
      requested_uri: '/a',
      headers: { 'x-ward': 'B' },
    });
    expect(line).not.toContain('P-4711');
  },
);

test('the composite encoder writes what its providers name', async () => {
  const [line] =
    await linesOf(`<encoder class="net.logstash.logback.encoder.AccessEventCompositeJsonEncoder"><providers>
    <method/><pattern><pattern>{"path":"%U","status":"#asLong{%s}"}</pattern></pattern></providers></encoder>`);
  expect(JSON.parse(line)).toEqual({ method: 'GET', path: '/a', status: 200 });
});
