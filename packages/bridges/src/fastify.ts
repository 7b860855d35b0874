import { type Fields, getLogger, lazy, type Level, type Logger } from '@logback-ts/slf4ts-api';
import { copyFields } from './input/copy-fields.ts';
import { isError } from './input/errors.ts';
import { checkOptions, LEVELS } from './input/options.ts';
import { emit, type Entry } from './inbound/emit.ts';
import { formatEntry, render } from './inbound/format.ts';

/** The options of `fastifyLogger`. */
export interface FastifyLoggerOptions {
  /** The logger's name. The default is `fastify`. */
  readonly logger?: string;
}

/** The options of pino's `child` that apply here. */
export interface ChildOptions {
  readonly level?: string;
  readonly serializers?: Readonly<Record<string, (value: never) => unknown>>;
  readonly msgPrefix?: string;
}

/** Takes fields or an error, then a message with `%s` and its kin, then its arguments. */
export type PinoMethod = (...args: unknown[]) => void;

/** A logger in the shape of pino's. */
export interface PinoShapedLogger extends Record<Lowercase<Level> | 'silent', PinoMethod> {
  /** The lowest level that is logged. Setting it can only hold more back than the provider does. */
  level: string;
  /** The standard levels by their labels and by their numbers. */
  readonly levels: { readonly values: Record<string, number>; readonly labels: Record<number, string> };
  isLevelEnabled(level: string): boolean;
  /** Calls back at once: delivery is the provider's. */
  flush(done?: () => void): void;
  child(bindings: object, options?: ChildOptions): PinoShapedLogger;
}

type Serializers = NonNullable<ChildOptions['serializers']>;

const NAMES: readonly string[] = [...LEVELS.map((level) => level.toLowerCase()), 'silent'];

const NUMBERED = LEVELS.map((level, rank) => [level.toLowerCase(), (rank + 1) * 10] as const);
const PINO_LEVELS: PinoShapedLogger['levels'] = {
  values: Object.fromEntries(NUMBERED),
  labels: Object.fromEntries(NUMBERED.map(([label, value]) => [value, label])),
};

function rankOf(level: string): number {
  const rank = NAMES.indexOf(String(level).toLowerCase());
  if (rank < 0) throw new RangeError(`fastifyLogger: "${level}" is not one of ${NAMES.join(', ')}`);
  return rank;
}

/** An error is left as it is, since the provider shows it better than a serializer's copy. */
function serialize(source: object, serializers: Serializers): Record<string, unknown> {
  const fields = copyFields(source);
  for (const [key, serializer] of Object.entries(serializers)) {
    const value = fields[key];
    if (value !== undefined && !isError(value)) fields[key] = lazy(() => serializer(value as never)).toJSON();
  }
  return fields;
}

/** What pino makes of an object before the message. */
function asFields(value: object): object {
  if (isError(value)) return { err: value };
  if ('method' in value && 'headers' in value && 'socket' in value) return { req: value };
  return 'setHeader' in value ? { res: value } : value;
}

function entryOf(args: unknown[], serializers: Serializers): Entry {
  const [first, ...rest] = args;
  if (first == null && rest.length > 0) return formatEntry(rest);
  if (typeof first !== 'object' || first === null || Array.isArray(first)) return formatEntry(args);
  const fields = serialize(asFields(first), serializers);
  if (rest[0] !== undefined) return { ...formatEntry(rest), fields };
  const { msg = isError(fields.err) ? fields.err.message : '', ...others } = fields;
  return { text: render(msg), fields: others as Fields };
}

function create(logger: Logger, floor: number, serializers: Serializers, prefix: string): PinoShapedLogger {
  const isOn = (rank: number): boolean =>
    rank >= floor && rank < LEVELS.length && logger.isEnabled(LEVELS[rank]!);
  const method = (level: Level): PinoMethod => {
    const rank = LEVELS.indexOf(level);
    const log: PinoMethod = (...args) => {
      if (!isOn(rank)) return;
      const entry = entryOf(args, serializers);
      emit(logger, level, { ...entry, text: prefix + entry.text }, log);
    };
    return log;
  };
  return {
    trace: method('TRACE'),
    debug: method('DEBUG'),
    info: method('INFO'),
    warn: method('WARN'),
    error: method('ERROR'),
    fatal: method('FATAL'),
    silent: () => {},
    get level() {
      return NAMES.find((_name, rank) => isOn(rank)) ?? 'silent';
    },
    set level(level) {
      floor = rankOf(level);
    },
    levels: PINO_LEVELS,
    flush: (done) => done?.(),
    isLevelEnabled: (level) => isOn(NAMES.indexOf(level)),
    child(bindings, options) {
      const all = options?.serializers ? { ...serializers, ...options.serializers } : serializers;
      const childFloor = options?.level ? rankOf(options.level) : floor;
      return create(
        logger.with(serialize(bindings, all)),
        childFloor,
        all,
        prefix + (options?.msgPrefix ?? ''),
      );
    },
  };
}

/** A logger for Fastify's `loggerInstance`, and for other libraries that keep to pino's public methods. */
export function fastifyLogger(options: FastifyLoggerOptions = {}): PinoShapedLogger {
  checkOptions('fastifyLogger', options, { logger: 'string' });
  return create(getLogger(options.logger ?? 'fastify'), 0, {}, '');
}
