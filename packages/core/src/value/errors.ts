import { describeFailure } from '../text/describe-failure.ts';
import type { ValueRules } from './rules.ts';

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

/** See `errorType`. */
export function typeOf(name: unknown, type: unknown): string {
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
