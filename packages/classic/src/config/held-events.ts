import type { Appender } from '@logback-ts/core';
import { decide } from '@logback-ts/core/internal';
import { SEVERITIES } from '../event/levels.ts';
import type { LoggingEvent } from '../event/logging-event.ts';
import type { LoggerTree } from '../logger/logger-tree.ts';

const MAX_HELD = 10_000;

function isWanted(tree: LoggerTree, event: LoggingEvent): boolean {
  if (event.severity < SEVERITIES[tree.threshold]) return false;
  const decision = decide(tree.turboFilters.all, event, tree.context);
  if (decision !== 'NEUTRAL') return decision === 'ACCEPT';
  return event.severity >= SEVERITIES[tree.node(event.loggerName).effectiveLevel];
}

/**
 * Keeps what is logged while the first configuration loads, by its module or by a plugin. The returned
 * function, called once a configuration is in force, judges those events by it and delivers them.
 */
export function holdEvents(tree: LoggerTree): () => void {
  const held: LoggingEvent[] = [];
  let dropped = 0;
  const holder: Appender<LoggingEvent> = {
    name: 'events held while the configuration loads',
    stats: { written: 0, dropped: 0, queued: 0 },
    isStarted: true,
    start() {},
    stop() {},
    flush() {},
    doAppend(event) {
      if (held.length >= MAX_HELD) return void dropped++;
      // A snapshot would be redacted before the rules are known, so only the call site is fixed now.
      event.callerFrames(1);
      held.push(event);
    },
  };
  // The first configuration replaces both the appender and the level.
  tree.root.appenders.configure([holder]);
  tree.root.level = 'ALL';
  tree.root.refresh();
  return () => {
    for (const event of held.splice(0))
      if (isWanted(tree, event)) tree.node(event.loggerName).dispatch(event);
    const text = `dropped ${dropped} events that were logged while it loaded, past the ${MAX_HELD} that are held`;
    if (dropped > 0) tree.context.status.add('WARN', 'configuration', text);
  };
}
