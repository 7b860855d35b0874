import type { AnyCase, Level, LevelAlias, Logger } from '@logback-ts/slf4ts-api';
import { levelNamed } from './input/levels.ts';
import { checkOptions } from './input/options.ts';
import { type DebugCopy, isDebugCopy, watchCopies } from './debug/copies.ts';
import { patchDebuglog } from './debug/debuglog.ts';
import { patchCopy, type Route } from './debug/patch-copy.ts';
import { emit } from './inbound/emit.ts';
import { formatEntry, withoutColours } from './inbound/format.ts';
import { install, type Patch, toggle } from './inbound/installation.ts';
import { loggerFor, prefixed } from './inbound/logger-names.ts';
import { throughFacade } from './inbound/reentry.ts';

/** The default export of the `debug` package. */
export type DebugPackage = (namespace: string) => unknown;

/** The options of `installDebugBridge`. */
export interface DebugBridgeOptions {
  /** The level of every event. The default is DEBUG. */
  readonly level?: AnyCase<Level | LevelAlias>;
  /** Stands before each logger's name: with `lib`, the namespace `a:b` logs as `lib.a.b`. */
  readonly prefix?: string;
  /** Copies of the package that the module loader does not know, as in a bundle or a test runner. */
  readonly debug?: DebugPackage | readonly DebugPackage[];
  /** Also bridges the functions that Node's `util.debuglog` makes from now on. A section is the logger's name. */
  readonly debuglog?: boolean;
}

const MAX_CACHED = 1000;

const listed = ({ debug = [] }: DebugBridgeOptions): readonly unknown[] => [debug].flat();

function patchDebug(): Patch<DebugBridgeOptions> {
  const patched = new Map<DebugCopy, () => void>();
  /** Most calls are off, and each of them asks, so the name is not worked out every time. */
  const loggers = new Map<string, Logger>();
  let level: Level = 'DEBUG';
  let prefix: string | undefined;

  const loggerOf = (namespace: string): Logger => {
    let logger = loggers.get(namespace);
    if (!logger) {
      if (loggers.size >= MAX_CACHED) loggers.clear();
      logger = loggerFor(prefixed(prefix, String(namespace).replaceAll(':', '.')));
      loggers.set(namespace, logger);
    }
    return logger;
  };
  const route: Route = {
    isOn: (namespace) => throughFacade(() => loggerOf(namespace).isEnabled(level)),
    write(namespace, args, boundary, options) {
      throughFacade(() => {
        const { text, error } = formatEntry(args, options);
        emit(loggerOf(namespace), level, { text: withoutColours(text), error }, boundary);
        return true;
      });
    },
  };
  const add = (copy: DebugCopy): void => {
    if (!patched.has(copy)) patched.set(copy, patchCopy(copy, route));
  };
  const unwatch = watchCopies(add);
  const debuglog = toggle(() => patchDebuglog(route));

  return {
    update(options) {
      level = levelNamed(options.level) ?? 'DEBUG';
      debuglog(options.debuglog ?? false);
      prefix = options.prefix;
      loggers.clear();
      listed(options).filter(isDebugCopy).forEach(add);
    },
    remove() {
      unwatch();
      debuglog(false);
      for (const restore of patched.values()) restore();
    },
  };
}

/**
 * Sends the output of every copy of `debug` to the logger named for its namespace, whose level then switches it on
 * and off. It returns the function that undoes this.
 *
 * @example
 * ```ts
 * import { installDebugBridge } from '@logback-ts/bridges/debug';
 *
 * // The namespace "express:router" now logs to "lib.express.router", while that logger is at DEBUG.
 * installDebugBridge({ prefix: 'lib' });
 * ```
 */
export function installDebugBridge(options: DebugBridgeOptions = {}): () => void {
  checkOptions('installDebugBridge', options, {
    level: 'level',
    prefix: 'string',
    debug: 'any',
    debuglog: 'boolean',
  });
  if (!listed(options).every(isDebugCopy)) {
    throw new TypeError(
      'installDebugBridge: the option "debug" must be the default export of the debug package',
    );
  }
  return install('debug', options, patchDebug);
}
