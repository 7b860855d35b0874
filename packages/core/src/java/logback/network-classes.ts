import type { Bean } from '../bean.ts';
import {
  facilityOf,
  gateAndFormat,
  hostAndPort,
  javaTls,
  kafkaProperties,
  listeningAppender,
  warnOfSerialization,
} from '../java-mapping.ts';
import { openTelemetry } from '../open-telemetry.ts';
import { type Draft, type Placed, unlessEmpty } from '../placed.ts';
import { type JavaClasses, simpleName } from '../translator.ts';

function syslog(bean: Bean): Draft {
  bean.charset('charset');
  bean.unsupported('stackTracePattern');
  const hidden = bean.flag('throwableExcluded') ? '%nopex' : '';
  const suffix = bean.verbatim('suffixPattern')?.map((pattern) => pattern + hidden);
  return {
    type: 'syslog',
    format: 'rfc3164',
    host: bean.get('syslogHost'),
    port: bean.get('port'),
    facility: facilityOf(bean, 'facility'),
    maxMessageSize: bean.get('maxMessageSize') ?? 65_000,
    // logback writes no tag of its own: files start the pattern with one.
    tag: false,
    pattern: suffix ?? `[%thread] %logger %msg${hidden}`,
    ...bean.translator.gate(bean),
  };
}

const socket =
  (secure: boolean) =>
  (bean: Bean): Draft => {
    warnOfSerialization(bean);
    // The queue is bounded in bytes, and a log call never waits for it.
    bean.take('queueSize', 'eventDelayLimit', 'acceptConnectionTimeout', 'includeCallerData');
    return {
      type: 'socket',
      host: bean.get('remoteHost'),
      port: bean.get('port'),
      maxRetryDelay: bean.get('reconnectionDelay'),
      tls: javaTls(bean, 'ssl', secure),
      ...bean.translator.gate(bean),
    };
  };

function logstashSocket(bean: Bean): Draft {
  const [first, ...others] = bean.all('destination').flatMap((list) =>
    bean
      .value(list)!
      .split(',')
      .map((one, _, all) => (all.length > 1 ? list.map(() => one.trim()) : list)),
  );
  if (others[0])
    bean.warn('only the first destination is used; a failover appender can hold several', others[0]);
  bean.take('ringBufferSize', 'queueSize', 'writeBufferSize', 'waitStrategyType', 'appendTimeout', 'daemon');
  bean.take('includeCallerData', 'droppedWarnFrequency', 'keepAliveDuration', 'addDefaultStatusListener');
  bean.unsupported(
    'connectionStrategy',
    'secondaryConnectionTTL',
    'keepAliveMessage',
    'listener',
    'initialSendDelay',
  );
  return {
    type: 'socket',
    ...(first ? hostAndPort(bean, first) : { host: bean.get('remoteHost'), port: bean.get('port') }),
    maxRetryDelay: bean.get('reconnectionDelay'),
    timeout: bean.get('writeTimeout') ?? bean.get('connectionTimeout'),
    flushTimeout: bean.get('shutdownGracePeriod'),
    tls: javaTls(bean, 'ssl'),
    ...gateAndFormat(bean),
  };
}

function smtp(bean: Bean): Draft {
  bean.charset('charsetEncoding');
  bean.take('asynchronousSending', 'includeCallerData');
  bean.unsupported('sessionViaJNDI', 'jndiLocation');
  const to = bean.all('to');
  for (const address of to.filter(({ value }) => /%[a-z]+\{/i.test(value))) {
    bean.error('a recipient cannot be a pattern, since logged text must not choose where mail goes', address);
  }
  const [tracker] = bean.each('cyclicBufferTracker', (nested) => {
    nested.attribute('class');
    const [maxBuffers, bufferTimeout] = [
      nested.get('maxComponents', 'maxNumberOfBuffers'),
      nested.get('timeout'),
    ];
    return { bufferSize: nested.get('bufferSize'), maxBuffers, bufferTimeout };
  });
  const [ssl, starttls] = [bean.flag('SSL'), bean.flag('STARTTLS')];
  return {
    type: 'smtp',
    host: bean.get('smtpHost'),
    port: bean.get('smtpPort'),
    security: ssl ? 'tls' : starttls ? 'starttls' : undefined,
    clientName: bean.get('localhost'),
    ...bean.copy('username', 'password', 'from', 'subject', 'bufferSize'),
    to: unlessEmpty(to),
    evaluator: bean.component('evaluator', 'JaninoEventEvaluator'),
    discriminator: bean.component('discriminator', 'MDCBasedDiscriminator'),
    ...tracker,
    ...gateAndFormat(bean),
  };
}

/** The keys of logback-kafka-appender's strategies, as patterns. */
const KEYS: Readonly<Record<string, string | undefined>> = {
  NoKeyKeyingStrategy: undefined,
  RoundRobinKeyingStrategy: undefined,
  HostNameKeyingStrategy: '${HOSTNAME}',
  ContextNameKeyingStrategy: '%contextName',
  ThreadNameKeyingStrategy: '%thread',
  LoggerNameKeyingStrategy: '%logger',
};

function kafka(bean: Bean): Draft {
  const properties = new Map<string, Placed<string>>();
  for (const entry of bean.all('producerConfig')) {
    const [, name, value] = /^([^=]+)=(.*)$/s.exec(entry.value) ?? [];
    if (name)
      properties.set(
        name.trim(),
        entry.map(() => value!.trim()),
      );
    else bean.error('"producerConfig" must be of the form name=value', entry);
  }
  const [key] = bean.each('keyingStrategy', (strategy) => {
    const name = simpleName(strategy.value(strategy.attribute('class')) ?? '');
    if (Object.hasOwn(KEYS, name)) return KEYS[name];
    return strategy.skip(`"${name}" is not supported, so messages have no key`);
  });
  bean.each('deliveryStrategy', (strategy) => strategy.skip());
  bean.each('appender-ref', (ref) =>
    ref.skip('a fallback appender is not used: what Kafka cannot take stays queued'),
  );
  bean.take('appendTimestamp');
  bean.unsupported('partition');
  return {
    type: 'kafka',
    topic: bean.get('topic'),
    key,
    ...kafkaProperties(bean, properties),
    ...gateAndFormat(bean),
  };
}

/** logstash-logback-encoder's asynchronous appender. */
function disruptor(bean: Bean): Draft {
  const { translator } = bean;
  bean.take('waitStrategyType', 'appendTimeout', 'appendRetryFrequency', 'droppedWarnFrequency', 'daemon');
  bean.take('includeCallerData', 'addDefaultStatusListener', 'shutdownGracePeriod', 'threadNameFormat');
  const nested = bean.each(
    'appender',
    (inner) => (inner.attribute('name'), translator.describeNested(inner)),
  );
  return {
    type: 'async',
    appenders: [...nested, ...(translator.references(bean) ?? [])],
    queueSize: bean.get('ringBufferSize'),
    ...translator.gate(bean),
  };
}

const LOGSTASH = 'net.logstash.logback.appender';

/** The network appenders of logback and logback-access, and those that are often used with them. */
export const logbackNetworkClasses: JavaClasses = {
  SyslogAppender: syslog,
  SocketAppender: socket(false),
  SSLSocketAppender: socket(true),
  ServerSocketAppender: listeningAppender,
  SSLServerSocketAppender: listeningAppender,
  SMTPAppender: smtp,
  [`${LOGSTASH}.LogstashTcpSocketAppender`]: logstashSocket,
  [`${LOGSTASH}.LogstashAccessTcpSocketAppender`]: logstashSocket,
  [`${LOGSTASH}.LoggingEventAsyncDisruptorAppender`]: disruptor,
  [`${LOGSTASH}.AccessEventAsyncDisruptorAppender`]: disruptor,
  'com.github.danielwegener.logback.kafka.KafkaAppender': kafka,
  'com.github.rahulsinghai.logback.kafka.KafkaAppender': kafka,
  'io.opentelemetry.instrumentation.logback.appender.v1_0.OpenTelemetryAppender': openTelemetry,
};
