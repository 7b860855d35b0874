import type { Level } from './entry.ts';

/** Our names, and those of Google Cloud, syslog, winston and java.util.logging. */
const NAMES: Readonly<Record<Level, string>> = {
  TRACE: 'trace silly finest finer',
  DEBUG: 'debug verbose fine',
  INFO: 'info information notice http default config',
  WARN: 'warn warning',
  ERROR: 'error err severe',
  FATAL: 'fatal critical crit alert emergency emerg panic',
};

export const LEVELS = Object.keys(NAMES) as readonly Level[];

const BY_NAME = new Map(
  LEVELS.flatMap((level) =>
    NAMES[level].split(' ').flatMap((name) => [[name, level] as const, [name.toUpperCase(), level] as const]),
  ),
);

/** By syslog's number, from 0. */
const SYSLOG: readonly Level[] = ['FATAL', 'FATAL', 'FATAL', 'ERROR', 'WARN', 'INFO', 'INFO', 'DEBUG'];

/** The level that a name, one of pino's numbers or one of syslog's stands for. */
export function levelOf(value: unknown): Level | undefined {
  if (typeof value === 'string') return BY_NAME.get(value) ?? BY_NAME.get(value.trim().toLowerCase());
  if (typeof value !== 'number' || value >= 100) return undefined;
  return value < 10 ? SYSLOG[value] : LEVELS[Math.min(Math.floor(value / 10), 6) - 1];
}
