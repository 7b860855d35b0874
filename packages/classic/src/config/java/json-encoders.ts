import { isPlainObject } from '@logback-ts/core/internal';
import { type Bean, type Draft, emptyDraft, unlessEmpty } from '@logback-ts/core/internal/java';

/** A preset of the JSON encoder. The Java encoders have many more options, and each of those is a warning. */
export function jsonEncoder(bean: Bean, format: string | undefined, options: Draft = {}): Draft {
  bean.charset('charset', 'encoding');
  bean.unsupported(...bean.rest().map(({ name }) => name));
  return { type: 'json', format, ...options };
}

/** The fields of nested elements that each hold a key and a value. */
export function pairs(bean: Bean, ...names: string[]): Draft {
  const fields = emptyDraft();
  for (const name of names) {
    bean.each(name, (pair) => {
      const [key, value] = [pair.value('key'), pair.get('value')];
      pair.take('format');
      return key === undefined ? pair.needs('key') : (fields[key] = value ?? '');
    });
  }
  return fields;
}

/** Elastic's encoder, which has the same options for logback and for both log4js. */
export function ecsEncoder(bean: Bean): Draft {
  const fields = {
    'service.name': bean.get('serviceName'),
    'service.version': bean.get('serviceVersion'),
    'service.environment': bean.get('serviceEnvironment'),
    'service.node.name': bean.get('serviceNodeName'),
    'event.dataset': bean.get('eventDataset'),
    ...pairs(bean, 'additionalField', 'KeyValuePair'),
  };
  bean.take('includeMarkers');
  return jsonEncoder(bean, 'ecs', { fields: unlessEmpty(fields) });
}

/** logstash-logback-encoder's names for its keys, and the keys. */
const LOGSTASH_KEYS: Readonly<Record<string, string>> = {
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

function customFields(bean: Bean): unknown {
  const text = bean.get('customFields');
  if (!text) return undefined;
  // Variables inside the JSON's strings can stay; others must be filled in first.
  for (const json of [() => text.value, () => bean.value(text)!]) {
    try {
      const fields: unknown = JSON.parse(json());
      if (isPlainObject(fields)) return text.map(() => fields);
    } catch {
      // The other form may parse.
    }
  }
  return bean.error(`"customFields" must be a JSON object, not ${text.value}`, text);
}

function fieldNames(names: Bean): Draft {
  const rename: Draft = {};
  names.attribute('class');
  for (const [option, key] of Object.entries(LOGSTASH_KEYS)) {
    const name = names.get(option);
    if (name?.value === '[ignore]') names.warn(`a built-in key cannot be left out, so "${key}" stays`, name);
    else rename[key] = name;
  }
  names.unsupported(...names.rest().map(({ name }) => name));
  return rename;
}

export function logstashEncoder(bean: Bean): Draft {
  const [rename = {}] = bean.each('fieldNames', fieldNames);
  return jsonEncoder(bean, 'logstash', { fields: customFields(bean), rename: unlessEmpty(rename) });
}
