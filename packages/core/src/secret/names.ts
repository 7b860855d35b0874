/** Decides whether the value under a name is a secret. `siblings` is the object that holds it. */
export type Guard = (value: unknown, siblings?: object) => boolean;

const wordsIn = (text: string): string[] => text.split(' ');

/** A name that ends in one of these is a secret's, however it is written: no ordinary word ends so. */
const ENDINGS = [
  ...wordsIn('password passwd passphrase passcode pwd secret token jwt authorization cookie credential'),
  ...wordsIn('bearer amzsignature googsignature codeverifier secretkeybase clientassertion'),
  ...wordsIn(
    'api private secret access signing encryption master account license subscription auth shared session ' +
      'client app hmac servicerole admin deploy decryption crypto aes ssh tls ssl jwt priv webhook functions',
  ).map((kind) => `${kind}key`),
];
/** Last words that name a form of the secret before them, as in `passwordConfirmation`. */
const FORMS = wordsIn(
  'confirmation confirm repeat retype again old new current hash digest value string str binary header plain ' +
    'plaintext encrypted raw pem hex base v prod production staging dev',
);
/** `maxTokens` is a count, and `firstPass` is no password. */
const COUNTED =
  /^(?:max|min|num|total|input|output|prompt|completion|cached|reasoning|used|remaining|limit|reset)$/;
const OTHER_PASS = /^(?:by|first|second|third|last|final|next|single|multi|render|boarding|low|high)$/;
/** First words of a question about a secret, as in `hasPassword`. */
const QUESTION = /^(?:is|has|use|uses|needs|requires?|should|can|show|include|allow)$/;
/** Parameters of signed URLs, besides those that are secrets under any name. */
const SIGNING_PARAMETER = /^(?:sig|.*signature|awsaccesskeyid|googleaccessid)$/i;
/** How the other names end that count in a text. `with` ends the text before a login that Redis repeats. */
const OTHER_ENDINGS = wordsIn('pass pw auth sig signature keyid accessid code with');

const MAX_CACHED_NAMES = 4096;
const MAX_CACHED_LENGTH = 64;
/** How many characters before a `=` or a `:` are searched for the end of a name. */
const MAX_GAP = 80;

const isFlagOrCount = (value: unknown, digits: number): boolean =>
  typeof value === 'string' || typeof value === 'number'
    ? /^(?:true|false|[\d.]+)$/.test(`${value}`) && (`${value}`.length <= digits || /e$/.test(`${value}`))
    : typeof value === 'boolean' || value === null;

export const always: Guard = () => true;
const underPlural: Guard = (value) =>
  !isFlagOrCount(value, 9) && value !== 'include' && value !== 'same-origin' && value !== 'omit';
const underQuestion: Guard = (value) => typeof value !== 'boolean' && value !== 'true' && value !== 'false';
const underPass: Guard = (value) => !isFlagOrCount(value, 3);
/** `auth` holds a user and a password in one string, a token, the name of a method, or an object with keys of its own. */
const underAuth: Guard = (value) => typeof value === 'string' && (value.length >= 20 || value.includes(':'));

const normalize = (name: string): string =>
  name
    .slice(-256)
    .toLowerCase()
    .replace(/[-_.\s[\]]/g, '');

const splitWords = (name: string): string[] =>
  (name.slice(-256).match(/[A-Z]+s?(?![a-z])|[A-Z]?[a-z]+|\d+|[^\0-\x7f]+/g) ?? []).map((word) =>
    word.toLowerCase(),
  );

const isLetter = (unit: number): boolean => ((unit | 0x20) - 0x61) >>> 0 < 26;

/** Five bits tell an ASCII letter in either case. */
const withLetter = (tail: number, unit: number): number => (tail << 5) | (unit & 31);

/** Whether a character can be part of a name in a text: a letter, a digit or one of `_-.[]%`. */
export const isNameUnit = (unit: number): boolean =>
  isLetter(unit) ||
  (unit >= 0x2d && unit <= 0x39 && unit !== 0x2f) ||
  unit === 0x5f ||
  unit === 0x5b ||
  unit === 0x5d ||
  unit === 0x25 ||
  unit > 0xbf;

const isBetweenNameAndSeparator = (unit: number): boolean =>
  unit === 0x20 || unit === 0x22 || unit === 0x27 || unit === 0x5c || unit === 0x60;

/** Knows which names are those of secrets: as keys of objects, as headers, and inside texts. */
export class SecretNames {
  readonly #endings: readonly string[];
  readonly #exempt: readonly string[];
  readonly #guards = new Map<string, Guard | null>();
  /** Marks the last three letters, backwards, of every name that may be a secret's. */
  readonly #tails = new Uint8Array(1 << 15);

  constructor(keys: readonly string[] = [], exempt: readonly string[] = []) {
    this.#endings = [...ENDINGS, ...keys.map(normalize).filter(Boolean)];
    this.#exempt = exempt.map(normalize);
    const plurals = this.#endings.map((ending) => `${ending}s`);
    for (const word of [...this.#endings, ...plurals, ...FORMS, ...OTHER_ENDINGS]) {
      // A word in another script has no such letters, and then every name may be a secret's.
      const letters = word.replace(/[^a-z]/g, '');
      let tail = 0;
      for (let i = 1; i <= 3; i++) tail = withLetter(tail, letters.charCodeAt(letters.length - i));
      // Any letters may stand before a short word.
      this.#tails.fill(1, tail, tail + 32 ** Math.max(0, 3 - letters.length));
    }
  }

  /** The test for the values under a name, or nothing if the name is an ordinary one. */
  guardOf(name: string): Guard | undefined {
    let guard = this.#guards.get(name);
    if (guard === undefined) {
      guard = this.#judge(name) ?? null;
      if (this.#guards.size >= MAX_CACHED_NAMES) this.#guards.clear();
      // A slice would keep the whole text that it was cut from in memory, so the key is a copy.
      if (name.length <= MAX_CACHED_LENGTH) this.#guards.set(name.split('').join(''), guard);
    }
    return guard ?? undefined;
  }

  /** `guardOf` for a parameter of a URL or a form. `isOAuth` says whether its `code` is an authorization code. */
  parameterGuardOf(name: string, isOAuth: () => boolean): Guard | undefined {
    const isSecret = name === 'code' ? isOAuth() : SIGNING_PARAMETER.test(name);
    return isSecret && !this.isExempt(name) ? always : this.guardOf(name);
  }

  /** Whether a name whose start was cut off may have been a secret's. */
  isCutSecret(rest: string): boolean {
    const normal = normalize(rest);
    return normal.length >= 5 && this.#endings.some((ending) => ending.endsWith(normal));
  }

  isExempt(name: string): boolean {
    return this.#exempt.includes(normalize(name));
  }

  /** Whether three characters are letters with which no secret's name ends. */
  isOrdinaryTail(first: number, second: number, last: number): boolean {
    const tail = ((last & 31) << 10) | ((second & 31) << 5) | (first & 31);
    return this.#tails[tail] === 0 && isLetter(first) && isLetter(second) && isLetter(last);
  }

  /** A cheap first test. It is false if the name before a `=` or a `:` is certainly an ordinary one. */
  mayEndBefore(text: string, separator: number): boolean {
    let tail = 0;
    let letters = 0;
    for (let at = separator - 1; at >= 0 && letters < 3 && separator - at <= MAX_GAP; at--) {
      const unit = text.charCodeAt(at);
      if (isLetter(unit)) {
        tail = withLetter(tail, unit);
        letters++;
      } else if (unit === 0x25) return true;
      else if (!isNameUnit(unit) && !isBetweenNameAndSeparator(unit)) break;
    }
    return this.#tails[tail << (5 * (3 - letters))] === 1;
  }

  #judge(name: string): Guard | undefined {
    const whole = normalize(name);
    if (this.#exempt.includes(whole)) return undefined;
    const isSecret = (normal: string): boolean => this.#endings.some((ending) => normal.endsWith(ending));
    const words = splitWords(name);
    if (isSecret(whole)) return words.length > 1 && QUESTION.test(words[0]!) ? underQuestion : always;
    while (words.length > 1 && (FORMS.includes(words.at(-1)!) || /^\d/.test(words.at(-1)!))) words.pop();
    const [stem, last, before = ''] = [words.join(''), words.at(-1), words.at(-2)];
    if (isSecret(stem)) return always;
    if (last === 'pass') return OTHER_PASS.test(before) ? undefined : underPass;
    if (/^(?:pw|(?:db|user|smtp|mail|redis|admin|root|new|old|ssh|ftp|key|store)pass)$/.test(last ?? ''))
      return underPass;
    if (last === 'auth') return underAuth;
    if (last === 'tokens' && COUNTED.test(before)) return undefined;
    return stem.endsWith('s') && isSecret(stem.slice(0, -1)) ? underPlural : undefined;
  }
}

/** Whether the parameters beside a `code` make it OAuth's. A `state` such as `CA` belongs to an address. */
export const isOAuthExchange = (state: unknown, grantType: unknown): boolean =>
  grantType != null || (state != null && !(typeof state === 'string' && /^[A-Z]{2}$/.test(state)));
