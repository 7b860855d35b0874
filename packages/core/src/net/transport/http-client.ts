import type { Agent, ClientRequest } from 'node:http';
import { joinBytes } from '../../bytes/byte-arrays.ts';
import { holdLimit } from '../../delivery/batch-options.ts';
import { builtin, runtime } from '../../host/builtin.ts';
import { deadline } from '../../host/timer.ts';
import { takeCredentials } from './credentials.ts';
import { answerOf, type HttpAnswer, type RawAnswer } from './http-answer.ts';
import { isHeader } from './http-options.ts';
import { proxyFor, tunnelThrough } from './proxy.ts';
import { firstCause } from './tcp.ts';
import { loadTls, type TlsSettings } from './tls.ts';

/** A body is written in pieces of this size, so that a slow upload shows its progress. */
const PIECE_BYTES = 64 * 1024;
/** Some gateways refuse a request with none. A browser sends its own. */
const USER_AGENT = 'logback-ts (JavaScript)';
/** A page may have 64 KB in requests that outlive it. */
const KEEP_ALIVE_BYTES = 60_000;

/** The query parameters that may change while the destination stays the same. */
const CREDENTIAL = /auth|key|pass|secret|sig|token/i;

type Timing = { readonly timeout?: number | undefined; readonly flushTimeout: number };

/** The default of `timeout` over HTTP: OpenTelemetry's ten seconds, unless flushes wait longer. */
export const answerLimit = ({ flushTimeout }: Timing): number => Math.max(flushTimeout, 10_000);

/**
 * The buffers of the operating system take a whole batch at once, and then hide how slowly the server reads it. So a batch
 * gets one more `timeout` for each 128 KB. Otherwise a large batch could time out at every attempt, and block the queue.
 */
export function timeoutFactor(batch: readonly Uint8Array[]): number {
  const bytes = batch.reduce((sum, { length }) => sum + length, 0);
  return Math.min(1 + Math.floor(bytes / (128 * 1024)), 10);
}

/** Connecting and writing hold the process, as the wait for an answer does not, so by default they get less time. */
export const writeLimit = (timing: Timing): number | undefined =>
  timing.timeout === undefined ? holdLimit(timing) : undefined;

export interface Target {
  readonly url: string;
  readonly method: string;
  /** Of names that differ only in case, the last one with a value counts. */
  readonly headers: readonly (Readonly<Record<string, string | undefined>> | undefined)[];
  readonly gzip: boolean;
  /** How long it may take until the operating system takes the next piece of the request. */
  readonly writeLimit: number | undefined;
  readonly tls: Partial<TlsSettings> | false | undefined;
  readonly retryStatuses: readonly number[] | undefined;
}

/** One request. */
export interface Post {
  readonly body: Uint8Array;
  readonly signal: AbortSignal;
  /** How many bytes of the answer are read. */
  readonly maxAnswer: number;
  /** Called whenever the upload has moved. */
  progress(): void;
}

/** The headers by their names in lower case. A token from a file or a variable often ends in a line break, so values are trimmed. */
function mergeHeaders(layers: Target['headers']): Record<string, string> {
  const given = layers.flatMap((layer) => Object.entries(layer ?? {}));
  const entries = given.flatMap(([name, value]) =>
    value === undefined ? [] : [[name, value.trim()] as const],
  );
  const [bad] = entries.find(([name, value]) => !isHeader(name, value)) ?? [];
  if (bad !== undefined) throw new Error(`the header "${bad}" has a character that HTTP does not allow`);
  return Object.fromEntries(entries.map(([name, value]) => [name.toLowerCase(), value]));
}

/** Sends bodies to one URL: over Node's own client, or by `fetch` where there is none. It follows no redirect. */
export class HttpClient {
  /** What a status message must not show. */
  readonly secrets: readonly string[];
  readonly #target: Target;
  readonly #url: URL;
  readonly #headers: Record<string, string>;
  readonly #proxy: URL | undefined;
  #agent: Agent | undefined;

  constructor(target: Target) {
    const url = (this.#url = new URL(target.url));
    const { authorization, secret } = takeCredentials(url);
    this.#target = target;
    this.#proxy = runtime ? proxyFor(url) : undefined;
    this.#headers = mergeHeaders([{ authorization }, ...target.headers]);
    const { 'content-type': _type, 'user-agent': _agent, ...own } = this.#headers;
    const values = Object.values(own).flatMap((value) => [value, value.slice(value.indexOf(' ') + 1)]);
    const inUrl = [
      ...url.searchParams.values(),
      ...url.search.split(/[?&][^=]*=/),
      ...url.pathname.split('/'),
    ];
    // Hiding a short value would hide ordinary words, and it protects nothing.
    this.secrets = [
      ...(secret ? [secret] : []),
      ...[...values, ...inUrl].filter(({ length }) => length >= 6),
    ];
    if (target.gzip) this.#headers['content-encoding'] = 'gzip';
  }

  /** Resolves with any answer, and rejects if there is none. */
  async post(post: Post): Promise<HttpAnswer> {
    const sent = this.#target.gzip ? { ...post, body: await gzip(post.body) } : post;
    const { retryStatuses } = this.#target;
    const raw = await (runtime ? this.#request(sent) : this.#fetch(sent));
    return answerOf(raw, { origin: this.#url.origin, secrets: this.secrets, retryStatuses });
  }

  /** The URL without its credentials, for `spoolIdentity`. */
  get identity(): string {
    const { origin, pathname, searchParams } = this.#url;
    const query = [...searchParams].filter(([name]) => !CREDENTIAL.test(name));
    return `${origin}${pathname}?${new URLSearchParams(query)}`;
  }

  close(): void {
    this.#agent?.destroy();
    this.#agent = undefined;
  }

  /** Closes the agent's connections, except that each request under way may end first. */
  #retireAgent(): void {
    const agent = this.#agent!;
    this.#agent = undefined;
    agent.maxFreeSockets = 0;
    for (const socket of Object.values(agent.freeSockets ?? {}).flat()) socket?.destroy();
  }

  #request(post: Post): Promise<RawAnswer> {
    const { body, signal, maxAnswer } = post;
    const { method, tls, writeLimit } = this.#target;
    const secure = this.#url.protocol === 'https:';
    const http = secure ? builtin('https') : builtin('http');
    if (!this.#agent) {
      this.#agent = new http.Agent({ keepAlive: true, ...(secure && loadTls(tls || {})) });
      if (this.#proxy) tunnelThrough(this.#agent, this.#proxy, this.#url);
    }
    const agent = this.#agent;
    const headers = { 'user-agent': USER_AGENT, ...this.#headers, 'content-length': body.length };
    return new Promise((resolve, reject) => {
      const request = http.request(this.#url, { method, headers, agent, signal }, (response) => {
        const chunks: Uint8Array[] = [];
        let size = 0;
        response.on('data', (chunk: Uint8Array) => {
          chunks.push(chunk);
          if ((size += chunk.length) > maxAnswer) response.destroy();
        });
        // The status line counts, even if the rest is cut off.
        response.on('error', () => {});
        response.on('close', () =>
          resolve({
            status: response.statusCode!,
            bytes: joinBytes(chunks),
            isComplete: response.complete && size <= maxAnswer,
            header: (name) => response.headers[name.toLowerCase()]?.toString(),
          }),
        );
      });
      let answered = false;
      request.on('response', () => (answered = true));
      request.on('socket', (socket) => socket.unref());
      request.on('error', (error: NodeJS.ErrnoException) => {
        if (answered) return;
        // The next attempt reads the certificates again, which may have been renewed.
        if (agent === this.#agent) this.#retireAgent();
        // A server may close an idle connection just as we use it, which is no outage.
        const wasStale = request.reusedSocket && ['ECONNRESET', 'EPIPE'].includes(error.code ?? '');
        if (wasStale && !signal.aborted) resolve((async () => this.#request(post))());
        else reject(firstCause(error));
      });
      upload(request, post, writeLimit);
    });
  }

  async #fetch({ body, signal, maxAnswer }: Post): Promise<RawAnswer> {
    const { document } = globalThis as { document?: { visibilityState: string } };
    const response = await fetch(this.#url, {
      method: this.#target.method,
      headers: this.#headers,
      body,
      signal,
      redirect: 'manual',
      ...(document && { keepalive: body.length <= KEEP_ALIVE_BYTES }),
    });
    return {
      status: response.type === 'opaqueredirect' ? 302 : response.status,
      ...(await readBody(response, maxAnswer)),
      header: (name) => response.headers.get(name) ?? undefined,
    };
  }
}

/** Writes a request's body, and fails the request if a piece takes longer than the limit. */
function upload(request: ClientRequest, { body, progress }: Post, limit: number | undefined): void {
  let cancel: (() => void) | undefined;
  const stalled = (): void => void request.destroy(new Error(`could not send within ${limit} ms`));
  const writeFrom = (start: number): void => {
    const end = start + PIECE_BYTES;
    cancel?.();
    cancel = limit === undefined ? undefined : deadline(limit, stalled);
    if (end >= body.length) return void request.end(body.subarray(start));
    request.write(body.subarray(start, end), (error) => {
      if (error || request.destroyed) return;
      progress();
      writeFrom(end);
    });
  };
  request.on('finish', () => cancel?.()).on('close', () => cancel?.());
  writeFrom(0);
}

async function readBody({ body }: Response, limit: number): Promise<Pick<RawAnswer, 'bytes' | 'isComplete'>> {
  const reader = body?.getReader() as ReadableStreamDefaultReader<Uint8Array> | undefined;
  const chunks: Uint8Array[] = [];
  try {
    for (let size = 0; size <= limit;) {
      const chunk = (await reader?.read())?.value;
      if (!chunk) return { bytes: joinBytes(chunks), isComplete: true };
      chunks.push(chunk);
      size += chunk.length;
    }
    await reader!.cancel();
  } catch {
    // The status line counts, even if the rest is cut off.
  }
  return { bytes: joinBytes(chunks), isComplete: false };
}

async function gzip(body: Uint8Array): Promise<Uint8Array> {
  if (runtime) return builtin('util').promisify(builtin('zlib').gzip)(body);
  const stream = new Blob([body]).stream().pipeThrough(new CompressionStream('gzip'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}
