import {
  DEFAULT_LAYOUT,
  parseThreshold,
  SEVERITIES,
  unknownLevel,
  wantsAnsi,
} from '@logback-ts/classic/internal';
import { type Command, readArguments, UsageError } from './command.ts';
import { convertInTurn, readColour, readFlag, readTextFlags, TEXT_FLAGS } from './log-inputs.ts';
import type { Entry } from './reading/entry.ts';
import { Output } from './viewing/output.ts';
import { patternPrint } from './viewing/pattern-print.ts';
import { prettyPrint, printLines } from './viewing/pretty-print.ts';

const help = `Usage: logback-ts pretty [LOG...]

Prints JSON logs, compressed too, as the console prints events. With no LOG, or with "-", it reads standard input.

  -l, --level LEVEL      leave out the events below this level
  -p, --pattern PATTERN  the pattern to print by, in logback's dialect
      --color WHEN       auto (the default), always or never
      --encoding NAME    the encoding, if it is neither UTF-8 nor UTF-16

A line that is not an event is printed as it is. "logback-ts logs" also merges, filters and follows.`;

export const command: Command = {
  help,
  async run(args) {
    const { values, positionals } = readArguments(args, {
      level: { type: 'string', short: 'l', default: 'all' },
      pattern: { type: 'string', short: 'p' },
      color: { type: 'string', default: 'auto' },
      encoding: TEXT_FLAGS.encoding,
    });
    const lowest = parseThreshold(values.level);
    if (!lowest) throw new UsageError(unknownLevel(values.level));
    const ansi = readColour(values.color);
    const rules = readTextFlags(values);
    const { isTTY } = process.stdout;

    let print: (entry: Entry) => string | undefined;
    if (values.pattern !== undefined) print = readFlag(() => patternPrint(values.pattern!, ansi));
    else if (isTTY) print = prettyPrint(wantsAnsi(ansi, { isTerminal: () => true }), rules.zone);
    else {
      const byDefault = patternPrint(DEFAULT_LAYOUT.pattern, ansi);
      print = (entry) => (entry.kind === 'text' ? undefined : byDefault(entry));
    }

    const output = new Output();
    await convertInTurn(positionals, rules, output, (entry) => {
      if (entry.level && SEVERITIES[entry.level] < SEVERITIES[lowest]) return '';
      return print(entry) ?? (isTTY ? printLines(entry.text) : `${entry.text}\n`);
    });
    return output.hasFailed ? 1 : 0;
  },
};
