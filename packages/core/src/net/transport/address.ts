import { Option } from '../../option/declaration.ts';
import { option } from '../../option/option.ts';

export const portOption = (doc: string): Option<number, number> =>
  option.integer(doc, { min: 1, max: 65_535 });

/** A host name or an address, without a port. */
export const hostOption = (doc: string): Option<string, string> =>
  new Option(doc, { type: 'string' }, (site) => {
    const host = option.string(doc).read(site)?.trim();
    if (host === undefined) return undefined;
    const isPlain = /^[^\s/@:]+$/.test(host) || /^\[?[\da-f]*:[\da-f]*:[\w:.%]*\]?$/i.test(host);
    // The value is not shown, since a URL that was given by mistake may hold a password.
    if (!isPlain)
      return site.error(`"${site.key}" must be a host name or an address, with no scheme or port`);
    return host.replace(/^\[|\]$/g, '');
  });
