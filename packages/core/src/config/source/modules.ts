import { builtin } from '../../host/builtin.ts';
import type { Problem } from '../../option/problem.ts';
import { describeFailure } from '../../text/describe-failure.ts';
import { type Manifest, withEnclosing } from './application.ts';

export const isModule = (file: string): boolean => /\.[cm]?[jt]s$/i.test(file);

/** Jest replaces `module.require`, and the application's modules must load inside its sandbox. */
function requireFrom(file: string): NodeJS.Require {
  const modules =
    typeof module === 'object' && module.require
      ? (module.require('module') as typeof import('node:module'))
      : builtin('module');
  return modules.createRequire(file);
}

function explain(specifier: string, error: unknown): string {
  const { code, name } = (error ?? {}) as { code?: string; name?: string };
  if (code === 'ERR_REQUIRE_ASYNC_MODULE')
    return 'it is loaded synchronously, so neither it nor what it imports may use top-level await';
  if (code === 'ERR_REQUIRE_CYCLE_MODULE')
    return 'it imports a module that is still loading, which is a cycle; move what they share to a module that does not log as it loads';
  const { typescript } = (globalThis.process.features ?? {}) as { typescript?: unknown };
  const message = describeFailure(error).split('\n')[0]!;
  return /\.[cm]?ts$/i.test(specifier) && name === 'SyntaxError' && !typescript
    ? `${message}; this runtime does not run TypeScript: use Node 22.18 or later, a loader such as tsx, or a .js file`
    : message;
}

/** What a configuration module exports. Throws an error that says why it cannot be loaded. */
export function loadConfigurationModule(file: string): unknown {
  const path = builtin('path').resolve(file);
  let loaded: { default?: unknown } | undefined;
  try {
    loaded = requireFrom(path)(path) as typeof loaded;
  } catch (error) {
    throw new Error(explain(file, error), { cause: error });
  }
  const exported = loaded?.default ?? loaded;
  if (exported === loaded && (Object.keys(loaded ?? {}).length === 0 || Symbol.toStringTag in Object(loaded)))
    throw new Error('it must export the configuration as its default, or as module.exports');
  return exported;
}

/** Loads the modules under `"logback-ts": { "plugins": [...] }`, which register their components as they load. */
export function loadPlugins(application: Manifest | undefined): Problem[] {
  const manifest = withEnclosing(application).find((other) => other['logback-ts']?.plugins != null);
  const plugins = manifest?.['logback-ts']?.plugins;
  if (!manifest || plugins == null) return [];
  return [plugins].flat().flatMap((plugin): Problem[] => {
    try {
      if (typeof plugin !== 'string') throw new Error('a plugin is the name or path of a module');
      requireFrom(manifest.file)(plugin);
      return [];
    } catch (error) {
      const message = `the plugin ${JSON.stringify(plugin)} did not load: ${explain(String(plugin), error)}`;
      return [{ severity: 'error', file: manifest.file, message }];
    }
  });
}
