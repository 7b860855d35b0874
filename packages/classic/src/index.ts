import { bindProvider } from './context/default-context.ts';

bindProvider();

export { ConfigurationError, registerComponent } from '@logback-ts/core/internal';
export { type Configuration, type CustomComponents, defineConfig } from './config/configuration.ts';
export { configure, flush, getContext, provider, shutdown } from './context/default-context.ts';
export { LoggerContext } from './context/logger-context.ts';
export { withFlush } from './context/with-flush.ts';
export type { LoggingEvent } from './event/logging-event.ts';
export type { StackFrame } from './event/stack-frame.ts';
export {
  DynamicThresholdFilter,
  LevelFilter,
  LevelRangeFilter,
  ThresholdFilter,
} from './filter/level-filters.ts';
export { MarkerFilter } from './filter/marker-filter.ts';
export { LocationFilter, LoggerFilter } from './filter/source-filters.ts';
export { HTMLLayout, type HTMLLayoutOptions } from './layout/html-layout.ts';
export { JsonEncoder, type JsonEncoderOptions } from './layout/json-encoder.ts';
export { LogfmtLayout } from './layout/logfmt-layout.ts';
export { PatternLayout, type PatternLayoutOptions } from './layout/pattern-layout.ts';
export type { PrettyLayoutOptions } from './layout/pretty/pretty-layout.ts';
export { SimpleLayout } from './layout/simple-layout.ts';
export { TTCCLayout, type TTCCLayoutOptions } from './layout/ttcc-layout.ts';
export { XMLLayout, type XMLLayoutOptions } from './layout/xml-layout.ts';
export type { ClassicLogger } from './logger/classic-logger.ts';

// The declarations above mention these types, so a compiler must be able to name them.
export type { LevelSetting } from './event/levels.ts';
export type { SocketReceiver, SocketReceiverOptions } from './net/socket-receiver.ts';
export type { Dialect as PatternDialect } from './pattern/dialects.ts';
