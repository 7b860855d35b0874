import { attempt } from './brand.ts';
import { type Fields, merge } from './fields.ts';
import { shownFields } from './shown-fields.ts';
import { explain, type Scope, type ScopeStorage, shared, warnOnce } from './state.ts';

export const NONE: readonly never[] = /* @__PURE__ */ Object.freeze([]);

type Storages = { AsyncLocalStorage?: new () => ScopeStorage } | undefined;

function createStorage(): ScopeStorage {
  // The global comes first: in Next.js's edge runtime `getBuiltinModule` exists, but complains and throws.
  const storage = attempt(() => {
    const AsyncStorage =
      (globalThis as Storages)?.AsyncLocalStorage ??
      (globalThis.process.getBuiltinModule('async_hooks') as Storages)?.AsyncLocalStorage;
    return AsyncStorage && new AsyncStorage();
  });
  if (storage) return storage;
  explain(
    'with no AsyncLocalStorage, an MDC scope ends at its first await. Cloudflare needs the flag nodejs_compat',
  );
  let current: Scope | undefined;
  return {
    getStore: () => current,
    run(scope, action) {
      const outer = current;
      current = scope;
      try {
        return action();
      } finally {
        current = outer;
      }
    },
  };
}

export const currentScope = (): Scope | undefined => shared().storage?.getStore();

/** The values that an event in this scope carries: the same object until one of them changes. */
export function valuesOf(scope: Scope | undefined): Fields {
  const { globals } = shared();
  if (!scope) return globals;
  if (scope.base !== globals) {
    scope.base = globals;
    scope.merged = Object.keys(globals).length > 0 ? merge(globals, scope.values) : scope.values;
  }
  return scope.merged as Fields;
}

/** A new scope inside the current one. */
export function nest(values?: object, entries = NONE as readonly string[]): Scope {
  const outer = currentScope();
  const stack = outer ? outer.stack.concat(entries) : entries;
  return {
    values: merge(outer?.values, values && shownFields(values)),
    stack,
    merged: undefined,
    base: undefined,
  };
}

export const enter = <T>(scope: Scope | undefined, action: () => T): T =>
  (shared().storage ??= createStorage()).run(scope, action);

function scopeToChange(): Scope | undefined {
  const scope = currentScope();
  if (scope) scope.base = undefined;
  else
    warnOnce(
      'MDC.put and NDC.push do nothing outside MDC.run or NDC.run; MDC.setGlobal sets process-wide values',
    );
  return scope;
}

/** A copy with the changes made. `undefined` removes a key. */
function change(values: Fields, changes: Fields): Fields {
  const changed = merge(values, changes);
  for (const key of Object.keys(changed)) if (changed[key] === undefined) delete changed[key];
  return changed;
}

/** Sets or removes one value. It copies the scope's values only if an event may hold them, so a run of puts is linear. */
function put(scope: Scope, key: string, value: unknown): void {
  // Assigning to `__proto__` would not make a key.
  if (scope.merged || key === '__proto__') scope.values = change(scope.values, { [key]: value });
  else if (value === undefined) delete (scope.values as Record<string, unknown>)[key];
  else (scope.values as Record<string, unknown>)[key] = value;
  scope.merged = undefined;
}

/**
 * The mapped diagnostic context: values, such as a request id, that are added to every event in a scope. A scope
 * follows the code through `await`, timers and callbacks, and concurrent scopes never see each other.
 *
 * @example
 * ```ts
 * import { getLogger, MDC } from '@logback-ts/slf4ts-api';
 *
 * await MDC.run({ requestId: 'r-1' }, async () => {
 *   MDC.put('user', 'ada');
 *   getLogger('shop').info('Signed in'); // has requestId and user
 * });
 * ```
 */
export const MDC = {
  /** Runs an action in a new scope, which starts with the current values and the given ones. */
  run<T>(values: object, action: () => T): T {
    return enter(nest(values), action);
  },
  /**
   * Returns a function that always runs in the scope that is current now, or in none if there is none. Use it for a
   * callback that a pool or a queue calls later, from another request: `queue.add(MDC.bind(task))`.
   */
  bind<This, Args extends unknown[], Result>(
    action: (this: This, ...args: Args) => Result,
  ): (this: This, ...args: Args) => Result {
    const scope = currentScope();
    const bound = function (this: This, ...args: Args): Result {
      return enter(scope, () => action.apply(this, args));
    };
    // Express and others tell callbacks apart by their number of parameters.
    return Object.defineProperty(bound, 'length', { value: action?.length });
  },
  /** Sets a value for all code in the current scope, and for no parent or sibling. Outside a scope it only warns. */
  put(key: string, value: unknown): void {
    const scope = scopeToChange();
    if (scope) put(scope, key, value);
  },
  /** The value in the current scope, or else the global one. */
  get(key: string): unknown {
    const own = currentScope()?.values;
    const values = own && Object.hasOwn(own, key) ? own : shared().globals;
    return Object.hasOwn(values, key) ? values[key] : undefined;
  },
  /** Removes a value from the current scope. */
  remove(key: string): void {
    if (currentScope()) MDC.put(key, undefined);
  },
  /** Removes every value from the current scope. Global values stay. */
  clear(): void {
    if (currentScope()) (scopeToChange() as Scope).values = {};
  },
  /** A copy of all the values that an event would carry now. */
  getCopy(): Record<string, unknown> {
    return merge(valuesOf(currentScope()));
  },
  /** Sets process-wide values, as a key and a value or as an object. `undefined` removes one. */
  setGlobal(key: string | object, value?: unknown): void {
    const state = shared();
    state.globals = change(state.globals, typeof key === 'string' ? { [key]: value } : shownFields(key));
  },
};

/** The nested diagnostic context: a stack of texts that every event in a scope carries. It shares the MDC's scopes. */
export const NDC = {
  /** Runs an action in a new scope, with one more entry on the stack if one is given. */
  run<T>(...args: [entry: string, action: () => T] | [action: () => T]): T {
    const action = args.pop() as () => T;
    return enter(nest(undefined, args as string[]), action);
  },
  /** Adds an entry in the current scope. Outside a scope it only warns. */
  push(entry: string): void {
    const scope = scopeToChange();
    if (scope) scope.stack = [...scope.stack, entry];
  },
  /** Removes and returns the last entry. */
  pop(): string | undefined {
    const scope = currentScope();
    const last = scope?.stack.at(-1);
    if (scope) scope.stack = scope.stack.slice(0, -1);
    return last;
  },
  /** A copy of the stack, oldest entry first. */
  getCopy(): string[] {
    return [...(currentScope()?.stack ?? NONE)];
  },
};
