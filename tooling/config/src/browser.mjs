// The build for browsers and edge runtimes: the same sources and exports, without the code that only Node can run.
import fs from 'node:fs';
import path from 'node:path';
import { exportedNames } from './exported-names.mjs';

const STAND_IN = `export const nodeOnly = (name) => function () {
  throw new Error(name + ' needs Node.js, Bun or Deno, and is left out of the build for browsers and edge runtimes');
};`;

/**
 * Replaces each export of a matching module `x.ts`: with that of `x.browser.ts` if it has one, and else with a
 * function that throws a clear error when it is called or constructed.
 * @param {readonly RegExp[]} nodeOnly matched against a module's path below `src`
 * @returns {import('esbuild').Plugin}
 */
export function withoutNode(nodeOnly) {
  return {
    name: 'without-node',
    setup(build) {
      build.onResolve({ filter: /^node-only$/ }, () => ({ path: 'stand-in', namespace: 'node-only' }));
      build.onLoad({ filter: /./, namespace: 'node-only' }, () => ({ contents: STAND_IN }));
      build.onLoad({ filter: /\.ts$/ }, async ({ path: file }) => {
        const relative = path.relative('src', file).replaceAll(path.sep, '/');
        if (relative.endsWith('.browser.ts') || !nodeOnly.some((pattern) => pattern.test(relative))) return;
        const sibling = file.replace(/\.ts$/, '.browser.ts');
        const given = fs.existsSync(sibling) ? await exportedNames(build, sibling) : [];
        const lines = (await exportedNames(build, file)).map((name) =>
          given.includes(name)
            ? `export { ${name} } from './${path.basename(sibling)}';`
            : `export const ${name} = /* @__PURE__ */ nodeOnly('${name}');`,
        );
        return { contents: [`import { nodeOnly } from 'node-only';`, ...lines].join('\n') };
      });
    },
  };
}
