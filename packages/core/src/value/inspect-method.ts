// Classes hide values from `console.log` with an inspect method. What such a method leaves out is not logged either.
// The method usually returns a text, in which no key can be redacted, so the text mostly serves as a filter on the properties.
import { builtin, runtime } from '../host/builtin.ts';
import type { PathNode } from './paths.ts';
import type { ValueRules } from './rules.ts';

export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

/** An object that may say how it is to be printed. */
export interface SelfDescribing {
  readonly toJSON?: unknown;
  readonly [INSPECT]?: unknown;
}

/** What classes print in place of a value that they hide. */
export const MASK = /redacted|hidden|masked|filtered|censored|secret|sensitive|\*{3}|•{3}/i;

const MAX_DEPTH = 6;
/** Each value is searched for in the text, so these two bound the time. */
const MAX_VALUES = 1000;
const MAX_SEARCHED_LENGTH = 65_536;
const WORD_CHARACTER = /[\p{L}\p{N}]/u;

/** What an object's inspect method returns when Node calls it; the object itself if it has none. May throw. */
export function inspected(object: object): unknown {
  const method = (object as SelfDescribing)[INSPECT];
  if (typeof method !== 'function') return object;
  const inspect = runtime ? builtin('util').inspect : undefined;
  const options = {
    ...inspect?.defaultOptions,
    depth: MAX_DEPTH,
    colors: false,
    compact: true,
    breakLength: Infinity,
    stylize: (text: string) => text,
  };
  return method.call(object, MAX_DEPTH, options, inspect ?? String);
}

/** Whether a text holds a value as a whole, and not as a part of a longer word or number. */
function holdsValue(text: string, value: string): boolean {
  if (value === '') return true;
  for (let at = text.indexOf(value); at >= 0; at = text.indexOf(value, at + 1)) {
    if (!WORD_CHARACTER.test((text[at - 1] ?? '') + (text[at + value.length] ?? ''))) return true;
  }
  return false;
}

/** Copies the properties whose values a text shows. */
export class ShownProperties {
  /** Whether a value was left out. */
  hasOmissions = false;
  /** Whether the text may show a value that a key or a path hides. */
  hasSecrets = false;
  readonly #text: string;
  readonly #rules: ValueRules;
  #left = MAX_VALUES;

  constructor(text: string, rules: ValueRules) {
    this.#text = text.slice(0, MAX_SEARCHED_LENGTH);
    this.#rules = rules;
  }

  /** The part of a value that the text shows; nothing if there is none. */
  of(value: unknown, paths: PathNode | undefined, depth = 0): unknown {
    if (value == null || typeof value === 'function') return value;
    if (typeof value !== 'object') return holdsValue(this.#text, String(value)) ? value : this.#omit();
    if (value instanceof Date) return holdsValue(this.#text, String(value.toJSON())) ? value : this.#omit();
    if (ArrayBuffer.isView(value) || depth > MAX_DEPTH) return this.#omit();
    const { toJSON } = value as SelfDescribing;
    if (depth > 0 && typeof toJSON === 'function') return this.of(toJSON.call(value), paths, depth + 1);
    const isList = Array.isArray(value) || value instanceof Set;
    const entries = isList || value instanceof Map ? value.entries() : Object.entries(value);
    const shown: [string, unknown][] = [];
    let count = 0;
    for (const [key, inner] of entries as Iterable<[unknown, unknown]>) {
      if (this.#left-- <= 0) {
        this.hasSecrets = this.hasOmissions = true;
        break;
      }
      const name = isList ? String(count) : String(key);
      const below = paths?.below(name) ?? (isList ? paths : undefined);
      const isSecret = below?.hidden === true || (!isList && this.#rules.isSecret(name));
      this.hasSecrets ||= isSecret;
      const part = this.of(inner, below, depth + 1);
      if (part !== undefined) shown.push([name, part]);
      else if (isSecret && inner !== undefined) shown.push([name, this.#rules.replacement]);
      count++;
    }
    if (count === 0 && depth > 0) return isList || value.constructor === Object ? value : this.#omit();
    if (shown.length === 0) return undefined;
    return isList ? shown.map(([, part]) => part) : Object.fromEntries(shown);
  }

  #omit(): undefined {
    this.hasOmissions = true;
    return undefined;
  }
}

/**
 * What to log for an object with an inspect method. The object itself means its own properties, which
 * are logged if the method shows them all. The method's text is logged only if no key in it needs hiding.
 */
export function byInspectMethod(object: object, rules: ValueRules, paths: PathNode | undefined): unknown {
  const face = inspected(object);
  if (typeof face !== 'string') return face;
  const filter = new ShownProperties(face, rules);
  const shown = filter.of(object, paths);
  if (shown !== undefined && !filter.hasOmissions) return object;
  return filter.hasSecrets ? (shown ?? {}) : face;
}

/**
 * The result of an object's `toJSON`, less what its inspect method masks. The two often differ only in
 * form, as those of a date class do, so the method counts only where it prints a mask.
 */
export function lessMasked(json: unknown, object: object, rules: ValueRules): unknown {
  if ((object as SelfDescribing)[INSPECT] === undefined) return json;
  const face = inspected(object);
  if (typeof face === 'string') {
    if (!MASK.test(face)) return json;
    const filter = new ShownProperties(face, rules);
    const shown = filter.of(json, undefined);
    return filter.hasOmissions ? (shown ?? rules.replacement) : json;
  }
  if (face === object || Object(face) !== face || Object(json) !== json) return json;
  const masks = Object.entries(face as object).filter(
    ([key, value]) => typeof value === 'string' && MASK.test(value) && Object.hasOwn(json as object, key),
  );
  return masks.length > 0 ? { ...(json as object), ...Object.fromEntries(masks) } : json;
}
