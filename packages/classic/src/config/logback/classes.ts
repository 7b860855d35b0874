import {
  type Bean,
  type Draft,
  emptyDraft,
  type JavaClasses,
  logbackReplies,
  named,
  unlessEmpty,
} from '@logback-ts/core/internal/java';
import { ecsEncoder, jsonEncoder, logstashEncoder } from '../java/json-encoders.ts';
import { logbackNetworkClasses } from './network-classes.ts';

function dynamicThreshold(bean: Bean): Draft {
  const thresholds = emptyDraft();
  bean.each('MDCValueLevelPair', (pair) => {
    const [value, level] = [pair.value('value'), pair.get('level')];
    return value === undefined || !level
      ? pair.needs(level ? 'value' : 'level')
      : (thresholds[value] = level);
  });
  const options = bean.copy('key', 'defaultThreshold', 'onHigherOrEqual', 'onLower');
  return { type: 'dynamic-threshold', ...options, thresholds: unlessEmpty(thresholds) };
}

const LOGSTASH = 'net.logstash.logback';

/** The classes of logback-classic, and of the JSON encoders that are often used with it. */
export const logbackClasses: JavaClasses = {
  ThresholdFilter: named((bean) => ({
    type: 'threshold',
    level: bean.get('level') ?? 'ALL',
    onMatch: 'NEUTRAL',
    onMismatch: 'DENY',
  })),
  LevelFilter: named((bean) => ({ type: 'level', level: bean.get('level'), ...logbackReplies(bean) })),
  MDCFilter: named((bean) => ({
    type: 'mdc',
    key: bean.get('MDCKey'),
    value: bean.get('value'),
    ...logbackReplies(bean),
  })),
  MarkerFilter: named((bean) => {
    const [marker, replies] = [bean.get('marker'), logbackReplies(bean)];
    return marker ? { type: 'marker', marker, ...replies } : bean.needs('marker');
  }),
  DuplicateMessageFilter: named((bean) => ({
    type: 'duplicate-message',
    ...bean.copy('allowedRepetitions', 'cacheSize'),
  })),
  DynamicThresholdFilter: named(dynamicThreshold),
  ReconfigureOnChangeFilter: (bean) => bean.skip('this filter is skipped; write <configuration scan="true">'),

  OnMarkerEvaluator: named((bean) => ({ type: 'on-marker', markers: bean.all('marker') })),
  OnErrorEvaluator: named(() => ({ type: 'on-error' })),
  ExceptionMatchEvaluator: named((bean) => ({
    type: 'expression',
    expression: bean.get('exceptionClass')?.map((name) => `throwable instanceof ${name}`),
  })),

  TTLLLayout: () => ({ type: 'pattern', pattern: '%d{HH:mm:ss.SSS} [%thread] %level %logger -%kvp- %msg%n' }),
  XMLLayout: (bean) => ({ type: 'xml', ...bean.copy('locationInfo', 'properties') }),
  JsonEncoder: (bean) => jsonEncoder(bean, 'logback'),
  JsonLayout: (bean) => jsonEncoder(bean, undefined),
  [`${LOGSTASH}.encoder.LogstashEncoder`]: logstashEncoder,
  [`${LOGSTASH}.layout.LogstashLayout`]: logstashEncoder,
  [`${LOGSTASH}.encoder.LoggingEventCompositeJsonEncoder`]: logstashEncoder,
  [`${LOGSTASH}.layout.LoggingEventCompositeJsonLayout`]: logstashEncoder,
  'co.elastic.logging.logback.EcsEncoder': ecsEncoder,
  ...logbackNetworkClasses,
};
