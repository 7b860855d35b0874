import { applications } from './application.ts';
import { rebind } from './binding.ts';
import { attempt } from './brand.ts';
import { builtin, findManifest, type Manifest } from './manifest.ts';
import type { Provider } from './provider-types.ts';
import { explain, shared, warnOnce } from './state.ts';

/** Loads a provider's module, resolving it from the first of the given files that can. */
function load(specifier: string, files: string[], reason: string): Provider | undefined {
  try {
    const requires = files.map((file) => builtin('module').createRequire(file));
    const require = requires.find((other) => attempt(() => other.resolve(specifier))) ?? requires[0];
    const loaded = require?.(specifier) as { provider?: Provider; default?: Provider } & Provider;
    const provider =
      [loaded.provider, loaded.default, loaded].find((other) => other?.connect) ??
      shared().set ??
      shared().offered;
    if (!provider) throw new Error('it exports no "provider" made by defineProvider');
    explain(`bound "${specifier}", ${reason}`);
    return provider;
  } catch (error) {
    const cause = String(error).split('\n')[0];
    warnOnce(`nothing is logged, since the provider "${specifier}", ${reason}, did not load: ${cause}`);
    return undefined;
  }
}

/** The installed dependencies of an application that declare a provider. */
function installedProviders(application: Manifest): Manifest[] {
  const { dependencies, optionalDependencies, devDependencies, file } = application;
  const folder = builtin('path').dirname(file);
  return Object.keys({ ...dependencies, ...optionalDependencies, ...devDependencies }).flatMap((name) => {
    const manifest =
      findManifest(folder, `node_modules/${name}/package.json`) ??
      // Plug'n'Play has no node_modules.
      attempt(() => findManifest(builtin('module').createRequire(file).resolve(`${name}/package.json`)));
    return manifest?.slf4ts?.provider ? [manifest] : [];
  });
}

function isOutOfDescriptors(): boolean {
  try {
    builtin('fs').closeSync(builtin('fs').openSync('.', 'r'));
    return false;
  } catch (error) {
    return /^E[MN]FILE$/.test((error as { code?: string }).code ?? '');
  }
}

/** With no descriptor free no manifest can be read, which must not pass for "no provider" for good. */
function postpone(): undefined {
  warnOnce('events are lost until a file is closed: too many are open to look for a provider');
  queueMicrotask(() => {
    shared().discovered = undefined;
    rebind();
  });
}

/** Finds and loads the provider that the environment or the application names, or that it has installed. */
export function discover(): Provider | undefined {
  if (isOutOfDescriptors()) return postpone();
  const roots = applications();
  const named = attempt(() => process.env.SLF4TS_PROVIDER);
  if (named) {
    const here = builtin('path').resolve('package.json');
    return load(named, [...roots.map(({ file }) => file), here], 'named by SLF4TS_PROVIDER');
  }
  for (const root of roots) {
    if (root.slf4ts?.provider) return load(root.slf4ts.provider, [root.file], `named in ${root.file}`);
    const installed = installedProviders(root);
    const [first] = installed;
    if (installed.length > 1) {
      warnOnce(
        `several providers are installed: ${installed.map(({ name }) => name).join(', ')}; using the first. ` +
          `Choose one with "slf4ts": { "provider": ... } in ${root.file}`,
      );
    }
    if (first) {
      const file = attempt(() => builtin('fs').realpathSync(first.file)) ?? first.file;
      return load(first.slf4ts?.provider as string, [file], `a dependency in ${root.file}`);
    }
    explain(`no provider among the dependencies in ${root.file}`);
  }
  if (roots.length === 0)
    explain('no package.json can be read above the entry script or the working directory');
  return undefined;
}
