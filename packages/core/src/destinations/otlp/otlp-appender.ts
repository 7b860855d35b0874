import { option } from '../../appender/plugin-options.ts';
import type { ByteBuffer } from '../../bytes/byte-buffer.ts';
import type { LogEvent } from '../../contract/log-event.ts';
import { DeliveryError } from '../../delivery/delivery-error.ts';
import type { DeliveryReceipt } from '../../delivery/receipt.ts';
import {
  HttpAppenderBase,
  type HttpAppenderBaseOptions,
  type HttpDeclarations,
  type HttpEndpoint,
} from '../../net/http/http-appender-base.ts';
import type { HttpAnswer } from '../../net/transport/http-answer.ts';
import type { Declarations, Extensible, SettingsOf } from '../../option/declaration.ts';
import type { DataObject } from '../../value/data.ts';
import { lineOf, MESSAGE_ONLY } from '../lines.ts';
import { hostName, nodeProcess } from '../runtime.ts';
import { refuseWebPage } from '../web-page.ts';
import { jsonPartialSuccess, protobufError, protobufPartialSuccess } from './otlp-answer.ts';
import {
  environmentDefaults,
  environmentHeaders,
  environmentLimit,
  environmentProtocol,
  environmentResource,
  environmentUrl,
} from './otlp-environment.ts';
import { type AttributeLimits, type KeyValue, keyValues, otlpRecord } from './otlp-record.ts';
import { jsonRequest, protobufRequest } from './otlp-request.ts';

const attributeOption = option.custom<string | number | boolean, string | number | boolean>(
  'Attributes of the resource, such as service.version.',
  { type: ['string', 'number', 'boolean'] },
  (site) => {
    const value = site.expanded();
    const isScalar = typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
    return isScalar ? value : site.expected('a text, a number, true or false', value);
  },
);

const otlpOptions = {
  url: option.url(
    'The URL for logs; one without a path gets /v1/logs. By default from OTEL_EXPORTER_OTLP_ENDPOINT.',
  ),
  protocol: option.choice(
    'The encoding of a request. By default OTEL_EXPORTER_OTLP_PROTOCOL, or else http/json.',
    ['http/json', 'http/protobuf'],
  ),
  serviceName: option.string('The service.name of the resource. By default OTEL_SERVICE_NAME.'),
  resource: option.map(attributeOption),
  attributeCountLimit: option.integer(
    'The most attributes of a record. By default OTEL_LOGRECORD_ATTRIBUTE_COUNT_LIMIT, or else 128.',
  ),
  attributeValueLengthLimit: option.integer(
    'The most characters of a text in an attribute. By default OTEL_LOGRECORD_ATTRIBUTE_VALUE_LENGTH_LIMIT, or else no limit.',
  ),
  compression: option.choice('How a body is compressed. By default as the environment says, or else gzip.', [
    'gzip',
    'none',
  ]),
  batchSize: option.integer(
    'The most events in one batch. By default OTEL_BLRP_MAX_EXPORT_BATCH_SIZE, or else 512.',
    { min: 1 },
  ),
  batchDelay: option.duration(
    'How long an event may wait for its batch to fill. By default OTEL_BLRP_SCHEDULE_DELAY, or else 100ms.',
  ),
};

/** The options of an `otlp` appender. */
export type OtlpAppenderOptions = HttpAppenderBaseOptions<typeof otlpOptions>;

/** Sends events to an OpenTelemetry collector, by OTLP/HTTP with JSON or protobuf. A layout, if one is given, makes the body. */
export class OtlpAppender<E extends LogEvent = LogEvent> extends HttpAppenderBase<E> {
  static override readonly options: Declarations = {
    ...otlpOptions,
    ...HttpAppenderBase.options,
    ...otlpOptions,
  };

  declare protected readonly settings: SettingsOf<Extensible, HttpDeclarations<typeof otlpOptions>>;
  protected override readonly recordFormat: string = 'otlp';
  readonly #warn = (text: string): void => this.addWarn(text);
  #isProtobuf = false;
  #resource: readonly KeyValue[] = [];
  #limits!: AttributeLimits;

  constructor(options?: OtlpAppenderOptions) {
    super(options);
  }

  protected override defaultLayout(): object {
    return MESSAGE_ONLY;
  }

  protected override startBase(): void {
    const { protocol, attributeCountLimit, attributeValueLengthLimit } = this.settings;
    this.#isProtobuf = (protocol ?? environmentProtocol(this.#warn)) === 'http/protobuf';
    this.#resource = keyValues(Object.entries(this.#describeResource()));
    this.#limits = {
      count: attributeCountLimit ?? environmentLimit('COUNT', this.#warn) ?? 128,
      length: attributeValueLengthLimit ?? environmentLimit('VALUE_LENGTH', this.#warn) ?? Infinity,
    };
    super.startBase();
  }

  protected override endpoint(): HttpEndpoint {
    return {
      path: '/v1/logs',
      contentType: this.#isProtobuf ? 'application/x-protobuf' : 'application/json',
      headers: environmentHeaders(this.#warn),
      retryStatuses: [429, 502, 503, 504],
      defaults: { ...environmentDefaults(this.#warn), url: this.settings.url ?? environmentUrl() },
    };
  }

  protected override writeRecord(event: E, out: ByteBuffer): void {
    out.writeText(otlpRecord(event, lineOf(this.layout, event), this.context, this.#limits));
  }

  protected override requestBody(records: string[]): string | Uint8Array {
    return (this.#isProtobuf ? protobufRequest : jsonRequest)(this.#resource, records);
  }

  protected override readAnswer(answer: HttpAnswer, _receipt: DeliveryReceipt, count: number): void {
    refuseWebPage(answer);
    const type = answer.header('content-type');
    const isProtobuf = type ? type.includes('protobuf') : this.#isProtobuf && !answer.text.startsWith('{');
    if (!answer.ok)
      throw answer.refusal({ detail: (isProtobuf && protobufError(answer)) || this.#hintFor(answer) });
    // Without the count, no event is known to have been accepted.
    const { rejected = count, message } = (isProtobuf ? protobufPartialSuccess : jsonPartialSuccess)(answer);
    if (rejected > 0 || message) throw new DeliveryError(message || 'no reason was given', { rejected });
  }

  /** Some back ends take only protobuf. They answer JSON with a bare 415, or with a 400 that says so. */
  #hintFor({ status, text }: HttpAnswer): string | undefined {
    const wantsProtobuf =
      status === 415 || (status === 400 && /use protobuf|only.*protobuf/i.test(text.slice(0, 500)));
    return wantsProtobuf && !this.#isProtobuf
      ? 'it does not take JSON; set protocol to http/protobuf'
      : undefined;
  }

  #describeResource(): DataObject {
    const { serviceName, resource } = this.settings;
    const { name } = this.context;
    const node = nodeProcess();
    return {
      'service.name': name === 'default' ? `unknown_service${node ? ':node' : ''}` : name,
      'telemetry.sdk.name': 'logback-ts',
      'telemetry.sdk.language': node ? 'nodejs' : 'webjs',
      ...(node && { 'host.name': hostName()!, 'process.pid': node.pid }),
      ...environmentResource(this.#warn),
      ...resource,
      ...(serviceName && { 'service.name': serviceName }),
    };
  }
}
