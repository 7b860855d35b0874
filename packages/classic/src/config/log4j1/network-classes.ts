import {
  type Bean,
  type Draft,
  facilityOf,
  gateAndFormat,
  hostAndPort,
  type JavaClasses,
  kafkaProperties,
  listeningAppender,
  type Placed,
  warnOfSerialization,
} from '@logback-ts/core/internal/java';
import { gelf, gelfj } from '../java/gelf.ts';
import { log4jMail } from '../java/mail.ts';
import { sentry } from '../java/sentry.ts';

const syslog =
  (maxMessageSize?: number) =>
  (bean: Bean): Draft => {
    // The header is always sent, since daemons take its absence for a mistake.
    bean.take('Header');
    if (bean.flag('FacilityPrinting')) bean.warn('"FacilityPrinting" is not supported, and is ignored');
    const appName = bean.get('Tag');
    return {
      type: 'syslog',
      format: 'rfc3164',
      ...hostAndPort(bean, bean.get('SyslogHost')),
      facility: facilityOf(bean, 'Facility'),
      maxMessageSize: bean.get('MaxMessageLength') ?? maxMessageSize,
      ...(appName ? { appName } : { tag: false }),
      ...gateAndFormat(bean, { encoder: { type: 'pattern', pattern: '%m', dialect: 'log4j1' } }),
    };
  };

function socket(bean: Bean): Draft {
  warnOfSerialization(bean);
  bean.take('LocationInfo', 'AdvertiseViaMulticastDNS');
  // Java's socket appender has no use for a layout either.
  bean.each('layout', (layout) => layout.skip());
  const application = bean.get('Application');
  return {
    type: 'socket',
    host: bean.get('RemoteHost'),
    port: bean.get('Port'),
    maxRetryDelay: bean.get('ReconnectionDelay'),
    encoder: application && { type: 'json', fields: { application } },
    ...bean.translator.gate(bean),
  };
}

function xmlSocket(bean: Bean): Draft {
  return {
    type: 'socket',
    host: bean.get('RemoteHost'),
    port: bean.get('Port'),
    maxRetryDelay: bean.get('ReconnectionDelay'),
    ...gateAndFormat(bean, { encoder: { type: 'xml', locationInfo: bean.get('LocationInfo') } }),
  };
}

function smtp(bean: Bean): Draft {
  bean.take('LocationInfo', 'SMTPDebug');
  for (const trigger of bean.take('EvaluatorClass', 'TriggeringPolicy', 'Evaluator'))
    bean.refuse(`"${trigger.name}"`, trigger);
  if (bean.flag('SendOnClose')) bean.warn('"SendOnClose" is not supported, so only an error causes a mail');
  // The subject is plain text in log4j 1.
  const subject = bean.get('Subject')?.map((text) => text.replaceAll('%', '%%'));
  return {
    ...log4jMail(bean),
    subject: subject && { pattern: subject, dialect: 'log4j1' },
    ...gateAndFormat(bean),
  };
}

/** The producer property behind each option of Kafka's own appender. */
const PRODUCER_PROPERTIES = {
  brokerList: 'bootstrap.servers',
  requiredNumAcks: 'acks',
  compressionType: 'compression.type',
  lingerMs: 'linger.ms',
  securityProtocol: 'security.protocol',
  saslMechanism: 'sasl.mechanism',
  clientJaasConf: 'sasl.jaas.config',
  sslTruststoreLocation: 'ssl.truststore.location',
  sslKeystoreLocation: 'ssl.keystore.location',
};

function kafka(bean: Bean): Draft {
  bean.take('syncSend', 'ignoreExceptions', 'maxBlockMs', 'retries', 'batchSize', 'deliveryTimeoutMs');
  bean.take('sslTruststorePassword', 'sslKeystorePassword', 'sslKeystoreType');
  bean.unsupported('saslKerberosServiceName', 'clientJaasConfPath', 'kerb5ConfPath');
  const properties = new Map<string, Placed<string>>();
  for (const [option, property] of Object.entries(PRODUCER_PROPERTIES)) {
    const value = bean.get(option);
    if (value) properties.set(property, value);
  }
  return {
    type: 'kafka',
    topic: bean.get('topic'),
    ...kafkaProperties(bean, properties),
    ...gateAndFormat(bean, { pattern: '%m%nopex' }),
  };
}

/** The network appenders of log4j 1, and those that are often used with it. */
export const log4j1NetworkClasses: JavaClasses = {
  SyslogAppender: syslog(),
  'com.github.loggly.log4j.SyslogAppender64k': syslog(65_000),
  SocketAppender: socket,
  XMLSocketAppender: xmlSocket,
  SocketHubAppender: listeningAppender,
  TelnetAppender: listeningAppender,
  SMTPAppender: smtp,
  'org.apache.kafka.log4jappender.KafkaLog4jAppender': kafka,
  'kafka.producer.KafkaLog4jAppender': kafka,
  'biz.paluch.logging.gelf.log4j.GelfLogAppender': gelf,
  'org.graylog2.log.GelfAppender': gelfj,
  'io.sentry.log4j.SentryAppender': sentry('TRACE'),
};
