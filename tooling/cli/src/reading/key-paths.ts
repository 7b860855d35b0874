// A dotted key such as `http.response.status_code` may be nested in any way, since a key may itself hold dots.
import type { Data } from '@logback-ts/classic/internal';
import { isObject } from './entry.ts';

const isList = (data: unknown): data is readonly Data[] => Array.isArray(data);

/** Whether a value at a dotted key passes a test. A list passes if any of its items does. */
export function someAt(data: Data | undefined, path: string, test: (value: Data) => boolean): boolean {
  if (data === undefined) return false;
  if (path === '') return isList(data) ? data.some((item) => someAt(item, '', test)) : test(data);
  if (typeof data !== 'object' || data === null) return false;
  if (isList(data) && !/^\d+(\.|$)/.test(path)) return data.some((item) => someAt(item, path, test));
  for (let end = path.length; end > 0; end = path.lastIndexOf('.', end - 1)) {
    const key = path.slice(0, end);
    if (Object.hasOwn(data, key) && someAt(data[key as never], path.slice(end + 1), test)) return true;
  }
  return false;
}

/** The first value at a dotted key. */
export function valueAt(data: Data | undefined, path: string): Data | undefined {
  let found: Data | undefined;
  someAt(data, path, (value) => (found = value) !== undefined);
  return found;
}

/** A copy without what stands at or below a dotted key, and without the objects which that leaves empty. */
export function without<T extends Data | undefined>(data: T, path: string): T {
  if (isList(data)) return data.map((item) => without(item, path)) as never;
  if (!isObject(data)) return data;
  const kept: [string, Data][] = [];
  for (const [key, value] of Object.entries(data)) {
    if (key === path || key.startsWith(`${path}.`)) continue;
    const rest = path.startsWith(`${key}.`) ? without(value, path.slice(key.length + 1)) : value;
    if (rest === value || !isObject(rest) || Object.keys(rest).length > 0) kept.push([key, rest]);
  }
  return Object.fromEntries(kept) as never;
}
