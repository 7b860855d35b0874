import type { Element, Reading } from '@logback-ts/core/internal';
import { DOLLAR, JavaVariables, type Reference } from '@logback-ts/core/internal/java';

function hasPairedBraces(text: string): boolean {
  let depth = 0;
  for (const [brace] of text.matchAll(/[{}]/g)) if ((depth += brace === '{' ? 1 : -1) < 0) return false;
  return depth === 0;
}

/** log4j 1's variables: the environment beats the file, there are no defaults, and an undefined one is empty. */
export class Log4j1Variables extends JavaVariables {
  readonly #entries: ReadonlyMap<string, Element>;
  readonly #defining: string[] = [];

  /** Takes the entries of a properties file, any of which may serve as a variable. */
  constructor(reading: Reading, entries: readonly Element[]) {
    super(reading);
    this.#entries = new Map(entries.map((entry) => [entry.name, entry]));
  }

  protected rewrite(reference: Reference): string {
    return (reference.doubled ? DOLLAR : '') + this.#rewrite(reference);
  }

  #rewrite({ body, fallback, position }: Reference): string {
    if (fallback !== undefined) {
      this.reading.warn(position, `log4j 1 has no defaults, so "\${${body}}" reads as ""`);
      this.reading.excuse(position);
      return '';
    }
    const name = this.nameOf(body, position);
    const entry = this.#entries.get(name);
    if (!entry) return this.require(name, '', position);
    if (this.#defining.includes(name)) {
      if (this.outside(name) !== undefined) return `\${env:${name}:-}`;
      this.refuseLoop([...this.#defining, name], position);
    }
    if (!(name in this.definitions)) this.#define(entry);
    return this.refer(name, position);
  }

  #define({ name, text, position }: Element): void {
    // Blanks at the end count in a pattern. Anywhere else they are an accident.
    const carry = (): string => this.carry(text.includes('%') ? text : text.trim(), position);
    const aside = `${name}#default`;
    this.#defining.push(name);
    if (hasPairedBraces(text)) {
      this.store(
        position,
        () => `\${${name}:-${carry()}}`,
        () => name,
      );
    } else {
      this.store(position, carry, () => aside);
      this.store(
        position,
        () => `\${${name}:-${this.refer(aside, position)}}`,
        () => name,
      );
    }
    this.#defining.pop();
  }
}
