import { bytesOf, joinBytes } from '../../bytes/byte-arrays.ts';
import type { ByteBuffer } from '../../bytes/byte-buffer.ts';
import type { LogEvent } from '../../contract/log-event.ts';
import { batchOptions } from '../../delivery/batch-options.ts';
import type { DeliveryReceipt } from '../../delivery/receipt.ts';
import { RecordAppender, trimLine } from '../../delivery/record-appender.ts';
import type { Encoder } from '../../encoder/formatter.ts';
import { builtin, runtime } from '../../host/builtin.ts';
import type { Declarations, Extensible, OptionsOf, SettingsOf } from '../../option/declaration.ts';
import { option } from '../../option/option.ts';
import type { Site } from '../../option/site.ts';
import { hostOption, portOption } from '../transport/address.ts';
import { BROKEN, Stream } from '../transport/tcp.ts';
import { tlsOption } from '../transport/tls.ts';
import { Datagrams } from '../transport/udp.ts';
import {
  cutMessage,
  dataName,
  defaultText,
  escapeLineBreaks,
  FACILITIES,
  headerField,
  rfc3164Header,
  rfc5424Header,
  type SyslogSender,
} from './syslog-format.ts';

const syslogOptions = {
  host: hostOption('The host of the syslog daemon.').default('localhost'),
  port: portOption('Its port. By default 514, or 6514 with TLS.'),
  protocol: option.choice('The transport. By default udp, or tls if "tls" is given.', ['udp', 'tcp', 'tls']),
  tls: tlsOption('Whether to use TLS, or the certificates to use it with.'),
  format: option.choice('The format of a message.', ['rfc5424', 'rfc3164']).default('rfc5424'),
  framing: option.choice(
    'How messages are told apart over TCP and TLS. By default octet-counting, but newline for RFC 3164.',
    ['octet-counting', 'newline'],
  ),
  facility: option.choice('The facility.', FACILITIES).default('user'),
  appName: option.string("The application's name. By default the context's name, or else node."),
  hostname: option.string(
    "The sender's name. By default this machine's, which RFC 3164 takes without its domain.",
  ),
  tag: option.boolean('Whether RFC 3164 text starts with appName and the process id.').default(true),
  messageId: option.string('The MSGID of RFC 5424.'),
  byteOrderMark: option
    .boolean(
      'Starts RFC 5424 text with the mark that declares it UTF-8. Many daemons store the mark as text.',
    )
    .default(false),
  includeMdc: option
    .boolean('Sends the MDC: as structured data, or in the default text of RFC 3164.')
    .default(true),
  structuredDataId: option.string('The id of the element that holds the MDC.').default('mdc@32473'),
  maxMessageSize: option.size(
    'Where a message is cut. By default 8096 bytes; over UDP 2048, or 1024 for RFC 3164.',
  ),
  ...batchOptions,
};

/** The options of a `syslog` appender. */
export type SyslogAppenderOptions = OptionsOf<typeof syslogOptions>;

/** What every receiver must take, by RFC 5424. */
const MIN_MESSAGE = 480;
const MAX_DATAGRAM = 65_507;

const protocolOf = ({ protocol, tls }: SettingsOf<typeof syslogOptions>): 'udp' | 'tcp' | 'tls' =>
  tls ? 'tls' : (protocol ?? 'udp');

function ownName(format: SettingsOf<typeof syslogOptions>['format']): string {
  const name = builtin('os').hostname();
  return format === 'rfc3164' && !builtin('net').isIP(name) ? name.split('.')[0]! : name;
}

/** Sends each event as one syslog message. A layout gives only the text; the header is the appender's. */
export class SyslogAppender<E extends LogEvent = LogEvent> extends RecordAppender<E> {
  static override readonly options: Declarations = syslogOptions;

  static override validate(settings: SettingsOf<typeof syslogOptions>, site: Site): boolean {
    super.validate(settings, site);
    const { protocol, tls, maxMessageSize = MIN_MESSAGE } = settings;
    const most = protocolOf(settings) === 'udp' ? MAX_DATAGRAM : Infinity;
    if (maxMessageSize < MIN_MESSAGE || maxMessageSize > most) {
      const range =
        most < Infinity ? `from ${MIN_MESSAGE} to ${most} bytes over UDP` : `at least ${MIN_MESSAGE} bytes`;
      return site.at('maxMessageSize').error(`"maxMessageSize" must be ${range}`) ?? false;
    }
    return !(tls && protocol === 'udp') || (site.at('tls').error('TLS does not work over udp') ?? false);
  }

  /** The constructor fills in `framing`, whose default depends on `format`. */
  declare protected readonly settings: SettingsOf<
    Extensible,
    Omit<typeof syslogOptions, 'framing'> & { framing: ReturnType<typeof syslogOptions.framing.default> }
  >;
  protected readonly recordFormat: string = 'syslog';
  #sender!: SyslogSender;
  #encoder: Encoder<E> | undefined;
  #transport!: Stream | Datagrams;
  #limit = 0;

  constructor(options?: SyslogAppenderOptions) {
    super(options);
    const { format, framing = format === 'rfc3164' ? 'newline' : 'octet-counting' } = this.settings;
    this.settings = { ...this.settings, framing };
  }

  protected override defaultLayout(): object {
    const { format, includeMdc } = this.settings;
    return { doLayout: (event: E) => defaultText(event, includeMdc && format === 'rfc3164') };
  }

  protected override startBase(): void {
    const { settings, context } = this;
    const { host, format, appName = context.name === 'default' ? 'node' : context.name } = settings;
    const protocol = protocolOf(settings);
    const { port = protocol === 'tls' ? 6514 : 514 } = settings;
    this.#encoder = this.startEncoder();
    this.#sender = {
      facility: FACILITIES.indexOf(settings.facility),
      hostname: headerField(settings.hostname ?? ownName(format), 255),
      appName: headerField(appName, 48),
      tag: settings.tag,
      byteOrderMark: settings.byteOrderMark,
      byLines: protocol !== 'udp' && settings.framing === 'newline',
      processId: String(runtime?.pid),
      messageId: headerField(settings.messageId ?? '', 32),
      structuredDataId: settings.includeMdc ? dataName(settings.structuredDataId) : undefined,
    };
    this.#limit = settings.maxMessageSize ?? (protocol !== 'udp' ? 8096 : format === 'rfc3164' ? 1024 : 2048);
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
    const header = this.settings.format === 'rfc5424' ? rfc5424Header : rfc3164Header;
    out.writeText(header(this.#sender, event, this.#limit));
    const start = out.length;
    this.#encoder!.encode(event, out);
    trimLine(out, start);
    if (this.#sender.byLines) {
      const text = escapeLineBreaks(out.toString());
      out.length = 0;
      out.writeText(text);
    }
    cutMessage(out, this.#limit);
  }

  protected send(batch: Uint8Array[], signal: AbortSignal, receipt?: DeliveryReceipt): Promise<void> {
    const transport = this.#transport;
    if (transport instanceof Datagrams) {
      // The spool may hold longer messages from a run that used TCP.
      return transport.send(
        batch.map((message) => message.subarray(0, MAX_DATAGRAM)),
        signal,
      );
    }
    const frame = (message: Uint8Array): Uint8Array[] =>
      this.#sender.byLines
        ? [message.map((byte) => (byte === 0x0a ? 0x20 : byte)), Uint8Array.of(0x0a)]
        : [bytesOf(`${message.length} `), message];
    return transport.write(joinBytes(batch.flatMap(frame)), signal, () => receipt?.progress());
  }
}
