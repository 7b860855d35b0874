import { getLogger } from '@logback-ts/slf4ts-api';
import type { Logger as PinoLogger } from 'pino';
import { isFlatError, reviveError } from './input/errors.ts';
import { checkOptions } from './input/options.ts';
import { runtime } from './host/builtin.ts';
import { emit, isPlainObject } from './inbound/emit.ts';
import { render } from './inbound/format.ts';
import { loggerFor } from './inbound/logger-names.ts';
import { fromPinoLevel } from './inbound/pino-levels.ts';
import { type ChildOptions, ROOT_OPTIONS, ShapedLogger } from './pino/shaped-logger.ts';
import { breakLoop, cameFromFacade } from './providers/loop.ts';

/** The options of `pinoDestination`. */
export interface PinoDestinationOptions {
  /** The logger for lines that have no `name`. The default is `pino`. */
  readonly logger?: string;
  /** As given to pino. The default is `msg`. */
  readonly messageKey?: string;
  /** As given to pino. The default is `err`. */
  readonly errorKey?: string;
}

/** What pino writes to. */
export interface PinoDestination {
  /** By this, `pino(destination)` tells it from options. */
  readonly writable: true;
  write(line: string): void;
}

/** What pino sets on a destination before each write, if the destination asks for it. */
interface Metadata {
  lastLevel?: number;
  lastObj?: unknown;
  lastLogger?: { bindings?(): Record<string, unknown> };
}

/** A string, which is passed over, or an integer that may be too long for a number, as pino writes a BigInt. */
const LONG_INTEGER = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<=[:,[])(-?\d{16,})(?=[,}\]])/g;

const keepDigits = (line: string): string =>
  line.replace(LONG_INTEGER, (token, digits?: string) =>
    digits === undefined || Number.isSafeInteger(Number(digits)) ? token : `"${digits}"`,
  );

function parse(line: string): Record<string, unknown> | undefined {
  try {
    const parsed: unknown = JSON.parse(/\d{16}/.test(line) ? keepDigits(line) : line);
    return isPlainObject(parsed) ? parsed : undefined;
  } catch {
    return undefined;
  }
}

/**
 * A destination that turns each of pino's lines into an event, during the call.
 * It reads the line rather than the logged object, so pino's serializers and `redact` still apply.
 *
 * @example
 * ```ts
 * import { pinoDestination } from '@logback-ts/bridges/pino';
 * import pino from 'pino';
 *
 * const log = pino({ name: 'shop.cart', level: 'trace' }, pinoDestination());
 * log.info({ items: 2 }, 'Saved');
 * ```
 */
export function pinoDestination(options: PinoDestinationOptions = {}): PinoDestination {
  checkOptions('pinoDestination', options, { logger: 'string', messageKey: 'string', errorKey: 'string' });
  const { logger = 'pino', messageKey = 'msg', errorKey = 'err' } = options;
  const here = { pid: runtime?.pid, hostname: runtime?.getBuiltinModule('os').hostname() };

  function log(line: string, exactLevel: number | undefined): void {
    const parsed = parse(line) ?? { [messageKey]: line };
    const { [messageKey]: message = '', ...fields } = parsed;
    const { level, [errorKey]: flat } = fields;
    const isOfCall = (key: string): boolean => Object.hasOwn(destination.lastObj ?? {}, key);
    // The event has its own level and time, and layouts can add this process and host.
    for (const key of ['level', 'time']) if (!isOfCall(key)) delete fields[key];
    for (const [key, value] of Object.entries(here))
      if (!isOfCall(key) && fields[key] === value) delete fields[key];
    const error = isFlatError(flat) ? reviveError(flat) : undefined;
    if (error) delete fields[errorKey];
    // The line then has two keys `name`, and parsing keeps only the call's.
    const name = isOfCall('name') ? destination.lastLogger?.bindings?.().name : fields.name;
    const named = typeof name === 'string' && name !== '';
    if (named && fields.name === name) delete fields.name;
    emit(loggerFor(named ? name : logger), fromPinoLevel(exactLevel ?? level), {
      text: render(message),
      fields,
      error,
    });
  }

  const destination: PinoDestination & Metadata = {
    [Symbol.for('pino.metadata')]: true,
    writable: true,
    write(text) {
      const { lastLevel, lastObj } = destination;
      for (const line of String(text).split(/\r?\n/).filter(Boolean)) {
        if (cameFromFacade(lastObj)) breakLoop('pino', 'pinoDestination', line);
        else log(line, lastLevel);
      }
      destination.lastLevel = destination.lastObj = destination.lastLogger = undefined;
    },
  };
  return destination;
}

/** The options of `pinoShapedLogger`. */
export interface PinoShapedLoggerOptions extends ChildOptions {
  /** The logger's name. The default is `pino`. */
  readonly logger?: string;
}

/**
 * A logger that behaves as pino's does and has its type, for pino-http and other code that asks for one. It writes to
 * the facade and does not load pino.
 *
 * @example
 * ```ts
 * import { pinoShapedLogger } from '@logback-ts/bridges/pino';
 * import { pinoHttp } from 'pino-http';
 *
 * const logger = pinoShapedLogger({ logger: 'shop', redact: ['user.address'] });
 * logger.child({ cart: 7 }).info('Saved %d items', 2);
 * export const middleware = pinoHttp({ logger });
 * ```
 */
export function pinoShapedLogger(options: PinoShapedLoggerOptions = {}): PinoLogger {
  checkOptions('pinoShapedLogger', options, ROOT_OPTIONS);
  return new ShapedLogger(getLogger(options.logger ?? 'pino'), options) as unknown as PinoLogger;
}
