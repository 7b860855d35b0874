import { setProvider } from './binding.ts';
import { defineProvider } from './define-provider.ts';
import { type Fields, merge } from './fields.ts';
import { type Level, rankOf, type ThresholdName } from './level.ts';
import type { Marker } from './marker.ts';
import { formatMessage } from './message.ts';
import type { LogRecord } from './provider-types.ts';
import { shared } from './state.ts';

/** One captured log call. */
export interface CapturedEvent {
  readonly level: Level;
  readonly loggerName: string;
  /** The text, with its placeholders filled. */
  readonly message: string;
  readonly template: string;
  readonly args: readonly unknown[];
  readonly markers: readonly Marker[];
  /** The bound fields and those of the call. */
  readonly fields: Fields;
  readonly error: unknown;
  readonly mdc: Fields;
  readonly ndc: readonly string[];
}

/** What `captureLogs` has seen. */
export interface LogCapture {
  readonly events: readonly CapturedEvent[];
  /** The text of each event. */
  readonly messages: string[];
  /** Forgets the events so far. */
  clear(): void;
  /** Ends the capture and binds the earlier provider again. */
  restore(): void;
}

function toEvent(record: LogRecord): CapturedEvent {
  const { level, loggerName, template, args, markers, error, mdc, ndc } = record;
  const fields = merge(record.boundFields, record.fields);
  return {
    level,
    loggerName,
    message: formatMessage(template, args),
    template,
    args,
    markers,
    fields,
    error,
    mdc,
    ndc,
  };
}

/**
 * Collects all logging in memory until `restore`, so that a library can test it with the facade alone.
 *
 * @example
 * ```ts
 * import assert from 'node:assert';
 * import { getLogger } from '@logback-ts/slf4ts-api';
 * import { captureLogs } from '@logback-ts/slf4ts-api/testing';
 *
 * const logs = captureLogs();
 * getLogger('acme').warn('Retry {}', 2);
 * assert.deepEqual(logs.messages, ['Retry 2']);
 * logs.restore();
 * ```
 */
export function captureLogs({ level = 'ALL' }: { level?: ThresholdName } = {}): LogCapture {
  const threshold = rankOf(level);
  if (threshold < 0) throw new RangeError(`captureLogs: "${level}" is not a level`);
  const events: CapturedEvent[] = [];
  const provider = defineProvider({
    name: 'captureLogs',
    getLogger: () => ({
      isEnabled: (asked) => rankOf(asked) >= threshold,
      log: (record) => void events.push(toEvent(record)),
    }),
  });
  const earlier = shared().set;
  setProvider(provider);
  const restore = (): void => {
    if (shared().set === provider) setProvider(earlier);
  };
  return {
    events,
    get messages() {
      return events.map(({ message }) => message);
    },
    clear: () => void events.splice(0),
    restore,
  };
}
