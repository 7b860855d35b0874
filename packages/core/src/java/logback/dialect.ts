import type { Dialect } from '../../config/dialect.ts';
import { type Element, isNamed, normalName } from '../../config/syntax/element.ts';
import { parseDuration } from '../../option/quantity.ts';
import { registeredComponent } from '../../option/registry.ts';
import { suggest } from '../../text/suggest.ts';
import type { Bean } from '../bean.ts';
import { type Draft, emptyDraft, Placed, settle, unlessEmpty } from '../placed.ts';
import { type JavaClasses, simpleName, type Translator } from '../translator.ts';
import { converterWord } from './converter-words.ts';
import { logbackCoreClasses } from './core-classes.ts';
import { JVM_ONLY, LogbackTranslator } from './logback-translator.ts';

/** What the elements under `<configuration>` add to the model, by name. */
export type LogbackElements = Readonly<Record<string, (bean: Bean, model: Draft) => unknown>>;

/** Adds an item to a list of the model. */
export function addTo(model: Draft, key: string, item: unknown): void {
  if (item !== undefined) ((model[key] ??= []) as unknown[]).push(item);
}

function setIn(model: Draft, key: string, name: string, value: unknown): void {
  ((model[key] ??= emptyDraft()) as Draft)[name] = value;
}

const classOf = (bean: Bean): string => bean.value(bean.attribute('class')) ?? '';

const jvmOnly = (bean: Bean): void => bean.skip(`"${classOf(bean) || bean.element.name}" ${JVM_ONLY}`);

function statusListener(bean: Bean, model: Draft): void {
  const name = simpleName(classOf(bean));
  if (name === 'NopStatusListener') addTo(model, 'statusListeners', 'silent');
  else if (/^On(Error)?ConsoleStatusListener$/.test(name)) model.debug = true;
  else if (registeredComponent(name) || !/^(OnFileStatusListener|StatusListenerAsList)$/.test(name))
    addTo(model, 'statusListeners', bean.translator.describe(bean));
  else bean.warn(`"${name}" is not supported, so status messages go to standard error`);
  bean.skip();
}

const CORE_ELEMENTS: LogbackElements = {
  appender: (bean) => bean.translator.addAppender(bean),
  statusListener,
  conversionRule(bean, model) {
    const word = bean.value(bean.attribute('conversionWord'));
    const given = bean.attribute('converterClass', 'class');
    if (word === undefined || !given) return bean.needs(given ? 'conversionWord' : 'class');
    const type = bean.translator.typeOf(bean.value(given)!);
    const builtIn = registeredComponent(type) ? undefined : converterWord(type);
    if (builtIn !== word)
      setIn(
        model,
        'conversionRules',
        word,
        given.map(() => (builtIn ? `%${builtIn}` : type)),
      );
  },
  evaluator(bean, model) {
    const name = bean.value(bean.attribute('name'));
    const described = bean.translator.describe(bean, 'JaninoEventEvaluator');
    return name === undefined ? bean.needs('name') : setIn(model, 'evaluators', name, described);
  },
  shutdownHook(bean, model) {
    bean.attribute('class');
    bean.take('delay');
    model.shutdownHook = true;
  },
  jmxConfigurator: jvmOnly,
  contextListener: jvmOnly,
  consolePlugin: jvmOnly,
  insertFromJNDI: jvmOnly,
  newRule: jvmOnly,
  serializeModel: jvmOnly,
  sequenceNumberGenerator: (bean) => bean.skip(),
  receiver: (bean) => bean.skip('a receiver takes serialised Java events, so it is skipped'),
};

function readRoot(bean: Bean, elements: LogbackElements): Draft {
  const model: Draft = { scan: bean.attribute('scan'), debug: bean.attribute('debug') };
  bean.attribute('packagingData');
  // Files are always checked four times a second, so the period is only validated.
  const period = bean.attribute('scanPeriod');
  if (period && parseDuration(bean.translator.variables.peek(period)) === undefined)
    bean.error(`"scanPeriod" must be a duration such as 30 seconds, not "${period.value}"`, period);
  const names = Object.keys(elements);
  bean.each(
    () => true,
    (child) => {
      const name = names.find((known) => normalName(known) === normalName(child.element.name));
      if (name) return void elements[name]!(child, model);
      const hint = suggest(child.element.name, [
        ...names,
        'property',
        'variable',
        'include',
        'timestamp',
        'contextName',
      ]);
      return child.skip() ?? child.error(`unknown element <${child.element.name}>${hint}`);
    },
  );
  return model;
}

/** Whether a root is logback's. log4j 2 has the same one, but keeps its appenders and loggers in sections. */
function isLogback(root: Element): boolean {
  if (!isNamed(root, 'configuration', 'included')) return false;
  const hasSections = ({ children }: Element): boolean =>
    children.some(
      (child) =>
        isNamed(child, 'appenders', 'loggers', 'properties', 'xi:include') ||
        (/^(springProfile|select|\w+arbiter)$/i.test(child.name) && hasSections(child)),
    );
  return !hasSections(root);
}

/** What one event type adds to logback's XML. */
export interface LogbackExtension {
  readonly name: string;
  readonly classes: JavaClasses;
  readonly elements: LogbackElements;
  /** Gives more keys, once all elements are read. */
  finish?(model: Draft, translator: Translator): Draft;
}

/** The reader of logback's XML. */
export function logbackDialect(own: LogbackExtension): Dialect {
  return {
    name: own.name,
    accepts: (document) => document.syntax === 'xml' && isLogback(document.root),
    read(document, reading) {
      const { root } = document as { root: Element };
      const translator = new LogbackTranslator(reading, { ...logbackCoreClasses, ...own.classes });
      // As in logback, all variables are defined before the first appender is read.
      const read = translator.read(root, (bean) => readRoot(bean, { ...CORE_ELEMENTS, ...own.elements }));
      const { scan, debug, ...keys }: Draft = { ...read, ...own.finish?.(read, translator) };
      const { variables, appenders } = translator.commonKeys();
      const renamed = translator.variables
        .contextProperties()
        .filter(([name, text]) => text !== `\${${name}}`);
      const properties = unlessEmpty(Object.fromEntries(renamed));
      const model = { name: translator.contextName, scan, debug, variables, properties, appenders, ...keys };
      return settle(new Placed(model, root.position)) as object;
    },
  };
}
