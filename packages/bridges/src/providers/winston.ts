import type { Level, Provider } from '@logback-ts/slf4ts-api';
import { defineProvider } from '@logback-ts/slf4ts-api/provider';
import winston from 'winston';
import { flattenError } from '../input/errors.ts';
import { LEVELS } from '../input/levels.ts';
import { render } from '../inbound/format.ts';
import { defaultThreshold } from './default-level.ts';
import { FROM_FACADE } from './loop.ts';
import { dataOf, messageOf } from './record-data.ts';

/** The part of a winston logger that the provider uses. */
export type WinstonLogger = Pick<winston.Logger, 'levels' | 'silent' | 'isLevelEnabled' | 'log'>;

const RESERVED = ['level', 'message', 'logger'];

/** For each level, the names that a winston logger may know it by, best first. */
const NAMES: Readonly<Record<Level, readonly string[]>> = {
  TRACE: ['trace', 'silly', 'debug'],
  DEBUG: ['debug', 'verbose'],
  INFO: ['info', 'notice'],
  WARN: ['warn', 'warning'],
  ERROR: ['error'],
  FATAL: ['fatal', 'crit', 'error'],
};

function nameOf(logger: WinstonLogger, level: Level): [Level, string] {
  const name = NAMES[level].find((other) => other in logger.levels);
  if (name) return [level, name];
  throw new TypeError(`createWinstonProvider: the logger needs a level named ${NAMES[level].join(' or ')}`);
}

/** The value, or its text if it cannot be walked: a throw from winston's format would cost the whole entry. */
function walkable(value: unknown): unknown {
  const seen = new Set<unknown>();
  const once = (_key: string, inner: unknown): unknown => {
    if (typeof inner === 'bigint' || seen.has(inner)) return undefined;
    if (typeof inner === 'object') seen.add(inner);
    return inner;
  };
  try {
    if (typeof value === 'object') JSON.stringify(value, once);
    return value;
  } catch {
    return render(value);
  }
}

/**
 * A provider that writes through a winston logger, and follows its level.
 *
 * @example
 * ```ts
 * import { createWinstonProvider } from '@logback-ts/bridges/providers/winston';
 * import { setProvider } from '@logback-ts/slf4ts-api';
 * import winston from 'winston';
 *
 * setProvider(createWinstonProvider(winston.createLogger({ transports: [new winston.transports.Console()] })));
 * ```
 */
export function createWinstonProvider(logger: WinstonLogger): Provider {
  if (typeof logger?.isLevelEnabled !== 'function' || !logger.levels) {
    throw new TypeError('createWinstonProvider takes a logger from winston.createLogger');
  }
  const names = Object.fromEntries(LEVELS.map((level) => nameOf(logger, level))) as Record<Level, string>;
  return defineProvider({
    name: 'winston',
    getLogger: (name) => ({
      isEnabled: (level) => !logger.silent && logger.isLevelEnabled(names[level]),
      log(record) {
        const { error, level } = record;
        const data = dataOf(record, error === undefined ? RESERVED : [...RESERVED, 'error']);
        if (error !== undefined) data.error = error;
        for (const key of Object.keys(data)) data[key] = walkable(flattenError(data[key]));
        logger.log({
          level: names[level],
          message: messageOf(record),
          logger: name,
          ...data,
          [FROM_FACADE]: true,
        });
      },
    }),
  });
}

function createDefault(): Provider {
  const threshold = defaultThreshold();
  const { combine, json, timestamp } = winston.format;
  const logger = winston.createLogger({
    levels: { fatal: 0, error: 1, warn: 2, info: 3, debug: 4, trace: 5 },
    level: threshold === 'ALL' || threshold === 'OFF' ? 'trace' : threshold.toLowerCase(),
    silent: threshold === 'OFF',
    format: combine(timestamp(), json()),
    transports: [new winston.transports.Console()],
  });
  return createWinstonProvider(logger);
}

let made: Provider | undefined;

/** winston with the facade's levels: JSON on standard output, from `LOG_LEVEL` or else INFO. */
export const provider: Provider = defineProvider({
  name: 'winston',
  getLogger: (name, setThreshold) => (made ??= createDefault()).getLogger(name, setThreshold),
});
