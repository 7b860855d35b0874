import type { Context, Data, DataObject, ErrorData, LogEvent } from '@logback-ts/core';
import { Severity, sizeOfData, toDataObject, toErrorData, type ValueRules } from '@logback-ts/core/internal';
import { safeContent } from './content.ts';
import { basicUser, findCookie, safeHeader, safeHeaders, safeText, safeUrl } from './headers.ts';
import { namedBy } from './named.ts';
import { openRules } from './open-rules.ts';
import type { Content, ExchangeRecord, HeaderMap, Outcome } from './record.ts';
import { attempt, bodyValues, isScalar, keep, type KeptRecord, userName } from './snapshot.ts';

/** What an event needs of the log that made it. */
export interface EventSource {
  readonly context: Context;
  /** How many bytes of a body may be printed. */
  readonly contentLimit: number;
  /** The client's address, which a trusted proxy may tell. */
  clientOf(record: ExchangeRecord): string | undefined;
}

const knownUser = ({ application }: ExchangeRecord): unknown => userName(application.user());
const knownRoute = ({ application }: ExchangeRecord): unknown => application.route();

/**
 * One request and its response. Every text and value has its secrets hidden, and none is escaped: that is the
 * layout's job. What is unknown is `undefined`.
 */
export class AccessEvent implements LogEvent {
  /** `Date.now()` when the exchange ended. */
  readonly timestamp: number;
  /** 17 (error) for a status from 500 on, 13 (warning) from 400 on or when aborted, and otherwise 9. */
  readonly severity: number;
  #record: ExchangeRecord;
  readonly #source: EventSource;
  readonly #rules: ValueRules;
  #url: string | undefined;
  #mdc: DataObject | undefined;
  #errorData: ErrorData | undefined;
  #snapshot: AccessEvent | undefined;
  #unredacted: AccessEvent | undefined;

  /** @internal */
  constructor(record: ExchangeRecord, source: EventSource, timestamp: number, rules: ValueRules) {
    const { status = 0, outcome } = record;
    this.timestamp = timestamp;
    this.severity =
      status >= 500 ? Severity.error : status >= 400 || outcome === 'aborted' ? Severity.warn : Severity.info;
    this.#record = record;
    this.#source = source;
    this.#rules = rules;
  }

  /** The context of the access log. */
  get context(): Context {
    return this.#source.context;
  }

  get method(): string {
    return this.#record.method;
  }

  /** The target as the client sent it, with its query, whatever a router made of it. */
  get url(): string {
    return (this.#url ??= safeUrl(this.#record.url, this.#rules));
  }

  /** The URL's path, not decoded. */
  get path(): string {
    return /^(?:[a-z][a-z\d+.-]*:\/\/[^/?#]*)?([^?#]*)/i.exec(this.url)![1] || '/';
  }

  /** The URL's query with its `?`, or an empty text. */
  get query(): string {
    const start = this.url.indexOf('?');
    return start < 0 ? '' : this.url.slice(start);
  }

  /** Such as `HTTP/1.1`. */
  get protocol(): string {
    return this.#record.protocol;
  }

  /** Such as `GET /cart?page=2 HTTP/1.1`. */
  get requestLine(): string {
    return `${this.method} ${this.url} ${this.protocol}`;
  }

  /** The status that was sent; nothing if the exchange was aborted before that. */
  get status(): number | undefined {
    return this.#record.status;
  }

  /** The bytes of the response body that were sent, after compression and without chunk framing. */
  get bytes(): number {
    return this.#record.bytes;
  }

  /** The milliseconds from when the log first saw the request until the exchange ended. */
  get duration(): number {
    return this.#record.duration;
  }

  /** @internal The milliseconds until the response's headers were sent, for morgan's `:response-time`. */
  get responseTime(): number | undefined {
    return this.#record.responseTime;
  }

  get outcome(): Outcome {
    return this.#record.outcome;
  }

  /** Whether the connection was lost or cut before the whole response was sent. */
  get aborted(): boolean {
    return this.#record.outcome === 'aborted';
  }

  /** The client: the peer, or the one that a trusted proxy names. */
  get remoteAddress(): string | undefined {
    return this.#source.clientOf(this.#record);
  }

  get localAddress(): string | undefined {
    return this.#record.endpoints.localAddress;
  }

  get localPort(): number | undefined {
    return this.#record.endpoints.localPort;
  }

  /** The host that the client asked for, without its port. */
  get serverName(): string | undefined {
    return (this.requestHeader(':authority') ?? this.requestHeader('host'))?.replace(/:\d*$/, '');
  }

  /** The route's template, such as `/orders/:id`, where the framework tells it. */
  get route(): string | undefined {
    return this.#text(attempt(knownRoute, this.#record));
  }

  /** The user that the application put on the request, or else the name in Basic credentials. */
  get user(): string | undefined {
    const known = attempt(knownUser, this.#record);
    return this.#text(known ?? basicUser(this.#record.requestHeaders, this.#rules));
  }

  get sessionId(): string | undefined {
    return this.#text(attempt(() => this.#record.application.sessionId()));
  }

  /** Every request header, by its name in lower case. */
  get requestHeaders(): Readonly<Record<string, string>> {
    return safeHeaders(this.#record.requestHeaders, this.#rules);
  }

  /** Every response header, by its name in lower case. */
  get responseHeaders(): Readonly<Record<string, string>> {
    return safeHeaders(this.#record.responseHeaders, this.#rules);
  }

  /** The start of the request body, with `tee` on. */
  get requestContent(): string | undefined {
    return this.#content(this.#record.requestContent, this.#record.requestHeaders);
  }

  /** The start of the response body, with `tee` on. */
  get responseContent(): string | undefined {
    return this.#content(this.#record.responseContent, this.#record.responseHeaders);
  }

  /** A request header, named in any letter case. */
  requestHeader(name: string): string | undefined {
    return safeHeader(this.#record.requestHeaders, name.toLowerCase(), this.#rules);
  }

  /** A response header, named in any letter case. */
  responseHeader(name: string): string | undefined {
    return safeHeader(this.#record.responseHeaders, name.toLowerCase(), this.#rules);
  }

  /** A cookie of the request, which is a secret only if its own name says so. */
  cookie(name: string): string | undefined {
    const value = findCookie(this.#record.requestHeaders, name);
    return value === undefined ? undefined : this.#named(name, value);
  }

  /** The decoded values of a parameter: those in the query, then those in the body if the framework has parsed it. */
  parameter(name: string): string[] {
    const { url, application } = this.#record;
    const query = new URLSearchParams(/\?([^#]*)/.exec(url)?.[1]);
    const valuesOf = (key: string): string[] => [
      ...query.getAll(key),
      ...(attempt(() => bodyValues(application.body(), key)) ?? []),
    ];
    const rules = this.#rules;
    return valuesOf(name)
      .slice(0, rules.limits.items)
      .map((value) =>
        rules.isSecretParameter(name, value, (key) => valuesOf(key)[0])
          ? rules.replacement
          : safeUrl(value, rules),
      );
  }

  /** A value that the application keeps with the request: in `res.locals` or its like, or on the request itself. */
  attribute(name: string): Data | undefined {
    const value = attempt(() => this.#record.application.attribute(name));
    return value == null ? undefined : toDataObject(this.#rules, undefined, { [name]: value })[name];
  }

  get origin(): string {
    return 'access';
  }

  get originId(): number {
    return -1;
  }

  /** Such as `GET /cart 200`. */
  get message(): string {
    const status = this.status === undefined ? '' : ` ${this.status}`;
    return `${this.method} ${this.url}${status}${this.aborted ? ' aborted' : ''}`;
  }

  /** The request's MDC as it was at the end. */
  get mdc(): DataObject {
    return (this.#mdc ??= toDataObject(this.#rules, this.#record.mdc));
  }

  /** The OpenTelemetry span that was active when the log first saw the request. */
  get span(): LogEvent['span'] {
    return this.#record.span;
  }

  /** The main facts, under the names that the `json` encoder gives them. */
  get fields(): DataObject {
    const { method, url, route, protocol, status, bytes, remoteAddress, user, outcome } = this;
    const fields = {
      ...{ method, url, route, protocol, status, bytes, durationMs: this.duration, remoteAddress, user },
      host: this.serverName,
      referer: this.requestHeader('referer'),
      userAgent: this.requestHeader('user-agent'),
      ...(outcome !== 'completed' && { [outcome]: true }),
    };
    return Object.fromEntries(
      Object.entries(fields).filter(([, value]) => value !== undefined),
    ) as DataObject;
  }

  /** What the handler threw, where the framework tells. */
  get errorData(): ErrorData | undefined {
    const { error } = this.#record;
    return (this.#errorData ??= error == null ? undefined : toErrorData(error, this.#rules));
  }

  get byteSize(): number {
    const kept = this.snapshot();
    return (kept.#record as KeptRecord).size + sizeOfData(kept.mdc) + sizeOfData(kept.errorData);
  }

  /** @internal The MDC before redaction, for an encoder that hides secrets as it writes. */
  get rawMdc(): ExchangeRecord['mdc'] {
    return this.#record.mdc;
  }

  /** @internal The request's headers before redaction, as keys for a layout's cache. Never for printing. */
  get rawHeaders(): HeaderMap {
    return this.#record.requestHeaders;
  }

  /** @internal The rules by which this event hides secrets. */
  get rules(): ValueRules {
    return this.#rules;
  }

  /** @internal The same event with nothing hidden: for filters, never for printing. */
  get unredacted(): AccessEvent {
    return (this.#unredacted ??= new AccessEvent(this.#record, this.#source, this.timestamp, openRules()));
  }

  contextValue(key: string): unknown {
    const { mdc } = this.#record;
    return Object.hasOwn(mdc, key) ? mdc[key] : undefined;
  }

  /** A copy that holds no request, response or socket. */
  snapshot(): this {
    if (this.#snapshot) return this.#snapshot as this;
    const record = keep(this.#record, this.#rules, namedBy(this.context).attributes);
    const kept = new AccessEvent(record, this.#source, this.timestamp, this.#rules);
    kept.#errorData = this.errorData;
    return (this.#snapshot = kept.#snapshot = kept) as this;
  }

  /** @internal */
  lend<T>(action: (event: this) => T): T {
    const kept = this.snapshot();
    if (kept === this) return action(this);
    const lent = new AccessEvent(this.#record, this.#source, this.timestamp, this.#rules);
    lent.#snapshot = kept;
    lent.#errorData = kept.#errorData;
    try {
      return action(lent as this);
    } finally {
      lent.#record = kept.#record;
      lent.#unredacted = undefined;
    }
  }

  toJSON(): DataObject {
    const time = new Date(this.timestamp).toISOString();
    return { ...this.mdc, time, ...this.fields, ...(this.errorData && { error: this.errorData }) };
  }

  #text(value: unknown): string | undefined {
    return isScalar(value) && value !== '' ? safeText(String(value), this.#rules) : undefined;
  }

  #named(name: string, value: string): string {
    const rules = this.#rules;
    return rules.isSecret(name, value) ? rules.replacement : safeUrl(value, rules);
  }

  #content(content: Content | undefined, headers: HeaderMap): string | undefined {
    const limit = this.#source.contentLimit;
    return content && limit > 0 ? safeContent(content, headers, limit, this.#rules) : undefined;
  }
}
