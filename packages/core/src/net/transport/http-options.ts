import { Option } from '../../option/declaration.ts';
import { option } from '../../option/option.ts';
import type { Site } from '../../option/site.ts';
import { secretOption, tlsOption } from './tls.ts';

/** An absolute http or https URL, or in a page a relative one. */
export function parseUrl(text: string): URL | undefined {
  try {
    const url = new URL(text.trim(), (globalThis as { location?: { href: string } }).location?.href);
    return /^https?:$/.test(url.protocol) ? url : undefined;
  } catch {
    return undefined;
  }
}

/** A URL, which no message shows, since it may hold a password or a token. */
export const urlOption = (doc: string): Option<string | URL, string> =>
  new Option(doc, { type: 'string' }, (site) => {
    const value = site.expanded();
    const url = typeof value === 'string' || value instanceof URL ? parseUrl(String(value)) : undefined;
    return url?.href ?? site.error(`"${site.key}" must be a URL that starts with http:// or https://`);
  });

export const isHeader = (name: string, value: string): boolean =>
  /^[\w!#$%&'*+.^`|~-]+$/.test(name) && /^[\t -~\x80-\xff]*$/.test(value);

const headerText = secretOption('Headers for each request, such as Authorization.');

const headerOption = new Option<string, string>(headerText.doc, headerText.schema, (site) => {
  // A token from a file or a variable often ends in a line break.
  const value = headerText.read(site)?.trim();
  if (value === undefined || isHeader(site.key, value)) return value;
  return site.error(`the header "${site.key}" has a character that HTTP does not allow`);
});

/** The options of the appenders that speak HTTP. */
export const requestOptions = {
  headers: option.map(headerOption),
  tls: tlsOption('The certificates for an https URL.'),
};

export const compressionOption = (doc: string): Option<'gzip' | 'none', 'gzip' | 'none'> =>
  option.choice(doc, ['gzip', 'none']);

/** Refuses certificates beside an http URL, since whoever gave them expects encryption. */
export function checkTlsUrl({ url, tls }: { url?: string; tls?: unknown }, site: Site): boolean {
  if (!tls || !url?.startsWith('http:')) return true;
  return site.at('tls').error('"tls" is given, but the URL starts with http://, not https://') ?? false;
}
