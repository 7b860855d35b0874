export { AppenderBase, type AppenderOptions } from './appender/appender-base.ts';
export { ConsoleAppender, type ConsoleAppenderOptions } from './appender/console-appender.ts';
export { ListAppender, type ListAppenderOptions } from './appender/list-appender.ts';
export { componentKinds, option } from './appender/plugin-options.ts';
export type { AppenderRef } from './appender/reference.ts';
export { ByteBuffer } from './bytes/byte-buffer.ts';
export { needCallerData } from './context/caller-demand.ts';
export { Component } from './context/component.ts';
export type { Context } from './context/context.ts';
export type { Appender, AppenderStats } from './contract/appender.ts';
export type { Evaluator } from './contract/evaluator.ts';
export type { AnyEvent, LogEvent } from './contract/log-event.ts';
export type { CustomLogEntry, CustomLogEvent } from './custom/custom-event.ts';
export { CustomLog, type CustomLogConfiguration, type CustomLogOptions } from './custom/custom-log.ts';
export { BatchAppender } from './delivery/batch-appender.ts';
export type { BatchAppenderOptions } from './delivery/batch-options.ts';
export { DeliveryError, type DeliveryFailure } from './delivery/delivery-error.ts';
export type { DeliveryReceipt } from './delivery/receipt.ts';
export type { DatadogAppenderOptions } from './destinations/datadog/datadog-appender.ts';
export type { ElasticsearchAppenderOptions } from './destinations/elasticsearch/elasticsearch-appender.ts';
export type { LokiAppenderOptions } from './destinations/loki/loki-appender.ts';
export type { OpenTelemetryAppenderOptions } from './destinations/opentelemetry/opentelemetry-appender.ts';
export { OtlpAppender, type OtlpAppenderOptions } from './destinations/otlp/otlp-appender.ts';
export type { SentryAppenderOptions } from './destinations/sentry/sentry-appender.ts';
export type { SplunkAppenderOptions } from './destinations/splunk/splunk-appender.ts';
export type { StreamAppenderOptions } from './destinations/stream/stream-appender.ts';
export { eventText, type EventTextSource } from './encoder/event-text.ts';
export type { Encoder, Layout } from './encoder/formatter.ts';
export { FileAppender, type FileAppenderOptions } from './file/file-appender.ts';
export { FieldFilter, MdcFilter } from './filter/entry-filters.ts';
export { EvaluatorFilter } from './filter/evaluators.ts';
export type { Decision, Filter, FilterFunction } from './filter/filter.ts';
export { RegexFilter, StringFilter } from './filter/text-filters.ts';
export { TimeFilter } from './filter/time-filter.ts';
export {
  BurstFilter,
  DenyAllFilter,
  DuplicateMessageFilter,
  SamplingFilter,
} from './filter/volume-filters.ts';
export type { CountPeriod, CountSeries, CountStatistics } from './monitor/monitored-log.ts';
export { GelfAppender, type GelfAppenderOptions } from './net/gelf/gelf-appender.ts';
export {
  HttpAppenderBase,
  type HttpAppenderBaseOptions,
  type HttpDeclarations,
  type HttpEndpoint,
} from './net/http/http-appender-base.ts';
export { HttpAppender, type HttpAppenderOptions } from './net/http/http-appender.ts';
export { KafkaAppender, type KafkaAppenderOptions } from './net/kafka/kafka-appender.ts';
export type { KafkaProducer, KafkaRecord } from './net/kafka/kafka-client.ts';
export { SmtpAppender } from './net/smtp/smtp-appender.ts';
export type { SmtpAppenderOptions } from './net/smtp/smtp-options.ts';
export { SocketAppender, type SocketAppenderOptions } from './net/socket/socket-appender.ts';
export { SyslogAppender, type SyslogAppenderOptions } from './net/syslog/syslog-appender.ts';
export type { HttpAnswer } from './net/transport/http-answer.ts';
export { loadTls, type TlsMaterial } from './net/transport/tls.ts';
export type { TlsOptions, TlsSettings } from './option/connection-options.ts';
export type {
  AnyOption,
  Declarations,
  Extensible,
  Option,
  OptionsOf,
  SettingsOf,
} from './option/declaration.ts';
export { ConfigurationError, type Problem } from './option/problem.ts';
export {
  type ComponentClass,
  type ComponentKind,
  type Description,
  registerComponent,
} from './option/registry.ts';
export type { Site } from './option/site.ts';
export type { PluginComponents } from './option/typed-descriptions.ts';
export type { ConversionRule, WordConverter } from './pattern/conversion-rules.ts';
export {
  FixedWindowRollingPolicy,
  type FixedWindowRollingPolicyOptions,
} from './rolling/fixed-window-policy.ts';
export type { ActiveFile, RollingPolicy, TriggeringPolicy } from './rolling/policy.ts';
export { RollingFileAppender } from './rolling/rolling-file-appender.ts';
export type { RollingFileAppenderOptions } from './rolling/rolling-options.ts';
export {
  SizeAndTimeRollingPolicy,
  type SizeAndTimeRollingPolicyOptions,
  TimeRollingPolicy,
  type TimeRollingPolicyOptions,
} from './rolling/time-policy.ts';
export type { StatusManager } from './status/status-manager.ts';
export type { Status, StatusListener } from './status/status.ts';
export type * from './supporting-types.ts';
export type { SpanIds } from './trace/active-span.ts';
export type { Data, DataObject, ErrorData } from './value/data.ts';
export { stackOf } from './value/stack-text.ts';
export { AsyncAppender, type AsyncAppenderOptions } from './wrapping/async-appender.ts';
export { CyclicBufferAppender, type CyclicBufferAppenderOptions } from './wrapping/cyclic-buffer-appender.ts';
export type { Discriminator } from './wrapping/discriminator.ts';
export { FailoverAppender, type FailoverAppenderOptions } from './wrapping/failover-appender.ts';
export {
  FingersCrossedAppender,
  type FingersCrossedAppenderOptions,
} from './wrapping/fingers-crossed-appender.ts';
export { SiftingAppender, type SiftingAppenderOptions } from './wrapping/sifting-appender.ts';
