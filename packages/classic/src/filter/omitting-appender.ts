import type { Declarations, OptionsOf, SettingsOf } from '@logback-ts/core';
import { option } from '@logback-ts/core/internal';
import {
  keySelectionOptions,
  keySelector,
  WrappingAppender,
  wrappingOptions,
} from '@logback-ts/core/internal/bases';
import type { LoggingEvent } from '../event/logging-event.ts';

const omittingOptions = {
  ...wrappingOptions,
  mdc: option.object('The MDC entries to pass on. All, unless it is given.', keySelectionOptions),
  fields: option.object('The fields to pass on. All, unless it is given.', keySelectionOptions),
  error: option.boolean("Whether to pass on an event's error.").default(true),
};

/** Passes events on without some of their MDC entries and fields, or without their error. */
export class OmittingAppender extends WrappingAppender<LoggingEvent> {
  static override readonly options: Declarations = omittingOptions;
  /** @internal */
  declare protected readonly settings: SettingsOf<typeof omittingOptions>;
  readonly #kept: Parameters<LoggingEvent['narrowed']>[0];

  constructor(options: OptionsOf<typeof omittingOptions>) {
    super(options);
    const { mdc = {}, fields = {}, error } = this.settings;
    this.#kept = { mdc: keySelector(mdc), field: keySelector(fields), error };
  }

  protected append(event: LoggingEvent): void {
    this.pass(event.narrowed(this.#kept));
  }
}
