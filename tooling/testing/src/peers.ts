import dgram from 'node:dgram';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import net, { type AddressInfo } from 'node:net';
import path from 'node:path';
import tls from 'node:tls';
import zlib from 'node:zlib';
import { onTestFinished, vi } from 'vitest';

export const LOOPBACK = '127.0.0.1';

const fixture = (name: string): string => path.join(import.meta.dirname, '../fixtures/tls', name);
const identity = (name: string): { cert: string; key: string } => ({
  cert: fixture(`${name}.pem`),
  key: fixture(`${name}.key`),
});

/** The paths of the test certificates. The authority has signed all but the stranger's. */
export const CERTIFICATES = {
  ca: fixture('ca.pem'),
  server: identity('server'),
  client: identity('client'),
  stranger: identity('stranger'),
};

/** The options of a TLS server, which may ask for a client's certificate. */
export const serverTls = ({ requestCert = false } = {}): tls.TlsOptions => ({
  ca: fs.readFileSync(CERTIFICATES.ca),
  cert: fs.readFileSync(CERTIFICATES.server.cert),
  key: fs.readFileSync(CERTIFICATES.server.key),
  requestCert,
});

/** Waits for a condition, however loaded the machine is. */
export const until = (condition: () => unknown): Promise<unknown> =>
  vi.waitUntil(condition, { timeout: 40_000, interval: 5 });

/** A server on loopback that can go down and come back on the same port. It ends with the test. */
export class Peer {
  port = 0;
  readonly #server: net.Server;
  readonly #sockets = new Set<net.Socket>();

  constructor(server: net.Server) {
    this.#server = server.on('connection', (socket) => {
      this.#sockets.add(socket.on('error', () => {}).on('close', () => this.#sockets.delete(socket)));
    });
    onTestFinished(() => this.down());
  }

  get address(): { host: string; port: number } {
    return { host: LOOPBACK, port: this.port };
  }

  get connections(): number {
    return this.#sockets.size;
  }

  async up(): Promise<this> {
    await once(this.#server.listen(this.port, LOOPBACK), 'listening');
    this.port = (this.#server.address() as AddressInfo).port;
    return this;
  }

  async down(): Promise<void> {
    for (const socket of this.#sockets) socket.destroy();
    await new Promise((resolve) => this.#server.close(resolve));
  }
}

/** Keeps the bytes that come over TCP, or over TLS. */
export class StreamPeer extends Peer {
  readonly #chunks: Buffer[];

  constructor(secure?: tls.TlsOptions) {
    const chunks: Buffer[] = [];
    const read = (socket: net.Socket): unknown =>
      socket.on('data', (chunk) => chunks.push(chunk)).on('error', () => {});
    super(secure ? tls.createServer(secure, read) : net.createServer(read));
    this.#chunks = chunks;
  }

  get bytes(): Buffer {
    return Buffer.concat(this.#chunks);
  }

  /** The whole lines so far. */
  get lines(): string[] {
    return this.bytes.toString().split('\n').slice(0, -1);
  }
}

export interface Request {
  readonly method: string | undefined;
  readonly url: string | undefined;
  readonly headers: http.IncomingHttpHeaders;
  /** Decompressed. */
  readonly body: string;
  readonly bytes: Buffer;
}

type Respond = (response: http.ServerResponse, request: Request, index: number) => unknown;

/** Keeps the requests that it gets, and answers 200 unless `respond` does otherwise. */
export class HttpPeer extends Peer {
  readonly requests: Request[];
  readonly #scheme: string;

  constructor(respond: Respond = (response) => response.end(), secure?: tls.TlsOptions) {
    const requests: Request[] = [];
    const serve: http.RequestListener = (incoming, response) => {
      const chunks: Buffer[] = [];
      incoming.on('data', (chunk: Buffer) => chunks.push(chunk));
      incoming.on('end', () => {
        const { method, url, headers } = incoming;
        const sent = Buffer.concat(chunks);
        const bytes = headers['content-encoding'] === 'gzip' ? zlib.gunzipSync(sent) : sent;
        const request = { method, url, headers, bytes, body: bytes.toString() };
        respond(response, request, requests.push(request) - 1);
      });
    };
    super(secure ? https.createServer(secure, serve) : http.createServer(serve));
    this.requests = requests;
    this.#scheme = secure ? 'https' : 'http';
  }

  get url(): string {
    return `${this.#scheme}://${LOOPBACK}:${this.port}`;
  }

  /** The lines of all bodies. */
  get lines(): string[] {
    return this.requests.flatMap(({ body }) => body.split('\n').slice(0, -1));
  }
}

/** Keeps the datagrams that it gets. */
export class DatagramPeer {
  port = 0;
  readonly messages: Buffer[] = [];
  #socket: dgram.Socket | undefined;

  constructor() {
    onTestFinished(() => this.down());
  }

  get address(): { host: string; port: number } {
    return { host: LOOPBACK, port: this.port };
  }

  async up(): Promise<this> {
    const socket = (this.#socket = dgram.createSocket('udp4', (message) => this.messages.push(message)));
    await once(socket.bind(this.port, LOOPBACK), 'listening');
    this.port = socket.address().port;
    return this;
  }

  async down(): Promise<void> {
    const socket = this.#socket;
    this.#socket = undefined;
    if (socket) await once(socket.close(), 'close');
  }
}
