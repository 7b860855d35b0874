import { escapeVariables, type Position } from '@logback-ts/core/internal';
import {
  JavaVariables,
  type Placed,
  type Reference,
  springSourceOf,
  springVariable,
} from '@logback-ts/core/internal/java';

/** A lookup whose value may differ for each event, such as `$${ctx:user}`. */
export interface Lookup {
  readonly prefix: string;
  readonly key: string;
  readonly doubled: boolean;
  /** Its default, or that of a property of the same name, in our syntax. */
  readonly fallback: string | undefined;
  /** The lookup as it was written, which is what log4j prints for one that has no value. */
  readonly source: string;
}

/** What a lookup becomes where it can follow the events; nothing if it is to be filled in at once. */
export type Deferral = (lookup: Lookup) => string | undefined;

/** log4j 2's properties and lookups. They apply to the text of the configuration, and never to what is logged. */
export class Log4j2Variables extends JavaVariables {
  readonly #properties = new Map<string, Placed<string>>();
  readonly #defining: string[] = [];
  #deferrals: readonly Deferral[] = [];
  /** How many lookups have been deferred, to tell the properties that hold one. */
  #deferred = 0;

  /** Notes a `<Property>` by its text as written. It becomes a variable when it is first used. */
  declare(name: string, text: Placed<string>): void {
    this.#properties.set(name, text);
  }

  /** Reads texts in which some lookups are left to a later event. An outer deferral is asked first. */
  deferring<T>(deferral: Deferral, read: () => T): T {
    const before = this.#deferrals;
    this.#deferrals = [...before, deferral];
    const result = read();
    this.#deferrals = before;
    return result;
  }

  protected override unclosed(rest: string): string {
    return escapeVariables(rest);
  }

  protected rewrite({ name: written, fallback: given, body, doubled, position }: Reference): string {
    const name = written.includes('${') ? this.nameOf(written, position) : written;
    const [, word = '', key = name] = /^(\w+):(.*)$/s.exec(name) ?? [];
    const prefix = word.toLowerCase();
    const source = `\${${body}}`;
    // A lookup that fails falls back on the property of the same name, and only then on its default.
    const known = this.#properties.has(key) && !(prefix && this.#defining.includes(key));
    const fallback = known
      ? this.#property(key, position)
      : given === undefined
        ? undefined
        : this.carry(given, position);
    for (const deferral of prefix ? this.#deferrals : []) {
      const later = deferral({ prefix, key, doubled, fallback, source });
      if (later === undefined) continue;
      this.#deferred++;
      return later;
    }
    if (prefix === 'date') return `\${date:${key}}`;
    if (prefix === 'lower') return escapeVariables(key.toLowerCase());
    if (prefix === 'upper') return escapeVariables(key.toUpperCase());
    if (prefix === 'env' || prefix === 'sys' || prefix === 'spring') {
      const spring =
        prefix === 'spring'
          ? springVariable(key.replace(/^profiles\.(\w+).*/, 'spring.profiles.$1'))
          : undefined;
      const variable = spring ?? springSourceOf(key) ?? key;
      const outer = this.#properties.has(variable) ? `env:${variable}` : variable;
      return fallback === undefined ? this.require(outer, source, position) : `\${${outer}:-${fallback}}`;
    }
    if (name === 'hostName' && !known) return '${HOSTNAME}';
    if (prefix && prefix !== 'ctx')
      this.reading.warn(position, `the lookup "${word}" is not supported, so it has no value`);
    if (fallback !== undefined) return fallback;
    this.undefinedVariable(name, source, position);
    return escapeVariables(source);
  }

  /** A reference to a property, or its text if that holds a lookup that is deferred here. */
  #property(name: string, position: Position): string {
    if (this.#defining.includes(name)) this.refuseLoop([...this.#defining, name], position);
    const text = this.#properties.get(name)!;
    const carry = (): string => this.carry(text.value, text.position);
    const deferrals = this.#deferrals;
    this.#defining.push(name);
    try {
      if (deferrals.length > 0 && text.value.includes('${')) {
        const before = this.#deferred;
        const inline = carry();
        if (this.#deferred > before) return inline;
      }
      this.#deferrals = [];
      if (!(name in this.definitions)) this.store(text.position, carry, () => name);
      return this.refer(name, position);
    } finally {
      this.#deferrals = deferrals;
      this.#defining.pop();
    }
  }
}
