// Secrets that follow their name: `name=value` in queries, forms and connection strings, and `name: value` in JSON,
// in printed objects and in headers.
import { always, type Guard, isNameUnit, isOAuthExchange } from './names.ts';
import type { Finder, Scan } from './scan.ts';
import { endOfNested, endOfQuoted, withoutPunctuation } from './value-ends.ts';

const MAX_NAME_LENGTH = 128;
const MAX_SPACES = 64;
const SPACE = 0x20;

/** The name before a `=` or a `:`. */
interface Name {
  readonly text: string;
  /** Where it starts, its quote included. */
  readonly start: number;
  /** The quote around it, with any backslashes; empty if it has none. */
  readonly quote: string;
}

const isQuote = (unit: number): boolean => unit === 0x22 || unit === 0x27;

function skipBack(text: string, from: number, unit: number): number {
  let at = from;
  while (at > 0 && from - at < MAX_SPACES && text.charCodeAt(at - 1) === unit) at--;
  return at;
}

/** The name before a separator, or nothing if it is certainly an ordinary one. */
function nameBefore({ text, names }: Scan, separator: number): Name | undefined {
  if (!names.mayEndBefore(text, separator)) return undefined;
  const after = skipBack(text, separator, SPACE);
  // MySQL quotes a column with backticks. Before a colon, they are a sentence's.
  const isColumn = text[after - 1] === '`' && text[separator] === '=';
  const isQuoted = isColumn || (after > 0 && isQuote(text.charCodeAt(after - 1)));
  const end = isQuoted ? skipBack(text, after - 1, 0x5c) : after;
  let start = end;
  for (; start > 0 && end - start < MAX_NAME_LENGTH; start--) {
    const unit = text.charCodeAt(start - 1);
    if (!isNameUnit(unit) && !(isQuoted && unit === SPACE)) break;
  }
  const quote = text.slice(end, after);
  const isOpened = isQuoted && text.endsWith(quote, start);
  return { text: text.slice(start, end), start: isOpened ? start - quote.length : start, quote };
}

/** Decodes the escapes of ASCII characters, and leaves all else as it is. */
const decodePercent = (text: string): string =>
  text.replace(/%([0-7][\da-f])/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

const OPENING_QUOTE = /(\s{0,64})(\\{0,15}["'])/y;

/** Hides the string that starts at `from`, if one does, and returns its end. */
function hideQuoted(scan: Scan, from: number, guard: Guard): number | undefined {
  const opening = scan.match(OPENING_QUOTE, from);
  if (opening === null) return undefined;
  const start = from + opening[0].length;
  const end = endOfQuoted(scan.text, start, opening[2]!);
  const value = scan.text.slice(start, end);
  return guard(value) ? scan.hide(start, end) : end;
}

const REST_OF_QUERY = /[^\s"]*/y;

/** Whether the query around a position has OAuth's other parameters. Each query is searched once. */
function isOAuthQuery(scan: Scan, at: number): boolean {
  if (at < scan.queryEnd) return scan.isOAuth;
  const { text } = scan;
  let start = at;
  while (start > scan.queryEnd && !/[\s"]/.test(text[start - 1]!)) start--;
  scan.queryEnd = at + scan.match(REST_OF_QUERY, at)![0].length;
  const query = text.slice(start, scan.queryEnd);
  const state = /(?:^|[?&#;])state=([^&#]*)/.exec(query)?.[1];
  return (scan.isOAuth = isOAuthExchange(state, /(?:^|[?&;])grant_type=/.exec(query)));
}

const URL_VALUE = /[^&#]*/y;
/** These end at a space, at the next pair, and at a quote or an escaped line break of the text around them. */
const QUERY_VALUE = /(?:[^\s&#"\\<]|"(?=\w))*/y;
const PLAIN_VALUE = /(?:[^\s&,;"\\]|[&,;](?![\w .-]{1,64}=)|"(?=\w)|\\(?![\\"nr]))*/y;
/** In a connection string, a value may hold spaces. */
const SETTING_VALUE = /(?:\{[^}\n]{0,256}\}|[^;"\n=]{1,128})(?=;)/y;
const FIRST_SETTING_VALUE = /[^;"\n=]{1,128}(?=;[A-Z][\w ]{0,32}=)/y;

/** Too short for an access token, and not the digits of a one-time code. */
const SHORT_WORD = /^[a-z]\w{0,6}$/i;

/** Whether the text's only pair stands in a sentence and is a token of another kind, as in "Unexpected token=IDENT". */
const isTokenInSentence = (text: string, name: Name, equals: number, value: string): boolean =>
  name.text === 'token' &&
  SHORT_WORD.test(value) &&
  text[name.start - 1] === ' ' &&
  text.lastIndexOf('=', equals - 1) < 0 &&
  !text.includes('=', equals + 1);

/** What stands where a value would: a parameter of an SQL statement, or the sign that the value was missing. */
const STAND_IN = /(?:\?|(?:\$|@p?|:)\d{1,3}|undefined|null)(?![^\s,;&)"])|EXCLUDED\.|VALUES\(/y;
/** The rest of a line of an INI file. Code has brackets, a semicolon or a plain name there. */
const INI_VALUE = /( {1,64})((?=[^\s\d]{0,256}\d)[^\s"'(;$:@?][^\s"(;]{3,255})(?=\r?\n|$)/y;

/** The name of any scheme, and its credentials. */
const CREDENTIALS = /( {0,64}[a-z][a-z\d-]{1,23} )((?=[^\s"'\\,]{4})[^\s"'\\,=]+=*)(?![^\s"'\\,])/iy;
const WORD = /^(?:[A-Z]?[a-z]{1,15}|\{\})$/;

/** Hides what follows the scheme in the value of an `Authorization` header, if it has one, and returns its end. */
function hideCredentials(scan: Scan, name: Name, from: number): number | undefined {
  const match = /authorization$/i.test(name.text) ? scan.match(CREDENTIALS, from) : null;
  if (match === null) return undefined;
  const start = from + match[1]!.length;
  const end = withoutPunctuation(scan.text, start, from + match[0].length);
  // With a digit, the first word may be the token itself.
  if (/\d/.test(match[1]!) || WORD.test(scan.text.slice(start, end))) return undefined;
  return scan.hide(start, end);
}

/** At a `=`: the value of a secret's name. */
export const findAssignment: Finder = (scan, equals) => {
  const name = nameBefore(scan, equals);
  const start = equals + 1;
  if (name === undefined) return start;
  const { text, names } = scan;
  const before = text[name.start - 1] ?? '';
  const isInQuery = before === '?' || before === '&' || before === '#' || text.endsWith('&amp;', name.start);
  const decoded = name.text.includes('%') ? decodePercent(name.text) : name.text;
  const guard =
    isInQuery || decoded === 'code'
      ? names.parameterGuardOf(decoded, () => isOAuthQuery(scan, equals))
      : names.guardOf(decoded);
  if (guard === undefined) return start;
  let end: number;
  if (scan.isUrl && isInQuery) end = start + scan.match(URL_VALUE, start)![0].length;
  else {
    // In `"/login?token="`, the quote closes the text around an empty value.
    if (/^\\*["'](?:[\s,)\]}]|$)/.test(text.slice(start, start + 4))) return start;
    const quoted = hideQuoted(scan, start, guard);
    if (quoted !== undefined) return quoted;
    // A printed Map has `'password' => 'value'`.
    if (text[start] === '>')
      return (name.quote === '' ? undefined : hideQuoted(scan, start + 1, guard)) ?? start;
    if (text[start] === '=' || scan.match(STAND_IN, start)) return start;
    const credentials = isInQuery ? undefined : hideCredentials(scan, name, start);
    if (credentials !== undefined) return credentials;
    const line = precedingMark(text, name.start) === '\n' ? scan.match(INI_VALUE, start) : null;
    if (line && guard(line[2])) return scan.hide(start + line[1]!.length, start + line[0].length);
    const setting = isInQuery
      ? null
      : scan.match(before === ';' ? SETTING_VALUE : FIRST_SETTING_VALUE, start);
    end = start + (setting ?? scan.match(isInQuery ? QUERY_VALUE : PLAIN_VALUE, start)!)[0].length;
    if (setting === null) end = withoutPunctuation(text, start, end);
  }
  const value = text.slice(start, end);
  if (isTokenInSentence(text, name, equals, value)) return end;
  return guard(value) ? scan.hide(start, end) : start + Math.max(0, value.length - 64);
};

const HEADER = /^(?:(?:proxy-)?authorization|(?:set-)?cookie|\w+(?:-\w+)+)$/i;
/** A scheme and credentials, or a list of parameters or cookies, or one token. A sentence is none of these. */
const HEADER_VALUE =
  /( *)(?:([a-z-]{1,32} |[\w-]{1,24}-SHA\d{1,3} )?([\w.-]{1,128}=(?:[^\r\n"'\\]|(?<==)"[^"\r\n]{0,512}"|\\(?![rn"]))*)|((?:bearer|basic|token|bot|apikey|key|negotiate|ntlm) )([^\s"'\\,]+)|([^\s"'\\,]+))/iy;

function hideHeader(scan: Scan, from: number): number {
  const match = scan.match(HEADER_VALUE, from);
  if (match === null) return from;
  const [whole, , , list, , credentials, token] = match;
  const end = from + whole.length;
  const start = end - (list ?? credentials ?? token!).length;
  const last = withoutPunctuation(scan.text, start, end);
  const isWord = WORD.test(scan.text.slice(start, last));
  const isSentence = isWord && (token !== undefined || scan.text[end] === ' ');
  return isSentence ? from : scan.hide(start, last);
}

/** The character before a name, less indentation. A line break stands for the start of the text. */
function precedingMark(text: string, start: number): string {
  return text[skipBack(text, skipBack(text, start, SPACE), 0x09) - 1] ?? '\n';
}

const VALUE_START = /\s{0,64}/y;
const BARE_VALUE = /(?:[^\s,}"\\]|\\(?![\\"n])|"(?=\w)| +(?=[^\s,}"]))*/y;
const NO_VALUE = /^(?:null|undefined|true|false|\{\}|\[\])$/;

const WORD_AFTER_LABEL = /( {1,8}["']?)([\w+/=.~!@#$%^&*-]{8,})/y;
const isRandom = (word: string): boolean =>
  /\d/.test(word) &&
  (/[a-z]/.test(word) && /[A-Z]/.test(word) ? !/^[./~]/.test(word) : /[a-z\d]{16}/i.test(word));

/** In a sentence, such as `Got token: ...`, only a word that looks random is a secret. */
function hideRandomWord(scan: Scan, from: number, guard: Guard): number {
  const match = scan.match(WORD_AFTER_LABEL, from);
  if (match === null) return from;
  const start = from + match[1]!.length;
  const end = withoutPunctuation(scan.text, start, from + match[0].length);
  const word = scan.text.slice(start, end);
  return isRandom(word) && guard(word) ? scan.hide(start, end) : end;
}

const NAME_MEMBER = /\b(?:name|key)\\*["']?: ?\\*["']([\w.-]+)\\*["'],\s*$/i;

/** The test for the `value` of `{"name":"password","value":"..."}`. */
function guardBeside({ text, names }: Scan, { start }: Name): Guard | undefined {
  const named = NAME_MEMBER.exec(text.slice(Math.max(0, start - MAX_NAME_LENGTH), start))?.[1];
  return named === undefined ? undefined : names.guardOf(named);
}

/** At a `:`: the value of a secret's name. Where neither has quotes, only what cannot be a sentence counts. */
export const findMember: Finder = (scan, colon) => {
  const name = nameBefore(scan, colon);
  const from = colon + 1;
  if (name === undefined) return from;
  const { text, names } = scan;
  // JSON.parse quotes ten characters before a mistake, which may start in the middle of a name.
  const isCut = text.endsWith('...', name.start) && names.isCutSecret(name.text);
  const guard = isCut
    ? always
    : (names.guardOf(name.text) ?? (/^value$/i.test(name.text) ? guardBeside(scan, name) : undefined));
  if (guard === undefined && /^key$/i.test(name.text)) {
    // A sentence spells the name in two words, as in "Invalid API key: ...".
    const spelled = names.guardOf(text.slice(Math.max(0, name.start - 16), colon));
    return spelled === undefined ? from : hideRandomWord(scan, from, spelled);
  }
  // `${TOKEN:-none}` refers to a variable.
  if (guard === undefined || text.endsWith('${', name.start)) return from;
  const mark = precedingMark(text, name.start);
  // `/reset-password: 404` is a path.
  const isHeader =
    name.quote === '' && guard === always && HEADER.test(name.text) && text[name.start - 1] !== '/';
  // A sentence has a space after its colon, which JSON that lacks a comma has not.
  const isMember =
    name.quote === '' ? '{,(\n'.includes(mark) : '{,\n".'.includes(mark) || /\S/.test(text[from] ?? '');
  const quoted = isMember || isHeader || name.quote !== '' ? hideQuoted(scan, from, guard) : undefined;
  if (quoted !== undefined) return quoted;
  if (isHeader) return hideCredentials(scan, name, from) ?? hideHeader(scan, from);
  if (!isMember) return hideRandomWord(scan, from, guard);

  const start = from + scan.match(VALUE_START, from)![0].length;
  if (text.startsWith(scan.replacement, start) && scan.replacement.length > 2) return start;
  if (text[start] === '{' || text[start] === '[') {
    if (!guard({})) return start;
    const end = endOfNested(text, start);
    return end - start > 2 ? scan.hide(start, end, name.quote) : end;
  }
  const value = scan.match(BARE_VALUE, start)![0];
  const isInObject = mark === '{' || /^ ?\}/.test(text.slice(start + value.length, start + value.length + 2));
  const isSentence = name.quote === '' && !isInObject && /^[a-z]+\.?$| /i.test(value);
  if (isSentence) return hideRandomWord(scan, from, guard);
  if (NO_VALUE.test(value) || !guard(value)) return from;
  return scan.hide(start, start + value.length, /^[\d.-]+$/.test(value) ? name.quote : '');
};

const FORM_PART = /: ?form-data; ?name="([^"\r\n]{1,128})"(?:[^\r\n]{0,256}\r?\n){1,4}?\r?\n/y;
/** The next boundary or, in an error whose message was cut, the first frame of its stack. */
const END_OF_PART = /\r?\n--|\n {4}at |$/g;

/** At the colon of `Content-Disposition:`: the content of a part of a multipart form that has a secret's name. */
export const findFormPart: Finder = (scan, colon) => {
  const part = scan.match(FORM_PART, colon);
  const guard = part ? scan.names.guardOf(part[1]!) : undefined;
  if (guard === undefined) return colon + 1;
  const { text } = scan;
  const start = colon + part![0].length;
  const end = scan.match(END_OF_PART, start)!.index;
  return guard(text.slice(start, end)) ? scan.hide(start, end) : end;
};

const OPTION = /--([a-z][\w-]{0,63}) +(?=[^\s-])/y;
const OPTION_VALUE = /[^\s"]*/y;
const SENTENCE_WORD = /^(?:is|was|or|and|to|for|must|requires|needs|option|flag|argument|instead|<.*)$/;

/** At `--`: the value of a command's option, such as `--password`. */
export const findOption: Finder = (scan, at) => {
  const option = scan.match(OPTION, at);
  const guard = option && !option[1]!.startsWith('no-') ? scan.names.guardOf(option[1]!) : undefined;
  if (guard === undefined) return at + 2;
  const start = at + option![0].length;
  const quoted = hideQuoted(scan, start, guard);
  if (quoted !== undefined) return quoted;
  const end = withoutPunctuation(scan.text, start, start + scan.match(OPTION_VALUE, start)![0].length);
  const value = scan.text.slice(start, end);
  return !SENTENCE_WORD.test(value) && guard(value) ? scan.hide(start, end) : end;
};
