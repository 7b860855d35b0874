import { outsideVariables } from '../config/outside-variables.ts';
import type { Reading } from '../config/source/reading.ts';
import { Refusal } from '../config/source/source.ts';
import {
  escapeVariables,
  expandVariables,
  MAX_DEPTH,
  newBudget,
  scanReference,
} from '../config/variables.ts';
import type { Position } from '../option/position.ts';
import { emptyDraft, Placed } from './placed.ts';

/** One `${...}` of a text. */
export interface Reference {
  /** All between the braces, and its parts around the first `:-`. */
  readonly body: string;
  readonly name: string;
  readonly fallback: string | undefined;
  /** Whether it has a second dollar sign in front. */
  readonly doubled: boolean;
  readonly position: Position;
}

/** A dollar sign that may stand before a reference without escaping it. */
export const DOLLAR = '${:-$}';

const MAX_CARRIED = 1 << 22;

/**
 * Rewrites the variables of a Java dialect as ours, so that the model means the same and a translation keeps
 * them. A subclass says what one reference becomes.
 */
export abstract class JavaVariables {
  /** The `variables` of the model. */
  readonly definitions: Record<string, Placed<string>> = emptyDraft();
  protected readonly reading: Reading;
  protected readonly outside: (name: string) => string | undefined = outsideVariables();
  readonly #budget = newBudget();
  /** The variables whose values lack an undefined one, and how often one has been missed. */
  readonly #lacking = new Set<string>();
  #missed = 0;
  #depth = 0;
  #carried = 0;

  constructor(reading: Reading) {
    this.reading = reading;
  }

  /** What a reference becomes in our syntax. */
  protected abstract rewrite(reference: Reference): string;

  /** A text of the file, in our syntax. */
  carry(text: string, position: Position): string {
    if (this.#depth > MAX_DEPTH)
      throw new Refusal(`variables nest deeper than ${MAX_DEPTH} levels`, position);
    this.#depth++;
    let result = '';
    let from = 0;
    try {
      for (let start: number; (start = text.indexOf('${', from)) >= 0;) {
        const found = scanReference(text, start + 2);
        if (!found) break;
        const { end, split } = found;
        const doubled = start > from && text[start - 1] === '$';
        const body = text.slice(start + 2, end);
        const name = split < 0 ? body : text.slice(start + 2, split);
        const fallback = split < 0 ? undefined : text.slice(split + 2, end);
        const rewritten = this.rewrite({ body, name, fallback, doubled, position });
        if ((this.#carried += rewritten.length + 16) > MAX_CARRIED)
          throw new Refusal('the variables of this configuration expand past the size limit', position);
        result += text.slice(from, doubled ? start - 1 : start) + rewritten;
        from = end + 1;
      }
    } finally {
      this.#depth--;
    }
    return result + this.unclosed(text.slice(from));
  }

  /** What a carried text is now, for the values that shape the model, such as a class or a logger's name. */
  resolve(text: Placed<string>): string {
    const value = this.peek(text);
    if (value !== text.value)
      this.reading.note(
        text.position,
        `"${text.value}" is fixed at "${value}", since it shapes the configuration`,
      );
    return value;
  }

  /** As `resolve`, for a look at a value that the model keeps as it is. */
  peek({ value, position }: Placed<string>): string {
    try {
      return expandVariables(value, {
        lookup: (name) => this.definitions[name]?.value ?? this.outside(name),
        outside: this.outside,
        missing: (_name, source) => source,
        budget: this.#budget,
      });
    } catch (error) {
      return this.reading.error(position, (error as Error).message) ?? value;
    }
  }

  /** The rest of a text, in which a `${` has no closing brace. Left as it is, the model's validation reports it. */
  protected unclosed(rest: string): string {
    return rest;
  }

  /** Makes a variable of the model from what `carry` returns, under the key that `keyOf` then gives. */
  protected store(position: Position, carry: () => string, keyOf: () => string): void {
    const missed = this.#missed;
    const value = new Placed(carry(), position);
    const key = keyOf();
    this.definitions[key] = value;
    if (this.#missed > missed) this.#lacking.add(key);
    else this.#lacking.delete(key);
  }

  /** A reference to a variable of the model. */
  protected refer(key: string, position: Position): string {
    if (this.#lacking.has(key)) this.#miss(position);
    return `\${${key}}`;
  }

  /** A reference to a variable from outside the file, for which `substitute` stands if it is undefined. */
  protected require(name: string, substitute: string, position: Position): string {
    if (this.outside(name) === undefined)
      this.undefinedVariable(name.replace(/^env:/, ''), substitute, position);
    return `\${${name}:-${escapeVariables(substitute)}}`;
  }

  protected undefinedVariable(name: string, substitute: string, position: Position): void {
    this.reading.warn(position, `the variable "${name}" is not defined, so it reads as "${substitute}"`);
    this.#miss(position);
  }

  protected refuseLoop(chain: readonly string[], position: Position): never {
    throw new Refusal(`variables refer to each other in a loop: ${chain.join(' > ')}`, position);
  }

  /** A name that may itself hold variables. */
  protected nameOf(text: string, position: Position): string {
    return this.resolve(new Placed(this.carry(text, position), position)).trim();
  }

  #miss(position: Position): void {
    this.#missed++;
    this.reading.excuse(position);
  }
}
