// What `logs`, `pretty` and `parse` share: the flags that say how to read, and the paths.
import fs from 'node:fs';
import { TextDecoder } from 'node:util';
import {
  type Dialect,
  DIALECTS,
  findZone,
  formatProblem,
  localZone,
  suggest,
  unknownZone,
} from '@logback-ts/classic/internal';
import { UsageError } from './command.ts';
import { inspectAny } from './configuration-file.ts';
import type { Entry } from './reading/entry.ts';
import { PatternFormat } from './reading/pattern-format.ts';
import { accessParts, patternParts } from './reading/pattern-parts.ts';
import { groupBy, logNameOf } from './sources/archive-order.ts';
import { type ConfiguredLog, configuredLogs } from './sources/configured-logs.ts';
import { FileSources } from './sources/file-sources.ts';
import { fileLister, folderLister, isMissing, type Lister } from './sources/listing.ts';
import type { LogRules } from './sources/log-parser.ts';
import { pipeSource } from './sources/pipe.ts';
import type { Source } from './sources/source.ts';
import type { Output } from './viewing/output.ts';

/** The flags that say which pattern wrote the logs. */
export const PATTERN_FLAGS = {
  pattern: { type: 'string', short: 'p' },
  dialect: { type: 'string' },
  config: { type: 'string', short: 'c' },
  appender: { type: 'string', short: 'a' },
} as const;

export const TEXT_FLAGS = { zone: { type: 'string' }, encoding: { type: 'string' } } as const;

/** Runs an action that reads a flag. What it throws is a mistake in the command line. */
export function readFlag<T>(action: () => T, prefix = ''): T {
  try {
    return action();
  } catch (error) {
    throw new UsageError(prefix + (error as Error).message, { cause: error });
  }
}

export function readTextFlags({ zone: name, encoding }: { zone?: string; encoding?: string }): LogRules {
  const zone = name === undefined ? localZone : findZone(name);
  if (!zone) throw new UsageError(unknownZone(name!));
  try {
    new TextDecoder(encoding);
  } catch {
    throw new UsageError(`unknown encoding "${encoding}"; use a name such as latin1, shift_jis or utf-16le`);
  }
  return { zone, encoding };
}

export function readColour(when: string): 'auto' | 'always' | 'never' {
  const modes = ['auto', 'always', 'never'] as const;
  const mode = modes.find((each) => each === when);
  if (!mode) throw new UsageError(`--color takes one of ${modes.join(', ')}, not "${when}"`);
  return mode;
}

/** The format of `--pattern` and `--dialect`. */
export function formatOfFlags(pattern: string, dialect = 'logback', wholeStacks = false): PatternFormat {
  const isAccess = dialect === 'access';
  if (!isAccess && !DIALECTS.includes(dialect as Dialect))
    throw new UsageError(`unknown dialect "${dialect}"; use one of ${[...DIALECTS, 'access'].join(', ')}`);
  const parts = readFlag(() => (isAccess ? accessParts(pattern) : patternParts(pattern, dialect as Dialect)));
  return new PatternFormat(parts, { isAccess, wholeStacks });
}

/** A log of a configuration, with the format of its pattern if it has one. */
export type ReadableLog = ConfiguredLog & { formatOf(wholeStacks?: boolean): PatternFormat | undefined };

/** The logs of a configuration, or of one of its appenders. It throws if the file is too broken to give one that `isUseful`. */
export function logsOfConfiguration(
  file: string,
  wanted: string | undefined,
  isUseful: (log: ConfiguredLog) => boolean,
): ReadableLog[] {
  const { setup, problems, access } = inspectAny(file);
  const { appenders, conversionRules } = setup.settings;
  const logs = configuredLogs(setup.settings, wanted, access).filter(isUseful);
  const errors = problems.filter(({ severity }) => severity === 'error').map(formatProblem);
  if (logs.length === 0 && errors.length > 0)
    throw new Error(`the configuration is not valid:\n${errors.join('\n')}`);
  if (wanted !== undefined && !appenders.has(wanted))
    throw new UsageError(`no appender is named "${wanted}"${suggest(wanted, appenders.keys())}`);
  const options = { ownWords: conversionRules as never, expanded: true };
  return logs.map((log) => ({
    ...log,
    formatOf(wholeStacks = false) {
      if (!log.layout) return undefined;
      const { pattern, dialect, sanitized, timeZone } = log.layout;
      const zone = timeZone === undefined ? undefined : findZone(timeZone);
      if (dialect === 'access') return new PatternFormat(accessParts(pattern, options), { isAccess: true });
      return new PatternFormat(
        patternParts(pattern, dialect, options),
        wholeStacks ? { wholeStacks, zone } : { sanitized, zone },
      );
    },
  }));
}

/** Sorts paths into what can be listed again and again, and what can be read only once. */
export function inputsOf(
  paths: readonly string[],
  rules: LogRules,
  output: Output,
  follow = false,
): { listers: Lister[]; pipes: Source[] } {
  const listers: Lister[] = [];
  const pipes: Source[] = [];
  const files: string[] = [];
  for (const path of paths) {
    try {
      const stats = path === '-' ? undefined : fs.statSync(path);
      if (stats?.isFile()) files.push(path);
      else if (stats?.isDirectory()) listers.push(folderLister(path, rules));
      else pipes.push(pipeSource(path, rules, output));
    } catch (error) {
      if (!follow || !isMissing(error)) output.fail(path, error);
      else {
        output.note(`${path} does not exist; waiting for it`);
        files.push(path);
        listers.push(folderLister(path, rules));
      }
    }
  }
  return { listers: files.length > 0 ? [fileLister(files, rules), ...listers] : listers, pipes };
}

/**
 * Prints logs one after another in the order of their paths, except that the files of one log go oldest first.
 * With no path it reads standard input.
 */
export async function convertInTurn(
  paths: readonly string[],
  rules: LogRules,
  output: Output,
  print: (entry: Entry) => string,
): Promise<void> {
  for (const group of groupBy(paths.length > 0 ? paths : ['-'], (path) =>
    path === '-' ? path : logNameOf(path),
  )) {
    const { listers, pipes } = inputsOf(group, rules, output);
    const files = new FileSources(listers, output, {}).first();
    for (const source of [...groupBy(files, ({ name }) => logNameOf(name)).flat(), ...pipes])
      for await (const batch of source.read()) await output.write(batch.map(print).join(''));
  }
  output.endProgress();
}
