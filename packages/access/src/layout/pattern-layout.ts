import type { ByteBuffer, Declarations, OptionsOf } from '@logback-ts/core';
import {
  option,
  parseLogback,
  PatternLayoutBase,
  type PatternNode,
  patternOptions,
  type PatternReader,
} from '@logback-ts/core/internal';
import type { AccessEvent } from '../event/access-event.ts';
import { ClfWriter } from './clf-writer.ts';
import { hasToken, MORGAN_FORMATS, morganWords, parseMorgan } from './morgan.ts';
import { accessWords } from './words.ts';

const COMMON = '%h %l %u [%t] "%r" %s %b';
const COMBINED = `${COMMON} "%i{Referer}" "%i{User-Agent}"`;
const NAMED_PATTERNS = new Map([
  ['common', COMMON],
  ['clf', COMMON],
  ['combined', COMBINED],
  ...MORGAN_FORMATS,
]);

const asName = (pattern: string): string => pattern.trim().replace(/%n$/i, '').trimEnd().toLowerCase();

/** The pattern that a name such as `combined` stands for, or else the pattern itself. */
export const resolvePattern = (pattern: string): string => NAMED_PATTERNS.get(asName(pattern)) ?? pattern;

const layoutOptions = {
  ...patternOptions,
  pattern: option
    .string(
      "The pattern, a format of morgan's, or one of the names common, clf, combined, dev, short and tiny.",
    )
    .default('combined'),
};

/** The options of an access log's `pattern` layout. */
export type AccessPatternLayoutOptions = OptionsOf<typeof layoutOptions>;

const endsLine = (node: PatternNode | undefined): boolean =>
  typeof node === 'string' ? node.endsWith('\n') : node?.name === 'n';

const isWord = (node: PatternNode): boolean => typeof node !== 'string' && node.name !== 'n';

/** logback's manual writes the quotes of the common format as `\"`. The options of a word have their own quoting. */
const withPlainQuotes = (pattern: string): string =>
  pattern.replace(/\\.|(?<=%[-.\w]+|\))\{[^}]*\}/g, (found) => (found === '\\"' ? '"' : found));

/** Reads a pattern, a format of morgan's or the name of either, and ends it with a line break. */
export const readPattern: PatternReader<AccessEvent, { pattern: string }> = (
  { pattern },
  ownWords,
  report,
) => {
  const text = resolvePattern(pattern);
  const hasWords = parseLogback(text, () => {}).some(isWord);
  const isMorgan = !hasWords && hasToken(text, ownWords);
  const nodes = isMorgan
    ? parseMorgan(text.replaceAll('%n', '\n'), ownWords, report, asName(pattern) === 'dev')
    : parseLogback(withPlainQuotes(text), report);
  if (!hasWords && !isMorgan) {
    const names = [...NAMED_PATTERNS.keys()].join(', ');
    report(
      `it has no word such as %r, so every request prints the same text; the named patterns are ${names}`,
      1,
      'warning',
    );
  }
  return {
    nodes: endsLine(nodes.at(-1)) ? nodes : [...nodes, '\n'],
    words: [...ownWords, ...accessWords, ...morganWords],
  };
};

/** Prints requests by a conversion pattern, always with a line break at the end. What the client sent is escaped. */
export class AccessPatternLayout extends PatternLayoutBase<AccessEvent> {
  static override readonly options: Declarations = layoutOptions;
  protected static override readonly readPattern = readPattern as unknown as PatternReader<never, never>;
  #writer: ClfWriter | undefined;

  constructor(options?: AccessPatternLayoutOptions) {
    super(options);
  }

  override encode(event: AccessEvent, out: ByteBuffer): void {
    if (this.#writer === undefined) super.encode(event, out);
    else this.#writer.write(event, out);
  }

  protected override startBase(): void {
    super.startBase();
    const pattern = resolvePattern(this.settings.pattern);
    // A word of the user's may replace one of ours.
    const hasOwnWords = this.context.words.length > 0 || this.settings.conversionRules !== undefined;
    const isStandard = (pattern === COMMON || pattern === COMBINED) && !hasOwnWords;
    this.#writer = isStandard ? new ClfWriter(pattern === COMBINED) : undefined;
  }

  override header(): string {
    const { header = '', outputPatternAsHeader, pattern } = this.settings;
    return outputPatternAsHeader ? `${header}#logback.access pattern: ${resolvePattern(pattern)}\n` : header;
  }
}
