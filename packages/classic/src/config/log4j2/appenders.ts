import {
  type Bean,
  type Draft,
  type JavaClasses,
  JVM_ONLY,
  nullAppender,
  Placed,
  unlessEmpty,
} from '@logback-ts/core/internal/java';
import { rollingOptions } from './rolling.ts';
import { routing } from './routing.ts';
import { endingIn } from './translator.ts';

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
  bean.unsupported('filePermissions', 'fileOwner', 'fileGroup');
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

const file = (bean: Bean): Draft => ({ type: 'file', file: bean.get('fileName'), ...fileOptions(bean) });

function rollingFile(bean: Bean): Draft {
  const [options, rolling] = [fileOptions(bean), rollingOptions(bean)];
  return { type: 'rolling-file', file: rolling.file, ...options, ...rolling };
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
    // These overwrite values, which is how log4j files mask them.
    bean.each(endingIn(/^(Map|Properties)RewritePolicy$/i), (policy) => policy.skip() ?? policy.refuse(`"${policy.element.name}"`));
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
