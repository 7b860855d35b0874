import { OtlpAppender } from './otlp-appender.ts';

export const otlp = () => OtlpAppender;
