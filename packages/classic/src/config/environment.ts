import type { Context } from '@logback-ts/core';
import { environment } from '@logback-ts/core/internal';
import type { Threshold } from '@logback-ts/slf4ts-api';
import { parseThreshold, unknownLevel } from '../event/levels.ts';
import { ROOT } from '../logger/logger-tree.ts';
import type { Configuration } from './configuration.ts';

function readLevel(context: Context, variable: string, text: string): Threshold | undefined {
  const level = parseThreshold(text);
  if (!level) context.status.add('WARN', variable, unknownLevel(text.trim()));
  return level;
}

/** The levels in `LOGBACK_LEVELS`, such as `info,shop.db=debug`. A bare level is the root's. */
export function levelOverrides(context: Context): [string, Threshold][] {
  const entries = (environment('LOGBACK_LEVELS') ?? '').split(',').filter((entry) => entry.trim() !== '');
  return entries.flatMap((entry) => {
    const split = entry.lastIndexOf('=');
    const level = readLevel(context, 'LOGBACK_LEVELS', entry.slice(split + 1));
    return level ? [[split < 0 ? ROOT : entry.slice(0, split).trim(), level]] : [];
  });
}

/** The set-up used with no file: standard output, shaped by `LOG_LEVEL` and `LOG_FORMAT`. */
export function defaultConfiguration(context: Context): Configuration {
  const level = environment('LOG_LEVEL')?.trim();
  const json = environment('LOG_FORMAT')?.trim().toLowerCase() === 'json';
  return {
    appenders: { console: json ? { type: 'console', encoder: { type: 'json' } } : { type: 'console' } },
    root: {
      level: level ? (readLevel(context, 'LOG_LEVEL', level) ?? 'INFO') : 'DEBUG',
      appenders: ['console'],
    },
  };
}
