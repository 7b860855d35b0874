// Secrets that a neighbour gives away: the item before them in a list, or another property of their object.
import { type Guard, isOAuthExchange, type SecretNames } from './names.ts';

type Siblings = Readonly<Record<string, unknown>>;

/** A getter or a Proxy that throws says nothing about its neighbours. */
function textAt(siblings: object | undefined, key: string): string | undefined {
  try {
    const value = (siblings as Siblings | undefined)?.[key];
    return typeof value === 'string' ? value : undefined;
  } catch {
    return undefined;
  }
}

const LOGIN_COMMAND = /^(?:auth|hello)$/i;
/** An authorization code is long and random, as the code of an error or of a country is not. */
const isRandom = (code: string): boolean => code.length >= 16 && /[a-z]/.test(code) && /\d/.test(code);

const underCode: Guard = (value, siblings) =>
  typeof value === 'string' &&
  isRandom(value) &&
  isOAuthExchange(textAt(siblings, 'state'), textAt(siblings, 'grant_type'));

/** Redis clients put the failed command on their errors, as `{ name: 'auth', args }` or `{ command: 'AUTH', args }`. */
const underArgs: Guard = (value, siblings) => {
  const command = textAt(siblings, 'command') ?? textAt(siblings, 'name') ?? '';
  if (!Array.isArray(value) || !LOGIN_COMMAND.test(command)) return false;
  return command.length === 4 || value.some((item) => /^auth$/i.test(typeof item === 'string' ? item : ''));
};

/** The test for a key that is no secret's name, but whose value another property may mark as a secret. */
export function siblingGuardOf(names: SecretNames, key: string): Guard | undefined {
  if (names.isExempt(key)) return undefined;
  if (key === 'code') return underCode;
  if (key === 'args') return underArgs;
  if (key !== 'value') return undefined;
  // HAR files, browsers' tools and Kubernetes list headers and variables as `{ name, value }`.
  return (value, siblings) =>
    names.guardOf(textAt(siblings, 'name') ?? textAt(siblings, 'key') ?? '')?.(value) === true;
}

const MAX_NAME_LENGTH = 128;
const SECRET_HEADER = /^(?:(?:proxy-)?authorization|(?:set-)?cookie|x-[\w-]+|api-key)$/i;
/** What follows `Authorization` in a list of header names, such as the allowed headers of CORS. */
const HEADER_NAME =
  /^(?:(?:content|accept|x|if|cache|user|set|proxy|access)(?:-[a-z]+)+|accept|origin|cookie|authorization|host|range)$/i;

/**
 * Whether the text before an item of a list marks it as a secret: the name in a pair or in a list such as `rawHeaders`,
 * an option such as `--password`, or `AUTH`. `holder` is the key of the list, and `isInner` says that it is in a list.
 */
export function isSecretItem(
  names: SecretNames,
  items: readonly unknown[],
  index: number,
  holder: string,
  isInner: boolean,
): boolean {
  const before = items[index - 1];
  const item = items[index];
  if (typeof before !== 'string' || before.length > MAX_NAME_LENGTH) return false;
  if (index === items.length - 1 && index <= 2 && items[0] === 'AUTH') return /command|args/i.test(holder);
  if (names.guardOf(before)?.(item) !== true) return false;
  if (before.startsWith('--'))
    return !before.startsWith('--no-') && !(typeof item === 'string' && item.startsWith('-'));
  if (index % 2 === 0 || items.length % 2 === 1) return false;
  if ((isInner && items.length === 2) || /^raw/i.test(holder)) return true;
  const isHeader = SECRET_HEADER.test(before) || /^headers?$/i.test(holder);
  return isHeader && !(typeof item === 'string' && HEADER_NAME.test(item));
}
