import type { Declarations, Extensible, Layout, OptionsOf, SettingsOf } from '@logback-ts/core';
import {
  compileDate,
  Component,
  describeFailure,
  findZone,
  localZone,
  option,
  type Site,
  unknownZone,
} from '@logback-ts/core/internal';
import type { LoggingEvent } from '../event/logging-event.ts';
import { ndcText } from '../event/ndc.ts';
import { errorText } from '../pattern/error-text.ts';

const ttccOptions = {
  dateFormat: option
    .string('RELATIVE, NULL, ABSOLUTE, DATE, ISO8601 or a date pattern of log4j 1.')
    .default('RELATIVE'),
  timeZone: option.string("The zone of the date, if not the process's own."),
  threadPrinting: option.boolean('Prints the thread.').default(true),
  categoryPrefixing: option.boolean("Prints the logger's name.").default(true),
  contextPrinting: option.boolean('Prints the NDC.').default(true),
};

/** The options of a `ttcc` layout. */
export type TTCCLayoutOptions = OptionsOf<typeof ttccOptions>;

/** What prints an event's time. Throws if the format or the zone is unknown. */
function timeFormat({
  dateFormat,
  timeZone,
}: SettingsOf<typeof ttccOptions>): (event: LoggingEvent) => string {
  const name = dateFormat.toUpperCase();
  if (name === 'NULL') return () => '';
  if (name === 'RELATIVE') return ({ timestamp, context }) => String(timestamp - context.startTime);
  const zone = timeZone === undefined ? localZone : findZone(timeZone);
  if (!zone) throw new Error(unknownZone(timeZone as string));
  const date = compileDate(dateFormat, { zone, dialect: 'log4j1' });
  return ({ timestamp }) => date.format(timestamp);
}

/** Prints the time, thread, category and context before the message, as log4j's TTCCLayout does. */
export class TTCCLayout extends Component implements Layout<LoggingEvent> {
  static override readonly options: Declarations = ttccOptions;

  /** Checks the date format and the zone. */
  static validate(settings: SettingsOf<typeof ttccOptions>, site: Site): boolean {
    try {
      return Boolean(timeFormat(settings));
    } catch (error) {
      return site.error(describeFailure(error)) ?? false;
    }
  }

  declare protected readonly settings: SettingsOf<Extensible, typeof ttccOptions>;
  readonly contentType: string = 'text/plain';
  #time: ((event: LoggingEvent) => string) | undefined;

  constructor(options?: TTCCLayoutOptions) {
    super(options);
  }

  doLayout(event: LoggingEvent): string {
    const { threadPrinting, categoryPrefixing, contextPrinting } = this.settings;
    const head = [
      (this.#time ??= timeFormat(this.settings))(event),
      threadPrinting && `[${event.threadName}]`,
      event.level,
      categoryPrefixing && event.loggerName,
      contextPrinting && ndcText(event),
    ];
    return `${head.filter(Boolean).join(' ')} - ${event.message}\n${errorText(event.errorData)}`;
  }
}
