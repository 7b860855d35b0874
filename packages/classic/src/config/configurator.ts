import type { Appender, Filter } from '@logback-ts/core';
import { ConfigurationLoader, RunningSetup, type Setup } from '@logback-ts/core/internal';
import type { Threshold } from '@logback-ts/slf4ts-api';
import type { LoggingEvent } from '../event/logging-event.ts';
import type { LoggerNode } from '../logger/logger-node.ts';
import type { LoggerTree } from '../logger/logger-tree.ts';
import { configurationOptions, type LoggerSettings } from './configuration.ts';
import { javaDialects } from './dialects.lazy.ts';

export type ClassicSetup = Setup<typeof configurationOptions>;

/** Puts configurations into force in one logger tree. */
export class Configurator {
  /** Levels that beat every configuration, by logger name. */
  overrides: () => Iterable<readonly [string, Threshold]> = () => [];
  /** Whether a configuration has ever been put into force. */
  hasConfigured = false;
  readonly loader: ConfigurationLoader<typeof configurationOptions>;
  readonly #tree: LoggerTree;
  readonly #running: RunningSetup;

  constructor(tree: LoggerTree) {
    this.#tree = tree;
    this.#running = new RunningSetup(tree.context);
    this.loader = new ConfigurationLoader(tree.context, {
      options: configurationOptions,
      dialects: javaDialects,
      swap: (setup, { reload }) => this.#swap(setup, reload),
    });
  }

  /** Puts a set-up into force. A reload keeps the levels that were set in code, unless the file has changed them. */
  #swap(setup: ClassicSetup, reload: boolean): void {
    const tree = this.#tree;
    const { root, loggers = {}, turboFilters = [], receivers = [], threshold } = setup.settings;
    const byNode = new Map<LoggerNode, LoggerSettings>(
      Object.entries(loggers).map(([name, settings]) => [tree.node(name), settings]),
    );
    if (root) byNode.set(tree.root, root);

    const attached = [...byNode.values()].flatMap(({ appenders = [], filters = [] }) => [
      ...appenders,
      ...filters,
    ]);
    this.#running.swap(setup, [...attached, ...turboFilters, ...receivers], () => {
      this.hasConfigured = true;
      for (const node of tree.nodes) configureNode(node, byNode.get(node), reload);
      for (const [name, level] of this.overrides()) tree.node(name).level = level;
      tree.turboFilters.configure(turboFilters as Filter<LoggingEvent>[]);
      tree.threshold = threshold;
      tree.root.refresh();
    });
  }

  /** Detaches and stops everything, also what was added in code. Levels stay. */
  clear(): void {
    this.loader.stop();
    const tree = this.#tree;
    // Each is held until all are detached, so that no event meets a stopped appender.
    const held = [...new Set(tree.nodes.flatMap((node) => node.appenders.all))].map((appender) =>
      tree.context.acquire(appender),
    );
    for (const node of tree.nodes) {
      node.appenders.clear();
      node.filters.clear();
    }
    tree.turboFilters.clear();
    tree.root.refresh();
    this.#running.stop();
    for (const appender of held) void tree.context.release(appender);
  }
}

function configureNode(node: LoggerNode, settings: LoggerSettings | undefined, reload: boolean): void {
  const level = settings?.level ?? (node.parent ? null : 'DEBUG');
  if (!reload || level !== node.configuredLevel) node.level = level;
  node.configuredLevel = level;
  const additive = settings?.additivity ?? true;
  if (!reload || additive !== node.configuredAdditive) node.additive = additive;
  node.configuredAdditive = additive;
  node.appenders.configure((settings?.appenders ?? []) as Appender<LoggingEvent>[]);
  node.filters.configure((settings?.filters ?? []) as Filter<LoggingEvent>[]);
}
