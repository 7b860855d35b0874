import { SentryAppender } from './sentry-appender.ts';

export const sentry = () => SentryAppender;
