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
  /** Once some recipients have the mail: those that the server has deferred. */
  remaining?: readonly string[];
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

/** The recipients that a server has not taken: for good, and for now. */
export interface Rejections {
  readonly refused: readonly string[];
  readonly deferred: readonly string[];
}

/** What nodemailer tells, in a result or in an error. */
interface Outcome {
  readonly code?: string;
  readonly responseCode?: number;
  readonly rejectedErrors?: readonly { readonly recipient: string; readonly responseCode?: number }[];
}

interface Nodemailer {
  createTransport(options: object): { sendMail(mail: object): Promise<Outcome> };
}

const LOG_LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal'];

function rejectionsOf({ rejectedErrors = [] }: Outcome): Rejections {
  const having = (isFinal: boolean): string[] =>
    rejectedErrors.flatMap(({ recipient, responseCode = 0 }) =>
      responseCode >= 500 === isFinal ? recipient : [],
    );
  return { refused: having(true), deferred: having(false) };
}

/** Only the answer to the content is about this mail. Any other 5xx is about our login, our address or the recipients. */
function failureOf(error: Error & Outcome): Error {
  const { code, responseCode = 0, message } = error;
  if (responseCode < 500) return error;
  if (code !== 'EMESSAGE') return new DeliveryError(message, { fault: 'sender' });
  return new DeliveryError(message, { fault: 'event', tooLarge: responseCode === 552 });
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

  /** Resolves once some recipient has the mail, from this call or an earlier one. */
  async send(
    { subject, contentType, body, time, remaining }: Mail,
    signal: AbortSignal,
    progress: () => void,
  ): Promise<Rejections> {
    const { host, username, password, clientName, from, to, cc, bcc, replyTo } = this.#settings;
    const security = securityOf(this.#settings);
    const { port = security === 'tls' ? 465 : 25 } = this.#settings;
    const tls = this.#settings.tls || {};
    const socket = openSocket({ host, port, tls: security === 'tls' && tls });
    socket.on('drain', progress);
    const deliver = async (): Promise<Outcome> => {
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
        // nodemailer shows each answer of the server only to its logger.
        ...{ transactionLog: true, logger: Object.fromEntries(LOG_LEVELS.map((level) => [level, progress])) },
      });
      const content = contentType.startsWith('text/html') ? { html: body } : { text: body };
      const headers = { 'Auto-Submitted': 'auto-generated' };
      const mail = { from, to, cc, bcc, replyTo, subject, date: new Date(time), headers, ...content };
      return transport.sendMail({ ...mail, ...(remaining && { envelope: { from, to: remaining } }) });
    };
    try {
      return rejectionsOf(await cancellable(signal, () => socket.destroy(), deliver));
    } catch (error) {
      socket.destroy();
      const outcome = error as Error & Outcome;
      if (remaining && outcome.rejectedErrors) return rejectionsOf(outcome);
      throw failureOf(outcome);
    }
  }
}
