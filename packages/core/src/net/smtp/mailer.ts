import { DeliveryError } from '../../delivery/delivery-error.ts';
import { library } from '../../host/libraries.ts';
import { cancellable } from '../../host/cancellable.ts';
import { later } from '../../host/timer.ts';
import { openSocket, reach } from '../transport/tcp.ts';
import { isLoopback, loadTls, type TlsSettings } from '../transport/tls.ts';

/** A mail as it waits in the queue and the spool. */
export interface Mail {
  readonly subject: string;
  readonly contentType: string;
  readonly body: string;
  readonly time: number;
}

export interface MailSettings {
  readonly host: string;
  readonly port?: number | undefined;
  readonly security?: 'tls' | 'starttls' | 'opportunistic' | 'none' | undefined;
  readonly tls?: TlsSettings | false | undefined;
  readonly username?: string | undefined;
  readonly password?: string | undefined;
  readonly clientName?: string | undefined;
  readonly from: string;
  readonly to?: string[] | undefined;
  readonly cc?: string[] | undefined;
  readonly bcc?: string[] | undefined;
  readonly replyTo?: string[] | undefined;
}

interface Nodemailer {
  createTransport(options: object): { sendMail(mail: object): Promise<{ rejected?: unknown[] }> };
}

/**
 * A password crosses a network only in TLS, unless the configuration says otherwise. A relay on this machine needs
 * none, and tends to offer it with a certificate that nobody has signed.
 */
function securityOf({
  security,
  port,
  tls,
  username,
  host,
}: MailSettings): NonNullable<MailSettings['security']> {
  if (security) return security;
  if (port === 465) return 'tls';
  if (tls === false) return 'none';
  if (tls) return 'starttls';
  if (isLoopback(host)) return username === undefined ? 'none' : 'opportunistic';
  return username === undefined ? 'opportunistic' : 'starttls';
}

/** Sends each mail through nodemailer, over a connection of its own that does not keep the process alive. */
export class Mailer {
  readonly #settings: MailSettings;
  readonly #connectLimit: number;
  readonly #nodemailer = library('nodemailer') as Nodemailer;

  constructor(settings: MailSettings, connectLimit: number) {
    this.#settings = settings;
    this.#connectLimit = connectLimit;
  }

  async send({ subject, contentType, body, time }: Mail, signal: AbortSignal): Promise<void> {
    const { host, username, password, clientName, from, to, cc, bcc, replyTo } = this.#settings;
    const security = securityOf(this.#settings);
    const { port = security === 'tls' ? 465 : 25 } = this.#settings;
    const tls = this.#settings.tls || {};
    const socket = openSocket({ host, port, tls: security === 'tls' && tls });
    const deliver = async (): Promise<unknown[]> => {
      later(
        this.#connectLimit,
        () => socket.connecting && socket.destroy(new Error(`could not reach ${host} in time`)),
      );
      // nodemailer's timer for the greeting would hold the process, so it gets the socket once that has come.
      await reach(socket, 'readable');
      if (socket.readableLength === 0) throw new Error('the server closed the connection');
      const transport = this.#nodemailer.createTransport({
        ...{ host, port, name: clientName, connection: socket },
        ...{ secure: security === 'tls', secured: security === 'tls' },
        ...{ requireTLS: security === 'starttls', ignoreTLS: security === 'none', tls: loadTls(tls) },
        ...(username !== undefined && { auth: { user: username, pass: password } }),
        ...{ disableFileAccess: true, disableUrlAccess: true },
      });
      const content = contentType.startsWith('text/html') ? { html: body } : { text: body };
      const headers = { 'Auto-Submitted': 'auto-generated' };
      const mail = { from, to, cc, bcc, replyTo, subject, date: new Date(time), headers, ...content };
      return (await transport.sendMail(mail)).rejected ?? [];
    };
    let refused: unknown[];
    try {
      refused = await cancellable(signal, () => socket.destroy(), deliver);
    } catch (error) {
      socket.destroy();
      const { responseCode = 0, message } = error as Error & { responseCode?: number };
      throw responseCode >= 500 ? new DeliveryError(message, { permanent: true }) : error;
    }
    if (refused.length > 0)
      throw new DeliveryError(`the server refused ${refused.join(', ')}`, { rejected: 0 });
  }
}
