// Loki4j's appender, in the layouts of its versions 1 and 2, as our `loki` appender.
import {
  type Bean,
  type Draft,
  emptyDraft,
  fieldName,
  formatOptionsOf,
  ignoreRest,
  listed,
  member,
  Placed,
  unlessEmpty,
} from '@logback-ts/core/internal/java';
import { entryOf, splitOutsideBraces } from '../java/entries.ts';
import { stackPattern } from './logstash-stack.ts';

type Text = Placed<string> | undefined;

/** Reads the one nested element of a name, and reports what is left of it. */
function section<T>(bean: Bean, name: string, read: (nested: Bean) => T): T | undefined {
  const readAll = (nested: Bean): T => {
    const result = read(nested);
    nested.attribute('class');
    ignoreRest(nested);
    return result;
  };
  return bean.each(name, readAll).at(-1);
}

/** The labels or the metadata in a list of pairs, and the parts of the event that `*=%%mdc` and `*=%%kvp` add whole. */
function readPairs(bean: Bean, list: Text, between = '\n', within = '='): { texts?: Draft; whole: string[] } {
  const [texts, whole] = [emptyDraft(), [] as string[]];
  const { variables } = bean.translator;
  // A variable stays one, unless it holds a pattern or a whole pair.
  const items = (list ? splitOutsideBraces(list, between) : []).flatMap((item) =>
    item.value.replace(/\$\{.*\}/s, '').includes(within) &&
    (item.value.includes('%') || !variables.peek(item).includes('%'))
      ? item
      : splitOutsideBraces(
          item.map(() => bean.value(item)!),
          between,
        ),
  );
  for (const [name, value] of items.map((item) => entryOf(bean, item, within)).filter((entry) => !!entry)) {
    const [, word, keys] = /^%%(mdc|kvp)(?:\{(.*)\})?$/s.exec(value.value) ?? [];
    if (!word) texts[name] = value;
    else if (name === '*' && !keys) whole.push(word === 'mdc' ? 'mdc' : 'fields');
    else if (word === 'mdc' && keys && !keys.includes('!'))
      for (const key of keys.split(',').map((each) => each.trim()))
        texts[name.replace('*', key).replace(/\W/g, '_')] = `%X{${key}}`;
    else bean.warn(`"${name}${within}${value.value}" is not supported, so those values are not sent`, value);
  }
  return { texts: unlessEmpty(texts), whole };
}

function labelOptions(bean: Bean, labels: Text, metadata: Text, between?: string, within?: string): Draft {
  const [fixed, structured] = [labels, metadata].map((list) => readPairs(bean, list, between, within));
  if (fixed!.whole.length > 0) bean.warn('a label needs a fixed name, so "*" adds no labels', labels);
  // A marker has only a name here, so it adds no label.
  bean.take('readMarkers');
  return { labels: fixed!.texts, metadata: structured!.texts, metadataFrom: unlessEmpty(structured!.whole) };
}

/** Version 1's `<label>`. */
function readLabel(label: Bean): Draft {
  const given = label.value('pairSeparator') ?? ',';
  const between = /^regex:(\\r\??)?\\n\+?$/.test(given) ? '\n' : given;
  if (between.startsWith('regex:')) label.error('"pairSeparator" must be plain text, or "regex:\\n"');
  label.take('nopex', 'streamCache');
  const [labels, metadata] = [label.get('pattern'), label.get('structuredMetadataPattern')];
  return labelOptions(label, labels, metadata, between, label.value('keyValueSeparator'));
}

const selection = (source: string) => (name: string, bean?: Bean) => [
  {
    source,
    prefix: bean?.value('prefix') ?? name,
    ...(bean && { include: listed(bean, 'include'), exclude: listed(bean, 'exclude') }),
  },
];

/** The providers of Loki4j's `JsonLayout`: the default key or prefix of each, and what it writes. */
const PROVIDERS: Readonly<Record<string, readonly [string, (name: string, bean?: Bean) => Draft[]]>> = {
  timestamp: ['timestamp_ms', (name) => member(name, '#asLong{%epoch}')],
  loggerName: [
    'logger_name',
    (name, bean) => {
      const length = Number(bean?.value('targetLength'));
      return member(name, length >= 0 ? `%logger{${length}}` : '%logger');
    },
  ],
  logLevel: ['level', (name) => member(name, '%level')],
  threadName: ['thread_name', (name) => member(name, '%thread')],
  message: ['message', (name) => member(name, '%message')],
  stackTrace: ['stack_trace', (name, bean) => member(name, bean ? stackPattern(bean) : '%ex', true)],
  mdc: ['mdc_', selection('mdc')],
  kvp: ['kvp_', selection('fields')],
};

/** Loki4j's `JsonLayout`. */
export function lokiJsonLayout(bean: Bean): Draft {
  const providers = Object.entries(PROVIDERS).flatMap(([option, [key, create]]) => {
    const read = (nested: Bean): Draft[] =>
      nested.flag('enabled') === false
        ? (nested.skip() ?? [])
        : create(fieldName(nested, key) || key, nested);
    return section(bean, option, read) ?? create(key);
  });
  ignoreRest(bean);
  return {
    type: 'composite-json',
    providers: providers.map((provider) => new Placed(provider, bean.position)),
  };
}

function messageOf(bean: Bean): Draft | undefined {
  bean.take('sortByTime', 'staticLabels');
  return unlessEmpty(formatOptionsOf(bean.component('message', 'PatternLayout')));
}

/** The options that version 1 has in the appender itself, and version 2 under `<batch>` and `<http>`. */
function delivery(bean: Bean): Draft {
  // What cannot be sent stays queued, however often that fails.
  bean.take('maxRetries', 'maxRetryJitterMs', 'retryTimeoutMs', 'dropRateLimitedBatches', 'drainOnStop');
  bean.take('internalQueuesCheckTimeoutMs', 'useDirectBuffers', 'staticLabels', 'metricsEnabled', 'verbose');
  const options = {
    batchSize: bean.get('batchMaxItems', 'batchSize', 'maxItems'),
    maxBatchBytes: bean.get('batchMaxBytes', 'maxBytes'),
    batchDelay: bean.get('batchTimeoutMs', 'timeoutMs'),
    maxQueueBytes: bean.get('sendQueueMaxBytes'),
    retryDelay: bean.get('minRetryBackoffMs'),
    maxRetryDelay: bean.get('maxRetryBackoffMs'),
  };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value));
}

function readHttp(http: Bean): Draft {
  http.take('connectionTimeoutMs', 'innerThreadsExpirationMs', 'maxConnections', 'connectionKeepAliveMs');
  http.take('useProtobufApi', 'sender');
  return {
    url: http.get('url') ?? LOCAL_URL,
    tenant: http.get('tenantId'),
    timeout: http.get('requestTimeoutMs'),
    ...section(http, 'auth', (auth) => auth.copy('username', 'password')),
    ...delivery(http),
  };
}

const LOCAL_URL = 'http://localhost:3100/loki/api/v1/push';
const LABELS = 'agent=loki4j\napp=%contextName\nhost=${HOSTNAME}';
const METADATA = 'level=%level\nthread=%thread\nlogger=%logger\n*=%%mdc\n*=%%kvp';

/** Version 1's `<format>`. */
const readFormat = (format: Bean): Draft => ({
  ...(section(format, 'label', readLabel) ?? { labels: { level: '%level', host: '${HOSTNAME}' } }),
  ...(messageOf(format) ?? { pattern: 'l=%level c=%logger{20} t=%thread | %msg %ex' }),
});

/** What version 2 has in place of `<format>`. */
function readContent(bean: Bean): Draft {
  const text = (name: string, fallback: string): Text =>
    bean.get(name) ?? new Placed(fallback, bean.position);
  const metadata = text('structuredMetadata', METADATA);
  return {
    ...labelOptions(bean, text('labels', LABELS), /^off$/i.test(metadata!.value) ? undefined : metadata),
    ...(messageOf(bean) ?? { pattern: '[%thread] %logger{20} - %msg%n' }),
  };
}

export function loki4j(bean: Bean): Draft {
  const options = {
    type: 'loki',
    ...(section(bean, 'http', readHttp) ?? { url: LOCAL_URL }),
    ...(section(bean, 'format', readFormat) ?? readContent(bean)),
    ...delivery(bean),
    ...section(bean, 'batch', delivery),
    ...bean.translator.gate(bean),
  };
  ignoreRest(bean);
  return options;
}
