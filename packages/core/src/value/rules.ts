// The rules of redaction. Layouts and appenders get logged values only through these rules.
//
// The guarantee: a secret that a key, a path, a pattern or a well-known syntax marks is replaced before any built-in
// layout or appender prints it. The caller's own objects are never changed. A secret with no such mark is not found.
//
// How it is kept:
// - A context's configuration makes one `ValueRules`. The code that writes JSON and the code that copies values both use
//   it, so text and JSON hide the same things.
// - `guardOf` judges each key (../secret/names.ts), and `paths` follows each object down from its top (paths.ts).
// - `text` scans each string (../secret/text-scanner.ts), and applies the user's patterns. It hides first and cuts
//   afterwards, so a cut does not expose the start of a secret.
// - The fast paths (`isPlain` and the like) only skip a string that the full rules would leave unchanged.
import { isSuspect, isWrittenSuspect } from '../secret/first-test.ts';
import { type Guard, isOAuthExchange, SecretNames } from '../secret/names.ts';
import { isSecretItem, siblingGuardOf } from '../secret/neighbours.ts';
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
  /** The names again, unless the scan of texts is off. */
  readonly #namesInText: SecretNames | undefined;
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
    this.#namesInText = scan ? this.#names : undefined;
    this.#scanner = this.#names && new TextScanner(this.#names, replacement);
    this.#patterns = patterns;
    this.keys = new KeyTable(this);
  }

  /** The test for the values under a key, or nothing if the key is an ordinary one. */
  guardOf(key: string): Guard | undefined {
    return this.#names && (this.#names.guardOf(key) ?? siblingGuardOf(this.#names, key));
  }

  /** Whether a value is hidden under a key. Without a value, whether any may be. */
  isSecret(key: string, value?: unknown): boolean {
    const guard = this.#names?.guardOf(key);
    return guard !== undefined && (value === undefined || guard(value));
  }

  /** Whether a parameter of a query or a form is hidden. `other` gives the value of another of its parameters. */
  isSecretParameter(name: string, value: unknown, other: (name: string) => unknown): boolean {
    const isOAuth = (): boolean => isOAuthExchange(other('state'), other('grant_type'));
    return this.#names?.parameterGuardOf(name, isOAuth)?.(value) === true;
  }

  /** Whether an item of a list is hidden because of the item before it. See `isSecretItem`. */
  isSecretItem(items: readonly unknown[], index: number, holder: string, isInner: boolean): boolean {
    return this.#names !== undefined && isSecretItem(this.#names, items, index, holder, isInner);
  }

  /** Whether a text is certain to be printed as it is. This is much cheaper than `text`. */
  isPlain(text: string): boolean {
    const names = this.#namesInText;
    return text.length <= this.plainLength && (names === undefined || !isSuspect(names, text));
  }

  /** `isPlain` for a text that has just been written from `start` to `end`, which is cheaper still. */
  isWrittenPlain(text: string, bytes: Uint8Array, start: number, end: number): boolean {
    const names = this.#namesInText;
    return (
      text.length <= this.plainLength &&
      (names === undefined || !isWrittenSuspect(names, text, bytes, start, end))
    );
  }

  /** Whether `url` and `text` are both certain to leave a URL as it is. */
  isPlainUrl(url: string): boolean {
    return url.length <= this.plainLength && (this.#names === undefined || !isSuspect(this.#names, url));
  }

  /** A text of any length with the scan and the patterns applied. */
  hide(text: string): string {
    let shown = this.#namesInText === undefined ? text : this.#scanner!.hide(text);
    for (const pattern of this.#patterns)
      shown = shown.replace(pattern, (match) => match && this.replacement);
    return shown;
  }

  /** A text with its secrets hidden, and cut with a mark if it is longer than the limit or than `room`. */
  text(text: string, room = Infinity): string {
    const limit = Math.max(Math.min(this.limits.stringLength, room), MARK_ROOM + 24);
    const unseen = Math.max(0, text.length - limit - PATTERN_REACH);
    const shown = this.hide(unseen > 0 ? text.slice(0, -unseen) : text);
    if (shown.length <= limit && unseen === 0) return shown;
    let kept = Math.min(limit - MARK_ROOM, shown.length);
    if ((shown.charCodeAt(kept - 1) & 0xfc00) === 0xd800) kept--;
    return `${shown.slice(0, kept)}…[${shown.length - kept + unseen} more characters]`;
  }

  /** A URL, a path or a form body with its secrets hidden. This holds even if the scan of other texts is off. */
  url(url: string): string {
    return this.#scanner?.hide(url, true) ?? url;
  }
}
