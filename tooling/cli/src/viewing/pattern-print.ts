import { LoggerContext, PatternLayout } from '@logback-ts/classic';
import { eventFromJson } from '@logback-ts/classic/internal';
import { type Entry, toJsonObject } from '../reading/entry.ts';

/** Prints entries by a conversion pattern; nothing for one without a time, a level or a message. Throws if the pattern has a mistake. */
export function patternPrint(
  pattern: string,
  ansi: 'auto' | 'always' | 'never',
): (entry: Entry) => string | undefined {
  const layout = new PatternLayout({ pattern, ansi, sanitize: true });
  const context = new LoggerContext();
  // The writer has hidden what its own configuration wanted hidden.
  context.configure({
    redact: false,
    limits: { depth: 500, items: 2 ** 30, stringLength: 2 ** 28, eventSize: 2 ** 28 },
  });
  const unsubscribe = context.status.subscribe(() => {});
  layout.bind({ isTerminal: () => process.stdout.isTTY });
  context.acquire(layout);
  unsubscribe();
  const mistake = context.status.list().find(({ level }) => level === 'ERROR');
  if (mistake) throw new Error(mistake.message.replace(/^pattern: /, ''));
  return (entry) => {
    const event = eventFromJson(context, toJsonObject(entry));
    const printed = event && layout.doLayout(event);
    return printed === undefined || printed.endsWith('\n') ? printed : `${printed}\n`;
  };
}
