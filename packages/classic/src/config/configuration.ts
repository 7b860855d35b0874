import type { OptionsOf, SettingsOf } from '@logback-ts/core';
import {
  appenderRefsOption,
  filterKind,
  isPlainObject,
  option,
  Option,
  type OptionsByType,
  setupOptions,
  type TypedOptions,
} from '@logback-ts/core/internal';
import { levelOption, type LevelSetting } from '../event/levels.ts';
import type { LoggingEvent } from '../event/logging-event.ts';
import type { classicComponents } from './components.ts';
import { receiversOption } from './receivers.ts';

const loggerOptions = {
  level: levelOption("The lowest level to log. Without one, the nearest ancestor's applies."),
  appenders: appenderRefsOption('The appenders of this logger and its descendants.'),
  additivity: option.boolean("Whether events go on to the ancestors' appenders.").default(true),
  filters: option.list(
    option.component("Filters for this logger's events, and for those passed up to it.", filterKind),
  ),
};

export type LoggerSettings = SettingsOf<typeof loggerOptions>;

function loggerOption(doc: string): Option<LevelSetting | OptionsOf<typeof loggerOptions>, LoggerSettings> {
  const full = option.object(doc, loggerOptions);
  return new Option(doc, { anyOf: [loggerOptions.level.schema, full.schema] }, (site) =>
    full.read(isPlainObject(site.value) ? site : site.with({ level: site.value })),
  );
}

/** The top-level keys of a configuration. */
export const configurationOptions = {
  ...setupOptions,
  root: loggerOption('The root logger: a level, or its settings. Its level is DEBUG unless one is given.'),
  loggers: option.map(loggerOption('Loggers by name: a level, or their settings.')),
  threshold: levelOption('Nothing below this level is logged, whatever a logger or a filter says.').default(
    'ALL',
  ),
  receivers: receiversOption,
  turboFilters: option.list(
    option.component(
      'Filters that see each call before the level is checked. ACCEPT overrides the level.',
      filterKind,
    ),
  ),
};

/**
 * The options of the types that you register, by kind and type, so that configurations in code may name them:
 * `declare module '@logback-ts/classic' { interface CustomComponents { appender: { pager: PagerOptions } } }`
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface CustomComponents {}

/** A whole configuration, the same in code, YAML and JSON. */
export type Configuration = {
  // An alias of `TypedOptions` itself would lose its name, and users' declarations would have to spell it out.
  [Key in keyof OptionsOf<typeof configurationOptions>]: TypedOptions<
    OptionsOf<typeof configurationOptions>,
    OptionsByType<typeof classicComponents> & CustomComponents,
    LoggingEvent
  >[Key];
};

/**
 * Returns its argument. In a `logback.config.js` it gives the editor the type of a configuration.
 *
 * @example
 * ```ts
 * import { defineConfig } from '@logback-ts/classic';
 *
 * export default defineConfig({ root: { level: 'info', appenders: [{ type: 'console' }] } });
 * ```
 */
export const defineConfig = (configuration: Configuration): Configuration => configuration;
