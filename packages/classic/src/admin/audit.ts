import type { LoggerContext } from '../context/logger-context.ts';
import { makeRecord } from '../event/record.ts';

const LOGGER = 'logback.admin';

/** Logs a change as a status and as an event. Levels do not apply, or a change to OFF would hide itself. */
export function audit(context: LoggerContext, change: string, client?: string): void {
  context.status.add('INFO', 'admin console', client ? `${change} (from ${client})` : change);
  const fields = client ? { client } : undefined;
  context.tree.node(LOGGER).log(makeRecord({ level: 'INFO', loggerName: LOGGER, template: change, fields }));
}
