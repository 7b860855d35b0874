import {
  parseLogback,
  type PatternNode,
  type ReportPatternProblem,
  type Words,
} from '@logback-ts/core/internal';
import type { LoggingEvent } from '../event/logging-event.ts';
import { log4j } from './log4j.lazy.ts';
import { logback } from './logback.lazy.ts';

/** The pattern languages. */
export const DIALECTS = ['logback', 'log4j1', 'log4j2', 'log4cxx'] as const;

export type Dialect = (typeof DIALECTS)[number];

type EventWords = Words<LoggingEvent>;
type Parser = (
  pattern: string,
  report: ReportPatternProblem,
  words: EventWords,
  ownWords: EventWords,
) => PatternNode[];

const LANGUAGES: Readonly<Record<Dialect, () => [parse: Parser, builtIn: EventWords]>> = {
  logback: () => [parseLogback, logback().logbackWords],
  log4j1: () => [log4j().parseLog4j1, log4j().log4j1Words],
  log4j2: () => [log4j().parseLog4j2, log4j().log4j2Words],
  // log4cxx reads words and options as log4j 2 does.
  log4cxx: () => [log4j().parseLog4j2, log4j().log4cxxWords],
};

/** A pattern's tree, and the words that its nodes name. */
export interface ParsedPattern {
  readonly nodes: PatternNode[];
  readonly words: EventWords;
}

/** Parses a pattern as it is written: no error word is added. `ownWords` come before the dialect's. */
export function parsePattern(
  pattern: string,
  dialect: Dialect = 'logback',
  report: ReportPatternProblem = () => {},
  ownWords: EventWords = [],
): ParsedPattern {
  const [parse, builtIn] = LANGUAGES[dialect]();
  const words = [...ownWords, ...builtIn];
  return { nodes: parse(pattern, report, words, ownWords), words };
}
