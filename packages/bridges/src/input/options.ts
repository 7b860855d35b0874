import { parseThreshold } from '@logback-ts/slf4ts-api/provider';
import { levelNamed, LEVELS, THRESHOLDS } from './levels.ts';

type Kind = 'string' | 'boolean' | 'object' | 'level' | 'threshold' | 'any';

function expected(kind: Kind, value: unknown): string | undefined {
  if (kind === 'any') return undefined;
  if (kind !== 'level' && kind !== 'threshold') {
    return typeof value === kind && value !== null ? undefined : `of type ${kind}`;
  }
  const [named, names] = kind === 'level' ? [levelNamed, LEVELS] : [parseThreshold, THRESHOLDS];
  return named(value) ? undefined : `one of ${names.join(', ')}`;
}

/** Throws a `TypeError` that names an unknown option, or one with the wrong kind of value. */
export function checkOptions<T extends object>(
  owner: string,
  options: T,
  kinds: Record<keyof T, Kind>,
): void {
  if (typeof options !== 'object' || options === null)
    throw new TypeError(`${owner} takes an object of options`);
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(kinds, name)) {
      throw new TypeError(`${owner}: unknown option "${name}"; it takes ${Object.keys(kinds).join(', ')}`);
    }
    const wanted = value === undefined ? undefined : expected(kinds[name as keyof T], value);
    if (wanted) throw new TypeError(`${owner}: the option "${name}" must be ${wanted}`);
  }
}
