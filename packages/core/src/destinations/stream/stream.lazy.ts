import { StreamAppender } from './stream-appender.ts';

export const stream = () => StreamAppender;
