import { getLogger, type Level, type Logger } from '@logback-ts/slf4ts-api';
import { emit } from '../inbound/emit.ts';
import { formatEntry, withoutColours } from '../inbound/format.ts';

/** A logger whose methods take what `console.log` takes. Each method also works when it is passed on by itself. */
export interface ConsoleShapedLogger extends Record<
  Lowercase<Level> | 'log' | 'verbose',
  (...args: unknown[]) => void
> {
  /** The same logger, with fields that each of its events carries. */
  child(fields: object): ConsoleShapedLogger;
}

/**
 * A logger for a library that expects something like `console`. It formats as `util.format` does, and hides secrets
 * in the objects. `log` is INFO and `verbose` is TRACE. It takes a facade logger, or the name of one.
 *
 * @example
 * ```ts
 * import { consoleShapedLogger } from '@logback-ts/bridges/console';
 *
 * const logger = consoleShapedLogger('aws');
 * logger.info('%s took %d ms', 'GetObject', 12);
 * ```
 */
export function consoleShapedLogger(logger: Logger | string): ConsoleShapedLogger {
  const target = typeof logger === 'string' ? getLogger(logger) : logger;
  if (typeof target?.atLevel !== 'function')
    throw new TypeError('consoleShapedLogger takes a logger from getLogger, or the name of one');
  const at = (level: Level): ConsoleShapedLogger['log'] => {
    const method = (...args: unknown[]): void => {
      if (!target.isEnabled(level)) return;
      const { text, error } = formatEntry(args);
      emit(target, level, { text: withoutColours(text), error }, method);
    };
    return method;
  };
  return {
    trace: at('TRACE'),
    verbose: at('TRACE'),
    debug: at('DEBUG'),
    log: at('INFO'),
    info: at('INFO'),
    warn: at('WARN'),
    error: at('ERROR'),
    fatal: at('FATAL'),
    child: (fields) => consoleShapedLogger(target.with(fields)),
  };
}
