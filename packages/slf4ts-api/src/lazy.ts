import { attempt, BRAND, hasBrand } from './brand.ts';

/** A value that is computed only if its event is logged. */
export interface Lazy<T = unknown> {
  /** Computes the value. The name lets any serializer see through a nested lazy value. */
  toJSON(): T | string;
}

class Deferred<T> implements Lazy<T> {
  readonly #compute: () => T;

  constructor(compute: () => T) {
    this.#compute = compute;
  }

  get [BRAND](): string {
    return 'lazy';
  }

  toJSON(): T | string {
    try {
      return this.#compute();
    } catch (error) {
      return `[threw ${attempt(() => String(error))}]`;
    }
  }
}

/**
 * Wraps an argument or a field that is costly to compute, so that it is computed only if the event is logged.
 *
 * @example
 * ```ts
 * import { getLogger, lazy } from '@logback-ts/slf4ts-api';
 *
 * getLogger('shop').debug('Memory: {}', lazy(() => process.memoryUsage()));
 * ```
 */
export const lazy = <T>(compute: () => T): Lazy<T> => new Deferred(compute);

export const isLazy = (value: unknown): value is Lazy => hasBrand(value, 'lazy');
