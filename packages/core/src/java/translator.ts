import type { Reading } from '../config/source/reading.ts';
import { type Element, isNamed, normalName } from '../config/syntax/element.ts';
import { registeredComponent } from '../option/registry.ts';
import { suggest } from '../text/suggest.ts';
import { Bean } from './bean.ts';
import { type Findings, JavaAppenders } from './java-appenders.ts';
import type { JavaVariables } from './java-variables.ts';
import { type Draft, emptyDraft, Placed, unlessEmpty } from './placed.ts';

/**
 * What each Java class or plugin becomes: a description in our model, or nothing if it is skipped. A key is a
 * full class name, or a simple one, which stands for that class in any of the dialect's own packages.
 */
export type JavaClasses = Readonly<Record<string, (bean: Bean) => Draft | undefined>>;

export const simpleName = (name: string): string => name.slice(name.lastIndexOf('.') + 1);

/** `maxSize` for `MaxSize`, and `url` for `URL`. */
const camelCase = (name: string): string =>
  name.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (start) => start.toLowerCase());

/** The appender that is being read. Outside any appender, what is noted here has no effect. */
interface Current extends Findings {
  /** The appenders to put around it, from the innermost. Each gets it as the first of its `appenders`. */
  readonly wrappers: Draft[];
}

/** An appender inside another, which takes over its level and filters. */
function wrapped(inner: Placed<Draft>, { appenders = [], ...wrapper }: Draft): Placed<Draft> {
  const { level, filters, ...options } = inner.value;
  return inner.map(() => ({
    ...wrapper,
    level,
    filters,
    appenders: [inner.map(() => options), ...(appenders as unknown[])],
  }));
}

/** What the readers of the Java dialects share: the class table, and the appenders and references of one file. */
export abstract class Translator {
  abstract readonly variables: JavaVariables;
  /** Whether an attribute sets a property, as a nested element does. */
  abstract readonly attributesAreOptions: boolean;
  readonly reading: Reading;
  readonly appenders: JavaAppenders;
  protected readonly classes: JavaClasses;
  readonly #packages: RegExp;
  /** Whether a mistake in an appender that no logger uses is only a warning. */
  protected readonly ignoresUnused: boolean = false;
  #current: Current = { references: [], wrappers: [] };

  constructor(reading: Reading, classes: JavaClasses, packages: RegExp) {
    this.reading = reading;
    this.appenders = new JavaAppenders(reading);
    this.classes = classes;
    this.#packages = packages;
  }

  /** The nested elements, in the form that `Bean` reads. */
  abstract childrenOf(element: Element): readonly Element[];

  /** The level and filters of an appender, as options of ours. */
  abstract gate(bean: Bean): Draft;

  /** The layout or encoder of an appender, as options of ours. */
  abstract format(bean: Bean): Draft;

  /** Reads an element as a bean, and reports what `read` leaves. */
  read<T>(element: Element, read: (bean: Bean) => T): T {
    const bean = new Bean(element, this);
    const result = read(bean);
    bean.finish();
    return result;
  }

  /** The description of the component that an element names. */
  describe(bean: Bean, defaultClass?: string): Placed<Draft> | undefined {
    const given = this.classOf(bean) ?? (defaultClass ? new Placed(defaultClass, bean.position) : undefined);
    if (!given) return bean.skip() ?? bean.needs('class');
    const translate = registeredComponent(given.value) ? undefined : this.findClass(given.value);
    const draft = translate ? translate(bean) : this.#describeOther(bean, given);
    return draft && new Placed(draft, bean.position);
  }

  /** The type for a class that is not in the table: its simple name if only that is registered. */
  typeOf(name: string): string {
    return !registeredComponent(name) && registeredComponent(simpleName(name)) ? simpleName(name) : name;
  }

  /** The appender that is being read, for its parts to note what they find. */
  get current(): Current {
    return this.#current;
  }

  /** Adds an appender to the model. References to one that was skipped are dropped. */
  addAppender(bean: Bean): void {
    const name = bean.value(this.attributesAreOptions ? bean.get('name') : bean.attribute('name'));
    const [draft, findings] = this.#readAppender(bean);
    if (name === undefined) bean.needs('name');
    else this.appenders.add(name, bean.element, draft, findings);
  }

  /** The description of an appender that stands inside another, as the template of a sifting appender does. */
  describeNested(bean: Bean): Placed<Draft> | undefined {
    const [draft, { references, refused, unknownClass }] = this.#readAppender(bean);
    this.#current.references.push(...references);
    this.#current.refused ||= refused;
    this.#current.unknownClass ??= unknownClass;
    return draft;
  }

  /** A reference to an appender by its name, or with `gate`, the options that apply to this use of it. */
  reference(name: Placed<string>, gate: Draft = {}): Placed {
    const placed = new Placed(unlessEmpty(gate) ? { ref: name, ...gate } : name.value, name.position);
    this.appenders.addReference(placed, this.variables.peek(name).trim());
    this.#current.references.push(placed);
    return placed;
  }

  /** The `appender-ref` elements of a bean. */
  references(bean: Bean): Placed[] | undefined {
    const read = (ref: Bean): Placed | undefined => {
      const name = ref.attribute('ref');
      return name ? this.reference(name) : ref.needs('ref');
    };
    return unlessEmpty(bean.each('appender-ref', read));
  }

  /** The keys that every model has. Call it last. */
  commonKeys(): Draft {
    const appenders = this.appenders.resolve(this.ignoresUnused);
    return { variables: unlessEmpty(this.variables.definitions), appenders };
  }

  /** The class that an element names. */
  classOf(bean: Bean): Placed<string> | undefined {
    const given = bean.attribute('class');
    return given?.map(() => bean.value(given)!);
  }

  protected findClass(name: string): JavaClasses[string] | undefined {
    const key = Object.hasOwn(this.classes, name) || !this.#packages.test(name) ? name : simpleName(name);
    return Object.hasOwn(this.classes, key) ? this.classes[key] : undefined;
  }

  #readAppender(bean: Bean): [Placed<Draft> | undefined, Findings] {
    const outer = this.#current;
    const current: Current = (this.#current = { references: [], wrappers: [] });
    const draft = this.describe(bean);
    this.#current = outer;
    return [draft && !current.refused ? current.wrappers.reduce(wrapped, draft) : undefined, current];
  }

  /** A class that is registered, one of our own types, or unknown: its properties are passed on by name. */
  #describeOther(bean: Bean, given: Placed<string>): Draft {
    const type = given.map((name) => this.typeOf(name));
    const Class = registeredComponent(type.value);
    const simple = simpleName(given.value);
    if (!Class && /[A-Z.]/.test(given.value)) this.#current.unknownClass ??= given.value;
    // A name in lower case is one of our types, and one from another package is not a misspelling of the dialect's.
    const own = simple === given.value ? /[A-Z]/.test(simple) : this.#packages.test(given.value);
    const hint = own && !Class ? suggest(simple, Object.keys(this.classes).map(simpleName)) : '';
    if (hint)
      bean.error(`unknown class "${given.value}"${hint} To add your own, call registerComponent`, given);
    const parts = { ...this.gate(bean), ...this.format(bean), appenders: this.references(bean) };
    return Object.assign({ type }, parts, this.#properties(bean, Object.keys(Class?.options ?? {})), {
      type,
    });
  }

  #properties(bean: Bean, declared: readonly string[] = []): Draft {
    const values = emptyDraft<unknown[]>();
    for (const element of bean.rest()) {
      const key =
        declared.find((name) => normalName(name) === normalName(element.name)) ?? camelCase(element.name);
      if (key !== '__proto__')
        (values[key] ??= []).push(this.read(element, (inner) => this.#property(inner)));
    }
    return Object.fromEntries(
      Object.entries(values).map(([key, all]) => [key, all.length > 1 ? all : all[0]]),
    );
  }

  #property(bean: Bean): unknown {
    const { attributes, children } = bean.element;
    if (attributes.length + children.length === 0) return bean.text();
    if (attributes.some((attribute) => isNamed(attribute, 'class'))) return this.describe(bean);
    return new Placed(this.#properties(bean), bean.position);
  }
}

/** A layout as the options of an appender: `pattern` if that says it all, or else `encoder`. */
export function formatOptionsOf(layout: Placed<Draft> | undefined): Draft {
  const { type, pattern, ...others } = layout?.value ?? {};
  return type === 'pattern' && pattern && !unlessEmpty(others) ? { pattern } : { encoder: layout };
}

/** A `<param name value>` as the element that it stands for. Any other element stays as it is. */
export function fromParam(element: Element): Element {
  const [name, value] = ['name', 'value'].map((key) =>
    element.attributes.find((other) => isNamed(other, key)),
  );
  if (!isNamed(element, 'param') || !name) return element;
  return { ...element, name: name.text.trim(), text: value?.text ?? element.text, attributes: [] };
}
