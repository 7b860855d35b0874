import {
  type Bean,
  type Draft,
  emptyDraft,
  type JavaClasses,
  logbackReplies,
  named,
  noKeysUnless,
  unlessEmpty,
  withhold,
} from '@logback-ts/core/internal/java';
import { ecsEncoder, jsonEncoder, omitted, structuredLog } from '../java/json-encoders.ts';
import { logstashClasses } from './logstash.ts';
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

/** The options of logback's `JsonEncoder`, and the key that each switches off. */
const JSON_SWITCHES = {
  withSequenceNumber: 'sequenceNumber',
  withTimestamp: 'timestamp',
  withNanoseconds: 'nanoseconds',
  withLevel: 'level',
  withThreadName: 'threadName',
  withLoggerName: 'loggerName',
  withContext: 'context',
  withMarkers: 'markers',
  withMDC: 'mdc',
  withKVPList: 'kvpList',
  withMessage: 'message',
  withArguments: 'arguments',
  withThrowable: 'throwable',
  withFormattedMessage: 'formattedMessage',
};

function logbackJson(bean: Bean): Draft {
  const omit = omitted(bean, JSON_SWITCHES) ?? [];
  // logback writes the formatted message only on request, and it would show what these two hide.
  const hidesText = omit.includes('message') || omit.includes('arguments');
  if (hidesText && bean.flag('withFormattedMessage') === undefined) omit.push('formattedMessage');
  return jsonEncoder(bean, 'logback', { omit: unlessEmpty(omit) });
}

/** The layout of logback-contrib. */
function contribJson(bean: Bean): Draft {
  withhold(bean, { mdc: noKeysUnless(bean, 'includeMDC'), error: bean.flag('includeException') });
  bean.take('includeThreadName', 'includeContextName', 'includeMessage');
  const switches = {
    includeTimestamp: 'time',
    includeLevel: 'level',
    includeLoggerName: 'logger',
    includeFormattedMessage: 'message',
  };
  return jsonEncoder(bean, undefined, { omit: omitted(bean, switches) });
}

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
  JsonEncoder: logbackJson,
  JsonLayout: contribJson,
  'org.springframework.boot.logging.logback.StructuredLogEncoder': structuredLog,
  'co.elastic.logging.logback.EcsEncoder': ecsEncoder,
  ...logstashClasses,
  ...logbackNetworkClasses,
};
