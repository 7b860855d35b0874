import { locate, type Position } from '../option/position.ts';
import { isPlainObject } from '../option/read-options.ts';

/** A value of the model that a reader is making, with the place that it came from. */
export class Placed<T = unknown> {
  readonly value: T;
  readonly position: Position;

  constructor(value: T, position: Position) {
    this.value = value;
    this.position = position;
  }

  map<U>(change: (value: T) => U): Placed<U> {
    return new Placed(change(this.value), this.position);
  }
}

/** A part of the model in the making. Any value in it may be `Placed`, and undefined ones do not count. */
export type Draft = Record<string, unknown>;

/** A draft whose keys come from a file, and so may be any text. */
export const emptyDraft = <T = unknown>(): Record<string, T> => Object.create(null) as Record<string, T>;

/** A list or a draft, or nothing in place of an empty one. */
export const unlessEmpty = <T extends object>(items: T): T | undefined =>
  Object.values(items).some((item) => item !== undefined) ? items : undefined;

const valueOf = (value: unknown): unknown => (value instanceof Placed ? valueOf(value.value) : value);

/** The plain data of a draft, with its positions noted. */
export function settle(draft: unknown): unknown {
  const value = valueOf(draft);
  if (!Array.isArray(value) && !isPlainObject(value)) return value;
  const kept = Object.entries(value as Draft).filter(([, entry]) => valueOf(entry) !== undefined);
  const settled = Array.isArray(value)
    ? kept.map(([, entry]) => settle(entry))
    : Object.fromEntries(kept.map(([key, entry]) => [key, settle(entry)]));
  kept.forEach(([key, entry], index) => {
    if (entry instanceof Placed) locate(settled, entry.position, Array.isArray(value) ? index : key);
  });
  return draft instanceof Placed ? locate(settled, draft.position) : settled;
}
