import { runtime } from '@logback-ts/core/internal';
import { FastifyApplication, HonoApplication, KoaApplication } from './applications.ts';
import type { Emitter, Exchange, Recorder } from './exchange.ts';
import { FetchExchange, fetchExchangeOf } from './fetch.ts';
import { attach, exchangeOf, type NodeRequest, type NodeResponse } from './node.ts';

// The frameworks' objects are described here by the little that is used, so that none of them is a dependency.

/** Middleware for Express and Connect, or for the start of a plain request listener. */
export type Middleware = (request: NodeRequest, response: NodeResponse, next?: () => void) => void;

/** Middleware for Koa. */
export type KoaMiddleware = (
  context: { req: NodeRequest; res: NodeResponse; originalUrl: string },
  next: () => Promise<unknown>,
) => Promise<void>;

/** Middleware for Hono. */
export type HonoMiddleware = (
  context: { req: { raw: Request }; env: unknown; res: Response; error?: unknown },
  next: () => Promise<void>,
) => Promise<void>;

/** A plugin for Fastify. */
export type FastifyPlugin = (instance: object, options: unknown, done: () => void) => void;

type FastifyHook<Rest extends unknown[]> = (
  request: { raw: NodeRequest },
  reply: { raw: NodeResponse },
  ...rest: Rest
) => void;

interface Fastify {
  readonly server: Emitter;
  addHook(name: 'onRequest', hook: FastifyHook<[done: () => void]>): void;
  addHook(name: 'onError', hook: FastifyHook<[error: unknown, done: () => void]>): void;
  addHook(name: 'onClose', hook: (instance: unknown, done: () => void) => void): void;
}

/** Lets a log follow an exchange, and goes on. A scope that was open already is not entered anew: the caller may be in a child of it. */
const proceed = <T>(recorder: Recorder, exchange: Exchange, next: () => T): T =>
  exchange.join(recorder) ? exchange.run(next) : next();

const nothing = (): void => {};

const WRONG_FRAMEWORK =
  'an access log is middleware for Express and Connect, and got no response of theirs; ' +
  'for another framework, pass log.koa, log.hono or log.fastify';

export const middleware =
  (recorder: Recorder): Middleware =>
  (request, response, next) => {
    if (typeof response?.end !== 'function') throw new TypeError(WRONG_FRAMEWORK);
    proceed(recorder, exchangeOf(request, response), next ?? nothing);
  };

export const koa =
  (recorder: Recorder): KoaMiddleware =>
  async (context, next) => {
    const exchange = exchangeOf(context.req, context.res, context.originalUrl);
    exchange.framework = new KoaApplication(context);
    try {
      await proceed(recorder, exchange, next);
    } catch (error) {
      exchange.error = error;
      throw error;
    }
  };

/** What Hono has parsed of a body. It caches promises, and JSON as its text. */
async function parsedByHono(request: object): Promise<unknown> {
  const { parsedBody, formData, json, text } =
    (request as { bodyCache?: Record<string, unknown> }).bodyCache ?? {};
  if (!parsedBody && !formData && !json && !text) return undefined;
  try {
    // A promise that is still pending loses the race, so a body that is still arriving delays nothing.
    const found: unknown = await Promise.race([parsedBody ?? formData ?? json ?? text, undefined]);
    if (found instanceof FormData)
      return Object.fromEntries([...found.keys()].map((key) => [key, found.getAll(key)]));
    return found;
  } catch {
    return undefined;
  }
}

/** The platform's own context, such as Cloudflare's. Hono's getter throws where there is none. */
function executionContextOf(context: object): unknown {
  try {
    return (context as { executionCtx?: unknown }).executionCtx;
  } catch {
    return undefined;
  }
}

export const hono =
  (recorder: Recorder): HonoMiddleware =>
  async (context, next) => {
    const exchange = fetchExchangeOf(context.req.raw, context.env);
    const application = (exchange.framework = new HonoApplication(context));
    const own = exchange instanceof FetchExchange ? exchange : undefined;
    // Where a server runs for good, asking would only cost an exception for each request.
    if (!runtime) own?.deliverWithin(executionContextOf(context), recorder);
    try {
      await proceed(recorder, exchange, () => {
        if (own) context.req.raw = own.request;
        return next();
      });
    } catch (error) {
      exchange.error = error;
      own?.fail(error);
      throw error;
    }
    exchange.error = context.error;
    application.parsed = await parsedByHono(context.req);
    const response = own?.answer(context.res);
    if (response && response !== context.res) context.res = response;
  };

export function fastify(recorder: Recorder): FastifyPlugin {
  const plugin: FastifyPlugin = (instance, _options, done) => {
    const app = instance as Fastify;
    // The server sees what Fastify refuses before any hook, and the hook sees `inject` and a second address.
    const detach = 'getConnections' in app.server ? attach(recorder, app.server) : nothing;
    app.addHook('onRequest', (request, reply, next) => {
      const exchange = exchangeOf(request.raw, reply.raw);
      exchange.framework = new FastifyApplication(request);
      proceed(recorder, exchange, next);
    });
    app.addHook('onError', (request, reply, error, next) => {
      exchangeOf(request.raw, reply.raw).error = error;
      next();
    });
    app.addHook('onClose', (_instance, next) => {
      detach();
      next();
    });
    done();
  };
  // Without this mark the hooks would apply only inside the plugin.
  return Object.assign(plugin, {
    [Symbol.for('skip-override')]: true,
    [Symbol.for('fastify.display-name')]: '@logback-ts/access',
  });
}
