// Third-party packages that a build copies into its output.
import fs from 'node:fs';
import path from 'node:path';

/** @type {(name: string) => string} the folder of a package that core depends on, and so fixes the version of */
export const folderOf = (name) =>
  fs.realpathSync(path.join(import.meta.dirname, '../../../packages/core/node_modules', name));

/** @param {readonly string[]} names the packages whose licences must ship beside the copies */
export function writeLicences(names) {
  const licences = names.map((name) => {
    const file = fs.readdirSync(folderOf(name)).find((other) => other.startsWith('LICENSE'));
    return `${name}\n\n${fs.readFileSync(path.join(folderOf(name), file), 'utf8')}`;
  });
  fs.mkdirSync('dist', { recursive: true });
  fs.writeFileSync('dist/THIRD-PARTY-LICENSES.txt', licences.join('\n\n'));
}
