import type { Agent } from 'node:http';
import { holdLimit } from '../../delivery/batch-options.ts';
import { hideSecrets } from '../../delivery/conceal.ts';
import { DeliveryError } from '../../delivery/delivery-error.ts';
import { bytesOf, joinBytes, textIn } from '../../delivery/packing.ts';
import { builtin, runtime } from '../../host/builtin.ts';
import { deadline } from '../../host/timer.ts';
import { firstCause } from './tcp.ts';
import { loadTls, type TlsSettings } from './tls.ts';

/** How much of a response is kept. */
const MAX_RESPONSE = 64 * 1024;
/** Some gateways refuse a request with none. A browser sends its own. */
const USER_AGENT = 'logback-ts (JavaScript)';
/** A page may have 64 KB in requests that outlive it. */
const KEEP_ALIVE_BYTES = 60_000;

/** The query parameters that may change while the destination stays the same. */
const CREDENTIAL = /auth|key|pass|secret|sig|token/i;

type Timing = { readonly timeout?: number | undefined; readonly flushTimeout: number };

/** The default of `timeout` over HTTP: OpenTelemetry's ten seconds, unless flushes wait longer. */
export const answerLimit = ({ flushTimeout }: Timing): number => Math.max(flushTimeout, 10_000);

/** Connecting and writing hold the process, as the wait for an answer does not, so by default they get less time. */
export const writeLimit = (timing: Timing): number | undefined =>
  timing.timeout === undefined ? holdLimit(timing) : undefined;

export interface Target {
  readonly url: string;
  readonly method: string;
  /** Of names that differ only in case, the last counts. */
  readonly headers: readonly (readonly [string, string])[];
  readonly gzip: boolean;
  /** How long it may take until the operating system has the whole request. */
  readonly writeLimit: number | undefined;
  readonly tls: Partial<TlsSettings> | false | undefined;
}

export interface Answer {
  readonly status: number;
  readonly retryAfter: string | undefined;
  readonly body: string;
}

/** Decodes %-escapes, and leaves a text that has a stray `%` as it is. */
export function unescapePercent(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The milliseconds of a Retry-After header, which holds seconds or a date. */
const waitOf = (header = ''): number | undefined =>
  (/^\s*\d+\s*$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now()) || undefined;

/** What a status says has to change. A 500 says nothing: some servers answer it to one bad event, others to everything. */
function faultOf(status: number): DeliveryError['fault'] {
  if ([400, 413, 422].includes(status)) return 'event';
  if ([408, 425, 429, 502, 503, 504].includes(status)) return 'peer';
  return status < 500 || status === 501 || status === 505 ? 'sender' : undefined;
}

/** Sends bodies to one URL: over Node's own client, or by `fetch` where there is none. It follows no redirect. */
export class HttpClient {
  /** What a status message must not show. */
  readonly secrets: readonly string[];
  readonly #target: Target;
  readonly #url: URL;
  readonly #headers: Record<string, string>;
  #agent: Agent | undefined;

  constructor(target: Target) {
    const url = (this.#url = new URL(target.url));
    const [user, password] = [unescapePercent(url.username), unescapePercent(url.password)];
    url.username = url.password = '';
    const basic = `Basic ${btoa(String.fromCharCode(...bytesOf(`${user}:${password}`)))}`;
    const given = [...(user || password ? [['authorization', basic] as const] : []), ...target.headers];
    this.#target = target;
    this.#headers = Object.fromEntries(given.map(([name, value]) => [name.toLowerCase(), value]));
    const { 'content-type': _type, 'user-agent': _agent, ...own } = this.#headers;
    const values = Object.values(own).flatMap((value) => [value, value.slice(value.indexOf(' ') + 1)]);
    const inUrl = [
      ...url.searchParams.values(),
      ...url.search.split(/[?&][^=]*=/),
      ...url.pathname.split('/'),
    ];
    // Hiding a short value would hide ordinary words, and it protects nothing.
    this.secrets = [password || user, ...[...values, ...inUrl].filter(({ length }) => length >= 6)];
    if (target.gzip) this.#headers['content-encoding'] = 'gzip';
  }

  /** Resolves with any answer, and rejects if there is none. */
  async post(body: Uint8Array, signal: AbortSignal): Promise<Answer> {
    const bytes = this.#target.gzip ? await gzip(body) : body;
    return runtime ? this.#request(bytes, signal) : this.#fetch(bytes, signal);
  }

  /** The URL without its credentials, for `spoolIdentity`. */
  get identity(): string {
    const { origin, pathname, searchParams } = this.#url;
    const query = [...searchParams].filter(([name]) => !CREDENTIAL.test(name));
    return `${origin}${pathname}?${new URLSearchParams(query)}`;
  }

  /** The error for an answer that is no success. `mayRetry` is false where a specification forbids the retry. */
  refusal({ status, retryAfter, body }: Answer, mayRetry = true): DeliveryError {
    const text = status >= 300 && status < 400 ? 'redirects are not followed' : body;
    // Before the cut, which could leave half of a secret.
    const detail = hideSecrets(text, this.secrets).replace(/\s+/g, ' ').trim().slice(0, 200);
    return new DeliveryError(`${this.#url.origin} answered ${status}${detail && ` (${detail})`}`, {
      fault: faultOf(status),
      noRetry: !mayRetry,
      tooLarge: status === 413,
      retryAfter: waitOf(retryAfter),
    });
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

  #request(body: Uint8Array, signal: AbortSignal): Promise<Answer> {
    const { method, tls, writeLimit } = this.#target;
    const secure = this.#url.protocol === 'https:';
    const http = secure ? builtin('https') : builtin('http');
    const agent = (this.#agent ??= new http.Agent({ keepAlive: true, ...(secure && loadTls(tls || {})) }));
    const headers = { 'user-agent': USER_AGENT, ...this.#headers, 'content-length': body.length };
    return new Promise((resolve, reject) => {
      const request = http.request(this.#url, { method, headers, agent, signal }, (response) => {
        const chunks: Uint8Array[] = [];
        let size = 0;
        response.on('data', (chunk: Uint8Array) => {
          chunks.push(chunk);
          if ((size += chunk.length) > MAX_RESPONSE) response.destroy();
        });
        // The status line is the verdict, even if the rest is cut off.
        response.on('error', () => {});
        response.on('close', () => {
          const retryAfter = response.headers['retry-after'];
          resolve({ status: response.statusCode!, retryAfter, body: textIn(joinBytes(chunks)) });
        });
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
        if (wasStale && !signal.aborted) resolve((async () => this.#request(body, signal))());
        else reject(firstCause(error));
      });
      if (writeLimit !== undefined) {
        const stalled = (): void => void request.destroy(new Error(`could not send within ${writeLimit} ms`));
        const cancel = deadline(writeLimit, stalled);
        request.on('finish', cancel).on('close', cancel);
      }
      request.end(body);
    });
  }

  async #fetch(body: Uint8Array, signal: AbortSignal): Promise<Answer> {
    const { document } = globalThis as { document?: { visibilityState: string } };
    const response = await fetch(this.#url, {
      method: this.#target.method,
      headers: this.#headers,
      body,
      signal,
      redirect: 'manual',
      ...(document && { keepalive: body.length <= KEEP_ALIVE_BYTES }),
    });
    const text = await response.text().catch(() => '');
    const status = response.type === 'opaqueredirect' ? 302 : response.status;
    return {
      status,
      retryAfter: response.headers.get('retry-after') ?? undefined,
      body: text.slice(0, MAX_RESPONSE),
    };
  }
}

async function gzip(body: Uint8Array): Promise<Uint8Array> {
  if (runtime) return builtin('util').promisify(builtin('zlib').gzip)(body);
  const stream = new Blob([body]).stream().pipeThrough(new CompressionStream('gzip'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}
