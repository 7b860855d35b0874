import path from 'node:path';
import { AccessJsonEncoder, AccessPatternLayout } from '@logback-ts/access';
import { JsonEncoder, LoggerContext, PatternLayout, SimpleLayout, TTCCLayout } from '@logback-ts/classic';
import {
  type Appender,
  compileDate,
  DEFAULT_LAYOUT,
  type Dialect,
  isAppender,
  type Settings,
  settingsOf,
  type SiftingAppender,
} from '@logback-ts/classic/internal';
import { datePatternReader } from '../reading/dates.ts';
import type { JsonTraits } from '../reading/json-lines.ts';
import { escapeRegex } from '../reading/parts.ts';
import { OWN_VALUES } from '../reading/text-parts.ts';
import { filesBelow, type Lister } from './listing.ts';
import type { LogRules } from './log-parser.ts';

/** What a sifting appender's template is given for each of its variables. */
const ANY_VALUE = 'ANYSIFTEDVALUE';

/** What an appender writes, and where. */
export interface ConfiguredLog {
  readonly name: string;
  readonly layout?: {
    readonly pattern: string;
    readonly dialect: Dialect | 'access';
    readonly sanitized: boolean;
    readonly timeZone?: string | undefined;
  };
  readonly json?: JsonTraits | undefined;
  /** Whether it writes HTML or XML, which are not read. */
  readonly isMarkup: boolean;
  readonly file?: string;
  readonly fileNamePattern?: string;
}

const textOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

function jsonTraitsOf({ rename, timeFormat, timeZone }: Settings): JsonTraits | undefined {
  const renames = new Map(Object.entries(rename ?? {}).map(([was, now]) => [String(now), was]));
  const pattern = textOf(timeFormat) ?? 'iso';
  if (/^(iso|epoch-.*)$/i.test(pattern)) return renames.size > 0 ? { renames } : undefined;
  return { renames, readTime: datePatternReader(pattern, textOf(timeZone) ?? 'UTC') };
}

/** The log4j 1 pattern that reads what a `ttcc` layout writes. */
function ttccPattern({ dateFormat, threadPrinting, categoryPrefixing }: Settings): string {
  const date = `%d{${String(dateFormat)}} `;
  const time = { NULL: '', RELATIVE: '%r ' }[String(dateFormat).toUpperCase()] ?? date;
  return `${time}${threadPrinting ? '[%t] ' : ''}%p ${categoryPrefixing ? '%c ' : ''}%x- %m%n`;
}

function describe(appender: Appender, name: string, isAccess: boolean): ConfiguredLog {
  const settings = settingsOf(appender);
  const given = settings.encoder ?? settings.layout ?? settings.pattern;
  const writes = 'immediateFlush' in ((appender.constructor as { options?: object }).options ?? {});
  const own = settingsOf(given);
  let layout: ConfiguredLog['layout'];
  if (given instanceof PatternLayout)
    layout = { pattern: given.pattern, dialect: given.dialect, sanitized: own.sanitize === true };
  else if (given instanceof AccessPatternLayout)
    layout = { pattern: own.pattern as string, dialect: 'access', sanitized: false };
  else if (given instanceof SimpleLayout)
    layout = { pattern: '%p - %m%n', dialect: 'log4j1', sanitized: false };
  else if (given instanceof TTCCLayout)
    layout = {
      pattern: ttccPattern(own),
      dialect: 'log4j1',
      sanitized: false,
      timeZone: textOf(own.timeZone),
    };
  else if (!isAccess && ((given === undefined && writes) || own.terminalOnly === true))
    layout = { pattern: DEFAULT_LAYOUT.pattern, dialect: 'logback', sanitized: true };
  return {
    name,
    layout,
    json: given instanceof JsonEncoder || given instanceof AccessJsonEncoder ? jsonTraitsOf(own) : undefined,
    isMarkup: /html|xml/.test((given as { contentType?: string } | undefined)?.contentType ?? ''),
    file: textOf(settings.file),
    fileNamePattern: textOf(settingsOf(settings.rollingPolicy).fileNamePattern),
  };
}

/** The appender that a sifting appender would make for any value. */
function siftedBy({ sift, discriminator }: Settings): unknown {
  const template = sift as SiftingAppender<never>['settings']['sift'];
  if (!template || template.isFunction) return undefined;
  const values = (discriminator as { key: string }[]).map(({ key }) => [key, ANY_VALUE] as const);
  return template.build(new Map(values), '', new LoggerContext(), [], new Map());
}

/** The appenders among some settings, or in their lists. */
const appendersIn = (settings: unknown): Appender[] =>
  Object.values(settings ?? {})
    .flat()
    .filter(isAppender);

/** The logs of a configuration, or of one named appender and those inside it. None of them is started. */
export function configuredLogs(
  setup: { readonly appenders: ReadonlyMap<string, Appender> },
  wanted: string | undefined,
  isAccess: boolean,
): ConfiguredLog[] {
  const named = [...setup.appenders].filter(([name]) => wanted === undefined || name === wanted);
  const names = new Map(named.map(([name, appender]) => [appender, name]));
  const add = (found: readonly Appender[], name: string): void => {
    for (const appender of found) if (!names.has(appender)) names.set(appender, name);
  };
  const { root, loggers } = setup as Settings;
  if (wanted === undefined)
    add([setup, root, ...Object.values(loggers ?? {})].flatMap(appendersIn), 'an unnamed appender');
  for (const [appender, name] of names) {
    const settings = settingsOf(appender);
    const referred = (appender as { target?: unknown }).target;
    add([settings, settings.routes, [siftedBy(settings), referred]].flatMap(appendersIn), name);
  }
  return [...names].map(([appender, name]) => describe(appender, name, isAccess));
}

/** What a date in a file's name looks like. */
function dateSource(options = ''): string {
  const format = /^\s*(?:"([^"]*)"|([^,]*))/.exec(options)!.slice(1).join('').trim() || 'yyyy-MM-dd';
  try {
    return escapeRegex(compileDate(format).format(0)).replace(/\d+|\p{L}+/gu, (run) =>
      /\d/.test(run) ? '\\d+' : '\\p{L}+',
    );
  } catch {
    return '[^/]+';
  }
}

/** Lists the files that a path names, in which dates, indexes, sifted values, `${PID}` and `${HOSTNAME}` may be any. */
function nameLister(name: string, isPattern: boolean, rules: LogRules): Lister {
  const words = isPattern ? '|%%|%-?\\d*(?:(?:date|d)(?:\\{[^}]*\\})*|index|i)' : '';
  const stem = name.replaceAll('\\', '/').replace(isPattern ? /\.(gz|zip)$/ : /$^/, '');
  const pieces = stem.split(new RegExp(`(${ANY_VALUE}|${OWN_VALUES}${words})`));
  if (pieces.length === 1) return () => [{ path: name, rules, role: 'named' }];
  const cut = pieces[0]!.lastIndexOf('/') + 1;
  const folder = pieces[0]!.slice(0, cut) || '.';
  pieces[0] = pieces[0]!.slice(cut);
  const sources = pieces.map((piece, i) => {
    if (i % 2 === 0) return escapeRegex(piece.replace(/\/(\.?\/)+/g, '/'));
    if (piece === '%%') return '%';
    if (/^%-?\d*i/.test(piece) || piece === String(process.pid)) return '\\d+';
    return piece.startsWith('%') ? dateSource(/\{([^}]*)/.exec(piece)?.[1]) : '[^/]+';
  });
  const source = sources.join('');
  const names = new RegExp(`^${source}${isPattern ? '(?:\\.\\d+)?(?:\\.gz|\\.zip)?' : ''}$`, 'u');
  const levels = source.split('\\/').length;
  return (onError) =>
    filesBelow(folder, { enters: (_name, depth) => depth < levels, onError })
      .filter((file) => names.test(path.relative(folder, file).replaceAll(path.sep, '/')))
      .map((file) => ({ path: file, rules, role: 'named' }));
}

/** Lists the file that an appender writes, and its archives. */
export const listersOf = ({ file, fileNamePattern }: ConfiguredLog, rules: LogRules): Lister[] => [
  ...(fileNamePattern === undefined ? [] : [nameLister(fileNamePattern, true, rules)]),
  ...(file === undefined ? [] : [nameLister(file, false, rules)]),
];
