import type { AsyncLocalStorage } from 'node:async_hooks';
import { builtin, runtime } from '../host/builtin.ts';

/** Tells the code that runs for a `send` from the rest of the program. What that code logs would cause the next `send`. */
export class SendScope {
  readonly #storage: AsyncLocalStorage<object> | undefined;
  readonly #calls = new Set<object | undefined>();
  #isOnStack = false;

  /** With `followsAsync`, the scope holds across awaits, where the runtime can follow them. */
  constructor(followsAsync: boolean) {
    if (followsAsync && runtime) this.#storage = new (builtin('async_hooks').AsyncLocalStorage)();
  }

  /** A connection that a `send` opened may serve the application later, so the scope ends with its call. */
  get isInside(): boolean {
    return this.#isOnStack || (this.#calls.size > 0 && this.#calls.has(this.#storage?.getStore()));
  }

  async run(send: () => Promise<void>): Promise<void> {
    const call = {};
    const end = (): void => {
      // Before Node 24, a storage in use slows every promise of the program.
      if (this.#calls.delete(call) && this.#calls.size === 0) this.#storage?.disable();
    };
    if (this.#storage) this.#calls.add(call);
    const begin = (): Promise<void> => {
      this.#isOnStack = true;
      try {
        return send();
      } finally {
        this.#isOnStack = false;
      }
    };
    try {
      await (this.#storage ? this.#storage.run(call, begin) : begin());
    } finally {
      end();
    }
  }
}
