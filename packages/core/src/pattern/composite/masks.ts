import type { SettingsOf } from '../../option/declaration.ts';
import { option } from '../../option/option.ts';
import type { Site } from '../../option/site.ts';
import { javaReplacer, safeRegex } from '../../regex/regex.lazy.ts';
import { describeFailure } from '../../text/describe-failure.ts';
import type { Data } from '../../value/data.ts';

/** The options of one mask of a composite JSON encoder. */
export const maskOptions = {
  paths: option.list(
    option.string(
      'Members to replace, such as card, user/*/address or /mdc/id. With no leading slash, at any depth.',
    ),
  ),
  values: option.list(option.string("Regular expressions, in Java's syntax, to replace in every string.")),
  mask: option.string('The replacement. For "values" it may name groups, as in $1.').default('****'),
};

type Mask = SettingsOf<typeof maskOptions>;

/** Reports the expressions that are invalid, and returns whether there is none. */
export function checkMasks(masks: readonly Mask[], site: Site): boolean {
  let isValid = true;
  for (const { values = [], mask } of masks) {
    for (const source of values) {
      let compiles = false;
      try {
        compiles = Boolean(javaReplacer(source, mask));
        safeRegex(source);
      } catch (error) {
        // An expression that can run away still masks, as in %replace.
        site[compiles ? 'warn' : 'error'](describeFailure(error));
      }
      isValid &&= compiles;
    }
  }
  return isValid;
}

function pathMatcher(path: string): (keys: readonly string[]) => boolean {
  const isAbsolute = path.startsWith('/');
  const tokens = path
    .slice(isAbsolute ? 1 : 0)
    .split('/')
    .map((token) => token.replaceAll('~1', '/').replaceAll('~0', '~'));
  return (keys) => {
    const start = keys.length - tokens.length;
    if (isAbsolute ? start !== 0 : start < 0) return false;
    return tokens.every((token, i) => token === '*' || token === keys[start + i]);
  };
}

/** A function that returns a masked copy of a line's data. */
export function compileMasks(masks: readonly Mask[]): (data: Data) => Data {
  const byPath = masks.flatMap(({ paths = [], mask }) =>
    paths.map((path) => ({ matches: pathMatcher(path), mask })),
  );
  const replacers = masks.flatMap(({ values = [], mask }) =>
    values.map((source) => javaReplacer(source, mask)),
  );

  function masked(data: Data, keys: readonly string[]): Data {
    const found = byPath.find(({ matches }) => matches(keys));
    if (found) return found.mask;
    if (data === null || typeof data === 'boolean') return data;
    if (Array.isArray(data)) return data.map((item: Data, i) => masked(item, [...keys, String(i)]));
    if (typeof data === 'object')
      return Object.fromEntries(
        Object.entries(data).map(([key, value]) => [key, masked(value, [...keys, key])]),
      );
    // Java's MDC holds only strings, so an expression that was written for it must also see our numbers.
    const text = replacers.reduce((before, replace) => replace(before), String(data));
    return text === String(data) ? data : text;
  }

  return masks.length === 0 ? (data) => data : (data) => masked(data, []);
}
