import { log4cxxWords } from './log4cxx-words.ts';
import { log4j1Words } from './log4j1-words.ts';
import { log4j2Words } from './log4j2-words.ts';
import { parseLog4j1 } from './parse-log4j1.ts';
import { parseLog4j2 } from './parse-log4j2.ts';

/** The pattern languages of log4j 1, log4j 2 and log4cxx. */
export const log4j = () => ({ log4cxxWords, log4j1Words, log4j2Words, parseLog4j1, parseLog4j2 });
