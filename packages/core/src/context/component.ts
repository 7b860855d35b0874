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

  /** The options as read: checked, coerced and with their defaults. */
  protected readonly settings: object;
  readonly #settings: object;
  readonly #site: Site | undefined;
  readonly #complete: boolean;
  #context: Context | undefined;
  readonly #parts: object[] = [];
  #started = false;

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
    let stopping: unknown;
    try {
      stopping = this.onStop();
    } catch (error) {
      this.addError('could not stop', error);
    }
    if (!isPromise(stopping)) return this.#releaseParts(parts);
    return Promise.resolve(stopping)
      .catch((error: unknown) => this.addError('could not stop', error))
      .then(() => this.#releaseParts(parts));
  }

  /** For base classes: starts what `onStart` will need, so that their subclasses need not call `super`. */
  protected startParts(): void {}

  /** Opens what the component needs. */
  protected onStart(): void {}

  /** Delivers what the component holds, and closes what it opened. */
  protected onStop(): void | Promise<void> {}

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
