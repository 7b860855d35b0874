// Everything that runs as the program ends registers here. All registrations share one listener for each event,
// and no listener is left once the last registration is cancelled.
import { runtime } from './builtin.ts';
import { processWide } from './process-wide.ts';

type Action = () => void;
type Page = Pick<EventTarget, 'addEventListener' | 'removeEventListener'> & { visibilityState?: string };

const exitActions = new Set<Action>();
const lastExitActions = new Set<Action>();
const signalActions = new Set<Action>();
const idleActions = new Set<Action>();
let exiting = false;

const page = (): Page | undefined => (globalThis as { document?: Page }).document;

function run(actions: ReadonlySet<Action>): void {
  for (const action of [...actions]) {
    try {
      action();
    } catch {
      // Each action reports its own failures. A failure must not stop the next action, or change the exit code.
    }
  }
}

function atExit(): void {
  exiting = true;
  run(exitActions);
  const last = new Set(lastExitActions);
  run(last);
  // These actions may have added one, to report what they have lost.
  run(new Set([...lastExitActions].filter((action) => !last.has(action))));
}

const atIdle = (): void => run(idleActions);
const atVisibilityChange = (): void => void (page()?.visibilityState === 'hidden' && atIdle());

function addExitAction(action: Action, { last = false } = {}): () => void {
  const actions = last ? lastExitActions : exitActions;
  const isUnused = (): boolean => exitActions.size + lastExitActions.size === 0;
  if (isUnused()) runtime?.on('exit', atExit);
  actions.add(action);
  return () => {
    if (actions.delete(action) && isUnused()) runtime?.off('exit', atExit);
  };
}

function addIdleAction(action: Action): () => void {
  if (idleActions.size === 0) {
    runtime?.on('beforeExit', atIdle);
    page()?.addEventListener?.('visibilitychange', atVisibilityChange);
  }
  idleActions.add(action);
  return () => {
    if (!idleActions.delete(action) || idleActions.size > 0) return;
    runtime?.off('beforeExit', atIdle);
    page()?.removeEventListener?.('visibilitychange', atVisibilityChange);
  };
}

function addSignalAction(action: Action): () => void {
  signalActions.add(action);
  return () => void signalActions.delete(action);
}

function exitBySignal(kill: Action): void {
  atExit();
  kill();
  exiting = false;
}

/** The first copy of core keeps the actions of all copies, so that `last` holds across them. */
const owner = processWide('exit', () => ({
  addExitAction,
  addIdleAction,
  addSignalAction,
  announceSignal: () => run(signalActions),
  exitBySignal,
  hasBegun: () => exiting,
}));

/** Whether the process is in its `exit` event, after which nothing asynchronous runs. */
export const isExiting = (): boolean =>
  owner.hasBegun() || (runtime as { _exiting?: boolean } | undefined)?._exiting === true;

/**
 * Runs a synchronous action when the process exits or crashes, and returns the function that cancels it.
 * An action with `last` runs after all others, which may still hand events to its appender.
 */
export const onExit = owner.addExitAction;

/**
 * Runs an action each time the program has nothing left to do, or its page is hidden, and returns the function
 * that cancels it. Asynchronous work that the action starts still runs.
 */
export const onIdle = owner.addIdleAction;

/** Runs a synchronous action when the shutdown hook gets a signal, and returns the function that cancels it. */
export const onSignal = owner.addSignalAction;

/** Runs the actions of `onSignal`. */
export const announceSignal = owner.announceSignal;

/** Runs the exit actions and then `kill`, since a process that a signal ends has no `exit` event. */
export const endBySignal = owner.exitBySignal;
