// What classic and access build on. It may change in any release, so they pin core's exact version.
export * from './index.ts';
export { appendToAll } from './appender/append-to-all.ts';
export { APPENDERS } from './appender/appender-table.ts';
export { type AppenderRef, AppenderReference, appenderRefsOption } from './appender/reference.ts';
export { type Chunk, chunkOf, textOf, withBuffer } from './bytes/byte-buffer.ts';
export { writeEscaped, writeQuoted } from './bytes/json-string.ts';
export { coreComponents } from './catalog/core-components.ts';
export type { Dialect } from './config/dialect.ts';
export { ConfigurationLoader, type Inspection } from './config/loader.ts';
export { RunningSetup } from './config/running-setup.ts';
export { type Setup, setupOptions } from './config/setup.ts';
export { type Manifest, manifestAbove } from './config/source/application.ts';
export { loadPlugins } from './config/source/modules.ts';
export { Reading } from './config/source/reading.ts';
export { findConfigurationFile } from './config/source/search.ts';
export { Refusal } from './config/source/source.ts';
export type { Listener } from './config/status-listeners.ts';
export { type Document, parseDocument } from './config/syntax/document.ts';
export { type Element, isNamed, leaf, normalName } from './config/syntax/element.ts';
export { parseXml } from './config/syntax/xml.ts';
export { escapeVariables } from './config/variables.ts';
export { callerDepthOf } from './context/caller-demand.ts';
export { Context, type Domain } from './context/context.ts';
export type { Evaluators } from './contract/evaluator.ts';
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
export { compileDate, type DateFormat, type DateOptions, type DateToken } from './date/date-format.ts';
export type { DateDialect } from './date/named-formats.ts';
export { findZone, localZone, parseOffset, unknownZone, type Zone } from './date/zone.ts';
export { OriginCache, TimeCache } from './encoder/chunk-cache.ts';
export { BOOLEAN, LIST, MAP, NUMBER, TEXT } from './expression/basic-types.ts';
export { ERROR } from './expression/error-type.ts';
export { staticClass } from './expression/standard-names.ts';
export { defineType, type Member, member, type Members, objectType, type Type } from './expression/type.ts';
export { decide } from './filter/chain.ts';
export { anyEvaluator, EvaluatorBase, evaluatorKind } from './filter/evaluator.ts';
export type { ExpressionEvaluator, OnErrorEvaluator } from './filter/evaluators.ts';
export { filterKind, toFilter } from './filter/filter.ts';
export { decisionOption, MatchFilter, operatorOption, replyOptions } from './filter/match-filter.ts';
export type { Matcher } from './filter/matching.ts';
export { builtin, environment, runtime } from './host/builtin.ts';
export { provideLibraries } from './host/libraries.ts';
export { threadName } from './host/thread.ts';
export { later, repeat, within } from './host/timer.ts';
export type { Bean } from './java/bean.ts';
export {
  facilityOf,
  gateAndFormat,
  hostAndPort,
  javaTls,
  kafkaProperties,
  listeningAppender,
  warnOfSerialization,
} from './java/java-mapping.ts';
export { DOLLAR, JavaVariables, type Reference } from './java/java-variables.ts';
export { logbackReplies } from './java/logback/core-classes.ts';
export { addTo, logbackDialect } from './java/logback/dialect.ts';
export { JVM_ONLY } from './java/logback/logback-translator.ts';
export { logbackNetworkClasses } from './java/logback/network-classes.ts';
export { type Draft, emptyDraft, Placed, settle, unlessEmpty } from './java/placed.ts';
export { formatOptionsOf, fromParam, type JavaClasses, Translator } from './java/translator.ts';
export { type MonitoredLog, monitoredLogs, monitorLog } from './monitor/monitored-log.ts';
export type { OtlpDomain } from './net/otlp/otlp-format.ts';
export { hostOption } from './net/transport/address.ts';
export { isLoopback, loadTls, tlsOption } from './net/transport/tls.ts';
export { Option } from './option/declaration.ts';
export { type Position, positionOf } from './option/position.ts';
export { formatProblem } from './option/problem.ts';
export { parseDuration } from './option/quantity.ts';
export { isPlainObject } from './option/read-options.ts';
export { builtIn, type ComponentKind, type ComponentTable, type Description } from './option/registry.ts';
export { Site } from './option/site.ts';
export type { OptionsByType, TypedOptions } from './option/typed-descriptions.ts';
export { coloured, COLOURS } from './pattern/colours.ts';
export { type CompileOptions, handlesError, unknownWord } from './pattern/compile.ts';
export { coreWords, entryText, mdcWord, ofTime, sharedWords, splitDefault } from './pattern/core-words.ts';
export { dateConverter, readDateOptions } from './pattern/date-word.ts';
export { HtmlLayoutBase, htmlOptions } from './pattern/html-layout-base.ts';
export { parseLogback } from './pattern/parse-logback.ts';
export { PatternLayoutBase, patternOptions, type PatternReader } from './pattern/pattern-layout-base.ts';
export { sanitize } from './pattern/sanitize.ts';
export { wholeNumber } from './pattern/text-words.ts';
export type { TriggeringFunction } from './rolling/policy.ts';
export type {
  CompositeTriggeringPolicy,
  SizeTriggeringPolicy,
  StartupTriggeringPolicy,
  TimeTriggeringPolicy,
} from './rolling/triggers.ts';
export { describeFailure } from './text/describe-failure.ts';
export { cdata, escapeAttribute } from './text/escape.ts';
export { suggest } from './text/suggest.ts';
export { activeSpan, type SpanIds } from './trace/active-span.ts';
export { Severity } from './trace/severity.ts';
export { isErrorData } from './value/data.ts';
export { isError } from './value/errors.ts';
export { FieldWriter, holds, type Values } from './value/field-writer.ts';
export { JsonWriter } from './value/json-writer.ts';
export { plainText } from './value/plain-text.ts';
export { dataToText, sizeOfData, toData, toDataObject, toErrorData, toText } from './value/render.ts';
export { ValueRules } from './value/rules.ts';
export type { Renderer } from './value/settings.ts';
export type { ContextNameDiscriminator, MdcDiscriminator } from './wrapping/discriminator.ts';
