import { type Element, isNamed } from '@logback-ts/core/internal';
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
  jsonObject,
  member,
  providersOf,
  readProvider,
  timestampPattern,
  under,
  unlessEmpty,
  version,
} from '@logback-ts/core/internal/java';
import { jsonEncoder } from '../java/json-encoders.ts';
import {
  CALLER,
  callerKey,
  loggerPattern,
  loggingEventProviders,
  plainArguments,
  selected,
  sourced,
  withFieldsOnce,
} from './logstash-providers.ts';
import { stackPattern } from './logstash-stack.ts';

/** The options of `<fieldNames>` for the keys of our `logstash` format, and those keys. */
const KEYS = {
  timestamp: '@timestamp',
  version: '@version',
  message: 'message',
  logger: 'logger_name',
  thread: 'thread_name',
  level: 'level',
  levelValue: 'level_value',
  stackTrace: 'stack_trace',
  tags: 'tags',
};

const PARTS = Object.keys(CALLER);
/** The options that name an object for what otherwise stands at the top level. */
const GROUPS = ['caller', 'mdc', 'context', 'arguments', 'keyValuePair'];

const DEFAULT_NAMES = {
  ...KEYS,
  ...Object.fromEntries(PARTS.map((part) => [`caller-${part}`, callerKey(part)])),
  ...Object.fromEntries(GROUPS.map((group) => [group, undefined])),
};

const SHORT_NAMES = {
  ...{
    logger: 'logger',
    thread: 'thread',
    levelValue: 'levelVal',
    stackTrace: 'stacktrace',
    caller: 'caller',
  },
  ...Object.fromEntries(PARTS.map((part) => [`caller-${part}`, part])),
};

type Names = Record<keyof typeof KEYS, FieldName> & Record<string, FieldName | undefined>;

function readNames(bean: Bean): Names {
  const given = bean.translator.classOf(bean)?.value ?? 'LogstashFieldNames';
  if (!/(^|\.)(Logstash|Shortened)FieldNames$/.test(given)) bean.refuse(`the class "${given}"`);
  const defaults = { ...DEFAULT_NAMES, ...(given.endsWith('ShortenedFieldNames') && SHORT_NAMES) };
  const names = Object.entries(defaults).map(([option, key]) => [option, fieldName(bean, key, option)]);
  bean.take('uuid', 'rootStackTraceElement');
  ignoreRest(bean);
  return Object.fromEntries(names) as Names;
}

/** Whether our `logstash` format, which is several times faster than providers, can do all that a file asks for. */
function isPreset({ element, translator }: Bean): boolean {
  const renames = ({ attributes, children }: Element): boolean =>
    attributes.length === 0 &&
    children.every((child) => isNamed(child, ...Object.keys(KEYS)) && !/\[ignore\]|\$\{/.test(child.text));
  return translator
    .childrenOf(element)
    .every((child) =>
      isNamed(child, 'fieldNames')
        ? renames(child)
        : isNamed(child, 'customFields', 'charset', 'encoding', 'findAndRegisterJacksonModules') ||
          (isNamed(child, 'timeZone') && !/[[$]/.test(child.text)) ||
          (isNamed(child, 'includeContext', 'includeCallerData') && child.text.trim() === 'false') ||
          (isNamed(child, 'includeMdc') && child.text.trim() === 'true'),
    );
}

function preset(bean: Bean, names: Names): Draft {
  const renamed = Object.entries(KEYS).filter(([option, key]) => names[option] !== key);
  const rename = unlessEmpty(Object.fromEntries(renamed.map(([option, key]) => [key, names[option]])));
  bean.take('includeContext', 'includeCallerData', 'includeMdc', 'findAndRegisterJacksonModules');
  return jsonEncoder(bean, 'logstash', {
    fields: jsonObject(bean, 'customFields'),
    rename,
    timeZone: bean.get('timeZone'),
  });
}

function logstashEncoder(bean: Bean): Draft {
  const asPreset = isPreset(bean);
  const names = bean.each('fieldNames', readNames).at(-1) ?? (DEFAULT_NAMES as Names);
  if (asPreset) return preset(bean, names);
  const when = (isOn: boolean | undefined, providers: Draft[]): Draft[] => (isOn ? providers : []);
  const isOn = (...options: string[]): boolean => !options.map((option) => bean.flag(option)).includes(false);
  const caller = Object.entries(CALLER).flatMap(([part, pattern]) =>
    member(names[`caller-${part}`]!, pattern),
  );
  const fieldsAt = names.arguments === false ? false : (names.keyValuePair ?? names.arguments);
  const providers = [
    member(
      names.timestamp,
      timestampPattern(bean.value('timestampPattern'), bean.value('timeZone') ?? 'UTC'),
    ),
    version(bean, names.version, 'writeVersionAsInteger'),
    member(names.message, '%message'),
    member(names.logger, loggerPattern(bean)),
    member(names.thread, '%thread'),
    member(names.level, '%level'),
    sourced(names.levelValue, 'level-value'),
    when(bean.flag(bean.get('includeCallerData', 'includeCallerInfo')), under(names.caller, caller)),
    member(names.stackTrace, stackPattern(bean), true),
    when(bean.flag('includeContext'), under(names.context, contextProperties(bean))),
    when(isOn('includeMdc'), under(names.mdc, selected(bean, 'Mdc'))),
    when(
      isOn('includeKeyValuePairs', 'includeStructuredArguments'),
      under(fieldsAt, selected(bean, 'KeyValue')),
    ),
    customFields(bean),
    when(isOn('includeTags'), sourced(names.tags, 'markers')),
    under(names.arguments, plainArguments(bean)),
    ...bean.each('provider', (provider) => readProvider(provider, loggingEventProviders)),
  ];
  return compositeEncoder(bean, withFieldsOnce(providers.flat()));
}

function composite(bean: Bean): Draft {
  if (bean.translator.childrenOf(bean.element).some((child) => isNamed(child, 'providers')))
    return compositeEncoder(bean, withFieldsOnce(providersOf(bean, loggingEventProviders)));
  bean.warn('there are no "providers", so the keys of LogstashEncoder are written');
  return logstashEncoder(bean);
}

/** The encoders and layouts of logstash-logback-encoder. */
export const logstashClasses: JavaClasses = {
  'net.logstash.logback.encoder.LogstashEncoder': logstashEncoder,
  'net.logstash.logback.layout.LogstashLayout': logstashEncoder,
  'net.logstash.logback.encoder.LoggingEventCompositeJsonEncoder': composite,
  'net.logstash.logback.layout.LoggingEventCompositeJsonLayout': composite,
};
