// Decides which appenders a reload leaves running: those whose description, with its variables filled in, is the same,
// and which wrap only such appenders. They keep their queues, buffers and connections.
import type { AppenderWatcher } from '../appender/read-appender.ts';
import type { Appender } from '../contract/appender.ts';
import { expandDeep, isPlainObject } from '../option/read-options.ts';
import type { Site } from '../option/site.ts';
import { variableExpander } from './expander.ts';

/** The top-level keys that an appender may have read when it started. */
const SHARED_KEYS = ['name', 'variables', 'properties', 'redact', 'limits', 'renderers', 'conversionRules'];

interface Described {
  readonly appender: Appender;
  /** The description as text; nothing if it holds code, which cannot be compared. */
  readonly text: string | undefined;
  readonly wrapped: readonly Appender[];
}

/** The appenders of one set-up, by their paths in the configuration. */
export type DescribedAppenders = ReadonlyMap<string, Described>;

function comparableText(description: unknown): string | undefined {
  let isData = true;
  const text = JSON.stringify(description, (_key, value: unknown) => {
    if (value instanceof RegExp || typeof value === 'number' || typeof value === 'bigint')
      return String(value);
    if (Object(value) === value && !isPlainObject(value) && !Array.isArray(value)) isData = false;
    return isData ? value : undefined;
  });
  return isData ? text : undefined;
}

/** Notes the description of each appender that is read, and gives the running one in place of an unchanged one. */
export class KeptAppenders implements AppenderWatcher {
  readonly described = new Map<string, Described>();
  readonly #running: DescribedAppenders;
  readonly #expand: (text: string, at: Site) => string;
  readonly #shared: string | undefined;
  /** What the appender that is being built wraps. */
  #wrapped: Appender[] = [];

  /** Takes the site of the whole configuration. */
  constructor(root: Site, running: DescribedAppenders) {
    this.#running = running;
    // An expander of its own, so that the comparison does not count against the limits of the configuration.
    this.#expand = variableExpander(root.at('variables'));
    // Each set-up has new evaluators, and a running layout would go on using the stopped ones.
    const hasEvaluators = Object.keys(root.at('evaluators').value ?? {}).length > 0;
    this.#shared = hasEvaluators ? undefined : this.#textOf(SHARED_KEYS.map((key) => root.at(key)));
  }

  read(site: Site, build: () => Appender | undefined): Appender | undefined {
    const outer = this.#wrapped;
    const wrapped: Appender[] = (this.#wrapped = []);
    // An unchanged description is built too, since that validates it and finds its warnings.
    const built = build();
    this.#wrapped = outer;
    if (!built) return undefined;
    const own = this.#shared && this.#textOf([site]);
    const text = own && `${this.#shared}${own}`;
    const old = this.#running.get(site.path);
    const isUnchanged =
      text !== undefined &&
      old?.text === text &&
      old.wrapped.every((appender, i) => appender === wrapped[i]) &&
      // A reload gives an appender that could not start another try.
      (old.appender as { isStarted?: boolean }).isStarted === true;
    const appender = isUnchanged ? old.appender : built;
    this.described.set(site.path, { appender, text, wrapped });
    return appender;
  }

  referred(appender: Appender): void {
    this.#wrapped.push(appender);
  }

  #textOf(sites: readonly Site[]): string | undefined {
    return comparableText(
      sites.map((site) => expandDeep(site.with(site.value, { problems: [], expand: this.#expand }))),
    );
  }
}
