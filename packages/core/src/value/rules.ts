import { type Guard, SecretNames } from '../secret/names.ts';
import { TextScanner } from '../secret/text-scanner.ts';
import { KeyTable } from './keys.ts';
import { compilePaths, type PathNode } from './paths.ts';
import type { Limits, Renderer, ValueSettings } from './settings.ts';

export const REDACTED = '[REDACTED]';
export const DEFAULT_LIMITS = { depth: 16, items: 1000, stringLength: 262_144, eventSize: 1_048_576 };

/** Room for the mark, so that a cut text is within the limit and is not cut again. */
const MARK_ROOM = 40;
/** How far past a cut the scan and the patterns look, so that a cut does not expose the start of a secret. */
const PATTERN_REACH = 4096;

/** How logged values are printed: what is hidden, where large ones are cut, and which classes have a renderer. */
export class ValueRules {
  readonly limits: Limits;
  readonly replacement: string;
  /** No text is cut up to this length. It is -1 if there are patterns, which may change any text. */
  readonly plainLength: number;
  readonly paths: PathNode | undefined;
  readonly renderers: ReadonlyMap<unknown, Renderer> | undefined;
  readonly keys: KeyTable;
  readonly #names: SecretNames | undefined;
  readonly #urlScanner: TextScanner | undefined;
  readonly #scanner: TextScanner | undefined;
  readonly #patterns: readonly RegExp[];

  constructor({ redact, renderers, limits = DEFAULT_LIMITS }: ValueSettings = {}) {
    const {
      keys = [],
      paths = [],
      patterns = [],
      exempt = [],
      scan = true,
      replacement = REDACTED,
    } = redact || {};
    this.limits = limits;
    this.replacement = replacement;
    this.plainLength = patterns.length > 0 ? -1 : Math.min(limits.stringLength, 2 ** 30 - 1) | 0;
    this.paths = compilePaths(paths);
    this.renderers = renderers?.size ? renderers : undefined;
    this.#names = redact === false ? undefined : new SecretNames(keys, exempt);
    this.#urlScanner = this.#names && new TextScanner(this.#names, replacement);
    this.#scanner = scan ? this.#urlScanner : undefined;
    this.#patterns = patterns;
    this.keys = new KeyTable(this);
  }

  /** The test for the values under a key, or nothing if the key is an ordinary one. */
  guardOf(key: string): Guard | undefined {
    return this.#names?.guardOf(key);
  }

  /** Whether a value is hidden under a key. Without a value, whether any may be. */
  isSecret(key: string, value?: unknown): boolean {
    const guard = this.guardOf(key);
    return guard !== undefined && (value === undefined || guard(value));
  }

  /** Whether a text is certain to be printed as it is. This is much cheaper than `text`. */
  isPlain(text: string): boolean {
    return text.length <= this.plainLength && (this.#scanner === undefined || !this.#scanner.isSuspect(text));
  }

  /** Whether `url` and `text` are both certain to leave a URL as it is. */
  isPlainUrl(url: string): boolean {
    return url.length <= this.plainLength && this.#urlScanner?.isSuspect(url) !== true;
  }

  /** A text with its secrets hidden, and cut with a mark if it is longer than the limit or than `room`. */
  text(text: string, room = Infinity): string {
    const limit = Math.max(Math.min(this.limits.stringLength, room), MARK_ROOM + 24);
    let shown = text.length > limit + PATTERN_REACH ? text.slice(0, limit + PATTERN_REACH) : text;
    const unseen = text.length - shown.length;
    if (this.#scanner !== undefined) shown = this.#scanner.hide(shown);
    for (const pattern of this.#patterns)
      shown = shown.replace(pattern, (match) => match && this.replacement);
    if (shown.length <= limit && unseen === 0) return shown;
    let kept = Math.min(limit - MARK_ROOM, shown.length);
    if ((shown.charCodeAt(kept - 1) & 0xfc00) === 0xd800) kept--;
    return `${shown.slice(0, kept)}…[${shown.length - kept + unseen} more characters]`;
  }

  /** A URL, a path or a form body with its secrets hidden. This holds even if the scan of other texts is off. */
  url(url: string): string {
    return this.#urlScanner?.hide(url, true) ?? url;
  }
}
