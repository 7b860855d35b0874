import type { LogEvent } from '../contract/log-event.ts';
import type { Words } from '../contract/word.ts';
import type { Declarations, OptionsOf } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import { handlesError } from '../pattern/compile.ts';
import { coreWords, entryText, splitDefault } from '../pattern/core-words.ts';
import { HtmlLayoutBase, htmlOptions } from '../pattern/html-layout-base.ts';
import { parseLogback } from '../pattern/parse-logback.ts';
import { PatternLayoutBase, patternOptions, type PatternReader } from '../pattern/pattern-layout-base.ts';
import { levelName } from '../trace/severity.ts';
import { wholeErrorText } from '../value/stack-text.ts';

const eventWords: Words<LogEvent> = [
  { names: ['message', 'msg', 'm'], create: () => (event) => event.message },
  { names: ['level', 'le', 'p'], create: () => (event) => levelName(event.severity) },
  { names: ['logger', 'lo', 'c'], create: () => (event) => event.origin },
  {
    names: ['field'],
    create([given]) {
      if (given === undefined) return ({ fields }) => JSON.stringify(fields);
      const [key, fallback] = splitDefault(given);
      return ({ fields }) => entryText(fields, key) ?? fallback;
    },
  },
  {
    names: ['exception', 'ex'],
    handlesError: true,
    create: () => ({
      format: ({ errorData }) => (errorData ? `${wholeErrorText(errorData)}\n` : ''),
      block: true,
    }),
  },
  { names: ['nopexception', 'nopex'], handlesError: true, create: () => () => '' },
  ...coreWords,
];

// A log of this kind mostly records what users have typed, which must not be able to forge a line.
const layoutOptions = {
  ...patternOptions,
  sanitize: option.boolean(patternOptions.sanitize.doc).default(true),
};

const tableOptions = {
  ...htmlOptions,
  pattern: option.string('The words that make the columns.').default('%d%level%msg%field'),
};

/** The layouts of a custom log that are made from a pattern. */
export type CustomPatternLayouts = {
  readonly pattern: new (options: OptionsOf<typeof layoutOptions>) => object;
  readonly html: new (options?: OptionsOf<typeof tableOptions>) => object;
};

/** Makes those layouts for a log that has the given words of its own. */
export function customPatternLayouts(logWords: Words<never>): CustomPatternLayouts {
  const readPattern: PatternReader<LogEvent, { pattern: string }> = ({ pattern }, ownWords, report) => {
    const words = [...ownWords, ...(logWords as Words<LogEvent>), ...eventWords];
    const nodes = parseLogback(pattern, report);
    return { nodes: handlesError(nodes, words) ? nodes : [...nodes, ...parseLogback('%ex', report)], words };
  };
  return {
    pattern: class PatternLayout extends PatternLayoutBase<LogEvent> {
      static override readonly options: Declarations = layoutOptions;
      protected static override readonly readPattern = readPattern as unknown as PatternReader<never, never>;
    },
    html: class HtmlLayout extends HtmlLayoutBase<LogEvent> {
      static override readonly options: Declarations = tableOptions;
      protected static override readonly readPattern = readPattern as unknown as PatternReader<never, never>;
    },
  };
}
