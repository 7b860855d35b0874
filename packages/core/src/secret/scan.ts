import type { SecretNames } from './names.ts';

/** A part of a text to hide. */
export interface Finding {
  readonly start: number;
  readonly end: number;
  /** What to put around the replacement, so that JSON text stays valid. */
  readonly quote: string;
}

/**
 * Looks at the place where its mark stands in a text, and returns the position from which to look for the next mark.
 * A finder reads on only over text that it then skips, or for a bounded length. That keeps a scan linear.
 */
export type Finder = (scan: Scan, at: number) => number;

/** One search for secrets in one text. */
export class Scan {
  readonly text: string;
  readonly names: SecretNames;
  readonly replacement: string;
  /** Whether the whole text is one URL or form body, in which a space or a quote does not end a value. */
  readonly isUrl: boolean;
  /** Where the last `@` is. No URL after it has a password. */
  readonly lastAt: number;
  findings: Finding[] | undefined = undefined;
  /** The end of the last query that was searched for OAuth's parameters, and the answer. */
  queryEnd = 0;
  isOAuth = false;

  constructor(text: string, names: SecretNames, replacement: string, isUrl: boolean) {
    this.text = text;
    this.names = names;
    this.replacement = replacement;
    this.isUrl = isUrl;
    this.lastAt = text.lastIndexOf('@');
  }

  /** Calls a finder at each occurrence of a mark. */
  each(mark: string, find: Finder): void {
    const { text } = this;
    for (let at = text.indexOf(mark); at >= 0;) at = text.indexOf(mark, find(this, at));
  }

  /** What a sticky expression matches at a position. */
  match(pattern: RegExp, at: number): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(this.text);
  }

  /** Notes a secret, unless an earlier scan has hidden it already. Returns `end`. */
  hide(start: number, end: number, quote = ''): number {
    const { text, replacement } = this;
    const isHidden = end <= start + replacement.length && text.startsWith(replacement, start);
    const isPlaceholder = end === start + 2 && text.startsWith('{}', start);
    if (end > start && !isHidden && !isPlaceholder) (this.findings ??= []).push({ start, end, quote });
    return end;
  }

  /** The text with its findings hidden. Findings that overlap become one. */
  result(): string {
    const { text, findings, replacement } = this;
    if (findings === undefined) return text;
    let shown = '';
    let from = 0;
    for (const { start, end, quote } of findings.sort((a, b) => a.start - b.start || b.end - a.end)) {
      if (start >= from) shown += text.slice(from, start) + quote + replacement + quote;
      from = Math.max(from, end);
    }
    return shown + text.slice(from);
  }
}
