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
import { accessWords } from './words.ts';

const COMMON = '%h %l %u [%t] "%r" %s %b';
const COMBINED = `${COMMON} "%i{Referer}" "%i{User-Agent}"`;
const NAMED_PATTERNS = new Map([
  ['common', COMMON],
  ['clf', COMMON],
  ['combined', COMBINED],
]);

/** The pattern that a name such as `combined` stands for, or else the pattern itself. */
export const resolvePattern = (pattern: string): string =>
  NAMED_PATTERNS.get(
    pattern
      .trim()
      .toLowerCase()
      .replace(/\s*%n$/, ''),
  ) ?? pattern;

const layoutOptions = {
  ...patternOptions,
  pattern: option.string('The pattern, or one of the names common, clf and combined.').default('combined'),
};

/** The options of an access log's `pattern` layout. */
export type AccessPatternLayoutOptions = OptionsOf<typeof layoutOptions>;

const endsLine = (node: PatternNode | undefined): boolean =>
  typeof node === 'string' ? node.endsWith('\n') : node?.name === 'n';

/** Reads a pattern or its name, and ends it with a line break. */
export const readPattern: PatternReader<AccessEvent, { pattern: string }> = (
  { pattern },
  ownWords,
  report,
) => {
  const nodes = parseLogback(resolvePattern(pattern), report);
  return { nodes: endsLine(nodes.at(-1)) ? nodes : [...nodes, '\n'], words: [...ownWords, ...accessWords] };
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
