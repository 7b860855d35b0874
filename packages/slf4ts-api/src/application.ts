// Core finds the application's configuration by the same rules, in config/source/application.ts.
import { attempt } from './brand.ts';
import { builtin, findManifest, type Manifest } from './manifest.ts';

/** The real path of the entry script. Under PM2, `argv` may name PM2's own loader instead. */
function entryScript(): string | undefined {
  return attempt(() => {
    const started = process.argv[1] as string;
    const managed = /ProcessContainer\w*\.js$/.test(started) && process.env.pm_exec_path;
    const entry = builtin('path').resolve(managed || started);
    return attempt(() => builtin('fs').realpathSync(entry)) ?? entry;
  });
}

function isWorkspaceRoot({ workspaces, file }: Manifest): boolean {
  const pnpm = builtin('path').join(file, '../pnpm-workspace.yaml');
  return Boolean(workspaces ?? attempt(() => builtin('fs').existsSync(pnpm)));
}

/**
 * The manifests that a package belongs to: its workspace's root and, if its own package.json only marks a folder such
 * as `dist`, the real one.
 */
function enclosing(manifest: Manifest, isMarker = !manifest.name && !manifest.dependencies): Manifest[] {
  const path = builtin('path');
  const folder = path.dirname(manifest.file);
  const outer =
    isWorkspaceRoot(manifest) || path.dirname(folder) === folder
      ? undefined
      : findManifest(path.dirname(folder));
  if (!outer) return [];
  if (isMarker) return [outer, ...enclosing(outer)];
  return isWorkspaceRoot(outer) ? [outer] : enclosing(outer, false);
}

/** The manifests that may be the application's: above the entry script, above the working directory, then around each. */
export function applications(): Manifest[] {
  const starts = [entryScript(), attempt(() => process.cwd())];
  const nearest = starts.flatMap((from) => (from && findManifest(from)) || []);
  const all = [...nearest, ...nearest.flatMap((manifest) => enclosing(manifest))];
  return all.filter(({ file }, index) => all.findIndex((other) => other.file === file) === index);
}
