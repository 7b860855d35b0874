import type { AnyCase, Level } from '@logback-ts/slf4ts-api';
import winston from 'winston';
import { copyFields } from './input/copy-fields.ts';
import { isError, isFlatError, reviveError } from './input/errors.ts';
import { checkOptions } from './input/options.ts';
import { emit, type Entry, isPlainObject } from './inbound/emit.ts';
import { render, withoutColours } from './inbound/format.ts';
import { loggerFor } from './inbound/logger-names.ts';
import { breakLoop, cameFromFacade } from './providers/loop.ts';

/** The options of `winstonTransport`. */
export interface WinstonTransportOptions {
  /** The logger for entries that have no `label`. The default is `winston`. */
  readonly logger?: string;
  /** The facade's level for each custom level. One that is not known logs at INFO. */
  readonly levels?: Readonly<Record<string, AnyCase<Level>>>;
  /** As for any transport. */
  readonly level?: string;
  readonly format?: winston.Logform.Format;
  readonly silent?: boolean;
  readonly handleExceptions?: boolean;
  readonly handleRejections?: boolean;
}

type Info = Readonly<Record<string | symbol, unknown>>;

/** winston's npm and syslog levels, and the names of ours. */
const KNOWN_LEVELS: Readonly<Record<string, Level>> = {
  emerg: 'FATAL',
  alert: 'FATAL',
  crit: 'FATAL',
  fatal: 'FATAL',
  error: 'ERROR',
  warn: 'WARN',
  warning: 'WARN',
  http: 'DEBUG',
  verbose: 'DEBUG',
  debug: 'DEBUG',
  silly: 'TRACE',
  trace: 'TRACE',
};

/** The error that was logged, wherever winston has put it. */
function errorOf(info: Info): Error | undefined {
  const splat = info[Symbol.for('splat')];
  const found = [info, info.message, ...(Array.isArray(splat) ? (splat as unknown[]) : [])].find(isError);
  return found ?? (isFlatError(info) ? reviveError({ stack: info.stack }) : undefined);
}

function entryOf(info: Info): Entry {
  const { level, ...fields } = copyFields(info);
  const { message = '' } = info;
  delete fields.message;
  if (typeof info.label === 'string') delete fields.label;
  if (info.exception === true || info.rejection === true) {
    return { text: render(message).split('\n')[0]!, error: info.error };
  }
  const error = errorOf(info);
  // winston has copied the error's properties into the entry, and writes the entry's into a lone error.
  const copied = error === (info as unknown) ? [] : Object.keys(error ?? {});
  if (error) for (const key of ['stack', 'cause', ...copied]) delete fields[key];
  if (isPlainObject(message)) return { text: '', fields: copyFields(message, fields), error };
  return { text: withoutColours(render(isError(message) ? message.message : message)), fields, error };
}

/** A transport that turns each of winston's entries into an event: `createLogger({ transports: [winstonTransport()] })`. */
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
  const table = new Map(Object.entries({ ...KNOWN_LEVELS, ...levels }));

  const log = (info: Info, next: () => void): void => {
    // `info.level` may be coloured.
    const level = String(info[Symbol.for('level')] ?? info.level);
    if (cameFromFacade(info)) {
      breakLoop('winston', 'winstonTransport', render(info[Symbol.for('message')] ?? info.message));
    } else {
      const name = typeof info.label === 'string' && info.label ? info.label : logger;
      const uncaught = info.exception === true || info.rejection === true;
      emit(loggerFor(name), uncaught ? 'FATAL' : ((table.get(level) ?? 'INFO') as Level), entryOf(info));
    }
    transport.emit('logged', info);
    next();
  };
  // winston's declarations give this class only under a name that does not exist at run time.
  const { Transport } = winston as unknown as { Transport: new (options: object) => winston.transport };
  const transport = new Transport({ ...own, log });
  return transport;
}
