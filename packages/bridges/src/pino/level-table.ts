import { parseThreshold } from '@logback-ts/slf4ts-api/provider';
import { LEVELS } from '../input/levels.ts';

/** pino's `levels`: the numbers by label, and the labels by number. */
export interface LevelTable {
  readonly values: Record<string, number>;
  readonly labels: Record<number, string>;
}

function tableOf(values: Readonly<Record<string, number>>): LevelTable {
  const labels = Object.fromEntries(Object.entries(values).map(([label, value]) => [value, label]));
  // As in pino, `silent` is known but not listed. Fastify looks a route's `logLevel` up here.
  return {
    values: Object.defineProperty({ ...values }, 'silent', { value: Infinity }),
    labels: Object.defineProperty(labels, 'Infinity', { value: 'silent' }),
  };
}

export const STANDARD_LEVELS: LevelTable = tableOf(
  Object.fromEntries(LEVELS.map((level, rank) => [level.toLowerCase(), (rank + 1) * 10])),
);

/** A table with pino's `customLevels` added. */
export function withCustomLevels(table: LevelTable, custom: Readonly<Record<string, number>>): LevelTable {
  for (const [label, value] of Object.entries(custom)) {
    if (!Number.isFinite(value)) throw new TypeError(`customLevels: the level "${label}" needs a number`);
  }
  return tableOf({ ...table.values, ...custom });
}

/** The number of a level, given as a label or a number of the table, or by a name of winston's or syslog's. */
export function findLevel({ values, labels }: LevelTable, level: unknown): number | undefined {
  if (typeof level === 'number') return Object.hasOwn(labels, level) ? level : undefined;
  if (typeof level === 'string' && Object.hasOwn(values, level)) return values[level];
  const threshold = parseThreshold(level);
  if (threshold === undefined) return undefined;
  return threshold === 'OFF' ? Infinity : values[threshold === 'ALL' ? 'trace' : threshold.toLowerCase()];
}
