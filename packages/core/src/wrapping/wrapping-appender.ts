import { appendToAll } from '../appender/append-to-all.ts';
import { appenderOptions } from '../appender/options.ts';
import { appenderRefsOption } from '../appender/reference.ts';
import { ReplayingAppender } from '../appender/replaying-appender.ts';
import { type Appender, appenderKind } from '../contract/appender.ts';
import type { LogEvent } from '../contract/log-event.ts';
import type { Extensible, SettingsOf } from '../option/declaration.ts';
import type { Site } from '../option/site.ts';

/** The options of an appender that passes events to a list of others. */
export const wrappingOptions = {
  ...appenderOptions,
  appenders: appenderRefsOption('The appenders that get the events.').required(),
};

/** Flushes appenders, each at once, and waits for those that need time. A failure is passed on when all have had their turn. */
export function flushAll(appenders: readonly Pick<Appender, 'flush'>[]): void | Promise<void> {
  const waits = appenders.flatMap((appender) => {
    try {
      return appender.flush?.() ?? [];
    } catch (error) {
      return Promise.reject(error as Error);
    }
  });
  if (waits.length === 0) return undefined;
  return Promise.allSettled(waits).then(async () => void (await Promise.all(waits)));
}

/** The base of appenders that pass events on. An event counts as written once it is passed. */
export abstract class WrappingAppender<E extends LogEvent> extends ReplayingAppender<E> {
  declare protected readonly settings: SettingsOf<Extensible, typeof wrappingOptions>;
  protected targets: readonly Appender<E>[] = [];

  static override validate(settings: object, site: Site): boolean {
    const given = site.at('appenders').value;
    if (Array.isArray(given) && given.length === 0)
      site.at('appenders').error('"appenders" needs at least one appender');
    return (settings as SettingsOf<typeof wrappingOptions>).appenders.length > 0;
  }

  override flush(): void | Promise<void> {
    const settling = super.flush();
    return settling ? settling.then(() => flushAll(this.targets)) : flushAll(this.targets);
  }

  protected override startParts(): void {
    super.startParts();
    this.targets = this.settings.appenders.map((appender) => this.use(appenderKind, appender) as Appender<E>);
  }

  /** Gives an event to every target. */
  protected pass(event: E): void {
    appendToAll(this.targets, event, this.context);
    this.tally.written++;
  }
}
