import { WORDS } from '../contract/word.ts';
import { monotonic } from '../host/clock.ts';
import { isPromise } from '../host/promise.ts';
import { within } from '../host/timer.ts';
import type { Declarations } from '../option/declaration.ts';
import { formatProblem, type Problem } from '../option/problem.ts';
import { readComponent } from '../option/read-component.ts';
import { isChecked, readOptions } from '../option/read-options.ts';
import type { ComponentClass, ComponentKind } from '../option/registry.ts';
import { type Scope, Site } from '../option/site.ts';
import { Context, scopeOf } from './context.ts';
import { labelOf, type Lifecycle, markStarting, pendingStart, SETTLE_LIMIT_MS } from './lifecycle.ts';

// Symbols, so that no name in a user's subclass can collide with them.
export const RETRIES_START = Symbol('retries start');
export const OPENED = Symbol('opened');
export const IS_RUNNING = Symbol('is running');
export const START_IN = Symbol('start in');

/** Nothing, or a promise. A subclass may declare either, and may return what `super` returns. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type HookResult = any;

/** Whether a context only stands in for the real one, and so knows no types and no levels. */
const isStandIn = ({ domain }: Context): boolean => Object.keys(domain.components).length === 0;

/**
 * The base of whatever has options and a lifecycle. The constructor takes one options object, does no I/O
 * and never throws: its problems are reported at `start`. A subclass opens in `onStart` and closes in `onStop`.
 *
 * @example
 * ```ts
 * import { Component, type Layout, type LogEvent, option, type SettingsOf } from '@logback-ts/core';
 *
 * const own = { separator: option.string('What stands between two columns.').default(',') };
 *
 * export class CsvLayout extends Component implements Layout<LogEvent> {
 *   static override readonly options = own;
 *   declare protected readonly settings: SettingsOf<typeof own>;
 *
 *   doLayout({ timestamp, message }: LogEvent): string {
 *     return `${timestamp}${this.settings.separator}"${message.replaceAll('"', '""')}"\n`;
 *   }
 * }
 * ```
 */
export abstract class Component {
  /** The options that this class takes. Validation, coercion from text and the schema follow from them. */
  static readonly options: Declarations = {};

  /**
   * The options as read: checked, coerced and with their defaults. A subclass gives them their type with
   * `declare protected readonly settings: SettingsOf<typeof itsOptions>`.
   */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- any subclass of any built-in must be able to do that
  protected readonly settings: any;
  readonly #settings: object;
  readonly #site: Site | undefined;
  readonly #complete: boolean;
  #context: Context | undefined;
  readonly #parts: { readonly part: object; readonly owner: Context }[] = [];
  #started = false;
  /** Whether `start` came before the component had the context that it needs. */
  #awaitsContext = false;
  /** Whether the failure that is being thrown may be due to the lack of a context. */
  #mayLackContext = false;
  /** An `onStart` that is still running, and until when a stop waits for it. */
  #opening: { readonly done: Promise<void>; readonly deadline: number } | undefined;
  #hasFailedToOpen = false;
  /** Whether `startBase` has run since the last `stopBase`. */
  #isBaseOpen = false;
  #baseStopping: void | Promise<void> = undefined;

  constructor(options: object = {}) {
    const type = new.target as unknown as ComponentClass;
    this.#site = isChecked(options) ? undefined : Site.root(options, { problems: [] });
    const read = this.#site
      ? readOptions(type, this.#site, type.name)
      : { settings: options, complete: true };
    this.settings = this.#settings = read.settings;
    this.#complete = read.complete;
  }

  /** The context that started this component. Before that, one of its own. */
  get context(): Context {
    return (this.#context ??= new Context());
  }

  set context(context: Context) {
    this.#context = context;
    for (const { part, owner } of this.#parts) {
      if (owner === context || !isStandIn(owner) || (part as Lifecycle).context !== owner) continue;
      (part as Lifecycle).context = context;
      if (part instanceof Component) part[START_IN](context);
    }
  }

  get isStarted(): boolean {
    return this.#started || this.#awaitsContext;
  }

  /**
   * Opens the component. Attaching it does this. A failure is a status error, and leaves it stopped. If it needs
   * the types or levels of a context and has none yet, it opens when it is attached.
   */
  start(): void {
    if (this.#started || !this.#check()) return;
    this.#awaitsContext = false;
    try {
      this.#mayLackContext = true;
      this.startParts();
      this.#mayLackContext = false;
      const opening = this.#open();
      this.#startBase();
      this.#started = true;
      this.#awaitStart(opening);
    } catch (error) {
      this.#awaitsContext = this.#mayLackContext && isStandIn(this.context);
      if (!this.#awaitsContext) this.addError('could not start', error);
      void this.#releaseParts();
    }
  }

  /** Closes the component, and then the parts that it uses. */
  stop(): void | Promise<void> {
    this.#awaitsContext = false;
    if (!this.#started) return undefined;
    this.#started = false;
    const parts = this.#parts.splice(0);
    return this.#inTurn([
      () => this.#opening && within(this.#opening.deadline - monotonic(), this.#opening.done),
      () => this.#close(),
      () => this.#stopBase(),
      () => this.#releaseParts(parts),
    ]);
  }

  /** Like `isStarted`, but false while the start waits for a context. @internal */
  protected get [IS_RUNNING](): boolean {
    return this.#started;
  }

  /** Finishes a start that has waited for a context, and tells whether there was one. @internal */
  [START_IN](context: Context | undefined): boolean {
    if (!this.#awaitsContext) return false;
    if (context) this.context = context;
    this.start();
    if (this.#awaitsContext) this.addError('could not start, since it is attached to no context');
    this.#awaitsContext = false;
    return true;
  }

  /** Whether the class waits for `OPENED` by itself, so that a failed `onStart` does not stop it. @internal */
  protected get [RETRIES_START](): boolean {
    return false;
  }

  /** An `onStart` that is still running. After one that has failed, it calls the hook again. @internal */
  protected [OPENED](): Promise<void> | undefined {
    return this.#hasFailedToOpen ? this.#open() : this.#opening?.done;
  }

  /** For base classes: starts what `onStart` will need, so that their subclasses need not call `super`. */
  protected startParts(): void {}

  /** Opens what the component needs. It may be `async`: an appender holds its events until it and its parts are ready. */
  protected onStart(): HookResult {
    this.#startBase();
  }

  /** Delivers what the component holds, and closes what it opened. */
  protected onStop(): HookResult {
    return this.#stopBase();
  }

  /** For a class that others extend: its own `onStart`. It runs at a subclass's `super.onStart()`, or else after that hook. */
  protected startBase(): void {}

  /** For a class that others extend: its own `onStop`. It runs at a subclass's `super.onStop()`, or else after that hook. */
  protected stopBase(): void | Promise<void> {}

  /** Starts a part, given as an instance or a description, and stops it after this component. Throws if it is invalid. */
  protected use<T extends object>(kind: ComponentKind<T>, part: unknown, prepare?: (part: T) => void): T {
    const site = Site.root(part, this.#scope([]));
    const instance = readComponent(kind, site);
    this.#mayLackContext ||= !instance;
    if (!instance) throw new Error(site.scope.problems.map(formatProblem).join('; '));
    this.#report(site);
    prepare?.(instance);
    this.#parts.push({ part: this.context.acquire(instance), owner: this.context });
    return instance;
  }

  protected addInfo(message: string): void {
    this.context.status.add('INFO', labelOf(this), message);
  }

  protected addWarn(message: string, error?: unknown): void {
    this.context.status.add('WARN', labelOf(this), message, error);
  }

  protected addError(message: string, error?: unknown): void {
    this.context.status.add('ERROR', labelOf(this), message, error);
  }

  #open(): Promise<void> | undefined {
    const result: unknown = this.onStart();
    this.#hasFailedToOpen = false;
    if (!isPromise(result)) return undefined;
    const done = Promise.resolve(result).then(
      () => void (this.#opening = undefined),
      (error: unknown) => {
        this.#opening = undefined;
        this.#hasFailedToOpen = true;
        throw error;
      },
    );
    // Whoever waits for it reports the failure.
    done.catch(() => {});
    this.#opening = { done, deadline: monotonic() + SETTLE_LIMIT_MS };
    return done;
  }

  /** Calls `onStop`, but only after an `onStart` that has succeeded. */
  #close(): void | Promise<void> {
    if (!this.#opening) return this.#hasFailedToOpen ? undefined : this.onStop();
    this.addWarn(`stopped before onStart had finished, which took more than ${SETTLE_LIMIT_MS} ms`);
    const closeLate = (): unknown => this.#started || this.#inTurn([() => this.onStop()]);
    this.#opening.done.then(closeLate, () => {});
  }

  #awaitStart(opening: Promise<void> | undefined): void {
    for (const { part } of this.#parts) {
      // An appender holds its own events.
      const starting = 'doAppend' in part ? undefined : pendingStart(part);
      if (starting) markStarting(this, starting);
    }
    const settled = opening?.catch((error: unknown) => {
      this.addError('could not start', error);
      if (!this[RETRIES_START]) void Component.prototype.stop.call(this);
    });
    if (settled && !this[RETRIES_START]) markStarting(this, settled);
  }

  #startBase(): void {
    if (this.#isBaseOpen) return;
    this.startBase();
    this.#isBaseOpen = true;
  }

  #stopBase(): void | Promise<void> {
    if (!this.#isBaseOpen) return this.#baseStopping;
    this.#isBaseOpen = false;
    return (this.#baseStopping = this.stopBase());
  }

  /** Runs the steps of a stop one after the other, synchronously for as long as none returns a promise. */
  #inTurn([step, ...rest]: readonly (() => unknown)[]): void | Promise<void> {
    if (!step) return undefined;
    const report = (error: unknown): void => this.addError('could not stop', error);
    try {
      const result = step();
      if (isPromise(result))
        return Promise.resolve(result)
          .catch(report)
          .then(() => this.#inTurn(rest));
    } catch (error) {
      report(error);
    }
    return this.#inTurn(rest);
  }

  /** Reports the problems of options that no configuration has checked, and tells whether to go on. */
  #check(): boolean {
    if (!this.#site) return true;
    const site = Site.root(this.#site.value, this.#scope([...this.#site.scope.problems]));
    const type = this.constructor as ComponentClass;
    const usable = this.#complete && type.validate?.(this.#settings as never, site) !== false;
    this.#report(site);
    return usable;
  }

  #scope(problems: Problem[]): Scope {
    return { ...scopeOf(this.context, problems), ...WORDS.entry(this.context.words) };
  }

  #report(site: Site): void {
    for (const problem of site.scope.problems) {
      if (problem.severity === 'error') this.addError(formatProblem(problem));
      else this.addWarn(formatProblem(problem));
    }
  }

  #releaseParts(parts = this.#parts.splice(0)): Promise<void> | undefined {
    const stopping = parts.reverse().flatMap(({ part, owner }) => owner.release(part) ?? []);
    return stopping.length > 0 ? Promise.all(stopping).then(() => undefined) : undefined;
  }
}
