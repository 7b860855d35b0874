import {
  dateConverter,
  entryText,
  findWord,
  literal,
  type Word,
  type Words,
} from '@logback-ts/core/internal';
import type { Level } from '@logback-ts/slf4ts-api';
import type { LoggingEvent } from '../event/logging-event.ts';
import { log4j2Abbreviator } from './abbreviate.ts';
import { logger, ofLevel } from './event-words.ts';
import { fromLog4cxxDate } from './log4cxx-date.ts';
import { log4j1Words } from './log4j1-words.ts';

type Create = Word<LoggingEvent>['create'];

const date: Create = (options, site) =>
  dateConverter(fromLog4cxxDate(options, site.problem), site, undefined, 'log4j1');

const LEVEL_CODES: Readonly<Record<Level, string>> = {
  TRACE: '34',
  DEBUG: '36',
  INFO: '32',
  WARN: '33',
  ERROR: '31',
  FATAL: '35',
};

/** `%Y` starts the level's colour. Options such as `{ERROR=1;31}{INFO=}` change a level's codes, or remove them. */
const colourStart: Create = (options, { ansi, problem }) => {
  const codes: Record<string, string> = { ...LEVEL_CODES };
  for (const option of options) {
    const [, level = '', given = ''] = /^([A-Z]+)=([\d;]*)$/.exec(option) ?? [];
    if (level in LEVEL_CODES) codes[level] = given;
    else problem(`needs a level and colour codes, such as ERROR=1;31, not "${option}"`);
  }
  return ansi ? ofLevel((level) => (codes[level] ? `\x1b[${codes[level]}m` : '')) : literal('');
};

/** With a quote character as its option, a word doubles that character, as a CSV field needs. */
const quotable =
  (read: (event: LoggingEvent) => string, plain?: Create): Create =>
  ([quote], site) =>
    quote
      ? (event) => read(event).replaceAll(quote[0]!, () => quote[0]!.repeat(2))
      : (plain?.([], site) ?? read);

function mdcJson({ mdc }: LoggingEvent): string {
  const entries = Object.keys(mdc).map((key) => [key, entryText(mdc, key)]);
  return entries.length > 0 ? JSON.stringify(Object.fromEntries(entries)) : '';
}

const asInLog4j1 = (name: string, ...names: string[]): Word<LoggingEvent> => ({
  ...findWord(log4j1Words, name)!,
  names,
});

/** The words of log4cxx's dialect: log4j 1's with their long names, and a few more. */
export const log4cxxWords: Words<LoggingEvent> = [
  { names: ['date', 'd'], create: date },
  { names: ['logger', 'c'], create: logger((option = '') => log4j2Abbreviator(option.trim()), 'root') },
  { names: ['message', 'm'], create: quotable((event) => event.message, findWord(log4j1Words, 'm')!.create) },
  { names: ['J'], create: quotable(mdcJson) },
  { names: ['Y'], printsControls: true, create: colourStart },
  { names: ['y'], printsControls: true, create: (_options, { ansi }) => literal(ansi ? '\x1b[0m' : '') },
  asInLog4j1('F', 'file', 'F', 'f'),
  asInLog4j1('t', 'thread', 't', 'threadname', 'T'),
  {
    names: ['properties', 'X'],
    create: ([key], site) => findWord(log4j1Words, 'X')!.create(key ? [key] : [], site),
  },
  asInLog4j1('l', 'l'),
  asInLog4j1('exception', 'throwable', 'exception'),
  ...['p', 'r', 'x', 'n', 'C', 'L', 'M'].map((letter) => findWord(log4j1Words, letter)!),
];
