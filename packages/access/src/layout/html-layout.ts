import type { Declarations, OptionsOf } from '@logback-ts/core';
import { HtmlLayoutBase, htmlOptions, option, type PatternReader } from '@logback-ts/core/internal';
import type { AccessEvent } from '../event/access-event.ts';
import { readPattern } from './pattern-layout.ts';

const layoutOptions = {
  ...htmlOptions,
  title: htmlOptions.title.default('Requests'),
  pattern: option.string('The words that make the columns, or the name of a pattern.').default('common'),
};

/** The options of an access log's `html` layout. */
export type AccessHtmlLayoutOptions = OptionsOf<typeof layoutOptions>;

/** Prints requests as the rows of an HTML table, with a column for each word of the pattern. */
export class AccessHtmlLayout extends HtmlLayoutBase<AccessEvent> {
  static override readonly options: Declarations = layoutOptions;
  protected static override readonly readPattern = readPattern as unknown as PatternReader<never, never>;

  constructor(options?: AccessHtmlLayoutOptions) {
    super(options);
  }
}
