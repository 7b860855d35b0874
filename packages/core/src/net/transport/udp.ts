import type { Socket } from 'node:dgram';
import { builtin } from '../../host/builtin.ts';
import { monotonic } from '../../host/clock.ts';
import { pause } from '../../host/timer.ts';

/** UDP has no flow control, so a pause after this many datagrams lets the receiver empty its buffer. */
const BURST = 24;
/** How long the address of a name is kept. */
const ADDRESS_MS = 60_000;

/** A UDP socket for one peer. It is connected, so that a closed port is noticed wherever the network tells. */
export class Datagrams {
  readonly #host: string;
  readonly #port: number;
  #link: { readonly socket: Socket; readonly expires: number; error?: Error } | undefined;

  constructor(host: string, port: number) {
    this.#host = host;
    this.#port = port;
  }

  async send(messages: readonly Uint8Array[], signal: AbortSignal): Promise<void> {
    if (this.#link && (this.#link.error || monotonic() > this.#link.expires)) this.close();
    if (!this.#link) await this.#open(signal);
    const link = this.#link!;
    for (const [index, message] of messages.entries()) {
      signal.throwIfAborted();
      await new Promise((resolve, reject) => {
        link.socket.send(message, (error) => (error ? reject(error) : resolve(undefined)));
      });
      if (index % BURST < BURST - 1 && index < messages.length - 1) continue;
      await pause(1);
      if (link.error) throw link.error;
    }
  }

  close(): void {
    this.#link?.socket.close();
    this.#link = undefined;
  }

  async #open(signal: AbortSignal): Promise<void> {
    const addresses = await builtin('dns').promises.lookup(this.#host, { all: true });
    signal.throwIfAborted();
    // Nothing tells which family the peer listens on, and most daemons have IPv4.
    const { address, family } = addresses.find((one) => one.family === 4) ?? addresses[0]!;
    const socket = builtin('dgram').createSocket(family === 6 ? 'udp6' : 'udp4');
    const link: { socket: Socket; expires: number; error?: Error } = {
      socket,
      expires: monotonic() + ADDRESS_MS,
    };
    this.#link = link;
    await new Promise<void>((resolve, reject) => {
      const fail = (error: Error): void => reject((link.error = error));
      socket.on('error', fail).unref();
      socket.connect(this.#port, address, (error?: Error) => (error ? fail(error) : resolve()));
    });
  }
}
