import { needCallerData } from '../../context/caller-demand.ts';
import { Component } from '../../context/component.ts';
import { type Context, CONTEXT } from '../../context/context.ts';
import { EVALUATORS, type Evaluators } from '../../contract/evaluator.ts';
import type { LogEvent } from '../../contract/log-event.ts';
import type { PatternNode, ReportPatternProblem } from '../../contract/pattern-tree.ts';
import { type Words, WORDS } from '../../contract/word.ts';
import type { Layout } from '../../encoder/formatter.ts';
import { keySelectionOptions, keySelector } from '../../encoder/key-selection.ts';
import type { SettingsOf } from '../../option/declaration.ts';
import { option } from '../../option/option.ts';
import type { Site } from '../../option/site.ts';
import { suggest } from '../../text/suggest.ts';
import type { DataObject } from '../../value/data.ts';
import { toDataObject } from '../../value/render.ts';
import { compilePattern } from '../compile.ts';
import { resolveAliases } from '../conversion-rules.ts';
import { compileLine, type Provider } from './line.ts';
import { checkMasks, compileMasks, maskOptions } from './masks.ts';
import { compileTemplate, type Read } from './template.ts';

const providerOptions = {
  pattern: option.map(
    option.any<unknown>('Members in which every string is a pattern, or #asLong{pattern} or its kin.'),
  ),
  omitEmpty: option.boolean('Leaves out the members of "pattern" that are empty or null.').default(false),
  constants: option.map(option.any<unknown>('Members that are written as they are.')),
  source: option.string('A part of the event, such as mdc.'),
  ...keySelectionOptions,
  rename: option.map(option.string('New names for the keys of "source".')),
  prefix: option.string('A text to put before each key of "source".'),
  path: option.list(
    option.string('The keys under which the value stands. Without any, its members join the line.'),
  ),
};

/** The options of a `composite-json` encoder, for any event. */
export const compositeJsonOptions = {
  providers: option
    .list(
      option.object(
        'The parts of a line, in order. Each has "pattern", "constants" or "source".',
        providerOptions,
      ),
    )
    .required(),
  masks: option.list(option.object('What to mask in the finished line.', maskOptions)),
  prefix: option.string('A pattern to write before the JSON.'),
  suffix: option.string('A pattern to write after the JSON.').default('%n'),
};

type Settings = SettingsOf<typeof compositeJsonOptions>;
type ProviderSettings = Settings['providers'][number];

/** What an event type gives its composite encoder. */
export interface CompositeDomain<E, S = Settings> {
  /** The sources that give named values. */
  readonly maps: Readonly<Record<string, (event: E) => DataObject>>;
  /** The sources that give one value, which needs a `path`. */
  readonly values: Readonly<Record<string, Read<E>>>;
  /** Parses a pattern as it is written. `ownWords` are the user's, which come first. */
  parse(
    pattern: string,
    settings: S,
    ownWords: Words<E>,
    report: ReportPatternProblem,
  ): { nodes: readonly PatternNode[]; words: Words<E> };
}

interface Surroundings {
  readonly context: Context;
  readonly ownWords: Words<never>;
  readonly evaluators?: Evaluators | undefined;
  /** Hears a problem, with the index of its provider if it has one. */
  report(message: string, severity: 'warning' | undefined, provider?: number): void;
  needCaller?(depth: number): void;
}

function sourceOf<E>(
  domain: CompositeDomain<E>,
  settings: ProviderSettings,
  problem: (message: string) => void,
): Read<E> {
  const { source = '', path = [], rename = {}, prefix = '' } = settings;
  if (Object.hasOwn(domain.maps, source)) {
    const [read, isKept] = [domain.maps[source]!, keySelector(settings)];
    return (event) => {
      const entries = Object.entries(read(event))
        .filter(([key]) => isKept(key))
        .map(([key, value]) => [prefix + (Object.hasOwn(rename, key) ? rename[key] : key), value] as const);
      return entries.length > 0 ? Object.fromEntries(entries) : undefined;
    };
  }
  const known = Object.keys({ ...domain.maps, ...domain.values });
  if (!known.includes(source))
    problem(`unknown source "${source}"${suggest(source, known) || `; use one of ${known.join(', ')}`}`);
  else if (path.length === 0) problem(`the source "${source}" needs a "path"`);
  else if (settings.include ?? settings.exclude)
    problem(`the source "${source}" has no keys to include or exclude`);
  else return domain.values[source]!;
  return () => undefined;
}

function compile<E extends LogEvent>(
  domain: CompositeDomain<E>,
  settings: Settings,
  { context, ownWords, evaluators, report, needCaller }: Surroundings,
): (event: E) => string {
  const builtIn = (): Words<never> => domain.parse('', settings, [], () => {}).words;
  const own = resolveAliases(ownWords, builtIn) as unknown as Words<E>;
  const patternOf = (pattern: string, provider?: number): ((event: E) => string) => {
    const tell: ReportPatternProblem = (message, column, severity) =>
      report(`column ${column} of the pattern "${pattern}": ${message}`, severity, provider);
    const { nodes, words } = domain.parse(pattern, settings, own, tell);
    const options = { context, words, evaluators, needCaller, ansi: false, sanitize: false, report: tell };
    const compiled = compilePattern(nodes, options);
    return (event) => compiled.format(event);
  };
  const providers = settings.providers.map((provider, index): Provider<E> => {
    const { pattern, constants, source, omitEmpty, path = [] } = provider;
    const problem = (message: string): void => report(message, undefined, index);
    if ([pattern, constants, source].filter((given) => given !== undefined).length !== 1)
      problem('a provider needs exactly one of "pattern", "constants" and "source"');
    if (source !== undefined) return { path, keys: undefined, read: sourceOf(domain, provider, problem) };
    const read: Read<E> = pattern
      ? compileTemplate(pattern, { context, omitEmpty, problem, compile: (text) => patternOf(text, index) })
      : () => toDataObject(context.values, constants);
    return { path, keys: Object.keys(pattern ?? constants ?? {}), read };
  });
  const [line, mask] = [compileLine(providers), compileMasks(settings.masks ?? [])];
  const [prefix, suffix] = [patternOf(settings.prefix ?? ''), patternOf(settings.suffix)];
  return (event) => prefix(event) + JSON.stringify(mask(line(event))) + suffix(event);
}

/** Writes one JSON object a line, whose members all come from the configuration. A subclass gives its `domain`. */
export abstract class CompositeJsonBase<E extends LogEvent> extends Component implements Layout<E> {
  protected static readonly domain: CompositeDomain<never, never>;

  /** Reports each mistake. The encoder still runs, unless a mask is invalid. */
  static validate(settings: Settings, site: Site): boolean {
    if (!checkMasks(settings.masks ?? [], site.at('masks'))) return false;
    const context = CONTEXT.at(site);
    if (!context) return true;
    compile(this.domain as unknown as CompositeDomain<LogEvent>, settings, {
      context,
      ownWords: WORDS.at(site) ?? [],
      evaluators: EVALUATORS.at(site),
      report(message, severity, provider) {
        const place = provider === undefined ? site : site.at('providers').at(provider);
        place[severity ? 'warn' : 'error'](message);
      },
    });
    return true;
  }

  /** @internal */
  declare protected readonly settings: Settings;
  readonly contentType: string = 'application/x-ndjson';
  #format: ((event: E) => string) | undefined;
  #releaseCaller: (() => void) | undefined;

  doLayout(event: E): string {
    if (!this.#format) this.start();
    if (!this.#format) throw new Error('the composite JSON encoder could not start');
    return this.#format(event);
  }

  protected override startBase(): void {
    const { context, settings } = this;
    const domain = (this.constructor as typeof CompositeJsonBase).domain as unknown as CompositeDomain<E>;
    let depth = 0;
    const needCaller = (frames: number): void => void (depth = Math.max(depth, frames));
    // `validate` has reported the problems.
    this.#format = compile(domain, settings, { context, ownWords: context.words, report() {}, needCaller });
    this.#releaseCaller = depth > 0 ? needCallerData(context, depth) : undefined;
  }

  protected override stopBase(): void {
    this.#releaseCaller?.();
  }
}
