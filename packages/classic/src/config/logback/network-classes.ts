import {
  addTo,
  type Bean,
  type Draft,
  type JavaClasses,
  logbackNetworkClasses as shared,
} from '@logback-ts/core/internal/java';
import { isLoopback } from '@logback-ts/core/internal/net';
import { gelf, gelfEncoder, logbackGelf } from '../java/gelf.ts';
import { sentry } from '../java/sentry.ts';
import { tjahzi } from '../java/tjahzi.ts';
import { loki4j, lokiJsonLayout } from './loki4j.ts';

const GELF = 'de.siegmar.logbackgelf';

/** The network appenders that logback-access has too, and those of Loki, Graylog and Sentry. */
export const logbackNetworkClasses: JavaClasses = {
  ...shared,
  'com.github.loki4j.logback.Loki4jAppender': loki4j,
  'com.github.loki4j.logback.JsonLayout': lokiJsonLayout,
  'pl.tkowalcz.tjahzi.logback.LokiAppender': tjahzi((label) => label.get('value')),
  [`${GELF}.GelfUdpAppender`]: logbackGelf('udp'),
  [`${GELF}.GelfTcpAppender`]: logbackGelf('tcp'),
  [`${GELF}.GelfTcpTlsAppender`]: logbackGelf('tls'),
  [`${GELF}.GelfEncoder`]: gelfEncoder,
  [`${GELF}.GelfLayout`]: gelfEncoder,
  'biz.paluch.logging.gelf.logback.GelfLogbackAppender': gelf,
  'io.sentry.logback.SentryAppender': sentry('ERROR'),
};

/** Reads a `<receiver>`. Beyond loopback ours needs certificates, which a Java key store cannot give. */
export function readReceiver(bean: Bean, model: Draft): void {
  const [name, host] = [bean.value(bean.attribute('class'))?.split('.').at(-1), bean.get('address')];
  if (name !== 'ServerSocketReceiver' || !isLoopback(bean.value(host) ?? 'localhost')) {
    return bean.skip(
      'this receiver is skipped: ours listens for JSON lines, and beyond loopback it needs "tls" under "receivers" in a YAML configuration',
    );
  }
  bean.take('backlog');
  bean.warn('Java takes serialized objects here, but this receiver takes JSON lines, and on loopback only');
  addTo(model, 'receivers', { type: 'socket', host, port: bean.get('port') });
}
