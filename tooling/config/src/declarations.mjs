// Keeps the published declarations readable by TypeScript 5.0.
import fs from 'node:fs';
import path from 'node:path';

/** The compiler writes an inferred typed array with its default type argument, which is an error before version 5.7. */
const DEFAULT_ARGUMENT =
  /\b((?:Big)?(?:Uint|Int|Float)\d+(?:Clamped)?Array|Buffer|DataView)<ArrayBufferLike>/g;

/** Rewrites the declaration files in `dist`. Their meaning stays the same. */
export function downlevelDeclarations() {
  if (!fs.existsSync('dist')) return;
  for (const name of fs.readdirSync('dist', { recursive: true })) {
    if (!name.endsWith('.d.cts')) continue;
    const file = path.join('dist', name);
    fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(DEFAULT_ARGUMENT, '$1'));
  }
}
