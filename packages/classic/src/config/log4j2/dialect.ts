import {
  type Dialect,
  type Document,
  type Element,
  isNamed,
  isPlainObject,
  positionOf,
  type Reading,
  suggest,
} from '@logback-ts/core/internal';
import { type Bean, type Draft, JVM_ONLY, Placed, settle } from '@logback-ts/core/internal/java';
import { loggerLevel, Loggers, readDefinition } from '../java/loggers.ts';
import { appenderPlugins } from './appenders.ts';
import { filterPlugins } from './filters.ts';
import { layoutPlugins } from './layouts.ts';
import { log4j2NetworkClasses } from './network-classes.ts';
import { rollingPlugins } from './rolling.ts';
import { Log4j2Translator } from './translator.ts';
import { dataTree, propertiesTree } from './trees.ts';

const DEFAULT_PATTERN = '%d{HH:mm:ss.SSS} [%t] %-5level %logger{36} - %msg%n';

const SETTINGS = [
  'name',
  'status',
  'monitorInterval',
  'shutdownHook',
  'shutdownTimeout',
  'strict',
  'schema',
  'verbose',
  'dest',
  'packages',
  'advertiser',
];

function readLogger(bean: Bean, loggers: Loggers): void {
  const translator = bean.translator as Log4j2Translator;
  const isRoot = isNamed(bean.element, 'Root', 'AsyncRoot');
  if (!isRoot && !isNamed(bean.element, 'Logger', 'AsyncLogger')) {
    const { name } = bean.element;
    return (
      bean.skip() ??
      bean.error(
        `unknown logger plugin "${name}"${suggest(name, ['Logger', 'AsyncLogger', 'Root', 'AsyncRoot'])}`,
      )
    );
  }
  const [given, definition] = [bean.value('name'), bean.get('levelAndRefs')];
  const name = isRoot ? '' : given;
  const short = definition && readDefinition(bean, definition);
  const level = loggerLevel(bean, translator.threshold(bean)) ?? short?.level;
  const draft = {
    level: level ?? (name === '' || name === 'root' ? new Placed('ERROR', bean.position) : undefined),
    additivity: bean.get('additivity'),
    appenders: [...(short?.appenders ?? []), ...(translator.references(bean) ?? [])],
    filters: translator.filters(bean),
  };
  bean.take('includeLocation');
  bean.unsupported('Property');
  if (name === undefined) bean.needs('name');
  else loggers.add(name, bean.position, draft);
}

function readSettings(bean: Bean): Draft {
  const { variables } = bean.translator;
  const now = (name: string): string => {
    const text = bean.get(name);
    return text ? variables.peek(text).trim().toLowerCase() : '';
  };
  const interval = bean.get('monitorInterval');
  if (interval && !/^\d+$/.test(now('monitorInterval')))
    bean.error(`"monitorInterval" must be a whole number of seconds, not "${interval.value}"`, interval);
  const settings = {
    name: bean.get('name'),
    scan: Number(now('monitorInterval')) > 0 || undefined,
    debug: /^(debug|trace|all)$/.test(now('status')) || undefined,
    shutdownHook: now('shutdownHook') === 'enable' || undefined,
  };
  bean.take(...SETTINGS);
  // log4j skips what else stands here, and a properties file may hold any key.
  for (const other of bean.element.attributes.filter((attribute) => !isNamed(attribute, ...SETTINGS))) {
    const hint = suggest(other.name.split('.')[0]!, [
      'appender',
      'logger',
      'rootLogger',
      'property',
      'filter',
      'monitorInterval',
    ]);
    bean.take(other.name);
    bean[hint ? 'error' : 'warn'](`unknown setting "${other.name}"${hint || ', which is ignored'}`, other);
  }
  return settings;
}

function readRoot(bean: Bean): Draft {
  const translator = bean.translator as Log4j2Translator;
  const section = (name: string, read: (plugin: Bean) => unknown): void =>
    void bean.each(name, (plugins) => plugins.each(() => true, read));
  const loggers = new Loggers('replace');
  section('Properties', (property) => {
    const [name, [value = property.element]] = [property.value('name'), property.take('value')];
    if (name === undefined) property.needs('name');
    else translator.variables.declare(name, new Placed(value.text, value.position));
  });
  section('CustomLevels', (level) => translator.addLevel(level));
  bean.each('CustomLevel', (level) => translator.addLevel(level));
  const settings = readSettings(bean);
  const turboFilters = translator.filters(bean);
  section('Appenders', (appender) => translator.addAppender(appender));
  section('Loggers', (logger) => readLogger(logger, loggers));
  for (const name of ['Scripts', 'AsyncWaitStrategyFactory'])
    bean.each(name, (other) => other.skip(`"${name}" ${JVM_ONLY}`));
  if (!loggers.hasRoot) {
    if (!translator.appenders.consoleInPlaceOf([], 'the root logger', ''))
      bean.warn('there is no root logger, so errors go to the console, as in log4j');
    const console = {
      type: 'console',
      encoder: { type: 'pattern', pattern: DEFAULT_PATTERN, dialect: 'log4j2' },
    };
    loggers.add('', bean.position, {
      level: new Placed('ERROR', bean.position),
      appenders: [new Placed(console, bean.position)],
    });
  }
  // log4j 2 opens a file even if no logger refers to its appender.
  for (const [name, { value }] of Object.entries(translator.appenders.drafts)) {
    if (/^(rolling-)?file$/.test(String(value.type)) && !translator.appenders.isReferenced(name))
      value.startUnused = true;
  }
  return { ...settings, ...translator.commonKeys(), turboFilters, ...loggers.keys(translator) };
}

/** The key under which a file in YAML or JSON holds everything. */
const rootKey = (data: unknown): string | undefined =>
  isPlainObject(data)
    ? ['Configuration', 'configuration'].find((key) => isPlainObject(data[key]))
    : undefined;

function treeOf(document: Document, reading: Reading): Element {
  if (document.syntax === 'xml') return document.root;
  if (document.syntax === 'properties') return propertiesTree(document.entries, reading);
  const [data, key] = [document.data as Record<string, Record<string, unknown>>, rootKey(document.data)!];
  return dataTree(key, data[key]!, positionOf(data, key)!);
}

/** log4j 2's XML, properties, YAML and JSON. */
export const log4j2Dialect: Dialect = {
  name: 'log4j2',
  accepts(document) {
    if (document.syntax === 'xml') return isNamed(document.root, 'Configuration');
    if (document.syntax === 'data') return rootKey(document.data) !== undefined;
    return document.entries.some(({ name }) => /^((appender|logger)\.|rootLogger|status$)/.test(name));
  },
  read(document, reading) {
    const plugins = {
      ...appenderPlugins,
      ...layoutPlugins,
      ...filterPlugins,
      ...rollingPlugins,
      ...log4j2NetworkClasses,
    };
    const root = treeOf(document, reading);
    return settle(
      new Placed(new Log4j2Translator(reading, plugins).read(root, readRoot), root.position),
    ) as object;
  },
};
