import { getLogger } from '@logback-ts/slf4ts-api';
import { checkOptions } from './input/options.ts';
import {
  type ChildOptions,
  type PinoShapedLogger,
  ROOT_OPTIONS,
  ShapedLogger,
} from './pino/shaped-logger.ts';

export type { ChildOptions, PinoMethod, PinoShapedLogger } from './pino/shaped-logger.ts';

/** The options of `fastifyLogger`. */
export interface FastifyLoggerOptions extends ChildOptions {
  /** The logger's name. The default is `fastify`. */
  readonly logger?: string;
}

/**
 * A logger for Fastify's `loggerInstance`. It is `pinoShapedLogger` with the name `fastify`, and types that need no pino.
 *
 * @example
 * ```ts
 * import { fastifyLogger } from '@logback-ts/bridges/fastify';
 * import Fastify from 'fastify';
 *
 * const app = Fastify({ loggerInstance: fastifyLogger() });
 * app.get('/cart', { logLevel: 'debug' }, async (request) => request.log.debug({ items: 2 }, 'Found'));
 * ```
 */
export function fastifyLogger(options: FastifyLoggerOptions = {}): PinoShapedLogger {
  checkOptions('fastifyLogger', options, ROOT_OPTIONS);
  return new ShapedLogger(getLogger(options.logger ?? 'fastify'), options);
}

// The declarations above mention these types, so a compiler must be able to name them.
export type { RedactOption } from './pino/redact.ts';
