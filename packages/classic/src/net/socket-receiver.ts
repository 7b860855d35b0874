import type { AddressInfo, Server, Socket } from 'node:net';
import type { Declarations, Extensible, OptionsOf, SettingsOf } from '@logback-ts/core';
import { builtin, Component, later, option, type Site } from '@logback-ts/core/internal';
import { hostOption, isLoopback, loadTls, tlsOption } from '@logback-ts/core/internal/net';
import type { LoggerNode } from '../logger/logger-node.ts';
import type { LoggerTree } from '../logger/logger-tree.ts';
import { LineSplitter } from './line-splitter.ts';
import { LongLineSlots } from './long-line-slots.ts';
import { parseRemoteLine } from './remote-line.ts';
import { reviveEvent } from './revived-event.ts';

const receiverOptions = {
  host: hostOption('The address to listen on. Beyond loopback, "tls" must have "ca".').default('127.0.0.1'),
  port: option.integer('The TCP port; 0 for any free one.', { max: 65_535 }).default(4560),
  tls: tlsOption('Our "cert" and "key". With "ca", every sender needs a certificate that it has signed.'),
  maxLineSize: option.size('The longest line. A longer one is skipped.').default('2MB'),
  maxConnections: option.integer('How many senders may be connected.', { min: 1 }).default(256),
  mdcKeys: option.list(option.string('The keys of a line that go into the MDC. The others become fields.')),
  addressKey: option.string("The MDC key under which to put the sender's address."),
};

/** The options of a `socket` receiver. */
export type SocketReceiverOptions = OptionsOf<typeof receiverOptions>;

/** An unfinished line of more bytes needs a slot, and the slots together hold this many. */
const LONG_LINE = 16 * 1024;
const LONG_LINES_BYTES = 16 * 2 ** 20;
const HANDSHAKE_MS = 10_000;
/** How long a stop goes on reading what the senders have already written. */
const FAREWELL_MS = 1000;

/** The nearest logger that exists. Remote names must not grow the tree. */
function nearestNode({ root }: LoggerTree, name: string): LoggerNode {
  const isAbove = (node: LoggerNode): boolean =>
    name.startsWith(node.name) && (name.length === node.name.length || name[node.name.length] === '.');
  let node = root;
  for (let next; (next = node.children.find(isAbove));) node = next;
  return node;
}

/** Takes the JSON lines of `socket` appenders, and logs them by this process's levels, filters and appenders. */
export class SocketReceiver extends Component {
  static override readonly options: Declarations = receiverOptions;

  static validate({ host, tls }: SettingsOf<typeof receiverOptions>, site: Site): boolean {
    if (tls && !tls.cert) return site.at('tls').error('a receiver\'s "tls" needs "cert" and "key"') ?? false;
    if (isLoopback(host) || (tls && tls.ca?.length)) return true;
    const text = `a receiver on ${host} must check who sends: give "tls" with "cert", "key" and "ca"`;
    return site.at('host').error(text) ?? false;
  }

  declare protected readonly settings: SettingsOf<Extensible, typeof receiverOptions>;
  /** Every connection, and those that are past the handshake. */
  readonly #sockets = new Set<Socket>();
  readonly #senders = new Set<Socket>();
  #slots!: LongLineSlots;
  #server: Server | undefined;
  #listening: Promise<number> | undefined;

  constructor(options?: SocketReceiverOptions) {
    super(options);
  }

  /** Resolves with the port once the receiver listens, and rejects if it cannot. */
  listening(): Promise<number> {
    return (
      this.#listening ?? Promise.reject(new Error('the receiver is not started; see the status messages'))
    );
  }

  protected override startBase(): void {
    const { host, port, tls, maxConnections } = this.settings;
    const { tree } = this.context as { tree?: LoggerTree };
    if (!tree)
      throw new Error('a receiver needs a logger context: list it under "receivers" in the configuration');
    this.#slots = new LongLineSlots(Math.max(Math.floor(LONG_LINES_BYTES / this.settings.maxLineSize), 1));
    const serve = (socket: Socket): void => this.#serve(socket, tree);
    const verifying = { requestCert: !!(tls && tls.ca?.length), handshakeTimeout: HANDSHAKE_MS };
    const server = (this.#server = tls
      ? builtin('tls').createServer({ ...loadTls(tls), ...verifying }, serve)
      : builtin('net').createServer(serve));
    server.maxConnections = maxConnections;
    server.on('connection', (socket: Socket) => {
      this.#sockets.add(socket.setKeepAlive(true, 30_000).once('close', () => this.#sockets.delete(socket)));
    });
    server.on('drop', () => this.addWarn(`refused a connection, since ${maxConnections} are open`));
    server.on('tlsClientError', (error: Error, socket: Socket) => {
      socket.destroy();
      this.addWarn('refused a sender', error);
    });
    server.on('error', (error) => this.addError(`could not listen on port ${port} of ${host}`, error));
    this.#listening = new Promise((resolve, reject) => {
      server.once('error', reject).once('listening', () => resolve((server.address() as AddressInfo).port));
      // At a reload, the receiver that has the port stops later in this same turn.
      queueMicrotask(() =>
        this.#server === server ? server.listen(port, host) : reject(new Error('stopped')),
      );
    });
    this.#listening.catch(() => {});
  }

  protected override stopBase(): Promise<void> {
    const server = this.#server!;
    const sockets = [...this.#sockets];
    this.#server = this.#listening = undefined;
    this.#slots.close();
    // One that is still looking up its host would bind after this.
    server.once('listening', () => server.close());
    for (const sender of this.#senders) sender.end();
    const cancel = later(FAREWELL_MS, () => sockets.forEach((socket) => socket.destroy()), { hold: true });
    return new Promise((resolve) => server.close(() => resolve(cancel())));
  }

  #serve(socket: Socket, tree: LoggerTree): void {
    const { maxLineSize } = this.settings;
    const address = socket.remoteAddress ?? 'a sender';
    const skip = (reason: unknown): void => this.addWarn(`skipped a line from ${address}`, reason);
    const lines = new LineSplitter(maxLineSize, (line) => {
      if (socket.destroyed && !socket.readableEnded) return;
      if (line === undefined) return skip(new Error(`it is longer than ${maxLineSize} bytes`));
      // Any web page can send a request to a loopback port, with lines of its choice in the body.
      if (/^[A-Z]+ \S* HTTP\/|^Host: /.test(line)) {
        socket.destroy();
        return this.addWarn(`closed a connection from ${address}, which speaks HTTP`);
      }
      try {
        this.#log(line, address, tree);
      } catch (error) {
        skip(error);
      }
    });
    this.#senders.add(socket.once('close', () => this.#senders.delete(socket)));
    const slots = this.#slots;
    socket.on('data', (chunk: Buffer) => {
      const before = lines.length;
      lines.push(chunk);
      if (lines.length < before + chunk.length) slots.release(socket);
      if (lines.length <= LONG_LINE) return;
      slots.request(socket, () => {
        lines.skip();
        skip(new Error('it was long and unfinished, and other senders were waiting for its memory'));
      });
    });
    socket.on('end', () => lines.end()).once('close', () => slots.release(socket));
    socket.on('error', (error) => this.addWarn(`the connection from ${address} broke`, error));
  }

  #log(line: string, address: string, tree: LoggerTree): void {
    const { mdcKeys = [], addressKey } = this.settings;
    const plain = parseRemoteLine(line, mdcKeys);
    const mdc = addressKey ? { ...plain.mdc, [addressKey]: address } : plain.mdc;
    const event = reviveEvent({ ...plain, mdc }, this.context);
    const node = nearestNode(tree, plain.logger);
    if (node.isEnabled(event.level, event.markers, event.record)) node.dispatch(event);
  }
}
