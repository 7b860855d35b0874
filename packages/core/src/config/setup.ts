import { APPENDERS, AppenderTable } from '../appender/appender-table.ts';
import { APPENDER_WATCHER } from '../appender/read-appender.ts';
import { type Context, scopeOf } from '../context/context.ts';
import type { Appender } from '../contract/appender.ts';
import { EVALUATORS } from '../contract/evaluator.ts';
import { WORDS, type Words } from '../contract/word.ts';
import { evaluatorsOption } from '../filter/evaluator.ts';
import { type Declarations, Option, type SettingsOf } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import { formatProblem, type Problem } from '../option/problem.ts';
import { isPlainObject, readOptions } from '../option/read-options.ts';
import type { Description } from '../option/registry.ts';
import { Site } from '../option/site.ts';
import { conversionRulesOption } from '../pattern/conversion-rules.ts';
import { ValueRules } from '../value/rules.ts';
import { variableExpander } from './expander.ts';
import { includeOption } from './includes.ts';
import { type DescribedAppenders, KeptAppenders } from './kept-appenders.ts';
import { applyShutdownHook, shutdownHookOption } from './shutdown-hook.ts';
import { statusListenersOption } from './status-listeners.ts';
import { valueOptions } from './value-options.ts';

/** The top-level keys that every configuration has, whatever its event type. */
export const setupOptions = {
  name: option.string('The name of the context, which %contextName prints.').default('default'),
  variables: option.map(
    option.string('Values for ${name}. They beat environment variables of the same name.'),
  ),
  properties: option.map(
    option.string('Values that %property and expressions see in place of the variables of the same name.'),
  ),
  appenders: new Option<
    Readonly<Record<string, Appender<never> | Description<'appender'>>>,
    Map<string, Appender>
  >('The appenders, by name.', { type: 'object', additionalProperties: { component: 'appender' } }, (site) =>
    APPENDERS.at(site)?.all(),
  ).default({}),
  conversionRules: conversionRulesOption,
  evaluators: evaluatorsOption,
  ...valueOptions,
  debug: option.boolean('Prints every status message to standard error.').default(false),
  statusListeners: statusListenersOption,
  scan: option.boolean('Reloads the file when it, or one that it includes, is saved.').default(false),
  shutdownHook: shutdownHookOption,
  include: includeOption,
};

/** A configuration that has been validated and built. Nothing in it is started yet. */
export interface Setup<D extends Declarations = typeof setupOptions> {
  readonly settings: SettingsOf<typeof setupOptions> & SettingsOf<D>;
  readonly properties: ReadonlyMap<string, string>;
  readonly problems: Problem[];
  /** What a reload compares the appenders of the next set-up with. */
  readonly described?: DescribedAppenders | undefined;
}

/**
 * Validates a configuration by its declared keys and builds its components. It opens and changes nothing.
 * A configuration that can be reloaded passes the `running` appenders, and gets those that it has not changed.
 */
export function buildSetup<D extends Declarations & typeof setupOptions>(
  context: Context,
  options: D,
  model: unknown,
  running?: DescribedAppenders,
): Setup<D> {
  const problems: Problem[] = [];
  let site = Site.root(model, scopeOf(context, problems));
  if (!isPlainObject(model)) {
    site.error('a configuration must be an object, with keys such as "appenders"');
    site = site.with({});
  }
  // Variables, words and appenders are what the other keys refer to, so they come first.
  site = site.with(site.value, { expand: variableExpander(site.at('variables')) });
  const rules = site.at('conversionRules');
  const words = conversionRulesOption.read(rules.with(rules.value ?? {}, { problems: [] }));
  const named = site.at('evaluators');
  const evaluators = evaluatorsOption.read(named.with(named.value ?? {}, { problems: [] }));
  site = site.with(site.value, { ...WORDS.entry(words), ...EVALUATORS.entry(evaluators) });
  const kept = running && new KeptAppenders(site, running);
  site = site.with(site.value, APPENDER_WATCHER.entry(kept));
  site = site.with(site.value, APPENDERS.entry(new AppenderTable(site.at('appenders'))));

  const settings = readOptions({ options }, site, 'the configuration', ['$schema'])
    .settings as Setup<D>['settings'];
  const { variables, properties } = settings as Setup['settings'];
  return {
    settings,
    problems,
    properties: new Map(Object.entries({ ...variables, ...properties })),
    described: kept?.described,
  };
}

/** Adds the problems of a configuration to a context's status. */
export function reportProblems(context: Context, problems: readonly Problem[]): void {
  for (const problem of problems) {
    const level = problem.severity === 'error' ? 'ERROR' : 'WARN';
    context.status.add(level, 'configuration', formatProblem(problem));
  }
}

/** Gives a context the parts of a set-up that its components read when they start, and reports the problems. */
export function applySetup(context: Context, { settings, properties, problems }: Setup): void {
  reportProblems(context, problems);
  context.name = settings.name;
  context.properties = properties;
  context.words = (settings.conversionRules ?? []) as Words<never>;
  context.values = new ValueRules(settings);
  context.evaluators = settings.evaluators ?? new Map();
  applyShutdownHook(context, settings.shutdownHook);
  for (const [name, appender] of settings.appenders) appender.name ||= name;
}
