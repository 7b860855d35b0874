import {
  type Bean,
  type Draft,
  type JavaClasses,
  JVM_ONLY,
  nullAppender,
  Placed,
  unlessEmpty,
  withhold,
} from '@logback-ts/core/internal/java';
import { pairs } from '../java/json-encoders.ts';
import { modeOf } from './permissions.ts';
import { rollingOptions } from './rolling.ts';
import { routing } from './routing.ts';

/** The options of every log4j 2 appender that writes. */
function output(bean: Bean): Draft {
  bean.take('bufferedIO');
  const format = unlessEmpty(bean.translator.format(bean)) ?? {
    encoder: { type: 'pattern', pattern: '%m%n', dialect: 'log4j2' },
  };
  return { ...format, ...bean.copy('immediateFlush', 'bufferSize'), ...bean.translator.gate(bean) };
}

function fileOptions(bean: Bean): Draft {
  bean.take('advertise', 'advertiseUri', 'regionLength');
  const options = output(bean);
  const hasHeader =
    options.encoder instanceof Placed && (options.encoder.value as Draft).header !== undefined;
  return {
    ...bean.copy('append', 'createOnDemand'),
    prudent: bean.get('locking'),
    repeatHeader: hasHeader ? false : undefined,
    ...options,
  };
}

const file = (bean: Bean): Draft => ({
  type: 'file',
  file: bean.get('fileName'),
  mode: modeOf(bean),
  ...fileOptions(bean),
});

function rollingFile(bean: Bean): Draft {
  const [options, rolling] = [fileOptions(bean), rollingOptions(bean)];
  return { type: 'rolling-file', file: rolling.file, ...options, ...rolling };
}

/** A rewrite policy overwrites values, which is how log4j files mask them. So the logged values must not pass. */
function withoutKeys(policy: Bean, part: 'mdc' | 'fields', exclude: string[]): void {
  withhold(policy, { [part]: { exclude } });
  policy.skip(`"${policy.element.name}" sets no values here, so its keys are left out of events`);
}

const jvmOnly = (bean: Bean): undefined => bean.skip(`the "${bean.element.name}" appender ${JVM_ONLY}`);

/** The appenders of log4j 2. */
export const appenderPlugins: JavaClasses = {
  Console(bean) {
    bean.take('follow', 'direct');
    const targets = {
      SYSTEM_OUT: 'stdout',
      SYSTEM_ERR: 'stderr',
      'System.out': 'stdout',
      'System.err': 'stderr',
    };
    return { type: 'console', target: bean.choose('target', targets), ...output(bean) };
  },
  File: file,
  RandomAccessFile: file,
  MemoryMappedFile: file,
  RollingFile: rollingFile,
  RollingRandomAccessFile: rollingFile,
  Routing: routing,
  Async(bean) {
    bean.take(
      'includeLocation',
      'shutdownTimeout',
      'ArrayBlockingQueue',
      'DisruptorBlockingQueue',
      'JCToolsBlockingQueue',
      'LinkedTransferQueue',
    );
    bean.unsupported('errorRef');
    return {
      type: 'async',
      appenders: bean.translator.references(bean),
      queueSize: bean.get('bufferSize'),
      neverBlock: bean.flag('blocking') === false || undefined,
      ...bean.translator.gate(bean),
    };
  },
  Failover(bean) {
    const { translator } = bean;
    const primary = bean.get('primary');
    const others = bean.each('Failovers', (failovers) => translator.references(failovers)).flat();
    return {
      type: 'failover',
      appenders: [primary ? translator.reference(primary) : bean.needs('primary'), ...others],
      retryInterval: bean.get('retryIntervalSeconds', 'retryInterval')?.map((seconds) => `${seconds}s`),
      ...translator.gate(bean),
    };
  },
  List(bean) {
    bean.take('entryPerNewLine', 'raw');
    return { type: 'list', ...bean.translator.format(bean), ...bean.translator.gate(bean) };
  },
  Rewrite(bean) {
    bean.each('LoggerNameLevelRewritePolicy', (policy) =>
      policy.skip(`"${policy.element.name}" is not supported, so events keep their levels`),
    );
    bean.each('MapRewritePolicy', (policy) =>
      withoutKeys(policy, 'fields', Object.keys(pairs(policy, 'KeyValuePair'))),
    );
    bean.each('PropertiesRewritePolicy', (policy) =>
      withoutKeys(
        policy,
        'mdc',
        policy.each('Property', (property) => property.skip() ?? property.value('name')),
      ),
    );
    const options = {
      type: 'async',
      appenders: bean.translator.references(bean),
      ...bean.translator.gate(bean),
    };
    const [other] = bean.rest();
    bean.translator.current.refused ||= other !== undefined;
    return other
      ? bean.error(`unknown rewrite policy "${other.name}"; use "redact", or an appender of your own`, other)
      : options;
  },
  Null: nullAppender,
  JDBC: jvmOnly,
  JPA: jvmOnly,
  JMS: jvmOnly,
  JMSQueue: jvmOnly,
  JMSTopic: jvmOnly,
  NoSql: jvmOnly,
  Cassandra: jvmOnly,
  Flume: jvmOnly,
  Servlet: jvmOnly,
};
