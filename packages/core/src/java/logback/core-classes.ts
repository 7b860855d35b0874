import { parseSize } from '../../option/quantity.ts';
import type { Bean } from '../bean.ts';
import { nullAppender } from '../java-mapping.ts';
import { type Draft, emptyDraft, Placed, unlessEmpty } from '../placed.ts';
import { springAnsi } from '../spring/environment.ts';
import { type JavaClasses, simpleName } from '../translator.ts';
import { JVM_ONLY, type LogbackTranslator } from './logback-translator.ts';

/** The options of every logback appender that writes. */
function output(bean: Bean): Draft {
  const { immediateFlush, ...format } = bean.translator.format(bean);
  return {
    ...format,
    immediateFlush: bean.get('immediateFlush') ?? immediateFlush,
    ...bean.translator.gate(bean),
  };
}

/** The replies of a logback filter, which are NEUTRAL unless they are given. */
export const logbackReplies = (bean: Bean): Draft => ({
  onMatch: bean.get('onMatch') ?? 'NEUTRAL',
  onMismatch: bean.get('onMismatch') ?? 'NEUTRAL',
});

/** A table entry for a filter or an evaluator, whose name serves only logback's own status messages. */
export const named =
  (describe: (bean: Bean) => Draft | undefined) =>
  (bean: Bean): Draft | undefined => {
    bean.take('name');
    bean.attribute('name');
    return describe(bean);
  };

function patternLayout(bean: Bean): Draft {
  const joined = (...names: string[]): Placed<string> | undefined => {
    const parts = names.flatMap((name) => bean.get(name) ?? []);
    return parts[0]?.map(() => parts.map(({ value }) => value).join(''));
  };
  const pattern = bean.get('pattern');
  return {
    type: 'pattern',
    pattern,
    ansi: springAnsi(bean, pattern),
    outputPatternAsHeader: bean.get('outputPatternAsHeader'),
    header: joined('fileHeader', 'presentationHeader')?.map((text) => `${text}\n`),
    footer: joined('presentationFooter', 'fileFooter'),
  };
}

function encoder(bean: Bean, layout: Draft | undefined): Draft | undefined {
  bean.charset('charset');
  const immediateFlush = bean.get('immediateFlush');
  return layout && { ...layout, immediateFlush };
}

function htmlLayout(bean: Bean): Draft {
  const [hidesErrors] = bean.each('throwableRenderer', (renderer) => {
    const name = simpleName(renderer.value(renderer.attribute('class')) ?? 'DefaultThrowableRenderer');
    if (!/^(Default|NOP)ThrowableRenderer$/.test(name)) renderer.refuse(`the renderer "${name}"`);
    return renderer.skip() ?? name === 'NOPThrowableRenderer';
  });
  const [cssUrl] = bean.each('cssBuilder', (builder) => builder.skip() ?? builder.get('url'));
  const given = bean.get('pattern');
  const pattern = hidesErrors
    ? (given?.map((text) => `${text}%nopex`) ?? '%date%thread%level%logger%mdc%msg%nopex')
    : given;
  return { type: 'html', pattern, title: bean.get('title'), cssUrl };
}

function rollingFile(bean: Bean): Draft {
  const append = bean.get('append');
  if (bean.flag(append) === false) bean.warn('a rolling file is always appended to, as in logback', append);
  const [prudent, file] = [bean.get('prudent'), bean.get('file')];
  const shared = prudent && bean.translator.variables.peek(prudent).trim().toLowerCase() === 'true';
  if (shared && file)
    bean.warn('with "prudent", the file is named by the pattern alone, as in logback', file);
  const rollingPolicy = bean.component('rollingPolicy');
  return {
    type: 'rolling-file',
    file: shared ? undefined : (rollingPolicy?.value.activeFile ?? file),
    prudent,
    bufferSize: bean.get('bufferSize'),
    rollingPolicy: rollingPolicy?.map(({ activeFile: _, ...options }) => options),
    triggeringPolicy: bean.component('triggeringPolicy'),
    ...output(bean),
  };
}

function timePolicy(bean: Bean, maxFileSize?: unknown): Draft {
  const { variables } = bean.translator;
  const [maxHistory, totalSizeCap] = [bean.get('maxHistory'), bean.get('totalSizeCap')];
  const keepsAll = !maxHistory || Number(variables.peek(maxHistory)) === 0;
  // One that is no size stays, so that it is reported as such.
  const isIdle = keepsAll && totalSizeCap && (parseSize(variables.peek(totalSizeCap)) ?? 0) > 0;
  if (isIdle) bean.warn('"totalSizeCap" does nothing without "maxHistory", as in logback', totalSizeCap);
  return {
    type: maxFileSize ? 'size-and-time' : 'time',
    fileNamePattern: bean.get('fileNamePattern'),
    activeFile: bean.get('ActiveFileName'),
    maxFileSize,
    maxHistory,
    totalSizeCap: isIdle ? undefined : totalSizeCap,
    cleanHistoryOnStart: bean.get('cleanHistoryOnStart'),
  };
}

function sizeLimit(bean: Bean): Draft {
  bean.take('checkIncrement');
  return { maxFileSize: bean.get('maxFileSize') };
}

function sifting(bean: Bean): Draft {
  const { variables } = bean.translator as LogbackTranslator;
  const discriminator = bean.component('discriminator', 'MDCBasedDiscriminator');
  const key = discriminator?.value.key;
  const keys =
    key instanceof Placed
      ? [variables.peek(key as Placed<string>).trim()]
      : typeof key === 'string'
        ? [key]
        : [];
  const template = (nested: Bean): Placed<Draft> | undefined => {
    nested.attribute('name');
    return bean.translator.describeNested(nested);
  };
  const [sift] = variables.withKeys(keys, () =>
    bean.each('sift', (inner) => inner.each('appender', template)).flat(),
  );
  return {
    type: 'sifting',
    discriminator,
    sift,
    ...bean.copy('timeout', 'maxAppenderCount'),
    ...bean.translator.gate(bean),
  };
}

function expression(bean: Bean): Draft {
  const matchers = emptyDraft();
  bean.each('matcher', (matcher) => {
    const name = matcher.value(matcher.attribute('name') ?? matcher.get('name'));
    matcher.attribute('class');
    matcher.take('canonEq', 'unicodeCase');
    if (name === undefined) return matcher.skip() ?? matcher.needs('name');
    matchers[name] = new Placed(matcher.copy('regex', 'caseSensitive'), matcher.position);
  });
  return { type: 'expression', expression: bean.get('expression'), matchers: unlessEmpty(matchers) };
}

const jvmOnly = (what: string) => (bean: Bean) => bean.skip(`${what} ${JVM_ONLY}`);

/** The classes of logback that work with any event. */
export const logbackCoreClasses: JavaClasses = {
  ConsoleAppender(bean) {
    bean.take('withJansi');
    const target = bean.choose('target', { 'System.out': 'stdout', 'System.err': 'stderr' });
    return { type: 'console', target, ...output(bean) };
  },
  FileAppender(bean) {
    const options = bean.copy('file', 'append', 'prudent', 'bufferSize');
    // A file that other processes share is never emptied.
    if (options.append && bean.flag('prudent')) options.append = undefined;
    return { type: 'file', ...options, ...output(bean) };
  },
  RollingFileAppender: rollingFile,
  AsyncAppender(bean) {
    bean.take('maxFlushTime', 'includeCallerData');
    const options = bean.copy('queueSize', 'discardingThreshold', 'neverBlock');
    const [first, ...others] = bean.translator.references(bean) ?? [];
    for (const other of others)
      bean.warn('an AsyncAppender feeds only its first appender, as in logback', other);
    return {
      type: 'async',
      appenders: first && [first],
      ...options,
      ...bean.translator.gate(bean),
    };
  },
  SiftingAppender: sifting,
  ListAppender: (bean) => ({ type: 'list', ...bean.translator.gate(bean) }),
  CyclicBufferAppender: (bean) => ({
    type: 'cyclic-buffer',
    ...bean.copy('maxSize'),
    ...bean.translator.gate(bean),
  }),
  DBAppender: jvmOnly('JDBC'),
  JMSQueueAppender: jvmOnly('JMS'),
  JMSTopicAppender: jvmOnly('JMS'),
  NOPAppender: nullAppender,

  TimeBasedRollingPolicy(bean) {
    const maxFileSize = bean.component('timeBasedFileNamingAndTriggeringPolicy')?.value.maxFileSize;
    const pattern = bean.get('fileNamePattern');
    if (!maxFileSize && pattern && /%\d*i/.test(pattern.value))
      bean.warn(
        'this policy rolls by time alone; for a %i that counts by size, use SizeAndTimeBasedRollingPolicy',
        pattern,
      );
    return timePolicy(bean, maxFileSize);
  },
  SizeAndTimeBasedRollingPolicy: (bean) => ({
    ...timePolicy(bean, sizeLimit(bean).maxFileSize),
    type: 'size-and-time',
  }),
  SizeAndTimeBasedFNATP: sizeLimit,
  SizeAndTimeBasedFileNamingAndTriggeringPolicy: sizeLimit,
  DefaultTimeBasedFileNamingAndTriggeringPolicy: () => ({}),
  FixedWindowRollingPolicy: (bean) => ({
    type: 'fixed-window',
    ...bean.copy('fileNamePattern', 'minIndex', 'maxIndex'),
    activeFile: bean.get('ActiveFileName'),
  }),
  SizeBasedTriggeringPolicy: (bean) => ({ type: 'size', ...sizeLimit(bean) }),

  MDCBasedDiscriminator: (bean) => ({ type: 'mdc', ...bean.copy('key', 'defaultValue') }),
  ContextBasedDiscriminator(bean) {
    bean.take('defaultValue');
    return { type: 'context-name', key: 'contextName' };
  },
  JNDIBasedContextDiscriminator: jvmOnly('JNDI'),

  PatternLayout: patternLayout,
  PatternLayoutEncoder: (bean) => encoder(bean, patternLayout(bean)),
  LayoutWrappingEncoder: (bean) =>
    encoder(bean, bean.component('layout', 'PatternLayout')?.value ?? bean.needs('layout')),
  HTMLLayout: htmlLayout,

  EvaluatorFilter(bean) {
    bean.take('name');
    return {
      type: 'evaluator',
      evaluator: bean.component('evaluator', 'JaninoEventEvaluator'),
      ...logbackReplies(bean),
    };
  },
  JaninoEventEvaluator: named(expression),
};
