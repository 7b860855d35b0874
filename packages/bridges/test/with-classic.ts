import { type Configuration, LoggerContext, type LoggingEvent } from '@logback-ts/classic';
import { ListAppender } from '@logback-ts/core';
import { setProvider } from '@logback-ts/slf4ts-api';
import { onTestFinished } from 'vitest';

/** Binds a context of classic's until the test ends, and returns a function that gives its events so far. */
export function withClassic(
  configuration: Configuration = {},
  level: 'trace' | 'info' = 'trace',
): () => LoggingEvent[] {
  const context = new LoggerContext();
  const list = new ListAppender<LoggingEvent>();
  context.configure({ ...configuration, root: { level, appenders: [list] } });
  setProvider(context.provider);
  onTestFinished(() => (setProvider(undefined), context.stop()));
  return () => [...list.list];
}
