// The providers of logstash-logback-encoder that only logging events have.
import {
  type Bean,
  type Draft,
  emptyDraft,
  type FieldName,
  fieldName,
  member,
  memberProvider,
  type Providers,
  under,
  unlessEmpty,
} from '@logback-ts/core/internal/java';
import { stackPattern } from './logstash-stack.ts';

/** The MDC or the fields, as the options that hold `Mdc` or `KeyValue` in their names select and rename them. */
export function selected(bean: Bean, kind: 'Mdc' | 'KeyValue'): Draft[] {
  const rename = emptyDraft();
  for (const pair of bean.all(`${kind}KeyFieldName`)) {
    const [key, name] = bean.value(pair)!.split('=');
    if (name) rename[key!] = name;
    else bean.error(`"${pair.value}" must be of the form key=name`, pair);
  }
  const keys = (verb: string): unknown => unlessEmpty(bean.all(`${verb}${kind}KeyName`));
  // These choose the JSON type of an MDC value, which has its own here.
  bean.each('mdcEntryWriter', (writer) => {
    const name = writer.translator.classOf(writer)?.value ?? '';
    const isTyping = /^net\.logstash\..*\.(Long|Double|Boolean)MdcEntryWriter$/.test(name);
    return writer.skip() ?? (isTyping ? undefined : writer.refuse(`the writer "${name}"`));
  });
  const source = kind === 'Mdc' ? 'mdc' : 'fields';
  return [{ source, include: keys('include'), exclude: keys('exclude'), rename: unlessEmpty(rename) }];
}

export function plainArguments(bean: Bean): Draft[] {
  const prefix = bean.get('nonStructuredArgumentsFieldPrefix') ?? 'arg';
  return bean.flag('includeNonStructuredArguments') ? [{ source: 'arguments', prefix }] : [];
}

export function loggerPattern(bean: Bean): string {
  const length = bean.value('shortenedLoggerNameLength');
  return length === undefined ? '%logger' : `%logger{${length}}`;
}

/** The key of each part of the caller, and its pattern. */
export const CALLER = { class: '%class', method: '%method', file: '%file', line: '#asLong{%line}' };

export const callerKey = (part: string): string => `caller_${part}_${part === 'line' ? 'number' : 'name'}`;

export const sourced = (name: FieldName, source: string): Draft[] => under(name, [{ source }]);

const sourceProvider =
  (name: string, source: string) =>
  (bean: Bean): Draft[] => {
    bean.take('useSimpleClassName');
    return sourced(fieldName(bean, name), source);
  };

/**
 * Java has key-value pairs, structured arguments and markers where we have only fields. They are written once: by the
 * provider that selects among them, if there is one, since the others would write what it leaves out.
 */
export function withFieldsOnce(providers: Draft[]): Draft[] {
  const all = providers.filter(({ source }) => source === 'fields');
  const kept =
    all.find(({ include, exclude }) => include ?? exclude) ?? all.find(({ path }) => path) ?? all[0];
  return providers.filter((provider) => provider === kept || !all.includes(provider));
}

export const loggingEventProviders: Providers = {
  message: memberProvider('message', '%message'),
  rawMessage: sourceProvider('raw_message', 'template'),
  loggerName: (bean) => member(fieldName(bean, 'logger_name'), loggerPattern(bean)),
  threadName: memberProvider('thread_name', '%thread'),
  logLevel: memberProvider('level', '%level'),
  logLevelValue: sourceProvider('level_value', 'level-value'),
  callerData: (bean) =>
    under(
      fieldName(bean, undefined),
      Object.entries(CALLER).flatMap(([part, pattern]) =>
        member(fieldName(bean, callerKey(part), `${part}FieldName`), pattern),
      ),
    ),
  stackTrace: (bean) => member(fieldName(bean, 'stack_trace'), stackPattern(bean), true),
  rootStackTraceElement: (bean) =>
    under(fieldName(bean, 'root_stack_trace_element'), [
      ...member(fieldName(bean, 'class_name', 'classFieldName'), '%ex{short.className}', true),
      ...member(fieldName(bean, 'method_name', 'methodFieldName'), '%ex{short.methodName}', true),
    ]),
  throwableClassName: sourceProvider('throwable_class', 'error-type'),
  throwableMessage: sourceProvider('throwable_message', 'error-message'),
  throwableRootCauseClassName: sourceProvider('throwable_root_cause_class', 'root-cause-type'),
  throwableRootCauseMessage: sourceProvider('throwable_root_cause_message', 'root-cause-message'),
  contextName: memberProvider('context', '%contextName'),
  sequence: memberProvider('sequence', '#asLong{%sequenceNumber}'),
  tags: sourceProvider('tags', 'markers'),
  mdc: (bean) => under(fieldName(bean, undefined), selected(bean, 'Mdc')),
  keyValuePairs: (bean) => under(fieldName(bean, undefined), selected(bean, 'KeyValue')),
  logstashMarkers: () => [{ source: 'fields' }],
  arguments(bean) {
    const fields = bean.flag('includeStructuredArguments') === false ? [] : [{ source: 'fields' }];
    return under(fieldName(bean, undefined), [...fields, ...plainArguments(bean)]);
  },
};
