import { builtin, environment, runtime } from '../../host/builtin.ts';
import { workingFolder } from '../../host/working-folder.ts';
import { applicationManifest, isPresent, type Manifest, withEnclosing } from './application.ts';
import { isModule } from './modules.ts';

/** Hears each step of a search. `WARN` is for a setting that cannot be used. */
export type SearchReport = (level: 'INFO' | 'WARN', text: string) => void;

/** Where a log that is given no configuration looks for one. */
export interface Search {
  /** The environment variable that beats the files. */
  readonly variable: string;
  /** The file names, best first. */
  readonly names: readonly string[];
  /** The names that come before those in a test run. */
  readonly testNames: readonly string[];
  /** The application's package.json, if it is not that of this process. */
  readonly manifest?: Manifest | undefined;
  readonly report?: SearchReport | undefined;
}

/** Jest and Vitest set NODE_ENV. `node --test` sets only a variable of its own. */
const isTestRun = (): boolean =>
  environment('NODE_ENV') === 'test' || Boolean(environment('NODE_TEST_CONTEXT'));

/** A variable holds what `configure` takes: a path, a `file:` URL, or the configuration itself as JSON. */
function readVariable(variable: string, report: SearchReport): string | object | undefined {
  const value = environment(variable)?.trim();
  if (!value) return undefined;
  const isJson = value.startsWith('{');
  try {
    const source = isJson
      ? (JSON.parse(value) as object)
      : /^file:/i.test(value)
        ? builtin('url').fileURLToPath(value)
        : value;
    report('INFO', isJson ? `${variable} holds the configuration` : `${variable} names ${value}`);
    return source;
  } catch {
    // The parser's message would quote the value, which may hold a secret.
    report(
      'WARN',
      `${variable} is ignored, since it is not ${isJson ? 'valid JSON' : 'the URL of a local file'}`,
    );
    return undefined;
  }
}

function findIn(folder: string, names: readonly string[], report: SearchReport): string | undefined {
  const forbidden: string[] = [];
  for (const name of names) {
    const file = builtin('path').join(folder, name);
    const present = isPresent(file);
    if (present) return file;
    if (present === undefined) forbidden.push(name);
  }
  const unread = forbidden.length === names.length ? 'any of them' : forbidden.join(', ');
  report(
    'INFO',
    `none in ${folder}${forbidden.length > 0 ? `; there is no permission to read ${unread}` : ''}`,
  );
  return undefined;
}

/**
 * The configuration that the environment gives, or else the first of some files in the working directory, the
 * application's root and its workspace's root. Whoever starts a program chooses its working directory, so code is
 * taken only from the roots.
 */
export function findConfiguration(search: Search): string | object | undefined {
  const { variable, report = () => {} } = search;
  const given = readVariable(variable, report);
  if (given !== undefined) return given;
  if (!runtime)
    return void report(
      'INFO',
      'this runtime has no files, so the default set-up serves until "configure" is called',
    );

  const names = isTestRun() ? [...search.testNames, ...search.names] : search.names;
  report('INFO', `${variable} is not set; looking for a configuration file named ${names.join(', ')}`);
  const manifests = withEnclosing(search.manifest ?? applicationManifest());
  const roots = manifests.map(({ file }) => builtin('path').dirname(file));
  const here = workingFolder();
  for (const folder of new Set(here === undefined ? roots : [here, ...roots])) {
    const file = findIn(
      folder,
      roots.includes(folder) ? names : names.filter((name) => !isModule(name)),
      report,
    );
    if (file !== undefined) return file;
  }
  report('INFO', 'found no configuration file, so the default set-up logs to the console');
  return undefined;
}
