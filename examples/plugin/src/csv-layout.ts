import {
  Component,
  type Layout,
  type LogEvent,
  option,
  type OptionsOf,
  type SettingsOf,
} from '@logback-ts/core';

const own = {
  columns: option.list(option.string('The fields that follow the time and the message.')).default([]),
};

export type CsvLayoutOptions = OptionsOf<typeof own>;

const cell = (value: unknown): string =>
  `"${(typeof value === 'string' ? value : (JSON.stringify(value) ?? '')).replaceAll('"', '""')}"`;

/** One row for each event. It uses only `LogEvent`, so it works for access logs too. */
export class CsvLayout extends Component implements Layout<LogEvent> {
  static override readonly options = own;
  declare protected readonly settings: SettingsOf<typeof own>;
  readonly contentType = 'text/csv';

  header(): string {
    return `${['time', 'message', ...this.settings.columns].map(cell).join()}\n`;
  }

  doLayout({ timestamp, message, fields }: LogEvent): string {
    const values = this.settings.columns.map((column) => fields[column]);
    return `${[new Date(timestamp).toISOString(), message, ...values].map(cell).join()}\n`;
  }
}
