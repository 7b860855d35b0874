import type { LogRecord, Provider, ThresholdName } from '@logback-ts/slf4ts-api';
import { defineProvider, parseThreshold } from '@logback-ts/slf4ts-api/provider';
import { THRESHOLDS } from '../input/levels.ts';
import { checkOptions } from '../input/options.ts';
import { isConsoleBridged, originalConsole } from '../host/original-console.ts';
import { warnOnce } from '../host/report.ts';
import { defaultThreshold } from './default-level.ts';
import { dataOf, messageOf } from './record-data.ts';

/** The options of `createConsoleProvider`. */
export interface ConsoleProviderOptions {
  /** The lowest level that is printed. The default is `LOG_LEVEL`, or else INFO. */
  readonly level?: ThresholdName;
}

/** `console.trace` would add a stack. */
const METHODS = {
  TRACE: 'debug',
  DEBUG: 'debug',
  INFO: 'info',
  WARN: 'warn',
  ERROR: 'error',
  FATAL: 'error',
} as const;

function print(record: LogRecord): void {
  if (isConsoleBridged()) {
    warnOnce(
      'the console provider and the console bridge form a loop, so events go to the original console; remove one of the two',
    );
  }
  const { level, loggerName, error } = record;
  const data = dataOf(record, []);
  // The console shows objects and errors itself, and a browser's lets the reader unfold them.
  const details = [...(Object.keys(data).length > 0 ? [data] : []), ...(error === undefined ? [] : [error])];
  originalConsole()[METHODS[level]](
    '%s',
    `${level.padEnd(5)} ${loggerName} - ${messageOf(record)}`,
    ...details,
  );
}

/**
 * A provider that prints each event with the console method for its level.
 *
 * @example
 * ```ts
 * import { createConsoleProvider } from '@logback-ts/bridges/providers/console';
 * import { setProvider } from '@logback-ts/slf4ts-api';
 *
 * setProvider(createConsoleProvider({ level: 'debug' }));
 * ```
 */
export function createConsoleProvider(options: ConsoleProviderOptions = {}): Provider {
  checkOptions('createConsoleProvider', options, { level: 'threshold' });
  return defineProvider({
    name: 'console',
    getLogger(_name, setThreshold) {
      const threshold = parseThreshold(options.level) ?? defaultThreshold();
      setThreshold(threshold);
      return { isEnabled: (level) => THRESHOLDS.indexOf(level) >= THRESHOLDS.indexOf(threshold), log: print };
    },
  });
}

/** The plain console, from `LOG_LEVEL` or else INFO. */
export const provider: Provider = createConsoleProvider();
