import type { Context } from '../context/context.ts';
import { labelOf } from '../context/lifecycle.ts';
import type { Appender } from '../contract/appender.ts';

/** Hands an event to each appender in turn. An appender that throws is reported, and the others still get the event. */
export function appendToAll<E>(appenders: readonly Appender<E>[], event: E, context: Context): void {
  for (let i = 0; i < appenders.length; i++) {
    try {
      appenders[i]!.doAppend(event);
    } catch (error) {
      context.status.add('ERROR', labelOf(appenders[i]!), 'threw', error);
    }
  }
}
