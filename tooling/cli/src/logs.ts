import fs from 'node:fs';
import { findAccessFile } from '@logback-ts/access/internal';
import { parseThreshold, unknownLevel, wantsAnsi, type Zone } from '@logback-ts/classic/internal';
import { readTarget } from './admin-target.ts';
import { type Command, readArguments, UsageError } from './command.ts';
import { defaultFile } from './configuration-file.ts';
import {
  formatOfFlags,
  inputsOf,
  logsOfConfiguration,
  PATTERN_FLAGS,
  readColour,
  readFlag,
  readTextFlags,
  TEXT_FLAGS,
} from './log-inputs.ts';
import { toJsonLines } from './reading/entry.ts';
import { joinTraits } from './reading/json-lines.ts';
import { AdminEvents } from './sources/admin-events.ts';
import { listersOf } from './sources/configured-logs.ts';
import { FileSources } from './sources/file-sources.ts';
import type { Lister } from './sources/listing.ts';
import type { LogRules } from './sources/log-parser.ts';
import { merge } from './sources/merge.ts';
import type { Source } from './sources/source.ts';
import { readCondition } from './viewing/conditions.ts';
import { Output } from './viewing/output.ts';
import { prettyPrint } from './viewing/pretty-print.ts';
import { type Criteria, Selection } from './viewing/selection.ts';
import { readTime, TIME_EXAMPLES } from './viewing/times.ts';
import { Viewer } from './viewing/viewer.ts';

const help = `Usage: logback-ts logs [PATH...] [FLAGS]

Shows logs merged by time. A PATH is a file, a gzip or zip archive, a folder, or "-" for standard input.
With no PATH it reads what is piped in, or else the files and archives of the configuration in force.

Choosing events
  -l, --level LEVEL      this level and those above it
      --logger NAME      this logger and its descendants; repeat it for several
  -s, --since TIME       ${TIME_EXAMPLES}
      --until TIME       the same, for the end
  -g, --grep TEXT        a text or a regular expression; in any case, unless it has a capital
  -w, --where CONDITION  such as user.id=7 or 'status>=500', with =, !=, >, >=, < or <=; all must hold
  -n, --tail COUNT       only the last so many

Following
  -f, --follow           go on as the logs grow and roll
  -u, --url URL          read a running application through its admin console; by default LOGBACK_ADMIN_URL
      --token TOKEN      by default LOGBACK_ADMIN_TOKEN, which is safer: other users can see a command line

Printing
      --json             JSON lines, as the json encoder writes them
      --hide KEYS        leave out keys, such as pid,req.headers,error.stack
  -H, --with-file        add the name of each event's file
      --color WHEN       auto (the default), always or never

Reading (JSON, logfmt, the default text layout and access logs need none of these)
  -p, --pattern PATTERN  the pattern that wrote the logs
      --dialect NAME     its dialect: logback (the default), log4j1, log4j2, log4cxx or access
  -c, --config FILE      take the patterns, and with no PATH the files, from this configuration
  -a, --appender NAME    only those of this appender
      --zone ZONE        the time zone to show, and that of times which name none; by default this machine's
      --encoding NAME    the encoding, if it is neither UTF-8 nor UTF-16

Examples
  logback-ts logs --since 15m --level warn
  logback-ts logs logs/ --where requestId=r-1
  logback-ts logs -f -n 20 logs/app.log`;

const FLAGS = {
  level: { type: 'string', short: 'l' },
  logger: { type: 'string', multiple: true },
  since: { type: 'string', short: 's' },
  until: { type: 'string' },
  grep: { type: 'string', short: 'g', multiple: true },
  where: { type: 'string', short: 'w', multiple: true },
  tail: { type: 'string', short: 'n' },
  follow: { type: 'boolean', short: 'f', default: false },
  url: { type: 'string', short: 'u' },
  token: { type: 'string' },
  json: { type: 'boolean', default: false },
  hide: { type: 'string', multiple: true },
  'with-file': { type: 'boolean', short: 'H', default: false },
  color: { type: 'string', default: 'auto' },
  ...PATTERN_FLAGS,
  ...TEXT_FLAGS,
} as const;

type Flags = ReturnType<typeof readArguments<typeof FLAGS>>['values'];

const listOf = (values: readonly string[] | undefined): string[] | undefined =>
  values?.flatMap((value) => value.split(',').map((item) => item.trim())).filter(Boolean);

function readCriteria(flags: Flags, zone: Zone): Criteria {
  const level = parseThreshold(flags.level ?? 'all');
  if (!level) throw new UsageError(unknownLevel(flags.level));
  const [since, until] = (['since', 'until'] as const).map((name) => {
    const time = flags[name] === undefined ? undefined : readTime(flags[name], zone);
    if (time === undefined && flags[name] !== undefined)
      throw new UsageError(`--${name} takes a time such as ${TIME_EXAMPLES}, not "${flags[name]}"`);
    return time;
  });
  if (since! > until!) {
    const [from, to] = [since!, until!].map((time) => new Date(time).toISOString());
    throw new UsageError(`--since (${from}) is later than --until (${to})`);
  }
  const conditions = flags.where?.map((text) => readFlag(() => readCondition(text, zone), '--where: '));
  return { level, loggers: listOf(flags.logger), since, until, searches: flags.grep, conditions };
}

/** Adds the patterns of `--pattern` or `--config`, for logs that are named or piped in. */
function withPatterns({ pattern, dialect, config, appender }: Flags, rules: LogRules): LogRules {
  if (pattern !== undefined) return { ...rules, patterns: [formatOfFlags(pattern, dialect)] };
  if (config === undefined && appender === undefined) return rules;
  const file = config ?? defaultFile();
  if (file === undefined) throw new UsageError('--appender needs a configuration, and none was found here');
  const logs = logsOfConfiguration(file, appender, ({ layout, json }) => Boolean(layout ?? json));
  // The pattern with the most parts is tried first, since a shorter one may match its lines too.
  const patterns = logs.flatMap((log) => log.formatOf() ?? []).sort((a, b) => b.size - a.size);
  return { ...rules, patterns, json: joinTraits(logs.flatMap((log) => log.json ?? [])) };
}

/** Lists the files and archives of the configuration, each with its own appender's format. */
function configuredListers(
  { config, appender, pattern, dialect, follow }: Flags,
  rules: LogRules,
  output: Output,
): Lister[] {
  const found =
    appender === undefined ? [defaultFile(), findAccessFile()] : [defaultFile() ?? findAccessFile()];
  const files = config === undefined ? found.filter((file) => file !== undefined) : [config];
  if (files.length === 0)
    throw new UsageError('name a file or a folder, or pipe a log in; no configuration was found here');
  const logs = files.flatMap((file) =>
    logsOfConfiguration(
      file,
      appender,
      (log) => !log.isMarkup && (log.file ?? log.fileNamePattern) !== undefined,
    ),
  );
  if (logs.length === 0)
    throw new Error(`${files.join(' and ')} writes no log file; name a file, or pipe a log in`);
  const listers = logs.flatMap((log) => {
    const format = pattern === undefined ? log.formatOf() : formatOfFlags(pattern, dialect);
    return listersOf(log, { ...rules, patterns: format && [format], json: log.json });
  });
  if (!listers.some((list) => list(() => {}).some(({ path }) => fs.existsSync(path)))) {
    const missing = `${files.join(' and ')} names ${logs.map((log) => log.file ?? log.fileNamePattern).join(', ')}, but no such file exists here`;
    if (!follow) throw new Error(missing);
    output.note(`${missing}; waiting`);
  }
  return listers;
}

/** What is read when no path is named. A parent process may leave a socket as standard input without meaning to use it. */
function defaultInput({ follow }: Flags): 'pipe' | 'console' | 'configuration' {
  const input = fs.fstatSync(0);
  if (input.isFIFO() || input.isFile()) return 'pipe';
  if (follow && process.env.LOGBACK_ADMIN_URL) return 'console';
  return input.isCharacterDevice() || process.stdin.isTTY ? 'configuration' : 'pipe';
}

export const command: Command = {
  help,
  async run(args) {
    const { values: flags, positionals } = readArguments(args, FLAGS);
    const { follow, pattern, config } = flags;
    if (pattern !== undefined && config !== undefined)
      throw new UsageError('give --pattern or --config, not both');
    if (pattern === undefined && flags.dialect !== undefined)
      throw new UsageError('--dialect goes with --pattern');
    if (flags.tail !== undefined && !/^\d+$/.test(flags.tail))
      throw new UsageError(`--tail takes a count, not "${flags.tail}"`);
    const last = flags.tail === undefined ? undefined : Number(flags.tail);
    const url = flags.url ?? positionals.find((path) => /^https?:\/\//i.test(path));
    const paths = positionals.filter((path) => path !== url);
    if (url !== undefined && paths.length > 0)
      throw new UsageError('give paths or the address of an admin console, not both');

    const text = readTextFlags(flags);
    const criteria = readCriteria(flags, text.zone);
    const selection = new Selection(criteria);
    const rules = { ...text, isUnwanted: selection.isUnwanted };
    const colours = wantsAnsi(readColour(flags.color), { isTerminal: () => process.stdout.isTTY });
    const print = flags.json ? toJsonLines : prettyPrint(colours, text.zone);
    const output = new Output();
    const viewer = new Viewer(
      { selection, print, hidden: listOf(flags.hide) ?? [], withFile: flags['with-file'] },
      output,
    );

    const input =
      url !== undefined
        ? 'console'
        : paths.length > 0
          ? 'paths'
          : flags.token
            ? 'console'
            : defaultInput(flags);
    if (input === 'console') {
      const events = new AdminEvents(readTarget({ url, token: flags.token }), output);
      await viewer.show(viewer.select(events.recent()), last);
      if (follow) await viewer.show(viewer.select(events.later()));
      return 0;
    }

    const { listers, pipes } =
      input === 'configuration'
        ? { listers: configuredListers(flags, rules, output), pipes: [] }
        : inputsOf(input === 'pipe' ? ['-'] : paths, withPatterns(flags, rules), output, follow);
    if (follow && pipes.length > 0 && (listers.length > 0 || last !== undefined))
      throw new UsageError('a pipe is followed by itself, without other paths or --tail');
    const files = new FileSources(listers, output, { follow, since: criteria.since, until: criteria.until });
    const show = (sources: readonly Source[], count?: number): Promise<void> =>
      viewer.show(
        merge(sources.map((source) => ({ ...source, read: () => viewer.select(source.read()) }))),
        count,
      );
    await show([...pipes, ...files.first()], last);
    viewer.summarize();
    while (follow && listers.length > 0) await show(await files.next());
    return output.hasFailed ? 1 : 0;
  },
};
