import type { Context, CountStatistics } from '@logback-ts/core';
import { isPlainObject } from '@logback-ts/core/internal';
import { type AccessConfiguration, targetsOf } from '../config/configuration.ts';
import { findAccessConfiguration } from '../config/files.ts';
import { statisticsOf } from '../filter/counting-filter.ts';
import { wrapFetch } from '../server/fetch.ts';
import {
  fastify,
  type FastifyPlugin,
  hono,
  type HonoMiddleware,
  koa,
  type KoaMiddleware,
  type Middleware,
  middleware,
} from '../server/frameworks.ts';
import { attach, type NodeServer } from '../server/node.ts';
import { AccessContext } from './access-context.ts';

/** An access log. It is itself middleware for Express and Connect. A request gives one event, however many of its adapters see it. */
export interface AccessLog extends Middleware {
  /** Logs every request of an http, https or http2 server, upgrades too, until the returned function is called. */
  attach(server: NodeServer): () => void;
  /** For Fastify: `app.register(log.fastify)`. */
  readonly fastify: FastifyPlugin;
  /** For Koa: `app.use(log.koa)`. */
  readonly koa: KoaMiddleware;
  /** For Hono: `app.use(log.hono)`. */
  readonly hono: HonoMiddleware;
  /** Wraps a handler that takes a `Request` and returns a `Response`. */
  fetch<Rest extends unknown[]>(
    handler: (request: Request, ...rest: Rest) => Response | Promise<Response>,
  ): (request: Request, ...rest: Rest) => Promise<Response>;
  /** The log's `status` and `appenders`. */
  readonly context: Context;
  /** Replaces the configuration, and starts a stopped log. With any error it throws a `ConfigurationError` and changes nothing. */
  configure(configuration: AccessConfiguration | string | URL): void;
  /** What each `counting` filter has counted. */
  statistics(): CountStatistics[];
  /** Gives open requests 50 ms to end, and resolves when every finished one is delivered. Logging goes on. */
  flush(): Promise<void>;
  /** Waits up to a second for open requests, logs those that are still open, delivers what is held, and stops the appenders. */
  stop(): Promise<void>;
}

const CONSOLE = { appenders: { console: { type: 'console' } } };

/** Code that gives only such options as `trustProxy` still means to see its requests. */
const withOutput = (source: unknown): unknown =>
  isPlainObject(source) && !(source.appenders ?? source.appenderRefs) ? { ...source, ...CONSOLE } : source;

/**
 * Starts an access log from a configuration or a file, and throws a `ConfigurationError` if that has an error.
 * With no argument it looks for `logback-access.*`, never throws, and falls back to `combined` on standard output.
 *
 * @example
 * ```ts
 * import http from 'node:http';
 * import { accessLog } from '@logback-ts/access';
 *
 * const log = accessLog({ appenders: { out: { type: 'console', pattern: 'dev' } } });
 * const server = http.createServer((_request, response) => response.end('hello'));
 * log.attach(server); // With Express: app.use(log)
 * ```
 */
export function accessLog(configuration?: AccessConfiguration | string | URL): AccessLog {
  const context = new AccessContext();
  const { dispatcher, loader } = context;
  const configure = (source: unknown): void => loader.configure(withOutput(source));
  if (configuration !== undefined) configure(configuration);
  else
    loader.configureItself(
      findAccessConfiguration((level, text) => context.status.add(level, 'configuration', text)),
      () => CONSOLE,
      (setup) => targetsOf(setup).length > 0,
    );
  const members: Omit<AccessLog, never> = {
    attach: (server) => attach(dispatcher, server),
    fastify: fastify(dispatcher),
    koa: koa(dispatcher),
    hono: hono(dispatcher),
    fetch: (handler) => wrapFetch(dispatcher, handler),
    context,
    configure,
    statistics: () => statisticsOf(context),
    flush: () => context.catchUp(),
    stop: () => context.stop(),
  };
  return Object.assign(middleware(dispatcher), members);
}
