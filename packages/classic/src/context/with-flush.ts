import { flush } from './default-context.ts';

type Handler = (this: unknown, ...args: unknown[]) => unknown;

/** What a platform gives a handler to keep it running after its response. */
interface Lifetime {
  waitUntil(work: Promise<unknown>): void;
}

/** The handlers that a Cloudflare Worker may export. */
const WORKER_HANDLERS = ['fetch', 'scheduled', 'queue', 'email', 'tail', 'trace'];

const isLifetime = (value: unknown): value is Lifetime =>
  typeof (value as Partial<Lifetime> | null | undefined)?.waitUntil === 'function';

/** Makes the handler's own background work end with a flush, since it may log after the response has gone. */
function flushAfterBackgroundWork(lifetime: Lifetime): void {
  const waitUntil = lifetime.waitUntil.bind(lifetime);
  // `Reflect.set` does not throw if the platform has frozen the object.
  Reflect.set(lifetime, 'waitUntil', (work: Promise<unknown>) =>
    waitUntil(Promise.resolve(work).finally(flush)),
  );
}

const wrap = (handler: Handler, self?: object): Handler =>
  async function (...args) {
    const lifetime = args.findLast(isLifetime);
    const waitUntil = lifetime?.waitUntil.bind(lifetime);
    if (lifetime) flushAfterBackgroundWork(lifetime);
    try {
      return await handler.apply(self ?? this, args);
    } finally {
      if (waitUntil) waitUntil(flush());
      else await flush();
    }
  };

/**
 * Wraps a serverless handler so that its lines are delivered before the platform freezes it, also when it throws. If an
 * argument has `waitUntil`, the flush is handed to that, and the response does not wait. Otherwise, as on AWS Lambda,
 * the handler waits for the flush.
 *
 * @example
 * ```ts
 * import { withFlush } from '@logback-ts/classic';
 *
 * export default withFlush({ fetch: async (request: Request) => new Response(request.url) }); // Cloudflare Workers
 * export const handler = withFlush(async () => ({ statusCode: 200 })); // AWS Lambda
 * ```
 */
export function withFlush<Args extends unknown[], Result>(
  handler: (...args: Args) => Result,
): (...args: Args) => Promise<Awaited<Result>>;
export function withFlush<Worker extends object>(worker: Worker): Worker;
export function withFlush(given: object): object {
  if (typeof given === 'function' && !/^class\b/.test(String(given))) return wrap(given as Handler);
  const wrapped = WORKER_HANDLERS.flatMap((name) => {
    const handler = (given as Record<string, unknown> | undefined)?.[name];
    return typeof handler === 'function' ? [[name, wrap(handler as Handler, given)]] : [];
  });
  if (wrapped.length === 0)
    throw new TypeError('withFlush takes a function, or an object with handlers such as fetch');
  return { ...given, ...(Object.fromEntries(wrapped) as object) };
}
