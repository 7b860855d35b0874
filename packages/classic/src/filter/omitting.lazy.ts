import { OmittingAppender } from './omitting-appender.ts';

/** The appender that leaves parts of events out. */
export const omitting = () => ({ OmittingAppender });
