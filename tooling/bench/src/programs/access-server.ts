// access-server.js LOGGER sync|buffered|default FILE: a hello-world server. It sends its parent its port, answers each
// message with the CPU microseconds that it has used, and ends when the parent disconnects.
// In the mode `default` a logger gets no options, and so writes to standard output.
import { AsyncLocalStorage } from 'node:async_hooks';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';

const [name = '', mode, file = ''] = process.argv.slice(2);
const buffered = mode === 'buffered';

interface Logger {
  handle(request: http.IncomingMessage, response: http.ServerResponse, next: () => void): void;
  close(): unknown;
}

async function ours(type: 'pattern' | 'json', correlation: boolean): Promise<Logger> {
  const { accessLog } = await import('@logback-ts/access');
  const log = accessLog({
    correlation,
    appenders: { file: { type: 'file', file, immediateFlush: !buffered, encoder: { type } } },
  });
  return { handle: log, close: log.stop };
}

/** What no access log can beat: writing a ready-made line when the response has finished, and perhaps opening a scope. */
async function limit(scoped: boolean): Promise<Logger> {
  const { create } = await import('../loggers/limit.ts');
  const subject = create({ descriptor: fs.openSync(file, 'a'), file, buffered, text: true }, 'x'.repeat(200));
  const write = (): void => subject.logger('').fields('', {});
  const storage = new AsyncLocalStorage<object>();
  return {
    handle(_request, response, next) {
      response.on('finish', write);
      if (scoped) storage.run({}, next);
      else next();
    },
    close: subject.finish,
  };
}

const LOGGERS: Record<string, () => Promise<Logger>> = {
  bare: async () => ({ handle: (_request, _response, next) => next(), close() {} }),
  limit: () => limit(false),
  'limit-scoped': () => limit(true),
  combined: () => ours('pattern', true),
  'combined-plain': () => ours('pattern', false),
  json: () => ours('json', true),
  'json-plain': () => ours('json', false),
  async morgan() {
    const { default: morgan } = await import('morgan');
    const fd = fs.openSync(file, 'a');
    if (!buffered)
      return {
        handle: morgan('combined', { stream: { write: (line) => fs.writeSync(fd, line) } }),
        close() {},
      };
    const stream = fs.createWriteStream(file, { fd });
    return { handle: morgan('combined', { stream }), close: () => once(stream.end(), 'close') };
  },
  async 'pino-http'() {
    const [{ default: pino }, { pinoHttp }] = await Promise.all([import('pino'), import('pino-http')]);
    const stream = pino.destination({ dest: file, sync: true, minLength: buffered ? 4096 : 0 });
    return { handle: pinoHttp({}, stream), close: () => stream.flushSync() };
  },
};

const DEFAULTS: typeof LOGGERS = {
  bare: LOGGERS.bare!,
  combined: async () => ({ handle: (await import('@logback-ts/access')).accessLog(), close() {} }),
  morgan: async () => ({ handle: (await import('morgan')).default('combined'), close() {} }),
  'pino-http': async () => ({ handle: (await import('pino-http')).pinoHttp(), close() {} }),
};

const { handle, close } = await (mode === 'default' ? DEFAULTS : LOGGERS)[name]!();
const server = http.createServer((request, response) =>
  handle(request, response, () => {
    response.setHeader('Content-Type', 'text/plain');
    // morgan prints this header as the size.
    response.setHeader('Content-Length', 11);
    response.end('hello world');
  }),
);
server.keepAliveTimeout = 600_000;
await once(server.listen(0, '127.0.0.1'), 'listening');

process.on('message', () => {
  const { user, system } = process.cpuUsage();
  process.send!(user + system);
});
process.send!((server.address() as AddressInfo).port);

await once(process, 'disconnect');
server.close();
await close();
