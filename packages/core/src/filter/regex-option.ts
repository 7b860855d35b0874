import { Option, type OptionsOf } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import { isPlainObject } from '../option/read-options.ts';
import type { Site } from '../option/site.ts';
import { safeRegex } from '../regex/regex.lazy.ts';
import { describeFailure } from '../text/describe-failure.ts';

const isRegExp = (value: unknown): value is RegExp =>
  Object.prototype.toString.call(value) === '[object RegExp]';

/** A regular expression that keeps no state between tests. A text has Java's syntax. Throws if it is invalid. */
export function toRegex(regex: string | RegExp, { whole = false, caseSensitive = true } = {}): RegExp {
  if (typeof regex === 'string') return safeRegex(caseSensitive ? regex : `(?iu)${regex}`, { whole });
  const flags = regex.flags.replace(caseSensitive ? /[gy]/g : /[giy]/g, '') + (caseSensitive ? '' : 'i');
  return new RegExp(whole ? `(?<![\\s\\S])(?:${regex.source})(?![\\s\\S])` : regex.source, flags);
}

function readRegex(site: Site): string | RegExp | undefined {
  if (isRegExp(site.value)) return site.value;
  const text = option.string('').read(site);
  try {
    if (text !== undefined) safeRegex(text);
    return text;
  } catch (error) {
    return site.error(describeFailure(error));
  }
}

/** The options that describe a regular expression. */
export const regexOptions = {
  regex: new Option<string | RegExp, string | RegExp>(
    "A regular expression in Java's syntax or, in code, a RegExp.",
    { type: 'string' },
    readRegex,
  ).required(),
  caseSensitive: option.boolean('Whether letter case counts.').default(true),
};

const described = option.object('', regexOptions);

/** Regular expressions by name, each alone or with its options. */
export const matchersOption = option.map(
  new Option<string | RegExp | OptionsOf<typeof regexOptions>, RegExp>(
    'Regular expressions by name, for NAME.matches(text), which searches anywhere in the text.',
    { anyOf: [{ type: 'string' }, described.schema] },
    (site) => {
      const read = described.read(isPlainObject(site.value) ? site : site.with({ regex: site.value }));
      return read && toRegex(read.regex, read);
    },
  ),
);
