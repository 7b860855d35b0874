import { processWide } from '../host/process-wide.ts';
import { suggest } from '../text/suggest.ts';
import type { Declarations } from './declaration.ts';
import { MAX_NESTING, type Site } from './site.ts';

const checked = processWide('checked options', () => new WeakSet<object>());

/** Whether these options are the result of validating a configuration, and need no second reading. */
export const isChecked = (options: object): boolean => checked.has(options);

export function markChecked<T extends object>(settings: T): T {
  checked.add(settings);
  return settings;
}

/** Whether a value is an object literal, from any realm. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** An undeclared value, with the variables in its texts filled in. */
export function expandDeep(site: Site): unknown {
  const { value } = site;
  if (!site.scope.expand) return value;
  if (site.depth > MAX_NESTING)
    return site.error(`the configuration nests deeper than ${MAX_NESTING} levels`);
  if (Array.isArray(value)) return value.map((_, i) => expandDeep(site.at(i)));
  if (!isPlainObject(value)) return site.expanded();
  return Object.fromEntries(Object.keys(value).map((key) => [key, expandDeep(site.at(key))]));
}

/**
 * Reads an object by the options that `owner` declares. A bad value counts as absent, so the settings are
 * usable unless a required one is missing. A class that only inherits its options takes any others as they are.
 */
export function readOptions(
  owner: { readonly options?: Declarations },
  site: Site,
  what: string,
  ignored: readonly string[] = [],
): { settings: Record<string, unknown>; complete: boolean } {
  const declarations = owner.options ?? {};
  const settings: Record<string, unknown> = {};
  let complete = true;
  for (const key of Object.keys(site.value ?? {})) {
    if (Object.hasOwn(declarations, key) || ignored.includes(key)) continue;
    if (!Object.hasOwn(owner, 'options') && key !== '__proto__') settings[key] = expandDeep(site.at(key));
    else site.at(key).error(`unknown option "${key}" of ${what}${suggest(key, Object.keys(declarations))}`);
  }
  for (const [key, option] of Object.entries(declarations)) {
    const given = (site.value as Record<string, unknown> | null | undefined)?.[key] != null;
    let value = given ? option.read(site.at(key)) : undefined;
    if (value === undefined && option.presence === 'defaulted') {
      value = option.read(site.at(key).with(option.fallback, { expand: undefined }));
    }
    if (value !== undefined) settings[key] = value;
    else if (option.presence === 'required') {
      if (!given) site.error(`${what} needs the option "${key}"`);
      complete = false;
    }
  }
  return { settings, complete };
}
