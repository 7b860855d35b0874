import type { Data, DataObject } from '../../value/data.ts';
import type { Read } from './template.ts';

/** One provider of a composite JSON encoder, compiled. */
export interface Provider<E> {
  /** The keys that lead to its value. An object is merged with what is there. */
  readonly path: readonly string[];
  /** The keys of its object, if the configuration fixes them. Otherwise they come from the event. */
  readonly keys: readonly string[] | undefined;
  readonly read: Read<E>;
}

type Members = Record<string, Data>;

const isObject = (data: Data | undefined): data is DataObject =>
  typeof data === 'object' && data !== null && !Array.isArray(data);

/** An event's keys may be any text, such as `__proto__`. */
const copyOf = (data?: Data): Members =>
  Object.assign(Object.create(null) as Members, isObject(data) ? data : {});

/** The keys that the configuration gives to the object at a path. */
function fixedKeys<E>(providers: readonly Provider<E>[], at: readonly string[]): Set<string> {
  const below = providers.filter(({ path }) => at.every((key, i) => path[i] === key));
  return new Set(below.flatMap(({ path, keys = [] }) => (path.length > at.length ? path[at.length]! : keys)));
}

/**
 * Joins the providers' values into one object. Of two values for a key the later counts, but a key from the event
 * never replaces one from the configuration: it gets a leading underscore.
 */
export function compileLine<E>(providers: readonly Provider<E>[]): (event: E) => DataObject {
  const reserved = providers.map(({ path, keys }) => (keys ? undefined : fixedKeys(providers, path)));
  return (event) => {
    const line = copyOf();
    providers.forEach(({ path, read }, index) => {
      const value = read(event);
      if (value === undefined) return;
      let holder = line;
      for (const key of isObject(value) ? path : path.slice(0, -1))
        holder = holder[key] = copyOf(holder[key]);
      if (!isObject(value)) return void (holder[path.at(-1)!] = value);
      for (const [name, member] of Object.entries(value)) {
        let key = name;
        while (reserved[index]?.has(key) || (key !== name && Object.hasOwn(value, key))) key = `_${key}`;
        holder[key] = member;
      }
    });
    return line;
  };
}
