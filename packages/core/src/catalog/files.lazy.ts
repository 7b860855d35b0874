import { FileAppender } from '../file/file-appender.ts';

/** The file appender. */
export const files = () => ({ FileAppender });
