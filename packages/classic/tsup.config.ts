import fs from 'node:fs';
import path from 'node:path';
import { library } from '@logback-ts/config/tsup';
import type { Options } from 'tsup';
import { pageAssets } from './src/admin/page-assets.ts';

/** The parsers that `formats` holds a copy of. Core depends on them, and so fixes their versions. */
const PARSERS = ['@rgrove/parse-xml', 'dot-properties', 'jsep', 'jsonc-parser', 'yaml'];

const folderOf = (name: string): string => fs.realpathSync(path.join('../core/node_modules', name));

function writeLicences(): void {
  const licences = PARSERS.map((name) => {
    const file = fs.readdirSync(folderOf(name)).find((other) => other.startsWith('LICENSE'))!;
    return `${name}\n\n${fs.readFileSync(path.join(folderOf(name), file), 'utf8')}`;
  });
  fs.mkdirSync('dist', { recursive: true });
  fs.writeFileSync('dist/formats.LICENSE.txt', licences.join('\n\n'));
}

// The main files of these two call `require` in ways that break a bundle; their ES modules do not.
const alias = {
  yaml: path.join(folderOf('yaml'), 'browser/index.js'),
  'jsonc-parser': path.join(folderOf('jsonc-parser'), 'lib/esm/main.js'),
};

/** Replaces the module that compiles the admin console's page with its result. */
const inlinePage: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'inline-page',
  setup(build) {
    build.onLoad({ filter: /admin[\\/]page-assets\.ts$/ }, () => ({
      contents: `export const pageAssets = () => (${JSON.stringify(pageAssets())});`,
    }));
  },
};

const build = library({
  base: ['src/context/default-context.ts'],
  nodeOnly: [/^config\/(java|logback|log4j1|log4j2)\//, /^admin\//],
  alias,
  plugins: [inlinePage],
});

export default (flags: Options): Options[] => {
  const builds = build(flags);
  writeLicences();
  return builds;
};
