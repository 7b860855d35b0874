// One process has one pipeline, however many copies of core a bundler or a package manager has made. So state that
// belongs to the process is kept on `globalThis`, and never in a variable of a module. Copies of other versions use the
// same entries: a released entry may gain members, but must keep its name and meaning.

const entries = ((globalThis as Record<symbol, Map<string, unknown> | undefined>)[
  Symbol.for('logback-ts.shared')
] ??= new Map<string, unknown>());

/** The value that all copies of core in this process share under a name. The first copy that asks creates it. */
export function processWide<T>(name: string, create: () => T): T {
  if (!entries.has(name)) entries.set(name, create());
  return entries.get(name) as T;
}

/**
 * Makes `instanceof` true for instances of any copy of a class. Call it in the class's `static` block. Code that
 * relies on it must not read private fields of the instance, since those belong to one copy.
 */
export function recognizeCopies(type: { readonly prototype: object }, name: string): void {
  const brand = Symbol.for(`logback-ts.class.${name}`);
  Object.defineProperty(type.prototype, brand, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      // Subclasses inherit this method, and must keep the ordinary test.
      if (this !== type) return Function.prototype[Symbol.hasInstance].call(this, value);
      return typeof value === 'object' && value !== null && brand in value;
    },
  });
}
