import path from 'node:path';
import { inspectAccessFile } from '@logback-ts/access/internal';
import {
  findDefaultConfiguration,
  formatProblem,
  inspectFile,
  type Inspection,
  isNamed,
  isPlainObject,
  loadPlugins,
  manifestAbove,
  parseDocument,
  type Problem,
  Reading,
  type setupOptions,
} from '@logback-ts/classic/internal';
import { UsageError } from './command.ts';

/** A file that has been read and built, for application logs or for access logs. */
export type AnyInspection = Inspection<typeof setupOptions> & { readonly access: boolean };

/** The file that an application started here would configure itself from. */
export function defaultFile(): string | undefined {
  const found = findDefaultConfiguration(manifestAbove('.'));
  return typeof found === 'string' ? found : undefined;
}

/** The one file that a command line names, or else the default one. */
export function chooseFile(positionals: readonly string[]): string {
  if (positionals.length > 1) throw new UsageError(`one file at a time, not ${positionals.length}`);
  const file = positionals[0] ?? defaultFile();
  if (file === undefined) throw new UsageError('name a configuration file; none was found here');
  return file;
}

const ACCESS_KEYS = ['appenderRefs', 'filters', 'trustProxy', 'tee', 'correlation', 'requestIdHeader'];
const LOGGER_KEYS = ['root', 'loggers', 'threshold', 'turboFilters', 'receivers'];

/** Data with no logger has only what both kinds have, so its name or its errors decide. */
function isAccessData(file: string, data: unknown): boolean {
  if (!isPlainObject(data) || LOGGER_KEYS.some((key) => key in data)) return false;
  if (ACCESS_KEYS.some((key) => key in data)) return true;
  const name = path.basename(file);
  if (/access/i.test(name)) return true;
  if (/^(logback|log4j)/i.test(name)) return false;
  return countErrors(inspectAccessFile(file).problems) < countErrors(inspectFile(file).problems);
}

/** An access file is told by its name, or by appenders that are attached to no logger. */
function isAccessFile(file: string): boolean {
  if (/^logback-access\b/i.test(path.basename(file))) return true;
  const found = new Reading().open(file, undefined, (source) => {
    const document = parseDocument(source);
    if (document.syntax === 'data') return isAccessData(file, document.data);
    if (document.syntax !== 'xml' || !isNamed(document.root, 'configuration', 'included')) return false;
    const hasElement = (element: typeof document.root, names: string[]): boolean =>
      element.children.some(
        (child) =>
          isNamed(child, ...names) ||
          (isNamed(child, 'if', 'then', 'else', 'springProfile') && hasElement(child, names)),
      );
    if (
      /class\s*=\s*["'][\w.\s]*ch\.qos\.logback\.access\./.test(source.text.replace(/<!--.*?(-->|$)/gs, ''))
    )
      return true;
    return hasElement(document.root, ['appender-ref']) && !hasElement(document.root, ['root', 'logger']);
  });
  return found ?? false;
}

/** The plugins of the application that holds a file or, if it has none, of the one in the working directory. */
export function loadPluginsFor(file: string): Problem[] {
  const manifests = [manifestAbove(path.dirname(file)), manifestAbove('.')];
  return loadPlugins(manifests.find((manifest) => manifest?.['logback-ts']?.plugins));
}

/** Reads, validates and builds a file of either kind. It opens no log file and no socket. */
export function inspectAny(file: string): AnyInspection {
  const failedPlugins = loadPluginsFor(file);
  const access = isAccessFile(file);
  const inspection = access ? inspectAccessFile(file) : inspectFile(file);
  for (const [name, appender] of inspection.setup.settings.appenders) appender.name ||= name;
  return { ...inspection, access, problems: [...failedPlugins, ...inspection.problems] };
}

export const countErrors = (problems: readonly Problem[]): number =>
  problems.filter(({ severity }) => severity === 'error').length;

/** A text from a file, without the control characters that a terminal would obey. */
export const printable = (text: string): string => text.replace(/[\0-\x08\x0b-\x1f\x7f-\x9f]/g, '?');

/** Problems as lines of `file:line:column severity: what`. */
export const problemLines = (problems: readonly Problem[]): string =>
  problems
    .map(
      (problem) =>
        `${printable(formatProblem({ ...problem, message: `${problem.severity}: ${problem.message}` }))}\n`,
    )
    .join('');
