import { logbackWords } from './logback-words.ts';

/** The words of logback's pattern language. */
export const logback = () => ({ logbackWords });
