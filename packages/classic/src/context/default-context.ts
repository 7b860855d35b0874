import { defineProvider, type Provider } from '@logback-ts/slf4ts-api/provider';
import type { Configuration } from '../config/configuration.ts';
import { levelOverrides } from '../config/environment.ts';
import { holdEvents } from '../config/held-events.ts';
import { LoggerContext } from './logger-context.ts';
import { configureItself } from './self-configuration.ts';

let context: LoggerContext | undefined;
/** Whether the first configuration is loading. Its module, or a plugin, may log meanwhile. */
let loading = false;
let deliverHeld: (() => void) | undefined;

function bareContext(): LoggerContext {
  if (context) return context;
  const made = new LoggerContext();
  made.configurator.overrides = () => levelOverrides(made);
  return (context = made);
}

function loadFirst(current: LoggerContext, load: () => void): void {
  loading = true;
  try {
    load();
  } finally {
    // A `configure` that fails does not undo the first use that came while it loaded.
    if (deliverHeld && !current.configurator.hasConfigured) configureItself(current);
    loading = false;
    deliverHeld?.();
    deliverHeld = undefined;
  }
}

/** The context behind the facade. At first use it configures itself, unless `configure` came first. */
export function getContext(): LoggerContext {
  const current = bareContext();
  if (current.configurator.hasConfigured) return current;
  if (loading) deliverHeld ??= holdEvents(current.tree);
  else loadFirst(current, () => configureItself(current));
  return current;
}

/**
 * Replaces the configuration of the default context, by an object or by a file in any dialect. With any error
 * it throws a `ConfigurationError` and changes nothing.
 */
export function configure(configuration: Configuration | string | URL): void {
  const current = bareContext();
  if (loading || current.configurator.hasConfigured) current.configure(configuration);
  else loadFirst(current, () => current.configure(configuration));
}

/** Resolves when all that was accepted so far is delivered. Logging goes on. */
export async function flush(): Promise<void> {
  await context?.flush();
}

/** Flushes, then stops everything. Later events are dropped, with a warning, until the next `configure`. */
export async function shutdown(): Promise<void> {
  await context?.stop();
}

/** What the facade binds: the default context. */
export const provider: Provider = defineProvider({
  name: 'classic',
  getLogger: (name, setThreshold) => getContext().tree.node(name).watch('facade', setThreshold),
});
