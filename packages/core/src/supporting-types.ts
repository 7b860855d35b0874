// The types that public declarations mention. Few programs name them, but a compiler must be able to when it writes
// the declarations of a package that builds on this one. A class here is only a type: it cannot be extended.
export type { OutputAppender } from './appender/output-appender.ts';
export type { AppenderWatcher } from './appender/read-appender.ts';
export type { ReplayingAppender } from './appender/replaying-appender.ts';
export type { Chunk as ByteChunk } from './bytes/byte-buffer.ts';
export type { Listener as StatusListenerComponent } from './config/status-listeners.ts';
export type { AnyClass, Renderers as RenderersOption } from './config/value-options.ts';
export type { HookResult } from './context/component.ts';
export type { Domain } from './context/context.ts';
export type { Evaluators } from './contract/evaluator.ts';
export type { EventStorage } from './contract/event-storage.ts';
export type { EventView } from './contract/event-view.ts';
export type {
  PatternNode,
  ReportPatternProblem,
  Width as WordWidth,
  WordNode,
} from './contract/pattern-tree.ts';
export type {
  Child as WordChild,
  Converter,
  Varies as WordVaries,
  Word,
  WordContext,
  WordSite,
  Words,
} from './contract/word.ts';
export type { Secrets as SecretList } from './delivery/conceal.ts';
export type { RecordAppender } from './delivery/record-appender.ts';
export type { OtelLoggerProvider } from './destinations/opentelemetry/api-globals.ts';
export type { SentrySdk } from './destinations/sentry/sentry-sdk.ts';
export type { LineStream } from './destinations/stream/stream-writer.ts';
export type {
  Destination as EncoderDestination,
  Formatter,
  Framed as FramedOutput,
} from './encoder/formatter.ts';
export type {
  Member as ExpressionMember,
  Members as ExpressionMembers,
  Need as ExpressionNeed,
  Type as ExpressionType,
} from './expression/type.ts';
export type { FileOutput } from './file/file-output.ts';
export type { LogFile } from './file/log-file.ts';
export type { EntryFilter } from './filter/entry-filters.ts';
export type { EvaluatorBase, EvaluatorFunction, Setting as EvaluatorSetting } from './filter/evaluator.ts';
export type { MatchFilter } from './filter/match-filter.ts';
export type { Matcher, Matching as MatchingComponent } from './filter/matching.ts';
export type { Mail } from './net/smtp/mailer.ts';
export type { SmtpSettings } from './net/smtp/smtp-options.ts';
export type {
  Declared as DeclaredOptions,
  Flat as FlatObject,
  Keys as OptionKeys,
  Reader as OptionReader,
  Schema as OptionSchema,
  SettingOf,
} from './option/declaration.ts';
export type { Position as SourcePosition } from './option/position.ts';
export type { ComponentTable } from './option/registry.ts';
export type { Scope as SiteScope } from './option/site.ts';
export type {
  Described as DescriptionsOf,
  KindOf,
  Merged as MergedPlugins,
  OptionsByType,
  Typed as TypedOption,
  TypedOptions,
  WithEvent,
} from './option/typed-descriptions.ts';
export type { Rule as ConversionRuleOption } from './pattern/conversion-rules.ts';
export type { HtmlLayoutBase } from './pattern/html-layout-base.ts';
export type { PatternLayoutBase, PatternReader, TopLevelWord } from './pattern/pattern-layout-base.ts';
export type { Archive } from './rolling/archives.ts';
export type { ArchivingPolicy } from './rolling/archiving-policy.ts';
export type { DeleteCondition, DeleteRule } from './rolling/delete-rule.ts';
export type { TriggeringFunction } from './rolling/policy.ts';
export type { Guard as SecretGuard } from './secret/names.ts';
export type { Key as EncodedKey, KeyRules, KeyTable } from './value/keys.ts';
export type { Path as RedactPath, PathNode } from './value/paths.ts';
export type { ValueRules } from './value/rules.ts';
export type { Limits as ValueLimits, RedactSettings, Renderer, ValueSettings } from './value/settings.ts';
export type { DiscriminatorFunction } from './wrapping/discriminator.ts';
export type { SiftFunction, SiftTemplate } from './wrapping/sift-template.ts';
export type { WrappingAppender } from './wrapping/wrapping-appender.ts';
