import { type Position, positionOf } from './position.ts';
import type { Problem } from './problem.ts';

/** How deep a configuration may nest. It also ends one that contains itself. */
export const MAX_NESTING = 64;

/** Names an entry that a higher layer keeps in a scope. That layer declares the key, and so the entry's type. */
export class ScopeKey<T> {
  readonly #name: string;

  constructor(name: string) {
    this.#name = name;
  }

  /** The entry's value in the scope of a site. */
  at(site: Site): T | undefined {
    return site.scope[this.#name] as T | undefined;
  }

  /** The entry, to spread into a scope. */
  entry(value: T | undefined): Readonly<Record<string, unknown>> {
    return { [this.#name]: value };
  }
}

/** What is known while one configuration is read. */
export interface Scope {
  /** The entries of higher layers, each read through its `ScopeKey`. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a released `validate` may read `site.scope.context`
  readonly [entry: string]: any;
  readonly problems: Problem[];
  /** Variables that hold for this part only, such as a sifting appender's key. Their values are only text. */
  readonly bound?: Readonly<Record<string, string>>;
  /** Fills in the variables of a text. */
  readonly expand?: (text: string, site: Site) => string;
}

/** One value of a configuration, with where it stands, so that a problem with it can be told by line. */
export class Site {
  readonly value: unknown;
  readonly scope: Scope;
  readonly path: string;
  /** The key under which the value stands, or under which its list does. */
  readonly key: string;
  readonly position: Position | undefined;
  readonly depth: number;

  private constructor(
    value: unknown,
    scope: Scope,
    place: Pick<Site, 'path' | 'key' | 'position' | 'depth'>,
  ) {
    this.value = value;
    this.scope = scope;
    this.path = place.path;
    this.key = place.key;
    this.position = place.position;
    this.depth = place.depth;
  }

  static root(value: unknown, scope: Scope): Site {
    return new Site(value, scope, { path: '', key: '', position: positionOf(value), depth: 0 });
  }

  /** The site of an entry of this object or list. */
  at(key: string | number): Site {
    const value = (this.value as Record<string, unknown> | null | undefined)?.[key];
    return new Site(value, this.scope, {
      path: typeof key === 'number' ? `${this.path}[${key}]` : this.path ? `${this.path}.${key}` : key,
      key: typeof key === 'number' ? this.key : key,
      position: positionOf(this.value, key) ?? positionOf(value) ?? this.position,
      depth: this.depth + 1,
    });
  }

  /** The same place with another value, and perhaps a changed scope. */
  with(value: unknown, scope?: Partial<Scope>): Site {
    return new Site(value, scope ? { ...this.scope, ...scope } : this.scope, this);
  }

  /** The value, with its variables filled in if it is a text. */
  expanded(): unknown {
    return typeof this.value === 'string' && this.scope.expand
      ? this.scope.expand(this.value, this)
      : this.value;
  }

  /** Notes an error. It returns nothing, which stands for a value that could not be read. */
  error(message: string): undefined {
    this.scope.problems.push({ severity: 'error', message, path: this.path, ...this.position });
    return undefined;
  }

  warn(message: string): void {
    this.scope.problems.push({ severity: 'warning', message, path: this.path, ...this.position });
  }

  /** Notes that a value is not what its option takes. */
  expected(what: string, value: unknown, hint = ''): undefined {
    return this.error(
      `${this.key ? `"${this.key}"` : 'the value'} must be ${what}, not ${show(value)}${hint}`,
    );
  }
}

function show(value: unknown): string {
  if (typeof value === 'string') return `"${value.length > 200 ? `${value.slice(0, 200)}…` : value}"`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? 'a list' : 'an object';
}
