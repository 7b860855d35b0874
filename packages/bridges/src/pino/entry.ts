// What a pino logger's serializers, formatters and `redact` take out of a call never reaches the facade. Every field,
// binding and left-over argument passes through `prepare`, and a serializer that throws leaves a note, not the value.
import { lazy } from '@logback-ts/slf4ts-api';
import { getProvider, shownFields } from '@logback-ts/slf4ts-api/provider';
import { copyFields } from '../input/copy-fields.ts';
import { isError, isFlatError, reviveError } from '../input/errors.ts';
import { type Entry, isPlainObject } from '../inbound/emit.ts';
import { render } from '../inbound/format.ts';
import { fillMessage } from './message.ts';
import type { Redactor } from './redact.ts';

type Fields = Record<string, unknown>;

export type Serializer = (value: never) => unknown;

/** What a logger does to its calls. A child starts with its parent's. */
export interface Shaping {
  /** Has no prototype. */
  readonly serializers: Readonly<Record<string, Serializer>>;
  readonly redact: Redactor;
  /** pino's `formatters.log`. */
  readonly formatFields: ((fields: Fields) => object) | undefined;
  readonly msgPrefix: string | undefined;
}

/** Whether this is pino's standard copy of an error, which Fastify and pino-http always ask for, with nothing changed. */
function isStandardCopy(serializer: Serializer, error: Error, copy: unknown): boolean {
  const flat = copy as Fields | undefined;
  if (serializer.name !== 'errSerializer' || flat?.raw !== error) return false;
  const isKept = ([key, value]: [string, unknown]): boolean =>
    Object.is(flat[key], value) || isError(value) || ['type', 'message', 'stack'].includes(key);
  return (
    String(flat.message).startsWith(error.message) &&
    String(flat.stack).startsWith(error.stack ?? '') &&
    Object.entries(error).every(isKept)
  );
}

function serialize(serializer: Serializer, value: unknown): unknown {
  const result = serializer(value as never);
  if (!isError(value) || isError(result)) return result;
  // The provider shows the error itself better than the standard copy, which folds its causes into the stack.
  if (isStandardCopy(serializer, value, result)) return value;
  return isFlatError(result) ? reviveError({ ...copyFields(result), stack: result.stack }) : result;
}

/** A copy of some fields, after the serializers and `redact`. */
export function prepare(source: object, { serializers, redact }: Shaping): Fields {
  const fields = copyFields(source);
  for (const [key, value] of Object.entries(fields)) {
    const serializer = serializers[key];
    if (serializer && value !== undefined) fields[key] = lazy(() => serialize(serializer, value)).toJSON();
  }
  const shown = Object.entries(fields).flatMap(([key, value]) => {
    // One by one, so that a getter or a censor that throws costs only its own field.
    const hidden = lazy(() => redact({ [key]: value })).toJSON();
    const kept = typeof hidden === 'string' ? hidden : hidden[key];
    return kept === undefined ? [] : [[key, kept] as const];
  });
  return Object.fromEntries(shown);
}

/** Bindings as they are now. pino prints them once, so what is added to one of their objects later is never logged. */
export function snapshot(bindings: Fields): Fields {
  const objects = Object.entries(bindings).filter(
    ([, value]) => typeof value === 'object' && !isError(value),
  );
  const copies = objects.length > 0 ? getProvider()?.redact?.(Object.fromEntries(objects)).data : undefined;
  return isPlainObject(copies) ? { ...bindings, ...copies } : bindings;
}

/** What pino makes of an object before the message. */
function asFields(value: Fields): Fields {
  if (isError(value)) return { err: value };
  if (value.method && value.headers && value.socket) return { req: value };
  return typeof value.setHeader === 'function' ? { res: value } : shownFields(value);
}

/** Sorts the arguments that no specifier took, as the facade does: an error, a last object of fields, and `args`. */
function addSurplus(fields: Fields, surplus: unknown[], shaping: Shaping): Fields {
  const errorAt = fields.err === undefined ? surplus.findLastIndex(isError) : -1;
  const error = errorAt < 0 ? undefined : { err: surplus.splice(errorAt, 1)[0] };
  const more = isPlainObject(surplus.at(-1)) ? shownFields(surplus.pop() as Fields) : undefined;
  const args = surplus.map((value) =>
    isError(value) ? prepare({ err: value }, shaping).err : shaping.redact(value),
  );
  const added = copyFields(args.length > 0 ? { args } : undefined, more, error);
  return { ...prepare(shaping.formatFields?.(added) ?? added, shaping), ...fields };
}

/** Reads the arguments of a call as pino does. It throws only if the object before the message does. */
export function entryOf(args: readonly unknown[], shaping: Shaping): Entry {
  const [first] = args;
  const hasFields = typeof first === 'object' && first !== null;
  const [message, ...rest] = hasFields || (first == null && args.length > 1) ? args.slice(1) : args;
  const given = hasFields ? asFields(first as Fields) : {};
  const fields = prepare(shaping.formatFields?.(given) ?? given, shaping);

  if (message === undefined) {
    const { msg = errorMessage(given.err, fields.err), ...others } = fields;
    return { text: render(msg), fields: others };
  }
  const prefix = message === null ? undefined : shaping.msgPrefix;
  const { text, surplus } =
    typeof message === 'string'
      ? fillMessage((prefix ?? '') + message, rest, shaping.redact)
      : { text: (prefix ?? '') + render(shaping.redact(message)), surplus: rest };
  return {
    text: render(prepare({ msg: text }, shaping).msg ?? ''),
    fields: surplus.length > 0 ? addSurplus(fields, surplus, shaping) : fields,
  };
}

/** The message of a call that has only an error: the error's own, as a serializer or `redact` has left it. */
function errorMessage(given: unknown, prepared: unknown): unknown {
  const messageOf = (error: unknown): unknown => (error as Partial<Error> | undefined)?.message;
  return messageOf(prepared) ?? messageOf(given) ?? '';
}
