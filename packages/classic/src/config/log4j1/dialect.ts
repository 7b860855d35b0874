import { type Dialect, isNamed } from '@logback-ts/core/internal';
import {
  type Bean,
  type Draft,
  emptyDraft,
  JVM_ONLY,
  Placed,
  registeredComponent,
  settle,
  unlessEmpty,
} from '@logback-ts/core/internal/java';
import { loggerLevel, Loggers, readDefinition } from '../java/loggers.ts';
import { log4j1Classes } from './classes.ts';
import { log4j1Tree } from './properties.ts';
import { Log4j1Translator } from './translator.ts';

function readLogger(bean: Bean, loggers: Loggers, name: string | undefined): void {
  const levelOf = (level: Bean): Placed<string> | undefined => {
    level.attribute('class');
    return level.attribute('value') ?? level.text();
  };
  const definition = bean.attribute('definition');
  const [level] = [...bean.each('level', levelOf), ...bean.each('priority', levelOf)].slice(-1);
  const draft = {
    level: loggerLevel(bean, level),
    additivity: bean.attribute('additivity') ?? bean.get('additivity'),
    appenders: bean.translator.references(bean),
    ...(definition && readDefinition(bean, definition)),
  };
  bean.attribute('class', 'asynchronous');
  if (name === undefined) bean.needs('name');
  else if (name.toLowerCase() === 'root')
    bean.warn(`in log4j 1 "${name}" is not the root logger, so it is skipped`);
  else loggers.add(name, bean.position, draft);
}

/** The renderers whose classes are registered, each under the simple name of the class that it prints. */
function readRenderers(bean: Bean): Draft | undefined {
  const renderers = emptyDraft();
  bean.each('renderer', (renderer) => {
    const [rendered = '', given = ''] = ['renderedClass', 'renderingClass'].map((name) =>
      renderer.value(renderer.attribute(name)),
    );
    const type = bean.translator.typeOf(given);
    if (registeredComponent(type))
      renderers[rendered.replace(/^.*[.$]/, '')] = new Placed(type, renderer.position);
    else renderer.warn(`the renderer "${given}" is skipped; to supply it, call registerComponent`);
  });
  return unlessEmpty(renderers);
}

function readRoot(bean: Bean): Draft {
  const { translator } = bean;
  const loggers = new Loggers('replace');
  const unlessNull = (text: Placed<string> | undefined): Placed<string> | undefined =>
    text?.value.toLowerCase() === 'null' ? undefined : text;
  const debug = unlessNull(bean.attribute('debug', 'configDebug'));
  const threshold = unlessNull(bean.attribute('threshold'));
  const factory = bean.attribute('loggerFactory');
  if (factory) bean.warn(`a logger factory ${JVM_ONLY}`, factory);
  // log4cxx's settings for its own threads and for the colour of its own messages.
  bean.attribute('reset', 'threadConfiguration', 'color');
  const renderers = readRenderers(bean);
  bean.each('appender', (appender) => translator.addAppender(appender));
  for (const tag of ['category', 'logger'])
    bean.each(tag, (logger) => readLogger(logger, loggers, logger.value(logger.attribute('name'))));
  bean.each('root', (root) => readLogger(root, loggers, ''));
  bean.each('throwableRenderer', (renderer) => {
    const name = renderer.value(renderer.attribute('class')) ?? '';
    if (name.startsWith('org.apache.log4j.')) return renderer.skip(`"${name}" ${JVM_ONLY}`);
    return renderer.skip() ?? renderer.refuse(`the renderer "${name}"`);
  });
  for (const tag of ['loggerFactory', 'categoryFactory', 'plugin'])
    bean.each(tag, (other) => other.skip(`a ${tag} of log4j's ${JVM_ONLY}`));
  return { debug, ...translator.commonKeys(), renderers, threshold, ...loggers.keys(translator) };
}

/** log4j 1's properties and XML, as log4cxx also reads them. */
export const log4j1Dialect: Dialect = {
  name: 'log4j1',
  accepts(document) {
    if (document.syntax === 'properties') {
      const has = (key: RegExp): boolean => document.entries.some(({ name }) => key.test(name));
      return has(/^log4j\./) && !has(/^appender\..*\.type$/);
    }
    if (document.syntax !== 'xml') return false;
    // Without its prefix, the root is told from logback's by the classes under it.
    const classes = document.root.children.flatMap(({ attributes }) =>
      attributes.filter((a) => isNamed(a, 'class')),
    );
    return (
      /^log4(j|cxx):configuration$/i.test(document.root.name) ||
      (isNamed(document.root, 'configuration') &&
        classes.some(({ text }) => /^\s*(org\.apache\.log4j|log4cxx)\./.test(text)))
    );
  },
  read(document, reading) {
    const entries = document.syntax === 'properties' ? document.entries : [];
    const root =
      document.syntax === 'xml' ? document.root : log4j1Tree(entries, entries[0]!.position, reading);
    const model = new Log4j1Translator(reading, log4j1Classes, root, entries).read(root, readRoot);
    return settle(new Placed(model, root.position)) as object;
  },
};
