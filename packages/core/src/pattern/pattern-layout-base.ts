import type { ByteBuffer } from '../bytes/byte-buffer.ts';
import { needCallerData } from '../context/caller-demand.ts';
import { Component } from '../context/component.ts';
import { type Context, CONTEXT } from '../context/context.ts';
import { EVALUATORS } from '../contract/evaluator.ts';
import type { LogEvent } from '../contract/log-event.ts';
import type { PatternNode, ReportPatternProblem } from '../contract/pattern-tree.ts';
import { findWord, type Words, WORDS } from '../contract/word.ts';
import type { Destination, Encoder, Layout } from '../encoder/formatter.ts';
import type { Extensible, SettingsOf } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import type { Site } from '../option/site.ts';
import { wantsAnsi } from './colours.ts';
import { compileEach, type CompileOptions, compilePattern, handlesError } from './compile.ts';
import { conversionRulesOption, converterKind, resolveAliases } from './conversion-rules.ts';
import type { Sequence } from './sequence.ts';

/** The options of every pattern layout. */
export const patternOptions = {
  pattern: option.string('The pattern.').required(),
  ansi: option
    .choice('Whether colour words print their codes; auto does on a terminal.', ['always', 'never', 'auto'])
    .default('always'),
  sanitize: option
    .boolean('Escapes control characters in values, and indents their continuation lines.')
    .default(false),
  header: option.string('Text to write when a file or stream is opened.'),
  footer: option.string('Text to write before it is closed.'),
  outputPatternAsHeader: option.boolean('Writes the pattern itself as a header line.').default(false),
  conversionRules: conversionRulesOption,
};

const MAX_WORDS = 10_000;

/** The tree for a layout's settings, and the words that it may use. `ownWords` are the user's, which come first. */
export type PatternReader<E, S> = (
  settings: S,
  ownWords: Words<E>,
  report: ReportPatternProblem,
) => { nodes: readonly PatternNode[]; words: Words<E> };

/** One word at the top level of a pattern. */
export interface TopLevelWord<E> {
  /** Its long name; for a colour or a group, that of the first word inside it. */
  readonly name: string;
  readonly handlesError: boolean;
  format(event: E): string;
}

function longName<E>(node: PatternNode, words: Words<E>): string {
  if (typeof node === 'string') return '';
  const inner = node.children?.map((child) => longName(child, words)).find((name) => name !== '');
  return inner ?? findWord(words, node.name)?.names[0] ?? node.name;
}

/** The base of classic's and access's pattern layouts. A subclass says how its pattern is read. */
export abstract class PatternLayoutBase<E extends LogEvent>
  extends Component
  implements Layout<E>, Encoder<E>
{
  /** How the subclass parses its pattern, and which words it knows. */
  protected static readonly readPattern: PatternReader<never, never>;

  /** Reports each mistake in the pattern with its column. The layout still runs. */
  static validate(settings: SettingsOf<typeof patternOptions>, site: Site): boolean | void {
    // Each word costs a kilobyte or more, so they are counted before the pattern is parsed.
    if (settings.pattern.split('%', MAX_WORDS + 2).length > MAX_WORDS + 1)
      return site.at('pattern').error(`a pattern may have at most ${MAX_WORDS} words`) ?? false;
    const context = CONTEXT.at(site);
    if (!context) return;
    const report: ReportPatternProblem = (message, column, severity) =>
      site.at('pattern')[severity ? 'warn' : 'error'](`column ${column} of the pattern: ${message}`);
    const [nodes, options] = this.read(settings, context, WORDS.at(site) ?? [], report);
    compilePattern(nodes, { ...options, evaluators: EVALUATORS.at(site) });
  }

  /** The tree, and the options that compile it to plain text. */
  private static read<E>(
    settings: SettingsOf<typeof patternOptions>,
    context: Context,
    contextWords: Words<never>,
    report: ReportPatternProblem = () => {},
  ): [readonly PatternNode[], CompileOptions<E & LogEvent>] {
    const builtIn = (): Words<never> => this.readPattern(settings as never, [], () => {}).words;
    const ownWords = resolveAliases([...(settings.conversionRules ?? []), ...contextWords], builtIn);
    const { nodes, words } = this.readPattern(settings as never, ownWords, report);
    const { sanitize } = settings;
    return [
      nodes,
      { context, words: words as unknown as Words<E & LogEvent>, ansi: false, sanitize, report },
    ];
  }

  declare protected readonly settings: SettingsOf<Extensible, typeof patternOptions>;
  readonly contentType: string = 'text/plain';
  #destination: Destination | undefined;
  #compiled: Sequence<E> | undefined;
  #releaseCaller: (() => void) | undefined;

  bind(destination: Destination): void {
    this.#destination = destination;
  }

  doLayout(event: E): string {
    return (this.#compiled ?? this.#startAlone()).format(event);
  }

  encode(event: E, out: ByteBuffer): void {
    (this.#compiled ?? this.#startAlone()).write(event, out);
  }

  header(): string {
    const { header = '', outputPatternAsHeader, pattern } = this.settings;
    return outputPatternAsHeader ? `${header}#logback.classic pattern: ${pattern}\n` : header;
  }

  footer(): string | undefined {
    return this.settings.footer;
  }

  protected override startBase(): void {
    const [nodes, options] = this.#read();
    for (const { component } of options.words) if (component) this.use(converterKind, component);
    let depth = 0;
    this.#compiled = compilePattern(nodes, {
      ...options,
      ansi: wantsAnsi(this.settings.ansi, this.#destination),
      terminal: this.#destination?.isTerminal(),
      needCaller: (frames) => (depth = Math.max(depth, frames)),
    });
    this.#releaseCaller = depth > 0 ? needCallerData(this.context, depth) : undefined;
  }

  protected override stopBase(): void {
    this.#releaseCaller?.();
  }

  /** For a layout that prints each word by itself, with no colour codes. The error word that was added is one. */
  protected topLevelWords(): TopLevelWord<E>[] {
    const [nodes, options] = this.#read();
    const { words } = options;
    return compileEach(nodes, options)
      .filter(({ node }) => typeof node !== 'string')
      .map(({ node, converter }) => ({
        name: longName(node, words),
        handlesError: handlesError([node], words),
        format: (event) => converter.format(event),
      }));
  }

  /** Reads the pattern in silence, since `validate` has reported the problems. */
  #read(): [readonly PatternNode[], CompileOptions<E>] {
    const { settings, context } = this;
    return (this.constructor as typeof PatternLayoutBase).read<E>(settings, context, context.words);
  }

  /** A layout that no appender has started starts at its first use. */
  #startAlone(): Sequence<E> {
    this.start();
    if (!this.#compiled) throw new Error('the pattern layout has no pattern');
    return this.#compiled;
  }
}
