import { isError, MAX_CAUSES } from '../input/errors.ts';

/** pino's `redact` option. */
export type RedactOption =
  | readonly string[]
  | {
      readonly paths: readonly string[];
      readonly censor?: string | ((value: unknown, path: string[]) => unknown);
      readonly remove?: boolean;
    };

/** Gives a value with the paths hidden. It copies what it must change, and returns the value itself if no path matches. */
export type Redactor = <T>(value: T) => T;

type Censor = (value: unknown, path: string[]) => unknown;
type Properties = Record<string, unknown>;

/** `name`, `.name`, `[0]`, `[*]` or `["a-b"]`. */
const STEP = /(?:^|\.)([^.[\]]+)|\.?\[(?:(["'`])(.*?)\2|([^[\]]+))\]/gy;

function parsePath(path: unknown): string[] {
  const steps = typeof path === 'string' ? [...path.matchAll(STEP)] : [];
  if (steps.length === 0 || steps.map(([text]) => text).join('') !== path)
    throw new TypeError(`redact: ${JSON.stringify(path)} is not a path such as a.b, a[*].b or a["b-c"]`);
  return steps.map(([, name, , quoted, index]) => name ?? quoted ?? index!);
}

function shallowCopy(source: object): object {
  if (Array.isArray(source)) return [...(source as unknown[])];
  const copy = Object.create(Object.getPrototypeOf(source) as object | null) as object;
  const own = isError(source) ? ['name', 'message', 'stack', ...Object.getOwnPropertyNames(source)] : [];
  for (const key of new Set([...own, ...Object.keys(source)]))
    set(copy, key, (source as Properties)[key], source);
  return copy;
}

/** Sets a property of a copy, which is enumerable only if it is so in the source. */
function set(copy: object, key: string, value: unknown, source: object): void {
  const enumerable = Object.prototype.propertyIsEnumerable.call(source, key);
  Object.defineProperty(copy, key, { value, enumerable, writable: true, configurable: true });
}

function hideProperties(source: object, steps: readonly string[], trail: string[], censor: Censor): object {
  const step = steps[trail.length]!;
  let copy: object | undefined;
  // pino prints an error's name as `type`, so `*.name` leaves it.
  const isThere = step === 'name' && isError(source) ? Object.hasOwn(source, step) : step in source;
  for (const key of step === '*' ? Object.keys(source) : isThere ? [step] : []) {
    const value = (source as Properties)[key];
    if (value === undefined) continue;
    const path = [...trail, key];
    const shown = path.length === steps.length ? censor(value, path) : hide(value, steps, path, censor);
    if (shown !== value) set((copy ??= shallowCopy(source)), key, shown, source);
  }
  return copy ?? source;
}

/** pino prints no property of an error's causes, and we do. So what is hidden on an error is hidden on them too. */
function hideOnCauses(error: Error, hideOn: (error: object) => object, depth = 0): object {
  const shown = hideOn(error);
  const { cause } = shown as Error;
  if (!isError(cause)) return shown;
  const hidden = depth < MAX_CAUSES ? hideOnCauses(cause, hideOn, depth + 1) : '[too deep]';
  if (hidden === cause) return shown;
  const copy = shallowCopy(shown);
  set(copy, 'cause', hidden, error);
  return copy;
}

/** A path applies to an object's properties, and also to what is printed in their place: its entries or its `toJSON`. */
function hide(value: unknown, steps: readonly string[], trail: string[], censor: Censor): unknown {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  if (isError(value)) return hideOnCauses(value, (error) => hideProperties(error, steps, trail, censor));
  const hasEntries = value instanceof Map || value instanceof Headers || value instanceof URLSearchParams;
  const shown = hasEntries ? value : hideProperties(value, steps, trail, censor);
  const printed = hasEntries ? Object.fromEntries(value) : jsonOf(shown, value);
  if (typeof printed !== 'object' || printed === null) return shown;
  const hidden = hideProperties(printed, steps, trail, censor);
  return hidden === printed && shown === value ? value : hidden;
}

function jsonOf(copy: object, original: object): unknown {
  const { toJSON } = original as { toJSON?: () => unknown };
  if (typeof toJSON !== 'function') return undefined;
  try {
    return toJSON.call(copy);
  } catch {
    // The method needs private fields, which a copy lacks.
    return toJSON.call(original);
  }
}

/** Compiles pino's `redact` option, and throws a `TypeError` if it has a mistake. */
export function compileRedact(option: RedactOption): Redactor {
  const {
    paths,
    censor = '[Redacted]',
    remove,
  } = 'paths' in Object(option) ? (option as Exclude<RedactOption, readonly string[]>) : { paths: option };
  if (!Array.isArray(paths)) throw new TypeError('redact takes a list of paths, or an object with "paths"');
  const parsed = paths.map(parsePath);
  const replace: Censor = remove ? () => undefined : typeof censor === 'function' ? censor : () => censor;
  return <T>(value: T) => parsed.reduce((shown, steps) => hide(shown, steps, [], replace) as T, value);
}
