import type { SettingsOf } from '../option/declaration.ts';
import { option } from '../option/option.ts';

/** The options that choose among named values. */
export const keySelectionOptions = {
  include: option.list(
    option.string('The only keys to keep. In a key, * is any text and ? is any character.'),
  ),
  exclude: option.list(option.string('The keys to leave out, even if "include" names them.')),
};

function matcherOf(globs: readonly string[]): (key: string) => boolean {
  const wildcards: Readonly<Record<string, string>> = { '*': '.*', '?': '.' };
  const regexes = globs.map(
    (glob) => new RegExp(`^${glob.replace(/\W/g, (char) => wildcards[char] ?? `\\${char}`)}$`, 's'),
  );
  return (key) => regexes.some((regex) => regex.test(key));
}

/** A test for the keys that a selection keeps. */
export function keySelector({
  include,
  exclude = [],
}: Partial<SettingsOf<typeof keySelectionOptions>>): (key: string) => boolean {
  const [isIncluded, isExcluded] = [include ? matcherOf(include) : () => true, matcherOf(exclude)];
  return (key) => isIncluded(key) && !isExcluded(key);
}
