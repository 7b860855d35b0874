import type { Marker } from './marker.ts';

/** One element for each `{}` in a literal message. `\{}` is text, and `\\{}` a placeholder again. */
export type Slots<
  M extends string,
  Found extends unknown[] = [],
> = M extends `${infer Before}{}${infer After}`
  ? Before extends `${string}\\\\`
    ? Slots<After, [...Found, unknown]>
    : Before extends `${string}\\`
      ? Slots<After, Found>
      : Slots<After, [...Found, unknown]>
  : Found;

/** The arguments for a message: at least one for each `{}`, if the message is a literal. */
export type MessageArguments<M extends string> = [...Slots<M>, ...unknown[]];

/** Keeps a message that lacks arguments from passing as some other value. */
export type NotText<T> = T extends string ? never : T;

export type Markers = Marker | readonly Marker[];

/** The ways to call `log.info` and its kin. It never throws, and works detached from its logger. */
export interface LogMethod {
  /** A message and its arguments. Fields and an error may follow them. */
  <M extends string>(message: M, ...args: MessageArguments<M>): void;
  /** Markers, fields or an error, then a message and its arguments. */
  <T, M extends string>(first: NotText<T>, message: M, ...args: MessageArguments<M>): void;
  /** Markers, then fields or an error, then a message and its arguments. */
  <T, M extends string>(markers: Markers, second: NotText<T>, message: M, ...args: MessageArguments<M>): void;
  /** Fields, an error, a function that makes the message, or any value to print. Fields or an error may follow. */
  <T, U>(value: NotText<T>, ...more: NotText<U>[]): void;
}
