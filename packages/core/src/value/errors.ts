import { describeFailure } from '../text/describe-failure.ts';
import type { ValueRules } from './rules.ts';

/** The properties that have a place of their own in an error's record. */
type Parts = Readonly<Record<'name' | 'message' | 'stack' | 'cause' | 'errors' | 'constructor', unknown>>;

const isPart = (key: string): boolean =>
  key === 'name' || key === 'message' || key === 'stack' || key === 'cause' || key === 'errors';

/** Whether a value is an error, from any realm. Never throws. */
export function isError(value: unknown): value is Error {
  try {
    return value instanceof Error || Object.prototype.toString.call(value) === '[object Error]';
  } catch {
    return false;
  }
}

/** What stands for a value that could not be read. */
export const thrownMark = (error: unknown): string => `[threw ${describeFailure(error).slice(0, 200)}]`;

/** A property, or a mark if reading it throws. */
export function readProperty(object: object, key: string): unknown {
  try {
    return (object as Record<string, unknown>)[key];
  } catch (error) {
    return thrownMark(error);
  }
}

/** Each property is named where it is read, which V8 does several times faster than a read by key. */
function partsOf(error: Error): Parts {
  try {
    const { name, message, stack, cause, errors, constructor } = error as AggregateError;
    return { name, message, stack, cause, errors, constructor };
  } catch {
    const keys = ['name', 'message', 'stack', 'cause', 'errors', 'constructor'];
    return Object.fromEntries(keys.map((key) => [key, readProperty(error, key)])) as Parts;
  }
}

function typeOf(name: unknown, type: unknown): string {
  if (typeof name === 'string' && name !== 'Error' && name !== '') return name;
  const className = type !== Error && typeof type === 'function' && readProperty(type, 'name');
  return (typeof className === 'string' && className) || 'Error';
}

/** An error's name or, where a subclass has left that at `Error`, the name of its class. */
export const errorType = (error: Error): string =>
  typeOf(readProperty(error, 'name'), readProperty(error, 'constructor'));

/** The renderer for the nearest class of an object that has one. */
export function rendererFor(
  object: object,
  { renderers }: ValueRules,
): ((value: object) => unknown) | undefined {
  if (!renderers) return undefined;
  let prototype: unknown = Object.getPrototypeOf(object);
  // A Proxy can invent a chain that never ends.
  for (let steps = 0; prototype && steps < 64; steps++, prototype = Object.getPrototypeOf(prototype)) {
    const type = (prototype as object).constructor as { name: string } | undefined;
    const renderer = renderers.get(type) ?? renderers.get(type?.name);
    if (renderer) return renderer as (value: object) => unknown;
  }
  return undefined;
}

function rendered(error: Error, rules: ValueRules): unknown {
  try {
    return rendererFor(error, rules)?.(error) ?? error;
  } catch (failure) {
    return { renderer: thrownMark(failure) };
  }
}

/** An error as a plain object, one level deep. A renderer replaces its own properties or, with a text, its message. */
export function flattenError(error: Error, rules: ValueRules): Record<string, unknown> {
  const source = rendered(error, rules);
  const { name, message: own, stack, cause, errors, constructor } = partsOf(error);
  const message = typeof source === 'string' ? source : (own ?? '');
  const flat: Record<string, unknown> = {
    type: typeOf(name, constructor),
    message: typeof message === 'string' ? message : typeof message === 'object' ? '' : String(message),
    stack: typeof stack === 'string' ? stack : '',
  };
  if (typeof message === 'object') flat._message = message;
  if (typeof source === 'object' && source !== null) {
    let left = rules.limits.items;
    for (const key of Object.keys(source)) {
      if (left-- === 0) break;
      if (isPart(key)) continue;
      flat[key === 'type' || key === '__proto__' || key === 'toJSON' ? `_${key}` : key] = readProperty(
        source,
        key,
      );
    }
  }
  if (cause !== undefined) flat.cause = cause;
  if (errors !== undefined) flat.errors = errors;
  return flat;
}
