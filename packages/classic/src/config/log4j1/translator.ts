import { type Element, isNamed, type Reading } from '@logback-ts/core/internal';
import {
  type Bean,
  type Draft,
  formatOptionsOf,
  fromParam,
  type JavaClasses,
  Placed,
  Translator,
  unlessEmpty,
} from '@logback-ts/core/internal/java';
import { Log4j1Variables } from './variables.ts';

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', f: '\f', b: '\b' };

/** log4j reads Java's escapes in a `<param>`. Outside patterns only `\\` is taken so, which spares Windows paths. */
function unescaped(param: Element): Element {
  const escape = isNamed(param, 'ConversionPattern') ? /\\(.)/gs : /\\(\\)/g;
  return { ...param, text: param.text.replace(escape, (_, letter: string) => ESCAPES[letter] ?? letter) };
}

/** The packages of log4j and of log4cxx, which also takes `log4cxx.FileAppender`. */
const PACKAGES = /(^|\.)org\.apache\.log4(j|cxx)\.|^log4cxx\./;

/** Whose file this is, if its name, its root or its classes tell. */
function productOf(root: Element): 'log4j' | 'log4cxx' | undefined {
  const name = root.position.file.split(/[\\/]/).at(-1)!;
  const classes = root.children.flatMap(({ attributes }) => attributes.filter((a) => isNamed(a, 'class')));
  if ([name, root.name, ...classes.map(({ text }) => text)].some((text) => /log4cxx/i.test(text)))
    return 'log4cxx';
  return /log4j/i.test(name) ? 'log4j' : undefined;
}

/** Reads the elements of a log4j 1 or log4cxx file. */
export class Log4j1Translator extends Translator {
  readonly variables: Log4j1Variables;
  readonly attributesAreOptions = false;
  readonly product: 'log4j' | 'log4cxx' | undefined;
  // log4j builds an appender only when a logger names it.
  protected override readonly ignoresUnused = true;

  /** `entries` are those of a properties file. */
  constructor(reading: Reading, classes: JavaClasses, root: Element, entries: readonly Element[]) {
    super(reading, classes, PACKAGES);
    this.variables = new Log4j1Variables(reading, entries);
    this.product = productOf(root);
  }

  childrenOf({ children }: Element): Element[] {
    return children.map((child) => (isNamed(child, 'param') ? unescaped(fromParam(child)) : child));
  }

  gate(bean: Bean): Draft {
    bean.each('errorHandler', (handler) => this.#errorHandler(handler));
    bean.take('Name');
    return { level: bean.get('Threshold'), filters: unlessEmpty(this.#filters(bean)) };
  }

  format(bean: Bean): Draft {
    return formatOptionsOf(bean.component('layout'));
  }

  /** log4cxx's `fallback-ref` makes a reference a failover appender. */
  override references(bean: Bean): Placed[] | undefined {
    const read = (ref: Bean): Placed | undefined => {
      const [name, fallback] = [ref.attribute('ref'), ref.attribute('fallback-ref')];
      if (!name) return ref.needs('ref');
      if (!fallback) return this.reference(name);
      const appenders = [name, fallback].map((each) => this.reference(each));
      return new Placed({ type: 'failover', appenders }, ref.position);
    };
    return unlessEmpty(bean.each('appender-ref', read));
  }

  /** log4cxx finds a class by its simple name, in any letter case. */
  protected override findClass(name: string): JavaClasses[string] | undefined {
    const simple = name.replace(/^.*(\.|::)/, '').toLowerCase();
    const isOwn = PACKAGES.test(name) || !name.includes('.');
    const key = Object.keys(this.classes).find((known) => known.toLowerCase() === simple);
    return super.findClass(name) ?? (isOwn && key ? this.classes[key] : undefined);
  }

  /** A `FallbackErrorHandler` makes its appender the first choice of a failover appender. */
  #errorHandler(handler: Bean): void {
    const name = handler.value(handler.attribute('class')) ?? '';
    const appenders = name.endsWith('FallbackErrorHandler') ? this.references(handler) : undefined;
    if (appenders) this.current.wrappers.push({ type: 'failover', appenders });
    const isKnown = appenders !== undefined || name.endsWith('OnlyOnceErrorHandler');
    handler.skip(isKnown ? undefined : `the error handler "${name}" is not supported, and is ignored`);
  }

  /** A `MapFilter` with no `AcceptOnMatch` denies, as log4cxx's manual says, unless a `DenyAllFilter` does that after it. */
  #filters(bean: Bean): Placed<Draft>[] {
    return bean.components('filter').map((filter, i, all) => {
      if (filter.value.type !== 'mdc' || filter.value.onMatch !== undefined) return filter;
      const accepts = all.slice(i).some(({ value }) => value.type === 'deny-all');
      const choice = accepts
        ? 'accepts what it matches, since a DenyAllFilter follows'
        : 'drops what it matches';
      bean.warn(
        `log4cxx's manual and code disagree on the default of "AcceptOnMatch"; this filter ${choice}`,
        filter,
      );
      return filter.map((options) => ({ ...options, onMatch: accepts ? 'ACCEPT' : 'DENY' }));
    });
  }
}
