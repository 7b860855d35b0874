import { ScopeKey } from '../option/site.ts';

/** Says yes or no about an event: for a filter, a mail, or the `%caller` and `%ex` words. */
export interface Evaluator<E> {
  evaluate(event: E): boolean;
}

/** The named evaluators of a configuration. */
export type Evaluators = ReadonlyMap<string, Evaluator<never>>;

export const EVALUATORS: ScopeKey<Evaluators> = /* @__PURE__ */ new ScopeKey('evaluators');
