/** Whether a value is an error, from any realm. Never throws. */
export function isError(value: unknown): value is Error {
  try {
    return value instanceof Error || {}.toString.call(value) === '[object Error]';
  } catch {
    return false;
  }
}

/** An error as another logger has serialized it. */
export interface FlatError {
  readonly type?: unknown;
  readonly name?: unknown;
  readonly message?: unknown;
  readonly stack: string;
}

export const isFlatError = (value: unknown): value is FlatError =>
  typeof (value as FlatError | null | undefined)?.stack === 'string';

/** Makes an error again from its stack and properties, so that layouts show it as one. */
export function reviveError({ type, name, message, stack, ...properties }: FlatError): Error {
  const [, headName, headMessage] = /^([\w$]+)(?: \[\w+\])?: (.*)/.exec(stack) ?? [];
  const hidden = (value: unknown): PropertyDescriptor => ({ value, writable: true, configurable: true });
  return Object.defineProperties(new Error(String(message ?? headMessage ?? '')), {
    ...Object.getOwnPropertyDescriptors(properties),
    name: hidden(String(type ?? name ?? headName ?? 'Error')),
    stack: hidden(stack),
  });
}

/** How long a chain of causes is followed. */
export const MAX_CAUSES = 16;

/** An error and its causes as plain data, for a logger that would print it as `{}`. */
export function flattenError(error: unknown, ancestors: readonly unknown[] = []): unknown {
  if (!isError(error)) return error;
  if (ancestors.includes(error) || ancestors.length >= MAX_CAUSES) return `[${String(error)}]`;
  const inner = (other: unknown): unknown => flattenError(other, [...ancestors, error]);
  const { name, message, stack, cause, errors } = error as Partial<AggregateError>;
  return {
    ...error,
    type: name,
    message,
    stack,
    cause: inner(cause),
    errors: Array.isArray(errors) ? errors.map(inner) : errors,
  };
}
