import type { Threshold } from '@logback-ts/slf4ts-api';
import { parseThreshold } from '@logback-ts/slf4ts-api/provider';
import { THRESHOLDS } from '../input/levels.ts';
import { environment } from '../host/builtin.ts';
import { warnOnce } from '../host/report.ts';

/** The threshold of a provider that was only named, and so given no logger: `LOG_LEVEL`, or else INFO. */
export function defaultThreshold(): Threshold {
  const given = environment('LOG_LEVEL')?.trim() || 'INFO';
  const level = parseThreshold(given);
  if (level) return level;
  warnOnce(`LOG_LEVEL is "${given}", which is not one of ${THRESHOLDS.join(', ')}; using INFO`);
  return 'INFO';
}
