export { setProvider } from './binding.ts';
export type { LogBuilder } from './builder.ts';
export type { LogMethod, MessageArguments } from './call-shapes.ts';
export type { Fields } from './fields.ts';
export { getLogger, LoggerFactory, type LoggerSource } from './get-logger.ts';
export { lazy, type Lazy } from './lazy.ts';
export { type AnyCase, Level, type LevelAlias, type Threshold, type ThresholdName } from './level.ts';
export { Logger } from './logger.ts';
export { getMarker, type Marker, MarkerFactory } from './marker.ts';
export { formatMessage } from './message.ts';
export type { CallerBoundary, LogRecord, Provider, ProviderLogger } from './provider-types.ts';
export { MDC, NDC } from './scope.ts';
export type { SplitMessage } from './split.ts';

// The declarations above mention these types, so a compiler must be able to name them.
export type { Markers, NotText, Slots as MessageSlots } from './call-shapes.ts';
export type { Draft as RecordDraft, Target as LoggerTarget } from './provider-types.ts';
