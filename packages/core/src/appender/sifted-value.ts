import { processWide } from '../host/process-wide.ts';

/** The value for which a sifting appender has made an appender. A spool keeps it, so that a later run can make it again. */
export interface SiftedValue {
  /** The name of the sifting appender. */
  readonly sifter: string;
  /** What each discriminator gave. */
  readonly values: readonly string[];
}

/** The key of the method by which a sifting appender asks an appender, started or not, what its spool folder holds. */
export const SPOOLED_VALUES = Symbol.for('logback-ts.spooled values');

/** An appender that may have a spool. */
export interface Spooling {
  /** The values that have files waiting; nothing without a spool. In its `spoolDir`, a `wildcard` stands for any value. */
  [SPOOLED_VALUES](wildcards: readonly string[]): SiftedValue[] | undefined;
}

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
