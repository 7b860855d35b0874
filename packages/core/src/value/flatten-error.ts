import { isError, readProperty, rendererFor, thrownMark, typeOf } from './errors.ts';
import {
  INSPECT,
  inspected,
  lessMasked,
  MASK,
  type SelfDescribing,
  ShownProperties,
} from './inspect-method.ts';
import type { ValueRules } from './rules.ts';

type Properties = Record<string, unknown>;

/** The properties that have a place of their own in an error's record. */
const isPart = (key: string): boolean =>
  key === 'name' || key === 'message' || key === 'stack' || key === 'cause' || key === 'errors';

/** Properties that tell what went wrong. They are shown even if a class or a getter supplies them. */
const DETAILS = [
  'code',
  'status',
  'statusCode',
  'statusText',
  'errorCode',
  'errno',
  'syscall',
  'exitCode',
  'signal',
  'reason',
];

/** Properties that hold another error and are often not enumerable: SuppressedError's two, and GraphQL's. */
const HELD_ERRORS = ['error', 'suppressed', 'originalError'];

const PARTS = ['name', 'message', 'stack', 'cause', 'errors', 'constructor'];

interface Parts {
  readonly name: unknown;
  readonly message: unknown;
  readonly stack: unknown;
  readonly cause: unknown;
  readonly errors: unknown;
  readonly constructor: unknown;
}

/** Each property is named where it is read, which V8 does several times faster than a read by key. */
function partsOf(error: Error): Parts {
  try {
    const { name, message, stack, cause, errors, constructor } = error as AggregateError;
    return { name, message, stack, cause, errors, constructor };
  } catch {
    return Object.fromEntries(PARTS.map((key) => [key, readProperty(error, key)])) as unknown as Parts;
  }
}

/** Whether an error has one of `DETAILS` or `HELD_ERRORS` that is not in its record yet. The names are spelled out for speed. */
function hasUnlisted(error: Error, flat: Properties): boolean {
  return (
    ('code' in error && !('code' in flat)) ||
    'status' in error ||
    'statusCode' in error ||
    'statusText' in error ||
    'errorCode' in error ||
    'errno' in error ||
    'syscall' in error ||
    'exitCode' in error ||
    'signal' in error ||
    'reason' in error ||
    'error' in error ||
    'suppressed' in error ||
    'originalError' in error
  );
}

/** A property that the error does not list may have a getter that was never meant to work here. */
function peek(error: Error, key: string): unknown {
  try {
    return (error as unknown as Properties)[key];
  } catch {
    return undefined;
  }
}

function addUnlisted(flat: Properties, error: Error, cause: unknown): void {
  for (const key of DETAILS) {
    // An enumerable one that is missing here was left out by the error's own `toJSON` or inspect method.
    if (key in flat || Object.prototype.propertyIsEnumerable.call(error, key)) continue;
    const value = peek(error, key);
    if (typeof value === 'number' || (typeof value === 'string' && value !== '')) flat[key] = value;
  }
  for (const key of HELD_ERRORS) {
    const value = peek(error, key);
    if (key in flat || value === undefined || value === cause) continue;
    // `using` may have caught any value.
    if (isError(value) || flat.type === 'SuppressedError') flat[key] = value;
  }
}

/** VError and its kin have methods where the standard has the properties `cause` and `errors`. */
function callIfMethod(error: Error, part: unknown): unknown {
  try {
    // A class or a callback that was given as the cause is only a value.
    const isMethod =
      typeof part === 'function' &&
      !Object.values(Object.getOwnPropertyDescriptors(error)).some(({ value }) => value === part);
    return isMethod ? ((part.call(error) as unknown) ?? undefined) : part;
  } catch (failure) {
    return thrownMark(failure);
  }
}

/** Node's own errors have an inspect method that only shortens their properties. */
const isNodeError = ({ name, code }: Error & { code?: unknown }): boolean =>
  name === 'SystemError' || code === 'ERR_ASSERTION';

function describesItself(error: Error): boolean {
  try {
    const { toJSON, [INSPECT]: inspect } = error as SelfDescribing;
    return typeof toJSON === 'function' || (typeof inspect === 'function' && !isNodeError(error));
  } catch {
    return false;
  }
}

/** The properties that an error's `toJSON` or inspect method shows, with a `message` if it shows another one. */
function ownDescription(error: Error, rules: ValueRules): object {
  const { toJSON } = error as SelfDescribing;
  try {
    const isJson = typeof toJSON === 'function';
    const face: unknown = isJson ? lessMasked(toJSON.call(error), error, rules) : inspected(error);
    if (typeof face !== 'string') return typeof face === 'object' && face !== null ? face : {};
    const shown = new ShownProperties(face, rules).of(error, undefined) as object | undefined;
    const [headline = ''] = face.split('\n', 1);
    return !face.includes(error.message) && MASK.test(headline)
      ? { ...shown, message: headline }
      : { ...shown };
  } catch (failure) {
    return { [typeof toJSON === 'function' ? 'toJSON' : 'inspect']: thrownMark(failure) };
  }
}

function rendered(error: Error, rules: ValueRules): unknown {
  try {
    return rendererFor(error, rules)?.(error) ?? undefined;
  } catch (failure) {
    return { renderer: thrownMark(failure) };
  }
}

function addProperties(flat: Properties, source: object, rules: ValueRules): void {
  let left = rules.limits.items;
  for (const key of Object.keys(source)) {
    if (left-- === 0) break;
    if (isPart(key)) continue;
    const name = key === 'type' || key === '__proto__' || key === 'toJSON' ? `_${key}` : key;
    flat[name] = readProperty(source, key);
  }
}

/** Errors that another holds are always shown, since each hides its own. Other values only if the description has them. */
function heldPart(own: unknown, description: object, key: string): unknown {
  const isErrors = Array.isArray(own) ? own.length > 0 && own.every(isError) : isError(own);
  return isErrors ? own : Object.hasOwn(description, key) ? readProperty(description, key) : undefined;
}

/** A message that the description has changed is changed in the stack too. */
function replaceMessage(flat: Properties, description: object): void {
  const { message, stack } = flat as Record<string, string>;
  const shown = Object.hasOwn(description, 'message') ? readProperty(description, 'message') : undefined;
  if (typeof shown !== 'string' || shown === message) return;
  flat.message = shown;
  if (message) flat.stack = stack!.replace(`: ${message}`, () => `: ${shown}`);
}

/**
 * An error as a plain object, one level deep. A renderer replaces its own properties or, with a text, its message.
 * Without a renderer, the error's `toJSON` or inspect method says which of its own properties are shown.
 */
export function flattenError(error: Error, rules: ValueRules): Properties {
  const rendering = rules.renderers && rendered(error, rules);
  const parts = partsOf(error);
  let { cause, errors } = parts;
  const message = typeof rendering === 'string' ? rendering : (parts.message ?? '');
  const flat: Properties = {
    type: typeOf(parts.name, parts.constructor),
    message: typeof message === 'string' ? message : typeof message === 'object' ? '' : String(message),
    stack: typeof parts.stack === 'string' ? parts.stack : '',
  };
  if (typeof message === 'object') flat._message = message;
  const hasMethods = typeof cause === 'function' || typeof errors === 'function';
  if (hasMethods) {
    errors = callIfMethod(error, errors);
    cause = callIfMethod(error, cause);
  }
  if (rendering !== undefined && rendering !== error) {
    if (typeof rendering === 'object' && rendering !== null) addProperties(flat, rendering, rules);
  } else {
    const description = describesItself(error) ? ownDescription(error, rules) : error;
    addProperties(flat, description, rules);
    if (description !== error) {
      replaceMessage(flat, description);
      cause = heldPart(cause, description, 'cause');
      errors = heldPart(errors, description, 'errors');
    }
    if (hasMethods) {
      // The properties behind the methods would print the same errors again.
      const members: unknown[] = Array.isArray(errors) ? errors : [];
      for (const [key, value] of Object.entries(flat)) {
        if (
          isError(value)
            ? value === cause
            : Array.isArray(value) && members.length > 0 && value[0] === members[0]
        )
          flat[key] = undefined;
      }
      if (members.includes(cause)) cause = undefined;
    }
    if (hasUnlisted(error, flat)) {
      const original =
        cause === undefined && !('originalError' in flat) ? peek(error, 'originalError') : undefined;
      if (isError(original)) cause = original;
      addUnlisted(flat, error, cause);
    }
  }
  if (cause !== undefined) flat.cause = cause;
  if (errors !== undefined) flat.errors = errors;
  return flat;
}

/** An error's message, as its own `toJSON` or inspect method shows it. Never throws. */
export function shownMessage(error: Error, rules: ValueRules): string {
  const own = describesItself(error) ? readProperty(ownDescription(error, rules), 'message') : undefined;
  const message = typeof own === 'string' ? own : readProperty(error, 'message');
  return typeof message === 'string' ? message : '';
}

/** Whether it is certain that no renderer, path or method of the error's own changes its `message`. */
export const usesOwnMessage = (error: unknown, rules: ValueRules): boolean =>
  rules.renderers === undefined &&
  rules.paths === undefined &&
  isError(error) &&
  !describesItself(error) &&
  typeof readProperty(error, 'message') === 'string';
