import type { CountStatistics } from '@logback-ts/core';
import { ConfigurationLoader, Context, type MonitoredLog, monitorLog } from '@logback-ts/core/internal';
import { accessDomain } from '../config/components.ts';
import { type AccessSetup, readingOptions } from '../config/configuration.ts';
import { javaDialects } from '../config/dialects.lazy.ts';
import { addNames, type Named, withNamesApart } from '../event/named.ts';
import { statisticsOf } from '../filter/counting-filter.ts';
import { Dispatcher } from './dispatcher.ts';

/** How long `stop` waits for open requests. A server's `close` can come before its connections report their end. */
const OPEN_REQUEST_WAIT_MS = 1000;

/** How long `flush` waits for them. A client can have its whole response before the server has seen the end of it. */
const ENDING_REQUEST_WAIT_MS = 50;

/** The components and the lifecycle of one access log. */
export class AccessContext extends Context {
  readonly dispatcher: Dispatcher = new Dispatcher(this);
  readonly loader: ConfigurationLoader<typeof readingOptions> = new ConfigurationLoader(this, {
    options: readingOptions,
    dialects: javaDialects,
    build: (build) => this.#build(build),
    swap: (setup, { reload }) => this.#swap(setup, reload),
  });
  #setup: AccessSetup | undefined;
  /** What the layouts of each validated set-up ask of a request, by the set-up's settings. */
  readonly #names = new WeakMap<object, Named>();
  #unlist: (() => void) | undefined;
  #stopping: Promise<void> | undefined;
  readonly #monitored: MonitoredLog = new Monitored(this);

  constructor() {
    super(accessDomain);
  }

  /** Stops logging until `resume`. The configuration stays, and is still scanned. */
  async suspend(): Promise<void> {
    this.dispatcher.halt();
    await this.flush();
  }

  resume(): void {
    if (this.#setup && !this.dispatcher.isRunning) this.dispatcher.run(this.#setup);
  }

  /** `flush`, after a moment for the requests that are about to end. */
  async catchUp(): Promise<void> {
    const idle = this.dispatcher.idle(ENDING_REQUEST_WAIT_MS);
    if (idle) await idle;
    await this.flush();
  }

  override stop(): Promise<void> {
    return (this.#stopping ??= this.#stop());
  }

  async #stop(): Promise<void> {
    const setup = this.#setup;
    const idle = this.dispatcher.isRunning && this.dispatcher.idle(OPEN_REQUEST_WAIT_MS);
    if (idle) await idle;
    // A `configure` in the meantime has started the log again.
    if (this.#setup !== setup && this.#stopping === undefined) return;
    if (this.dispatcher.isRunning) this.dispatcher.logOpenRequests();
    this.loader.stop();
    this.#unlist?.();
    this.#unlist = this.#setup = undefined;
    this.dispatcher.reportsLoss = this.dispatcher.isRunning;
    this.dispatcher.halt();
    await super.stop();
  }

  #build(build: () => AccessSetup): AccessSetup {
    const [setup, names] = withNamesApart(this, build);
    this.#names.set(setup.settings, names);
    return setup;
  }

  #swap(setup: AccessSetup, reload: boolean): void {
    const names = this.#names.get(setup.settings);
    if (names) addNames(this, names);
    this.#setup = setup;
    if (reload && !this.dispatcher.isRunning) return;
    if (!reload) this.#stopping = undefined;
    this.dispatcher.reportsLoss = false;
    this.dispatcher.run(setup);
    this.#unlist ??= monitorLog(this.#monitored);
  }
}

/** An access log as an admin console sees it. */
class Monitored implements MonitoredLog {
  readonly context: AccessContext;

  constructor(context: AccessContext) {
    this.context = context;
  }

  get name(): string {
    return this.context.name;
  }

  get isStarted(): boolean {
    return this.context.dispatcher.isRunning;
  }

  stop(): Promise<void> {
    return this.context.suspend();
  }

  start(): void {
    this.context.resume();
  }

  statistics(): CountStatistics[] {
    return statisticsOf(this.context);
  }
}
