import { bytesOf, joinBytes, textIn } from '../../bytes/byte-arrays.ts';
import type { ByteBuffer } from '../../bytes/byte-buffer.ts';
import type { LogEvent } from '../../contract/log-event.ts';
import { DELIVERY_OVERRIDES, type DeliveryOverrides } from '../../delivery/batch-appender.ts';
import { BATCH_DELAY_MS, BATCH_SIZE, concurrentBatchOptions } from '../../delivery/batch-options.ts';
import { DeliveryError } from '../../delivery/delivery-error.ts';
import type { DeliveryReceipt } from '../../delivery/receipt.ts';
import { endLine, RecordAppender } from '../../delivery/record-appender.ts';
import type { Encoder } from '../../encoder/formatter.ts';
import type { TlsSettings } from '../../option/connection-options.ts';
import type { Declarations, OptionsOf, SettingsOf } from '../../option/declaration.ts';
import { option } from '../../option/option.ts';
import type { Site } from '../../option/site.ts';
import type { HttpAnswer } from '../transport/http-answer.ts';
import { answerLimit, HttpClient, writeLimit, timeoutFactor } from '../transport/http-client.ts';
import { checkTlsUrl, compressionOption, requestOptions } from '../transport/http-options.ts';

/** How much of an answer is read: for a status message, and for a `readAnswer`, which may get a result for each record. */
const MAX_ANSWER = { shown: 64 * 1024, read: 4 * 2 ** 20, perRecord: 2048 };

const baseOptions = {
  url: option.url('Where to send. A user and password in it become Basic credentials.').required(),
  compression: compressionOption('How a body is compressed.').default('none'),
  ...requestOptions,
  ...concurrentBatchOptions,
};

/** The declarations of an `HttpAppenderBase` and of a subclass. Give them to `SettingsOf` to read the inherited settings too. */
export type HttpDeclarations<Own extends Declarations> = Omit<typeof baseOptions, keyof Own> & Own;

/** The options of an `HttpAppenderBase`, together with those that a subclass declares. */
export type HttpAppenderBaseOptions<Own extends Declarations = Record<never, never>> = OptionsOf<
  HttpDeclarations<Own>
>;

/** A subclass may declare an option again without its default, so any of them can be missing. */
type Settings = Partial<SettingsOf<typeof baseOptions>> & { readonly flushTimeout: number };

/** What a destination expects of the requests that it gets. */
export interface HttpEndpoint {
  /** The path for a `url` that has none. */
  readonly path?: string;
  /** By default POST. */
  readonly method?: string;
  /** By default that of the layout. */
  readonly contentType?: string;
  /** Headers such as Authorization. The option `headers` wins over them, and no status shows their values. */
  readonly headers?: Readonly<Record<string, string | undefined>>;
  /** The most events that the destination takes in one request. */
  readonly maxEvents?: number;
  /** The most bytes of records that the destination takes in one request. */
  readonly maxBytes?: number;
  /** The only statuses after which its protocol allows a retry. After any other, only a spool keeps the batch. */
  readonly retryStatuses?: readonly number[];
  /** Values for the options that were not given, and that the subclass has declared without a default. */
  readonly defaults?: {
    readonly url?: string;
    readonly compression?: 'gzip' | 'none';
    readonly tls?: Partial<TlsSettings>;
    readonly timeout?: number;
    readonly batchSize?: number;
    readonly batchDelay?: number;
  };
}

/**
 * The base for a destination that takes batches over HTTP. A subclass writes `requestBody`, and `readAnswer` if the
 * server reports on single records. It inherits the queue, retries, Retry-After, gzip, TLS, the proxy, the spool,
 * hidden credentials, and `fetch` where there is no Node.
 *
 * @example
 * ```ts
 * import { HttpAppenderBase, type HttpEndpoint } from '@logback-ts/core';
 *
 * export class ArrayAppender extends HttpAppenderBase {
 *   protected override endpoint(): HttpEndpoint {
 *     return { path: '/ingest', contentType: 'application/json' };
 *   }
 *
 *   protected override requestBody(records: string[]): string {
 *     return `[${records.join(',')}]`;
 *   }
 * }
 * ```
 */
export abstract class HttpAppenderBase<E extends LogEvent = LogEvent> extends RecordAppender<E> {
  static override readonly options: Declarations = baseOptions;

  /** Also checks that `tls` is not given beside an http URL. */
  static override validate(settings: object, site: Site): boolean {
    super.validate(settings, site);
    return checkTlsUrl(settings, site);
  }

  /** Names the form of the records in the spool. Give a name of your own if you replace `writeRecord`. */
  protected readonly recordFormat: string = 'lines';
  #endpoint: HttpEndpoint = {};
  #encoder!: Encoder<E>;
  #client!: HttpClient;

  constructor(options?: Partial<HttpAppenderBaseOptions>) {
    super(options);
  }

  /** Describes the requests. It is called once at each start. */
  protected endpoint(): HttpEndpoint {
    return {};
  }

  /** Makes a request's body from the records, which come without their last line break. By default they are sent as lines. */
  protected requestBody?(records: string[]): string | Uint8Array;

  /**
   * Reads an answer of any status, and tells the receipt about single records, by their index. The status decides
   * about the other records, unless this throws: see `HttpAnswer.refusal`.
   */
  protected readAnswer?(answer: HttpAnswer, receipt: DeliveryReceipt, count: number): void;

  /** Turns an event into its record, during the log call. By default the record is the layout's line. */
  protected writeRecord(event: E, out: ByteBuffer): void {
    this.#encoder.encode(event, out);
    endLine(out);
  }

  protected override startBase(): void {
    const settings = this.settings as Settings;
    this.#encoder = this.startEncoder();
    this.#endpoint = this.endpoint();
    const { path, method = 'POST', contentType, headers, retryStatuses, defaults = {} } = this.#endpoint;
    const { url = defaults.url, compression = defaults.compression, timeout = defaults.timeout } = settings;
    if (url === undefined) throw new Error('the option "url" is missing');
    const target = new URL(url);
    if (path && settings.url !== undefined && target.pathname === '/') target.pathname = path;
    const layoutType = (this.#encoder.contentType ?? 'text/plain').replace(
      /^text\/[^;]+$/,
      '$&; charset=utf-8',
    );
    this.#client = new HttpClient({
      url: target.href,
      method,
      headers: [{ 'content-type': layoutType }, headers, settings.headers, { 'content-type': contentType }],
      gzip: compression === 'gzip',
      writeLimit: writeLimit({ timeout, flushTimeout: settings.flushTimeout }),
      tls: { ...defaults.tls, ...settings.tls },
      retryStatuses,
    });
  }

  protected override stopBase(): void {
    this.#client.close();
  }

  protected override secrets(): readonly string[] {
    return this.#client.secrets;
  }

  protected override spoolIdentity(): string {
    return this.#client.identity;
  }

  /** @internal */
  protected override [DELIVERY_OVERRIDES](): DeliveryOverrides<Uint8Array> {
    const settings = this.settings as Settings;
    const { maxEvents = Infinity, maxBytes = Infinity, defaults = {} } = this.#endpoint;
    const batching = {
      batchSize: Math.min(settings.batchSize ?? defaults.batchSize ?? BATCH_SIZE, maxEvents),
      batchDelay: settings.batchDelay ?? defaults.batchDelay ?? BATCH_DELAY_MS,
      maxBatchBytes: Math.min(settings.maxBatchBytes ?? Infinity, maxBytes),
    };
    return {
      ...super[DELIVERY_OVERRIDES](),
      timeout: defaults.timeout ?? answerLimit(settings),
      timeoutFactor,
      batching,
    };
  }

  protected async send(batch: Uint8Array[], signal: AbortSignal, receipt?: DeliveryReceipt): Promise<void> {
    const body = this.requestBody?.(batch.map(recordText)) ?? joinBytes(batch);
    const bytes = typeof body === 'string' ? bytesOf(body) : body;
    // A server may quote the records that it refuses.
    const maxAnswer = this.readAnswer
      ? MAX_ANSWER.read + batch.length * MAX_ANSWER.perRecord + 4 * bytes.length
      : MAX_ANSWER.shown;
    const answer = await this.#client.post({
      body: bytes,
      signal,
      maxAnswer,
      progress: () => receipt?.progress(),
    });
    let rejected = 0;
    // A subclass may call this without the receipt. The results then apply to the batch as a whole.
    const wholeBatch: DeliveryReceipt = {
      accept() {},
      progress() {},
      refuse: () => void rejected++,
      retry() {
        throw answer.refusal({ fault: 'peer', detail: 'some events must be sent again' });
      },
    };
    this.readAnswer?.(answer, receipt ?? wholeBatch, batch.length);
    if (!answer.ok) throw answer.refusal();
    if (rejected > 0) throw new DeliveryError('the server refused some events', { rejected });
  }
}

const recordText = (record: Uint8Array): string =>
  textIn(record.at(-1) === 0x0a ? record.subarray(0, record.at(-2) === 0x0d ? -2 : -1) : record);
