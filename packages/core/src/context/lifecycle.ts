import { processWide } from '../host/process-wide.ts';
import { isPromise, onRejection } from '../host/promise.ts';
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
    onRejection(lifecycle.start?.(), report);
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
  try {
    const stopping = (component as Lifecycle).stop?.();
    return isPromise(stopping) ? Promise.resolve(stopping).then(() => undefined, report) : undefined;
  } catch (error) {
    report(error);
    return undefined;
  }
}
