import type { Level } from '@logback-ts/slf4ts-api';
import { levelNamed, LEVELS } from '../input/levels.ts';

/** The level for one of pino's, given as a number or a label. A custom number counts as the level below it. */
export function fromPinoLevel(level: unknown): Level {
  if (typeof level !== 'number') return levelNamed(level) ?? 'INFO';
  return LEVELS.findLast((_name, index) => level >= (index + 1) * 10) ?? 'TRACE';
}
