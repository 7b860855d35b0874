import {
  type Bean,
  type Draft,
  emptyDraft,
  facilityOf,
  gateAndFormat,
  type JavaClasses,
  javaTls,
  kafkaProperties,
  keySelection,
  openTelemetry,
  type Placed,
  unlessEmpty,
  warnOfSerialization,
  withhold,
} from '@logback-ts/core/internal/java';
import { gelf } from '../java/gelf.ts';
import { log4jMail } from '../java/mail.ts';
import { sentry } from '../java/sentry.ts';
import { tjahzi } from '../java/tjahzi.ts';
import { eventPattern } from './layouts.ts';

const patternOf = (pattern: unknown): Draft => ({ type: 'pattern', pattern, dialect: 'log4j2' });

/** The nested `<Property name>` elements. */
function properties(bean: Bean): Map<string, Placed<string>> {
  const entries = bean.each('Property', (property) => {
    const [name, value] = [property.value('name'), property.get('value') ?? property.text()];
    return name === undefined ? property.needs('name') : value && ([name, value] as const);
  });
  return new Map(entries);
}

/** Java's ways of waiting for the network, which a log call never does here. */
function connection(bean: Bean): Draft {
  bean.take(
    'immediateFail',
    'immediateFlush',
    'bufferedIO',
    'bufferSize',
    'advertise',
    'connectTimeoutMillis',
  );
  bean.each('SocketOptions', (options) => options.skip());
  const protocol = bean.choose('protocol', { UDP: 'udp', TCP: 'tcp', SSL: 'tls' });
  const tls = javaTls(bean, 'SSL') ?? javaTls(bean, 'SslConfiguration', protocol?.value === 'tls');
  return {
    host: bean.get('host') ?? 'localhost',
    port: bean.get('port'),
    protocol: protocol ?? 'tcp',
    tls: protocol?.value === 'udp' ? undefined : tls,
    maxRetryDelay: bean.get('reconnectionDelayMillis', 'reconnectDelayMillis', 'reconnectionDelay'),
  };
}

/** The options that `<Syslog>` shares with the two layouts that make a syslog of `<Socket>`. */
function syslogFormat(bean: Bean, isRfc5424: boolean): Draft {
  bean.charset('charset');
  // Line breaks never split a message.
  bean.take('newLineEscape', 'escapeNL', 'id');
  bean.unsupported('mdcPrefix', 'eventPrefix', 'mdcRequired', 'LoggerFields');
  withhold(bean, { mdc: keySelection(bean, ['mdcIncludes'], ['mdcExcludes']) });
  const [id, number] = [bean.get('mdcId'), bean.get('enterpriseNumber')];
  const [newLine, counted] = [bean.flag('newLine'), bean.flag('useTlsMessageFormat')];
  return {
    format: isRfc5424 ? 'rfc5424' : 'rfc3164',
    facility: facilityOf(bean, 'facility') ?? 'local0',
    ...bean.copy('appName', 'messageId'),
    includeMdc: bean.get('includeMDC'),
    structuredDataId: (id ?? number) && `${id?.value ?? 'mdc'}@${number?.value ?? 32473}`,
    tag: isRfc5424 ? undefined : false,
    framing: !counted && (newLine || !isRfc5424) ? 'newline' : undefined,
    encoder: patternOf(bean.get('exceptionPattern')?.map((pattern) => `%m${pattern}`) ?? '%m'),
  };
}

function syslog(bean: Bean): Draft {
  const link = connection(bean);
  const { encoder, ...format } = syslogFormat(bean, bean.value('format')?.toUpperCase() === 'RFC5424');
  // As in log4j, TLS always counts octets.
  return {
    type: 'syslog',
    ...link,
    ...format,
    framing: link.tls ? undefined : format.framing,
    ...gateAndFormat(bean, { encoder }),
  };
}

/** Takes a `<SerializedLayout>`, in whose place JSON is sent. */
function replaceSerialized(bean: Bean): void {
  bean.each(
    ({ name }) => name.toLowerCase() === 'serializedlayout',
    (layout) => warnOfSerialization(layout),
  );
}

function socket(bean: Bean): Draft | undefined {
  const { protocol, ...link } = connection(bean);
  const [format] = bean.each(
    ({ name }) => /^(rfc5424|syslog)layout$/i.test(name),
    (layout) => syslogFormat(layout, /^rfc/i.test(layout.element.name)),
  );
  if (format) return { type: 'syslog', protocol, ...link, ...format, ...bean.translator.gate(bean) };
  const layouts = bean.translator.childrenOf(bean.element).filter(({ name }) => /layout$/i.test(name));
  if (layouts.some(({ name }) => /^gelf/i.test(name)))
    return { type: 'gelf', protocol, ...link, ...gateAndFormat(bean) };
  if ((protocol as Placed<string>).value === 'udp') {
    return bean.skip(
      'only syslog and GELF are sent over UDP, so this appender is skipped; use protocol="TCP"',
    );
  }
  if (layouts.length > 0) replaceSerialized(bean);
  else warnOfSerialization(bean);
  return { type: 'socket', ...link, ...gateAndFormat(bean) };
}

function http(bean: Bean): Draft {
  bean.take('connectTimeoutMillis');
  if (bean.flag('verifyHostname') === false) bean.warn('"verifyHostname" is ignored: TLS is always verified');
  javaTls(bean, 'SSL');
  const headers = emptyDraft();
  for (const [name, value] of properties(bean)) headers[name] = value;
  return {
    type: 'http',
    ...bean.copy('url', 'method'),
    headers: unlessEmpty({
      ...(!/^content-type$/im.test(Object.keys(headers).join('\n')) && jsonType(bean)),
      ...headers,
    }),
    timeout: bean.get('readTimeoutMillis'),
    // log4j makes a request for each event, and its endpoints expect a single document.
    batchSize: 1,
    ...gateAndFormat(bean),
  };
}

const jsonType = ({ element }: Bean): Draft | undefined =>
  element.children.some(({ name }) => /^(json|ecs).*layout$/i.test(name))
    ? { 'Content-Type': 'application/json' }
    : undefined;

function smtp(bean: Bean): Draft {
  bean.take('smtpDebug');
  javaTls(bean, 'SSL');
  const subject = bean.get('subject');
  const { filters, ...format } = gateAndFormat(bean);
  return {
    ...log4jMail(bean),
    subject: subject && patternOf(subject),
    // In log4j 2 the filters choose the events that trigger, and the others are buffered all the same.
    triggerFilters: filters,
    ...format,
  };
}

function kafka(bean: Bean): Draft {
  bean.take('syncSend', 'retryCount', 'sendEventTimestamp');
  replaceSerialized(bean);
  const key = bean.get('key')?.map((text) => text.replaceAll('%', '%%'));
  return {
    type: 'kafka',
    topic: bean.get('topic'),
    key: key && patternOf(key),
    ...kafkaProperties(bean, properties(bean)),
    ...gateAndFormat(bean, { encoder: patternOf('%m') }),
  };
}

/** The value of a label of Tjahzi's, in which a `ctx` lookup follows each event. */
function lokiLabel(label: Bean): unknown {
  const text = eventPattern(label, () => label.get('pattern', 'value'));
  return text?.value.includes('%') ? patternOf(text) : text;
}

/** The network appenders of log4j 2. */
export const log4j2NetworkClasses: JavaClasses = {
  Syslog: syslog,
  Socket: socket,
  Http: http,
  SMTP: smtp,
  Kafka: kafka,
  OpenTelemetry: openTelemetry,
  Gelf: gelf,
  Loki: tjahzi(lokiLabel),
  Sentry: sentry('ERROR'),
};
