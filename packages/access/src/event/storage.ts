import type { Context, Data, DataObject, ErrorData } from '@logback-ts/core';
import type { EventStorage, SpanIds } from '@logback-ts/core/internal';
import { AccessEvent } from './access-event.ts';
import { namedBy } from './named.ts';
import { openRules } from './open-rules.ts';
import type { ExchangeRecord, HeaderMap, Outcome } from './record.ts';
import { keep } from './snapshot.ts';

/** A request as plain data, with its secrets hidden. Spools hold this, so it may only gain optional keys. */
interface PlainRequest {
  readonly time: number;
  readonly method: string;
  readonly url: string;
  readonly protocol: string;
  readonly status?: number | undefined;
  readonly bytes: number;
  readonly duration: number;
  readonly responseTime?: number | undefined;
  readonly outcome: Outcome;
  readonly remoteAddress?: string | undefined;
  readonly localAddress?: string | undefined;
  readonly localPort?: number | undefined;
  readonly serverName?: string | undefined;
  readonly route?: string | undefined;
  readonly user?: string | undefined;
  readonly sessionId?: string | undefined;
  readonly requestHeaders: HeaderMap;
  readonly responseHeaders: HeaderMap;
  readonly requestContent?: string | undefined;
  readonly responseContent?: string | undefined;
  readonly attributes: Readonly<Record<string, Data | undefined>>;
  readonly cookies: Readonly<Record<string, string | undefined>>;
  readonly parameters: Readonly<Record<string, string[]>>;
  readonly mdc: DataObject;
  readonly span?: SpanIds | undefined;
  readonly error?: ErrorData | undefined;
}

const byName = <T>(names: ReadonlySet<string>, read: (name: string) => T): Record<string, T> =>
  Object.fromEntries([...names].map((name) => [name, read(name)]));

const own = <T>(values: Readonly<Record<string, T>>, name: string): T | undefined =>
  Object.hasOwn(values, name) ? values[name] : undefined;

function toPlain(event: AccessEvent): PlainRequest {
  const { method, url, protocol, status, bytes, duration, outcome, route, user, mdc, span } = event;
  const { remoteAddress, localAddress, localPort, serverName, requestHeaders, responseHeaders } = event;
  const named = namedBy(event.context);
  return {
    ...{ time: event.timestamp, method, url, protocol, status, bytes, duration, outcome, route, user },
    ...{ remoteAddress, localAddress, localPort, serverName, requestHeaders, responseHeaders, mdc, span },
    responseTime: event.responseTime,
    sessionId: named.sessionId ? event.sessionId : undefined,
    requestContent: event.requestContent,
    responseContent: event.responseContent,
    attributes: byName(named.attributes, (name) => event.attribute(name)),
    cookies: byName(named.cookies, (name) => event.cookie(name)),
    parameters: byName(named.parameters, (name) => event.parameter(name)),
    error: event.errorData,
  };
}

function recordOf(plain: PlainRequest): ExchangeRecord {
  const { remoteAddress, localAddress, localPort } = plain;
  return {
    ...plain,
    ...{ status: plain.status, span: plain.span, endpoints: { remoteAddress, localAddress, localPort } },
    ...{ requestContent: undefined, responseContent: undefined, error: undefined },
    responseTime: plain.responseTime,
    application: {
      route: () => plain.route,
      user: () => plain.user,
      sessionId: () => plain.sessionId,
      clientAddress: () => remoteAddress,
      body: () => undefined,
      attribute: (name) => own(plain.attributes, name),
      attributeNames: () => [],
    },
  };
}

/** An event from a spool. What the rules made of it when it was stored is not judged again. */
class StoredEvent extends AccessEvent {
  readonly #plain: PlainRequest;

  constructor(plain: PlainRequest, context: Context) {
    const rules = openRules();
    const record = keep(recordOf(plain), rules, new Set(Object.keys(plain.attributes)));
    super(record, { context, contentLimit: 0, clientOf: () => plain.remoteAddress }, plain.time, rules);
    this.#plain = plain;
  }

  override get serverName(): string | undefined {
    return this.#plain.serverName;
  }

  override get requestContent(): string | undefined {
    return this.#plain.requestContent;
  }

  override get responseContent(): string | undefined {
    return this.#plain.responseContent;
  }

  override get errorData(): ErrorData | undefined {
    return this.#plain.error;
  }

  override get byteSize(): number {
    return super.byteSize + (this.requestContent?.length ?? 0) + (this.responseContent?.length ?? 0);
  }

  override cookie(name: string): string | undefined {
    return own(this.#plain.cookies, name) ?? super.cookie(name);
  }

  override parameter(name: string): string[] {
    return own(this.#plain.parameters, name) ?? super.parameter(name);
  }

  override snapshot(): this {
    return this;
  }
}

/** Keeps requests in the spool of a `BatchAppender`. */
export const accessStorage: EventStorage<AccessEvent> = {
  format: 'requests',
  write: (event) => toPlain(event) as unknown as Data,
  read: (data, context) => new StoredEvent(data as unknown as PlainRequest, context as Context),
};
