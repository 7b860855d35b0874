import { builtin, type Element, isNamed, normalName, type Reading } from '@logback-ts/core/internal';
import {
  type Bean,
  type Draft,
  formatOptionsOf,
  type JavaClasses,
  JVM_ONLY,
  parseXml,
  Placed,
  profileApplies,
  Translator,
  unlessEmpty,
} from '@logback-ts/core/internal/java';
import { Log4j2Variables } from './variables.ts';

/** Picks the nested plugins of a kind by the end of their names. */
export const endingIn =
  (ending: RegExp) =>
  ({ name }: Element): boolean =>
    ending.test(name);

/** The elements that, in the strict form, name their plugin by `type`. */
const GENERIC =
  /^(appender|layout|filters?|polic(y|ies)|(triggering|purge)policy|(rollover)?strategy|logger|root)$/i;

/** The standard levels, which log4j numbers 0, 100, 200 and so on. */
const LEVELS = ['OFF', 'FATAL', 'ERROR', 'WARN', 'INFO', 'DEBUG', 'TRACE'];

/** Whether a block would add a filter, a replacement or a layout to what stands around it. */
const hidesData = ({ children }: Element): boolean => children.some(endingIn(/(filters?|^replace|layout)$/i));

function unstrict(element: Element): Element {
  const type =
    GENERIC.test(element.name) && element.attributes.find((attribute) => isNamed(attribute, 'type'));
  if (!type) return element;
  return {
    ...element,
    name: type.text.trim(),
    attributes: element.attributes.filter((other) => other !== type),
  };
}

/** Reads the plugins of a log4j 2 file, in which an option is an attribute or a nested element. */
export class Log4j2Translator extends Translator {
  readonly variables: Log4j2Variables;
  readonly attributesAreOptions = true;
  /** For each custom level, the standard one that lets the same events through. */
  readonly #levels = new Map<string, string>();

  constructor(reading: Reading, plugins: JavaClasses) {
    super(reading, plugins, /^$/);
    this.variables = new Log4j2Variables(reading);
  }

  childrenOf(parent: Element): Element[] {
    return parent.children.flatMap((child) => {
      if (isNamed(child, 'xi:include')) return this.#include(child);
      if (isNamed(child, 'SpringProfile')) return this.#applies(child, parent) ? this.childrenOf(child) : [];
      if (!isNamed(child, 'Select') && !/arbiter$/i.test(child.name)) return unstrict(child);
      const arbiters = isNamed(child, 'Select') ? child.children : [child];
      const chosen = arbiters.find((arbiter) => this.#applies(arbiter, parent));
      for (const other of arbiters.filter((arbiter) => arbiter !== chosen))
        this.appenders.omitBranch(other, `"${other.name}" does not apply`);
      this.reading.note(child.position, 'the condition is decided now, and only what it chose is kept');
      return chosen ? this.childrenOf(chosen) : [];
    });
  }

  gate(bean: Bean): Draft {
    // A failure never reaches the caller here.
    bean.take('ignoreExceptions', 'suppressExceptions');
    return { filters: this.filters(bean) };
  }

  format(bean: Bean): Draft {
    return formatOptionsOf(bean.component(endingIn(/layout$/i)));
  }

  /** Notes a `<CustomLevel>`. No event has it, but it may serve as a threshold. */
  addLevel(bean: Bean): void {
    const [name, number] = [bean.value('name'), Number(bean.value('intLevel'))];
    if (name === undefined || !(number >= 0)) return bean.needs(name === undefined ? 'name' : 'intLevel');
    this.#levels.set(name.toUpperCase(), LEVELS[Math.floor(number / 100)] ?? 'TRACE');
  }

  /** The `level` of a bean, where it is a threshold. */
  threshold(bean: Bean): Placed<string> | undefined {
    const level = bean.get('level');
    return level?.map((text) => this.#levels.get(this.variables.peek(level).toUpperCase()) ?? text);
  }

  /** The filters nested in a bean, alone or in `<Filters>`. */
  filters(bean: Bean): Placed[] | undefined {
    const read = (nested: Bean): Placed[] | Placed | undefined =>
      isNamed(nested.element, 'Filters') ? nested.each(() => true, read).flat() : this.describe(nested);
    return unlessEmpty(bean.each(endingIn(/filters?$/i), read).flat());
  }

  override references(bean: Bean): Placed[] | undefined {
    const seen = new Set<string>();
    const read = (ref: Bean): Placed | undefined => {
      const [name, gate] = [ref.get('ref'), { level: this.threshold(ref), filters: this.filters(ref) }];
      if (!name) return ref.needs('ref');
      const repeated = seen.size === seen.add(this.variables.peek(name)).size;
      if (!repeated || !/logger$|root$/i.test(bean.element.name)) return this.reference(name, gate);
      return ref.warn(`only a logger's first reference to "${name.value}" counts, as in log4j`);
    };
    return unlessEmpty(bean.each('AppenderRef', read));
  }

  override classOf({ element }: Bean): Placed<string> {
    return new Placed(element.name, element.position);
  }

  protected override findClass(name: string): JavaClasses[string] | undefined {
    return Object.entries(this.classes).find(([key]) => normalName(key) === normalName(name))?.[1];
  }

  #applies(arbiter: Element, parent: Element): boolean {
    if (isNamed(arbiter, 'SpringProfile')) return profileApplies(this, arbiter, parent);
    return this.read({ ...arbiter, children: [] }, (bean) => {
      if (isNamed(arbiter, 'DefaultArbiter')) return true;
      if (!isNamed(arbiter, 'SystemPropertyArbiter', 'EnvironmentArbiter')) {
        this.appenders.omitBlock(arbiter, `"${arbiter.name}" is skipped`);
        if (hidesData(arbiter)) return bean.skip() ?? bean.refuse(`what "${arbiter.name}" chooses`) ?? false;
        return bean.skip(`"${arbiter.name}" ${JVM_ONLY}`) ?? false;
      }
      const [name = '', wanted] = [bean.value('propertyName'), bean.value('propertyValue')];
      const value = this.variables.peek(new Placed(`\${env:${name}:-\0}`, bean.position));
      return value !== '\0' && (wanted === undefined || wanted === value);
    });
  }

  #include({ attributes, children, position }: Element): Element[] {
    const path = builtin('path');
    const href =
      attributes
        .find((attribute) => isNamed(attribute, 'href'))
        ?.text.trim()
        .replaceAll('\\', '/') ?? '';
    if (/^\w\w+:\//.test(href))
      return (
        this.reading.error(
          position,
          `"${href}" is not fetched: a configuration never loads over the network`,
        ) ?? []
      );
    const file = path.isAbsolute(href) ? href : path.join(path.dirname(position.file), href);
    const fallback = children.find((child) => isNamed(child, 'xi:fallback'));
    if (fallback && !this.reading.exists(file)) return this.childrenOf(fallback);
    this.reading.note(position, `the include of "${href}" is replaced by what it holds now`);
    // Includes further down are followed while this file is open, so that a loop is seen.
    const deep = (element: Element): Element => ({
      ...element,
      children: this.childrenOf(element).map(deep),
    });
    const read = this.reading.open(file, position, (source) => {
      const root = parseXml(source);
      return deep({ ...root, children: [root] }).children;
    });
    return [...(read ?? [])];
  }
}
