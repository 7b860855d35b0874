import type { AsyncLocalStorage } from 'node:async_hooks';
import { splitLine } from '../../bytes/byte-arrays.ts';
import type { ByteBuffer } from '../../bytes/byte-buffer.ts';
import type { LogEvent } from '../../contract/log-event.ts';
import { DELIVERY_OVERRIDES, type DeliveryOverrides } from '../../delivery/batch-appender.ts';
import { batchOptions, holdLimit } from '../../delivery/batch-options.ts';
import type { DeliveryReceipt } from '../../delivery/receipt.ts';
import { RecordAppender, trimLine } from '../../delivery/record-appender.ts';
import { eventText, eventTextOption } from '../../encoder/event-text.ts';
import { type Encoder, formatterKind } from '../../encoder/formatter.ts';
import { builtin } from '../../host/builtin.ts';
import {
  type Declarations,
  type Extensible,
  Option,
  type OptionsOf,
  type SettingsOf,
} from '../../option/declaration.ts';
import { option } from '../../option/option.ts';
import type { Site } from '../../option/site.ts';
import { compressionOption } from '../transport/http-options.ts';
import { secretOption, tlsOption } from '../transport/tls.ts';
import { GivenProducer } from './given-producer.ts';
import { KafkaClient, type KafkaProducer, type KafkaRecord } from './kafka-client.ts';

const brokerTexts = option.list(
  option.string('Brokers as host:port, in a list or with commas between them.'),
);

const brokersOption = new Option<string | readonly string[], string[]>(
  brokerTexts.doc,
  brokerTexts.schema,
  (site) => {
    const brokers = brokerTexts.read(site)?.flatMap((text) => text.split(/[\s,]+/).filter(Boolean));
    // Java's clients take a listener's protocol in front.
    const plain = brokers?.map((broker) => broker.replace(/^\w+:\/\//, ''));
    if (plain?.length && plain.every((broker) => /^[^/@:]+:\d{1,5}$/.test(broker))) return plain;
    return site.error('"brokers" must be one or more of host:port');
  },
);

const acksWord = option.choice('Who must have an event: all replicas in sync, 1 for the leader, or 0.', [
  'all',
  '-1',
  '1',
  '0',
]);

const kafkaOptions = {
  topic: option.string('The topic.').required(),
  brokers: brokersOption,
  producer: new Option<KafkaProducer, KafkaProducer>(
    "A connected producer of the application's own, in place of brokers.",
    { not: {} },
    (site) =>
      typeof (site.value as KafkaProducer).send === 'function'
        ? (site.value as KafkaProducer)
        : site.expected('a producer with a send method', site.value),
  ),
  key: eventTextOption('A pattern for the key. Events with one key stay in order; an empty one is no key.'),
  headers: option.map(eventTextOption('Headers, each a pattern. An empty one is left out.')),
  acks: new Option<'all' | -1 | 0 | 1, string>(acksWord.doc, { enum: ['all', -1, 1, 0] }, acksWord.read),
  clientId: option.string('The name by which brokers know this client.').default('logback-ts'),
  compression: compressionOption('How a batch is compressed.').default('none'),
  tls: tlsOption('Whether to use TLS, or the certificates to use it with.'),
  sasl: option.object('How to authenticate.', {
    mechanism: option.choice('The mechanism.', ['plain', 'scram-sha-256', 'scram-sha-512']).default('plain'),
    username: option.string('The user.').required(),
    password: secretOption('The password.').required(),
  }),
  ...batchOptions,
};

/** The options of a `kafka` appender. */
export type KafkaAppenderOptions = OptionsOf<typeof kafkaOptions>;

/** The loggers under which Kafka's clients are usually bridged. */
const CLIENT_LOGGERS = /^(kafkajs|org\.apache\.kafka)($|[.:])/;

/** A record is a line of JSON with the time, the key and the headers, and then the value. */
function messageOf(record: Uint8Array): KafkaRecord['messages'][number] {
  const [line, value] = splitLine(record);
  const [time, key, headers] = JSON.parse(line) as [number, string | null, Record<string, string>];
  return {
    key,
    headers,
    timestamp: String(time),
    value: Buffer.from(value.buffer, value.byteOffset, value.length),
  };
}

/** Produces each event as a Kafka message, JSON by default. It is written once the brokers have acknowledged it. */
export class KafkaAppender<E extends LogEvent = LogEvent> extends RecordAppender<E> {
  static override readonly options: Declarations = kafkaOptions;

  static override validate(settings: SettingsOf<typeof kafkaOptions>, site: Site): boolean {
    super.validate(settings, site);
    if (!settings.brokers === !settings.producer) {
      const given = site.at('brokers').value != null || site.at('producer').value != null;
      if (settings.brokers || !given) site.error('a kafka appender needs either "brokers" or "producer"');
      return false;
    }
    if (/^[\w.-]{1,249}$/.test(settings.topic)) return true;
    return site.at('topic').expected('a name of letters, digits, ".", "_" and "-"', settings.topic) ?? false;
  }

  declare protected readonly settings: SettingsOf<Extensible, typeof kafkaOptions>;
  protected readonly recordFormat: string = 'kafka';
  #encoder!: Encoder<E>;
  #key: ((event: E) => string) | undefined;
  #headers: (readonly [string, (event: E) => string])[] = [];
  #client: KafkaClient | undefined;
  #given: GivenProducer | undefined;
  /** Marks the work that the application's producer does for us. */
  #sending: AsyncLocalStorage<true> | undefined;

  constructor(options: KafkaAppenderOptions) {
    super(options);
  }

  override doAppend(event: E): void {
    // What a producer logs about sending would be sent in turn, without end. Other appenders still get it.
    if (this.#sending && (this.#sending.getStore() || CLIENT_LOGGERS.test(event.origin))) return;
    super.doAppend(event);
  }

  protected override startBase(): void {
    const { settings } = this;
    const textOf = (source: unknown): ((event: E) => string) => eventText(this.use(formatterKind, source));
    this.#encoder = this.startEncoder();
    this.#key = settings.key && textOf(settings.key);
    this.#headers = Object.entries(settings.headers ?? {}).map(([name, source]) => [name, textOf(source)]);
    if (settings.producer) {
      this.#sending = new (builtin('async_hooks').AsyncLocalStorage)();
      this.#given = new GivenProducer(settings.producer, (text) => this.addWarn(text));
    } else this.#client = new KafkaClient(settings, holdLimit(settings));
  }

  protected override stopBase(): void {
    this.#client?.close();
    this.#sending?.disable();
  }

  protected override secrets(): readonly (string | undefined)[] {
    return [this.settings.sasl?.password];
  }

  protected override spoolIdentity(): string {
    const { brokers = [], topic } = this.settings;
    return `${brokers.toSorted().join()}/${topic}`;
  }

  /** @internal */
  protected override [DELIVERY_OVERRIDES](): DeliveryOverrides<Uint8Array> {
    return { ...super[DELIVERY_OVERRIDES](), holdsBatches: this.#given !== undefined };
  }

  protected writeRecord(event: E, out: ByteBuffer): void {
    const headers = this.#headers
      .map(([name, text]) => [name, text(event)])
      .filter(([, value]) => value !== '');
    out.writeText(
      `${JSON.stringify([event.timestamp, this.#key?.(event) || null, Object.fromEntries(headers)])}\n`,
    );
    const start = out.length;
    this.#encoder.encode(event, out);
    // The last byte of a binary value may look like a line break.
    if (/^text\/|json|xml/.test(this.#encoder.contentType ?? 'text/plain')) trimLine(out, start);
  }

  protected async send(batch: Uint8Array[], signal: AbortSignal, receipt?: DeliveryReceipt): Promise<void> {
    const { topic, acks } = this.settings;
    const record: KafkaRecord = { topic, messages: batch.map(messageOf) };
    if (acks !== undefined) record.acks = acks === 'all' ? -1 : Number(acks);
    const given = this.#given;
    await (given
      ? this.#sending!.run(true, () => given.send(record, receipt))
      : this.#client!.send(record, signal, receipt));
  }
}
