import type { Appender } from '../contract/appender.ts';
import type { Evaluators } from '../contract/evaluator.ts';
import type { EventStorage } from '../contract/event-storage.ts';
import type { LogEvent } from '../contract/log-event.ts';
import type { EventView } from '../contract/event-view.ts';
import type { Words } from '../contract/word.ts';
import type { Problem } from '../option/problem.ts';
import { COMPONENTS, type ComponentTable } from '../option/registry.ts';
import { type Scope, ScopeKey } from '../option/site.ts';
import { StatusManager } from '../status/status-manager.ts';
import { ValueRules } from '../value/rules.ts';
import { acquire, labelOf, release } from './lifecycle.ts';

/** What a package that brings an event type tells core about it. */
export interface Domain {
  /** The built-in types that a configuration may name. */
  readonly components: ComponentTable;
  /** The description of the layout for an appender that is given none. */
  readonly defaultLayout?: object;
  /** What a console appender takes in its place on a terminal. */
  readonly terminalLayout?: object;
  /** The severity of each name that an appender's `level` may hold, in upper case. */
  readonly thresholds?: Readonly<Record<string, number>>;
  /** Other names for those thresholds, in upper case. */
  readonly thresholdAliases?: Readonly<Record<string, string>>;
  /** How filters and expressions see its events. */
  readonly view?: EventView;
  /** How its events are kept in a spool. */
  readonly storage?: EventStorage;
  /** An event's fields under the names of OpenTelemetry's conventions, for destinations that take attributes. */
  attributes?(event: never): LogEvent['fields'];
}

/** What the components of one logging set-up share, and the owner of their lifecycles. */
export class Context {
  name = 'default';
  readonly status: StatusManager = new StatusManager();
  readonly startTime: number = Date.now();
  /** The variables of the configuration. */
  properties: ReadonlyMap<string, string> = new Map();
  readonly domain: Domain;
  /** Redaction, limits and renderers. */
  values: ValueRules = new ValueRules();
  /** The conversion words that the configuration adds. */
  words: Words<never> = [];
  #evaluators: Evaluators = new Map();
  /** Stops the configuration's status listeners, which come last so that they hear the others stop. @internal */
  stopListeners: (() => void) | undefined;
  readonly #held = new Map<object, number>();
  readonly #stopping = new Set<Promise<void>>();
  readonly #done = new Set<string>();

  constructor(domain: Domain = { components: {} }) {
    this.domain = domain;
    this.status.hide = (text) => this.values.hide(text);
  }

  /** The appenders in use, wrapped ones included. */
  get appenders(): Appender[] {
    return [...this.#held.keys()].filter((component): component is Appender => 'doAppend' in component);
  }

  /** The evaluators that the configuration names. Setting them starts these and stops the earlier ones. */
  get evaluators(): Evaluators {
    return this.#evaluators;
  }

  set evaluators(evaluators: Evaluators) {
    for (const evaluator of evaluators.values()) this.acquire(evaluator);
    for (const evaluator of this.#evaluators.values()) void this.release(evaluator);
    this.#evaluators = evaluators;
  }

  /** Puts a component to use, and starts it if nothing else uses it. */
  acquire<T extends object>(component: T): T {
    this.#held.set(component, (this.#held.get(component) ?? 0) + 1);
    acquire(this, component);
    return component;
  }

  /** Ends one use of a component, and stops it if that was the last. `flush` waits for the stop. */
  release(component: object): Promise<void> | undefined {
    const count = this.#held.get(component);
    if (count === undefined) return undefined;
    if (count > 1) this.#held.set(component, count - 1);
    else this.#held.delete(component);
    const stopping = release(this, component)?.then(
      () => void this.#stopping.delete(stopping as Promise<void>),
    );
    if (stopping) this.#stopping.add(stopping);
    return stopping;
  }

  /** Whether this is the first time since the context last stopped that a key is asked for. */
  isFirst(key: string): boolean {
    return this.#done.size < this.#done.add(key).size;
  }

  /** Delivers all that was accepted so far. Logging goes on. Never rejects. */
  async flush(): Promise<void> {
    await Promise.all(
      this.appenders.map(async (appender) => {
        try {
          await appender.flush?.();
        } catch (error) {
          this.status.add('ERROR', labelOf(appender), 'could not flush', error);
        }
      }),
    );
    await this.#stopped();
  }

  /** Waits for the components that a subclass has released to stop. Never rejects. */
  async stop(): Promise<void> {
    this.#done.clear();
    this.evaluators = new Map();
    const { stopListeners } = this;
    await this.#stopped();
    this.status.summarize();
    stopListeners?.();
    await this.#stopped();
  }

  async #stopped(): Promise<void> {
    while (this.#stopping.size > 0) await Promise.all(this.#stopping);
  }
}

/** The context for which a configuration is read. It is absent in a constructor. */
export const CONTEXT: ScopeKey<Context> = /* @__PURE__ */ new ScopeKey('context');

/** The scope in which options are read for a context. */
export const scopeOf = (context: Context, problems: Problem[] = []): Scope => ({
  problems,
  ...CONTEXT.entry(context),
  ...COMPONENTS.entry(context.domain.components),
});
