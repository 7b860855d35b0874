import { processWide } from '../host/process-wide.ts';

/** A place in a configuration file. Lines and columns count from 1. */
export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

const positions = processWide('positions', () => new WeakMap<object, Map<string | undefined, Position>>());

/** Notes where an object or array of a configuration stands in its file or, with a key, where that entry does. */
export function locate<T extends object>(container: T, position: Position, key?: string | number): T {
  const known = positions.get(container) ?? new Map<string | undefined, Position>();
  positions.set(container, known.set(key?.toString(), position));
  return container;
}

/** What `locate` noted. */
export function positionOf(container: unknown, key?: string | number): Position | undefined {
  return positions.get(container as object)?.get(key?.toString());
}
