import { activeSpan, type SpanIds, type Values } from '@logback-ts/core/internal';
import { MDC } from '@logback-ts/slf4ts-api';
import type { MdcScope } from '@logback-ts/slf4ts-api/provider';
import type { Application, Endpoints, ExchangeRecord, HeaderMap, Outcome } from '../event/record.ts';
import { NO_APPLICATION } from './applications.ts';
import { Meter, Tee } from './body.ts';
import { openScope } from './correlation.ts';

/** An exchange as a log knows it before its end. */
export interface OpenExchange {
  readonly isFinished: boolean;
  /** Gives a log that is stopping its `end` now, with what has happened so far. */
  endEarly(recorder: Recorder): void;
}

/** An access log, as the servers see it. */
export interface Recorder {
  /** The header with the request's id, in lower case; nothing if requests get no MDC scope. */
  readonly idHeader: string | undefined;
  /** How many bytes of each body to copy. */
  readonly contentLimit: number;
  /** Whether `end` is to follow `begin` at once, with what is known when the request arrives. */
  readonly isImmediate: boolean;
  /** Hears that a request has come. Exactly one `end` follows. */
  begin(exchange: OpenExchange): void;
  /** Takes the record of the finished exchange. Never throws. */
  end(record: ExchangeRecord, exchange: OpenExchange): void;
  /** Resolves when the events so far are delivered. Never rejects. */
  flush(): Promise<void>;
}

/** The key under which a request holds its exchange, so that it has one however many adapters see it. */
export const EXCHANGE = Symbol('logback-ts.exchange');

/** An object that may hold an exchange. */
export interface Tracked {
  [EXCHANGE]?: Exchange;
}

/** The part of an EventEmitter whose listeners run in a request's scope. */
export interface Emitter {
  emit(name: string, ...args: unknown[]): boolean;
  listenerCount(name: string): number;
}

export const NO_HEADERS: HeaderMap = {};

/** Whether a response to this method with this status has no body, whatever the application wrote. */
export const hasNoBody = (method: string, status: number | undefined): boolean =>
  method === 'HEAD' || status === 204 || status === 304;

/** What is known of an exchange before its handler has run. */
function arrivalOf(exchange: ExchangeRecord): ExchangeRecord {
  const { method, url, protocol, requestHeaders, endpoints, mdc, span, application } = exchange;
  return {
    ...{ method, url, protocol, requestHeaders, endpoints, mdc, span, application },
    ...{ responseHeaders: NO_HEADERS, status: undefined, bytes: 0, duration: 0, responseTime: undefined },
    ...{ requestContent: undefined, responseContent: undefined, error: undefined },
    outcome: 'arrived',
  };
}

// Captured at load, so that fake timers leave durations alone.
const clock = performance;

/** One request on its way. A subclass follows one kind of response, and calls `finish` when that has ended. */
export abstract class Exchange implements ExchangeRecord, OpenExchange {
  readonly method: string;
  readonly url: string;
  readonly protocol: string;
  readonly requestHeaders: HeaderMap;
  readonly endpoints: Endpoints;
  readonly span: SpanIds | undefined = activeSpan();
  bytes = 0;
  duration = 0;
  outcome: Outcome = 'completed';
  error: unknown = undefined;
  requestContent: Tee | undefined = undefined;
  /** Set by the adapter of a framework. */
  framework: Application | undefined = undefined;
  protected readonly meter: Meter = new Meter();
  #scope: MdcScope | undefined;
  #recorder: Recorder | undefined;
  #others: Recorder[] | undefined;
  /** The logs that had their event before the end: when the request arrived, or when they stopped. */
  #immediate: Recorder[] | undefined;
  #status: number | undefined;
  #respondedAt: number | undefined;
  #isFinished = false;
  readonly #start = clock.now();

  constructor(method: string, url: string, protocol: string, headers: HeaderMap, endpoints: Endpoints) {
    this.method = method;
    this.url = url;
    this.protocol = protocol;
    this.requestHeaders = headers;
    this.endpoints = endpoints;
  }

  abstract get responseHeaders(): HeaderMap;

  get status(): number | undefined {
    return this.#status;
  }

  /** A subclass sets this when the headers are sent, or else as soon as it learns of them. */
  set status(status: number | undefined) {
    this.#status = status;
    this.markResponse();
  }

  get responseTime(): number | undefined {
    return this.#status === undefined ? undefined : this.#respondedAt! - this.#start;
  }

  get responseContent(): Tee | undefined {
    return hasNoBody(this.method, this.status) ? this.meter.tee && new Tee(0) : this.meter.tee;
  }

  get mdc(): Values {
    return this.#scope ? this.#scope.values : MDC.getCopy();
  }

  get application(): Application {
    return (this.framework ??= this.plainApplication());
  }

  get isFinished(): boolean {
    return this.#isFinished;
  }

  /** Lets a log follow this exchange, once. Tells whether that opened the scope, which the caller must then enter. */
  join(recorder: Recorder): boolean {
    if (this.#recorder === recorder || this.#others?.includes(recorder)) return false;
    if (this.#immediate?.includes(recorder)) return false;
    const { contentLimit, idHeader, isImmediate } = recorder;
    if (isImmediate) (this.#immediate ??= []).push(recorder);
    else if (this.#recorder === undefined) this.#recorder = recorder;
    else (this.#others ??= []).push(recorder);
    recorder.begin(this);
    if (contentLimit > 0 && this.requestContent === undefined) {
      this.meter.tee = new Tee(contentLimit);
      this.teeRequest((this.requestContent = new Tee(contentLimit)));
    }
    const opens = idHeader !== undefined && this.#scope === undefined;
    if (opens) {
      this.#scope = openScope(this.requestHeaders, idHeader);
      this.scopeListeners();
    }
    if (this.#isFinished) recorder.end(this, this);
    else if (isImmediate) recorder.end(arrivalOf(this), this);
    return opens;
  }

  /** Runs an action in the request's scope, if it has one. */
  run<T>(action: () => T): T {
    return this.#scope === undefined ? action() : this.#scope.run(action);
  }

  /** Ends the exchange. Only the first call counts. */
  finish(outcome: Outcome): void {
    if (this.#isFinished) return;
    this.#isFinished = true;
    const { meter, status } = this;
    this.duration = Math.round((clock.now() - this.#start) * 1000) / 1000;
    this.outcome = status === 101 ? 'upgraded' : outcome;
    if (status !== undefined && !hasNoBody(this.method, status)) {
      this.bytes = outcome === 'aborted' ? meter.sent : meter.written;
    }
    this.#recorder?.end(this, this);
    if (this.#others) for (const recorder of this.#others) recorder.end(this, this);
  }

  endEarly(recorder: Recorder): void {
    if (this.#recorder !== recorder && !this.#others?.includes(recorder)) return;
    if (this.#recorder === recorder) this.#recorder = undefined;
    this.#others = this.#others?.filter((other) => other !== recorder);
    (this.#immediate ??= []).push(recorder);
    const { status, responseHeaders, responseTime, requestContent, responseContent, error } = this;
    const bytes = status === undefined || hasNoBody(this.method, status) ? 0 : this.meter.written;
    const duration = Math.round((clock.now() - this.#start) * 1000) / 1000;
    const soFar = {
      status,
      responseHeaders,
      responseTime,
      requestContent,
      responseContent,
      error,
      bytes,
      duration,
    };
    recorder.end({ ...arrivalOf(this), ...soFar, outcome: 'open' }, this);
  }

  /** Notes that the response's headers are being sent. Only the first call counts. */
  protected markResponse(): void {
    this.#respondedAt ??= clock.now();
  }

  /** What the application knows where no adapter of a framework has said. */
  protected plainApplication(): Application {
    return NO_APPLICATION;
  }

  /** Starts copying the request body. */
  protected teeRequest(_tee: Tee): void {}

  /** Called when the scope is opened, to keep the listeners of the request's streams in it. */
  protected scopeListeners(): void {}

  /** Emits an event in the scope. The socket raises a request's events, and knows nothing of that scope. */
  protected emitInScope(
    target: Emitter,
    emit: Emitter['emit'],
    ...args: Parameters<Emitter['emit']>
  ): boolean {
    return this.run(() => emit.apply(target, args));
  }

  /** Makes every listener of an emitter run in the scope. */
  protected keepInScope(target: Emitter): void {
    const { emit } = target;
    // Most events have no listener. Their arguments are only passed on, which V8 does without making an array.
    target.emit = (name, ...rest) =>
      target.listenerCount(name) === 0
        ? emit.call(target, name, ...rest)
        : this.emitInScope(target, emit, name, ...rest);
  }
}
