import { secretOption, tlsOption } from '../../option/connection-options.ts';
import { Option } from '../../option/declaration.ts';
import { option } from '../../option/option.ts';
import type { Site } from '../../option/site.ts';

export const isHeader = (name: string, value: string): boolean =>
  /^[\w!#$%&'*+.^`|~-]+$/.test(name) && /^[\t -~\x80-\xff]*$/.test(value);

const headerText = secretOption('Headers for each request, such as Authorization.');

const headerOption = new Option<string, string>(headerText.doc, { type: 'string' }, (site) => {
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
