import type { Context } from '../context/context.ts';
import type { Evaluators } from '../contract/evaluator.ts';
import type { LogEvent } from '../contract/log-event.ts';
import {
  MAX_WIDTH,
  type PatternNode,
  type ReportPatternProblem,
  type Width,
  type WordNode,
} from '../contract/pattern-tree.ts';
import {
  type Child,
  type Converter,
  findWord,
  literal,
  type Word,
  type Words,
  wrap,
} from '../contract/word.ts';
import { suggest } from '../text/suggest.ts';
import { sanitize, sanitized } from './sanitize.ts';
import { type Sequence, sequence } from './sequence.ts';

/** What compiling a tree needs besides the tree. */
export interface CompileOptions<E> {
  readonly context: Context;
  /** Of two words with one name, the earlier wins. */
  readonly words: Words<E>;
  /** The context's, unless a configuration that is not yet in force is being checked. */
  readonly evaluators?: Evaluators;
  readonly ansi: boolean;
  readonly terminal?: boolean;
  readonly sanitize: boolean;
  readonly report: ReportPatternProblem;
  /** Hears how many frames of the caller a word prints. */
  readonly needCaller?: (depth: number) => void;
}

const isLowSurrogate = (text: string, index: number): boolean => (text.charCodeAt(index) & 0xfc00) === 0xdc00;

/** The first UTF-16 units of a text, less one if that would split a surrogate pair. */
export const cutEnd = (text: string, length: number): string =>
  text.slice(0, length > 0 && isLowSurrogate(text, length) ? length - 1 : length);

/** Cuts and pads a text. Widths count UTF-16 units, as in Java, but a cut never splits a surrogate pair. */
function fit(text: string, { min, max, alignLeft, keepStart, padding }: Width): string {
  if (text.length > max) {
    const at = text.length - max;
    return keepStart ? cutEnd(text, max) : text.slice(isLowSurrogate(text, at) ? at + 1 : at);
  }
  const length = Math.min(min, MAX_WIDTH);
  return alignLeft ? text.padEnd(length) : text.padStart(length, padding);
}

/** What to say about a name that no word has. */
export function unknownWord<E>(name: string, words: Words<E>): string {
  const known = words.flatMap(({ names }) => names);
  return `unknown conversion word "${name}"${suggest(name, known)}`;
}

const inside = ({ children = [], second = [] }: WordNode): PatternNode[] => [...children, ...second];

/** Whether a node prints line breaks or colour codes that are the pattern's own. */
function printsControls<E>(node: PatternNode, words: Words<E>): boolean {
  if (typeof node === 'string') return sanitize(node) !== node;
  const word = findWord(words, node.name);
  return !!(word?.printsControls ?? word?.handlesError) || inside(node).some((n) => printsControls(n, words));
}

function create<E extends LogEvent>(
  node: WordNode,
  previous: PatternNode | undefined,
  word: Word<E> | undefined,
  options: CompileOptions<E>,
): Converter<E> {
  const {
    context,
    evaluators = context.evaluators,
    ansi,
    terminal = false,
    report,
    needCaller = () => {},
  } = options;
  const children = compileEach(node.children ?? [], options);
  const body = sequence(children.map(({ converter }) => converter));
  if (!word) return body;
  const problem = (message: string): void => report(`%${node.name}: ${message}`, node.column);
  const warn = (message: string): void => report(`%${node.name}: ${message}`, node.column, 'warning');
  const second = compilePattern(node.second ?? [], options);
  const surroundings = { context, evaluators, ansi, terminal, problem, warn, needCaller };
  const made = word.create(node.options, { ...surroundings, node, previous, body, children, second });
  const converter = typeof made === 'function' ? { format: made } : made;
  if (word.wraps === true && !node.children) warn('has no pattern to work on');
  if (word.wraps || !node.children) return converter;
  warn('wraps no pattern, so its parentheses are printed; write \\( and \\) for that');
  const own = options.sanitize && !converter.trusted ? sanitized(converter) : converter;
  return sequence([own, literal('('), body, literal(')')]);
}

function compileWord<E extends LogEvent>(
  node: WordNode,
  previous: PatternNode | undefined,
  word: Word<E> | undefined,
  options: CompileOptions<E>,
): Converter<E> {
  const { name, column, width } = node;
  if (name !== '' && !word) {
    options.report(unknownWord(name, options.words), column);
    // For the problems inside it.
    compilePattern(inside(node), options);
    return literal(`%PARSER_ERROR[${name}]`);
  }
  if (width && width.min > MAX_WIDTH) options.report(`a width may be at most ${MAX_WIDTH}`, column);
  // Sanitizing comes last wherever it can, so that no cut or replacement takes an indent away again.
  const last = options.sanitize && !printsControls(node, options.words);
  let converter = create(node, previous, word, last ? { ...options, sanitize: false } : options);
  if (options.sanitize && !last && !converter.trusted) converter = sanitized(converter);
  if (width) converter = wrap(converter, (text) => fit(text, width));
  return last && !converter.trusted ? sanitized(converter) : converter;
}

/** Compiles each of a list of nodes. */
export function compileEach<E extends LogEvent>(
  nodes: readonly PatternNode[],
  options: CompileOptions<E>,
): Child<E>[] {
  return nodes.map((node, i) => {
    if (typeof node === 'string') return { node, word: undefined, converter: literal(node) };
    const word = findWord(options.words, node.name);
    return { node, word, converter: compileWord(node, nodes[i - 1], word, options) };
  });
}

/** Compiles a tree into one converter. A mistake is reported, and the rest of the pattern still works. */
export const compilePattern = <E extends LogEvent>(
  nodes: readonly PatternNode[],
  options: CompileOptions<E>,
): Sequence<E> => sequence(compileEach(nodes, options).map(({ converter }) => converter));

/** Whether a word anywhere in a tree prints the event's error, or forbids printing it. */
export function handlesError<E>(nodes: readonly PatternNode[], words: Words<E>): boolean {
  return nodes.some((node) => {
    if (typeof node === 'string') return false;
    const word = findWord(words, node.name);
    // An unknown word prints nothing of what it wraps.
    return (
      word?.handlesError || ((word !== undefined || node.name === '') && handlesError(inside(node), words))
    );
  });
}
