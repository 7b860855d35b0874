import {
  type Bean,
  compositeEncoder,
  contextProperties,
  customFields,
  type Draft,
  type FieldName,
  fieldName,
  ignoreRest,
  type JavaClasses,
  member,
  memberProvider,
  type Providers,
  providersOf,
  readProvider,
  timestampPattern,
  under,
  unlessEmpty,
  version,
} from '@logback-ts/core/internal/java';

const MESSAGE = `%h - %u [%t{"yyyy-MM-dd'T'HH:mm:ss.SSSXXX"}] "%r" %s %b`;

/** For each of logstash-logback-encoder's names: the key, and the pattern of its value. */
const FACTS: Readonly<Record<string, readonly [key: string, pattern: string]>> = {
  method: ['method', '%m'],
  protocol: ['protocol', '%H'],
  statusCode: ['status_code', '#asLong{%s}'],
  requestedUrl: ['requested_url', '%r'],
  requestedUri: ['requested_uri', '%U'],
  remoteHost: ['remote_host', '%h'],
  remoteUser: ['remote_user', '#nullNA{%u}'],
  contentLength: ['content_length', '#asLong{%b}'],
  elapsedTime: ['elapsed_time', '#asLong{%D}'],
};

/** The headers of one side. They are written only under a name, and always in lower case. */
function headers(bean: Bean, name: FieldName | undefined, side: string, filterOption: string): Draft[] {
  const [selection] = bean.each(filterOption, (filter) => {
    const given = filter.translator.classOf(filter)?.value ?? 'IncludeExcludeHeaderFilter';
    if (!given.endsWith('IncludeExcludeHeaderFilter'))
      return filter.skip() ?? filter.refuse(`the filter "${given}"`);
    const names = (option: string): string[] | undefined =>
      unlessEmpty(filter.all(option).map((header) => filter.value(header)!.toLowerCase()));
    const chosen = { include: names('include'), exclude: names('exclude') };
    for (const other of filter.rest()) filter.refuse(`"${other.name}"`, other);
    return chosen;
  });
  bean.take('lowerCaseHeaderNames');
  return under(name ?? false, [{ source: `${side}-headers`, ...selection }]);
}

const providers: Providers = {
  ...Object.fromEntries(
    Object.entries(FACTS).map(([name, [key, pattern]]) => [name, memberProvider(key, pattern, true)]),
  ),
  message: (bean) => member(fieldName(bean, 'message'), bean.get('pattern')?.value ?? MESSAGE),
  threadName: memberProvider('thread_name', '%I'),
  requestHeaders: (bean) => headers(bean, fieldName(bean, undefined), 'request', 'filter'),
  responseHeaders: (bean) => headers(bean, fieldName(bean, undefined), 'response', 'filter'),
};

const DEFAULT_NAMES: Readonly<Record<string, FieldName | undefined>> = {
  ...{ timestamp: '@timestamp', version: '@version', message: 'message' },
  ...Object.fromEntries(Object.entries(FACTS).map(([name, [key]]) => [name, key])),
  ...{ requestHeaders: undefined, responseHeaders: undefined },
};

function readNames(bean: Bean): typeof DEFAULT_NAMES {
  const given = bean.translator.classOf(bean)?.value ?? 'LogstashAccessFieldNames';
  if (!given.endsWith('LogstashAccessFieldNames')) bean.refuse(`the class "${given}"`);
  // Older versions start these options with "fields".
  const names = Object.entries(DEFAULT_NAMES).map(([option, key]) => [
    option,
    fieldName(bean, key as string | undefined, option, `fields-${option}`),
  ]);
  ignoreRest(bean);
  return Object.fromEntries(names) as typeof DEFAULT_NAMES;
}

/** With no option it is our `json` encoder. Options refer to Logstash's keys, so with any it writes those. */
function accessEncoder(bean: Bean): Draft {
  if (bean.element.children.length === 0) return (bean.attribute('charset'), { type: 'json' });
  const names = bean.each('fieldNames', readNames).at(-1) ?? DEFAULT_NAMES;
  const all = [
    member(names.timestamp!, timestampPattern(bean.value('timestampPattern'), bean.value('timeZone'))),
    version(bean, names.version!, 'writeVersionAsInteger'),
    member(names.message!, bean.get('messagePattern')?.value ?? MESSAGE),
    ...Object.entries(FACTS).map(([name, [, pattern]]) => member(names[name]!, pattern, true)),
    headers(bean, names.requestHeaders, 'request', 'requestHeaderFilter'),
    headers(bean, names.responseHeaders, 'response', 'responseHeaderFilter'),
    bean.flag('includeContext') ? contextProperties(bean) : [],
    customFields(bean),
    ...bean.each('provider', (provider) => readProvider(provider, providers)),
  ];
  return compositeEncoder(bean, all.flat());
}

const composite = (bean: Bean): Draft =>
  bean.element.children.length === 0
    ? accessEncoder(bean)
    : compositeEncoder(bean, providersOf(bean, providers));

/** The access encoders and layouts of logstash-logback-encoder. */
export const logstashClasses: JavaClasses = {
  'net.logstash.logback.encoder.LogstashAccessEncoder': accessEncoder,
  'net.logstash.logback.layout.LogstashAccessLayout': accessEncoder,
  'net.logstash.logback.encoder.AccessEventCompositeJsonEncoder': composite,
  'net.logstash.logback.layout.AccessEventCompositeJsonLayout': composite,
};
