import type { Declarations, Extensible, Layout, OptionsOf, SettingsOf } from '@logback-ts/core';
import {
  cdata,
  Component,
  dataToText,
  escapeAttribute,
  needCallerData,
  option,
} from '@logback-ts/core/internal';
import type { LoggingEvent } from '../event/logging-event.ts';
import { ndcText } from '../event/ndc.ts';
import { errorText } from '../pattern/error-text.ts';

const xmlOptions = {
  locationInfo: option.boolean("Adds the caller's class, method, file and line.").default(false),
  properties: option.boolean('Adds the MDC and the fields.').default(false),
};

/** The options of an `xml` layout. */
export type XMLLayoutOptions = OptionsOf<typeof xmlOptions>;

const attributes = (values: Readonly<Record<string, string | number>>): string =>
  Object.entries(values)
    .map(([name, value]) => ` ${name}="${escapeAttribute(String(value))}"`)
    .join('');

const section = (name: string, text: string): string => `  <log4j:${name}>${cdata(text)}</log4j:${name}>\n`;

function location({ caller }: LoggingEvent): string {
  const { className = '?', method = '?', file = '?', line = '?' } = caller ?? {};
  return `  <log4j:locationInfo${attributes({ class: className, method, file, line })}/>\n`;
}

function properties({ mdc, fields }: LoggingEvent): string {
  const data = Object.entries({ ...mdc, ...fields }).map(
    ([name, value]) => `    <log4j:data${attributes({ name, value: dataToText(value) })}/>\n`,
  );
  return data.length > 0 ? `  <log4j:properties>\n${data.join('')}  </log4j:properties>\n` : '';
}

/** Prints each event as a `log4j:event` element of log4j.dtd. As in log4j, a file of them has no root element. */
export class XMLLayout extends Component implements Layout<LoggingEvent> {
  static override readonly options: Declarations = xmlOptions;
  declare protected readonly settings: SettingsOf<Extensible, typeof xmlOptions>;
  readonly contentType: string = 'text/xml';
  #release: (() => void) | undefined;

  constructor(options?: XMLLayoutOptions) {
    super(options);
  }

  doLayout(event: LoggingEvent): string {
    const { loggerName: logger, timestamp, level, threadName: thread, ndc, errorData } = event;
    return [
      `<log4j:event${attributes({ logger, timestamp, level, thread })}>\n`,
      section('message', event.message),
      ndc.length > 0 ? section('NDC', ndcText(event)) : '',
      errorData ? section('throwable', errorText(errorData)) : '',
      this.settings.locationInfo ? location(event) : '',
      this.settings.properties ? properties(event) : '',
      '</log4j:event>\n',
    ].join('');
  }

  protected override startBase(): void {
    this.#release = this.settings.locationInfo ? needCallerData(this.context) : undefined;
  }

  protected override stopBase(): void {
    this.#release?.();
  }
}
