import type { Appender, Context, Filter } from '@logback-ts/core';
import { appendToAll, decide, RunningSetup, within } from '@logback-ts/core/internal';
import { type AccessSetup, targetsOf } from '../config/configuration.ts';
import { AccessEvent, type EventSource } from '../event/access-event.ts';
import type { ExchangeRecord } from '../event/record.ts';
import type { OpenExchange, Recorder } from '../server/exchange.ts';
import { clientFinder } from '../server/proxy.ts';
import { OpenExchanges } from './open-exchanges.ts';

/** What one configuration has put to work. */
interface Route extends EventSource {
  readonly filters: readonly Filter<AccessEvent>[];
  readonly appenders: readonly Appender<AccessEvent>[];
}

/** Turns finished exchanges into events, and takes them through the filters to the appenders. */
export class Dispatcher implements Recorder {
  idHeader: string | undefined;
  contentLimit = 0;
  isImmediate = false;
  /** Whether to report a request that ends while nothing is running. */
  reportsLoss = false;
  readonly #context: Context;
  readonly #running: RunningSetup;
  readonly #exchanges = new OpenExchanges();
  #route: Route | undefined;
  #open = 0;
  #idle: Promise<void> | undefined;
  #wake: (() => void) | undefined;

  constructor(context: Context) {
    this.#context = context;
    this.#running = new RunningSetup(context);
  }

  get isRunning(): boolean {
    return this.#route !== undefined;
  }

  /** Puts a set-up to work in place of the one before. */
  run(setup: AccessSetup): void {
    const {
      filters = [],
      trustProxy = [],
      proxyHeader,
      correlation,
      requestIdHeader,
      tee,
      immediate,
    } = setup.settings;
    const appenders = targetsOf(setup);
    this.#running.swap(setup, [...appenders, ...filters], () => {
      this.idHeader = correlation ? requestIdHeader : undefined;
      this.contentLimit = tee;
      this.isImmediate = immediate;
      this.#route = {
        context: this.#context,
        contentLimit: tee,
        clientOf: clientFinder(trustProxy, proxyHeader),
        appenders,
        filters: filters as Filter<AccessEvent>[],
      };
    });
  }

  /** Stops what is running. Requests keep their scopes, since the application's own lines still need their ids. */
  halt(): void {
    this.#route = undefined;
    this.contentLimit = 0;
    this.#running.stop();
  }

  /** Waits until no request is open, but no longer than a limit; nothing to wait for if none is. */
  idle(limit: number): Promise<unknown> | undefined {
    if (this.#open === 0) return undefined;
    return within(limit, (this.#idle ??= new Promise((resolve) => (this.#wake = resolve))));
  }

  flush(): Promise<void> {
    return this.#context.flush();
  }

  /** Logs the requests that are still open, as far as they have come. */
  logOpenRequests(): void {
    for (const exchange of this.#exchanges.takeAll()) exchange.endEarly(this);
  }

  begin(exchange: OpenExchange): void {
    this.#exchanges.add(exchange);
    this.#open++;
  }

  end(record: ExchangeRecord, exchange: OpenExchange): void {
    this.#exchanges.delete(exchange);
    const route = this.#route;
    if (route !== undefined) this.#dispatch(record, route);
    else if (this.reportsLoss)
      this.#context.status.add('WARN', 'access log', 'dropped a request, since it is stopped');
    if (--this.#open > 0 || this.#wake === undefined) return;
    this.#wake();
    this.#idle = this.#wake = undefined;
  }

  #dispatch(record: ExchangeRecord, route: Route): void {
    const { context, filters, appenders } = route;
    const event = new AccessEvent(record, route, Date.now(), context.values);
    if (filters.length > 0 && decide(filters, event, context) === 'DENY') return;
    appendToAll(appenders, event, context);
  }
}
