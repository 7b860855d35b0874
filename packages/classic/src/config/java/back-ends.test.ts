import zlib from 'node:zlib';
import { log4j1File, log4j2File, logbackFile } from '@logback-ts/testing/java-file';
import { DatagramPeer, HttpPeer, StreamPeer, until } from '@logback-ts/testing/shipping';
import { afterEach, describe, expect, test, vi } from 'vitest';

afterEach(() => vi.unstubAllEnvs());

describe('Loki', () => {
  const loki4j = (body) => logbackFile('com.github.loki4j.logback.Loki4jAppender', body);

  /** What a server gets from a file. The file's translation must send the same. */
  async function pushed(create) {
    const peer = await new HttpPeer().up();
    const file = create(peer.url);
    expect(file.problems).toEqual([]);
    await file.run();
    const [own, translated] = peer.requests.map(({ url, headers, body }) => {
      const [{ stream, values }] = JSON.parse(body).streams;
      return {
        url,
        headers: { ...headers, 'content-length': 0 },
        stream,
        line: values[0][1],
        metadata: values[0][2],
      };
    });
    expect(translated).toEqual(own);
    return own;
  }

  test("Loki4j 1's labels, message, tenant and login", async () => {
    vi.stubEnv('LOKI_KEY', 'a/b@c=');
    const create = (url) =>
      loki4j(`<batchMaxItems>10</batchMaxItems><http class="com.github.loki4j.logback.ApacheHttpSender"><url>${url}/loki/api/v1/push</url>
        <tenantId>t</tenantId><auth><username>u</username><password>\${LOKI_KEY}</password></auth></http>
        <format><label><pattern>app=\${APP:-till}, level=%level,\n day=%replace(%X{request}){'-', '='}</pattern>
        <structuredMetadataPattern>id=%X{request}</structuredMetadataPattern></label>
        <message><pattern>%level %msg%nopex</pattern></message><sortByTime>true</sortByTime></format>`);
    expect(await pushed(create)).toMatchObject({
      url: '/loki/api/v1/push',
      headers: { 'x-scope-orgid': 't', authorization: `Basic ${btoa('u:a/b@c=')}` },
      stream: { app: 'till', level: 'ERROR', day: 'r=1' },
      line: 'ERROR admitted 7',
      metadata: { id: 'r-1' },
    });
    expect(JSON.stringify(create('http://127.0.0.1').model)).not.toContain('a/b@c=');
  });

  test("Loki4j 2's defaults", async () => {
    const { stream, line, metadata } = await pushed((url) => loki4j(`<http><url>${url}</url></http>`));
    expect(stream).toEqual({ agent: 'loki4j', app: 'default', host: expect.stringMatching(/^[^$]+$/) });
    expect(line).toMatch(/^\[main\] clinic.desk - admitted 7\nError: no bed/);
    expect(metadata).toEqual({
      level: 'ERROR',
      thread: 'main',
      logger: 'clinic.desk',
      request: 'r-1',
      patient: 'P-4711',
      ward: 'B',
      illness: 'flu',
    });
  });

  test("Loki4j 2's lists and its JSON layout send only what they choose", async () => {
    const { stream, line, metadata } = await pushed((url) =>
      loki4j(`<http><url>${url}</url></http><batch><timeoutMs>50</timeoutMs></batch>
        <labels>\n app = till\n level = %level\n</labels><structuredMetadata>mdc_* = %%mdc{request}</structuredMetadata>
        <message class="com.github.loki4j.logback.JsonLayout"><timestamp><enabled>false</enabled></timestamp>
        <stackTrace><enabled>false</enabled></stackTrace><mdc><exclude>patient</exclude></mdc><kvp><include>ward</include></kvp></message>`),
    );
    expect([stream, metadata]).toEqual([{ app: 'till', level: 'ERROR' }, { mdc_request: 'r-1' }]);
    expect(JSON.parse(line)).toEqual({
      logger_name: 'clinic.desk',
      level: 'ERROR',
      thread_name: 'main',
      message: 'admitted 7',
      mdc_request: 'r-1',
      kvp_ward: 'B',
    });
  });

  test.each([
    [
      'logback',
      (url) =>
        logbackFile(
          'pl.tkowalcz.tjahzi.logback.LokiAppender',
          `<url>${url}</url>
      <efficientLayout><pattern>%msg%nopex</pattern></efficientLayout><header><name>X-Team</name><value>a</value></header>
      <label><name>app</name><value>till</value></label><logLevelLabel>level</logLevelLabel><mdcLogLabel>request</mdcLogLabel>`,
        ),
    ],
    [
      'log4j 2',
      (url) =>
        log4j2File(`<Loki name="a"><host>127.0.0.1</host><port>${new URL(url).port}</port>
      <PatternLayout pattern="%m%ex{none}"/><Header name="X-Team" value="a"/><Label name="app" value="till"/>
      <Label name="level" pattern="%p"/><Label name="request" value="\${ctx:request}"/></Loki>`),
    ],
  ])("Tjahzi's appender for %s", async (_, create) => {
    expect(await pushed(create)).toMatchObject({
      url: '/loki/api/v1/push',
      headers: { 'x-team': 'a' },
      stream: { app: 'till', level: 'ERROR', request: 'r-1' },
      line: 'admitted 7',
    });
  });
});

describe('GELF', () => {
  const siegmar = (name, encoder) => (port) =>
    logbackFile(
      `de.siegmar.logbackgelf.${name}`,
      `<graylogHost>127.0.0.1</graylogHost><graylogPort>${port}</graylogPort>
      <encoder class="de.siegmar.logbackgelf.GelfEncoder">${encoder}</encoder>`,
    );

  async function sent(protocol, create) {
    const peer = await (protocol === 'udp' ? new DatagramPeer() : new StreamPeer()).up();
    const file = create(peer.address.port);
    expect(file.problems).toEqual([]);
    await file.run();
    const texts = () =>
      peer.messages?.map((bytes) => (bytes[0] === 0x1f ? zlib.gunzipSync(bytes) : bytes)) ??
      peer.bytes.toString().split('\0').slice(0, -1);
    await until(() => texts().length === 2);
    const [own, translated] = texts().map((text) => ({ ...JSON.parse(text), timestamp: 0 }));
    expect(translated).toEqual(own);
    return own;
  }

  test.each([
    [
      'logback-gelf',
      'udp',
      siegmar(
        'GelfUdpAppender',
        '<originHost>web1</originHost><staticField>app:${APP:-till}</staticField><includeMdcData>false</includeMdcData>',
      ),
    ],
    [
      'logstash-gelf for logback',
      'tcp',
      (port) =>
        logbackFile(
          'biz.paluch.logging.gelf.logback.GelfLogbackAppender',
          `<host>tcp:\${GRAYLOG:-127.0.0.1}</host><port>${port}</port><originHost>web1</originHost><additionalFields>app=till,b=2</additionalFields><mdcFields>request</mdcFields><filterStackTrace>true</filterStackTrace>`,
        ),
    ],
    [
      'logstash-gelf for log4j 2',
      'udp',
      (port) =>
        log4j2File(
          `<Gelf name="a" host="\${env:GRAYLOG:-udp://127.0.0.1:${port}}" originHost="web1"><Field name="app" literal="till"/><DynamicMdcFields regex="req.*"/></Gelf>`,
        ),
    ],
    [
      'log4j2-gelf',
      'tcp',
      (port) =>
        log4j2File(
          `<GELF name="a" server="127.0.0.1" port="${port}" protocol="TCP" hostName="web1" includeThreadContext="false"><KeyValuePair key="app" value="till"/></GELF>`,
        ),
    ],
    [
      'a socket with a GelfLayout',
      'udp',
      (port) =>
        log4j2File(
          `<Socket name="a" host="127.0.0.1" port="${port}" protocol="UDP"><GelfLayout host="web1" threadContextExcludes="patient"><KeyValuePair key="app" value="till"/></GelfLayout></Socket>`,
        ),
    ],
    [
      'gelfj',
      'udp',
      (port) =>
        log4j1File('org.graylog2.log.GelfAppender', [
          'graylogHost=127.0.0.1',
          `graylogPort=${port}`,
          'originHost=web1',
          "additionalFields={'app': 'till'}",
        ]),
    ],
  ])('%s sends over %s, without the MDC that it leaves out', async (_, protocol, create) => {
    const message = await sent(protocol, create);
    expect(message).toMatchObject({
      host: 'web1',
      short_message: 'admitted 7',
      level: 3,
      _app: 'till',
      _ward: 'B',
    });
    expect(message.full_message.match(/no bed/g)).toHaveLength(1);
    expect(JSON.stringify(message)).not.toContain('P-4711');
  });

  test('a full pattern that masks gives the whole text', async () => {
    const layout = `<fullPatternLayout class="ch.qos.logback.classic.PatternLayout"><pattern>%replace(%m%n%ex){'7|bed', '*'}%nopex</pattern></fullPatternLayout>`;
    const message = await sent('tcp', siegmar('GelfTcpAppender', layout));
    expect(message).toMatchObject({
      short_message: 'admitted *',
      full_message: expect.stringContaining('no *'),
    });
    expect(JSON.stringify(message)).not.toContain('no bed');
  });
});

describe('Sentry', () => {
  test.each([
    [
      () => logbackFile('io.sentry.logback.SentryAppender', '<minimumEventLevel>warn</minimumEventLevel>'),
      'WARN',
      'INFO',
    ],
    [() => log4j2File('<Sentry name="a" minimumBreadcrumbLevel="DEBUG"/>'), 'ERROR', 'DEBUG'],
    [() => log4j1File('io.sentry.log4j.SentryAppender', []), 'TRACE', 'INFO'],
  ])('keeps its levels (%#)', (create, eventLevel, breadcrumbLevel) => {
    const { problems, model } = create();
    expect([problems, model.appenders.a]).toEqual([[], { type: 'sentry', eventLevel, breadcrumbLevel }]);
  });

  test('a DSN is not carried over, and a warning says where it goes', () => {
    const { problems, model } = logbackFile(
      'io.sentry.logback.SentryAppender',
      '<options><dsn>https://key@sentry.invalid/1</dsn></options>',
    );
    expect(problems).toEqual([expect.stringMatching(/^warning .*Sentry\.init$/)]);
    expect(JSON.stringify(model)).not.toContain('key@');
  });
});
