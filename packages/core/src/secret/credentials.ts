// Secrets that their own syntax gives away, with no name before them.
import type { Finder, Scan } from './scan.ts';

const USER = /[^\s/?#:"<>\\[]*/y;
/** A password may hold unescaped characters: that is often why its URL was refused, and then logged. */
const PASSWORD =
  /(?!\d+(?:[/?#,]|['`][,:])|[\w.-]{1,128}@sha256:)(?:(?!:\/\/)[^\s"@])*(?:@(?![\w.-]+(?::\d+)?[/?,]|\[)(?:(?!:\/\/)[^\s"@])*(?=@))*(?=@)/y;
const LONE_TOKEN = /(?=[\w.~%-]*\d)[\w.~%-]{20,}(?=@)/y;

/** At the colon of `://`: the password of a URL, or a token that stands in the place of its user. */
export const findUserInfo: Finder = (scan, colon) => {
  const { text } = scan;
  // Some writers of JSON escape each slash.
  const start = colon + (text[colon + 1] === '/' ? 3 : 5);
  const end = start + scan.match(USER, start)![0].length;
  const password = text[end] === ':' ? scan.match(PASSWORD, end + 1)?.[0] : undefined;
  if (password) return scan.hide(end + 1, end + 1 + password.length);
  const isHttp = /https?$/i.test(text.slice(Math.max(0, colon - 5), colon));
  // Many APIs take their key as the user, with an empty password.
  if (password === '' && isHttp) return scan.hide(start, end);
  return scan.hide(start, start + (scan.match(LONE_TOKEN, start)?.[0].length ?? 0));
};

const BEARER = /(bearer +)([\w~+/|%:.-]*[\w~+/-]=*)/iy;
const BASIC = /(basic +)([a-z\d+/]{4,})(=*)/iy;
const PRIVATE_KEY = /BEGIN [A-Z\d ]{0,32}PRIVATE KEY(?: BLOCK)?-----(?:\s|\\[rn])*/y;
/** The words of sentences and challenges, as in "Bearer token expired" and `Bearer realm="shop"`. */
const ABOUT_BEARER =
  /^(?:tokens?|auth|authentication|authorization|scheme)(?:-based)?$|^(?:realm|error|scope)=$|^(?:undefined|null)$/i;
const WORD = /^(?:[A-Z]?[a-z]{1,15}|[A-Z]{1,5})$/;

function isUserAndPassword(base64: string): boolean {
  return base64.length % 4 !== 1 && /^[ -9;-~\xa0-\xf4]*:[^\0-\x1f]*$/.test(atob(base64));
}

function findPrivateKey(scan: Scan, at: number): number {
  const { text } = scan;
  const start = at + (scan.match(PRIVATE_KEY, at)?.[0].length ?? 0);
  if (start === at) return at + 1;
  let end = text.indexOf('-----END', start);
  if (end < 0) end = text.indexOf('\n    at ', start);
  if (end < 0) end = text.length;
  while (end > start && /\s/.test(text[end - 1]!)) end--;
  return scan.hide(start, end - start > 2 && text.startsWith('\\n', end - 2) ? end - 2 : end);
}

/** At a B: `Bearer` or `Basic` credentials, or the `BEGIN` of a private key. */
export const findScheme: Finder = (scan, at) => {
  const { text } = scan;
  const third = text.charCodeAt(at + 2) | 0x20;
  if (third === 0x67) return findPrivateKey(scan, at);
  const match = third === 0x61 ? scan.match(BEARER, at) : third === 0x73 ? scan.match(BASIC, at) : null;
  if (match === null) return at + 1;
  const start = at + match[1]!.length;
  const end = at + match[0].length;
  const value = match[2]!;
  const isWhole = at === 0 && end === text.length && text[0] === 'B';
  const isSecret =
    third === 0x73
      ? !WORD.test(value + match[3]) && isUserAndPassword(value)
      : !ABOUT_BEARER.test(value) && (isWhole || !WORD.test(value));
  return isSecret ? scan.hide(start, end) : start;
};

/** Three parts if it is signed and five if it is encrypted. Two are the start of one that was cut. */
const JWT = /eyJ[\w-]*((?:\.[\w-]*){1,3}\.[\w-]+|\.eyJ[\w-]*)?/y;

/** At the J of `eyJ`, which is `{"` in Base64: a JSON web token. */
export const findJwt: Finder = (scan, at) => {
  const match = at >= 2 && scan.text.charCodeAt(at - 1) === 0x79 ? scan.match(JWT, at - 2) : null;
  if (match === null) return at + 1;
  const end = at - 2 + match[0].length;
  // `keyJar.open.now` has the same shape.
  const isInWord = match[0].indexOf('.') < 16 && /[a-z]/i.test(scan.text[at - 3] ?? '');
  return match[1] === undefined || isInWord ? end : scan.hide(at - 2, end);
};

const ECHOED_LOGIN = /(?:^|['`])(?:auth|hello)['`], with args beginning with$/i;
const REST_OF_LINE = /[^\n]*[^\s]/y;

/** At a colon: the arguments that a Redis server repeats when it does not know a login command. */
export const findEchoedLogin: Finder = (scan, colon) => {
  if (!ECHOED_LOGIN.test(scan.text.slice(Math.max(0, colon - 40), colon))) return colon + 1;
  return scan.hide(colon + 2, colon + 2 + (scan.match(REST_OF_LINE, colon + 2)?.[0].length ?? 0));
};

/** The quoted text is at most 20 characters long. */
const EXCERPT_REACH = 32;
const CUT_VALUE = /\.\.\.\\*"(?:\\*")?([^"\\]+)\\*"\s*[,}\]]/;

/**
 * At the end of a message of `JSON.parse`, which quotes the text around a mistake. If the quotation starts inside a
 * string, the name of that string is unknown, and so it may be the end of a password.
 */
export const findJsonExcerpt: Finder = (scan, at) => {
  const from = Math.max(0, at - EXCERPT_REACH);
  const match = CUT_VALUE.exec(scan.text.slice(from, at));
  if (match !== null && !/^[\s,:{[]+$/.test(match[1]!)) {
    const start = from + match.index + match[0].indexOf(match[1]!, 4);
    scan.hide(start, start + match[1]!.length);
  }
  return at + 1;
};
