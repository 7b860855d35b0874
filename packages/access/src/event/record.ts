import type { SpanIds, Values } from '@logback-ts/core/internal';

/**
 * How an exchange ended: with its whole response, with the connection lost or cut before that, or handed to another
 * protocol. A log with `immediate` does not wait for the end, and each of its requests has only `arrived`. A request
 * that had not ended when its log stopped is `open`.
 */
export type Outcome = 'completed' | 'aborted' | 'upgraded' | 'arrived' | 'open';

/** Headers by their names in lower case. */
export type HeaderMap = Readonly<Record<string, string | number | readonly string[] | undefined>>;

/** The two ends of a connection, as far as the runtime tells. */
export interface Endpoints {
  readonly remoteAddress: string | undefined;
  readonly localAddress: string | undefined;
  readonly localPort: number | undefined;
}

/** The start of a body, and the length of all that went by. */
export interface Content {
  readonly chunks: readonly Uint8Array[];
  readonly length: number;
}

/** What a framework and the application know of a request. Any of these may run the application's getters. */
export interface Application {
  route(): unknown;
  user(): unknown;
  sessionId(): unknown;
  /** The client's address, by the framework's own setting for proxies. */
  clientAddress(): unknown;
  /** The parsed request body. */
  body(): unknown;
  attribute(name: string): unknown;
  attributeNames(): string[];
}

/** A request and its response as they were, with nothing hidden or escaped. An `AccessEvent` is the safe view of one. */
export interface ExchangeRecord {
  readonly method: string;
  readonly url: string;
  readonly protocol: string;
  readonly requestHeaders: HeaderMap;
  readonly responseHeaders: HeaderMap;
  readonly endpoints: Endpoints;
  readonly status: number | undefined;
  readonly bytes: number;
  readonly duration: number;
  /** The milliseconds until the response's headers were sent. */
  readonly responseTime: number | undefined;
  readonly outcome: Outcome;
  readonly requestContent: Content | undefined;
  readonly responseContent: Content | undefined;
  readonly mdc: Values;
  readonly span: SpanIds | undefined;
  readonly error: unknown;
  readonly application: Application;
}
