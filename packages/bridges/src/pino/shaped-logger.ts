import { lazy, type Level, type Logger } from '@logback-ts/slf4ts-api';
import { shownFields } from '@logback-ts/slf4ts-api/provider';
import { copyFields } from '../input/copy-fields.ts';
import { runtime } from '../host/builtin.ts';
import { loggerAtAnyLevel } from '../inbound/any-level.ts';
import { emit } from '../inbound/emit.ts';
import { render } from '../inbound/format.ts';
import { fromPinoLevel } from '../inbound/pino-levels.ts';
import { entryOf, prepare, type Serializer, type Shaping, snapshot } from './entry.ts';
import { findLevel, type LevelTable, STANDARD_LEVELS, withCustomLevels } from './level-table.ts';
import { compileRedact, type RedactOption } from './redact.ts';

/** The options of pino's `child`. */
export interface ChildOptions {
  /** Decides in place of the provider's level, for this logger and its children. */
  readonly level?: string;
  readonly serializers?: Readonly<Record<string, (value: never) => unknown>>;
  readonly msgPrefix?: string;
  /** As in pino, a child's paths replace its parent's. The provider's own redaction always applies too. */
  readonly redact?: RedactOption;
  /** Each logs at the standard level below its number. */
  readonly customLevels?: Readonly<Record<string, number>>;
  readonly formatters?: {
    readonly log?: (fields: Record<string, unknown>) => object;
    readonly bindings?: (bindings: Record<string, unknown>) => object;
  };
}

/** Takes fields or an error, then a message with `%s` and its kin, then its arguments. */
export type PinoMethod = (...args: unknown[]) => void;

/** A logger in the shape of pino's. */
export interface PinoShapedLogger extends Record<Lowercase<Level> | 'silent', PinoMethod> {
  /** The lowest level that is logged: the provider's, until one is set here. */
  level: string;
  /** The standard levels by their labels and by their numbers. */
  readonly levels: { readonly values: Record<string, number>; readonly labels: Record<number, string> };
  isLevelEnabled(level: string): boolean;
  /** Calls back at once: delivery is the provider's. */
  flush(done?: () => void): void;
  child(bindings: object, options?: ChildOptions): PinoShapedLogger;
  /** The fields that each event of this logger carries. */
  bindings(): Record<string, unknown>;
  /** Adds to those fields. */
  setBindings(bindings: object): void;
}

/** The options of a logger that has no parent, for `checkOptions`. */
export const ROOT_OPTIONS = {
  logger: 'string',
  level: 'string',
  serializers: 'object',
  msgPrefix: 'string',
  redact: 'object',
  customLevels: 'object',
  formatters: 'object',
} as const;

const NO_SHAPING: Shaping = {
  serializers: Object.create(null) as Shaping['serializers'],
  redact: (value) => value,
  formatFields: undefined,
  msgPrefix: undefined,
};

/** pino takes these keys of a child's bindings for options, and does not print them. */
const NOT_BINDINGS = ['level', 'serializers', 'formatters', 'customLevels'];

function shapingOf(parent: Shaping, { serializers, redact, formatters, msgPrefix }: ChildOptions): Shaping {
  const all =
    serializers && (Object.assign(Object.create(null), parent.serializers) as Record<string, Serializer>);
  // `for in` also finds the serializers that a Fastify route inherits from its plugins, through a prototype.
  for (const key in serializers) all![key] = serializers[key]!;
  return {
    serializers: all ?? parent.serializers,
    redact: redact ? compileRedact(redact) : parent.redact,
    formatFields: formatters?.log ?? parent.formatFields,
    msgPrefix: typeof msgPrefix === 'string' ? (parent.msgPrefix ?? '') + msgPrefix : parent.msgPrefix,
  };
}

/** Leads from a Proxy or an `Object.create` of a logger, which has no private fields, to the logger itself. */
const SELF = Symbol('logger');

/** pino's public interface, over a facade logger. Its methods also work when they are passed on by themselves. */
export class ShapedLogger implements PinoShapedLogger {
  readonly [SELF]: ShapedLogger = this;
  readonly trace = this.#method(10);
  readonly debug = this.#method(20);
  readonly info = this.#method(30);
  readonly warn = this.#method(40);
  readonly error = this.#method(50);
  readonly fatal = this.#method(60);
  readonly silent: PinoMethod = () => {};
  readonly levels: LevelTable;
  onChild: ((child: PinoShapedLogger) => void) | undefined;
  readonly #parent: ShapedLogger | undefined;
  readonly #shaping: Shaping;
  readonly #formatBindings: NonNullable<ChildOptions['formatters']>['bindings'];
  #logger: Logger;
  #bindings: Readonly<Record<string, unknown>>;
  /** The level that was set on this very logger. */
  #ownLevel: number | undefined;

  constructor(source: Logger | ShapedLogger, options: ChildOptions) {
    const parent = source instanceof ShapedLogger ? source : undefined;
    const { level, customLevels, formatters } = options;
    const levels = parent?.levels ?? STANDARD_LEVELS;
    this.#parent = parent;
    this.#logger = parent ? parent.#logger : (source as Logger);
    this.#bindings = parent ? parent.#bindings : {};
    this.#shaping = shapingOf(parent ? parent.#shaping : NO_SHAPING, options);
    this.#formatBindings = formatters?.bindings;
    this.onChild = parent?.onChild;
    this.levels = customLevels ? withCustomLevels(levels, customLevels) : levels;
    if (this.levels !== STANDARD_LEVELS) {
      for (const [label, value] of Object.entries(this.levels.values))
        Object.assign(this, { [label]: this.#method(value) });
    }
    if (level && this.#numberOf(level) !== this.#chosenLevel) this.#ownLevel = this.#numberOf(level);
  }

  get level(): string {
    return this.levels.labels[this.levelVal]!;
  }

  set level(level: string) {
    const { level: labelBefore, levelVal: before } = this;
    const self = this[SELF];
    self.#ownLevel = self.#numberOf(level);
    const emitter = this as Partial<NodeJS.EventEmitter>;
    emitter.emit?.('level-change', this.level, self.#ownLevel, labelBefore, before, this);
  }

  get levelVal(): number {
    const self = this[SELF];
    const isOn = (value: number): boolean => self.#logger.isEnabled(fromPinoLevel(value));
    return self.#chosenLevel ?? Object.values(STANDARD_LEVELS.values).find(isOn) ?? Infinity;
  }

  get msgPrefix(): string | undefined {
    return this[SELF].#shaping.msgPrefix;
  }

  /** Fastify reads a logger's serializers under this public key of pino's, so that its own do not replace them. */
  get [Symbol.for('pino.serializers')](): Shaping['serializers'] {
    return this[SELF].#shaping.serializers;
  }

  readonly isLevelEnabled = (level: string): boolean => {
    const value = findLevel(this.levels, level) ?? Infinity;
    return value !== Infinity && this.#loggerAt(value, fromPinoLevel(value)) !== undefined;
  };

  readonly flush = (done?: () => void): void => done?.();

  readonly child = (bindings: object, options?: ChildOptions): PinoShapedLogger => {
    const child = new ShapedLogger(this, options ?? {});
    child.setBindings(bindings);
    this.onChild?.(child);
    return child;
  };

  readonly bindings = (): Record<string, unknown> => ({ ...this.#bindings });

  readonly setBindings = (bindings: object): void => {
    const shown = bindings && shownFields(bindings);
    const given = copyFields(this.#formatBindings?.(copyFields(shown)) ?? shown ?? undefined);
    for (const key of NOT_BINDINGS) if (key in given) delete given[key];
    const fields = snapshot(prepare(given, this.#shaping));
    this.#bindings = { ...this.#bindings, ...fields };
    this.#logger = this.#logger.with(fields);
  };

  /** The level that was set on this logger or its nearest ancestor. Without one, the provider decides. */
  get #chosenLevel(): number | undefined {
    return this.#ownLevel ?? (this.#parent && this.#parent.#chosenLevel);
  }

  #numberOf(level: unknown): number {
    const value = findLevel(this.levels, level);
    if (value !== undefined) return value;
    const labels = [...Object.keys(this.levels.values), 'silent'].join(', ');
    throw new RangeError(`the level "${String(level)}" is not one of ${labels}`);
  }

  /** The facade logger that takes a call at a level; nothing if the level is off. */
  #loggerAt(value: number, level: Level): Logger | undefined {
    const chosen = this.#chosenLevel;
    if (chosen !== undefined && value < chosen) return undefined;
    if (this.#logger.isEnabled(level)) return this.#logger;
    const logger = chosen === undefined ? undefined : loggerAtAnyLevel(this.#logger.name);
    return logger?.isEnabled(level) ? logger.with(this.#bindings) : undefined;
  }

  #method(value: number): PinoMethod {
    const level = fromPinoLevel(value);
    const method: PinoMethod = (...args) => {
      const logger = this.#loggerAt(value, level);
      if (!logger) return;
      const entry = lazy(() => entryOf(args, this.#shaping)).toJSON();
      // What threw may have been meant to hide something, so only the message is logged with the note.
      const message = (): string => args.find((arg) => typeof arg === 'string') ?? '';
      emit(
        logger,
        level,
        typeof entry === 'string' ? { text: message(), fields: { fields: entry } } : entry,
        method,
      );
    };
    return method;
  }
}

/**
 * pino-http's `customProps` uses two private members of pino's logger. Their symbols can be had only by importing
 * pino, so they are told here by description.
 */
function privateMember(key: symbol, logger: Partial<PinoShapedLogger>): unknown {
  if (key.description === 'pino.stringify') return render;
  return key.description === 'pino.chindings' ? render(logger.bindings?.()) : undefined;
}

// Like pino's logger, this one is an EventEmitter that never calls the constructor of one.
const emitter = Object.create(runtime?.getBuiltinModule('events').prototype ?? Object.prototype) as object;
Object.setPrototypeOf(
  ShapedLogger.prototype,
  new Proxy(emitter, {
    get: (target, key, logger: PinoShapedLogger): unknown =>
      (typeof key === 'symbol' ? privateMember(key, logger) : undefined) ?? Reflect.get(target, key, logger),
  }),
);
