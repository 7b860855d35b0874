import type { AnyCase, Level, LevelAlias } from '@logback-ts/slf4ts-api';
import winston from 'winston';
import { levelNamed } from './input/levels.ts';
import { checkOptions } from './input/options.ts';
import { emit } from './inbound/emit.ts';
import { render } from './inbound/format.ts';
import { loggerFor } from './inbound/logger-names.ts';
import { breakLoop, cameFromFacade } from './providers/loop.ts';
import { entryOf, type Info, isUncaught } from './winston/entry.ts';

/** The options of `winstonTransport`. */
export interface WinstonTransportOptions {
  /** The logger for entries that have no `label`. The default is `winston`. */
  readonly logger?: string;
  /** The facade's level for each custom level. One that is not known logs at INFO. */
  readonly levels?: Readonly<Record<string, AnyCase<Level | LevelAlias>>>;
  /** As for any transport. */
  readonly level?: string;
  readonly format?: winston.Logform.Format;
  readonly silent?: boolean;
  readonly handleExceptions?: boolean;
  readonly handleRejections?: boolean;
}

/**
 * A transport that turns each of winston's entries into an event.
 *
 * @example
 * ```ts
 * import { winstonTransport } from '@logback-ts/bridges/winston';
 * import winston from 'winston';
 *
 * const log = winston.createLogger({ level: 'silly', transports: [winstonTransport()] });
 * log.info('Saved', { items: 2 });
 * ```
 */
export function winstonTransport(options: WinstonTransportOptions = {}): winston.transport {
  checkOptions('winstonTransport', options, {
    logger: 'string',
    levels: 'object',
    level: 'string',
    format: 'object',
    silent: 'boolean',
    handleExceptions: 'boolean',
    handleRejections: 'boolean',
  });
  const { logger = 'winston', levels = {}, ...own } = options;
  checkOptions(
    'winstonTransport levels',
    levels,
    Object.fromEntries(Object.keys(levels).map((name) => [name, 'level'])),
  );
  const table = new Map(Object.entries(levels));

  const log = (info: Info, next: () => void): void => {
    // `info.level` may be coloured.
    const level = String(info[Symbol.for('level')] ?? info.level);
    if (cameFromFacade(info)) {
      breakLoop('winston', 'winstonTransport', render(info[Symbol.for('message')] ?? info.message));
    } else {
      const name = typeof info.label === 'string' && info.label ? info.label : logger;
      const target = loggerFor(name);
      const ours = isUncaught(info) ? 'FATAL' : (levelNamed(table.get(level) ?? level) ?? 'INFO');
      if (target.isEnabled(ours)) emit(target, ours, entryOf(info));
    }
    transport.emit('logged', info);
    next();
  };
  // winston's declarations give this class only under a name that does not exist at run time.
  const { Transport } = winston as unknown as { Transport: new (options: object) => winston.transport };
  const transport = new Transport({ ...own, log });
  return transport;
}
