import type { ValueRules } from '@logback-ts/core/internal';
import type { HeaderMap } from './record.ts';

/** One header as text, a repeated one joined by commas. `name` is in lower case. */
export function headerText(headers: HeaderMap, name: string): string | undefined {
  const value = headers[name];
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return String(value);
  return Array.isArray(value) ? value.join(', ') : undefined;
}

/** A text with its secrets hidden and the length limit applied. */
export const safeText = (text: string, rules: ValueRules): string =>
  rules.isPlain(text) ? text : rules.text(text);

/** A URL, or a text that may be one, with its password and secret parameters hidden. */
export const safeUrl = (url: string, rules: ValueRules): string =>
  rules.isPlainUrl(url) ? url : rules.text(rules.url(url));

/** One header as it may be printed. Any header can hold a URL, as Referer and Location do. */
export function safeHeader(headers: HeaderMap, name: string, rules: ValueRules): string | undefined {
  const text = headerText(headers, name);
  if (text === undefined) return undefined;
  return rules.keys.get(name).guard?.(text) ? rules.replacement : safeUrl(text, rules);
}

/** Every header as it may be printed, without HTTP/2's pseudo-headers. */
export function safeHeaders(headers: HeaderMap, rules: ValueRules): Record<string, string> {
  const names = Object.keys(headers).filter((name) => !name.startsWith(':'));
  return Object.fromEntries(names.map((name) => [name, safeHeader(headers, name, rules) ?? '']));
}

/** The headers in the head of an HTTP/1 message. */
export function parseHead(head: string): HeaderMap {
  const headers = Object.create(null) as Record<string, string>;
  for (const line of head.split(/\r?\n/).slice(1)) {
    const colon = line.indexOf(':');
    if (colon < 1) continue;
    const name = line.slice(0, colon).toLowerCase();
    const value = line.slice(colon + 1).trim();
    headers[name] = name in headers ? `${headers[name]}, ${value}` : value;
  }
  return headers;
}

/** The first cookie with a name, as it was sent but for its quotes. */
export function findCookie(headers: HeaderMap, name: string): string | undefined {
  for (const pair of headerText(headers, 'cookie')?.split(';') ?? []) {
    const equals = pair.indexOf('=');
    if (equals < 0 || pair.slice(0, equals).trim() !== name) continue;
    return pair
      .slice(equals + 1)
      .trim()
      .replace(/^"(.*)"$/, '$1');
  }
  return undefined;
}

/** The name in Basic credentials. With no password it is itself the secret, as many APIs take their keys. */
export function basicUser(headers: HeaderMap, rules: ValueRules): string | undefined {
  const { authorization } = headers;
  if (typeof authorization !== 'string') return undefined;
  const encoded = /^basic +([a-z\d+/]+)=*$/i.exec(authorization)?.[1];
  if (encoded === undefined || encoded.length % 4 === 1) return undefined;
  const bytes = Uint8Array.from(atob(encoded), (character) => character.charCodeAt(0));
  const credentials = new TextDecoder().decode(bytes);
  const colon = credentials.indexOf(':');
  if (colon < 1) return undefined;
  const isKey = colon === credentials.length - 1 && rules.isSecret('authorization');
  return isKey ? rules.replacement : credentials.slice(0, colon);
}
