import { Level, type Threshold } from '@logback-ts/slf4ts-api';
import { parseThreshold } from '@logback-ts/slf4ts-api/provider';

export const LEVELS: readonly Level[] = ['TRACE', 'DEBUG', 'INFO', 'WARN', 'ERROR', 'FATAL'];

export const THRESHOLDS = Object.keys(Level) as readonly Threshold[];

/** The level that a name of ours, pino's, winston's or syslog's stands for; nothing for ALL and OFF. */
export function levelNamed(name: unknown): Level | undefined {
  const level = parseThreshold(name);
  return level === 'ALL' || level === 'OFF' ? undefined : level;
}
