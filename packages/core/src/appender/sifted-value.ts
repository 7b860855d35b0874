import { processWide } from '../host/process-wide.ts';

/** The value for which a sifting appender has made an appender. A spool keeps it, so that a later run can make it again. */
export interface SiftedValue {
  /** The name of the sifting appender, or else its place in the configuration. */
  readonly sifter: string;
  readonly isUnnamed?: true | undefined;
  /** What each discriminator gave. */
  readonly values: readonly string[];
}

/** Lists the values that have files waiting in a spool. In the name of its folder, a `wildcard` stands for any value. */
export type SpoolFinder = (wildcards: readonly string[]) => SiftedValue[];

export const SPOOL_FINDER = Symbol.for('logback-ts.spool finder');

/** An appender that may have a spool. A sifting appender asks it, started or not, what the folder holds. */
export interface Spooling {
  readonly [SPOOL_FINDER]: SpoolFinder | undefined;
}

/** The queue of a sifted appender that is running. */
export interface SiftedQueue {
  readonly context: object;
  readonly sifted: SiftedValue;
  hasUnsent(): boolean;
}

export const siftedQueues = processWide('sifted queues', () => new Set<SiftedQueue>());

/** The values of one sifting appender, and of the one that it replaces, whose events are not all delivered. */
export const unsentValues = (context: object, sifter: string): (readonly string[])[] =>
  [...siftedQueues].flatMap((queue) =>
    queue.context === context && queue.sifted.sifter === sifter && queue.hasUnsent()
      ? [queue.sifted.values]
      : [],
  );

const starting = processWide('sifted value', (): { value?: SiftedValue | undefined } => ({}));

/** The value for which the appender that is starting was made, if a sifting appender is starting it. */
export const startingSiftedValue = (): SiftedValue | undefined => starting.value;

/** Runs the start of a sifted appender, and of those that it wraps. */
export function startSifted<T>(value: SiftedValue, start: () => T): T {
  const outer = starting.value;
  starting.value = value;
  try {
    return start();
  } finally {
    starting.value = outer;
  }
}
