/** How severe an event is. */
export type Level = 'TRACE' | 'DEBUG' | 'INFO' | 'WARN' | 'ERROR' | 'FATAL';

/** The lowest level that a logger lets through. */
export type Threshold = Level | 'ALL' | 'OFF';

/** A level or threshold as people type it. */
export type AnyCase<T extends string> = T | Lowercase<T> | Capitalize<Lowercase<T>>;

/** The levels and thresholds by name, lowest first. */
export const Level: { readonly [T in Threshold]: T } = {
  ALL: 'ALL',
  TRACE: 'TRACE',
  DEBUG: 'DEBUG',
  INFO: 'INFO',
  WARN: 'WARN',
  ERROR: 'ERROR',
  FATAL: 'FATAL',
  OFF: 'OFF',
};

export const THRESHOLDS: readonly string[] = /* @__PURE__ */ Object.keys(Level);
export const OFF = 7;

/** The names that pino, winston and syslog give to levels. */
export type LevelAlias =
  | 'SILLY'
  | 'VERBOSE'
  | 'HTTP'
  | 'INFORMATIONAL'
  | 'NOTICE'
  | 'WARNING'
  | 'ERR'
  | 'CRIT'
  | 'CRITICAL'
  | 'ALERT'
  | 'EMERG'
  | 'EMERGENCY'
  | 'PANIC';

/** Any name of a threshold: ours, or another logger's, in any usual letter case. */
export type ThresholdName = AnyCase<Threshold | LevelAlias | 'SILENT' | 'NONE'>;

/** The threshold that each of the other loggers' names stands for. */
export const LEVEL_ALIASES: Readonly<Record<LevelAlias | 'SILENT' | 'NONE', Threshold>> = {
  SILLY: 'TRACE',
  VERBOSE: 'DEBUG',
  HTTP: 'DEBUG',
  INFORMATIONAL: 'INFO',
  NOTICE: 'INFO',
  WARNING: 'WARN',
  ERR: 'ERROR',
  CRIT: 'FATAL',
  CRITICAL: 'FATAL',
  ALERT: 'FATAL',
  EMERG: 'FATAL',
  EMERGENCY: 'FATAL',
  PANIC: 'FATAL',
  SILENT: 'OFF',
  NONE: 'OFF',
};

/** The place of a level among the thresholds, or -1. */
export function rankOf(level: string): number {
  const name = String(level).toUpperCase();
  return THRESHOLDS.indexOf(LEVEL_ALIASES[name as LevelAlias] ?? name);
}

/** The threshold that a text names, in any letter case. The names of pino, winston and syslog count too. */
export const parseThreshold = (text: unknown): Threshold | undefined =>
  typeof text === 'string' ? (THRESHOLDS[rankOf(text.trim())] as Threshold | undefined) : undefined;

/** The rank at which to log. What names no level is logged at INFO rather than lost. */
export function eventRank(level: string): number {
  const rank = rankOf(level);
  return rank > 0 && rank < OFF ? rank : 3;
}
