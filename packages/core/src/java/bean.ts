import { type Element, isNamed, normalName } from '../config/syntax/element.ts';
import type { Position } from '../option/position.ts';
import { suggest } from '../text/suggest.ts';
import { isJavaOption } from './java-options.ts';
import { type Draft, Placed } from './placed.ts';
import type { Translator } from './translator.ts';

/** A name of nested elements, or a test that picks some. */
type Which = string | ((element: Element) => boolean);

/** A property by its name, or a text that was read before. */
type Property = string | Placed<string> | undefined;

/**
 * An element of a Java dialect, read as Java reads a bean: by the names of its properties, in any letter case.
 * It remembers what was asked for, and `finish` reports the rest.
 */
export class Bean {
  readonly element: Element;
  readonly translator: Translator;
  readonly #children: readonly Element[];
  readonly #options: readonly Element[];
  readonly #used = new Set<Element>();
  readonly #asked = new Set<string>();

  constructor(element: Element, translator: Translator) {
    this.element = element;
    this.translator = translator;
    this.#children = translator.childrenOf(element);
    this.#options = translator.attributesAreOptions
      ? [...element.attributes, ...this.#children]
      : this.#children;
  }

  get position(): Position {
    return this.element.position;
  }

  /** A property's text, trimmed, with its variables kept. Of several, the last counts. An empty one is absent. */
  get(...names: string[]): Placed<string> | undefined {
    return this.all(...names).at(-1);
  }

  /** The texts of a property that may be repeated. */
  all(...names: string[]): Placed<string>[] {
    return this.take(...names).flatMap((element) => this.#carry(element, element.text.trim()) ?? []);
  }

  /** As `get`, with the blanks around an attribute or an entry, which count in a pattern. */
  verbatim(...names: string[]): Placed<string> | undefined {
    const element = this.take(...names).at(-1);
    return element && this.#carry(element, element.text);
  }

  /** As `get`, for an attribute, in a dialect whose properties are elements. */
  attribute(...names: string[]): Placed<string> | undefined {
    const element = this.#take(this.element.attributes, names).at(-1);
    return element && this.#carry(element, element.text.trim());
  }

  /** The element's own text. */
  text(): Placed<string> | undefined {
    return this.#carry(this.element, this.element.text.trim());
  }

  /** The properties that have the same names in our options. */
  copy(...names: string[]): Draft {
    return Object.fromEntries(names.map((name) => [name, this.get(name)]));
  }

  /** A property with its variables filled in now, for a value that decides what the model holds. */
  value(property: Property): string | undefined {
    const text = typeof property === 'string' ? this.get(property) : property;
    return text && this.translator.variables.resolve(text).trim();
  }

  /** What a table holds for a property, whose value is one of its keys in any letter case. */
  choose<T>(property: Property, table: Readonly<Record<string, T>>): Placed<T> | undefined {
    const text = typeof property === 'string' ? this.get(property) : property;
    if (!text) return undefined;
    const value = this.value(text)!;
    const words = Object.keys(table);
    const word = words.find((key) => key.toLowerCase() === value.toLowerCase());
    if (word !== undefined) return new Placed(table[word]!, text.position);
    const what = typeof property === 'string' ? `"${property}"` : 'the value';
    return this.error(
      `${what} must be one of ${words.join(', ')}, not "${value}"${suggest(value, words)}`,
      text,
    );
  }

  /** A boolean property, with its variables filled in now. */
  flag(property: Property): boolean | undefined {
    return this.choose(property, { true: true, false: false })?.value;
  }

  /** Reads some nested elements as beans, and reports what `read` leaves of each. */
  each<T>(which: Which, read: (bean: Bean) => T | undefined): T[] {
    const picked =
      typeof which === 'string'
        ? this.#take(this.#children, [which])
        : this.#children.filter((element) => !this.#used.has(element) && which(element));
    return picked.flatMap((element) => {
      this.#used.add(element);
      const result = this.translator.read(element, read);
      return result === undefined ? [] : [result];
    });
  }

  /** The descriptions of nested components. `defaultClass` serves for one that names none. */
  components(which: Which, defaultClass?: string): Placed<Draft>[] {
    return this.each(which, (bean) => this.translator.describe(bean, defaultClass));
  }

  /** The last of `components`. */
  component(which: Which, defaultClass?: string): Placed<Draft> | undefined {
    return this.components(which, defaultClass).at(-1);
  }

  /** Marks properties as read, and returns them as they are. Those that change nothing here end so. */
  take(...names: string[]): Element[] {
    return this.#take(this.#options, names);
  }

  /** Warns of each of these properties that is given, since it has no effect here. */
  unsupported(...names: string[]): void {
    for (const element of this.take(...names))
      this.warn(`"${element.name}" is not supported, and is ignored`, element);
  }

  /**
   * Reports something that would hide, drop or protect data, and that cannot be obeyed. The appender that holds it is
   * left out, since it would otherwise write that data.
   */
  refuse(what: string, at: { position: Position } = this): undefined {
    this.translator.current.refused = true;
    return this.error(`${what} is not supported, and cannot be ignored, since it hides or protects data`, at);
  }

  /** Warns of a character set other than UTF-8. */
  charset(...names: string[]): void {
    for (const text of this.all(...names)) {
      const charset = this.translator.variables.peek(text);
      if (!/^utf[-_]?8$/i.test(charset))
        this.warn(`output is always UTF-8, so "${charset}" is ignored`, text);
    }
  }

  /** Takes the properties that nothing has asked for. */
  rest(): Element[] {
    const rest = this.#options.filter((element) => !this.#used.has(element));
    for (const element of rest) this.#used.add(element);
    return rest;
  }

  /** Skips the element with all in it, and warns with the reason if there is one. */
  skip(reason?: string): undefined {
    for (const element of [...this.element.attributes, ...this.#children]) this.#used.add(element);
    return reason === undefined ? undefined : this.warn(reason);
  }

  error(message: string, at: { position: Position } = this): undefined {
    return this.translator.reading.error(at.position, message);
  }

  warn(message: string, at: { position: Position } = this): undefined {
    return this.translator.reading.warn(at.position, message);
  }

  /** Reports that a property or an attribute is missing. */
  needs(name: string): undefined {
    return this.error(`"${this.element.name}" needs "${name}"`);
  }

  /**
   * Reports what nothing has asked for. Java carries on past all of it. Here an option of some other
   * component, or a stray attribute, is a warning, and a misspelt or unknown option is an error.
   */
  finish(): void {
    const { attributes } = this.element;
    const owner = attributes.find((other) => isNamed(other, 'class'))?.text.trim();
    const what = owner?.slice(owner.lastIndexOf('.') + 1) ?? this.element.name;
    [...attributes, ...this.#children].forEach((element, index) => {
      if (this.#used.has(element)) return;
      const { name } = element;
      const others = [...this.#asked].filter((other) => !isNamed(element, other));
      const hint = isJavaOption(name) ? '' : suggest(name, others);
      const stray = !this.translator.attributesAreOptions && index < attributes.length;
      const tolerated = stray ? !hint || this.#asked.has(name) : isJavaOption(name);
      const hides =
        stray && /^(in|ex)clude(?!Caller|Location)|mask/i.test(name) && element.text.trim() !== 'true';
      if (hides) this.refuse(`"${name}" as an attribute`, element);
      else if (tolerated)
        this.warn(`${what} has no ${stray ? 'attribute' : 'option'} "${name}", so it is ignored`, element);
      else this.error(`unknown option "${name}" of ${what}${hint}`, element);
    });
  }

  #take(elements: readonly Element[], names: readonly string[]): Element[] {
    const wanted = names.map(normalName);
    const found = elements.filter(({ name }) => wanted.includes(normalName(name)));
    for (const name of names) this.#asked.add(name);
    for (const element of found) this.#used.add(element);
    return found;
  }

  #carry({ position }: Element, text: string): Placed<string> | undefined {
    return text === '' ? undefined : new Placed(this.translator.variables.carry(text, position), position);
  }
}
