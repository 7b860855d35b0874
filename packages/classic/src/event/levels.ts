import { Option, Severity, suggest } from '@logback-ts/core/internal';
import type { Level, Threshold, ThresholdName } from '@logback-ts/slf4ts-api';
import { parseThreshold } from '@logback-ts/slf4ts-api/provider';

/** The severity of each level and threshold. */
export const SEVERITIES: Readonly<Record<Threshold, number>> = {
  ALL: 0,
  TRACE: Severity.trace,
  DEBUG: Severity.debug,
  INFO: Severity.info,
  WARN: Severity.warn,
  ERROR: Severity.error,
  FATAL: Severity.fatal,
  OFF: 25,
};

/** Java's numbers for the levels. */
export const JAVA_LEVELS: Readonly<Record<Threshold, number>> = {
  ALL: -(2 ** 31),
  TRACE: 5000,
  DEBUG: 10_000,
  INFO: 20_000,
  WARN: 30_000,
  ERROR: 40_000,
  FATAL: 50_000,
  OFF: 2 ** 31 - 1,
};

const NAMES = Object.keys(SEVERITIES) as Threshold[];

/** A level's place from 0 to 5. Comparing is faster than a keyed look-up, and this runs for each event. */
export function indexOfLevel(level: Level): number {
  return level === 'INFO'
    ? 2
    : level === 'DEBUG'
      ? 1
      : level === 'WARN'
        ? 3
        : level === 'ERROR'
          ? 4
          : level === 'TRACE'
            ? 0
            : 5;
}

export const severityOfIndex = (index: number): number => 1 + 4 * index;

export { parseThreshold };

/** What to say about a text that names no level. */
export const unknownLevel = (text: unknown): string =>
  `unknown level "${String(text)}"${suggest(String(text), NAMES) || `; use one of ${NAMES.join(', ')}`}`;

/** A level as a configuration gives it: by name, or by a variable such as `${LOG_LEVEL:-info}`. */
export type LevelSetting = ThresholdName | `\${${string}}`;

/** An option that holds a level or threshold. */
export const levelOption = (doc: string): Option<LevelSetting, Threshold> =>
  new Option(doc, { level: true }, (site) => {
    const text = site.expanded();
    return parseThreshold(text) ?? site.error(unknownLevel(text));
  });
