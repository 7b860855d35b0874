import { CONTEXT } from '../context/context.ts';
import { type Appender, appenderKind } from '../contract/appender.ts';
import type { LogEvent } from '../contract/log-event.ts';
import { recognizeCopies } from '../host/process-wide.ts';
import { type Declarations, Option, type OptionsOf, type SettingsOf } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import { isPlainObject, markChecked, readOptions } from '../option/read-options.ts';
import type { Description } from '../option/registry.ts';
import type { Site } from '../option/site.ts';
import { AppenderBase } from './appender-base.ts';
import { APPENDERS } from './appender-table.ts';
import { gateOptions } from './options.ts';
import { APPENDER_WATCHER, readAppender } from './read-appender.ts';

function readTarget(site: Site): Appender | Description<'appender'> | undefined {
  const appenders = APPENDERS.at(site);
  if (typeof site.value !== 'string') {
    if (!CONTEXT.at(site)) return site.value as Description<'appender'>;
    const appender = readAppender(site);
    if (appender) APPENDER_WATCHER.at(site)?.referred(appender);
    return appender;
  }
  const name = String(site.expanded()).trim();
  return appenders
    ? appenders.get(name, site)
    : site.error(`outside a configuration, pass the appender "${name}" itself`);
}

const referenceOptions = {
  ref: new Option<string | Appender<never>, Appender | Description<'appender'>>(
    'The name of the appender.',
    { type: 'string' },
    readTarget,
  ).required(),
  ...gateOptions,
};

/** An appender behind a level or filters that apply to one use of it. */
export class AppenderReference<E extends LogEvent> extends AppenderBase<E> {
  static {
    recognizeCopies(this, 'AppenderReference');
  }

  static override readonly options: Declarations = referenceOptions;
  /** @internal */
  declare protected readonly settings: SettingsOf<typeof referenceOptions>;
  protected override readonly keepsTally = true;
  #target: Appender<E> | undefined;

  /** The appender that is referred to. */
  get target(): Appender<E> {
    return this.#target ?? (this.settings.ref as Appender<E>);
  }

  override flush(): void | Promise<void> {
    return this.#target?.flush();
  }

  protected override startBase(): void {
    this.#target = this.use(appenderKind, this.settings.ref);
    this.name = this.#target.name;
  }

  protected append(event: E): void {
    this.#target?.doAppend(event);
  }
}

/** An appender by name, as an instance or described in place, or a name with a level or filters. */
export type AppenderRef =
  string | Appender<never> | Description<'appender'> | OptionsOf<typeof referenceOptions>;

function readReference(site: Site): Appender | Description<'appender'> | undefined {
  if (!isPlainObject(site.value) || !('ref' in site.value)) return readTarget(site);
  const { settings, complete } = readOptions(AppenderReference, site, 'an appender reference');
  return complete ? new AppenderReference(markChecked(settings)) : undefined;
}

/** An option that refers to one appender. Pass the setting to `use`, with `appenderKind`, in `onStart`. */
export const appenderRefOption = (doc: string): Option<AppenderRef, Appender | Description<'appender'>> =>
  new Option(
    doc,
    { anyOf: [{ type: 'string' }, { options: referenceOptions }, { component: 'appender' }] },
    readReference,
  );

/** An option that lists appenders. */
export const appenderRefsOption = (
  doc: string,
): Option<AppenderRef | readonly AppenderRef[], (Appender | Description<'appender'>)[]> =>
  option.list(appenderRefOption(doc));
