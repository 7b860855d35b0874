import { lazy, type Level } from '@logback-ts/slf4ts-api';
import { checkOptions } from './input/options.ts';
import { emit } from './inbound/emit.ts';
import { formatEntry } from './inbound/format.ts';
import { loggerFor, prefixed } from './inbound/logger-names.ts';

/** The options of the appender, beside its `type`. */
export interface Log4jsAppenderOptions {
  readonly type?: unknown;
  /** Stands before each category in the logger's name. */
  readonly prefix?: string;
}

/** The parts of log4js's event that are read. */
export interface Log4jsEvent {
  readonly categoryName: string;
  readonly level: { readonly level: number; readonly levelStr: string };
  readonly data: readonly unknown[];
  readonly context?: object;
}

/** The lowest of log4js's numbers for each level, so that custom levels find their place. */
const FLOORS: readonly (readonly [number, Level])[] = [
  [50_000, 'FATAL'],
  [40_000, 'ERROR'],
  [30_000, 'WARN'],
  [20_000, 'INFO'],
  [10_000, 'DEBUG'],
];

/** MARK has the highest number only to pass every threshold: it is no failure. */
const levelOf = ({ level, levelStr }: Log4jsEvent['level']): Level =>
  levelStr === 'MARK' ? 'INFO' : (FLOORS.find(([floor]) => level >= floor)?.[1] ?? 'TRACE');

/** Makes the appender. log4js calls this when an appender's `type` is the name of this module. */
export function configure(options: Log4jsAppenderOptions = {}): (event: Log4jsEvent) => void {
  checkOptions('the log4js appender', options, { type: 'any', prefix: 'string' });
  return (event) => {
    const logger = loggerFor(prefixed(options.prefix, event.categoryName));
    const level = levelOf(event.level);
    if (!logger.isEnabled(level)) return;
    // log4js computes a function in the context anew for each event.
    const context = Object.entries(event.context ?? {}).map(([key, value]: [string, unknown]) => [
      key,
      typeof value === 'function' ? lazy(() => value(event) as unknown) : value,
    ]);
    emit(logger, level, { ...formatEntry(event.data), fields: Object.fromEntries(context) });
  };
}

/**
 * An appender that turns each of log4js's events into one of the facade's.
 *
 * @example
 * ```ts
 * import { log4jsAppender } from '@logback-ts/bridges/log4js';
 * import log4js from 'log4js';
 *
 * log4js.configure({
 *   appenders: { facade: { type: log4jsAppender } },
 *   categories: { default: { appenders: ['facade'], level: 'all' } },
 * });
 * ```
 */
export const log4jsAppender: { readonly configure: typeof configure } = { configure };
