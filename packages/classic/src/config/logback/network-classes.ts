import { addTo, type Bean, type Draft } from '@logback-ts/core/internal/java';
import { isLoopback } from '@logback-ts/core/internal/net';

// The appenders are core's, since logback-access has the same ones.
export { logbackNetworkClasses } from '@logback-ts/core/internal/java';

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
