import type { DebugLogger, DebugLoggerFunction } from 'node:util';
import { runtime } from '../host/builtin.ts';
import type { Route } from './patch-copy.ts';

/**
 * Sends the functions that `util.debuglog` makes from now on down a route, and returns the function that undoes it.
 * While a section's logger is off, Node's own function gets the call, so `NODE_DEBUG` keeps its meaning.
 */
export function patchDebuglog(route: Route): () => void {
  if (!runtime) return () => {};
  const util = runtime.getBuiltinModule('util');
  const { syncBuiltinESMExports } = runtime.getBuiltinModule('module');
  const original = util.debuglog;
  let isPatched = true;

  function debuglog(section: string, onFirstCall?: (log: DebugLoggerFunction) => void): DebugLogger {
    const own = original(section);
    const namespace = String(section).toLowerCase();
    const isOn = (): boolean => isPatched && route.isOn(namespace);
    const log = (...args: unknown[]): void => {
      // Node passes a faster function to this callback. Ours must stay, since a level can change.
      const callback = onFirstCall;
      onFirstCall = undefined;
      callback?.(log);
      if (isOn()) route.write(namespace, args, log);
      else own(...(args as [string]));
    };
    return Object.defineProperty(log, 'enabled', {
      get: () => isOn() || own.enabled,
      enumerable: true,
    }) as DebugLogger;
  }

  const replace = (from: unknown, to: unknown): void => {
    for (const name of ['debuglog', 'debug'] as const) if (util[name] === from) Reflect.set(util, name, to);
    syncBuiltinESMExports();
  };
  replace(original, debuglog);
  return () => {
    isPatched = false;
    replace(debuglog, original);
  };
}
