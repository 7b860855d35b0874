import type { InspectOptions } from 'node:util';
import { runtime } from '../host/builtin.ts';

/** What `debug('a:b')` returns. */
export interface DebugInstance {
  (...args: unknown[]): void;
  namespace: string;
  enabled: boolean;
  log?: (...args: unknown[]) => void;
}

/** One copy of the `debug` package. What is optional here, only some of its versions have. */
export interface DebugCopy {
  names: readonly unknown[];
  skips: readonly unknown[];
  namespaces?: unknown;
  instances?: readonly DebugInstance[];
  inspectOpts?: InspectOptions;
  formatters?: Record<string, ((this: DebugInstance, value: unknown) => string) | undefined>;
  enable(namespaces: unknown): void;
  enabled(namespace: string): boolean;
  coerce(value: unknown): unknown;
  formatArgs(this: DebugInstance, ...args: unknown[]): unknown;
  init?(instance: DebugInstance): void;
}

const METHODS = ['formatArgs', 'coerce', 'enable', 'enabled'];

/** Tells the package by its shape, since its folder may have any name. It runs no getter of another package. */
export function isDebugCopy(value: unknown): value is DebugCopy {
  const own = (name: string): unknown => Object.getOwnPropertyDescriptor(value, name)?.value;
  try {
    return (
      typeof value === 'function' &&
      METHODS.every((name) => typeof own(name) === 'function') &&
      Array.isArray(own('names'))
    );
  } catch {
    return false;
  }
}

type Loader = (this: unknown, module: NodeJS.Module, file: string) => unknown;

interface ModuleSystem {
  readonly _cache?: Record<string, NodeJS.Module | undefined>;
  readonly _extensions?: Record<string, Loader | undefined>;
}

/**
 * Shows `found` every copy that is loaded, and every one that loads until the returned function is called. The
 * package is CommonJS, so `import` loads it through the same hook as `require`.
 */
export function watchCopies(found: (copy: DebugCopy) => void): () => void {
  const { _cache: cache, _extensions: loaders } = (runtime?.getBuiltinModule('module') ?? {}) as ModuleSystem;
  let watching = true;
  const check = (module: NodeJS.Module | undefined): void => {
    const exported: unknown = module?.exports;
    if (watching && isDebugCopy(exported)) found(exported);
  };
  Object.values(cache ?? {}).forEach(check);
  const original = loaders?.['.js'];
  if (!loaders || !original) return () => {};
  const hook: Loader = function (module, ...rest) {
    const result = original.call(this, module, ...rest);
    check(module);
    return result;
  };
  loaders['.js'] = hook;
  return () => {
    watching = false;
    if (loaders['.js'] === hook) loaders['.js'] = original;
  };
}
