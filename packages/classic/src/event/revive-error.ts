import type { Data } from '@logback-ts/core';
import { detachData, isErrorData, toDataObject, type ValueRules } from '@logback-ts/core/internal';

/** Deeper causes stay data. */
const MAX_CAUSES = 100;

interface ReviveOptions {
  /** The error that the data was made from, whose class the copy gets. The data's `type` never chooses a class. */
  readonly original?: Error;
  /** What makes the values safe that only the getters of the original can give. */
  readonly rules?: ValueRules;
  /** Whether `cause` and `errors` become errors too. */
  readonly withCauses?: boolean;
}

const hidden = (value: unknown): PropertyDescriptor => ({ value, writable: true, configurable: true });

const getterNames = new WeakMap<object, readonly (string | symbol)[]>();

function gettersOf(prototype: object | null): readonly (string | symbol)[] {
  if (prototype === null || prototype === Object.prototype) return [];
  let names = getterNames.get(prototype);
  if (!names) {
    const own = Reflect.ownKeys(prototype).filter(
      (key) => Object.getOwnPropertyDescriptor(prototype, key)?.get,
    );
    getterNames.set(
      prototype,
      (names = [...own, ...gettersOf(Object.getPrototypeOf(prototype) as object | null)]),
    );
  }
  return names;
}

function read(object: object, key: string | symbol): { value: unknown } | undefined {
  try {
    return { value: Reflect.get(object, key) };
  } catch {
    return undefined;
  }
}

/** A getter that needs private fields, as DOMException's `code` does, throws on a copy. A simple value takes its place. */
function replaceBrokenGetters(copy: object, original: Error, rules: ValueRules | undefined): void {
  for (const key of gettersOf(Object.getPrototypeOf(copy) as object)) {
    if (read(copy, key)) continue;
    const value = read(original, key)?.value;
    const isKept = rules && typeof key === 'string' && Object(value) !== value;
    const safe = isKept ? detachData(toDataObject(rules, { [key]: value })[key]) : undefined;
    Object.defineProperty(copy, key, hidden(safe));
  }
}

/** An error that holds only safe data, and so no socket or response. Data that is not an error's is returned as it is. */
export function reviveError(data: Data | undefined, options: ReviveOptions = {}, depth = 0): unknown {
  if (!isErrorData(data) || depth > MAX_CAUSES) return data;
  const { original, rules, withCauses } = options;
  const { type, message, stack, ...rest } = data;
  const properties: Record<string, unknown> = rest;
  if (withCauses) {
    const revive = (inner: Data): unknown => reviveError(inner, { withCauses }, depth + 1);
    if (rest.cause !== undefined) properties.cause = revive(rest.cause);
    if (Array.isArray(rest.errors)) properties.errors = rest.errors.map(revive);
  }
  const prototype = original instanceof Error ? (Object.getPrototypeOf(original) as object) : Error.prototype;
  const copy = Object.create(prototype, {
    ...Object.getOwnPropertyDescriptors(properties),
    name: hidden(type),
    message: hidden(message),
    stack: hidden(stack),
  }) as object;
  if (original) replaceBrokenGetters(copy, original, rules);
  return copy;
}
