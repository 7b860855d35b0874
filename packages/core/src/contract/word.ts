import type { ByteBuffer } from '../bytes/byte-buffer.ts';
import type { PiecedText } from '../bytes/pieced-text.ts';
import { ScopeKey } from '../option/site.ts';
import type { StatusManager } from '../status/status-manager.ts';
import type { ValueRules } from '../value/rules.ts';
import type { Evaluators } from './evaluator.ts';
import type { PatternNode, WordNode } from './pattern-tree.ts';

/** What a converter's text depends on. The less, the longer its bytes are cached. */
export type Varies = 'never' | 'time' | 'origin' | 'event';

/** Prints one part of a line. */
export interface Converter<E> {
  format(event: E): string;
  /** Writes the same text as bytes, where that is faster than making a string. */
  write?(event: E, out: ByteBuffer): void;
  /** `event` unless stated. */
  readonly varies?: Varies;
  /** The text is the pattern's own, or is made of parts that are sanitized already. */
  readonly trusted?: boolean;
  /** The text is a block of whole lines, such as a stack trace. */
  readonly block?: boolean;
  /** A block's text without its last line break, or nothing for no text. Sanitizing these pieces is faster. @internal */
  pieces?(event: E): PiecedText | undefined;
  /** The text is just that of these, one after the other, so each can be cached with its neighbours. */
  readonly parts?: readonly Converter<E>[];
}

/** One node of what a word wraps. `word` is absent for text and for a bare group. */
export interface Child<E> {
  readonly node: PatternNode;
  readonly word: Word<E> | undefined;
  readonly converter: Converter<E>;
}

/** The part of a context that words may use. */
export interface WordContext {
  readonly name: string;
  readonly status: StatusManager;
  readonly startTime: number;
  readonly properties: ReadonlyMap<string, string>;
  readonly values: ValueRules;
  /** Whether a key is asked for the first time, for a warning that is given once. */
  isFirst(key: string): boolean;
}

/** What a word is told when a pattern is compiled. */
export interface WordSite<E> {
  readonly context: WordContext;
  readonly node: WordNode;
  /** What stands just before the word. */
  readonly previous: PatternNode | undefined;
  /** The evaluators that the configuration names. */
  readonly evaluators: Evaluators;
  /** Whether to print colour codes. */
  readonly ansi: boolean;
  /** Whether the output goes to a terminal. */
  readonly terminal: boolean;
  /** The compiled children of the word; empty text if it has none. */
  readonly body: Converter<E>;
  /** The same, one by one. */
  readonly children: readonly Child<E>[];
  /** Its compiled second pattern; empty text if it has none. */
  readonly second: Converter<E>;
  /** Notes a mistake in the word's options. */
  problem(message: string): void;
  /** Notes an option that has no effect, and that Java passes over too. */
  warn(message: string): void;
  /** Says that the word prints so many frames of the caller, which snapshots must then keep. */
  needCaller(depth: number): void;
}

/** A conversion word, such as `%level`. */
export interface Word<E> {
  /** The long name comes first. */
  readonly names: readonly string[];
  /** For a word of the user's that is only another name: the built-in word that takes its place. */
  readonly aliasOf?: string;
  /** For a word of the user's: the object behind it, which a layout starts and stops. */
  readonly component?: object;
  /** A pattern with such a word gets no error word added at its end. */
  readonly handlesError?: boolean;
  /** It works on a pattern: the one in its parentheses, or in log4j 2 its first option. */
  readonly wraps?: true | 'optionally';
  /** It prints line breaks or colour codes of its own, so its text must not be sanitized as a part of another's. */
  readonly printsControls?: boolean;
  /** The text among its options that is a second pattern. */
  secondPattern?(options: readonly string[]): string | undefined;
  /** What `%prefix` calls it, if not by its long name. */
  label?(options: readonly string[]): string | undefined;
  /** Makes the converter for one use of the word. It runs for validation too, so it must have no effect. */
  create(options: readonly string[], site: WordSite<E>): Converter<E> | ((event: E) => string);
}

/** A table of words. */
export type Words<E> = readonly Word<E>[];

/** The conversion words that a configuration adds. */
export const WORDS: ScopeKey<Words<never>> = /* @__PURE__ */ new ScopeKey('words');

export const findWord = <E>(words: Words<E>, name: string): Word<E> | undefined =>
  words.find(({ names }) => names.includes(name));

/** Text that is part of the pattern. */
export const literal = (text: string): Converter<unknown> => ({
  format: () => text,
  varies: 'never',
  trusted: true,
});

/** What a text depends on that is made of two. */
export const combine = (a: Varies = 'event', b: Varies = 'event'): Varies =>
  a === 'never' || a === b ? b : b === 'never' ? a : 'event';

/** Nested words that each lengthen a text would otherwise multiply it without end. */
const MAX_GROWN_LENGTH = 1 << 22;

/** A converter that changes the text of another. `varies` is what the change itself depends on. */
export function wrap<E>(
  body: Converter<E>,
  change: (text: string, event: E) => string,
  varies: Varies = 'never',
): Converter<E> {
  return {
    format(event) {
      const text = body.format(event);
      const changed = change(text, event);
      const limit = Math.max(MAX_GROWN_LENGTH, text.length + 1024);
      return changed.length > limit ? `${changed.slice(0, limit)}…` : changed;
    },
    varies: combine(body.varies, varies),
    trusted: body.trusted,
  };
}
