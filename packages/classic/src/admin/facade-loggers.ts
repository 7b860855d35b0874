import type { LoggerContext } from '../context/logger-context.ts';

const FACADE_STATE = Symbol.for('slf4ts.state');

/** A logger of the facade joins the tree only at its first call. An operator must see those that wait for one too. */
export function addFacadeLoggers({ tree }: LoggerContext): void {
  const state = (globalThis as Record<symbol, { loggers: Map<string, unknown> } | undefined>)[FACADE_STATE];
  for (const name of state?.loggers.keys() ?? []) tree.node(name);
}
