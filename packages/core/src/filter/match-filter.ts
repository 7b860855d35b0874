import type { LogEvent } from '../contract/log-event.ts';
import type { Option, SettingsOf } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import type { Decision, Filter } from './filter.ts';
import { Matching } from './matching.ts';

/** An option that holds a filter's answer. */
export const decisionOption = (doc: string): Option<Decision | Lowercase<Decision>, Decision> =>
  option.choice(doc, ['ACCEPT', 'NEUTRAL', 'DENY']);

/** The answers of a filter that tests events. */
export const replyOptions = {
  onMatch: decisionOption('The answer for an event that matches. NEUTRAL unless given.'),
  onMismatch: decisionOption('The answer for any other event. DENY, or NEUTRAL if onMatch is given.'),
};

/** Whether all of several conditions must hold, or one. */
export const operatorOption = option
  .choice('Whether all conditions must hold, or only one.', ['and', 'or'])
  .default('and');

/**
 * The base of a filter that tests events. With neither `onMatch` nor `onMismatch` it keeps only what matches.
 * With one, the other is NEUTRAL, so that `onMatch: DENY` does not deny everything.
 */
export abstract class MatchFilter<E extends LogEvent = LogEvent> extends Matching<E> implements Filter<E> {
  readonly #onMatch: Decision;
  readonly #onMismatch: Decision;
  #denied = 0;

  constructor(options?: object) {
    super(options);
    const { onMatch, onMismatch } = this.settings as SettingsOf<typeof replyOptions>;
    this.#onMatch = onMatch ?? 'NEUTRAL';
    this.#onMismatch = onMismatch ?? (onMatch ? 'NEUTRAL' : 'DENY');
  }

  /** How many times it has answered DENY. */
  get denied(): number {
    return this.#denied;
  }

  decide(event: E): Decision {
    const matches = this.matches(event);
    const decision = matches === undefined ? 'NEUTRAL' : this.reply(matches, event);
    if (decision === 'DENY') this.#denied++;
    return decision;
  }

  protected reply(matches: boolean, _event: E): Decision {
    return matches ? this.#onMatch : this.#onMismatch;
  }
}
