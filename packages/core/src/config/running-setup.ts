import type { Context } from '../context/context.ts';
import { beginGeneration } from '../context/generation.ts';
import type { Setup } from './setup.ts';
import { renderersIn } from './value-options.ts';

/** The components that the configuration in force has started in one context. */
export class RunningSetup {
  readonly #context: Context;
  #components: readonly object[] = [];

  constructor(context: Context) {
    this.#context = context;
  }

  /**
   * Starts the `used` components of a set-up and its `startUnused` appenders, calls `install` to route events to
   * them, and stops the old components. It is one synchronous step, so no event falls between the two set-ups.
   * A component that both have keeps running.
   */
  swap(setup: Setup, used: readonly object[], install: () => void): void {
    beginGeneration(this.#context);
    const old = this.#components;
    const unused = [...setup.settings.appenders.values()].filter(
      (appender) => (appender as { startUnused?: boolean }).startUnused,
    );
    const all = [...renderersIn(setup.settings.renderers), ...unused, ...used];
    this.#components = all.map((component) => this.#context.acquire(component));
    install();
    this.#release(old);
  }

  /** Stops every component that nothing else uses. The context's `flush` and `stop` wait for them. */
  stop(): void {
    const old = this.#components;
    this.#components = [];
    this.#release(old);
  }

  #release(components: readonly object[]): void {
    for (const component of components) void this.#context.release(component);
  }
}
