import { builtin, runtime } from './builtin.ts';
import { processWide } from './process-wide.ts';

/** The third-party packages that are loaded at first use. The application installs the optional ones. */
interface Libraries {
  '@rgrove/parse-xml': typeof import('@rgrove/parse-xml');
  'jsonc-parser': typeof import('jsonc-parser');
  'dot-properties': typeof import('dot-properties');
  jsep: typeof import('jsep');
  nodemailer: unknown;
  kafkajs: unknown;
}

const OPTIONAL: readonly string[] = ['nodemailer', 'kafkajs'];

const loaders = processWide('libraries', () => new Map<string, () => unknown>());

/**
 * Hands packages in, for a bundle, which has no node_modules to load them from. Its type does not name
 * `Libraries`, which would make every user's compiler check the parsers' declarations.
 */
export function provideLibraries(given: Readonly<Record<string, () => unknown>>): void {
  for (const [name, load] of Object.entries(given)) loaders.set(name, load);
}

/** The files from which a package is looked for: this one, then the entry script or, with none, the working directory. */
function origins(): (() => string)[] {
  return [
    () => __filename,
    () =>
      runtime?.argv[1]
        ? builtin('fs').realpathSync(runtime.argv[1])
        : builtin('path').resolve('package.json'),
  ];
}

function findLoader(name: string): (() => unknown) | undefined {
  for (const origin of origins()) {
    try {
      const load = builtin('module').createRequire(origin());
      const file = load.resolve(name);
      return () => load(file) as unknown;
    } catch {
      // An origin may not exist, as in a bundle or a REPL; the next one may.
    }
  }
  return undefined;
}

/** A third-party package, loaded synchronously at first use. If it is missing, the error says what to add. */
export function library<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  const load = loaders.get(name) ?? findLoader(name);
  if (!load) {
    throw new Error(
      OPTIONAL.includes(name)
        ? `this needs the package "${name}": install it, and keep it out of any bundle`
        : `this needs the package "${name}", which was not found; in a bundle, call registerFormats(), or add: import '@logback-ts/classic/formats'`,
    );
  }
  loaders.set(name, load);
  return load() as Libraries[Name];
}
