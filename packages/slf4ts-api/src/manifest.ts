import { attempt } from './brand.ts';

/** The parts of a package.json that the facade reads. */
export interface Manifest {
  readonly file: string;
  readonly name?: string;
  readonly slf4ts?: { readonly provider?: string };
  readonly workspaces?: unknown;
  readonly dependencies?: object;
  readonly optionalDependencies?: object;
  readonly devDependencies?: object;
}

/**
 * Jest replaces `module.require`, and a provider must load inside its sandbox. It is not called by that name, since
 * webpack would warn and replace the call with one that throws.
 */
export const builtin = ((name: string): unknown =>
  (typeof module === 'object' && (Reflect.get(module, 'require')?.call(module, name) as unknown)) ||
  process.getBuiltinModule(name)) as typeof process.getBuiltinModule;

/** Reads the first manifest that lies at `relative` below a folder or one of its ancestors. */
export function findManifest(folder: string, relative = 'package.json', named = false): Manifest | undefined {
  const fs = builtin('fs');
  const path = builtin('path');
  const file = path.join(folder, relative);
  const read = (): Manifest => ({
    ...(JSON.parse(fs.readFileSync(file, 'utf8').trim()) as object),
    file,
  });
  const manifest = attempt(() => (fs.existsSync(file) ? read() : undefined));
  if (manifest && (manifest.name || !named)) return manifest;
  const parent = path.dirname(folder);
  return parent === folder ? undefined : findManifest(parent, relative, named);
}

/** A module's path from its package's name on, such as `@acme/shop/src/cart.js`. */
export function nameModule(url: string): string | undefined {
  return attempt(() => {
    const path = builtin('path');
    const file = builtin('url').fileURLToPath(url);
    const manifest = findManifest(path.dirname(file), undefined, true);
    return manifest && path.join(manifest.name as string, path.relative(path.dirname(manifest.file), file));
  });
}
