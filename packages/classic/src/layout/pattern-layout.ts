import type { Declarations, Extensible, OptionsOf, SettingsOf } from '@logback-ts/core';
import {
  handlesError,
  option,
  PatternLayoutBase,
  patternOptions,
  type PatternReader,
} from '@logback-ts/core/internal';
import type { LoggingEvent } from '../event/logging-event.ts';
import { type Dialect, DIALECTS, parsePattern } from '../pattern/dialects.ts';

/** The options of a layout that prints logging events by a pattern. */
export const layoutOptions = {
  ...patternOptions,
  dialect: option.choice('Whose pattern language this is.', DIALECTS).default('logback'),
};

/** The options of a `pattern` layout. */
export type PatternLayoutOptions = OptionsOf<typeof layoutOptions>;

/** Parses a pattern in its dialect, and adds an error word if it has none. */
export const readPattern: PatternReader<LoggingEvent, SettingsOf<typeof layoutOptions>> = (
  { pattern, dialect },
  ownWords,
  report,
) => {
  const { nodes, words } = parsePattern(pattern, dialect, report, ownWords);
  // By its long name, which a word of the user's own can take to print every error.
  if (!handlesError(nodes, words)) nodes.push({ name: 'exception', options: [], column: pattern.length + 1 });
  return { nodes, words };
};

/** Prints events by a conversion pattern. If the pattern has no error word, the error follows it. */
export class PatternLayout extends PatternLayoutBase<LoggingEvent> {
  static override readonly options: Declarations = layoutOptions;
  protected static override readonly readPattern = readPattern as unknown as PatternReader<never, never>;
  declare protected readonly settings: SettingsOf<Extensible, typeof layoutOptions>;

  constructor(options: PatternLayoutOptions) {
    super(options);
  }

  get pattern(): string {
    return this.settings.pattern;
  }

  get dialect(): Dialect {
    return this.settings.dialect;
  }
}
