import { library } from '@logback-ts/config/tsup';
import type { Options } from 'tsup';
import { pageAssets } from './src/admin/page-assets.ts';

/** Replaces the module that compiles the admin console's page with its result. */
const inlinePage: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'inline-page',
  setup(build) {
    build.onLoad({ filter: /admin[\\/]page-assets\.ts$/ }, () => ({
      contents: `export const pageAssets = () => (${JSON.stringify(pageAssets())});`,
    }));
  },
};

export default library({
  base: ['src/context/default-context.ts'],
  nodeOnly: [/^config\/(java|logback|log4j1|log4j2)\//, /^admin\//],
  // For `formats`. The main file of jsonc-parser calls `require` in a way that breaks a bundle.
  copied: { '@rgrove/parse-xml': '', 'dot-properties': '', jsep: '', 'jsonc-parser': 'lib/esm/main.js' },
  plugins: [inlinePage],
});
