import type { AnyEvent } from '../contract/log-event.ts';
import type { ComponentKind } from '../option/registry.ts';

/** ACCEPT and DENY end a chain of filters. NEUTRAL asks the next one. */
export type Decision = 'ACCEPT' | 'NEUTRAL' | 'DENY';

/** Judges events. */
export interface Filter<E> {
  decide(event: E): Decision;
}

/** A filter as a function. `false` is DENY; `true` and no answer are NEUTRAL. */
export type FilterFunction<E> = (event: E) => Decision | boolean | undefined;

export const filterKind: ComponentKind<Filter<never>, 'filter', FilterFunction<AnyEvent>> = {
  name: 'filter',
  methods: ['decide'],
  adapt(judge) {
    if (typeof judge !== 'function') return undefined;
    return {
      decide(event) {
        const answer = judge(event);
        return answer === false ? 'DENY' : answer === true ? 'NEUTRAL' : (answer ?? 'NEUTRAL');
      },
    };
  },
};

/** A filter from one that was given in code, perhaps as a function. */
export function toFilter<E>(filter: Filter<E> | FilterFunction<E>): Filter<E> {
  const made = typeof filter === 'function' ? (filterKind.adapt?.(filter) as Filter<E>) : filter;
  if (typeof made?.decide !== 'function')
    throw new TypeError('a filter is a function, or an object with a "decide" method');
  return made;
}
