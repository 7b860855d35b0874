// Text that a bridge formats hides the same secrets as a field does, and still looks as `util.format` would print it.
// The provider alone decides what is hidden: it gives the value back as safe JSON data. This module only restores the
// look that JSON loses (classes, Maps, BigInts, cycles). Where the two differ in content, the provider's data is used.
import type { Provider } from '@logback-ts/slf4ts-api';
import { getProvider } from '@logback-ts/slf4ts-api/provider';
import { isError } from '../input/errors.ts';
import { runtime } from '../host/builtin.ts';

type Redact = NonNullable<Provider['redact']>;
type Data = Record<PropertyKey, unknown>;

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

const PLAIN_PROTOTYPES = new Set<unknown>([null, ...[Object, Array, Map, Set].map((type) => type.prototype)]);

/** These have no keys to hide, and only the original prints in the usual way. */
const KEYLESS = /^(Date|RegExp|(Shared)?ArrayBuffer|Number|Boolean|BigInt|Symbol|Weak(Map|Set)|Generator)$/;
/** Their own `inspect` prints every header. */
const FETCH_MESSAGE = /^(Request|Response)$/;

/** How many properties that JSON leaves out, such as those with a symbol for a key, are redacted one by one. */
const MAX_EXTRA_PROPERTIES = 200;
/** How deep calls may nest, as they do when a getter logs its own object. */
const MAX_NESTING = 3;

let nesting = 0;

const isObject = (value: unknown): value is Data => typeof value === 'object' && value !== null;

const define = (target: object, key: PropertyKey, value: unknown, enumerable = true): void =>
  void Reflect.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });

/** Prints as a text under every specifier. */
export function standIn(text: string): object {
  const show = (): string => text;
  return { toString: show, toJSON: show, [INSPECT]: show };
}

/** As `toJSON` or `inspect`, it asks for the default look. */
function itself(this: object): object {
  return this;
}

/** A prototype for the copy of an instance. The class's methods may need private fields, which the copy lacks. */
function prototypeFor(original: Data): object | null {
  const prototype = Object.getPrototypeOf(original) as object | null;
  if (PLAIN_PROTOTYPES.has(prototype)) return prototype;
  const shield = Object.create(prototype) as object;
  for (const key of ['toJSON', INSPECT]) if (key in original) define(shield, key, itself, false);
  if (Symbol.toStringTag in original) define(shield, Symbol.toStringTag, original[Symbol.toStringTag], false);
  const { toString } = original as object;
  if (typeof toString !== 'function' || String(toString).includes('[native code]')) return shield;
  function guarded(this: object): string {
    try {
      return toString.call(this);
    } catch {
      return toString.call(original);
    }
  }
  define(shield, 'toString', guarded, false);
  return shield;
}

/** Rebuilds one value from its redacted data. */
class Restyler {
  readonly #redact: Redact;
  readonly #replacement: string;
  /** The copy of each object that encloses the current one. */
  readonly #enclosing = new Map<unknown, object>();
  #extrasLeft = MAX_EXTRA_PROPERTIES;

  constructor(redact: Redact, replacement: string) {
    this.#redact = redact;
    this.#replacement = replacement;
  }

  restyle(original: unknown, data: unknown): unknown {
    if (data === this.#replacement || typeof original === 'string') return data;
    if (typeof original === 'function')
      return Object.keys(original).length > 0 ? standIn(String(data)) : original;
    if (!isObject(original))
      return original === undefined || String(original) === String(data) ? original : data;
    const tag = Object.prototype.toString.call(original).slice(8, -1);
    if (KEYLESS.test(tag) || ArrayBuffer.isView(original))
      return typeof data === 'string' && data.includes(this.#replacement) ? standIn(data) : original;
    if (tag === 'Promise')
      return standIn(runtime?.getBuiltinModule('util').inspect(original, { depth: 0 }) ?? '[Promise]');
    if (this.#enclosing.has(original)) return this.#enclosing.get(original);
    const hasOwnLook =
      typeof original[INSPECT] === 'function' && !isError(original) && !FETCH_MESSAGE.test(tag);
    return hasOwnLook && !JSON.stringify(data).includes(this.#replacement)
      ? this.#withOwnLook(original, data)
      : this.#copy(original, data);
  }

  /** An object that has an `inspect` method, and in which the provider found no secret. */
  #withOwnLook(original: Data, data: unknown): object {
    return {
      toString: () => String(original),
      toJSON: () => data,
      [INSPECT]: (...args: unknown[]) => {
        const shown = (original[INSPECT] as (...args: unknown[]) => unknown)(...args);
        return shown === original ? this.#copy(original, data) : masked(shown);
      },
    };
  }

  #copy(original: Data, data: unknown): unknown {
    if (!isObject(data)) return data;
    const copy = emptyLike(original, data);
    if (copy === undefined) return data;
    this.#enclosing.set(original, copy);
    if (isError(original)) this.#fillError(copy, original, data);
    else if (typeof original.toJSON === 'function') for (const key in data) define(copy, key, data[key]);
    else if (copy instanceof Map) this.#fillMap(copy, original as unknown as Map<unknown, unknown>, data);
    else if (Array.isArray(data)) this.#fillList(copy as unknown[], original, data);
    else this.#fillProperties(copy, original, data);
    this.#enclosing.delete(original);
    return Object.setPrototypeOf(copy, prototypeFor(original));
  }

  #fillError(copy: object, original: Data, { type, message, stack, _type, ...properties }: Data): void {
    define(copy, 'stack', stack || `${String(type)}: ${String(message)}`, false);
    define(copy, 'message', message, false);
    define(copy, 'name', original.name, false);
    if (_type !== undefined) define(copy, 'type', _type);
    for (const [key, value] of Object.entries(properties)) {
      const { value: own, enumerable = false } = Object.getOwnPropertyDescriptor(original, key) ?? {};
      define(copy, key, own === undefined ? value : this.restyle(own, value), enumerable);
    }
  }

  #fillMap(copy: Map<unknown, unknown>, original: Map<unknown, unknown>, data: Data): void {
    for (const [key, value] of original) {
      const pair = Array.isArray(data) ? data[copy.size] : [String(key), data[String(key)]];
      // The provider has cut the Map here.
      if (!Array.isArray(pair) || (pair[1] === undefined && value !== undefined)) break;
      copy.set(this.restyle(key, pair[0]), this.restyle(value, pair[1]));
    }
    if (copy.size < original.size) copy.set('…', `[${original.size - copy.size} more items]`);
  }

  #fillList(copy: unknown[] | Set<unknown>, original: Data, data: unknown[]): void {
    if (copy instanceof Set) {
      const items = (original as unknown as Set<unknown>).values();
      for (const item of data) copy.add(this.restyle(items.next().value, item));
    } else if (original.length === data.length) this.#fillProperties(copy, original, data as unknown as Data);
    else data.forEach((item, index) => (copy[index] = this.restyle(original[index], item)));
    // The provider has cut a long list. With its true length, `inspect` counts the hidden items rightly.
    if (Array.isArray(copy)) copy.length = Math.max(original.length as number, data.length);
  }

  #fillProperties(copy: object, original: Data, data: Data): void {
    // Keys that the original lacks come from a renderer or a summary, which decides alone what is shown.
    const isReshaped = Object.keys(data).some((key) => data[key] !== null && !Object.hasOwn(original, key));
    for (const key of isReshaped ? Object.keys(data) : Reflect.ownKeys(original)) {
      const own = Object.getOwnPropertyDescriptor(original, key);
      if (own === undefined) define(copy, key, data[key]);
      else if (!own.enumerable) continue;
      else if (!('value' in own)) {
        const value = data[key];
        Reflect.defineProperty(copy, key, {
          ...own,
          get: own.get && (() => value),
          set: own.set && (() => {}),
        });
      } else if (Object.hasOwn(data, key)) define(copy, key, this.restyle(own.value, data[key]));
      else if (own.value === undefined) define(copy, key, undefined);
      else if (typeof key === 'symbol' || Array.isArray(copy)) define(copy, key, this.#extra(key, own.value));
    }
  }

  #extra(key: string | symbol, value: unknown): unknown {
    if (this.#extrasLeft-- <= 0) return '…';
    const name = typeof key === 'symbol' ? (key.description ?? '') : key;
    return this.restyle(value, (this.#redact({ [name]: value }).data as Data)[name] ?? null);
  }
}

/** An empty container of the original's kind; nothing if the provider has given the value another shape. */
function emptyLike(original: Data, data: Data): object | undefined {
  if (isError(original)) return typeof data.stack === 'string' ? new Error() : undefined;
  const isList = Array.isArray(data);
  if (typeof original.toJSON === 'function') return isList ? undefined : {};
  if (original instanceof Map) return new Map();
  if (original instanceof Set) return isList ? new Set() : undefined;
  if (Array.isArray(original) !== isList) return undefined;
  return isList ? [] : {};
}

/** Whether the provider hides secrets in the values of a bridge. */
export const canMask = (): boolean => getProvider()?.redact !== undefined;

/** A copy of an object that prints like it, with the provider's secrets hidden. Other values stay. Never throws. */
export function masked(value: unknown): unknown {
  const provider = isObject(value) || typeof value === 'function' ? getProvider() : undefined;
  if (!provider?.redact) return value;
  if (nesting >= MAX_NESTING) return '[too deep]';
  let data: unknown = '[unprintable]';
  nesting++;
  try {
    const redacted = provider.redact(value);
    data = redacted.data;
    return new Restyler(provider.redact.bind(provider), redacted.replacement).restyle(value, data);
  } catch {
    // A Proxy or a getter has thrown. The data is safe, and has a mark for it.
    return data;
  } finally {
    nesting--;
  }
}
