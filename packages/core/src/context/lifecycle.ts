import { processWide } from '../host/process-wide.ts';
import { isPromise } from '../host/promise.ts';
import { within } from '../host/timer.ts';
import type { StatusManager } from '../status/status-manager.ts';

/** The context that uses a component, as far as its lifecycle needs it. */
interface Owner {
  readonly status: StatusManager;
}

/** What a component may have. A plain object with none of it is a component too. */
export interface Lifecycle {
  /** Set before `start`. */
  context?: Owner;
  start?(): void;
  stop?(): void | Promise<void>;
}

/** How many users each running component has. One may serve several loggers, set-ups and contexts. */
const users = processWide('component users', () => new WeakMap<object, number>());

const starts = processWide('component starts', () => new WeakMap<object, Promise<void>>());

/** How long `flush` and `stop` wait for a start or an `append` that is asynchronous. */
export const SETTLE_LIMIT_MS = 10_000;

/** The asynchronous start of a component, for as long as it runs. The promise never rejects. */
export const pendingStart = (component: object): Promise<void> | undefined => starts.get(component);

/** Notes that a component is not ready until some work has ended, which must not reject. */
export function markStarting(component: object, work: PromiseLike<unknown>): void {
  const start: Promise<void> = Promise.all([starts.get(component), work]).then(() => {
    if (starts.get(component) === start) starts.delete(component);
  });
  starts.set(component, start);
}

/** How a component is called in a status. */
export function labelOf(component: object): string {
  const { name, doAppend } = component as { name?: unknown; doAppend?: unknown };
  return doAppend && name
    ? `appender "${String(name)}"`
    : component.constructor?.name || (doAppend ? 'appender' : 'component');
}

/** Adds a user to a component, and starts it for the first. A failure is a status error. */
export function acquire(context: Owner, component: object): void {
  const count = users.get(component) ?? 0;
  users.set(component, count + 1);
  if (count > 0) return;
  const lifecycle = component as Lifecycle;
  const report = (error: unknown): void =>
    context.status.add('ERROR', labelOf(component), 'could not start', error);
  try {
    if ('context' in lifecycle) lifecycle.context = context;
    const starting: unknown = lifecycle.start?.();
    if (isPromise(starting)) markStarting(component, Promise.resolve(starting).catch(report));
  } catch (error) {
    report(error);
  }
}

/** Removes a user from a component, and stops it after the last. The promise, if there is one, never rejects. */
export function release(context: Owner, component: object): Promise<void> | undefined {
  const count = users.get(component) ?? 0;
  if (count > 1) users.set(component, count - 1);
  else users.delete(component);
  if (count !== 1) return undefined;
  const report = (error: unknown): void =>
    context.status.add('ERROR', labelOf(component), 'could not stop', error);
  const stop = (): void | Promise<void> => (component as Lifecycle).stop?.();
  // A `Component` waits for its own start. A plain object cannot be expected to.
  const starting = 'isStarted' in component ? undefined : pendingStart(component);
  try {
    const stopping = starting ? within(SETTLE_LIMIT_MS, starting).then(stop) : stop();
    return isPromise(stopping) ? Promise.resolve(stopping).then(() => undefined, report) : undefined;
  } catch (error) {
    report(error);
    return undefined;
  }
}
