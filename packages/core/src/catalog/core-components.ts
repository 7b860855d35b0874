import { ConsoleAppender } from '../appender/console-appender.ts';
import { ListAppender } from '../appender/list-appender.ts';
import { FileAppender } from '../file/file-appender.ts';
import { FieldFilter, MdcFilter } from '../filter/entry-filters.ts';
import { EvaluatorFilter, ExpressionEvaluator, OnErrorEvaluator } from '../filter/evaluators.ts';
import { RegexFilter, StringFilter } from '../filter/text-filters.ts';
import { TimeFilter } from '../filter/time-filter.ts';
import {
  BurstFilter,
  DenyAllFilter,
  DuplicateMessageFilter,
  SamplingFilter,
} from '../filter/volume-filters.ts';
import { HttpAppender } from '../net/http/http-appender.ts';
import { KafkaAppender } from '../net/kafka/kafka-appender.ts';
import { OtlpAppender } from '../net/otlp/otlp-appender.ts';
import { SmtpAppender } from '../net/smtp/smtp-appender.ts';
import { SocketAppender } from '../net/socket/socket-appender.ts';
import { SyslogAppender } from '../net/syslog/syslog-appender.ts';
import { builtIn } from '../option/registry.ts';
import { FixedWindowRollingPolicy } from '../rolling/fixed-window-policy.ts';
import { RollingFileAppender } from '../rolling/rolling-file-appender.ts';
import { SizeAndTimeRollingPolicy, TimeRollingPolicy } from '../rolling/time-policy.ts';
import {
  CompositeTriggeringPolicy,
  SizeTriggeringPolicy,
  StartupTriggeringPolicy,
  TimeTriggeringPolicy,
} from '../rolling/triggers.ts';
import { AsyncAppender } from '../wrapping/async-appender.ts';
import { CyclicBufferAppender } from '../wrapping/cyclic-buffer-appender.ts';
import { ContextNameDiscriminator, MdcDiscriminator } from '../wrapping/discriminator.ts';
import { FailoverAppender } from '../wrapping/failover-appender.ts';
import { FingersCrossedAppender } from '../wrapping/fingers-crossed-appender.ts';
import { SiftingAppender } from '../wrapping/sifting-appender.ts';

/** The built-in types that work with any event, by kind. Classic and access add their own. */
export const coreComponents = {
  appender: builtIn({
    console: () => ConsoleAppender,
    list: () => ListAppender,
    file: () => FileAppender,
    'rolling-file': () => RollingFileAppender,
    async: () => AsyncAppender,
    sifting: () => SiftingAppender,
    'cyclic-buffer': () => CyclicBufferAppender,
    failover: () => FailoverAppender,
    'fingers-crossed': () => FingersCrossedAppender,
    http: () => HttpAppender,
    kafka: () => KafkaAppender,
    otlp: () => OtlpAppender,
    smtp: () => SmtpAppender,
    socket: () => SocketAppender,
    syslog: () => SyslogAppender,
  }),
  rollingPolicy: builtIn({
    time: () => TimeRollingPolicy,
    'size-and-time': () => SizeAndTimeRollingPolicy,
    'fixed-window': () => FixedWindowRollingPolicy,
  }),
  triggeringPolicy: builtIn({
    size: () => SizeTriggeringPolicy,
    time: () => TimeTriggeringPolicy,
    startup: () => StartupTriggeringPolicy,
    composite: () => CompositeTriggeringPolicy,
  }),
  discriminator: builtIn({ mdc: () => MdcDiscriminator, 'context-name': () => ContextNameDiscriminator }),
  filter: builtIn({
    evaluator: () => EvaluatorFilter,
    mdc: () => MdcFilter,
    field: () => FieldFilter,
    string: () => StringFilter,
    regex: () => RegexFilter,
    time: () => TimeFilter,
    'duplicate-message': () => DuplicateMessageFilter,
    burst: () => BurstFilter,
    sampling: () => SamplingFilter,
    'deny-all': () => DenyAllFilter,
  }),
  evaluator: builtIn({ expression: () => ExpressionEvaluator, 'on-error': () => OnErrorEvaluator }),
};
