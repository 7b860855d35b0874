import { detachText, toData, type ValueRules } from '@logback-ts/core/internal';
import type { Application, ExchangeRecord, HeaderMap } from './record.ts';

export const isScalar = (value: unknown): value is string | number | boolean | bigint =>
  value != null && typeof value !== 'object' && typeof value !== 'function' && typeof value !== 'symbol';

/** What an action returns, or nothing if a getter of the application throws in it. */
export function attempt<T, A = undefined>(action: (argument: A) => T, argument?: A): T | undefined {
  try {
    return action(argument as A);
  } catch {
    return undefined;
  }
}

/** The name of a user, who is a text or an object such as Passport's or a token's claims. */
export function userName(user: unknown): string | undefined {
  if (user == null) return undefined;
  const { username, name, id, sub } = user as Record<string, unknown>;
  const found = [user, username, name, id, sub].find(
    (value) => isScalar(value) && typeof value !== 'boolean',
  );
  return found === undefined ? undefined : String(found);
}

/** The values of one field of a parsed body. Only plain values are parameters. */
export function bodyValues(body: unknown, name: string): string[] {
  if (typeof body !== 'object' || body === null || !Object.hasOwn(body, name)) return [];
  return [(body as Record<string, unknown>)[name]].flat().filter(isScalar).map(String);
}

const isParsed = (body: unknown): body is object =>
  typeof body === 'object' && body !== null && !Array.isArray(body) && !ArrayBuffer.isView(body);

/** A kept slice of a string must not keep the whole string alive. */
const detached = <T>(value: T): T => (typeof value === 'string' ? (detachText(value) as T) : value);

const sizeOfText = (text: string): number => 16 + text.length;

/** A copy of what the application knew. Of the attributes that are objects, it holds those that are `wanted`. */
class KeptApplication implements Application {
  size = 0;
  readonly #route: unknown;
  readonly #user: string | undefined;
  readonly #sessionId: unknown;
  readonly #clientAddress: unknown;
  readonly #body = Object.create(null) as Record<string, string[]>;
  readonly #attributes = new Map<string, unknown>();

  constructor(live: Application, rules: ValueRules, wanted: ReadonlySet<string>) {
    const { items, eventSize } = rules.limits;
    this.#route = [attempt(() => live.route())].find(isScalar);
    this.#user = detached(attempt(() => userName(live.user())));
    this.#sessionId = [attempt(() => live.sessionId())].find(isScalar);
    this.#clientAddress = [attempt(() => live.clientAddress())].find(isScalar);
    for (const name of new Set([
      ...wanted,
      ...(attempt(() => live.attributeNames()) ?? []).slice(0, items),
    ])) {
      const value = attempt(() => live.attribute(name));
      if (value == null || !(isScalar(value) || wanted.has(name))) continue;
      const kept = isScalar(value) ? detached(value) : toData(value, rules);
      this.#attributes.set(name, kept);
      this.size += sizeOfText(isScalar(kept) ? String(kept) : JSON.stringify(kept));
    }
    const body = attempt(() => live.body());
    for (const name of attempt(() => (isParsed(body) ? Object.keys(body).slice(0, items) : [])) ?? []) {
      if (this.size > eventSize) break;
      const values = (attempt(() => bodyValues(body, name)) ?? []).slice(0, items).map(detachText);
      this.#body[name] = values;
      this.size += values.reduce((size, text) => size + sizeOfText(text), name.length);
    }
  }

  route(): unknown {
    return this.#route;
  }

  user(): unknown {
    return this.#user;
  }

  sessionId(): unknown {
    return this.#sessionId;
  }

  clientAddress(): unknown {
    return this.#clientAddress;
  }

  body(): unknown {
    return this.#body;
  }

  attribute(name: string): unknown {
    return this.#attributes.get(name);
  }

  attributeNames(): string[] {
    return [...this.#attributes.keys()];
  }
}

const copyHeaders = (headers: HeaderMap): HeaderMap =>
  Object.fromEntries(
    Object.entries(headers).map(([name, value]) => [name, Array.isArray(value) ? value.join(', ') : value]),
  );

const sizeOfHeaders = (headers: HeaderMap): number =>
  Object.entries(headers).reduce((size, [name, value]) => size + name.length + sizeOfText(String(value)), 0);

/** A record that holds only plain data, and about how many bytes that is. */
export interface KeptRecord extends ExchangeRecord {
  readonly size: number;
}

/** Copies a record, so that it holds no request, response or socket. */
export function keep(live: ExchangeRecord, rules: ValueRules, attributes: ReadonlySet<string>): KeptRecord {
  const { method, url, protocol, status, bytes, duration, outcome, requestContent, responseContent } = live;
  const { remoteAddress, localAddress, localPort } = live.endpoints;
  const requestHeaders = copyHeaders(live.requestHeaders);
  const responseHeaders = copyHeaders(live.responseHeaders);
  const application = new KeptApplication(live.application, rules, attributes);
  const chunks = [...(requestContent?.chunks ?? []), ...(responseContent?.chunks ?? [])];
  const size = 400 + url.length + sizeOfHeaders(requestHeaders) + sizeOfHeaders(responseHeaders);
  return {
    method,
    url,
    protocol,
    requestHeaders,
    responseHeaders,
    endpoints: { remoteAddress, localAddress, localPort },
    status,
    bytes,
    duration,
    responseTime: live.responseTime,
    outcome,
    requestContent: requestContent && { chunks: [...requestContent.chunks], length: requestContent.length },
    responseContent: responseContent && {
      chunks: [...responseContent.chunks],
      length: responseContent.length,
    },
    mdc: Object.fromEntries(
      Object.entries(live.mdc).map(([key, value]) => [
        key,
        isScalar(value) ? detached(value) : toData(value, rules),
      ]),
    ),
    span: live.span,
    error: undefined,
    application,
    size: chunks.reduce((sum, chunk) => sum + chunk.length, size + application.size),
  };
}
