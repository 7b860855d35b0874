import { type Appender, appenderKind } from '../contract/appender.ts';
import { processWide } from '../host/process-wide.ts';
import { readComponent } from '../option/read-component.ts';
import { ScopeKey, type Site } from '../option/site.ts';

/** Follows the reading of the appenders in a configuration, or in a part of it. */
export interface AppenderWatcher {
  /** Gives the appender for a site. `build` makes it, and reads the appenders that it wraps. */
  read(site: Site, build: () => Appender | undefined): Appender | undefined;
  /** Hears that the appender being built wraps another, by name or in place. */
  referred(appender: Appender): void;
}

export const APPENDER_WATCHER: ScopeKey<AppenderWatcher> = /* @__PURE__ */ new ScopeKey('appender watcher');

const paths = processWide('appender paths', () => new WeakMap<object, string>());

/** Where an appender stands in its configuration, such as `root.appenders[0]`; nothing if code has attached it. */
export const pathOfAppender = (appender: object): string | undefined => paths.get(appender);

/** The appender at a site: an instance as it is, or a description validated and built. It is not started. */
export function readAppender(site: Site, presets?: object): Appender | undefined {
  const build = (): Appender | undefined => readComponent(appenderKind, site, presets);
  const watcher = APPENDER_WATCHER.at(site);
  const appender = watcher ? watcher.read(site, build) : build();
  if (appender && !paths.has(appender)) paths.set(appender, site.path);
  return appender;
}
