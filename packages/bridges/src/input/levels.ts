import type { Level, Threshold } from '@logback-ts/slf4ts-api';

export const LEVELS: readonly Level[] = ['TRACE', 'DEBUG', 'INFO', 'WARN', 'ERROR', 'FATAL'];

/** Our names, and those of pino, winston and syslog. */
const NAMES: Readonly<Record<Threshold, readonly string[]>> = {
  ALL: ['all'],
  TRACE: ['trace', 'silly'],
  DEBUG: ['debug', 'verbose', 'http'],
  INFO: ['info', 'notice', 'informational'],
  WARN: ['warn', 'warning'],
  ERROR: ['error', 'err'],
  FATAL: ['fatal', 'crit', 'critical', 'alert', 'emerg', 'emergency', 'panic'],
  OFF: ['off', 'silent'],
};

export const THRESHOLDS = Object.keys(NAMES) as readonly Threshold[];

const BY_NAME = new Map(THRESHOLDS.flatMap((level) => NAMES[level].map((name) => [name, level] as const)));

/** The level, ALL or OFF that a name stands for, in any letter case. */
export const thresholdNamed = (name: unknown): Threshold | undefined =>
  typeof name === 'string' ? BY_NAME.get(name.trim().toLowerCase()) : undefined;

/** The level that a name stands for, in any letter case. */
export function levelNamed(name: unknown): Level | undefined {
  const level = thresholdNamed(name);
  return level === 'ALL' || level === 'OFF' ? undefined : level;
}
