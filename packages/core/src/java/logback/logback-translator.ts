import type { Reading } from '../../config/source/reading.ts';
import { type Element, isNamed, normalName } from '../../config/syntax/element.ts';
import { parseXml } from '../../config/syntax/xml.ts';
import type { Bean } from '../bean.ts';
import { type Draft, type Placed, unlessEmpty } from '../placed.ts';
import { springInclude } from '../spring/includes.ts';
import { profileApplies } from '../spring/profiles.ts';
import { formatOptionsOf, fromParam, type JavaClasses, simpleName, Translator } from '../translator.ts';
import { decideCondition, isTrue } from './conditions.ts';
import { DEFINITIONS } from './definitions.ts';
import { locateFile } from './files.ts';
import { LogbackVariables } from './logback-variables.ts';
import { configuredLevels } from './properties-configurator.ts';

/** logback's packages, also where a build has relocated them. */
const PACKAGES = /(^|\.)ch\.qos\.logback\./;

export const JVM_ONLY = 'means nothing outside the JVM, and is skipped';

/** Reads the elements of a logback file. Variables, conditions and includes take effect as they are met. */
export class LogbackTranslator extends Translator {
  readonly variables: LogbackVariables;
  readonly attributesAreOptions = false;
  /** The `name` of the model. */
  contextName: Placed<string> | undefined;
  readonly #imports = new Map<string, string>();

  constructor(reading: Reading, classes: JavaClasses) {
    super(reading, classes, PACKAGES);
    this.variables = new LogbackVariables(reading);
  }

  childrenOf(parent: Element): Element[] {
    let condition: boolean | undefined | null = null;
    return parent.children.flatMap((child) => {
      const name = normalName(child.name);
      const before = condition;
      condition = null;
      if (name === 'if') return this.#branch(child, before);
      // Inside a component, `<include>key</include>` is an option.
      const isFile = child.attributes.length > 0 || isNamed(parent, 'configuration', 'included');
      if (name === 'include' && isFile) return this.read(child, (bean) => this.#include(bean));
      if (name === 'springprofile') return profileApplies(this, child, parent) ? this.childrenOf(child) : [];
      if (name === 'propertiesconfigurator') return this.read(child, configuredLevels);
      if (name === 'condition')
        condition = this.read(child, (bean) => decideCondition(bean, this.#lookup(bean)));
      else if (name === 'import') this.read(child, (bean) => this.#import(bean));
      else if (name === 'contextname') this.read(child, (bean) => this.#name(bean));
      else if (!Object.hasOwn(DEFINITIONS, name) || child.attributes.length === 0) return fromParam(child);
      else this.read(child, (bean) => DEFINITIONS[name]!(bean, this.variables));
      return [];
    });
  }

  gate(bean: Bean): Draft {
    return { filters: unlessEmpty(bean.components('filter')) };
  }

  format(bean: Bean): Draft {
    const encoder = bean.component('encoder', 'PatternLayoutEncoder');
    const layout = bean.component('layout', 'PatternLayout');
    // An encoder's immediateFlush is an old way to set the appender's.
    const chosen = (encoder ?? layout)?.map(({ immediateFlush: _, ...options }) => options);
    return { ...formatOptionsOf(chosen), immediateFlush: encoder?.value.immediateFlush };
  }

  override classOf(bean: Bean): Placed<string> | undefined {
    return super.classOf(bean)?.map((name) => this.#imports.get(name) ?? name);
  }

  #lookup({ position }: Bean): (name: string) => string | undefined {
    return (name) => this.variables.lookup(name, position);
  }

  #import(bean: Bean): void {
    const name = bean.value(bean.attribute('class'));
    if (name === undefined) return bean.needs('class');
    this.#imports.set(simpleName(name), name);
  }

  #name(bean: Bean): void {
    const name = bean.text();
    if (this.contextName && name && name.value !== this.contextName.value)
      return bean.warn('the context has a name already, which stays, as in logback');
    this.contextName ??= name;
    if (this.contextName) this.variables.setContextName(this.contextName);
  }

  /** The elements of the branch that an `<if>` takes. `before` is what the `<condition>` in front of it gave. */
  #branch(element: Element, before: boolean | undefined | null): Element[] {
    const others = element.children.filter((child) => !isNamed(child, 'then', 'else', 'condition'));
    const inner = element.children.find((child) => isNamed(child, 'condition'));
    const taken = this.read({ ...element, children: [] }, (bean) => {
      for (const other of others) bean.error(`"if" holds only "then" and "else", not "${other.name}"`, other);
      const expression = bean.attribute('condition');
      if (expression) return isTrue(bean, expression, this.#lookup(bean));
      if (inner) return this.read(inner, (nested) => decideCondition(nested, this.#lookup(nested)));
      return before === null ? bean.needs('condition') : before;
    });
    if (taken === undefined) return [];
    const name = taken ? 'then' : 'else';
    this.reading.note(
      element.position,
      `the condition is decided now, and only its "${name}" branch is kept`,
    );
    for (const other of element.children.filter((child) => isNamed(child, taken ? 'else' : 'then')))
      this.appenders.omitBranch(other, `the condition is ${taken}`);
    return element.children
      .filter((child) => isNamed(child, name))
      .flatMap((child) => this.childrenOf(child));
  }

  #include(bean: Bean): Element[] {
    const optional = bean.flag(bean.attribute('optional'));
    const located = locateFile(bean);
    if (!located) return bean.needs('file') ?? [];
    const file = located.value;
    if (/^\w\w+:\//.test(file))
      return bean.error(`"${file}" is not fetched: a configuration never loads over the network`) ?? [];
    if (!this.reading.exists(file)) {
      const known = springInclude(file, bean.position);
      if (known) return this.childrenOf(known);
      if (optional) {
        this.appenders.omitBranch(bean.element, `the optional file "${file}" is missing`);
        return [];
      }
      if (file.includes('org/springframework/')) {
        this.appenders.omitBlock(bean.element, `"${file}" is not one of the Spring files that are built in`);
        return bean.warn(`this include of Spring's ${JVM_ONLY}`) ?? [];
      }
    }
    this.reading.note(bean.position, `the include of "${file}" is replaced by what it holds now`);
    const elements = this.reading.open(file, located.position, (source) => {
      const root = parseXml(source);
      if (isNamed(root, 'included', 'configuration')) return this.childrenOf(root);
      return this.reading.error(root.position, `an included file starts with <included>, not <${root.name}>`);
    });
    return elements ?? [];
  }
}
