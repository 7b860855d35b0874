import type { MessageArguments } from './call-shapes.ts';
import { dispatch } from './dispatch.ts';
import { merge } from './fields.ts';
import { lazy } from './lazy.ts';
import type { Marker } from './marker.ts';
import type { CallerBoundary, Draft } from './provider-types.ts';
import type { Link } from './state.ts';

/** Builds one event step by step. Nothing is logged before `log`. */
export interface LogBuilder<HasArguments extends boolean = false> {
  addMarker(marker: Marker): LogBuilder<HasArguments>;
  /** Adds a field. A function is called only if the event is logged. */
  addKeyValue(key: string, value: unknown): LogBuilder<HasArguments>;
  /** Adds an argument, ahead of those given to `log`. A function is called only if the event is logged. */
  addArgument(value: unknown): LogBuilder<true>;
  /** Sets the event's error, which may be any thrown value. */
  setCause(error: unknown): LogBuilder<HasArguments>;
  /** Sets the message for a `log()` with no arguments. */
  setMessage(message: string | (() => unknown)): LogBuilder<HasArguments>;
  /** For wrappers and bridges: caller data points at whoever called this function. */
  setCallerBoundary(boundary: CallerBoundary): LogBuilder<HasArguments>;
  log<M extends string>(
    message: M,
    ...args: HasArguments extends true ? unknown[] : MessageArguments<M>
  ): void;
  log(message?: () => unknown): void;
}

const defer = (value: unknown): unknown =>
  typeof value === 'function' ? lazy(value as () => unknown) : value;

/** A builder for a record, or one that does nothing if there is no record. */
export function createBuilder(link?: Link, record?: Draft): LogBuilder {
  const added: unknown[] = [];
  let preset: unknown;
  const step =
    <A extends unknown[]>(change: (record: Draft, ...args: A) => unknown) =>
    (...args: A): LogBuilder<true> => {
      if (record) change(record, ...args);
      return builder;
    };
  const log = (message = preset, ...args: unknown[]): void => {
    if (!link || !record) return;
    dispatch(
      link,
      { ...record, boundary: record.boundary ?? log, ...(message == null && { lacksMessage: true }) },
      message ?? '',
      ...added,
      ...args,
    );
  };
  const builder: LogBuilder<true> = {
    addMarker: step((to, marker: Marker) => (to.markers = [...to.markers, marker])),
    addKeyValue: step(
      (to, key: string, value: unknown) => (to.fields = merge(to.fields, { [key]: defer(value) })),
    ),
    addArgument: step((_, value: unknown) => added.push(defer(value))),
    setCause: step((to, error: unknown) => (to.error = error)),
    setMessage: step((_, message: unknown) => (preset = message)),
    setCallerBoundary: step((to, boundary: CallerBoundary) => (to.boundary = boundary)),
    log,
  };
  return builder as LogBuilder;
}
