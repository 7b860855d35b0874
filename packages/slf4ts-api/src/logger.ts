import { createBuilder, type LogBuilder } from './builder.ts';
import type { LogMethod, Markers } from './call-shapes.ts';
import { dispatch, draft, isEnabled } from './dispatch.ts';
import { type Fields, merge } from './fields.ts';
import { type AnyCase, eventRank, type Level, type LevelAlias } from './level.ts';
import type { Provider } from './provider-types.ts';
import { shownFields } from './shown-fields.ts';
import type { Link } from './state.ts';

let silentBuilder: LogBuilder | undefined;

function method(link: Link, rank: number, fields: Fields | undefined): LogMethod {
  // Spreading the rest parameter, rather than passing it, lets V8 skip the array when the call is off.
  const log = (...args: unknown[]): void => {
    if (rank >= link.threshold) dispatch(link, draft(link, rank, fields, log), ...args);
  };
  return log;
}

export const createLink = (name: string, provider?: Provider): Link => ({
  name,
  threshold: 0,
  target: undefined,
  provider,
});

/**
 * A named source of events. Get one from `getLogger`. Each `{}` in a message takes the next argument. An object before
 * the message or after those arguments adds fields, and an error there is printed with its stack. A log call never
 * throws.
 *
 * @example
 * ```ts
 * import { getLogger } from '@logback-ts/slf4ts-api';
 *
 * const log = getLogger('shop.cart');
 * log.info('Added {} to the cart', 'rope', { cartId: 7 });
 * log.warn({ cartId: 7 }, 'The cart is full');
 * log.error('Could not save cart {}', 7, new Error('disk full'));
 * ```
 */
export class Logger {
  readonly name: string;
  /** Logs at TRACE, for the finest detail. */
  readonly trace: LogMethod;
  /** Logs at DEBUG, for detail for developers. */
  readonly debug: LogMethod;
  /** Logs at INFO, for normal events. */
  readonly info: LogMethod;
  /** Logs at WARN, for problems that the program works around. */
  readonly warn: LogMethod;
  /** Logs at ERROR, for operations that have failed. */
  readonly error: LogMethod;
  /** Logs at FATAL, for failures that the program cannot survive. It does not end the process. */
  readonly fatal: LogMethod;
  readonly #link: Link;
  readonly #fields: Fields | undefined;

  /** For providers: a logger that always logs through the given one, whatever the process has bound. */
  constructor(name: string, provider: Provider);
  /** @internal */
  constructor(link: Link, provider?: undefined, fields?: Fields);
  constructor(source: string | Link, provider?: Provider, fields?: Fields) {
    const link = typeof source === 'string' ? createLink(source, provider) : source;
    this.name = link.name;
    this.trace = method(link, 1, fields);
    this.debug = method(link, 2, fields);
    this.info = method(link, 3, fields);
    this.warn = method(link, 4, fields);
    this.error = method(link, 5, fields);
    this.fatal = method(link, 6, fields);
    this.#link = link;
    this.#fields = fields;
  }

  /**
   * Returns a logger of the same name that adds these fields to each of its events, as `child` does in pino.
   *
   * @example
   * ```ts
   * import { getLogger } from '@logback-ts/slf4ts-api';
   *
   * const log = getLogger('shop.jobs').with({ jobId: 42 });
   * log.info('Started');
   * ```
   */
  with(fields: object): Logger {
    return new Logger(this.#link, undefined, merge(this.#fields, shownFields(fields)));
  }

  /** Whether a call at this level, with these markers, would be logged. */
  isEnabled(level: AnyCase<Level | LevelAlias>, markers?: Markers): boolean {
    return isEnabled(this.#link, eventRank(level), markers);
  }

  /** Starts an event at a level chosen at run time, by our name or another logger's. An unknown name counts as INFO. */
  atLevel(level: AnyCase<Level | LevelAlias>): LogBuilder {
    return this.#at(eventRank(level));
  }

  #at(rank: number): LogBuilder {
    const link = this.#link;
    if (rank < link.threshold) return (silentBuilder ??= createBuilder());
    return createBuilder(link, draft(link, rank, this.#fields));
  }

  isTraceEnabled(markers?: Markers): boolean {
    return isEnabled(this.#link, 1, markers);
  }

  isDebugEnabled(markers?: Markers): boolean {
    return isEnabled(this.#link, 2, markers);
  }

  isInfoEnabled(markers?: Markers): boolean {
    return isEnabled(this.#link, 3, markers);
  }

  isWarnEnabled(markers?: Markers): boolean {
    return isEnabled(this.#link, 4, markers);
  }

  isErrorEnabled(markers?: Markers): boolean {
    return isEnabled(this.#link, 5, markers);
  }

  isFatalEnabled(markers?: Markers): boolean {
    return isEnabled(this.#link, 6, markers);
  }

  atTrace(): LogBuilder {
    return this.#at(1);
  }

  atDebug(): LogBuilder {
    return this.#at(2);
  }

  atInfo(): LogBuilder {
    return this.#at(3);
  }

  atWarn(): LogBuilder {
    return this.#at(4);
  }

  atError(): LogBuilder {
    return this.#at(5);
  }

  atFatal(): LogBuilder {
    return this.#at(6);
  }
}
