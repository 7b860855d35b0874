import { DatadogAppender } from './datadog-appender.ts';

export const datadog = () => DatadogAppender;
