import { suggest } from '../text/suggest.ts';
import {
  type AnyOption,
  type Declarations,
  Option,
  type OptionsOf,
  type Schema,
  type SettingsOf,
} from './declaration.ts';
import { parseDuration, parseSize } from './quantity.ts';
import { readComponent } from './read-component.ts';
import { expandDeep, isPlainObject, readOptions } from './read-options.ts';
import { type ComponentKind, COMPONENTS, type Description } from './registry.ts';

/** A single value, which `parse` takes from its own type or from a file's text. */
function scalar<I, O>(
  doc: string,
  schema: Schema,
  what: string,
  parse: (value: unknown) => O | undefined,
): Option<I, O> {
  return new Option<I, O>(doc, schema, (site) => {
    const value = site.expanded();
    return parse(value) ?? site.expected(what, value);
  });
}

const isScalar = (value: unknown): value is string | number | boolean =>
  typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';

const wordOf = (value: unknown): string | undefined =>
  isScalar(value) ? String(value).trim().toLowerCase() : undefined;

function numeric(doc: string, type: 'integer' | 'number', min: number, max: number): Option<number, number> {
  const range = max < Infinity ? ` from ${min} to ${max}` : min > -Infinity ? ` of at least ${min}` : '';
  const schema = { type, ...(min > -Infinity && { minimum: min }), ...(max < Infinity && { maximum: max }) };
  return scalar(doc, schema, `${type === 'integer' ? 'a whole number' : 'a number'}${range}`, (value) => {
    const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
    if (typeof number !== 'number' || !(number >= min && number <= max)) return undefined;
    return type === 'number' || Math.floor(number) === number ? number : undefined;
  });
}

/** The options for plain values, and for lists, objects and components made of them. */
export const basicOptions = {
  string: (doc: string): Option<string, string> =>
    scalar(doc, { type: 'string' }, 'a text', (value) => (isScalar(value) ? String(value) : undefined)),

  boolean: (doc: string): Option<boolean, boolean> =>
    scalar(doc, { type: 'boolean' }, 'true or false', (value) => {
      const word = wordOf(value);
      return word === 'true' || word === 'false' ? word === 'true' : undefined;
    }),

  integer: (doc: string, { min = 0, max = Infinity } = {}): Option<number, number> =>
    numeric(doc, 'integer', min, max),

  number: (doc: string, { min = 0, max = Infinity } = {}): Option<number, number> =>
    numeric(doc, 'number', min, max),

  /** Bytes, from a number or a text such as `10MB`. */
  size: (doc: string): Option<number | string, number> =>
    scalar(doc, { type: ['integer', 'string'], title: 'size' }, 'a size such as 10MB', parseSize),

  /** Milliseconds, from a number or a text such as `30s`. */
  duration: (doc: string): Option<number | string, number> =>
    scalar(doc, { type: ['number', 'string'], title: 'duration' }, 'a duration such as 30s', parseDuration),

  /** One of some words, in any letter case. */
  choice: <const T extends string>(doc: string, words: readonly T[]): Option<T | Lowercase<T>, T> =>
    new Option(doc, { enum: words }, (site) => {
      const value = site.expanded();
      const found = words.find((word) => word.toLowerCase() === wordOf(value));
      return found ?? site.expected(`one of ${words.join(', ')}`, value, suggest(wordOf(value) ?? '', words));
    }),

  /** A function, which only code can give. */
  callback: <F extends (...args: never[]) => unknown>(doc: string): Option<F, F> =>
    scalar(doc, { not: {} }, 'a function', (value) =>
      typeof value === 'function' ? (value as F) : undefined,
    ),

  /** Anything, unchecked. */
  any: <T>(doc: string): Option<T, T> => new Option(doc, {}, (site) => expandDeep(site) as T),

  /** A list of what another option takes. A single item stands for a list of one, and bad items are left out. */
  list: <O extends AnyOption>(
    item: O,
  ): Option<
    Exclude<O['input'], undefined> | readonly Exclude<O['input'], undefined>[],
    Exclude<ReturnType<O['read']>, undefined>[]
  > =>
    new Option(item.doc, { anyOf: [{ type: 'array', items: item.schema }, item.schema] }, (site) => {
      const sites = Array.isArray(site.value) ? site.value.map((_, i) => site.at(i)) : [site];
      return sites.map(item.read).filter((value) => value !== undefined) as never;
    }),

  /** An object with any keys, each holding what another option takes. Bad entries are left out. */
  map: <O extends AnyOption>(
    item: O,
  ): Option<
    Readonly<Record<string, Exclude<O['input'], undefined>>>,
    Record<string, Exclude<ReturnType<O['read']>, undefined>>
  > =>
    new Option(item.doc, { type: 'object', additionalProperties: item.schema }, (site) => {
      if (!isPlainObject(site.value)) return site.expected('an object', site.value);
      const entries = Object.keys(site.value).map((key) => [key, item.read(site.at(key))]);
      return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Record<string, never>;
    }),

  /** An object with options of its own. */
  object: <D extends Declarations>(doc: string, options: D): Option<OptionsOf<D>, SettingsOf<D>> =>
    new Option(doc, { options }, (site) => {
      if (!isPlainObject(site.value)) return site.expected('an object', site.value);
      const { settings, complete } = readOptions({ options }, site, `"${site.key}"`);
      return complete ? (settings as SettingsOf<D>) : undefined;
    }),

  /** Another component, as an instance or a description. Pass the setting to `use` in `onStart`. */
  component: <T extends object, K extends string, Also>(
    doc: string,
    kind: ComponentKind<T, K, Also>,
  ): Option<T | Also | Description<K>, T | Description<K>> =>
    new Option<T | Also | Description<K>, T | Description<K>>(doc, { component: kind.name }, (site) =>
      COMPONENTS.at(site) ? readComponent(kind, site) : (site.value as Description<K>),
    ),
};
