import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import { programPath } from './process.ts';

const CONNECTIONS = 16;
const REQUEST = Buffer.from(
  [
    'GET /orders/42?page=2 HTTP/1.1',
    'Host: shop.test',
    'User-Agent: Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0',
    'Accept: text/html',
    'Referer: http://shop.test/orders',
    '\r\n',
  ].join('\r\n'),
);

/** Sends requests one at a time for as long as `another` says so. */
function drive(socket: net.Socket, another: () => boolean): Promise<void> {
  return new Promise((resolve, reject) => {
    let answer = '';
    const next = (): void => {
      if (another()) socket.write(REQUEST);
      else resolve(void socket.off('data', read).off('error', reject));
    };
    const read = (text: string): void => {
      answer += text;
      if (!answer.endsWith('hello world')) return;
      answer = '';
      next();
    };
    socket.on('data', read).on('error', reject);
    next();
  });
}

/** A hello-world server in a process of its own, which this process loads over a few connections on loopback. */
export class LoadedServer {
  readonly #child: ChildProcess;
  readonly #ended: Promise<unknown>;
  readonly #port: Promise<unknown[]>;
  readonly #sockets: net.Socket[] = [];

  constructor(logger: string, mode: string, file: string) {
    const stdout = fs.openSync(file, 'a');
    this.#child = fork(programPath('access-server'), [logger, mode, file], {
      env: { PATH: process.env.PATH },
      stdio: ['ignore', stdout, 'inherit', 'ipc'],
    });
    fs.closeSync(stdout);
    this.#ended = once(this.#child, 'exit');
    this.#port = once(this.#child, 'message');
  }

  /** Sends so many requests, and returns the server's CPU microseconds for each. */
  async load(requests: number): Promise<number> {
    const [port] = await this.#whileAlive(this.#port);
    while (this.#sockets.length < CONNECTIONS) {
      this.#sockets.push(
        net.connect({ host: '127.0.0.1', port: port as number, noDelay: true }).setEncoding('latin1'),
      );
    }
    const before = await this.#cpuTime();
    let left = requests;
    await this.#whileAlive(Promise.all(this.#sockets.map((socket) => drive(socket, () => left-- > 0))));
    return ((await this.#cpuTime()) - before) / requests;
  }

  /** Lets the server write what it holds, and end. */
  async stop(): Promise<void> {
    for (const socket of this.#sockets) socket.destroy();
    if (this.#child.connected) this.#child.disconnect();
    await this.#ended;
  }

  async #cpuTime(): Promise<number> {
    this.#child.send('time');
    return (await this.#whileAlive(once(this.#child, 'message')))[0] as number;
  }

  #whileAlive<T>(work: Promise<T>): Promise<T> {
    return Promise.race([work, this.#ended.then(() => Promise.reject(new Error('a server ended early')))]);
  }
}
