import { joinBytes } from '../../bytes/byte-arrays.ts';
import type { ByteBuffer } from '../../bytes/byte-buffer.ts';
import type { LogEvent } from '../../contract/log-event.ts';
import { batchOptions } from '../../delivery/batch-options.ts';
import type { DeliveryReceipt } from '../../delivery/receipt.ts';
import { endLine, RecordAppender, trimLine } from '../../delivery/record-appender.ts';
import type { Encoder } from '../../encoder/formatter.ts';
import type { Declarations, Extensible, OptionsOf, SettingsOf } from '../../option/declaration.ts';
import { hostOption, portOption } from '../transport/address.ts';
import { BROKEN, Stream } from '../transport/tcp.ts';
import { tlsOption } from '../transport/tls.ts';

const socketOptions = {
  host: hostOption('The host of the collector.').required(),
  port: portOption('Its TCP port.').default(4560),
  tls: tlsOption('Whether to use TLS, or the certificates to use it with.'),
  ...batchOptions,
};

/** The options of a `socket` appender. */
export type SocketAppenderOptions = OptionsOf<typeof socketOptions>;

/** Writes lines, JSON by default, over TCP or TLS. An event is written once the operating system has taken it. */
export class SocketAppender<E extends LogEvent = LogEvent> extends RecordAppender<E> {
  static override readonly options: Declarations = socketOptions;
  declare protected readonly settings: SettingsOf<Extensible, typeof socketOptions>;
  protected readonly recordFormat: string = 'lines';
  #encoder!: Encoder<E>;
  #stream!: Stream;

  constructor(options: SocketAppenderOptions) {
    super(options);
  }

  protected override startBase(): void {
    this.#encoder = this.startEncoder();
    this.#stream = new Stream(this.settings, (error) => this.addWarn(BROKEN, error));
  }

  protected override stopBase(): Promise<void> | undefined {
    return this.#stream.close();
  }

  protected override spoolIdentity(): string {
    return `${this.settings.host}:${this.settings.port}`;
  }

  protected writeRecord(event: E, out: ByteBuffer): void {
    this.#encoder.encode(event, out);
    const { delimiter } = this.#encoder;
    if (delimiter === undefined) return endLine(out);
    trimLine(out, 0);
    out.writeText(delimiter);
  }

  protected send(batch: Uint8Array[], signal: AbortSignal, receipt?: DeliveryReceipt): Promise<void> {
    return this.#stream.write(joinBytes(batch), signal, () => receipt?.progress());
  }
}
