import { isError, rendererFor } from './errors.ts';
import { flattenError } from './flatten-error.ts';
import { byInspectMethod, INSPECT, inspected, lessMasked, type SelfDescribing } from './inspect-method.ts';
import { summarizeIo } from './io-objects.ts';
import type { PathNode } from './paths.ts';
import { summarizePlatformObject } from './platform-objects.ts';
import type { ValueRules } from './rules.ts';

const SHOWN_BYTES = 64;

/** The key of the mark that ends an object that was cut. */
export const CUT_KEY = '…';

export const moreItems = (count: number): string => `[${count} more items]`;

/** The first items of a collection, with a mark for the rest, in time bounded by the limit. */
function firstItems(items: Iterable<unknown>, size: number, limit: number): unknown[] {
  const taken: unknown[] = [];
  const shown = size > limit ? limit - 1 : limit;
  for (const item of items) if (taken.push(item) >= shown) break;
  return size > limit ? [...taken, moreItems(size - shown)] : taken;
}

/** Entries as an object, so that their keys are redacted like any others. */
function entriesToObject(entries: Iterable<unknown>, size: number, rules: ValueRules): unknown {
  const items = firstItems(entries, size, rules.limits.items);
  const pairs = items.map((item) => (typeof item === 'string' ? [CUT_KEY, item] : (item as unknown[])));
  const names = pairs.map(([key]) => (Object(key) === key ? undefined : String(key)));
  if (!names.includes(undefined) && new Set(names).size === names.length) {
    return Object.assign(
      Object.create(null) as object,
      Object.fromEntries(pairs.map(([, value], i) => [names[i], value])),
    );
  }
  return pairs.map(([key, value]) => [
    key,
    typeof key === 'string' && rules.isSecret(key, value) ? rules.replacement : value,
  ]);
}

function describeBytes(type: string, bytes: Uint8Array, rules: ValueRules): string {
  // The bytes of a request's body or of a key file would spell out its secret.
  const text = String.fromCharCode(...bytes.subarray(0, 4 * SHOWN_BYTES));
  if (rules.hide(text).slice(0, SHOWN_BYTES) !== text.slice(0, SHOWN_BYTES))
    return `<${type} of ${bytes.length} bytes ${rules.replacement}>`;
  const shown = Array.from(
    bytes.subarray(0, SHOWN_BYTES),
    (byte) => ` ${byte.toString(16).padStart(2, '0')}`,
  );
  return `<${type}${shown.join('')}${bytes.length > SHOWN_BYTES ? ` … ${bytes.length - SHOWN_BYTES} more bytes` : ''}>`;
}

function simplifyView(view: ArrayBufferView, type: string, rules: ValueRules): unknown {
  if (type === 'Buffer' || !('length' in view)) {
    return describeBytes(type, new Uint8Array(view.buffer, view.byteOffset, view.byteLength), rules);
  }
  return firstItems(view as Uint8Array, view.length as number, rules.limits.items);
}

type Simplifier = (value: never, rules: ValueRules, type: string) => unknown;

const opaque: Simplifier = (_value, _rules, type) => `[${type}]`;
const unbox: Simplifier = (value: object) => value.valueOf();
const listed: Simplifier = (value: Iterable<unknown>, rules) => {
  const entries = [...value];
  return entriesToObject(entries, entries.length, rules);
};

const parameters: Simplifier = (form: URLSearchParams, rules) => {
  const values = new Map<string, unknown>(form);
  const other = (name: string): unknown => values.get(name);
  const entries = [...form].map(([name, value]) => [
    name,
    rules.isSecretParameter(name, value, other) ? rules.replacement : value,
  ]);
  return entriesToObject(entries, entries.length, rules);
};

/** By `Symbol.toStringTag`, which holds across realms. */
const BUILT_IN: Readonly<Record<string, Simplifier>> = {
  Date: (date: Date) => (Number.isNaN(date.getTime()) ? 'Invalid Date' : date.toISOString()),
  RegExp: (pattern: RegExp) => String(pattern),
  Map: (map: Map<unknown, unknown>, rules) => entriesToObject(map, map.size, rules),
  Set: (set: Set<unknown>, rules) => firstItems(set, set.size, rules.limits.items),
  URL: (url: URL, rules) => rules.url(url.href),
  URLSearchParams: parameters,
  Headers: listed,
  FormData: parameters,
  Arguments: (list: IArguments, rules) => firstItems(list, list.length, rules.limits.items),
  ArrayBuffer: (buffer: ArrayBuffer, rules, type) => describeBytes(type, new Uint8Array(buffer), rules),
  SharedArrayBuffer: (buffer: ArrayBuffer, rules, type) => describeBytes(type, new Uint8Array(buffer), rules),
  String: unbox,
  Number: unbox,
  Boolean: unbox,
  BigInt: unbox,
  Symbol: unbox,
  Promise: opaque,
  WeakMap: opaque,
  WeakSet: opaque,
  WeakRef: opaque,
  Generator: opaque,
  AsyncGenerator: opaque,
  ReadableStream: opaque,
  WritableStream: opaque,
  process: opaque,
};

/** The built-in types that classes extend in order to hide their content. */
const EXTENDED = new Set(['Map', 'Set', 'String', 'Number', 'URL']);

/** What a subclass of a built-in type shows of itself; the object itself if it has no say of its own. */
function subclassFace(value: object, tag: string, rules: ValueRules, paths: PathNode | undefined): unknown {
  const { toJSON, [INSPECT]: inspect } = value as SelfDescribing;
  if (typeof toJSON === 'function') {
    const json: unknown = toJSON.call(value);
    // A list in place of a Map has lost the keys by which its values are redacted.
    const isUsual = tag === 'URL' ? json === (value as URL).href : tag === 'Map' && Array.isArray(json);
    return isUsual ? value : lessMasked(json, value, rules);
  }
  if (typeof inspect !== 'function') return value;
  return tag === 'Map' || tag === 'Set' ? byInspectMethod(value, rules, paths) : inspected(value);
}

/** What an instance says of itself, if its class has a `toString`. */
export function classText(object: object): string | undefined {
  const { toString } = object as { toString?: unknown };
  if (typeof toString !== 'function' || toString === Object.prototype.toString || Symbol.iterator in object)
    return undefined;
  const text = String(object);
  return text.startsWith('[object ') ? undefined : text;
}

function hasProperties(object: object): boolean {
  for (const key in object) if (Object.hasOwn(object, key)) return true;
  return false;
}

/**
 * What to log in place of an object, one level deep. The object itself means its own enumerable
 * properties, or its items. This runs the object's code, so it may throw.
 */
export function simplify(value: object, rules: ValueRules, paths?: PathNode): unknown {
  const tagText = Object.prototype.toString.call(value);
  const isOrdinary = tagText === '[object Object]';
  if (isOrdinary ? value instanceof Error : isError(value)) return flattenError(value as Error, rules);
  const renderer = rendererFor(value, rules);
  if (renderer) return renderer(value);
  const tag = isOrdinary ? 'Object' : tagText.slice(8, -1);
  const type = (value.constructor as { name?: string } | undefined)?.name || tag;
  if (!isOrdinary && Object.hasOwn(BUILT_IN, tag)) {
    const face = EXTENDED.has(tag) ? subclassFace(value, tag, rules, paths) : value;
    return face === value ? BUILT_IN[tag]!(value as never, rules, type) : face;
  }
  if (ArrayBuffer.isView(value)) return simplifyView(value, type, rules);
  const { toJSON, [INSPECT]: inspect } = value as SelfDescribing;
  if (typeof toJSON === 'function') return lessMasked(toJSON.call(value), value, rules);
  const summary = summarizeIo(value, type, rules) ?? summarizePlatformObject(value, tag, type);
  if (summary !== undefined) return summary;
  if (typeof inspect === 'function') return byInspectMethod(value, rules, paths);
  return hasProperties(value) ? value : (classText(value) ?? value);
}
