import type { Dialect } from '@logback-ts/core/internal';
import { addTo, type Bean, type Draft, logbackDialect } from '@logback-ts/core/internal/java';
import { loggerLevel, Loggers } from '../java/loggers.ts';
import { logbackClasses } from './classes.ts';
import { readReceiver } from './network-classes.ts';

function readLogger(bean: Bean, loggers: Loggers, name: string | undefined): void {
  const nested = bean.each('level', (level) => level.attribute('value') ?? level.text()).at(-1);
  const draft = {
    level: loggerLevel(bean, nested ?? bean.attribute('level')),
    additivity: bean.attribute('additivity'),
    appenders: bean.translator.references(bean),
  };
  if (name === undefined) bean.needs('name');
  else loggers.add(name, bean.position, draft);
}

const gathered = new WeakMap<Draft, Loggers>();

const loggersOf = (model: Draft): Loggers =>
  gathered.get(model) ?? gathered.set(model, new Loggers('add')).get(model)!;

/** logback.xml, in the syntax of any version. */
export const classicLogbackDialect: Dialect = logbackDialect({
  name: 'logback',
  classes: logbackClasses,
  elements: {
    root: (bean, model) => readLogger(bean, loggersOf(model), ''),
    logger: (bean, model) => readLogger(bean, loggersOf(model), bean.value(bean.attribute('name'))),
    receiver: readReceiver,
    turboFilter: (bean, model) => addTo(model, 'turboFilters', bean.translator.describe(bean)),
  },
  finish: (model, translator) => loggersOf(model).keys(translator),
});
