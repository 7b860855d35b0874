import type { Appender, Filter } from '@logback-ts/core';
import { appendToAll, decide, processWide } from '@logback-ts/core/internal';
import type { Level, LogRecord, Marker, ProviderLogger, Threshold } from '@logback-ts/slf4ts-api';
import { indexOfLevel, SEVERITIES, severityOfIndex } from '../event/levels.ts';
import { LoggingEvent } from '../event/logging-event.ts';
import { withLoneMessage } from '../event/lone-message.ts';
import { makeRecord } from '../event/record.ts';
import { Attachments } from './attachments.ts';
import type { LoggerTree } from './logger-tree.ts';
import { hintAtPrintf } from './printf-hint.ts';

/** Filters that an event must pass, and the appenders that then get it. */
interface Stage {
  readonly filters: readonly Filter<LoggingEvent>[];
  readonly appenders: readonly Appender<LoggingEvent>[];
}

/** Observers join the first stage that has an appender, so they get what any appender is offered. */
function withObservers(stages: readonly Stage[], observers: Stage['appenders']): readonly Stage[] {
  if (observers.length === 0) return stages;
  const host = stages.find(({ appenders }) => appenders.length > 0) ?? stages.at(-1);
  return stages.map((stage) =>
    stage === host ? { filters: stage.filters, appenders: [...stage.appenders, ...observers] } : stage,
  );
}

/** More than there are levels, and odd, so that one level's ids spread over every slot of a cache. */
const ORIGIN_STEP = 7;
const origins = processWide('origins', () => ({ count: 0 }));

/** One logger's place in the tree, and the way its events take. Call `refresh` after any change. */
export class LoggerNode implements ProviderLogger {
  readonly name: string;
  readonly parent: LoggerNode | undefined;
  readonly children: LoggerNode[] = [];
  readonly appenders: Attachments<Appender<LoggingEvent>>;
  readonly filters: Attachments<Filter<LoggingEvent>>;
  level: Threshold | null = null;
  /** What the configuration in force said, to tell it from a level set in code. */
  configuredLevel: Threshold | null = null;
  additive = true;
  configuredAdditive = true;
  effectiveLevel: Threshold = 'DEBUG';
  readonly #tree: LoggerTree;
  /** The facade loggers to tell of the threshold: the process's and the context's own. */
  readonly #watchers: Record<'facade' | 'own', ((threshold: Threshold) => void) | undefined> = {
    facade: undefined,
    own: undefined,
  };
  /** The origin id of the lowest level, once the logger has logged. Those of the others follow it. */
  #firstOrigin = -1;
  #severity = 0;
  /** The appenders up the tree, flattened. Without logger filters there is one stage. */
  #stages: readonly Stage[] = [];
  /** The stages with the tree's observers, so that an event pays nothing when there is none. */
  #route: readonly Stage[] = [];

  constructor(tree: LoggerTree, name: string, parent?: LoggerNode) {
    this.#tree = tree;
    this.name = name;
    this.parent = parent;
    this.appenders = new Attachments(tree.context);
    this.filters = new Attachments(tree.context);
    parent?.children.push(this);
  }

  /** Keeps a facade logger's threshold in step with this node. */
  watch(who: 'facade' | 'own', setThreshold: (threshold: Threshold) => void): this {
    this.#watchers[who] = setThreshold;
    this.#update();
    return this;
  }

  /** Works out the effective level and the route of this node and all below it. */
  refresh(): void {
    const nodes: LoggerNode[] = [this];
    for (const node of nodes) {
      node.#update();
      for (const child of node.children) nodes.push(child);
    }
  }

  isEnabled(level: Level, markers: readonly Marker[], record?: LogRecord): boolean {
    const severity = severityOfIndex(indexOfLevel(level));
    if (this.#tree.turboFilters.all.length === 0) return severity >= this.#severity;
    return this.#askTurboFilters(
      severity,
      record ?? makeRecord({ level, markers, loggerName: this.name }),
      !record,
      this.#severity,
    );
  }

  /** This logger for a bridge that has checked a level of its own. OFF, the threshold and the turbo filters still apply. */
  atAnyLevel(): ProviderLogger {
    return {
      isEnabled: (level, markers, record) =>
        this.#askTurboFilters(
          severityOfIndex(indexOfLevel(level)),
          record ?? makeRecord({ level, markers, loggerName: this.name }),
          !record,
          this.effectiveLevel === 'OFF' ? this.#severity : 0,
        ),
      log: (record) => this.log(record),
    };
  }

  log(record: LogRecord): void {
    if (record.lacksMessage) record = withLoneMessage(record, this.#tree.context.values);
    // A template has a memo once a layout has written it, so a known template costs no search.
    if (record.split !== undefined && record.split.memo === undefined)
      hintAtPrintf(record, this.#tree.context);
    const index = indexOfLevel(record.level);
    if (this.#firstOrigin < 0) this.#firstOrigin = ORIGIN_STEP * origins.count++;
    const originId = this.#firstOrigin + index;
    this.dispatch(new LoggingEvent(this.#tree.context, record, Date.now(), severityOfIndex(index), originId));
  }

  /** Hands an event to the appenders, with no check of its level. */
  dispatch(event: LoggingEvent): void {
    const route = this.#route;
    if (route.length === 0) return this.#tree.unrouted(event);
    const { context } = this.#tree;
    for (let i = 0; i < route.length; i++) {
      const { filters, appenders } = route[i]!;
      if (filters.length > 0 && decide(filters, event, context) === 'DENY') return;
      appendToAll(appenders, event, context);
    }
  }

  #askTurboFilters(severity: number, record: LogRecord, isQuery: boolean, lowest: number): boolean {
    const { context, turboFilters, threshold } = this.#tree;
    if (severity < SEVERITIES[threshold]) return false;
    const decision = decide(
      turboFilters.all,
      LoggingEvent.ofCall(context, record, severity, isQuery),
      context,
    );
    return decision === 'NEUTRAL' ? severity >= lowest : decision === 'ACCEPT';
  }

  #update(): void {
    const { parent } = this;
    const { threshold, turboFilters } = this.#tree;
    this.effectiveLevel = this.level ?? parent?.effectiveLevel ?? 'DEBUG';
    const lowest = SEVERITIES[threshold] > SEVERITIES[this.effectiveLevel] ? threshold : this.effectiveLevel;
    this.#severity = SEVERITIES[lowest];
    this.#stages = this.#ownStageBefore(this.additive && parent ? parent.#stages : []);
    this.#route = withObservers(this.#stages, this.#tree.observers);
    // A turbo filter may accept what the level would not, so it must see every call.
    const gate = turboFilters.all.length > 0 ? threshold : lowest;
    this.#watchers.facade?.(gate);
    this.#watchers.own?.(gate);
  }

  #ownStageBefore(above: readonly Stage[]): readonly Stage[] {
    const own: Stage = { filters: this.filters.all, appenders: this.appenders.all };
    if (own.filters.length === 0 && own.appenders.length === 0) return above;
    const [next, ...rest] = above;
    if (!next || next.filters.length > 0) return [own, ...above];
    return [{ filters: own.filters, appenders: [...own.appenders, ...next.appenders] }, ...rest];
  }
}
