import { ConsoleAppender } from '../appender/console-appender.ts';
import { ListAppender } from '../appender/list-appender.ts';
import { datadog } from '../destinations/datadog/datadog.lazy.ts';
import { elasticsearch } from '../destinations/elasticsearch/elasticsearch.lazy.ts';
import { loki } from '../destinations/loki/loki.lazy.ts';
import { opentelemetry } from '../destinations/opentelemetry/opentelemetry.lazy.ts';
import { otlp } from '../destinations/otlp/otlp.lazy.ts';
import { sentry } from '../destinations/sentry/sentry.lazy.ts';
import { splunk } from '../destinations/splunk/splunk.lazy.ts';
import { stream } from '../destinations/stream/stream.lazy.ts';
import { builtIn } from '../option/registry.ts';
import { evaluators } from './evaluators.lazy.ts';
import { files } from './files.lazy.ts';
import { filters } from './filters.lazy.ts';
import { graylog } from './graylog.lazy.ts';
import { net } from './net.lazy.ts';
import { rolling } from './rolling.lazy.ts';
import { wrapping } from './wrapping.lazy.ts';

/** The built-in types that work with any event, by kind. Classic and access add their own. */
export const coreComponents = {
  appender: builtIn({
    console: () => ConsoleAppender,
    list: () => ListAppender,
    file: () => files().FileAppender,
    'rolling-file': () => rolling().RollingFileAppender,
    async: () => wrapping().AsyncAppender,
    sifting: () => wrapping().SiftingAppender,
    'cyclic-buffer': () => wrapping().CyclicBufferAppender,
    failover: () => wrapping().FailoverAppender,
    'fingers-crossed': () => wrapping().FingersCrossedAppender,
    gelf: () => graylog().GelfAppender,
    http: () => net().HttpAppender,
    kafka: () => net().KafkaAppender,
    smtp: () => net().SmtpAppender,
    socket: () => net().SocketAppender,
    syslog: () => net().SyslogAppender,
    datadog: () => datadog(),
    elasticsearch: () => elasticsearch(),
    loki: () => loki(),
    opentelemetry: () => opentelemetry(),
    otlp: () => otlp(),
    sentry: () => sentry(),
    splunk: () => splunk(),
    stream: () => stream(),
  }),
  rollingPolicy: builtIn({
    time: () => rolling().TimeRollingPolicy,
    'size-and-time': () => rolling().SizeAndTimeRollingPolicy,
    'fixed-window': () => rolling().FixedWindowRollingPolicy,
  }),
  triggeringPolicy: builtIn({
    size: () => rolling().SizeTriggeringPolicy,
    time: () => rolling().TimeTriggeringPolicy,
    startup: () => rolling().StartupTriggeringPolicy,
    composite: () => rolling().CompositeTriggeringPolicy,
  }),
  discriminator: builtIn({
    mdc: () => wrapping().MdcDiscriminator,
    'context-name': () => wrapping().ContextNameDiscriminator,
  }),
  filter: builtIn({
    evaluator: () => evaluators().EvaluatorFilter,
    mdc: () => filters().MdcFilter,
    field: () => filters().FieldFilter,
    string: () => filters().StringFilter,
    regex: () => filters().RegexFilter,
    time: () => filters().TimeFilter,
    'duplicate-message': () => filters().DuplicateMessageFilter,
    burst: () => filters().BurstFilter,
    sampling: () => filters().SamplingFilter,
    'deny-all': () => filters().DenyAllFilter,
  }),
  evaluator: builtIn({
    expression: () => evaluators().ExpressionEvaluator,
    'on-error': () => evaluators().OnErrorEvaluator,
  }),
};
