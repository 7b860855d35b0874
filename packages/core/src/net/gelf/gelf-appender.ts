import { bytesOf, joinBytes, textIn } from '../../bytes/byte-arrays.ts';
import type { ByteBuffer } from '../../bytes/byte-buffer.ts';
import type { LogEvent } from '../../contract/log-event.ts';
import { batchOptions } from '../../delivery/batch-options.ts';
import type { DeliveryReceipt } from '../../delivery/receipt.ts';
import { RecordAppender } from '../../delivery/record-appender.ts';
import {
  gelfJson,
  type GelfMessage,
  gelfMessage,
  type GelfSource,
  MAX_GELF_BYTES,
} from '../../encoder/gelf.ts';
import { builtin } from '../../host/builtin.ts';
import type { Declarations, OptionsOf, SettingsOf } from '../../option/declaration.ts';
import { option } from '../../option/option.ts';
import type { Site } from '../../option/site.ts';
import { toDataObject } from '../../value/render.ts';
import { hostOption, portOption } from '../transport/address.ts';
import { BROKEN, Stream } from '../transport/tcp.ts';
import { Datagrams } from '../transport/udp.ts';
import { chunkedLimit, toChunks } from './gelf-chunks.ts';

const gelfOptions = {
  host: hostOption("The host of Graylog's GELF input.").default('localhost'),
  port: portOption('Its port.').default(12201),
  protocol: option.choice('The transport. By default udp, or tls if "tls" is given.', ['udp', 'tcp', 'tls']),
  tls: option.tls('Whether to use TLS, or the certificates to use it with.'),
  hostname: option.string("The sender's name, which Graylog shows as the source. By default this machine's."),
  fields: option.map(option.any<unknown>('Fields that every message has, such as the name of the service.')),
  omit: option.list(option.string('Logged keys to leave out.')),
  compression: option
    .choice('How a message is compressed over UDP. GELF has no compression over TCP.', [
      'gzip',
      'zlib',
      'none',
    ])
    .default('none'),
  chunkSize: option
    .integer('The most bytes in one datagram. A longer message goes in up to 128 chunks.', {
      min: 128,
      max: 65_507,
    })
    .default(1420),
  maxMessageSize: option.size(
    'Past this size, the longest texts of a message are cut. By default 2MB, or what 128 chunks hold.',
  ),
  ...batchOptions,
};

/** The options of a `gelf` appender. */
export type GelfAppenderOptions = OptionsOf<typeof gelfOptions>;

const MIN_MESSAGE = 1024;
/** Compression makes a message longer if it is random already, though never by this share. */
const COMPRESSION_MARGIN = 0.99;
const NUL = Uint8Array.of(0);

const protocolOf = ({ protocol, tls }: SettingsOf<typeof gelfOptions>): 'udp' | 'tcp' | 'tls' =>
  tls ? 'tls' : (protocol ?? 'udp');

/**
 * Sends each event to Graylog as one GELF message, over UDP, TCP or TLS. A layout gives only the text of the message.
 *
 * @example
 * ```ts
 * import { configure } from '@logback-ts/classic';
 *
 * configure({ root: { appenders: [{ type: 'gelf', host: 'graylog.example.com', protocol: 'tcp' }] } });
 * ```
 */
export class GelfAppender<E extends LogEvent = LogEvent> extends RecordAppender<E> {
  static override readonly options: Declarations = gelfOptions;

  static override validate(settings: SettingsOf<typeof gelfOptions>, site: Site): boolean {
    super.validate(settings, site);
    const { protocol, tls, compression, maxMessageSize = MIN_MESSAGE } = settings;
    if (compression !== 'none' && protocolOf(settings) !== 'udp')
      site.at('compression').warn('"compression" has no effect, since GELF has none over TCP');
    if (maxMessageSize < MIN_MESSAGE)
      return (
        site.at('maxMessageSize').error(`"maxMessageSize" must be at least ${MIN_MESSAGE} bytes`) ?? false
      );
    return !(tls && protocol === 'udp') || (site.at('tls').error('TLS does not work over udp') ?? false);
  }

  /** @internal */
  declare protected readonly settings: SettingsOf<typeof gelfOptions>;
  /** The JSON of a message, without a delimiter. */
  protected readonly recordFormat: string = 'gelf';
  #transport!: Stream | Datagrams;
  #source!: GelfSource;
  #limit = 0;

  constructor(options?: GelfAppenderOptions) {
    super(options);
  }

  protected override defaultLayout(): object {
    return { doLayout: (event: E) => event.message };
  }

  protected override startBase(): void {
    const { settings } = this;
    const { host, port, hostname, omit, chunkSize, maxMessageSize = MAX_GELF_BYTES } = settings;
    const protocol = protocolOf(settings);
    this.startEncoder();
    const fields = toDataObject(this.context.values, settings.fields);
    this.#source = { fields: hostname ? { ...fields, host: hostname } : fields, omit };
    const room = protocol === 'udp' ? chunkedLimit(chunkSize) * COMPRESSION_MARGIN : Infinity;
    this.#limit = Math.floor(Math.min(maxMessageSize, room));
    const tls = protocol === 'tls' && (settings.tls || {});
    this.#transport =
      protocol === 'udp'
        ? new Datagrams(host, port)
        : new Stream({ host, port, tls }, (error) => this.addWarn(BROKEN, error));
  }

  protected override stopBase(): void | Promise<void> {
    return this.#transport.close();
  }

  protected override spoolIdentity(): string {
    return `${this.settings.host}:${this.settings.port}`;
  }

  protected writeRecord(event: E, out: ByteBuffer): void {
    const { layout } = this;
    const text = String(layout.doLayout(event)).trimEnd();
    // The `gelf` format of a JSON encoder makes the whole message, and only it has this delimiter.
    const message =
      layout.delimiter === '\0' ? (JSON.parse(text) as GelfMessage) : gelfMessage(event, this.#source, text);
    out.writeText(gelfJson(message, this.#limit));
  }

  protected send(batch: Uint8Array[], signal: AbortSignal, receipt?: DeliveryReceipt): Promise<void> {
    const transport = this.#transport;
    if (transport instanceof Datagrams) {
      const datagrams = batch.flatMap((record) => toChunks(this.#payload(record), this.settings.chunkSize));
      return transport.send(datagrams, signal);
    }
    const bytes = joinBytes(batch.flatMap((record) => [record, NUL]));
    return transport.write(bytes, signal, () => receipt?.progress());
  }

  #payload(record: Uint8Array): Uint8Array {
    // The spool may hold longer messages from a run that used TCP.
    const bytes =
      record.length > this.#limit
        ? bytesOf(gelfJson(JSON.parse(textIn(record)) as GelfMessage, this.#limit))
        : record;
    const { compression } = this.settings;
    if (compression === 'none') return bytes;
    return compression === 'gzip' ? builtin('zlib').gzipSync(bytes) : builtin('zlib').deflateSync(bytes);
  }
}
