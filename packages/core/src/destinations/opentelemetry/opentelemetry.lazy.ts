import { OpenTelemetryAppender } from './opentelemetry-appender.ts';

export const opentelemetry = () => OpenTelemetryAppender;
