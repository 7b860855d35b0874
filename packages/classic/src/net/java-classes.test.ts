import { Folder } from '@logback-ts/testing';
import { expect, test } from 'vitest';
import { inspectFile } from '../internal.ts';

/** Reads and validates a file, and starts nothing. */
function read(name, text) {
  const { model, problems } = inspectFile(new Folder().write(name, text));
  const of = (wanted) => problems.filter(({ severity }) => severity === wanted).map(({ message }) => message);
  expect(of('error')).toEqual([]);
  return { ...model, out: model.appenders?.out, warnings: of('warning').join('\n') };
}

const logback = (type, body) =>
  read(
    'logback.xml',
    `<configuration><appender name="out" class="${type}">${body}</appender><root><appender-ref ref="out"/></root></configuration>`,
  );

const log4j1 = (type, options) =>
  read(
    'log4j.properties',
    [
      'log4j.rootLogger=INFO, out',
      `log4j.appender.out=${type}`,
      ...options.map((line) => `log4j.appender.out.${line}`),
    ].join('\n'),
  );

const log4j2 = (appender) =>
  read(
    'log4j2.xml',
    `<Configuration><Appenders>${appender}</Appenders><Loggers><Root><AppenderRef ref="out"/></Root></Loggers></Configuration>`,
  );

const NET = 'ch.qos.logback.classic.net';
const SERIALIZED = /serialized objects.*JSON lines/;
const NONE = /^$/;

test.each([
  [
    "logback's syslog",
    () =>
      logback(
        `${NET}.SyslogAppender`,
        '<syslogHost>logs.invalid</syslogHost><facility>LOCAL1</facility><suffixPattern>app: %msg</suffixPattern><throwableExcluded>true</throwableExcluded>',
      ),
    {
      type: 'syslog',
      format: 'rfc3164',
      host: 'logs.invalid',
      facility: 'local1',
      tag: false,
      pattern: 'app: %msg%nopex',
    },
    NONE,
  ],
  [
    "logback's SSL socket",
    () =>
      logback(
        `${NET}.SSLSocketAppender`,
        '<remoteHost>logs.invalid</remoteHost><port>6000</port><reconnectionDelay>10 seconds</reconnectionDelay><ssl><trustStore><location>a.jks</location></trustStore></ssl>',
      ),
    { type: 'socket', host: 'logs.invalid', port: '6000', tls: true, maxRetryDelay: '10 seconds' },
    /serialized objects[^]*key stores|key stores[^]*serialized objects/,
  ],
  [
    "logback's mail",
    () =>
      logback(
        `${NET}.SMTPAppender`,
        `<smtpHost>mail.invalid</smtpHost><STARTTLS>true</STARTTLS><to>a@x.invalid</to><to>b@x.invalid</to><from>c@x.invalid</from><subject>%logger{20} - %m</subject>
      <layout class="ch.qos.logback.classic.html.HTMLLayout"/><cyclicBufferTracker class="ch.qos.logback.core.spi.CyclicBufferTracker"><bufferSize>1</bufferSize></cyclicBufferTracker>
      <evaluator class="ch.qos.logback.classic.boolex.OnMarkerEvaluator"><marker>MAIL</marker></evaluator><discriminator><key>user</key></discriminator>`,
      ),
    {
      type: 'smtp',
      security: 'starttls',
      to: ['a@x.invalid', 'b@x.invalid'],
      bufferSize: '1',
      encoder: { type: 'html' },
      evaluator: { type: 'on-marker' },
      discriminator: { key: 'user' },
    },
    NONE,
  ],
  [
    "logstash's TCP appender",
    () =>
      logback(
        'net.logstash.logback.appender.LogstashTcpSocketAppender',
        '<destination>a.invalid:5000, b.invalid:5000</destination><encoder class="net.logstash.logback.encoder.LogstashEncoder"/>',
      ),
    { type: 'socket', host: 'a.invalid', port: '5000', encoder: { type: 'json', format: 'logstash' } },
    /^only the first destination/,
  ],
  [
    "logback's Kafka appender",
    () =>
      logback(
        'com.github.danielwegener.logback.kafka.KafkaAppender',
        `<topic>logs</topic><encoder><pattern>%msg</pattern></encoder>
      <keyingStrategy class="com.github.danielwegener.logback.kafka.keying.HostNameKeyingStrategy"/><deliveryStrategy class="x.AsynchronousDeliveryStrategy"/>
      <producerConfig>bootstrap.servers=a.invalid:9092,b.invalid:9092</producerConfig><producerConfig>acks=0</producerConfig><producerConfig>security.protocol=SASL_SSL</producerConfig>
      <producerConfig>sasl.jaas.config=x.PlainLoginModule required username="u" password="p";</producerConfig><producerConfig>odd=1</producerConfig>`,
      ),
    {
      type: 'kafka',
      topic: 'logs',
      key: '${HOSTNAME}',
      brokers: 'a.invalid:9092,b.invalid:9092',
      acks: '0',
      tls: true,
      sasl: { username: 'u', password: 'p' },
      pattern: '%msg',
    },
    /^the producer property "odd" is not supported, and is ignored$/,
  ],
  [
    "log4j 1's syslog",
    () =>
      log4j1('org.apache.log4j.net.SyslogAppender', [
        'SyslogHost=logs.invalid:1514',
        'Facility=Local3',
        'Header=true',
        'Threshold=WARN',
      ]),
    {
      type: 'syslog',
      format: 'rfc3164',
      host: 'logs.invalid',
      port: '1514',
      facility: 'local3',
      level: 'WARN',
    },
    NONE,
  ],
  [
    "log4j 1's socket",
    () => log4j1('org.apache.log4j.net.SocketAppender', ['RemoteHost=logs.invalid', 'Application=shop']),
    { type: 'socket', host: 'logs.invalid' },
    SERIALIZED,
  ],
  [
    "log4j 1's mail",
    () =>
      log4j1('org.apache.log4j.net.SMTPAppender', [
        'SMTPHost=mail.invalid',
        'SMTPProtocol=smtps',
        'From=a@x.invalid',
        'To=b@x.invalid',
        'Subject=100% down',
        'layout=org.apache.log4j.SimpleLayout',
      ]),
    { type: 'smtp', security: 'tls', subject: { pattern: '100%% down' }, bufferSize: 512 },
    NONE,
  ],
  [
    "Kafka's own appender",
    () =>
      log4j1('org.apache.kafka.log4jappender.KafkaLog4jAppender', [
        'brokerList=a.invalid:9092',
        'topic=logs',
        'requiredNumAcks=-1',
        'syncSend=true',
      ]),
    { type: 'kafka', brokers: 'a.invalid:9092', acks: 'all' },
    NONE,
  ],
  [
    "log4j 2's syslog",
    () =>
      log4j2(
        '<Syslog name="out" format="RFC5424" host="logs.invalid" port="8514" appName="shop" mdcId="ctx" enterpriseNumber="18060" newLine="true"/>',
      ),
    {
      type: 'syslog',
      format: 'rfc5424',
      protocol: 'tcp',
      framing: 'newline',
      facility: 'local0',
      structuredDataId: 'ctx@18060',
    },
    NONE,
  ],
  [
    "log4j 2's socket with JSON",
    () =>
      log4j2(
        '<Socket name="out" host="logs.invalid" port="9500" protocol="SSL"><JsonTemplateLayout/></Socket>',
      ),
    { type: 'socket', tls: true, encoder: { type: 'json' } },
    NONE,
  ],
  [
    "log4j 2's serialized socket",
    () => log4j2('<Socket name="out" host="logs.invalid"><SerializedLayout/></Socket>'),
    { type: 'socket' },
    SERIALIZED,
  ],
  [
    "log4j 2's socket as a syslog",
    () =>
      log4j2(
        '<Socket name="out" host="logs.invalid" protocol="UDP"><Rfc5424Layout appName="shop"/></Socket>',
      ),
    { type: 'syslog', protocol: 'udp', appName: 'shop' },
    NONE,
  ],
  [
    "log4j 2's HTTP",
    () =>
      log4j2(
        '<Http name="out" url="https://logs.invalid/in"><Property name="X-Key" value="k"/><JsonTemplateLayout/></Http>',
      ),
    {
      type: 'http',
      url: 'https://logs.invalid/in',
      batchSize: 1,
      headers: { 'X-Key': 'k', 'Content-Type': 'application/json' },
    },
    NONE,
  ],
  [
    "log4j 2's mail",
    () =>
      log4j2(
        '<SMTP name="out" smtpHost="mail.invalid" to="a@x.invalid" from="b@x.invalid" subject="%p %c"><MarkerFilter marker="MAIL"/></SMTP>',
      ),
    { type: 'smtp', subject: { pattern: '%p %c', dialect: 'log4j2' }, triggerFilters: [{ type: 'marker' }] },
    NONE,
  ],
  [
    "log4j 2's Kafka",
    () =>
      log4j2(
        '<Kafka name="out" topic="logs"><Property name="bootstrap.servers">a.invalid:9092</Property></Kafka>',
      ),
    { type: 'kafka', brokers: 'a.invalid:9092' },
    NONE,
  ],
])('%s is mapped', (_, readFile, out, warnings) => {
  expect(readFile()).toMatchObject({ out, warnings: expect.stringMatching(warnings) });
});

test('an appender that listens for readers is skipped with a warning', () => {
  const appender = `<appender name="out" class="${NET}.server.ServerSocketAppender"><port>4560</port></appender>`;
  expect(read('logback.xml', `<configuration>${appender}</configuration>`)).toMatchObject({
    out: undefined,
    warnings: expect.stringContaining('is skipped'),
  });
});

test("logback's receiver becomes ours only on loopback", () => {
  const receiver = (body) =>
    read(
      'logback.xml',
      `<configuration><receiver class="${NET}.server.ServerSocketReceiver">${body}</receiver></configuration>`,
    );
  expect(receiver('<port>6000</port>')).toMatchObject({
    receivers: [{ port: '6000' }],
    warnings: expect.stringMatching(SERIALIZED),
  });
  expect(receiver('<address>0.0.0.0</address>').receivers).toBeUndefined();
});
