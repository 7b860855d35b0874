// The process has one default context. The first copy of classic that is used creates it, and every other copy, of any
// version, forwards its calls to that one. Importing a copy therefore never changes the configuration in force.
import { processWide } from '@logback-ts/core/internal';
import { defineProvider, offerProvider, type Provider } from '@logback-ts/slf4ts-api/provider';
import { version } from '../../package.json';
import type { Configuration } from '../config/configuration.ts';
import { levelOverrides } from '../config/environment.ts';
import { holdEvents } from '../config/held-events.ts';
import { LoggerContext } from './logger-context.ts';
import { configureItself } from './self-configuration.ts';

/** The default context as all copies see it. Other versions call it: only ever add to it. */
interface Pipeline {
  readonly version: string;
  /** The context, which may not be configured yet. */
  readonly context: LoggerContext;
  /** The context, after it has configured itself if need be. */
  configured(): LoggerContext;
  configure(configuration: Configuration | string | URL): void;
}

function createPipeline(): Pipeline {
  const context = new LoggerContext();
  const { configurator } = context;
  configurator.overrides = () => levelOverrides(context);
  /** Whether the first configuration is loading. Its module, or a plugin, may log meanwhile. */
  let loading = false;
  let deliverHeld: (() => void) | undefined;

  function loadFirst(load: () => void): void {
    loading = true;
    try {
      load();
    } finally {
      // A `configure` that fails does not undo the first use that came while it loaded.
      if (deliverHeld && !configurator.hasConfigured) configureItself(context);
      loading = false;
      deliverHeld?.();
      deliverHeld = undefined;
    }
  }

  return {
    version,
    context,
    configured() {
      if (configurator.hasConfigured) return context;
      if (loading) deliverHeld ??= holdEvents(context.tree);
      else loadFirst(() => configureItself(context));
      return context;
    },
    configure(configuration) {
      if (loading || configurator.hasConfigured) context.configure(configuration);
      else loadFirst(() => context.configure(configuration));
    },
  };
}

const shared = processWide('default context', (): { pipeline?: Pipeline } => ({}));

function pipeline(): Pipeline {
  const current = (shared.pipeline ??= createPipeline());
  if (current.version !== version && current.context.isFirst(`classic ${version}`)) {
    const text = `versions ${current.version} and ${version} are both loaded, and ${current.version} does the logging for both; install only one`;
    current.context.status.add('WARN', '@logback-ts/classic', text);
  }
  return current;
}

/** What the facade binds: the default context. */
export const provider: Provider = defineProvider({
  name: 'classic',
  getLogger: (name, setThreshold) => pipeline().configured().provider.getLogger(name, setThreshold),
  redact: (value) => pipeline().configured().provider.redact!(value),
  getLoggerAtAnyLevel: (name) => pipeline().configured().provider.getLoggerAtAnyLevel!(name),
});

let isOffered = false;

/** Offers the provider to the facade, once. An import does this too, but some bundlers drop an import's side effects. */
export function bindProvider(): void {
  if (isOffered) return;
  isOffered = true;
  offerProvider(provider);
}

/**
 * Returns the context that holds the loggers and appenders of the process. Unless `configure` came first, the first use
 * looks for a configuration file and applies it.
 *
 * @example
 * ```ts
 * import { getContext } from '@logback-ts/classic';
 *
 * getContext().getLogger('shop.db').setLevel('debug');
 * ```
 */
export function getContext(): LoggerContext {
  bindProvider();
  return pipeline().configured();
}

/**
 * Replaces the logging configuration of the process. It takes an object, or the path or URL of a file in any format
 * that logback-ts reads. If the configuration has an error, it throws a `ConfigurationError` and changes nothing.
 *
 * @example
 * ```ts
 * import { configure } from '@logback-ts/classic';
 *
 * configure({
 *   appenders: { out: { type: 'console', encoder: { type: 'json' } } },
 *   root: { level: 'info', appenders: ['out'] },
 *   loggers: { 'shop.db': 'debug' },
 * });
 * ```
 */
export function configure(configuration: Configuration | string | URL): void {
  bindProvider();
  pipeline().configure(configuration);
}

/**
 * Waits for the appenders to deliver the events that they have accepted so far, each up to its timeout. Logging goes
 * on.
 */
export async function flush(): Promise<void> {
  await shared.pipeline?.context.flush();
}

/**
 * Flushes, then stops every appender. Later events are dropped, with a warning, until the next `configure`.
 *
 * @example
 * ```ts
 * import { shutdown } from '@logback-ts/classic';
 *
 * await shutdown();
 * process.exit(1);
 * ```
 */
export async function shutdown(): Promise<void> {
  await shared.pipeline?.context.stop();
}
