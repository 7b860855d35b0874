import type { AnyCase, Level, Logger } from '@logback-ts/slf4ts-api';
import { parseThreshold } from '@logback-ts/slf4ts-api/provider';
import { checkOptions } from './input/options.ts';
import { type DebugCopy, isDebugCopy, watchCopies } from './debug/copies.ts';
import { patchCopy, type Route } from './debug/patch-copy.ts';
import { emit } from './inbound/emit.ts';
import { formatEntry, withoutColours } from './inbound/format.ts';
import { install, type Patch } from './inbound/installation.ts';
import { loggerFor, prefixed } from './inbound/logger-names.ts';
import { throughFacade } from './inbound/reentry.ts';

/** The default export of the `debug` package. */
export type DebugPackage = (namespace: string) => unknown;

/** The options of `installDebugBridge`. */
export interface DebugBridgeOptions {
  /** The level of every event. The default is DEBUG. */
  readonly level?: AnyCase<Level>;
  /** Stands before each logger's name: with `lib`, the namespace `a:b` logs as `lib.a.b`. */
  readonly prefix?: string;
  /** Copies of the package that the module loader does not know, as in a bundle or a test runner. */
  readonly debug?: DebugPackage | readonly DebugPackage[];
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
    write(instance, args, { inspectOpts }) {
      throughFacade(() => {
        const { text, error } = formatEntry(args, inspectOpts);
        emit(loggerOf(instance.namespace), level, { text: withoutColours(text), error }, instance);
        return true;
      });
    },
  };
  const add = (copy: DebugCopy): void => {
    if (!patched.has(copy)) patched.set(copy, patchCopy(copy, route));
  };
  const unwatch = watchCopies(add);

  return {
    update(options) {
      level = parseThreshold(options.level ?? 'DEBUG') as Level;
      prefix = options.prefix;
      loggers.clear();
      listed(options).filter(isDebugCopy).forEach(add);
    },
    remove() {
      unwatch();
      for (const restore of patched.values()) restore();
    },
  };
}

/**
 * Sends the output of every copy of `debug` to the logger named for its namespace, whose level then switches it on
 * and off. It returns the function that undoes this.
 */
export function installDebugBridge(options: DebugBridgeOptions = {}): () => void {
  checkOptions('installDebugBridge', options, { level: 'level', prefix: 'string', debug: 'any' });
  if (!listed(options).every(isDebugCopy)) {
    throw new TypeError(
      'installDebugBridge: the option "debug" must be the default export of the debug package',
    );
  }
  return install('debug', options, patchDebug);
}
