import { WORDS } from '../contract/word.ts';
import { isPromise, onRejection } from '../host/promise.ts';
import type { Declarations } from '../option/declaration.ts';
import { formatProblem, type Problem } from '../option/problem.ts';
import { readComponent } from '../option/read-component.ts';
import { isChecked, readOptions } from '../option/read-options.ts';
import type { ComponentClass, ComponentKind } from '../option/registry.ts';
import { type Scope, Site } from '../option/site.ts';
import { Context, scopeOf } from './context.ts';
import { labelOf } from './lifecycle.ts';

/**
 * The base of whatever has options and a lifecycle. The constructor takes one options object, does no I/O
 * and never throws: its problems are reported at `start`. A subclass opens in `onStart` and closes in `onStop`.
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
  readonly #parts: object[] = [];
  #started = false;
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
  }

  get isStarted(): boolean {
    return this.#started;
  }

  /** Opens the component. Attaching it does this. A failure is a status error, and leaves it stopped. */
  start(): void {
    if (this.#started || !this.#check()) return;
    try {
      this.startParts();
      onRejection(this.onStart(), (error) => this.addError('could not start', error));
      this.#startBase();
      this.#started = true;
    } catch (error) {
      this.addError('could not start', error);
      void this.#releaseParts();
    }
  }

  /** Closes the component, and then the parts that it uses. */
  stop(): void | Promise<void> {
    if (!this.#started) return undefined;
    this.#started = false;
    const parts = this.#parts.splice(0);
    return this.#inTurn([() => this.onStop(), () => this.#stopBase(), () => this.#releaseParts(parts)]);
  }

  /** For base classes: starts what `onStart` will need, so that their subclasses need not call `super`. */
  protected startParts(): void {}

  /** Opens what the component needs. */
  protected onStart(): void {
    this.#startBase();
  }

  /** Delivers what the component holds, and closes what it opened. */
  protected onStop(): void | Promise<void> {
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
    if (!instance) throw new Error(site.scope.problems.map(formatProblem).join('; '));
    this.#report(site);
    prepare?.(instance);
    this.#parts.push(this.context.acquire(instance));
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
    const stopping = parts.reverse().flatMap((part) => this.context.release(part) ?? []);
    return stopping.length > 0 ? Promise.all(stopping).then(() => undefined) : undefined;
  }
}
