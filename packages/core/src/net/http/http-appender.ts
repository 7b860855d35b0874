import type { ByteBuffer } from '../../bytes/byte-buffer.ts';
import type { LogEvent } from '../../contract/log-event.ts';
import { VARIATION, type Variation } from '../../delivery/batch-appender.ts';
import { concurrentBatchOptions } from '../../delivery/batch-options.ts';
import { joinBytes } from '../../delivery/packing.ts';
import { endLine, RecordAppender } from '../../delivery/record-appender.ts';
import type { Encoder } from '../../encoder/formatter.ts';
import type { Declarations, OptionsOf, SettingsOf } from '../../option/declaration.ts';
import { option } from '../../option/option.ts';
import type { Site } from '../../option/site.ts';
import { answerLimit, HttpClient, writeLimit } from '../transport/http-client.ts';
import { checkTlsUrl, compressionOption, requestOptions, urlOption } from '../transport/http-options.ts';

const httpOptions = {
  url: urlOption('Where to send. A user and password in it become Basic credentials.').required(),
  method: option.choice('The method of a request.', ['POST', 'PUT', 'PATCH']).default('POST'),
  compression: compressionOption('How a body is compressed.').default('none'),
  ...requestOptions,
  ...concurrentBatchOptions,
};

/** The options of an `http` appender. */
export type HttpAppenderOptions = OptionsOf<typeof httpOptions>;
type Settings = SettingsOf<typeof httpOptions>;

/** Sends batches of lines, JSON by default, to a URL. An event is written once the server has answered 2xx. */
export class HttpAppender<E extends LogEvent = LogEvent> extends RecordAppender<E> {
  static override readonly options: Declarations = httpOptions;

  static override validate(settings: Settings, site: Site): boolean {
    super.validate(settings, site);
    return checkTlsUrl(settings, site);
  }

  /** @internal */
  declare protected readonly settings: Settings;
  protected readonly recordFormat: string = 'lines';
  #encoder!: Encoder<E>;
  #client!: HttpClient;

  constructor(options: HttpAppenderOptions) {
    super(options);
  }

  protected override startBase(): void {
    const { url, method, headers = {}, compression, tls } = this.settings;
    this.#encoder = this.startEncoder();
    const type = (this.#encoder.contentType ?? 'text/plain').replace(/^text\/[^;]+$/, '$&; charset=utf-8');
    this.#client = new HttpClient({
      url,
      method,
      headers: [['content-type', type], ...Object.entries(headers)],
      gzip: compression === 'gzip',
      writeLimit: writeLimit(this.settings),
      tls,
    });
  }

  protected override stopBase(): void {
    this.#client.close();
  }

  protected override spoolIdentity(): string {
    return this.#client.identity;
  }

  protected override secrets(): readonly string[] {
    return this.#client.secrets;
  }

  /** @internal */
  protected override [VARIATION](): Variation<Uint8Array> {
    return { ...super[VARIATION](), timeout: answerLimit(this.settings) };
  }

  protected writeRecord(event: E, out: ByteBuffer): void {
    this.#encoder.encode(event, out);
    endLine(out);
  }

  protected async send(batch: Uint8Array[], signal: AbortSignal): Promise<void> {
    const answer = await this.#client.post(joinBytes(batch), signal);
    if (answer.status >= 300) throw this.#client.refusal(answer);
  }
}
