import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { PACKAGES, ROOT } from './application.ts';

/** The tarball of each published package, by its full name. */
export type Tarballs = Readonly<Record<string, string>>;

export interface InstallOptions {
  /** The packages of ours that the application names, without the scope. All by default. */
  readonly packages?: readonly (keyof typeof PACKAGES)[];
  /** Packages from the registry, with their versions. */
  readonly dependencies?: Readonly<Record<string, string>>;
  /** pnpm links each package to its own dependencies alone; npm, the default, hoists them all. */
  readonly manager?: 'npm' | 'pnpm';
  /** Skips the packages' install scripts, of which some download from other hosts than the registry. */
  readonly ignoreScripts?: boolean;
}

type Manifest = { packageManager?: string; dependencies?: object };

const manifestOf = (folder: string): Manifest =>
  JSON.parse(fs.readFileSync(path.join(ROOT, folder, 'package.json'), 'utf8')) as Manifest;

/** Runs npm as a user's shell would, and returns its output. */
export async function npm(args: readonly string[], cwd: string): Promise<string> {
  // A package script inherits these, and they would point the inner npm back at this workspace.
  const inherited =
    /^(npm_(package|lifecycle)_.*|npm_config_(local_prefix|user_agent|package|call)|NODE_PATH|NODE_ENV|LOGBACK_TS_SETUP)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  const shell = process.platform === 'win32';
  try {
    return (await promisify(execFile)('npm', args, { cwd, env, shell, maxBuffer: 64 << 20 })).stdout;
  } catch (error) {
    // The message has only standard error, and a compiler reports on standard output.
    throw new Error(`npm ${args.join(' ')} failed:\n${(error as { stdout?: string }).stdout ?? ''}`, {
      cause: error,
    });
  }
}

/** Packs the built packages into a folder, as they would be published. */
export async function packAll(destination: string): Promise<Tarballs> {
  fs.mkdirSync(destination, { recursive: true });
  const folders = Object.values(PACKAGES).map((folder) => path.join(ROOT, folder));
  const report = await npm(['pack', '--json', '--ignore-scripts', ...folders], destination);
  const packed = Object.values(JSON.parse(report) as { name: string; filename: string }[]);
  return Object.fromEntries(packed.map(({ name, filename }) => [name, path.resolve(destination, filename)]));
}

/** The given packages of ours, and those of ours that they need. */
function withDependencies(names: readonly string[]): string[] {
  return names.flatMap((name) => {
    const { dependencies = {} } = manifestOf(PACKAGES[name as keyof typeof PACKAGES]);
    const ours = Object.keys(dependencies).flatMap((other) => /^@logback-ts\/(.+)/.exec(other)?.[1] ?? []);
    return [name, ...withDependencies(ours)];
  });
}

/**
 * Makes a folder outside the checkout an ESM application, and installs the tarballs in it. The registry does not
 * hold the packages of ours that they need, so npm is given those by name too, and pnpm as overrides.
 */
export async function installPacked(
  folder: string,
  tarballs: Tarballs,
  options: InstallOptions = {},
): Promise<void> {
  const { packages = Object.keys(PACKAGES), dependencies, manager = 'npm', ignoreScripts } = options;
  const files = (names: readonly string[]): object =>
    Object.fromEntries(
      names.map((name) => [`@logback-ts/${name}`, `file:${tarballs[`@logback-ts/${name}`]}`]),
    );
  const all = files(withDependencies(packages));
  const manifest = {
    name: 'app',
    private: true,
    type: 'module',
    dependencies: { ...(manager === 'npm' ? all : files(packages)), ...dependencies },
    pnpm: manager === 'pnpm' ? { overrides: all } : undefined,
  };
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify(manifest, null, 2));
  const install = ['install', '--prefer-offline', ...(ignoreScripts ? ['--ignore-scripts'] : [])];
  const pnpm = manifestOf('.').packageManager as string;
  await npm(
    manager === 'npm'
      ? [...install, '--no-audit', '--no-fund']
      : ['exec', '--yes', '--prefer-offline', '--', pnpm, ...install, '--no-frozen-lockfile'],
    folder,
  );
}
