import { type CallerBoundary, getLogger } from '@logback-ts/slf4ts-api';
import { loggerOfCaller } from './console/calling-module.ts';
import { type ConsoleCall, consoleMethods } from './console/methods.ts';
import { bridgeUncaught, bridgeWarnings } from './console/process-events.ts';
import { belowSentry, type Method, showToSentry } from './console/sentry.ts';
import { checkOptions } from './input/options.ts';
import { setOriginalConsole } from './host/original-console.ts';
import { emit } from './inbound/emit.ts';
import { install, type Patch, toggle } from './inbound/installation.ts';
import { throughFacade } from './inbound/reentry.ts';

export { type ConsoleShapedLogger, consoleShapedLogger } from './console/shaped-logger.ts';
export { originalConsole } from './host/original-console.ts';

/** The options of `installConsoleBridge`. */
export interface ConsoleBridgeOptions {
  /** The logger's name. The default is `console`. */
  readonly logger?: string;
  /** Names the logger for the calling module, as `getLogger(import.meta)` does. It costs a stack capture a call. */
  readonly byModule?: boolean;
  /** Logs process warnings at WARN, in place of Node's own printing. The default is true. */
  readonly warnings?: boolean;
  /** Logs uncaught exceptions and unhandled rejections at FATAL. The process ends as it would have. */
  readonly uncaught?: boolean;
}

function patchConsole(): Patch<ConsoleBridgeOptions> {
  const target = console as unknown as Record<string, Method | undefined>;
  const unbridged = Object.create(console) as Record<string, Method>;
  const warnings = toggle(bridgeWarnings);
  const uncaught = toggle(bridgeUncaught);
  /** Absent once the patch is removed, when a method that someone has kept or wrapped only passes its calls on. */
  let settings: ConsoleBridgeOptions | undefined;
  /** True while an original method runs for `originalConsole`: Node's `table` and others call `console.log`. */
  let bypass = false;
  /** True while a console call is being logged. Sentry sees that call, so it need not see an appender print it. */
  let isBridging = false;

  const callOf = (args: unknown[], boundary: CallerBoundary): ConsoleCall => ({
    args,
    boundary,
    log(level, make) {
      const caller = settings?.byModule ? loggerOfCaller(boundary) : undefined;
      const logger = caller ?? getLogger(settings?.logger ?? 'console');
      if (logger.isEnabled(level)) emit(logger, level, make(), boundary);
    },
  });

  const restorers = Object.entries(consoleMethods()).map(([name, handle]) => {
    const original = target[name];
    if (!original) return () => {};
    const log = (args: unknown[]): boolean => {
      isBridging = true;
      try {
        const isLogged = handle(callOf(args, bridged)) !== false;
        if (isLogged) showToSentry(original, args);
        return isLogged;
      } finally {
        isBridging = false;
      }
    };
    const bridged: Method = (...args) => {
      if (!settings || bypass || !throughFacade(() => log(args))) original.apply(target, args);
    };
    unbridged[name] = (...args) => {
      const outer = bypass;
      bypass = true;
      try {
        Reflect.apply(isBridging ? belowSentry(original) : original, target, args);
      } finally {
        bypass = outer;
      }
    };
    target[name] = bridged;
    return () => void (target[name] === bridged && (target[name] = original));
  });
  setOriginalConsole(unbridged as unknown as Console);

  return {
    update(options) {
      settings = options;
      warnings(options.warnings ?? true);
      uncaught(options.uncaught ?? false);
    },
    remove() {
      settings = undefined;
      warnings(false);
      uncaught(false);
      for (const restore of restorers) restore();
      setOriginalConsole(undefined);
    },
  };
}

/**
 * Turns each call of the global console into one event, and returns the function that undoes it. While there is no
 * provider, and during another log call, the console prints as it did before.
 *
 * @example
 * ```ts
 * import { installConsoleBridge } from '@logback-ts/bridges/console';
 *
 * const uninstall = installConsoleBridge({ uncaught: true });
 * console.log('Signed in', { user: 'ann', password: 'p' }); // Signed in { user: 'ann', password: '[REDACTED]' }
 * uninstall();
 * ```
 */
export function installConsoleBridge(options: ConsoleBridgeOptions = {}): () => void {
  checkOptions('installConsoleBridge', options, {
    logger: 'string',
    byModule: 'boolean',
    warnings: 'boolean',
    uncaught: 'boolean',
  });
  return install('console', options, patchConsole);
}
