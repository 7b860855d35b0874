import type { Appender, Context, Filter } from '@logback-ts/core';
import { appendToAll } from '@logback-ts/core/internal';
import type { Threshold } from '@logback-ts/slf4ts-api';
import type { LoggingEvent } from '../event/logging-event.ts';
import { Attachments } from './attachments.ts';
import { LoggerNode } from './logger-node.ts';

export const ROOT = 'ROOT';

/** The loggers of one context, by name, and what applies to them all. */
export class LoggerTree {
  readonly context: Context;
  readonly root: LoggerNode;
  readonly turboFilters: Attachments<Filter<LoggingEvent>>;
  /** Nothing below this is logged, whatever a logger or a turbo filter says. */
  threshold: Threshold = 'ALL';
  /** They get the events of every logger, and no configuration sees or removes them. */
  observers: readonly Appender<LoggingEvent>[] = [];
  readonly #nodes = new Map<string, LoggerNode>();

  constructor(context: Context) {
    this.context = context;
    this.turboFilters = new Attachments(context);
    this.root = new LoggerNode(this, ROOT);
    this.root.level = 'DEBUG';
    this.#nodes.set(ROOT, this.root);
    this.root.refresh();
  }

  get nodes(): LoggerNode[] {
    return [...this.#nodes.values()];
  }

  /** The node for a name, made with its ancestors if it is new. */
  node(name: string): LoggerNode {
    if (name === '' || (name.length === ROOT.length && name.toUpperCase() === ROOT)) return this.root;
    let node = this.#nodes.get(name);
    if (node) return node;
    node = this.root;
    for (let end = 0; end < name.length;) {
      end = name.indexOf('.', end + 1);
      if (end < 0) end = name.length;
      node = this.#nodes.get(name.slice(0, end)) ?? this.#add(name.slice(0, end), node);
    }
    return node;
  }

  /** Adds an observer, until the returned function is called. */
  observe(observer: Appender<LoggingEvent>): () => void {
    const use = (observers: readonly Appender<LoggingEvent>[]): void => {
      this.observers = observers;
      this.root.refresh();
    };
    use([...this.observers, observer]);
    return () => use(this.observers.filter((other) => other !== observer));
  }

  /** Meets an event that no appender takes. That is a choice where others have appenders, and else a mistake. */
  unrouted(event: LoggingEvent): void {
    appendToAll(this.observers, event, this.context);
    if (!this.context.isFirst('no appenders') || this.context.appenders.length > 0) return;
    const text = `events are dropped, first one of "${event.loggerName}", since there is no appender: logging is not configured, or was shut down`;
    this.context.status.add('WARN', `context "${this.context.name}"`, text);
  }

  #add(name: string, parent: LoggerNode): LoggerNode {
    const node = new LoggerNode(this, name, parent);
    this.#nodes.set(name, node);
    node.refresh();
    return node;
  }
}
