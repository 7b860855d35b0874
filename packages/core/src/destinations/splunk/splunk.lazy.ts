import { SplunkAppender } from './splunk-appender.ts';

export const splunk = () => SplunkAppender;
