import type { Level, Provider } from '@logback-ts/slf4ts-api';
import { defineProvider } from '@logback-ts/slf4ts-api/provider';
import pino from 'pino';
import { defaultThreshold } from './default-level.ts';
import { FROM_FACADE } from './loop.ts';
import { dataOf, messageOf } from './record-data.ts';

/** The part of a pino logger that the provider uses. */
export interface PinoLogger extends Record<Lowercase<Level>, (fields: object, message: string) => void> {
  isLevelEnabled(level: string): boolean;
}

const RESERVED = ['level', 'time', 'pid', 'hostname', 'msg', 'logger'];

const methodOf = (level: Level): Lowercase<Level> => level.toLowerCase() as Lowercase<Level>;

/**
 * A provider that writes through a pino logger, and follows its level.
 *
 * @example
 * ```ts
 * import { createPinoProvider } from '@logback-ts/bridges/providers/pino';
 * import { setProvider } from '@logback-ts/slf4ts-api';
 * import pino from 'pino';
 *
 * setProvider(createPinoProvider(pino({ redact: ['password'] })));
 * ```
 */
export function createPinoProvider(logger: PinoLogger): Provider {
  if (typeof logger?.isLevelEnabled !== 'function' || typeof logger.fatal !== 'function') {
    throw new TypeError('createPinoProvider takes a pino logger with the standard levels');
  }
  return defineProvider({
    name: 'pino',
    getLogger: (name) => ({
      isEnabled: (level) => logger.isLevelEnabled(methodOf(level)),
      log(record) {
        const { error, level } = record;
        const data = dataOf(record, error === undefined ? RESERVED : [...RESERVED, 'err']);
        const fields = { logger: name, ...data, ...(error !== undefined && { err: error }) };
        logger[methodOf(level)]({ ...fields, [FROM_FACADE]: true }, messageOf(record));
      },
    }),
  });
}

function createDefault(): Provider {
  const threshold = defaultThreshold();
  const level = threshold === 'ALL' ? 'trace' : threshold === 'OFF' ? 'silent' : threshold.toLowerCase();
  return createPinoProvider(pino({ level }, pino.destination({ dest: 1, sync: true })));
}

let made: Provider | undefined;

/** pino as it comes: JSON on standard output, from `LOG_LEVEL` or else INFO. */
export const provider: Provider = defineProvider({
  name: 'pino',
  getLogger: (name, setThreshold) => (made ??= createDefault()).getLogger(name, setThreshold),
});
