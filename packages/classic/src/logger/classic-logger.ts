import type { Appender, Filter, FilterFunction } from '@logback-ts/core';
import { toFilter } from '@logback-ts/core/internal';
import { Logger, type Threshold, type ThresholdName } from '@logback-ts/slf4ts-api';
import { defineProvider } from '@logback-ts/slf4ts-api/provider';
import { parseThreshold, unknownLevel } from '../event/levels.ts';
import type { LoggingEvent } from '../event/logging-event.ts';
import type { LoggerNode } from './logger-node.ts';

/** A facade logger whose level, appenders and filters can be changed. Get one from a `LoggerContext`. */
export class ClassicLogger extends Logger {
  readonly #node: LoggerNode;

  /** @internal */
  constructor(node: LoggerNode) {
    super(
      node.name,
      defineProvider({
        name: 'classic',
        getLogger: (_name, setThreshold) => node.watch('own', setThreshold),
      }),
    );
    this.#node = node;
  }

  /** The level set on this very logger; `null` if it inherits. */
  getLevel(): Threshold | null {
    return this.#node.level;
  }

  /** The level in force: its own, or the nearest ancestor's. */
  getEffectiveLevel(): Threshold {
    return this.#node.effectiveLevel;
  }

  /** Sets the level of this logger and of the descendants that have none. `null` inherits again. */
  setLevel(level: ThresholdName | null): void {
    const parsed = level == null ? null : parseThreshold(level);
    if (parsed === undefined) throw new RangeError(unknownLevel(level));
    if (parsed === null && !this.#node.parent)
      throw new RangeError('the root logger has no level to inherit');
    this.#node.level = parsed;
    this.#node.refresh();
  }

  /** Whether events go on to the ancestors' appenders. */
  isAdditive(): boolean {
    return this.#node.additive;
  }

  setAdditivity(additive: boolean): void {
    this.#node.additive = additive;
    this.#node.refresh();
  }

  /** The appenders attached to this very logger. */
  getAppenders(): Appender<LoggingEvent>[] {
    return [...this.#node.appenders.all];
  }

  /** Attaches an appender and starts it. It stays through later configurations. */
  addAppender(appender: Appender<LoggingEvent>): void {
    if (typeof appender?.doAppend !== 'function')
      throw new TypeError('addAppender takes an appender: extend AppenderBase');
    this.#node.appenders.add(appender);
    this.#node.refresh();
  }

  /** Detaches an appender, given itself or its name, and tells whether it was there. It stops if nothing else uses it. */
  detachAppender(appender: Appender<LoggingEvent> | string): boolean {
    const found = this.#node.appenders.all.find((other) => other === appender || other.name === appender);
    if (found) this.#node.appenders.remove(found);
    this.#node.refresh();
    return found !== undefined;
  }

  /** Adds a filter for this logger's events and those passed up to it, until the returned function is called. */
  addFilter(filter: Filter<LoggingEvent> | FilterFunction<LoggingEvent>): () => void {
    const added = toFilter(filter);
    this.#node.filters.add(added);
    this.#node.refresh();
    return () => {
      this.#node.filters.remove(added);
      this.#node.refresh();
    };
  }
}
