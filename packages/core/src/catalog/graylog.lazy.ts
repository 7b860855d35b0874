import { GelfAppender } from '../net/gelf/gelf-appender.ts';

/** The appender that sends events to Graylog. */
export const graylog = () => ({ GelfAppender });
