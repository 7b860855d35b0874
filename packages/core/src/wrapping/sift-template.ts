import { APPENDER_WATCHER, type AppenderWatcher, readAppender } from '../appender/read-appender.ts';
import { type Context, scopeOf } from '../context/context.ts';
import { type Appender, appenderKind } from '../contract/appender.ts';
import { WORDS } from '../contract/word.ts';
import { fingerprint } from '../host/fingerprint.ts';
import { recognizeCopies } from '../host/process-wide.ts';
import { Option } from '../option/declaration.ts';
import type { Problem } from '../option/problem.ts';
import { type Description, fits } from '../option/registry.ts';
import type { Site } from '../option/site.ts';

const MAX_BYTES = 120;
const UNSAFE = /^[. ]|[. ]$|[^\p{L}\p{M}\p{N}_.@+= -]/gu;

const encoder = /* @__PURE__ */ new TextEncoder();

/**
 * A value as one harmless file name, which also means nothing to a pattern or a variable. Other characters
 * become `~` and their bytes in hex, so different values stay different. A long one ends in a fingerprint.
 */
export function safeName(value: string): string {
  const hex = (byte: number): string => `~${byte.toString(16).toUpperCase().padStart(2, '0')}`;
  const name = value.replace(UNSAFE, (char) => [...encoder.encode(char)].map(hex).join(''));
  if (encoder.encode(name).length <= MAX_BYTES) return name;
  const { read } = encoder.encodeInto(name, new Uint8Array(MAX_BYTES - 18));
  return `${name.slice(0, read)}~~${fingerprint(value)}`;
}

/** Makes the appender for a value. It gets the value as `safeName` leaves it, and then as it was. */
export type SiftFunction = (safeValue: string, value: string) => Appender<never> | Description<'appender'>;

/** The description of an appender, kept as it was written until the discriminators' variables have values. */
export class SiftTemplate {
  static {
    recognizeCopies(this, 'SiftTemplate');
  }

  readonly #site: Site;

  constructor(site: Site) {
    this.#site = site;
  }

  /** Whether only an event can tell what the template gives. */
  get isFunction(): boolean {
    return typeof this.#site.value === 'function';
  }

  /**
   * Validates and constructs the appender for the values of some variables. It is not started. A value that equals
   * its variable's entry in `defaults` comes from the configuration, so it may name a path with several folders.
   */
  build(
    values: ReadonlyMap<string, string>,
    name: string,
    context: Context,
    problems: Problem[],
    defaults: ReadonlyMap<string, string> = new Map(),
    watcher?: AppenderWatcher,
  ): Appender | undefined {
    const { value, scope } = this.#site;
    const isTrusted = (key: string, text: string): boolean =>
      text === defaults.get(key) && !/[$%]/.test(text);
    const bound = Object.fromEntries(
      [...values].map(([key, text]) => [key, isTrusted(key, text) ? text : safeName(text)]),
    );
    const expand = (text: string, at: Site): string => {
      const filled = text.replace(/(?<!\$)\$\{\s*([^${}]+?)\s*(?::-[^${}]*)?\}/g, (source, key: string) =>
        Object.hasOwn(bound, key) ? bound[key]! : source,
      );
      return scope.expand?.(filled, at) ?? filled;
    };
    const safeValue = Object.values(bound).join('-');
    const given = this.isFunction
      ? (value as SiftFunction)(safeValue, [...values.values()].join('-'))
      : value;
    const words = WORDS.at(this.#site) ?? context.words;
    const inner = {
      ...scopeOf(context, problems),
      ...WORDS.entry(words),
      ...APPENDER_WATCHER.entry(watcher),
      bound,
      expand: this.isFunction ? undefined : expand,
    };
    return readAppender(this.#site.with(given, inner), { name: `${name}-${safeValue}` });
  }
}

export const siftOption = new Option<Description<'appender'> | SiftFunction, SiftTemplate>(
  "The appender to make for each value, in which ${key} stands for the discriminator's value.",
  { component: 'appender' },
  (site) => {
    if (site.value instanceof SiftTemplate) return site.value;
    if (!fits(appenderKind, site.value)) return new SiftTemplate(site);
    return site.error(
      '"sift" must describe an appender or be a function that makes one, since each value needs its own',
    );
  },
);
