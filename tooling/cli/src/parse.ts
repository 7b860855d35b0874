import { PatternLayout } from '@logback-ts/classic';
import {
  DEFAULT_LAYOUT,
  type Dialect,
  DIALECTS,
  findZone,
  formatProblem,
  localZone,
  suggest,
  unknownZone,
} from '@logback-ts/classic/internal';
import { type Command, readArguments, UsageError } from './command.ts';
import { inspectAny } from './configuration-file.ts';
import { convertLines } from './reading/lines.ts';
import type { Part } from './reading/parts.ts';
import { patternParts } from './reading/pattern-parts.ts';
import { RecordReader } from './reading/records.ts';

const help = `Usage: logback-ts parse (--pattern PATTERN | --config FILE) [LOG...]

Reads text logs, gzipped too, back into JSON lines. With no LOG, or with "-", it reads standard input.

  -p, --pattern PATTERN  the pattern that wrote the logs
      --dialect NAME     its dialect: logback (the default), log4j1, log4j2 or log4cxx
  -c, --config FILE      take the pattern from a configuration file
  -a, --appender NAME    the appender whose pattern it is, if they differ
      --zone ZONE        the time zone of dates that name none; this machine's unless given

A line that matches nothing is kept as {"message": ..., "unparsed": true}, and counted on standard error.
The exit code is 1 if a log cannot be read, or if no line matches.`;

function fromPattern(pattern: string, dialect = 'logback'): Part[] {
  if (!DIALECTS.includes(dialect as Dialect))
    throw new UsageError(`unknown dialect "${dialect}"; use one of ${DIALECTS.join(', ')}`);
  try {
    return patternParts(pattern, dialect as Dialect);
  } catch (error) {
    throw new UsageError((error as Error).message, { cause: error });
  }
}

async function fromConfiguration(file: string, wanted: string | undefined): Promise<Part[]> {
  const { setup, problems, access } = await inspectAny(file);
  if (access) throw new Error(`${file} configures an access log, whose patterns cannot be read back`);
  const appenders = setup.settings.appenders;
  const layouts = [...appenders].flatMap(([name, appender]) => {
    const layout = wanted === undefined || wanted === name ? patternLayoutOf(appender) : undefined;
    return layout ? [{ name, pattern: layout.pattern, dialect: layout.dialect }] : [];
  });
  const [first] = layouts;
  if (!first) {
    const errors = problems.filter(({ severity }) => severity === 'error').map(formatProblem);
    if (errors.length > 0) throw new Error(`the configuration is not valid:\n${errors.join('\n')}`);
    if (wanted === undefined) throw new Error(`${file} has no appender that writes by a pattern`);
    throw new UsageError(
      appenders.has(wanted)
        ? `the appender "${wanted}" does not write by a pattern`
        : `no appender is named "${wanted}"${suggest(wanted, appenders.keys())}`,
    );
  }
  if (layouts.some(({ pattern }) => pattern !== first.pattern)) {
    const names = layouts.map(({ name }) => name).join(', ');
    throw new UsageError(`the appenders have different patterns; choose one of ${names} with --appender`);
  }
  return patternParts(first.pattern, first.dialect, setup.settings.conversionRules as never);
}

/** The pattern layout of an appender that has not been started, and must not be. */
function patternLayoutOf(appender: object): PatternLayout | undefined {
  const { settings = {}, constructor } = appender as {
    settings?: Record<string, unknown>;
    constructor: object;
  };
  const writes = 'immediateFlush' in ((constructor as { options?: object }).options ?? {});
  const given = settings.encoder ?? settings.layout ?? settings.pattern;
  if (given === undefined && writes) return new PatternLayout({ pattern: DEFAULT_LAYOUT.pattern });
  return given instanceof PatternLayout ? given : undefined;
}

export const command: Command = {
  help,
  async run(args) {
    const { values, positionals } = readArguments(args, {
      pattern: { type: 'string', short: 'p' },
      dialect: { type: 'string' },
      config: { type: 'string', short: 'c' },
      appender: { type: 'string', short: 'a' },
      zone: { type: 'string' },
    });
    const { pattern, dialect, config, appender } = values;
    if ((pattern === undefined) === (config === undefined))
      throw new UsageError('give either --pattern or --config');
    if ((config === undefined ? appender : dialect) !== undefined)
      throw new UsageError('--dialect goes with --pattern, and --appender with --config');
    const zone = values.zone === undefined ? localZone : findZone(values.zone);
    if (!zone) throw new UsageError(unknownZone(values.zone!));

    const parts =
      config === undefined ? fromPattern(pattern!, dialect) : await fromConfiguration(config, appender);
    const reader = new RecordReader(parts, zone);
    const complete = await convertLines(positionals, reader);
    const { matched, unmatched } = reader;
    if (unmatched > 0) {
      const lines =
        matched === 0 ? 'no line matched' : `${unmatched} line${unmatched > 1 ? 's' : ''} did not match`;
      process.stderr.write(`logback-ts: ${lines} the pattern\n`);
    }
    return complete && (matched > 0 || unmatched === 0) ? 0 : 1;
  },
};
