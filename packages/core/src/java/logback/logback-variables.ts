import { isBuiltInVariable } from '../../config/outside-variables.ts';
import type { Position } from '../../option/position.ts';
import { DOLLAR, JavaVariables, type Reference } from '../java-variables.ts';
import { Placed } from '../placed.ts';
import { springSourceOf } from '../spring/environment.ts';

const MAX_AWAITED = 32;

/** The scopes of a variable. Of two definitions, the one in the earlier scope counts, whatever their order. */
const SCOPES = ['local', 'context', 'system'];

/**
 * logback's variables. A definition takes the values that hold where it stands, while ours hold for the whole
 * file, so a name that is defined again after it was used gets a numbered variable.
 */
export class LogbackVariables extends JavaVariables {
  /** The variable of the model that each name means now. */
  readonly #keys = new Map<string, string>();
  /** The variable of the model that holds each name's value in the context's scope. */
  readonly #contextKeys = new Map<string, string>();
  readonly #aliases = new Map<string, string>();
  /** Names that stand for a text of their own: the context's name, and all inside a sifting template. */
  #inline = new Map([['CONTEXT_NAME', 'default']]);
  #sifting = false;
  readonly #ranks = new Map<string, number>();
  readonly #used = new Set<string>();
  /** The undefined names that each variable is made of, directly or not. */
  readonly #awaited = new Map<string, string[]>();
  #defining: { name: string; awaited: string[] } | undefined;
  #renamed = 1;

  /** Defines a variable by a text of the file, or by one that is in our syntax already. */
  define(name: string, text: string | Placed<string>, position: Position, scope = 'local'): void {
    const rank = Math.max(0, SCOPES.indexOf(scope.toLowerCase()));
    const inContext = SCOPES[rank] === 'context';
    const shadowed = rank > (this.#ranks.get(name) ?? rank);
    if (shadowed && !inContext) return;
    const carry = (): string => (typeof text === 'string' ? this.carry(text, position) : text.value);
    if (this.#sifting) return void (shadowed || this.#inline.set(name, carry()));
    if (!shadowed) this.#ranks.set(name, rank);
    const defining = (this.#defining = { name, awaited: [] });
    this.store(position, carry, () => {
      const before = this.#keys.get(name) ?? name;
      const isTaken = this.#used.has(before) || this.#contextKeys.get(name) === before;
      const key = shadowed || isTaken ? `${name}#${++this.#renamed}` : before;
      if (!shadowed) this.#keys.set(name, key);
      if (inContext) this.#contextKeys.set(name, key);
      return key;
    });
    this.#defining = undefined;
    if (shadowed) return;
    this.#awaited.set(name, defining.awaited.slice(0, MAX_AWAITED));
    this.#inline.delete(name);
  }

  /** Makes a name stand for an environment variable that is not set now. */
  alias(name: string, variable: string): void {
    this.#aliases.set(name, variable);
  }

  /** The variables with `scope="context"`, each as a reference to its value. */
  contextProperties(): [name: string, reference: string][] {
    return [...this.#contextKeys].map(([name, key]) => [name, `\${${key}}`]);
  }

  setContextName(name: Placed<string>): void {
    this.#inline.set('CONTEXT_NAME', name.value);
  }

  /** Reads a sifting template, whose keys stay as they are written, and whose definitions end with it. */
  withKeys<T>(keys: readonly string[], read: () => T): T {
    const [inline, sifting] = [this.#inline, this.#sifting];
    this.#inline = new Map([...inline, ...keys.map((key) => [key, `\${${key}}`] as const)]);
    this.#sifting = true;
    const result = read();
    [this.#inline, this.#sifting] = [inline, sifting];
    return result;
  }

  /** The value of a variable now, for a condition. */
  lookup(name: string, position: Position): string | undefined {
    const key = this.#keys.get(name);
    const text = this.#inline.get(name) ?? (key === undefined ? undefined : `\${${key}}`);
    return text === undefined
      ? this.outside(`env:${this.#sourceOf(name) ?? name}`)
      : this.peek(new Placed(text, position));
  }

  protected rewrite(reference: Reference): string {
    return (reference.doubled ? DOLLAR : '') + this.#rewrite(reference);
  }

  #rewrite({ name: written, fallback, position }: Reference): string {
    const name = this.nameOf(written, position);
    const inline = this.#inline.get(name);
    if (inline !== undefined) return inline;
    const key = this.#keys.get(name);
    if (key !== undefined) {
      this.#used.add(key);
      this.#inherit(name, position);
      return this.refer(key, position);
    }
    // In its own definition a name means the environment's variable, in our syntax too.
    if (name !== this.#defining?.name) this.#used.add(name);
    const source = this.#sourceOf(name);
    const outer = source === undefined ? name : `env:${source}`;
    if (fallback !== undefined) return `\${${outer}:-${this.carry(fallback, position)}}`;
    if (isBuiltInVariable(name)) return `\${${name}}`;
    if (this.outside(outer) === undefined) this.#defining?.awaited.push(name);
    return this.require(outer, `${name}_IS_UNDEFINED`, position);
  }

  /** The environment variable from which Spring would fill a name that is not set itself. */
  #sourceOf(name: string): string | undefined {
    return this.outside(name) === undefined ? (this.#aliases.get(name) ?? springSourceOf(name)) : undefined;
  }

  /** Two variables that are made of each other can never have a value, whatever their order. */
  #inherit(name: string, position: Position): void {
    if (!this.#defining || this.#defining.name === name) return;
    const { name: defined, awaited } = this.#defining;
    const others = this.#awaited.get(name) ?? [];
    if (others.includes(defined) && !this.#keys.has(defined))
      this.refuseLoop([defined, name, defined], position);
    awaited.push(...others);
  }
}
