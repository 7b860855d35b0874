import type { InspectOptions } from 'node:util';
import { formatMessage } from '@logback-ts/slf4ts-api';
import { isError } from '../input/errors.ts';
import { runtime } from '../host/builtin.ts';
import type { Entry } from './emit.ts';
import { canMask, masked, standIn } from './masked.ts';

const SPECIFIER = /%[sdifjoOc%]/g;

/** Any value as text, by the facade's rules and with the provider's secrets hidden. Never throws. */
export const render = (value: unknown): string => formatMessage('{}', [masked(value)]);

const CONVERSIONS: Readonly<Record<string, (value: unknown) => string>> = {
  '%d': (value) => String(Number(render(value))),
  '%i': (value) => String(parseInt(render(value))),
  '%f': (value) => String(parseFloat(render(value))),
  '%c': () => '',
};

/** The specifiers of `util.format`, for where it is missing or has thrown. */
function formatPlainly([first, ...rest]: readonly unknown[]): string {
  const fill = (specifier: string): string =>
    specifier === '%%' ? '%' : rest.length > 0 ? (CONVERSIONS[specifier] ?? render)(rest.shift()) : specifier;
  const head = typeof first === 'string' && rest.length > 0 ? first.replace(SPECIFIER, fill) : render(first);
  return [head, ...rest.map(render)].join(' ');
}

/** `util.format`, with the provider's secrets hidden in the objects. Never throws. */
export function format(args: readonly unknown[], options?: InspectOptions): string {
  if (args.length === 0) return '';
  if (args.length === 1 && typeof args[0] === 'string') return args[0];
  try {
    const util = runtime?.getBuiltinModule('util');
    // Masked values need `customInspect`, which `console.dir` turns off.
    const forced = { colors: false, ...(options && canMask() && { customInspect: true }) };
    if (util) return util.formatWithOptions({ ...options, ...forced }, ...args.map(masked));
  } catch {
    // A `toString` or `toJSON` has thrown, or `%j` has met a BigInt.
  }
  return formatPlainly(args);
}

/** How many arguments the first one and its specifiers take. */
function taken([first]: readonly unknown[]): number {
  const specifiers = typeof first === 'string' ? first.match(SPECIFIER) : undefined;
  return 1 + (specifiers?.filter((specifier) => specifier !== '%%').length ?? 0);
}

/**
 * Formats arguments as the console does, but for the last error among them, which becomes the entry's error. As in
 * the facade, it leaves the text if it stands at the end, and is shortened anywhere else: the stack appears once,
 * and its properties can still be redacted.
 */
export function formatEntry(args: readonly unknown[], options?: InspectOptions): Entry {
  const index = args.findLastIndex(isError);
  if (index < 0) return { text: format(args, options) };
  const error = args[index] as Error;
  if (args.length === 1) return { text: render(error.message), error };
  const trailing = index === args.length - 1 && index >= taken(args);
  const text = format(args.with(index, trailing ? '' : standIn(render(error))), options);
  return { text: trailing ? text.slice(0, -1) : text, error };
}

/** A text without its colour codes. */
export const withoutColours = (text: string): string => text.replace(/\x1b\[[\d;]*m/g, '');
