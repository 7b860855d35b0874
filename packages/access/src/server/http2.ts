import type { ServerHttp2Stream } from 'node:http2';
import { headerText } from '../event/headers.ts';
import type { Application, Endpoints, HeaderMap } from '../event/record.ts';
import { readEndpoints } from './address.ts';
import { NodeApplication } from './applications.ts';
import { meterWrites, type Tee, teeSource } from './body.ts';
import { type Emitter, Exchange, NO_HEADERS } from './exchange.ts';

const sessions = new WeakMap<object, Endpoints>();

function endpointsOf({ session }: ServerHttp2Stream): Endpoints {
  if (!session || session.destroyed) return (session && sessions.get(session)) ?? readEndpoints(undefined);
  let endpoints = sessions.get(session);
  if (!endpoints) sessions.set(session, (endpoints = readEndpoints(session.socket)));
  return endpoints;
}

/** An exchange over HTTP/2. It follows the stream, so it serves the core API and the compatibility API alike. */
export class Http2Exchange extends Exchange {
  readonly #stream: ServerHttp2Stream;
  #pair: readonly [Emitter, Emitter] | undefined;
  #isScoped = false;

  constructor(stream: ServerHttp2Stream, headers: HeaderMap, url?: string) {
    const target = url ?? headerText(headers, ':path') ?? headerText(headers, ':authority') ?? '';
    super(headerText(headers, ':method') ?? '', target, 'HTTP/2.0', headers, endpointsOf(stream));
    this.#stream = stream;
    meterWrites(stream, this.meter);
    const { respond } = stream;
    stream.respond = (...args) => {
      this.markResponse();
      respond.apply(stream, args);
    };
    const { emit } = stream as Emitter;
    (stream as Emitter).emit = (...args) => {
      // The listeners of `close` may still set a status, which nobody will get.
      if (args[0] !== 'close') return this.emitInScope(stream, emit, ...args);
      const outcome = this.#settle();
      try {
        return this.emitInScope(stream, emit, ...args);
      } finally {
        this.finish(outcome);
      }
    };
    if (stream.destroyed) this.finish(this.#settle());
  }

  get responseHeaders(): HeaderMap {
    return (this.#stream.sentHeaders as HeaderMap | undefined) ?? NO_HEADERS;
  }

  /** Takes the request and response that the compatibility API made for the stream. */
  adopt(request: Emitter, response: Emitter): void {
    if (this.#pair) return;
    this.#pair = [request, response];
    if (this.#isScoped) this.scopeListeners();
  }

  protected override plainApplication(): Application {
    return this.#pair ? new NodeApplication(...this.#pair) : new NodeApplication(this.#stream, this.#stream);
  }

  protected override teeRequest(tee: Tee): void {
    teeSource(this.#stream, tee);
  }

  protected override scopeListeners(): void {
    this.#isScoped = true;
    for (const emitter of this.#pair ?? []) this.keepInScope(emitter);
  }

  #settle(): 'completed' | 'aborted' {
    const { meter, responseHeaders } = this;
    const { aborted, rstCode } = this.#stream;
    this.status = Number(responseHeaders[':status']) || undefined;
    const declared = Number(responseHeaders['content-length']);
    if (aborted || rstCode || this.status === undefined)
      return meter.sent === declared ? 'completed' : 'aborted';
    // `respondWithFile` sends its bytes from native code.
    if (meter.written === 0) meter.written = declared || 0;
    return 'completed';
  }
}
