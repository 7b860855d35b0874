// What the logback-ts command builds on. It may change in any release, so the command pins the exact version.
export type { Appender, Data, DataObject, ErrorData, Problem, SiftingAppender } from '@logback-ts/core';
export {
  applicationManifest,
  compileDate,
  type DateToken,
  findWord,
  findZone,
  formatProblem,
  type Inspection,
  isNamed,
  isPlainObject,
  loadPlugins,
  localZone,
  type Manifest,
  manifestAbove,
  parseDocument,
  parseDuration,
  parseOffset,
  type PatternNode,
  positionOf,
  readDateOptions,
  Reading,
  sanitize,
  type setupOptions,
  splitDefault,
  suggest,
  unknownWord,
  unknownZone,
  wantsAnsi,
  type Width,
  withEnclosing,
  type WordNode,
  type Zone,
} from '@logback-ts/core/internal';
export { classicComponents, DEFAULT_LAYOUT } from './config/components.ts';
export { configurationOptions, type LoggerSettings } from './config/configuration.ts';
export { defaultConfiguration, levelOverrides } from './config/environment.ts';
export {
  type AppenderOutline,
  isAppender,
  outlineAppender,
  type Settings,
  settingsOf,
  typeOf,
} from './config/outline.ts';
export { type ClassicInspection, inspectFile } from './context/inspect.ts';
export { findDefaultConfiguration } from './context/self-configuration.ts';
export { eventFromJson } from './event/from-json.ts';
export { parseThreshold, SEVERITIES, unknownLevel } from './event/levels.ts';
export { EventPrinter, type ShownEvent } from './layout/pretty/event-printer.ts';
export { terminalWidth } from './layout/pretty/pretty-layout.ts';
export { type Dialect, DIALECTS, type ParsedPattern, parsePattern } from './pattern/dialects.ts';
export { fromLog4cxxDate } from './pattern/log4cxx-date.ts';
