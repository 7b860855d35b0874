import type { Context } from '../context/context.ts';
import { labelOf } from '../context/lifecycle.ts';
import { isPromise, onRejection } from '../host/promise.ts';
import type { Decision, Filter } from './filter.ts';

/** The first ACCEPT or DENY of a chain. A filter that throws is reported and passed over, so that it loses no event. */
export function decide<E>(filters: readonly Filter<E>[], event: E, context: Context): Decision {
  for (const filter of filters) {
    try {
      const decision = filter.decide(event);
      if (decision === 'ACCEPT' || decision === 'DENY') return decision;
      if (decision !== 'NEUTRAL' && isPromise(decision)) {
        onRejection(decision, () => {});
        throw new TypeError('it must answer at once, not with a promise');
      }
    } catch (error) {
      context.status.add('ERROR', labelOf(filter), 'a filter threw, and was passed over', error);
    }
  }
  return 'NEUTRAL';
}
