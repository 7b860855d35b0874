import type { Endpoints, HeaderMap, Outcome } from '../event/record.ts';
import { type Addressed, readEndpoints } from './address.ts';
import type { Tee } from './body.ts';
import { EXCHANGE, Exchange, hasNoBody, NO_HEADERS, type Recorder, type Tracked } from './exchange.ts';
import { exchangeOf, type NodeRequest, type NodeResponse } from './node.ts';

/** What servers pass to a fetch handler after the request. */
interface Environment {
  /** @hono/node-server */
  readonly incoming?: NodeRequest;
  readonly outgoing?: NodeResponse;
  /** Deno */
  readonly remoteAddr?: { readonly hostname?: string };
  readonly completed?: Promise<void>;
  /** Bun */
  requestIP?(request: Request): { readonly address: string } | null;
}

/** What a platform such as Cloudflare Workers passes to keep the code running after the response. */
interface Lifetime {
  waitUntil?(work: Promise<unknown>): void;
}

const { Bun } = globalThis as { Bun?: { inspect(value: unknown): string; peek(promise: unknown): unknown } };

/**
 * The body of a response with no Content-Type, if Bun holds it in memory. Bun chooses the type as it sends, and would
 * give a stream none, so this response must go on as it is. Only `inspect` tells such a body without reading it.
 */
function untypedBody(response: Response): Uint8Array | undefined {
  if (!Bun || response.headers.has('content-type') || response.bodyUsed) return undefined;
  if (!Bun.inspect(response).includes('\n  Blob (')) return undefined;
  const bytes = Bun.peek(response.clone().arrayBuffer());
  return bytes instanceof ArrayBuffer ? new Uint8Array(bytes) : undefined;
}

function headerMap(headers: Headers): HeaderMap {
  const map = Object.create(null) as Record<string, string>;
  headers.forEach((value, name) => (map[name] = name in map ? `${map[name]}, ${value}` : value));
  return map;
}

function endpointsOf(request: Request, environment: Environment | undefined): Endpoints {
  const peer: Addressed = {
    remoteAddress: environment?.remoteAddr?.hostname ?? environment?.requestIP?.(request)?.address,
  };
  return readEndpoints(peer);
}

/** An exchange that is seen only as a `Request` and a `Response`. It ends when the server has read the body. */
export class FetchExchange extends Exchange {
  responseHeaders: HeaderMap = NO_HEADERS;
  /** The request to give to the handler. */
  request: Request;
  #isAnswered = false;
  #afterEnd: (() => void)[] | undefined;

  constructor(request: Request, environment: Environment | undefined) {
    const [, host = '', target = ''] = /^[^/]*\/\/([^/]*)([^#]*)/.exec(request.url) ?? [];
    const headers = Object.assign(Object.create(null) as object, { host }, headerMap(request.headers));
    // A Request does not tell its protocol, and readers of access logs need one.
    super(request.method, target, 'HTTP/1.1', headers, endpointsOf(request, environment));
    this.request = request;
    // Deno aborts the signal of a request that succeeded too, and prints a warning when it is read.
    const completed = environment?.completed;
    if (completed instanceof Promise) completed.catch(() => this.finish('aborted'));
    else if (request.signal.aborted) this.finish('aborted');
    else request.signal.addEventListener('abort', () => this.finish('aborted'), { once: true });
  }

  /** Follows the handler's response, and returns the one to send. */
  answer(response: Response): Response {
    if (this.isFinished || this.#isAnswered) return response;
    // Bun's handlers return nothing once they have upgraded.
    if (typeof response?.status !== 'number')
      return this.#endWith(this.requestHeaders.upgrade ? 101 : 500, response);
    this.#isAnswered = true;
    this.responseHeaders = headerMap(response.headers);
    const whole = untypedBody(response);
    if (whole) this.meter.add(whole, undefined);
    const { status } = response;
    const body = whole ? null : response.body;
    if (!body || body.locked || status < 200 || hasNoBody(this.method, status))
      return this.#endWith(status, response);
    this.status = status;
    return new Response(this.#metered(body.getReader()), response);
  }

  /** Keeps a serverless platform running until this exchange has ended and its event is delivered. */
  deliverWithin(lifetime: unknown, recorder: Recorder): void {
    if (typeof (lifetime as Lifetime | null | undefined)?.waitUntil !== 'function') return;
    const ended = new Promise<void>((resolve) =>
      this.isFinished ? resolve() : (this.#afterEnd ??= []).push(resolve),
    );
    (lifetime as Required<Lifetime>).waitUntil(ended.then(() => recorder.flush()));
  }

  override finish(outcome: Outcome): void {
    super.finish(outcome);
    this.#afterEnd?.forEach((resolve) => resolve());
  }

  /** Notes that the handler threw, which every server answers with 500. */
  fail(error: unknown): void {
    this.error = error;
    if (!this.isFinished) this.#endWith(500, undefined);
  }

  protected override teeRequest(tee: Tee): void {
    const { body } = this.request;
    if (!body || body.locked || this.request.bodyUsed) return;
    const copying = new TransformStream<Uint8Array, Uint8Array>({
      transform(piece, controller): void {
        tee.add(piece);
        controller.enqueue(piece);
      },
    });
    this.request = new Request(this.request, { body: body.pipeThrough(copying), duplex: 'half' });
    (this.request as Tracked)[EXCHANGE] = this;
  }

  #endWith<T>(status: number, result: T): T {
    this.status = status;
    this.finish('completed');
    return result;
  }

  /**
   * Reads when the server does, so that back-pressure reaches the handler's stream. Only the start is read ahead: a
   * short body in one piece has then ended, also if nobody reads it, as a test that looks at the status does not.
   */
  #metered(reader: ReadableStreamDefaultReader<Uint8Array>): ReadableStream<Uint8Array> {
    const { meter } = this;
    let isDrained = false;
    const read = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
      meter.sent = meter.written;
      const { done, value } = await this.run(() => reader.read()).catch((error: unknown) => {
        this.error = error;
        this.finish('aborted');
        throw error;
      });
      if (done) {
        isDrained = true;
        this.finish('completed');
        return controller.close();
      }
      meter.add(value, undefined);
      controller.enqueue(value);
    };
    let readingAhead: Promise<void> | undefined;
    const readAhead = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
      await read(controller);
      if (!this.isFinished && !meter.isBehind) await read(controller);
      readingAhead = undefined;
    };
    const start = (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> =>
      (readingAhead = readAhead(controller));
    // Cloudflare's runtime pulls before `start` has settled, and refuses two reads at once.
    const pull = (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> =>
      readingAhead?.then(() => (isDrained ? undefined : read(controller))) ?? read(controller);
    const cancel = (reason: unknown): Promise<void> => {
      this.finish('aborted');
      return reader.cancel(reason);
    };
    return new ReadableStream({ start, pull, cancel }, { highWaterMark: 0 });
  }
}

/** The exchange of a fetch request. On Node it follows the real response, which tells the whole truth. */
export function fetchExchangeOf(request: Request, given: unknown): Exchange {
  const environment = (given ?? undefined) as Environment | undefined;
  const { incoming, outgoing } = environment ?? {};
  if (incoming && outgoing) return exchangeOf(incoming, outgoing);
  return ((request as Tracked)[EXCHANGE] ??= new FetchExchange(request, environment));
}

/** Wraps a fetch-style handler. */
export function wrapFetch<Rest extends unknown[]>(
  recorder: Recorder,
  handler: (request: Request, ...rest: Rest) => Response | Promise<Response>,
): (request: Request, ...rest: Rest) => Promise<Response> {
  if (typeof handler !== 'function') throw new TypeError('fetch takes a handler, such as app.fetch');
  return async function (this: unknown, request, ...rest) {
    const exchange = fetchExchangeOf(request, rest[0]);
    const opened = exchange.join(recorder);
    const own = exchange instanceof FetchExchange ? exchange : undefined;
    own?.deliverWithin(rest.at(-1), recorder);
    const handle = (): Response | Promise<Response> => handler.call(this, own?.request ?? request, ...rest);
    try {
      const response = await (opened ? exchange.run(handle) : handle());
      return own ? own.answer(response) : response;
    } catch (error) {
      exchange.error = error;
      own?.fail(error);
      throw error;
    }
  };
}
