// What the tables of Java's network appenders share.
import { FACILITIES } from '../net/syslog/syslog-format.ts';
import type { Bean } from './bean.ts';
import { type Draft, Placed, unlessEmpty } from './placed.ts';

type Text = Placed<string> | undefined;

/** Says that an appender which sent serialized Java objects sends something else here. */
export const warnOfSerialization = (bean: Bean): void =>
  bean.warn(
    'Java sends serialized objects here, but this appender sends JSON lines, which a Java receiver cannot read: use our receiver, Logstash, Vector or Fluent Bit',
  );

/** A table entry for an appender that listens for readers. */
export const listeningAppender = (bean: Bean): undefined =>
  bean.skip(
    'an appender that listens for readers is not supported, and is skipped; a socket appender connects to them',
  );

/** A table entry for an appender that is meant to discard every event. */
export function nullAppender(bean: Bean): undefined {
  bean.translator.current.discards = true;
  return bean.skip();
}

/** The host and port in a text such as `logs:5000` or `[::1]:5000`. */
export function hostAndPort(bean: Bean, text: Text): Draft {
  const [, host, port] = /^(\[.*\]|[^:]*):(\d+)$/.exec(bean.value(text) ?? '') ?? [];
  return text && port ? { host: text.map(() => host), port: text.map(() => port) } : { host: text };
}

/** log4j 2 has its own names for two facilities. */
export const facilityOf = (bean: Bean, name: string): Placed<string> | undefined =>
  bean.choose(name, {
    ...Object.fromEntries(FACILITIES.map((facility) => [facility, facility])),
    log_audit: 'audit',
    log_alert: 'alert',
  });

/** The level, filters and layout of an appender. */
export function gateAndFormat(bean: Bean, fallback?: Draft): Draft {
  const { immediateFlush: _, ...format } = bean.translator.format(bean);
  return { ...(unlessEmpty(format) ?? fallback), ...bean.translator.gate(bean) };
}

/** TLS for an element that names Java key stores, which Node cannot read. */
export function javaTls(bean: Bean, name: string, always = false): boolean | undefined {
  const given = bean.each(name, (ssl) => {
    const text =
      'Java key stores are not read, so TLS trusts the system\'s authorities and has no certificate of its own; give PEM files under "tls" in a YAML configuration';
    return ssl.skip(ssl.element.children.length > 0 ? text : undefined) ?? true;
  });
  return given[0] ?? (always || undefined);
}

const ACKS = { all: 'all', '-1': 'all', 0: '0', 1: '1' };

/** The options for the properties of Java's Kafka producer. */
export function kafkaProperties(bean: Bean, properties: ReadonlyMap<string, Placed<string>>): Draft {
  const unread = new Map(properties);
  const get = (name: string): Text => (unread.delete(name), properties.get(name));
  const protocol = bean.value(get('security.protocol'))?.toUpperCase() ?? '';
  const compression = get('compression.type');
  const isKnown = /^(gzip|none)$/i.test(bean.value(compression) ?? 'none');
  if (!isKnown) bean.warn(`"${compression!.value}" is not supported, so gzip is used`, compression);
  const options = {
    brokers: get('bootstrap.servers'),
    clientId: get('client.id'),
    acks: bean.choose(get('acks'), ACKS),
    batchDelay: get('linger.ms'),
    maxQueueBytes: get('buffer.memory'),
    compression: isKnown ? compression : 'gzip',
    tls: protocol.endsWith('SSL') || undefined,
    sasl: protocol.startsWith('SASL') ? saslOf(get('sasl.mechanism'), get('sasl.jaas.config')) : undefined,
  };
  for (const [name, value] of unread) {
    // A log call never blocks here, and values are always bytes.
    if (/^(max\.block\.ms|retries|batch\.size|(key|value)\.serializer)$/.test(name)) continue;
    // An interceptor may mask or encrypt what is sent.
    if (name === 'interceptor.classes') bean.refuse(`the producer property "${name}"`, value);
    else bean.warn(`the producer property "${name}" is not supported, and is ignored`, value);
  }
  return options;
}

/** Variables in the login stay as they are, so that `translate` prints no secret that the file did not hold. */
function saslOf(mechanism: Text, login: Text): Draft {
  const part = (name: string): Placed<string | undefined> | undefined =>
    login &&
    new Placed(new RegExp(`\\b${name}\\s*=\\s*(["'])(.*?)\\1`).exec(login.value)?.[2], login.position);
  return { mechanism, username: part('username'), password: part('password') };
}
