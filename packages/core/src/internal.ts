// What classic and access build on. It may change in any release, so they pin core's exact version.
// Every program loads this entry at start. Code that only some need belongs in an entry of the folder `internal`.
export { appendToAll } from './appender/append-to-all.ts';
export { AppenderReference, appenderRefsOption } from './appender/reference.ts';
export { targetsOption } from './appender/targets-option.ts';
export { type Chunk, chunkOf, textOf, withBuffer } from './bytes/byte-buffer.ts';
export { writeEscaped, writeQuoted } from './bytes/json-string.ts';
export { coreComponents } from './catalog/core-components.ts';
export type { Dialect } from './config/dialect.ts';
export { ConfigurationLoader, type Inspection } from './config/loader.ts';
export { RunningSetup } from './config/running-setup.ts';
export { type Setup, setupOptions } from './config/setup.ts';
export {
  applicationManifest,
  type Manifest,
  manifestAbove,
  withEnclosing,
} from './config/source/application.ts';
export { loadPlugins } from './config/source/modules.ts';
export { Reading } from './config/source/reading.ts';
export { findConfiguration, type SearchReport } from './config/source/search.ts';
export { Refusal } from './config/source/source.ts';
export { parseDocument } from './config/syntax/document.lazy.ts';
export type { Document } from './config/syntax/document.ts';
export { type Element, isNamed, leaf, normalName } from './config/syntax/element.ts';
export { escapeVariables } from './config/variables.ts';
export { callerDepthOf, needCallerData } from './context/caller-demand.ts';
export { Component } from './context/component.ts';
export { Context, type Domain } from './context/context.ts';
export type { EventStorage } from './contract/event-storage.ts';
export type { EventView } from './contract/event-view.ts';
export {
  addNode,
  MAX_PATTERN_DEPTH,
  type PatternNode,
  type ReportPatternProblem,
  toWidth,
  type Width,
  type WordNode,
} from './contract/pattern-tree.ts';
export {
  type Converter,
  findWord,
  literal,
  type Word,
  type WordContext,
  type Words,
  type WordSite,
  wrap,
} from './contract/word.ts';
export { compileDate, type DateToken } from './date/date-format.ts';
export { findZone, localZone, parseOffset, unknownZone, type Zone } from './date/zone.ts';
export { OriginCache, TimeCache } from './encoder/chunk-cache.ts';
export type { EcsFields } from './encoder/ecs-fields.ts';
export { ecsFields } from './encoder/ecs.lazy.ts';
export { type Destination, formatterKind } from './encoder/formatter.ts';
export { gelfFormat } from './encoder/gelf.lazy.ts';
export {
  checkJsonLine,
  jsonLineOptions,
  membersText,
  omitFromLine,
  timeFormatOf,
} from './encoder/json-line.ts';
export { traceIdOf } from './encoder/trace-id.ts';
export { decide } from './filter/chain.ts';
export { anyEvaluator, EvaluatorBase, evaluatorKind } from './filter/evaluator.ts';
export { filterKind, toFilter } from './filter/filter.ts';
export { decisionOption, MatchFilter, operatorOption, replyOptions } from './filter/match-filter.ts';
export type { Matcher } from './filter/matching.ts';
export { builtin, environment, runtime } from './host/builtin.ts';
export { provideLibraries } from './host/libraries.ts';
export { processWide, recognizeCopies } from './host/process-wide.ts';
export { threadName } from './host/thread.ts';
export { later, repeat, within } from './host/timer.ts';
export { workingFolder } from './host/working-folder.ts';
export { type MonitoredLog, monitoredLogs, monitorLog } from './monitor/monitored-log.ts';
export { Option } from './option/declaration.ts';
export { option } from './option/option.ts';
export { type Position, positionOf } from './option/position.ts';
export { ConfigurationError, formatProblem } from './option/problem.ts';
export { parseDuration } from './option/quantity.ts';
export { isPlainObject } from './option/read-options.ts';
export { builtIn, type ComponentKind, type ComponentTable, registerComponent } from './option/registry.ts';
export { Site } from './option/site.ts';
export type { OptionsByType, TypedOptions } from './option/typed-descriptions.ts';
export { coloured, COLOURS, wantsAnsi } from './pattern/colours.ts';
export { handlesError, unknownWord } from './pattern/compile.ts';
export { coreWords, entryText, mdcWord, ofTime, sharedWords, splitDefault } from './pattern/core-words.ts';
export { dateConverter, readDateOptions } from './pattern/date-word.ts';
export { HtmlLayoutBase, htmlOptions } from './pattern/html-layout-base.ts';
export { parseLogback } from './pattern/parse-logback.ts';
export { PatternLayoutBase, patternOptions, type PatternReader } from './pattern/pattern-layout-base.ts';
export { sanitize } from './pattern/sanitize.ts';
export { wholeNumber } from './pattern/text-words.ts';
export { describeFailure } from './text/describe-failure.ts';
export { cdata, escapeAttribute } from './text/escape.ts';
export { suggest } from './text/suggest.ts';
export { activeSpan, type SpanIds } from './trace/active-span.ts';
export { Severity } from './trace/severity.ts';
export { isErrorData } from './value/data.ts';
export { isError } from './value/errors.ts';
export { FieldWriter, hasValue, type Values } from './value/field-writer.ts';
export { usesOwnMessage } from './value/flatten-error.ts';
export { headline, inlineValues, quoteIfNeeded } from './value/inline-values.ts';
export { JsonWriter } from './value/json-writer.ts';
export type { Key } from './value/keys.ts';
export { plainText } from './value/plain-text.ts';
export { detachData, detachText } from './value/detach.ts';
export { dataToText, sizeOfData, toData, toDataObject, toErrorData, toText } from './value/render.ts';
export { framesOf, headOf, type StackFrames } from './value/stack-frames.ts';
export { PiecedText, ReusedText, writePlainText } from './bytes/pieced-text.ts';
export { ValueRules } from './value/rules.ts';

// No source imports these. The declarations that the compiler infers for classic and access name them.
export type { AppenderRef } from './appender/reference.ts';
export type { DatadogAppender } from './destinations/datadog/datadog-appender.ts';
export type { ElasticsearchAppender } from './destinations/elasticsearch/elasticsearch-appender.ts';
export type { LokiAppender } from './destinations/loki/loki-appender.ts';
export type { OpenTelemetryAppender } from './destinations/opentelemetry/opentelemetry-appender.ts';
export type { SentryAppender } from './destinations/sentry/sentry-appender.ts';
export type { SplunkAppender } from './destinations/splunk/splunk-appender.ts';
export type { StreamAppender } from './destinations/stream/stream-appender.ts';
export type { Listener } from './config/status-listeners.ts';
export type { ExpressionEvaluator, OnErrorEvaluator } from './filter/evaluators.ts';
export type { Description } from './option/registry.ts';
export type {
  CompositeTriggeringPolicy,
  SizeTriggeringPolicy,
  StartupTriggeringPolicy,
  TimeTriggeringPolicy,
} from './rolling/triggers.ts';
export type { Renderer } from './value/settings.ts';
export type { ContextNameDiscriminator, MdcDiscriminator } from './wrapping/discriminator.ts';
