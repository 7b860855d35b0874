import type { Socket } from 'node:net';
import type { TLSSocket } from 'node:tls';
import { builtin } from '../../host/builtin.ts';
import { cancellable } from '../../host/cancellable.ts';
import { later } from '../../host/timer.ts';
import { watchSendQueue } from './send-queue.ts';
import { loadTls, type TlsSettings } from './tls.ts';

/** How long to wait for a TLS 1.3 server's verdict on our certificate, which follows the handshake. */
const VERDICT_MS = 250;
const AFTER_TICKET_MS = 20;
/** How long a stop waits for the peer to show that it has read everything. */
const FAREWELL_MS = 500;
const KEEP_ALIVE_MS = 30_000;
/** A batch is written in parts of this size, which shows the progress of a slow peer. */
const WRITE_BYTES = 32 * 1024;

/** What to report when a stream breaks between two writes. */
export const BROKEN = 'the connection broke, so the last events that were written may not have arrived';

export interface Endpoint {
  readonly host: string;
  readonly port: number;
  readonly tls?: Partial<TlsSettings> | false | undefined;
}

/** Starts to connect. Once connected, the socket does not keep the process alive. */
export function openSocket({ host, port, tls }: Endpoint, onConnect?: () => void): Socket {
  const net = builtin('net');
  const socket = tls
    ? builtin('tls').connect(
        { host, port, ...(!net.isIP(host) && { servername: host }), ...loadTls(tls) },
        onConnect,
      )
    : net.connect({ host, port }, onConnect);
  // Whoever uses the socket sees a failure through its own listeners. This one is for the times between.
  socket.on('error', () => {});
  return socket.setNoDelay(true).setKeepAlive(true, KEEP_ALIVE_MS).unref();
}

/** Resolves at an event of a socket, or else after `limit`. Rejects if the socket closes first. */
export function reach(socket: Socket, event: string, limit?: number): Promise<void> {
  return new Promise((resolve, reject) => {
    const settle = (error?: Error): void => {
      cancel?.();
      socket.off(event, arrive).off('error', settle).off('close', close);
      if (error) reject(firstCause(error));
      else resolve();
    };
    const arrive = (): void => settle();
    const close = (): void => settle(new Error('the peer closed the connection'));
    const cancel = limit === undefined ? undefined : later(limit, arrive);
    socket.on(event, arrive).on('error', settle).on('close', close);
  });
}

/** A failure to reach any of a name's addresses has no message of its own. */
export const firstCause = (error: Error): Error =>
  (!error.message && (error as AggregateError).errors?.[0]) || error;

const writeTo = (socket: Socket, bytes: Uint8Array): Promise<void> =>
  new Promise((resolve, reject) => {
    // A write that is cut off by `destroy` may report no error.
    socket.write(bytes, (error) =>
      error || socket.destroyed ? reject(error ?? new Error('the connection was closed')) : resolve(),
    );
  });

/** A TCP or TLS connection that only writes, and is made again when it is needed. */
export class Stream {
  readonly #endpoint: Endpoint;
  readonly #onBreak: (error: Error) => void;
  #socket: Socket | undefined;

  /** `onBreak` hears of a connection that fails between two writes, when bytes may be on their way. */
  constructor(endpoint: Endpoint, onBreak: (error: Error) => void) {
    // Fails at the start, not at each batch, where there are no sockets.
    builtin('net');
    this.#endpoint = endpoint;
    this.#onBreak = onBreak;
  }

  /** Resolves when the operating system has taken the bytes. `onProgress` is called as they move. */
  write(bytes: Uint8Array, signal: AbortSignal, onProgress?: () => void): Promise<void> {
    const isNew = !this.#socket?.writable || this.#socket.readableEnded;
    if (isNew) this.#socket?.destroy();
    const socket = (this.#socket = isNew ? openSocket(this.#endpoint).resume() : this.#socket!);
    socket.off('error', this.#onBreak);
    return cancellable(
      signal,
      () => socket.destroy(),
      async () => {
        if (isNew) await this.#connect(socket);
        const stopWatching = onProgress && watchSendQueue(socket, onProgress);
        try {
          for (let at = 0; at < bytes.length; at += WRITE_BYTES) {
            await writeTo(socket, bytes.subarray(at, at + WRITE_BYTES));
            onProgress?.();
          }
        } finally {
          stopWatching?.();
        }
        socket.on('error', this.#onBreak);
      },
    );
  }

  close(): Promise<void> | undefined {
    const socket = this.#socket;
    this.#socket = undefined;
    if (!socket?.writable || socket.connecting) return void socket?.destroy();
    return new Promise((resolve) => {
      const cancel = later(FAREWELL_MS, () => socket.destroy(), { hold: true });
      socket.end().once('close', () => resolve(cancel()));
    });
  }

  async #connect(socket: Socket): Promise<void> {
    if (!this.#endpoint.tls) return reach(socket, 'connect');
    await reach(socket, 'secureConnect');
    const protocol = (socket as TLSSocket).getProtocol();
    // Bytes written before a refusal would count as delivered. A session ticket shows that we are accepted.
    if (protocol === 'TLSv1.3') await reach(socket, 'session', VERDICT_MS);
    // Some servers judge just after the ticket. Nor may we write at once: Node is still inside OpenSSL's read.
    await reach(socket, 'close', AFTER_TICKET_MS);
  }
}
