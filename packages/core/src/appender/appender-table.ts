import type { Appender } from '../contract/appender.ts';
import { isPlainObject } from '../option/read-options.ts';
import { MAX_NESTING, ScopeKey, type Site } from '../option/site.ts';
import { suggest } from '../text/suggest.ts';
import { APPENDER_WATCHER, readAppender } from './read-appender.ts';

export const APPENDERS: ScopeKey<AppenderTable> = /* @__PURE__ */ new ScopeKey('appenders');

/** The named appenders of one configuration. Each is built when first referred to, so their order is free. */
export class AppenderTable {
  readonly #site: Site;
  readonly #built = new Map<string, Appender | undefined>();
  readonly #referred = new Set<string>();
  readonly #building: string[] = [];
  readonly names: readonly string[];

  /** Takes the site of the `appenders` object. */
  constructor(site: Site) {
    this.#site = site.with(site.value, APPENDERS.entry(this));
    if (site.value != null && !isPlainObject(site.value))
      site.expected('an object of appenders by name', site.value);
    this.names = isPlainObject(site.value) ? Object.keys(site.value) : [];
  }

  /** The appender that a reference names; nothing if it is unknown or invalid. */
  get(name: string, reference: Site): Appender | undefined {
    this.#referred.add(name);
    const appender = this.#build(name, reference);
    if (appender) APPENDER_WATCHER.at(reference)?.referred(appender);
    return appender;
  }

  /** The valid appenders that no reference has named. */
  unreferenced(): Appender[] {
    return [...this.all()].filter(([name]) => !this.#referred.has(name)).map(([, appender]) => appender);
  }

  #build(name: string, reference: Site): Appender | undefined {
    if (this.#built.has(name)) return this.#built.get(name);
    if (!this.names.includes(name))
      return reference.error(`no appender is named "${name}"${suggest(name, this.names)}`);
    if (this.#building.includes(name)) {
      return reference.error(
        `appenders refer to each other in a loop: ${[...this.#building, name].join(' > ')}`,
      );
    }
    if (this.#building.length > MAX_NESTING)
      return reference.error(`appenders wrap more than ${MAX_NESTING} deep`);
    this.#building.push(name);
    const appender = readAppender(this.#site.at(name), { name });
    this.#building.pop();
    this.#built.set(name, appender);
    return appender;
  }

  /** Builds every appender, also those that nothing refers to, and returns the valid ones. */
  all(): Map<string, Appender> {
    const entries = this.names.map((name) => [name, this.#build(name, this.#site)] as const);
    return new Map(entries.filter((entry): entry is [string, Appender] => entry[1] !== undefined));
  }
}
