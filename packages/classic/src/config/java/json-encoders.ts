import type { Element } from '@logback-ts/core/internal';
import {
  type Bean,
  type Draft,
  emptyDraft,
  ignoreRest,
  Placed,
  unlessEmpty,
} from '@logback-ts/core/internal/java';

/** A preset of the JSON encoder. The Java encoders have many more options, and each of those is reported. */
export function jsonEncoder(bean: Bean, format: string | undefined, options: Draft = {}): Draft {
  bean.charset('charset', 'encoding');
  bean.attribute('charset');
  ignoreRest(bean);
  return { type: 'json', format, ...options };
}

/** The `omit` option for boolean properties that each switch a key off. */
export const omitted = (bean: Bean, keys: Readonly<Record<string, string>>): string[] | undefined =>
  unlessEmpty(Object.entries(keys).flatMap(([option, key]) => (bean.flag(option) === false ? key : [])));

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
  if (bean.flag('includeOrigin')) bean.warn('"includeOrigin" is not supported, and is ignored');
  for (const pattern of bean.take('exceptionPattern')) bean.refuse('"exceptionPattern"', pattern);
  return jsonEncoder(bean, 'ecs', {
    fields: unlessEmpty(fields),
    omit: omitted(bean, { includeMarkers: 'tags' }),
  });
}

/** Spring Boot's structured encoder or layout. */
export function structuredLog(bean: Bean): Draft {
  const format = bean.choose('format', { ecs: 'ecs', logstash: 'logstash', gelf: 'gelf' })?.value;
  return jsonEncoder(bean, format);
}

/** Matches a pattern that replaces or cuts text, or leaves the error out. */
export const REWRITES_TEXT = /%[-.\d]*(replace|equals|maxLen|mask|nopex|\w*ex\w*\{(0|none))/i;

/** Whether a pattern changes the message or lacks it. `%nopex` does not count, since the error has another field. */
export const hidesText = (pattern: string): boolean =>
  REWRITES_TEXT.test(pattern.replace(/%nopex\w*/, '')) || !/%[-.\d]*(m|msg|message)\b/.test(pattern);

/** Reports patterns for the message of a JSON format, which has the plain message here. */
export function refuseMessagePatterns(bean: Bean, ...names: string[]): void {
  const textOf = ({ text, children }: Element): string => text + children.map(textOf).join('');
  for (const element of bean.take(...names)) {
    const { variables } = bean.translator;
    const { name, position } = element;
    const pattern = variables.peek(new Placed(variables.carry(textOf(element), position), position));
    if (hidesText(pattern)) bean.refuse(`"${name}"`, element);
    else bean.warn(`"${name}" is not supported, so the message is written as it is`, element);
  }
}
