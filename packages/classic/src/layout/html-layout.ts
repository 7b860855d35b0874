import type { Declarations, OptionsOf } from '@logback-ts/core';
import { HtmlLayoutBase, htmlOptions, option, type PatternReader } from '@logback-ts/core/internal';
import type { LoggingEvent } from '../event/logging-event.ts';
import { layoutOptions, readPattern } from './pattern-layout.ts';

const options = {
  ...htmlOptions,
  pattern: option
    .string('The words that make the columns. Text between them is left out.')
    .default('%date%level%logger%msg%details'),
  dialect: layoutOptions.dialect,
};

/** The options of an `html` layout. */
export type HTMLLayoutOptions = OptionsOf<typeof options>;

/** Prints events as the rows of an HTML table. Its header and footer make the rows a page. */
export class HTMLLayout extends HtmlLayoutBase<LoggingEvent> {
  static override readonly options: Declarations = options;
  protected static override readonly readPattern = readPattern as unknown as PatternReader<never, never>;

  constructor(options?: HTMLLayoutOptions) {
    super(options);
  }
}
