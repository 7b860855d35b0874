import type { Context } from '@logback-ts/core';
import type { LogRecord } from '@logback-ts/slf4ts-api';

/** A printf specifier, but not the start of `%d0%b0` in a URL or of `%smith` in SQL. */
const SPECIFIER = /(?<![\w%])%[sdifjoO](?=(?:m?s)?\b)/;

/** Warns, once for each context, of a call such as `log.info('user %s', name)`, whose arguments fill no placeholder. */
export function hintAtPrintf({ template, split, loggerName }: LogRecord, context: Context): void {
  if (split?.slots !== 0 || !template.includes('%')) return;
  const specifier = SPECIFIER.exec(template)?.[0];
  if (specifier === undefined || !context.isFirst('printf hint')) return;
  context.status.add(
    'WARN',
    `logger ${loggerName}`,
    `a message has ${specifier}, which is printed as it is: the placeholder is {}. ` +
      'For a library that logs in this style, use consoleShapedLogger from @logback-ts/bridges/console',
  );
}
