import type { Data } from '@logback-ts/core';
import { isErrorData } from '@logback-ts/core/internal';

/** Deeper causes stay data. */
const MAX_CAUSES = 100;

interface ReviveOptions {
  /** The error that the data was made from, whose class the copy gets. The data's `type` never chooses a class. */
  readonly original?: Error;
  /** Whether `cause` and `errors` become errors too. */
  readonly withCauses?: boolean;
}

const hidden = (value: string): PropertyDescriptor => ({ value, writable: true, configurable: true });

/** An error that holds only safe data, and so no socket or response. Data that is not an error's is returned as it is. */
export function reviveError(data: Data | undefined, options: ReviveOptions = {}, depth = 0): unknown {
  if (!isErrorData(data) || depth > MAX_CAUSES) return data;
  const { original, withCauses } = options;
  const { type, message, stack, ...rest } = data;
  const properties: Record<string, unknown> = rest;
  if (withCauses) {
    const revive = (inner: Data): unknown => reviveError(inner, { withCauses }, depth + 1);
    if (rest.cause !== undefined) properties.cause = revive(rest.cause);
    if (Array.isArray(rest.errors)) properties.errors = rest.errors.map(revive);
  }
  const prototype = original instanceof Error ? (Object.getPrototypeOf(original) as object) : Error.prototype;
  return Object.create(prototype, {
    ...Object.getOwnPropertyDescriptors(properties),
    name: hidden(type),
    message: hidden(message),
    stack: hidden(stack),
  });
}
