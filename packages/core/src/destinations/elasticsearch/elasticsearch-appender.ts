import { componentKinds, option } from '../../appender/plugin-options.ts';
import type { ByteBuffer } from '../../bytes/byte-buffer.ts';
import type { LogEvent } from '../../contract/log-event.ts';
import type { DeliveryReceipt } from '../../delivery/receipt.ts';
import { eventText } from '../../encoder/event-text.ts';
import {
  HttpAppenderBase,
  type HttpAppenderBaseOptions,
  type HttpEndpoint,
} from '../../net/http/http-appender-base.ts';
import type { HttpAnswer } from '../../net/transport/http-answer.ts';
import type { Declarations, SettingsOf } from '../../option/declaration.ts';
import type { Site } from '../../option/site.ts';
import { jsonObjectIn, lineOf, splitRecord } from '../lines.ts';
import { gzipByDefault, textOption } from '../options.ts';
import { readBulkAnswer } from './bulk-answer.ts';

/** Elasticsearch makes this data stream by itself. In OpenSearch it is an ordinary index. */
const DEFAULT_INDEX = 'logs-generic-default';

const elasticsearchOptions = {
  url: option.url('The URL of Elasticsearch or OpenSearch; one without a path gets /_bulk.').required(),
  index: textOption(
    `The index, alias or data stream: a name or a pattern. By default ${DEFAULT_INDEX}, unless the URL has a path before /_bulk.`,
  ),
  apiKey: option.secret('An API key, in its encoded form.'),
  compression: gzipByDefault,
};

/** The options of an `elasticsearch` appender. */
export type ElasticsearchAppenderOptions = HttpAppenderBaseOptions<typeof elasticsearchOptions>;

/** The default of the server's http.max_content_length is 100 MB. This leaves room for the action lines. */
const MAX_BYTES = 90 * 2 ** 20;
/** A name in angle brackets is date math, which the server resolves. */
const INDEX_NAME = /^(<.+>|(?![-_+]|\.\.?$)[^\p{Lu}\\/*?"<>| ,#:]{1,255})$/u;

/** Sends events to Elasticsearch or OpenSearch, by the bulk API. The layout, ECS JSON by default, makes the document. */
export class ElasticsearchAppender<E extends LogEvent = LogEvent> extends HttpAppenderBase<E> {
  static override readonly options: Declarations = { ...HttpAppenderBase.options, ...elasticsearchOptions };

  /** Also checks the name of the index. */
  static override validate(settings: { readonly index?: unknown }, site: Site): boolean {
    const { index } = settings;
    const isValid = typeof index !== 'string' || INDEX_NAME.test(index);
    if (!isValid)
      site
        .at('index')
        .expected('in lower case, with no space or any of \\/*?"<>|,#: and no -, _ or + first', index);
    return super.validate(settings, site) && isValid;
  }

  /** @internal */
  declare protected readonly settings: SettingsOf<typeof elasticsearchOptions>;
  /** A line with the index as JSON if a pattern gave it, and then the document. A fixed index is added when it is sent. */
  protected override readonly recordFormat: string = 'elasticsearch';
  #indexOf: ((event: E) => string) | undefined;

  constructor(options: ElasticsearchAppenderOptions) {
    super(options);
  }

  protected override defaultLayout(): object {
    return { type: 'json', format: 'ecs' };
  }

  protected override startBase(): void {
    const { index } = this.settings;
    if (index && typeof index !== 'string') this.#indexOf = eventText(this.use(componentKinds.layout, index));
    super.startBase();
  }

  protected override endpoint(): HttpEndpoint {
    const { apiKey } = this.settings;
    const headers = { authorization: apiKey && `ApiKey ${apiKey}` };
    return { path: '/_bulk', contentType: 'application/x-ndjson', headers, maxBytes: MAX_BYTES };
  }

  protected override spoolIdentity(): string {
    return JSON.stringify([super.spoolIdentity(), this.#fixedIndex]);
  }

  protected override writeRecord(event: E, out: ByteBuffer): void {
    const index = this.#indexOf?.(event).toLowerCase();
    // The server would blame the sender for this name, and the event would block those behind it.
    if (index !== undefined && !INDEX_NAME.test(index))
      throw new Error(`"${index}" is not a valid name for an index`);
    const line = lineOf(this.layout, event);
    const document =
      jsonObjectIn(line, this.layout) ??
      JSON.stringify({ '@timestamp': new Date(event.timestamp), message: line });
    out.writeText(`${JSON.stringify(index) ?? ''}\n${document}`);
  }

  protected override requestBody(records: string[]): string {
    const fixed = JSON.stringify(this.#fixedIndex) as string | undefined;
    const hasOwnPath = !/^\/(_bulk)?$/.test(new URL(this.settings.url).pathname);
    const fallback = hasOwnPath ? '' : JSON.stringify(DEFAULT_INDEX);
    const operations = records.map(splitRecord).map(([own, document]) => {
      const index = fixed ?? (own || fallback);
      // A data stream takes only `create`.
      return `{"create":{${index && `"_index":${index}`}}}\n${document}\n`;
    });
    return operations.join('');
  }

  protected override readAnswer(answer: HttpAnswer, receipt: DeliveryReceipt, count: number): void {
    if (answer.ok) readBulkAnswer(answer, receipt, count);
  }

  get #fixedIndex(): string | undefined {
    const { index } = this.settings;
    return typeof index === 'string' ? index : undefined;
  }
}
