// Hides secrets inside a text, such as the password of a URL. ../value/rules.ts has the guarantee of redaction as a whole.
//
// The guarantee: only the secret is replaced, and no text can make the scan take more than linear time.
//
// How it is kept: a quick test (first-test.ts) lets most texts pass unscanned. In the others, each finder starts at a
// fixed mark, such as `=` or `Bearer`, notes the range to hide, and returns the place from which its search goes on.
// The ranges are replaced together at the end, so no finder sees a text that another has changed.
import { findAssignment, findFormPart, findMember, findOption } from './assignments.ts';
import { findEchoedLogin, findJsonExcerpt, findJwt, findScheme, findUserInfo } from './credentials.ts';
import { isSuspect } from './first-test.ts';
import type { SecretNames } from './names.ts';
import { type Finder, Scan } from './scan.ts';

/** How often a percent-encoded text may be encoded again. */
const MAX_DECODINGS = 2;

const atColon: Finder = (scan, colon) => {
  const { text } = scan;
  if (text.startsWith('//', colon + 1) || text.startsWith('\\/\\/', colon + 1))
    return colon < scan.lastAt ? findUserInfo(scan, colon) : colon + 3;
  if (text.endsWith('isposition', colon)) return findFormPart(scan, colon);
  return text.endsWith('with', colon) ? findEchoedLogin(scan, colon) : findMember(scan, colon);
};

/** Finds the secrets that a well-known syntax marks in a text. The time is linear in the length of the text. */
export class TextScanner {
  readonly #names: SecretNames;
  readonly #replacement: string;

  constructor(names: SecretNames, replacement: string) {
    this.#names = names;
    this.#replacement = replacement;
  }

  /** The text with its secrets hidden. `isUrl` says that all of it is one URL, so that a space does not end a value. */
  hide(text: string, isUrl = false): string {
    return isSuspect(this.#names, text) ? this.#scan(text, isUrl, 0).result() : text;
  }

  #scan(text: string, isUrl: boolean, decodings: number): Scan {
    const scan = new Scan(text, this.#names, this.#replacement, isUrl);
    scan.each(':', atColon);
    scan.each('=', findAssignment);
    for (const mark of ['B', 'bearer', 'basic']) scan.each(mark, findScheme);
    scan.each('J', findJwt);
    scan.each(' is not valid JSON', findJsonExcerpt);
    scan.each('--', findOption);
    if (decodings < MAX_DECODINGS && text.includes('%')) this.#scanEncoded(scan, decodings);
    return scan;
  }

  /** Scans the parameters that hold a URL or JSON of their own, such as `next=%2Freset%3Ftoken%3D...`. */
  #scanEncoded(scan: Scan, decodings: number): void {
    for (const { 0: value, index } of scan.text.matchAll(/[^\s&="]+/g)) {
      if (!/%(?:25)?3[ad]/i.test(value)) continue;
      /** Where each decoded character starts in the text. */
      const places: number[] = [];
      const decoded = value.replace(/%([0-7][\da-f])|[^]/gi, (whole, hex: string | undefined, at: number) => {
        places.push(index + at);
        return hex === undefined ? whole : String.fromCharCode(parseInt(hex, 16));
      });
      places.push(index + value.length);
      const { findings = [] } = this.#scan(decoded, false, decodings + 1);
      for (const { start, end } of findings) scan.hide(places[start]!, places[end]!);
    }
  }
}
