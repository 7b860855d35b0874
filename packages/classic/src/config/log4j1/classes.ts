import {
  type Bean,
  type Draft,
  emptyDraft,
  type JavaClasses,
  JVM_ONLY,
  nullAppender,
  type Placed,
} from '@logback-ts/core/internal/java';
import { log4j1Layouts } from './layouts.ts';
import { log4j1NetworkClasses } from './network-classes.ts';

/** The options of every log4j 1 appender that writes. */
function output(bean: Bean): Draft {
  bean.charset('Encoding');
  // A buffer is always written when the turn of the event loop ends.
  bean.take('BufferedSeconds');
  const immediateFlush = bean.get('ImmediateFlush');
  return {
    ...bean.translator.format(bean),
    immediateFlush: bean.flag('BufferedIO') ? false : immediateFlush,
    ...bean.translator.gate(bean),
  };
}

const fileOptions = (bean: Bean): Draft => ({ ...bean.copy('append', 'bufferSize'), ...output(bean) });

/** A file's name as the start of a file name pattern. */
const archive = (file: Placed<string> | undefined, suffix: string): Placed<string> | undefined =>
  file?.map((name) => name.replaceAll('%', '%%') + suffix);

function rollingBySize(bean: Bean): Draft {
  if (bean.element.children.some(({ name }) => name.toLowerCase() === 'rollingpolicy'))
    return rollingByPolicy(bean);
  if (bean.get('FileDatePattern')) return rollingDaily(bean);
  const [file, backups] = [bean.get('File'), bean.get('MaxBackupIndex')];
  const none = backups && /^(0|-\d+)$/.test(bean.translator.variables.peek(backups).trim());
  if (none) bean.warn('log4j would empty the file at its limit; here one archive is kept', backups);
  return {
    type: 'rolling-file',
    file,
    rollingPolicy: {
      type: 'fixed-window',
      fileNamePattern: archive(file, '.%i'),
      maxIndex: none ? 1 : (backups ?? 1),
    },
    triggeringPolicy: {
      type: 'size',
      maxFileSize: bean.get('MaxFileSize', 'MaximumFileSize'),
      roll: 'after-write',
    },
    ...fileOptions(bean),
  };
}

function rollingDaily(bean: Bean): Draft {
  const [file, pattern] = [bean.get('File'), bean.get('DatePattern', 'FileDatePattern')];
  const name = archive(file, `%d{"${pattern?.value ?? "'.'yyyy-MM-dd"}"}`);
  const fileNamePattern = name && (pattern?.map(() => name.value) ?? name);
  return {
    type: 'rolling-file',
    file,
    rollingPolicy: { type: 'time', dialect: 'log4j1', fileNamePattern },
    ...fileOptions(bean),
  };
}

/** The appender of the log4j extras and of log4cxx, whose policy may name the active file. */
function rollingByPolicy(bean: Bean): Draft {
  const policy = bean.component('rollingPolicy');
  const trigger = bean.component('triggeringPolicy');
  const name = policy?.value.fileNamePattern as Placed<string> | undefined;
  // With a size trigger, a date that shows seconds only stamps each archive. It is not a period.
  const isStamp =
    trigger?.value.type === 'size' && policy?.value.type === 'time' && /%d\{[^}]*ss/.test(name?.value ?? '');
  const stamped = isStamp && { type: 'fixed-window', fileIndex: 'nomax' };
  return {
    type: 'rolling-file',
    file: policy?.value.activeFile ?? bean.get('File'),
    rollingPolicy: policy?.map(({ activeFile: _, ...options }) => ({ ...options, ...stamped })),
    // A time policy is its own trigger, and log4cxx files name it twice.
    triggeringPolicy: trigger?.value.fileNamePattern ? undefined : trigger,
    ...fileOptions(bean),
  };
}

function policy(bean: Bean, type: string): Draft {
  bean.take('createIntermediateDirectories', 'throwIOExceptionOnForkFailure');
  return {
    type,
    dialect: 'log4j1',
    fileNamePattern: bean.get('FileNamePattern'),
    activeFile: bean.get('ActiveFileName'),
  };
}

/** The replies of the filters that decide on a match, and are NEUTRAL otherwise. */
const replies = (bean: Bean): Draft => ({
  onMatch: (bean.flag('AcceptOnMatch') ?? true) ? 'ACCEPT' : 'DENY',
  onMismatch: 'NEUTRAL',
});

const operator = (bean: Bean): unknown => bean.choose('Operator', { AND: 'and', OR: 'or' }) ?? 'or';

function mapFilter(bean: Bean): Draft {
  const options = { operator: operator(bean), ...replies(bean) };
  // log4cxx's manual and its code disagree on the default. The translator sees the other filters, and decides.
  if (!bean.get('AcceptOnMatch')) Object.assign(options, { onMatch: undefined });
  const entries = emptyDraft();
  for (const element of bean.rest())
    entries[element.name] = bean.translator.read(element, (entry) => entry.text());
  return { type: 'mdc', entries, ...options };
}

/** The classes of log4j 1, of its extras and of log4cxx. */
export const log4j1Classes: JavaClasses = {
  ConsoleAppender(bean) {
    bean.take('Follow');
    const target = bean.choose('Target', { 'System.out': 'stdout', 'System.err': 'stderr' });
    return { type: 'console', target, ...output(bean) };
  },
  FileAppender: (bean) => ({ type: 'file', file: bean.get('File'), ...fileOptions(bean) }),
  RollingFileAppender: rollingBySize,
  DailyRollingFileAppender: rollingDaily,
  MultiprocessRollingFileAppender: (bean) => ({ ...rollingBySize(bean), prudent: true }),
  AsyncAppender(bean) {
    bean.take('LocationInfo');
    return {
      type: 'async',
      appenders: bean.translator.references(bean),
      queueSize: bean.get('BufferSize'),
      neverBlock: bean.flag('Blocking') === false || undefined,
      ...bean.translator.gate(bean),
    };
  },
  NullAppender: nullAppender,
  JDBCAppender: (bean) => bean.skip(`JDBC ${JVM_ONLY}`),
  ODBCAppender: (bean) => bean.skip('a database appender is not supported, so it is skipped'),
  DBAppender: (bean) => bean.skip('a database appender is not supported, so it is skipped'),
  OutputDebugStringAppender: (bean) =>
    bean.skip('the Windows debugger is not supported, so this appender is skipped'),
  JMSAppender: (bean) => bean.skip(`JMS ${JVM_ONLY}`),
  NTEventLogAppender: (bean) =>
    bean.skip('the Windows event log is not supported, so this appender is skipped'),
  LF5Appender: (bean) => bean.skip(`a Swing window ${JVM_ONLY}`),

  TimeBasedRollingPolicy: (bean) => policy(bean, 'time'),
  FixedWindowRollingPolicy: (bean) => ({
    ...policy(bean, 'fixed-window'),
    ...bean.copy('minIndex', 'maxIndex'),
  }),
  SizeBasedTriggeringPolicy: (bean) => ({ type: 'size', maxFileSize: bean.get('MaxFileSize') }),

  DenyAllFilter: () => ({ type: 'deny-all' }),
  LevelMatchFilter: (bean) => ({ type: 'level', level: bean.get('LevelToMatch'), ...replies(bean) }),
  LevelRangeFilter: (bean) => ({
    type: 'level-range',
    minLevel: bean.get('LevelMin'),
    maxLevel: bean.get('LevelMax'),
    onMatch: bean.flag('AcceptOnMatch') ? 'ACCEPT' : 'NEUTRAL',
    onMismatch: 'DENY',
  }),
  StringMatchFilter: (bean) => ({ type: 'string', text: bean.verbatim('StringToMatch'), ...replies(bean) }),
  LoggerMatchFilter: (bean) => ({
    type: 'logger',
    logger: bean.get('LoggerToMatch') ?? 'ROOT',
    descendants: false,
    ...replies(bean),
  }),
  MapFilter: mapFilter,
  LocationInfoFilter: (bean) => ({
    type: 'location',
    line: bean.get('LineNumber'),
    method: bean.get('Method'),
    operator: operator(bean),
    ...replies(bean),
  }),
  ...log4j1Layouts,
  ...log4j1NetworkClasses,
};
