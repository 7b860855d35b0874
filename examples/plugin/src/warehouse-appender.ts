import {
  type DeliveryReceipt,
  type HttpAnswer,
  HttpAppenderBase,
  type HttpAppenderBaseOptions,
  type HttpEndpoint,
  option,
  type SettingsOf,
} from '@logback-ts/core';

const own = {
  table: option.string('The table that gets the rows.').required(),
  apiKey: option.secret('The key of the account.').required(),
};

export type WarehouseOptions = HttpAppenderBaseOptions<typeof own>;

/**
 * Sends events to a made-up service, which takes `{ table, rows }` and answers `{ results }` with `ok`, `busy` or a
 * complaint for each row. The queue, retries, gzip, TLS and the spool are inherited.
 */
export class WarehouseAppender extends HttpAppenderBase {
  static override readonly options = { ...HttpAppenderBase.options, ...own };
  declare protected readonly settings: SettingsOf<typeof own>;

  constructor(options: WarehouseOptions) {
    super(options);
  }

  protected override endpoint(): HttpEndpoint {
    const headers = { 'x-api-key': this.settings.apiKey };
    return { path: '/v1/rows', contentType: 'application/json', headers, maxEvents: 1000 };
  }

  protected override requestBody(records: string[]): string {
    return `{"table":${JSON.stringify(this.settings.table)},"rows":[${records.join()}]}`;
  }

  protected override readAnswer(answer: HttpAnswer, receipt: DeliveryReceipt): void {
    const { results = [] } = (answer.json() ?? {}) as { results?: string[] };
    for (const [index, result] of results.entries()) {
      if (result === 'busy') receipt.retry(index);
      else if (result !== 'ok') receipt.refuse(index, result);
    }
  }
}
