import type { CallerBoundary, Level } from '@logback-ts/slf4ts-api';
import { shownFields } from '@logback-ts/slf4ts-api/provider';
import { copyFields } from './input/copy-fields.ts';
import { isError, reviveError } from './input/errors.ts';
import { levelNamed, LEVELS } from './input/levels.ts';
import { checkOptions } from './input/options.ts';
import { emit, type Entry, isPlainObject } from './inbound/emit.ts';
import { render, withoutColours } from './inbound/format.ts';
import { loggerFor, prefixed } from './inbound/logger-names.ts';

/** The options of a `NestLogger`. */
export interface NestLoggerOptions {
  /** The logger for calls that name no context. The default is `nest`. */
  readonly logger?: string;
  /** Stands before each context in the logger's name. */
  readonly prefix?: string;
}

const isStack = (value: unknown): value is string => typeof value === 'string' && /\n\s+at /.test(value);

/** Sorts a message and what follows it: an error or a stack is the error, objects are fields, the rest is text. */
function entryOf([message, ...rest]: unknown[]): Entry {
  const given = [typeof message === 'function' && !message.prototype ? (message() as unknown) : message];
  given.push(...rest.filter((value) => value !== undefined));
  const stack = given.slice(1).find(isStack);
  const thrown = given.find(isError);
  const fields = copyFields(...given.filter(isPlainObject).map(shownFields));
  const words = given.filter((value) => value !== stack && value !== thrown && !isPlainObject(value));
  if (words.length === 0 && typeof fields.message === 'string') {
    words.push(fields.message);
    delete fields.message;
  }
  const text = words.length > 0 ? words.map(render).join(' ') : (thrown?.message ?? '');
  return { text: withoutColours(text), fields, error: thrown ?? (stack && reviveError({ stack })) };
}

/** Nest's `verbose` lies below its `debug`, unlike winston's. */
function nestLevel(name: string): Level {
  const level = name === 'log' ? 'INFO' : name === 'verbose' ? 'TRACE' : levelNamed(name);
  if (level) return level;
  throw new RangeError(`setLogLevels: "${name}" is not one of verbose, debug, log, warn, error, fatal`);
}

/**
 * A `LoggerService` for NestJS, whose contexts become loggers.
 *
 * @example
 * ```ts
 * import { NestLogger } from '@logback-ts/bridges/nest';
 * import { Logger } from '@nestjs/common';
 *
 * Logger.overrideLogger(new NestLogger()); // or NestFactory.create(AppModule, { logger: new NestLogger() })
 * new Logger('CartService').log('Saved', { items: 2 });
 * ```
 */
export class NestLogger {
  readonly #options: NestLoggerOptions;
  #levels: readonly Level[] = LEVELS;

  constructor(options: NestLoggerOptions = {}) {
    checkOptions('NestLogger', options, { logger: 'string', prefix: 'string' });
    this.#options = options;
  }

  verbose(...args: unknown[]): void {
    this.#write('TRACE', args, this.verbose);
  }

  debug(...args: unknown[]): void {
    this.#write('DEBUG', args, this.debug);
  }

  log(...args: unknown[]): void {
    this.#write('INFO', args, this.log);
  }

  warn(...args: unknown[]): void {
    this.#write('WARN', args, this.warn);
  }

  error(...args: unknown[]): void {
    this.#write('ERROR', args, this.error);
  }

  fatal(...args: unknown[]): void {
    this.#write('FATAL', args, this.fatal);
  }

  /** Keeps only these levels and, as Nest's own logger does, those above the highest. The provider's level still applies. */
  setLogLevels(levels: readonly string[]): void {
    const listed = levels.map(nestLevel);
    const highest = LEVELS.findLastIndex((level) => listed.includes(level));
    this.#levels = highest < 0 ? [] : [...listed, ...LEVELS.slice(highest)];
  }

  #write(level: Level, args: unknown[], boundary: CallerBoundary): void {
    if (!this.#levels.includes(level)) return;
    const { logger: fallback = 'nest', prefix } = this.#options;
    // Nest puts the context last.
    const last = args.length > 1 ? args.at(-1) : undefined;
    const named = typeof last === 'string' && !isStack(last);
    const logger = loggerFor(named && last ? prefixed(prefix, last) : fallback);
    if (logger.isEnabled(level)) emit(logger, level, entryOf(named ? args.slice(0, -1) : args), boundary);
  }
}
