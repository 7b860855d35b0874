// The declaration bundler drops the `type` of an `export type`. A class that is exported only as a type would then
// pass for a value, so a program that extends it would compile and then crash.
import fs from 'node:fs';

/**
 * Puts `type` before each export of an entry's declarations that its JavaScript does not have.
 * @param {string} name the entry's name in `dist`
 */
export function markTypeOnlyExports(name) {
  const [, list = ''] = /export const \{ (.*) \}/.exec(fs.readFileSync(`dist/${name}.mjs`, 'utf8')) ?? [];
  const values = new Set(list.split(', '));
  /** @type {(specifier: string) => string} */
  const marked = (specifier) =>
    specifier.startsWith('type ') || values.has(specifier.split(' as ').at(-1))
      ? specifier
      : `type ${specifier}`;
  const file = `dist/${name}.d.cts`;
  const text = fs.readFileSync(file, 'utf8');
  fs.writeFileSync(
    file,
    text.replace(
      /^export \{ (.+?) \}/gm,
      (_, names) => `export { ${names.split(', ').map(marked).join(', ')} }`,
    ),
  );
}
