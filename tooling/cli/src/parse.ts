import { type Command, readArguments, UsageError } from './command.ts';
import {
  convertInTurn,
  formatOfFlags,
  logsOfConfiguration,
  PATTERN_FLAGS,
  readTextFlags,
  TEXT_FLAGS,
} from './log-inputs.ts';
import { toJsonLines } from './reading/entry.ts';
import type { PatternFormat } from './reading/pattern-format.ts';
import { Output } from './viewing/output.ts';

const help = `Usage: logback-ts parse (--pattern PATTERN | --config FILE) [LOG...]

Reads text logs, compressed too, back into JSON lines. With no LOG, or with "-", it reads standard input.

  -p, --pattern PATTERN  the pattern that wrote the logs
      --dialect NAME     its dialect: logback (the default), log4j1, log4j2, log4cxx or access
  -c, --config FILE      take the pattern from a configuration file
  -a, --appender NAME    the appender whose pattern it is, if they differ
      --zone ZONE        the time zone of dates that name none; this machine's unless given
      --encoding NAME    the encoding, if it is neither UTF-8 nor UTF-16

A line that matches nothing is kept as {"message": ..., "unparsed": true}, and counted on standard error.
The exit code is 1 if a log cannot be read, or if no line matches.`;

function formatOfConfiguration(file: string, wanted: string | undefined): PatternFormat {
  const logs = logsOfConfiguration(file, wanted, ({ layout }) => layout !== undefined);
  const [first] = logs;
  if (!first && wanted === undefined) throw new Error(`${file} has no appender that writes by a pattern`);
  if (!first) throw new UsageError(`the appender "${wanted}" does not write by a pattern`);
  if (logs.some(({ layout }) => layout!.pattern !== first.layout!.pattern)) {
    const names = logs.map(({ name }) => name).join(', ');
    throw new UsageError(`the appenders have different patterns; choose one of ${names} with --appender`);
  }
  return first.formatOf(true)!;
}

export const command: Command = {
  help,
  async run(args) {
    const { values, positionals } = readArguments(args, { ...PATTERN_FLAGS, ...TEXT_FLAGS });
    const { pattern, dialect, config, appender } = values;
    if ((pattern === undefined) === (config === undefined))
      throw new UsageError('give either --pattern or --config');
    if ((config === undefined ? appender : dialect) !== undefined)
      throw new UsageError('--dialect goes with --pattern, and --appender with --config');
    const rules = readTextFlags(values);
    const format =
      config === undefined ? formatOfFlags(pattern!, dialect, true) : formatOfConfiguration(config, appender);

    const output = new Output();
    let matched = 0;
    let unmatched = 0;
    await convertInTurn(
      positionals,
      { ...rules, patterns: [format], patternsOnly: true },
      output,
      (entry) => {
        const lines = toJsonLines(entry);
        if (entry.kind === 'unparsed') unmatched += lines.split('\n').length - 1;
        else matched++;
        return lines;
      },
    );
    if (unmatched > 0) {
      const lines =
        matched === 0 ? 'no line matched' : `${unmatched} line${unmatched > 1 ? 's' : ''} did not match`;
      output.note(`${lines} the pattern`);
    }
    return !output.hasFailed && (matched > 0 || unmatched === 0) ? 0 : 1;
  },
};
