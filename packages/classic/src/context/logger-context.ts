import type { Appender, Filter, FilterFunction, Problem } from '@logback-ts/core';
import { Context, recognizeCopies, toData, toFilter } from '@logback-ts/core/internal';
import { defineProvider, type Provider } from '@logback-ts/slf4ts-api/provider';
import { classicDomain } from '../config/components.ts';
import type { Configuration } from '../config/configuration.ts';
import { Configurator } from '../config/configurator.ts';
import type { LoggingEvent } from '../event/logging-event.ts';
import { ClassicLogger } from '../logger/classic-logger.ts';
import type { LoggerNode } from '../logger/logger-node.ts';
import { LoggerTree } from '../logger/logger-tree.ts';

/** A hierarchy of loggers with its own configuration. A new one has no appender, and its root is at DEBUG. */
export class LoggerContext extends Context {
  static {
    recognizeCopies(this, 'LoggerContext');
  }

  /** Pass this to the facade's `setProvider` to send the whole process's logging here. */
  readonly provider: Provider;
  /** @internal */
  readonly tree: LoggerTree = new LoggerTree(this);
  /** @internal */
  readonly configurator: Configurator = new Configurator(this.tree);
  readonly #loggers = new Map<LoggerNode, ClassicLogger>();

  constructor() {
    super(classicDomain);
    this.provider = defineProvider({
      name: 'classic',
      getLogger: (name, setThreshold) => this.tree.node(name).watch('facade', setThreshold),
      redact: (value) => ({ data: toData(value, this.values), replacement: this.values.replacement }),
      getLoggerAtAnyLevel: (name) => this.tree.node(name).atAnyLevel(),
    });
  }

  /** The logger for a dotted name or a class: always the same one. `ROOT` is the root. */
  getLogger(source: string | { readonly name: string }): ClassicLogger {
    const node = this.tree.node(typeof source === 'string' ? source : source.name);
    let logger = this.#loggers.get(node);
    if (!logger) this.#loggers.set(node, (logger = new ClassicLogger(node)));
    return logger;
  }

  /** Every logger that was used or configured, and their ancestors. */
  getLoggers(): ClassicLogger[] {
    return this.tree.nodes.map(({ name }) => this.getLogger(name));
  }

  /** The running appender with a name. */
  getAppender(name: string): Appender<LoggingEvent> | undefined {
    return this.appenders.find((appender) => appender.name === name);
  }

  /** Adds a filter that sees every call before the level is checked, until the returned function is called. */
  addTurboFilter(filter: Filter<LoggingEvent> | FilterFunction<LoggingEvent>): () => void {
    const added = toFilter(filter);
    const { turboFilters, root } = this.tree;
    turboFilters.add(added);
    root.refresh();
    return () => {
      turboFilters.remove(added);
      root.refresh();
    };
  }

  /** The absolute path of the configuration file in force; nothing if the configuration did not come from one. */
  get configurationFile(): string | undefined {
    return this.configurator.loader.file;
  }

  /** Replaces the configuration, by an object or a file. With any error it throws a `ConfigurationError` and changes nothing. */
  configure(configuration: Configuration | string | URL): void {
    this.configurator.loader.configure(configuration);
  }

  /** Reads the configuration file again, and returns its problems. With an error among them, nothing has changed. */
  reload(): Problem[] {
    return this.configurator.loader.reload();
  }

  /** Flushes, then detaches and stops every appender and filter. `configure` starts logging again. */
  override async stop(): Promise<void> {
    // Stopping an appender delivers what it holds, so nothing is awaited first, and no later event is caught halfway.
    this.configurator.clear();
    await super.stop();
  }
}
