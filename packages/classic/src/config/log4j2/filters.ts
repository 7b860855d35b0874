import {
  type Bean,
  type Draft,
  emptyDraft,
  type JavaClasses,
  unlessEmpty,
} from '@logback-ts/core/internal/java';
import { pairs } from '../java/json-encoders.ts';
import type { Log4j2Translator } from './translator.ts';

/** The replies of a log4j 2 filter, which denies a mismatch unless it is told otherwise. */
const replies = (bean: Bean): Draft => ({
  onMatch: bean.get('onMatch') ?? 'NEUTRAL',
  onMismatch: bean.get('onMismatch') ?? 'DENY',
});

const level = (bean: Bean, name = 'level'): unknown => bean.get(name) ?? 'ERROR';

const mapFilter =
  (type: string) =>
  (bean: Bean): Draft => {
    const entries = emptyDraft<unknown[]>();
    bean.each('KeyValuePair', (pair) => {
      const [key, value] = [pair.value('key'), pair.get('value')];
      return key === undefined ? pair.needs('key') : (entries[key] ??= []).push(value ?? '');
    });
    return { type, entries, operator: bean.get('operator'), ...replies(bean) };
  };

/** The filters of log4j 2. */
export const filterPlugins: JavaClasses = {
  ThresholdFilter: (bean) => ({
    type: 'threshold',
    level: (bean.translator as Log4j2Translator).threshold(bean) ?? 'ERROR',
    ...replies(bean),
  }),
  LevelMatchFilter: (bean) => ({ type: 'level', level: level(bean), ...replies(bean) }),
  // log4j 2 counts levels from the most severe, so its ends are the other way round.
  LevelRangeFilter: (bean) => ({
    type: 'level-range',
    minLevel: level(bean, 'maxLevel'),
    maxLevel: level(bean, 'minLevel'),
    ...replies(bean),
  }),
  MarkerFilter(bean) {
    const [marker, given] = [bean.get('marker'), replies(bean)];
    return marker ? { type: 'marker', marker, ...given } : bean.needs('marker');
  },
  NoMarkerFilter(bean) {
    const { onMatch, onMismatch } = replies(bean);
    return { type: 'marker', onMatch: onMismatch, onMismatch: onMatch };
  },
  ThreadContextMapFilter: mapFilter('mdc'),
  ContextMapFilter: mapFilter('mdc'),
  MapFilter: mapFilter('field'),
  StringMatchFilter: (bean) => ({ type: 'string', text: bean.verbatim('text'), ...replies(bean) }),
  RegexFilter(bean) {
    const flags = bean
      .all('PatternFlags')
      .map(({ value }) => value)
      .join();
    const inline =
      (/CASE_INSENSITIVE/.test(flags) ? 'i' : '') +
      (/DOTALL/.test(flags) ? 's' : '') +
      (/MULTILINE/.test(flags) ? 'm' : '');
    const regex = bean.verbatim('regex')?.map((text) => (inline ? `(?${inline})${text}` : text));
    return { type: 'regex', regex, whole: true, template: bean.get('useRawMsg'), ...replies(bean) };
  },
  BurstFilter: (bean) => ({ type: 'burst', ...bean.copy('level', 'rate', 'maxBurst'), ...replies(bean) }),
  TimeFilter: (bean) => ({ type: 'time', ...bean.copy('start', 'end', 'timezone'), ...replies(bean) }),
  ScriptFilter: (bean) => bean.skip() ?? bean.refuse('a filter with a script'),
  DenyAllFilter(bean) {
    replies(bean);
    return { type: 'deny-all' };
  },
  DynamicThresholdFilter(bean) {
    const { onMatch, onMismatch } = replies(bean);
    return {
      type: 'dynamic-threshold',
      ...bean.copy('key', 'defaultThreshold'),
      thresholds: unlessEmpty(pairs(bean, 'KeyValuePair')),
      onHigherOrEqual: onMatch,
      onLower: onMismatch,
      onMissing: 'NEUTRAL',
    };
  },
};
