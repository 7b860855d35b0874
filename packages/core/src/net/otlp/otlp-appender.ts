import type { ByteBuffer } from '../../bytes/byte-buffer.ts';
import type { LogEvent } from '../../contract/log-event.ts';
import { VARIATION, type Variation } from '../../delivery/batch-appender.ts';
import { BATCH_DELAY_MS, BATCH_SIZE, concurrentBatchOptions } from '../../delivery/batch-options.ts';
import { DeliveryError } from '../../delivery/delivery-error.ts';
import { RecordAppender } from '../../delivery/record-appender.ts';
import { builtin, runtime } from '../../host/builtin.ts';
import { type Declarations, Option, type OptionsOf, type SettingsOf } from '../../option/declaration.ts';
import { option } from '../../option/option.ts';
import type { Site } from '../../option/site.ts';
import type { DataObject } from '../../value/data.ts';
import { answerLimit, HttpClient, writeLimit } from '../transport/http-client.ts';
import { checkTlsUrl, compressionOption, requestOptions, urlOption } from '../transport/http-options.ts';
import { environmentUrl, type OtlpEnvironment, readEnvironment } from './otlp-environment.ts';
import { type OtlpDomain, otlpRecord, otlpRequest, partialSuccess } from './otlp-format.ts';

type Attribute = string | number | boolean;

const attributeOption = new Option<Attribute, Attribute>(
  'Attributes of the resource, such as service.version.',
  { type: ['string', 'number', 'boolean'] },
  (site) => {
    const value = site.expanded();
    const isScalar = ['string', 'number', 'boolean'].includes(typeof value);
    return isScalar ? (value as Attribute) : site.expected('a text, a number, true or false', value);
  },
);

const otlpOptions = {
  url: urlOption(
    'The URL for logs; one without a path gets /v1/logs. By default from OTEL_EXPORTER_OTLP_ENDPOINT.',
  ),
  serviceName: option.string('The service.name of the resource. By default OTEL_SERVICE_NAME.'),
  resource: option.map(attributeOption),
  compression: compressionOption(
    'How a body is compressed. By default as the environment says, or else gzip.',
  ),
  ...requestOptions,
  ...concurrentBatchOptions,
  batchSize: option.integer(
    `The most events in one batch. By default OTEL_BLRP_MAX_EXPORT_BATCH_SIZE, or else ${BATCH_SIZE}.`,
    { min: 1 },
  ),
  batchDelay: option.duration(
    `How long an event may wait for its batch to fill. By default OTEL_BLRP_SCHEDULE_DELAY, or else ${BATCH_DELAY_MS}ms.`,
  ),
};

/** The options of an `otlp` appender. */
export type OtlpAppenderOptions = OptionsOf<typeof otlpOptions>;
type Settings = SettingsOf<typeof otlpOptions>;

/** The only statuses that the specification lets a client retry. */
const RETRYABLE = [429, 502, 503, 504];

function withLogsPath(text: string): string {
  const url = new URL(text);
  if (url.pathname === '/') url.pathname = '/v1/logs';
  return url.href;
}

/** Sends events to an OpenTelemetry collector, by OTLP/HTTP with JSON. A layout, if one is given, makes the body. */
export class OtlpAppender<E extends LogEvent = LogEvent> extends RecordAppender<E> {
  static override readonly options: Declarations = otlpOptions;

  static override validate(settings: Settings, site: Site): boolean {
    super.validate(settings, site);
    return checkTlsUrl(settings, site);
  }

  /** @internal */
  declare protected readonly settings: Settings;
  protected readonly recordFormat: string = 'otlp';
  #client!: HttpClient;
  #resource: DataObject = {};
  #environment!: OtlpEnvironment;

  constructor(options?: OtlpAppenderOptions) {
    super(options);
  }

  protected override defaultLayout(): object {
    return { doLayout: (event: E) => event.message };
  }

  protected override startBase(): void {
    const { url, serviceName, resource, headers = {}, compression, tls, flushTimeout } = this.settings;
    const environment = (this.#environment = readEnvironment((text) => this.addWarn(text)));
    const { name } = this.context;
    this.#resource = {
      'service.name': name === 'default' ? `unknown_service${runtime ? ':node' : ''}` : name,
      'telemetry.sdk.name': 'logback-ts',
      'telemetry.sdk.language': runtime ? 'nodejs' : 'webjs',
      ...(runtime && { 'host.name': builtin('os').hostname(), 'process.pid': runtime.pid }),
      ...environment.resource,
      ...resource,
      ...(serviceName && { 'service.name': serviceName }),
    };
    this.#client = new HttpClient({
      url: url ? withLogsPath(url) : environmentUrl(),
      method: 'POST',
      headers: [...environment.headers, ...Object.entries(headers), ['content-type', 'application/json']],
      gzip: (compression ?? environment.compression) !== 'none',
      writeLimit: writeLimit({ timeout: this.settings.timeout ?? environment.timeout, flushTimeout }),
      tls: { ...environment.tls, ...tls },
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
    const { settings } = this;
    const { timeout = answerLimit(settings), batchSize, batchDelay } = this.#environment;
    const batching = {
      batchSize: settings.batchSize ?? batchSize ?? BATCH_SIZE,
      batchDelay: settings.batchDelay ?? batchDelay ?? BATCH_DELAY_MS,
    };
    return { ...super[VARIATION](), timeout, batching };
  }

  protected writeRecord(event: E, out: ByteBuffer): void {
    const fields = (this.context.domain as OtlpDomain<E>).otlpFields?.(event) ?? event.fields;
    out.writeText(otlpRecord(event, this.layout.doLayout(event).replace(/\r?\n$/, ''), fields));
  }

  protected async send(batch: Uint8Array[], signal: AbortSignal): Promise<void> {
    const answer = await this.#client.post(otlpRequest(this.#resource, batch), signal);
    if (answer.status >= 300) throw this.#client.refusal(answer, RETRYABLE.includes(answer.status));
    const { rejected, message } = partialSuccess(answer.body);
    if (rejected > 0 || message) throw new DeliveryError(message || 'no reason was given', { rejected });
  }
}
