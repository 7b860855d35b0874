// Java's appenders for Graylog, as our `gelf` appender.
import {
  type Bean,
  type Draft,
  emptyDraft,
  gateAndFormat,
  ignoreRest,
  javaTls,
  keysMatching,
  listed,
  NO_KEYS,
  noKeysUnless,
  type Placed,
  unlessEmpty,
  withhold,
} from '@logback-ts/core/internal/java';
import { entriesOf } from './entries.ts';
import { hidesText, jsonEncoder, pairs } from './json-encoders.ts';

type Text = Placed<string> | undefined;

const SCHEMES: Readonly<Record<string, string>> = { udp: 'udp', tcp: 'tcp', ssl: 'tls' };

/** The options for an address such as `logs`, `tcp:logs` or `udp://logs:12201`. Nothing if it names another transport. */
function address(bean: Bean, text: Text, port: Text): Draft | undefined {
  if (!text) return { port };
  const split = (from: string): (string | undefined)[] =>
    /^(?:([a-z][\w-]*):(?!\d+$)(?:\/\/)?)?(.*?)(?::(\d+))?\/?$/is.exec(from)!.slice(1);
  const now = bean.translator.variables.peek(text).trim();
  // A variable stays one, unless it holds more than the host.
  const [scheme = 'udp', host, ownPort] = split(
    split(text.value)[0] === split(now)[0] && !split(now)[2] ? text.value : bean.value(text)!,
  );
  if (!Object.hasOwn(SCHEMES, scheme.toLowerCase()))
    return bean.skip(`GELF over "${scheme}" is not supported, so this appender is skipped`);
  return { protocol: SCHEMES[scheme.toLowerCase()], host: text.map(() => host), port: ownPort ?? port };
}

/** What logback-gelf's encoder says about a message. */
interface Content {
  readonly fields: Draft | undefined;
  readonly omit: string[];
  /** The pattern for the message's text. */
  readonly text: Text;
}

function readContent(encoder: Bean): Content {
  const patternOf = (part: string): Text =>
    encoder.component(
      ({ name }) => new RegExp(`^${part}(Pattern|Message)Layout$`, 'i').test(name),
      'PatternLayout',
    )?.value.pattern as Text;
  const [short, full] = [patternOf('short'), patternOf('full')];
  const now = (pattern: Placed<string>): string => encoder.translator.variables.peek(pattern);
  withhold(encoder, {
    mdc: noKeysUnless(encoder, 'includeMdcData'),
    fields: noKeysUnless(encoder, 'includeKeyValues'),
  });
  // We never send the first three, and the level's name tells no more than its number.
  encoder.take('includeRawMessage', 'includeCallerData', 'includeRootCauseData', 'includeLevelName');
  encoder.take('appendNewline', 'numbersAsString');
  const omit = encoder.flag('includeMarker') === false ? ['markers'] : [];
  const statics = entriesOf(encoder, encoder.all('staticField'), ':');
  const fields = unlessEmpty({ host: encoder.get('originHost'), ...statics });
  // We have one text, whose first line is the short message. A full pattern that hides something prints the error too.
  if (full && (hidesText(now(full)) || /%nopex/.test(now(full))))
    return { fields, omit: [...omit, 'error'], text: full };
  const masks = short && /%[-.\d]*(replace|mask)/i.test(now(short));
  return { fields, omit, text: masks ? short.map((pattern) => `${pattern}%nopex`) : undefined };
}

/** logback-gelf's encoder, in an appender that does not send to Graylog itself. */
export function gelfEncoder(bean: Bean): Draft {
  const { fields, omit, text } = readContent(bean);
  if (text) bean.refuse('a pattern for the message of this encoder', text);
  return jsonEncoder(bean, 'gelf', { fields, omit: unlessEmpty(omit) });
}

/** A table entry for an appender of logback-gelf. */
export const logbackGelf =
  (protocol: 'udp' | 'tcp' | 'tls') =>
  (bean: Bean): Draft => {
    const read = (encoder: Bean): Content | undefined => {
      const name = bean.translator.classOf(encoder)?.value ?? 'de.siegmar.logbackgelf.GelfEncoder';
      if (!name.startsWith('de.siegmar.')) return encoder.skip() ?? encoder.refuse(`the encoder "${name}"`);
      const content = readContent(encoder);
      ignoreRest(encoder);
      return content;
    };
    const [content] = bean.each(({ name }) => /^(encoder|layout)$/i.test(name), read);
    const compression =
      bean.choose('compressionMethod', { GZIP: 'gzip', ZLIB: 'zlib', NONE: 'none' }) ??
      (bean.flag('useCompression') === false ? 'none' : 'gzip');
    if (bean.flag(bean.get('insecure', 'trustAllCertificates'))) bean.warn('TLS is always verified');
    // One connection serves, and what cannot be sent stays queued.
    bean.take('connectTimeout', 'socketTimeout', 'reconnectInterval', 'maxRetries', 'retryDelay');
    bean.take('poolSize', 'poolMaxWaitTime', 'poolMaxIdleTime', 'messageIdSupplier');
    for (const pinned of bean.take('trustedServerCertificate')) bean.refuse('a pinned certificate', pinned);
    const options = {
      type: 'gelf',
      protocol,
      host: bean.get('graylogHost'),
      port: bean.get('graylogPort'),
      chunkSize: bean.get('maxChunkSize'),
      compression: protocol === 'udp' ? compression : undefined,
      fields: content?.fields,
      omit: content && unlessEmpty(content.omit),
      pattern: content?.text ?? '%msg%nopex',
      ...bean.translator.gate(bean),
    };
    ignoreRest(bean);
    return options;
  };

/** The MDC keys that logstash-gelf is told to send. */
function chosenMdc(bean: Bean, named: readonly Placed<string>[]): Draft | undefined {
  const nested = bean.each(
    ({ name, attributes }) => /^DynamicMdcFields$/i.test(name) && attributes.length > 0,
    (field) => field.get('regex'),
  );
  const dynamic = [...nested, ...(listed(bean, 'dynamicMdcFields') ?? [])].flatMap(
    (regex) =>
      keysMatching(bean.value(regex)!) ??
      bean.warn(
        `"${regex.value}" is more than names and .*, so the MDC keys that it matches are not sent`,
        regex,
      ) ??
      [],
  );
  const include = unlessEmpty([...named, ...(listed(bean, 'mdcFields') ?? []), ...dynamic]);
  return bean.flag('includeFullMdc') ? undefined : include ? { include } : NO_KEYS;
}

function logstashGelf(bean: Bean): Draft | undefined {
  const fields = entriesOf(bean, listed(bean, 'additionalFields') ?? [], '=');
  const mdcKeys = bean.each('Field', (field) => {
    const [name = '', literal] = [field.value('name'), field.get('literal')];
    if (literal) fields[name] = literal;
    field.unsupported('pattern');
    return field.get('mdc');
  });
  const stack = bean.value('extractStackTrace');
  withhold(bean, { mdc: chosenMdc(bean, mdcKeys), error: stack?.toLowerCase() !== 'false' });
  // The filter shortens stack traces by a list of Java's packages.
  bean.take('version', 'filterStackTrace', 'mdcProfiling', 'timestampPattern', 'additionalFieldTypes');
  bean.take('includeLocation');
  const origin = bean.get('originHost');
  const options = {
    hostname: origin?.value.startsWith('%host') ? undefined : origin,
    fields: unlessEmpty({ facility: bean.get('facility'), ...fields }),
    chunkSize: bean.get('maximumMessageSize'),
    ...gateAndFormat(bean),
  };
  const link = address(bean, bean.get('host', 'graylogHost'), bean.get('port', 'graylogPort'));
  ignoreRest(bean);
  return link && { type: 'gelf', ...link, ...options };
}

function log4j2Gelf(bean: Bean): Draft {
  withhold(bean, { mdc: noKeysUnless(bean, 'includeThreadContext'), error: bean.flag('includeStackTrace') });
  if (bean.flag('includeExceptionCause') === false) withhold(bean, { error: false });
  bean.take('includeSource', 'queueSize', 'connectTimeout', 'reconnectDelay', 'sendBufferSize');
  bean.take('tcpNoDelay', 'tcpKeepAlive', 'tlsEnableCertificateVerification');
  const authorities = bean.get('tlsTrustCertChainFilename');
  const fields = {
    ...entriesOf(bean, listed(bean, 'additionalFields') ?? [], '='),
    ...pairs(bean, 'KeyValuePair'),
  };
  const options = {
    type: 'gelf',
    host: bean.get('server'),
    port: bean.get('port'),
    protocol: bean.choose('protocol', { UDP: 'udp', TCP: 'tcp' }),
    tls: bean.flag('tlsEnabled') ? (authorities ? { ca: authorities } : true) : javaTls(bean, 'SSL'),
    hostname: bean.get('hostName'),
    fields: unlessEmpty(fields),
    ...gateAndFormat(bean),
  };
  ignoreRest(bean);
  return options;
}

/** logstash-gelf's appender, for logback and both log4js. log4j2-gelf has a plugin of the same name, with a `server`. */
export function gelf(bean: Bean): Draft | undefined {
  const { attributes, children } = bean.element;
  const isLog4j2Gelf = [...attributes, ...children].some(({ name }) =>
    /^(server|protocol|hostName)$/i.test(name),
  );
  return isLog4j2Gelf ? log4j2Gelf(bean) : logstashGelf(bean);
}

/** The appender of gelfj, for log4j 1. */
export function gelfj(bean: Bean): Draft | undefined {
  if (bean.get('amqpURI')) return bean.skip('GELF over AMQP is not supported, so this appender is skipped');
  const fields = emptyDraft();
  const given = bean.get('additionalFields')?.value ?? '';
  for (const [, key, quoted, bare] of given.matchAll(/['"]([^'"]+)['"]\s*:\s*(?:['"]([^'"]*)['"]|([\w.]+))/g))
    fields[key!] = quoted ?? bare;
  const isExtended = bean.flag('addExtendedInformation');
  withhold(bean, { mdc: isExtended ? undefined : NO_KEYS, error: bean.flag('extractStacktrace') });
  bean.take('includeLocation');
  const options = {
    hostname: bean.get('originHost'),
    fields: unlessEmpty({ facility: bean.get('facility'), ...fields }),
    omit: isExtended ? undefined : ['ndc'],
    ...gateAndFormat(bean),
  };
  const link = address(bean, bean.get('graylogHost'), bean.get('graylogPort'));
  ignoreRest(bean);
  return link && { type: 'gelf', ...link, ...options };
}
