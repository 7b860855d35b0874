import type { Fields } from './fields.ts';
import type { Level, Threshold } from './level.ts';
import type { Marker } from './marker.ts';
import type { SplitMessage } from './split.ts';

/** Any function, as the mark on the stack below which the caller stands. */
export type CallerBoundary = (...args: never[]) => unknown;

/** One log call, sorted into its parts. It holds the caller's own objects: copy what must outlive the call. */
export interface LogRecord {
  readonly level: Level;
  readonly loggerName: string;
  /** The message with its placeholders. `formatMessage(template, args)` gives the text. */
  readonly template: string;
  /** True if the call had no message, as in `log.error(error)`. The template is then the error's message, or empty. */
  readonly lacksMessage?: boolean;
  readonly args: readonly unknown[];
  /** The template cut for `args`; absent when no argument was passed. */
  readonly split: SplitMessage | undefined;
  readonly markers: readonly Marker[];
  /** The fields of this call. They beat `boundFields`, which beat `mdc`. */
  readonly fields: Fields | undefined;
  /** The fields from `logger.with`. Never changed, so the object can key a cache. */
  readonly boundFields: Fields | undefined;
  readonly error: unknown;
  /** Never changed, so the object can key a cache. */
  readonly mdc: Fields;
  readonly ndc: readonly string[];
  /** The function that the user called. Pass it to `Error.captureStackTrace` to find the caller. */
  readonly boundary: CallerBoundary | undefined;
}

/** A record while the facade fills it. */
export type Draft = { -readonly [K in keyof LogRecord]: LogRecord[K] };

/** A provider's side of one named logger. */
export interface ProviderLogger {
  /** Whether to log. `record` is absent for `isInfoEnabled` and its kin, and its lazy values are not computed yet. */
  isEnabled(level: Level, markers: readonly Marker[], record?: LogRecord): boolean;
  /** Writes a record that `isEnabled` has accepted. */
  log(record: LogRecord): void;
}

/** A logging implementation, as its author writes it. */
export interface ProviderDefinition {
  readonly name: string;
  /**
   * Called at a logger's first use. Calling `setThreshold`, then and at each change, is optional: it lets
   * the facade turn lower levels away with one comparison.
   */
  getLogger(name: string, setThreshold: (threshold: Threshold) => void): ProviderLogger;
  /**
   * For a bridge that formats text itself: a value as JSON data with its secrets hidden, and the text that stands for
   * a secret. Without this method, such text shows values as they are.
   */
  redact?(value: unknown): { readonly data: unknown; readonly replacement: string };
  /**
   * For a bridge whose logger was given a level of its own: the named logger, without the check of its level.
   * Without this method, such a level can only hold events back.
   */
  getLoggerAtAnyLevel?(name: string): ProviderLogger;
}

/** What a facade logger calls. Other versions of the facade do too: only ever add to it. */
export interface Target {
  isEnabled(level: Level, markers: readonly Marker[]): boolean;
  /** Completes a record from the arguments of a call, and logs it if it is enabled. */
  accept(record: Draft, first: unknown, args: unknown[]): void;
}

/** A logging implementation that the facade can bind. `defineProvider` makes one. */
export interface Provider extends ProviderDefinition {
  /** For the facade alone. */
  connect(name: string, setThreshold: (threshold: Threshold) => void): Target;
}
