// The facade finds the application's provider by the same rules, in its own application.ts.
import { builtin, environment, runtime } from '../../host/builtin.ts';

/** The parts of an application's package.json that bear on its logging. */
export interface Manifest {
  readonly file: string;
  readonly name?: string;
  readonly 'logback-ts'?: { readonly plugins?: unknown };
  readonly slf4ts?: object;
  readonly workspaces?: unknown;
  readonly dependencies?: object;
  readonly devDependencies?: object;
  readonly optionalDependencies?: object;
}

/** Whether a file exists; nothing if the runtime's permissions forbid asking, which must not end a search. */
export function isPresent(file: string): boolean | undefined {
  try {
    return builtin('fs').existsSync(file);
  } catch {
    return undefined;
  }
}

/** The nearest package.json at or above a folder. One that is not valid counts as empty. */
export function manifestAbove(folder: string): Manifest | undefined {
  const path = builtin('path');
  const file = path.resolve(folder, 'package.json');
  if (!isPresent(file)) return manifestOutside(file);
  try {
    return { ...(JSON.parse(builtin('fs').readFileSync(file, 'utf8').trim()) as object), file };
  } catch {
    return { file };
  }
}

/** The nearest package.json above the folder that holds a file. */
function manifestOutside(file: string): Manifest | undefined {
  const path = builtin('path');
  const folder = path.dirname(file);
  return path.dirname(folder) === folder ? undefined : manifestAbove(path.dirname(folder));
}

const isWorkspaceRoot = ({ workspaces, file }: Manifest): boolean =>
  Boolean(workspaces ?? isPresent(builtin('path').join(file, '../pnpm-workspace.yaml')));

/**
 * A manifest, then those that it belongs to: the real one if it only marks a folder such as `dist`, and the root of
 * its workspace.
 */
export function withEnclosing(manifest: Manifest | undefined): Manifest[] {
  const found = manifest ? [manifest] : [];
  for (let next = manifest; next && !isWorkspaceRoot(next);) {
    const { name, dependencies } = found.at(-1)!;
    next = manifestOutside(next.file);
    if (next && ((!name && !dependencies) || isWorkspaceRoot(next))) found.push(next);
  }
  return found;
}

function choosesLogging(manifest: Manifest | undefined): boolean {
  if (!manifest) return false;
  const { dependencies, devDependencies, optionalDependencies } = manifest;
  const names = Object.keys({ ...dependencies, ...devDependencies, ...optionalDependencies });
  return (
    Boolean(manifest.slf4ts ?? manifest['logback-ts']) ||
    names.some((name) => /^(logback-ts|@logback-ts\/(classic|access))$/.test(name))
  );
}

/** The path of the entry script. Under PM2, `argv` may name PM2's own loader instead. */
function entryScript(): string | undefined {
  const started = runtime?.argv[1];
  return (/ProcessContainer\w*\.js$/.test(started ?? '') && environment('pm_exec_path')) || started;
}

function scriptManifest(script: string): Manifest | undefined {
  try {
    return manifestAbove(builtin('path').dirname(builtin('fs').realpathSync(script)));
  } catch {
    // The script was started by a name without its extension.
    return manifestAbove(script);
  }
}

/**
 * The application's package.json: the one above the entry script, unless that is a test runner's or a
 * framework's, in which case it is the one above the working directory.
 */
export function applicationManifest(script = entryScript()): Manifest | undefined {
  if (!runtime) return undefined;
  try {
    const own = script ? scriptManifest(script) : undefined;
    if (choosesLogging(own)) return own;
    const here = manifestAbove('.');
    if (!own || /[\\/]node_modules[\\/]/.test(own.file)) return here;
    const belongsHere = withEnclosing(own).some(({ file }) => file === here?.file);
    return choosesLogging(here) && !belongsHere ? here : own;
  } catch {
    // There is no file system, or no working directory.
    return undefined;
  }
}
