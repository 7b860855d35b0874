import { LokiAppender } from './loki-appender.ts';

export const loki = () => LokiAppender;
