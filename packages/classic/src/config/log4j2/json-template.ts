// A JsonTemplateLayout's template of the user's own, as the providers of a `composite-json` encoder.
import { builtin, isPlainObject } from '@logback-ts/core/internal';
import {
  type Bean,
  type Draft,
  findResource,
  ignoreRest,
  keysMatching,
  Placed,
  unlessEmpty,
  withhold,
} from '@logback-ts/core/internal/java';
import { jsonEncoder, pairs } from '../java/json-encoders.ts';

/** The templates that come with log4j, and our format for each. */
const BUILT_IN: Readonly<Record<string, string>> = {
  'classpath:EcsLayout.json': 'ecs',
  'classpath:LogstashJsonEventLayoutV1.json': 'logstash',
  'classpath:GcpLayout.json': 'gcp',
  'classpath:GelfLayout.json': 'gelf',
  'classpath:JsonLayout.json': 'default',
};

const MAX_DEPTH = 32;

type Settings = Readonly<Record<string, unknown>>;
/** A pattern for the member's value, a provider, or nothing if the settings are not supported. */
type Resolver = (settings: Settings, bean: Bean) => string | Draft | undefined;

const nested = (value: unknown): Settings => (isPlainObject(value) ? value : {});

const byField =
  (table: Readonly<Record<string, string | Draft>>): Resolver =>
  ({ field }) =>
    Object.hasOwn(table, String(field)) ? table[String(field)] : undefined;

const timestamp: Resolver = ({ pattern, epoch }) => {
  const { format = "yyyy-MM-dd'T'HH:mm:ss.SSSZZZ", timeZone } = nested(pattern);
  if (epoch === undefined) return `%d{${String(format)}}${timeZone ? `{${String(timeZone)}}` : ''}`;
  const { unit, rounded } = nested(epoch);
  if (unit === 'secs') return rounded ? '#asLong{%d{UNIX}}' : '#asDouble{%d{UNIX}.%d{SSS}}';
  return unit === 'millis' ? '#asLong{%d{UNIX_MILLIS}}' : undefined;
};

const mapResolver =
  (source: string, word: string): Resolver =>
  ({ key, pattern, replacement, flatten }, bean) => {
    if (key !== undefined) return `%${word}{${String(key)}}`;
    const include = pattern === undefined ? undefined : keysMatching(String(pattern));
    if (replacement !== undefined || (pattern !== undefined && !include))
      return bean.refuse(`the key pattern "${String(pattern)}"`);
    return { source, include, prefix: nested(flatten).prefix, flatten: Boolean(flatten) };
  };

const RESOLVERS: Readonly<Record<string, Resolver>> = {
  timestamp,
  level: ({ field, severity }) =>
    field === 'name'
      ? '%level'
      : nested(severity).field === 'code'
        ? '#asLong{%level{TRACE=7, DEBUG=7, INFO=6, WARN=4, ERROR=3, FATAL=1}}'
        : '%level{TRACE=DEBUG, WARN=WARNING, FATAL=ALERT}',
  logger: byField({ name: '%logger' }),
  message: () => '%message',
  thread: byField({ name: '%thread', id: '#asLong{%threadId}', priority: '#asLong{%threadPriority}' }),
  marker: byField({ name: '%markerSimpleName' }),
  source: byField({
    className: '%class',
    methodName: '%method',
    fileName: '%file',
    lineNumber: '#asLong{%line}',
  }),
  exception: byField({
    className: { source: 'error-type' },
    message: { source: 'error-message' },
    stackTrace: '%ex',
  }),
  exceptionRootCause: byField({
    className: { source: 'root-cause-type' },
    message: { source: 'root-cause-message' },
    stackTrace: '%rEx',
  }),
  pattern: ({ pattern }) => String(pattern),
  ndc: ({ pattern }, bean) =>
    pattern === undefined ? { source: 'ndc' } : bean.refuse('a pattern for the NDC'),
  mdc: mapResolver('mdc', 'X'),
  map: mapResolver('fields', 'K'),
};

function providersOf(bean: Bean, template: Settings, path: readonly string[]): Draft[] {
  const at = unlessEmpty(path);
  return Object.entries(template).flatMap(([key, value]): Draft[] => {
    if (!JSON.stringify(value).includes('"$resolver"')) return [{ constants: { [key]: value }, path: at }];
    const { $resolver: name } = nested(value);
    if (name === undefined && isPlainObject(value) && path.length < MAX_DEPTH)
      return providersOf(bean, value, [...path, key]);
    const made = Object.hasOwn(RESOLVERS, String(name))
      ? RESOLVERS[String(name)]!(nested(value), bean)
      : undefined;
    if (made === undefined)
      return bean.warn(`the resolver of "${key}" is not supported, so that key is not written`) ?? [];
    if (typeof made === 'string')
      return [{ pattern: { [key]: made }, omitEmpty: name !== 'message', path: at }];
    const { flatten, ...provider } = made;
    return [{ ...provider, path: flatten ? at : [...path, key] }];
  });
}

/** The template in a file, with its lookups in our syntax. */
function readTemplate(bean: Bean, uri: string): unknown {
  const { reading, variables } = bean.translator;
  if (/^(?!file:)\w\w+:\/\//.test(uri))
    return bean.error(`"${uri}" is not fetched: a configuration never loads over the network`);
  const file = uri.startsWith('file://')
    ? builtin('url').fileURLToPath(uri)
    : findResource(reading, uri.replace(/^(classpath|file):/, ''));
  reading.note(bean.position, `the template "${file}" is replaced by what it holds now`);
  return reading.open(
    file,
    bean.position,
    ({ text }) =>
      JSON.parse(text, (_, value: unknown) =>
        typeof value === 'string' ? variables.carry(value, bean.position) : value,
      ) as unknown,
  );
}

function inlineTemplate(bean: Bean, { value }: Placed<string>): unknown {
  try {
    return JSON.parse(value);
  } catch (error) {
    return bean.error(`"eventTemplate" is not valid JSON: ${(error as Error).message}`);
  }
}

export function jsonTemplate(bean: Bean): Draft | undefined {
  const [inline, uri = 'classpath:EcsLayout.json'] = [
    bean.get('eventTemplate'),
    bean.value('eventTemplateUri'),
  ];
  const fields = unlessEmpty(pairs(bean, 'EventTemplateAdditionalField'));
  withhold(bean, { error: bean.flag('stackTraceEnabled') });
  if (!inline && Object.hasOwn(BUILT_IN, uri)) {
    if (BUILT_IN[uri] === 'default') bean.warn(`the template "${uri}" is written in the default JSON format`);
    return jsonEncoder(bean, BUILT_IN[uri], { fields });
  }
  const template = inline ? inlineTemplate(bean, inline) : readTemplate(bean, uri);
  bean.charset('charset');
  bean.take('locationInfoEnabled');
  ignoreRest(bean);
  if (!isPlainObject(template)) {
    // Any other format might write what the template leaves out.
    bean.translator.current.refused = true;
    return template === undefined ? undefined : bean.error('a template must be a JSON object');
  }
  const providers = [...providersOf(bean, template, []), ...(fields ? [{ constants: fields }] : [])];
  return {
    type: 'composite-json',
    dialect: 'log4j2',
    providers: providers.map((each) => new Placed(each, bean.position)),
  };
}
