import { KeyTable } from './keys.ts';
import { compilePaths, type PathNode } from './paths.ts';
import type { Limits, Renderer, ValueSettings } from './settings.ts';

export const REDACTED = '[REDACTED]';
export const DEFAULT_LIMITS = { depth: 16, items: 1000, stringLength: 262_144, eventSize: 1_048_576 };

const SECRET_ENDINGS = [
  'password',
  'passwd',
  'secret',
  'token',
  'apikey',
  'privatekey',
  'authorization',
  'cookie',
];

/** Room for the mark, so that a cut text is within the limit and is not cut again. */
const MARK_ROOM = 40;
/** How far past a cut the value patterns look, so that a cut does not expose the start of a secret. */
const PATTERN_REACH = 4096;

const normalize = (key: string): string => key.slice(-256).toLowerCase().replace(/[-_]/g, '');

/** How logged values are printed: what is hidden, where large ones are cut, and which classes have a renderer. */
export class ValueRules {
  readonly limits: Limits;
  readonly replacement: string;
  /** Texts up to this length are printed as they are. */
  readonly plainLength: number;
  readonly paths: PathNode | undefined;
  readonly renderers: ReadonlyMap<unknown, Renderer> | undefined;
  readonly keys: KeyTable;
  readonly #endings: readonly string[];
  readonly #exempt: readonly string[];
  readonly #patterns: readonly RegExp[];

  constructor({ redact, renderers, limits = DEFAULT_LIMITS }: ValueSettings = {}) {
    const { keys = [], paths = [], patterns = [], exempt = [], replacement = REDACTED } = redact || {};
    this.limits = limits;
    this.replacement = replacement;
    this.plainLength = patterns.length > 0 ? -1 : Math.min(limits.stringLength, 2 ** 30 - 1) | 0;
    this.paths = compilePaths(paths);
    this.renderers = renderers?.size ? renderers : undefined;
    this.#endings = redact === false ? [] : [...SECRET_ENDINGS, ...keys.map(normalize).filter(Boolean)];
    this.#exempt = exempt.map(normalize);
    this.#patterns = patterns;
    this.keys = new KeyTable(this);
  }

  /** Whether the value under a key is hidden. */
  isSecret(key: string): boolean {
    const normal = normalize(key);
    return this.#endings.some((ending) => normal.endsWith(ending)) && !this.#exempt.includes(normal);
  }

  /** A text with the value patterns applied, and cut with a mark if it is longer than the limit or than `room`. */
  text(text: string, room = Infinity): string {
    const limit = Math.max(Math.min(this.limits.stringLength, room), MARK_ROOM + 24);
    let shown = text.length > limit + PATTERN_REACH ? text.slice(0, limit + PATTERN_REACH) : text;
    const unseen = text.length - shown.length;
    for (const pattern of this.#patterns)
      shown = shown.replace(pattern, (match) => match && this.replacement);
    if (shown.length <= limit && unseen === 0) return shown;
    let kept = Math.min(limit - MARK_ROOM, shown.length);
    if ((shown.charCodeAt(kept - 1) & 0xfc00) === 0xd800) kept--;
    return `${shown.slice(0, kept)}…[${shown.length - kept + unseen} more characters]`;
  }

  /** A URL or path with its password and its secret parameters hidden. */
  url(url: string): string {
    if (this.#endings.length === 0) return url;
    const hide = (whole: string, start: string, name: string): string =>
      this.isSecret(
        name
          .replace(/%([0-7][\da-f])/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
          .replace(/\]$/, ''),
      )
        ? `${start}${name}=${this.replacement}`
        : whole;
    return url
      .replace(
        /^([a-z][\w+.-]*:\/\/[^/?#:@]*:)[^/?#]*@/i,
        (_, start: string) => `${start}${this.replacement}@`,
      )
      .replace(/([?&#])([^?&#=]+)=[^&#]*/g, hide);
  }
}
