// Tjahzi's Loki appenders for logback and log4j 2, as our `loki` appender.
import {
  type Bean,
  type Draft,
  emptyDraft,
  formatOptionsOf,
  gateAndFormat,
  ignoreRest,
  unlessEmpty,
} from '@logback-ts/core/internal/java';

function urlOf(bean: Bean): unknown {
  const [url, host, port, path] = ['url', 'host', 'port', 'logEndpoint'].map((name) => bean.get(name));
  const isSecure = bean.flag('useSSL') || (port && bean.translator.variables.peek(port).trim() === '443');
  const rest = `${port ? `:${port.value}` : ''}${path?.value ?? ''}`;
  return url ?? host?.map((name) => `${isSecure ? 'https' : 'http'}://${name}${rest}`);
}

/** The values of nested elements that each have a `name`. */
function byName(bean: Bean, element: string, valueOf: (entry: Bean) => unknown): Draft {
  const values = emptyDraft();
  bean.each(element, (entry) => {
    const [name, value] = [entry.value('name'), valueOf(entry)];
    return name === undefined ? entry.needs('name') : (values[name] = value);
  });
  return values;
}

/** The options that name a label, and the pattern of that label. */
const EVENT_LABELS = { logLevelLabel: '%level', loggerNameLabel: '%logger', threadNameLabel: '%thread' };

/** A table entry. `labelOf` reads the value of a label or of structured metadata. */
export const tjahzi =
  (labelOf: (label: Bean) => unknown) =>
  (bean: Bean): Draft => {
    const labels = byName(bean, 'label', labelOf);
    for (const [option, pattern] of Object.entries(EVENT_LABELS))
      for (const name of bean.all(option)) labels[bean.value(name)!] = pattern;
    for (const key of bean.all('mdcLogLabel').map((name) => bean.value(name)!))
      labels[key.replace(/\W/g, '_')] = `%X{${key}}`;
    // What cannot be sent stays queued, and no thread of its own sends it.
    bean.take('maxRetries', 'connectTimeoutMillis', 'useOffHeapBuffer', 'useDaemonThreads', 'verbose');
    bean.take(
      'logShipperWakeupIntervalMillis',
      'maxLogLineSizeKilobytes',
      'maxRequestsInFlight',
      'batchWait',
    );
    const efficient = bean.component('efficientLayout', 'PatternLayout');
    const options = {
      type: 'loki',
      url: urlOf(bean),
      ...bean.copy('username', 'password'),
      headers: unlessEmpty(byName(bean, 'header', (header) => header.get('value'))),
      labels: unlessEmpty(labels),
      metadata: unlessEmpty(byName(bean, 'metadata', labelOf)),
      maxBatchBytes: bean.get('batchSize'),
      maxQueueBytes: bean.get('bufferSizeMegabytes')?.map((size) => `${size}MB`),
      timeout: bean.get('readTimeoutMillis'),
      flushTimeout: bean.get('shutdownTimeoutSeconds')?.map((seconds) => `${seconds}s`),
      ...gateAndFormat(bean, efficient && formatOptionsOf(efficient)),
    };
    ignoreRest(bean);
    return options;
  };
