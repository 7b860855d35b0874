// The kinds of build in this workspace. Plain JavaScript, because tsup loads it before anything is built.
import fs from 'node:fs';
import path from 'node:path';
import { withoutNode } from './browser.mjs';
import { commonjs } from './commonjs.mjs';
import { folderOf, writeLicences } from './copied-packages.mjs';
import { downlevelDeclarations } from './declarations.mjs';
import { markTypeOnlyExports } from './type-only-exports.mjs';

/** @typedef {import('tsup').Options} Options */

/** @type {Options} */
const shared = { target: 'es2022', splitting: true, silent: true, removeNodeProtocol: false };

const manifest = () => JSON.parse(fs.readFileSync('package.json', 'utf8'));

/**
 * esbuild imports chunks only to fix their order. In a package without side effects a bundler drops those imports,
 * and warns of each.
 * @type {NonNullable<Options['plugins']>[number]}
 */
const dropBareImports = {
  name: 'drop-bare-imports',
  renderChunk: (code) => ({ code: code.replace(/^import "[./]+chunk-\w+\.js";$/gm, '') }),
};

/**
 * The entry points that package.json exports from a folder of `dist`. The entry `./a/b` is built from `src/a/b.ts`.
 * @param {RegExp} target matches a target in that folder and captures its name
 * @returns {Record<string, string>} the sources, by the name of their target
 */
function entries(target) {
  return Object.fromEntries(
    Object.entries(manifest().exports).flatMap(([entry, conditions]) => {
      const name = target.exec(JSON.stringify(conditions))?.[1];
      return name ? [[name, `src/${entry === '.' ? 'index' : entry.slice(2)}.ts`]] : [];
    }),
  );
}

/**
 * @typedef {object} Library
 * @property {readonly string[]} [base] the modules that reach all the code that is loaded at start, which becomes one file
 * @property {Record<string, string>} [runtimeEntries] sources that replace an entry in the CommonJS build
 * @property {readonly RegExp[]} [nodeOnly] modules to leave out of the browser build, if package.json exports one
 * @property {Record<string, string>} [copied] third-party packages to copy in, each with the file to take, or '' for its main one
 * @property {import('esbuild').Plugin[]} [plugins]
 */

/**
 * A published package: CommonJS with thin ESM wrappers for runtimes, and real ESM for bundlers.
 * @param {Library} [library]
 * @returns {(flags: Options) => Options[]}
 */
export function library({ base = [], runtimeEntries = {}, nodeOnly = [], copied = {}, plugins = [] } = {}) {
  return ({ dts = true }) => {
    fs.rmSync('dist', { recursive: true, force: true });
    if (Object.keys(copied).length > 0) writeLicences(Object.keys(copied));
    const alias = Object.fromEntries(
      Object.entries(copied).flatMap(([name, file]) =>
        file ? [[name, path.join(folderOf(name), file)]] : [],
      ),
    );
    const entry = { ...entries(/"\.\/dist\/([\w/-]+)\.cjs"/), ...runtimeEntries };
    const browser = entries(/"\.\/dist\/browser\/([\w/-]+)\.js"/);
    // tsup writes the declarations in a worker, and has no hook for when that is done.
    if (dts) process.once('exit', downlevelDeclarations);
    if (dts) process.once('exit', (code) => code || Object.keys(entry).forEach(markTypeOnlyExports));

    /** @type {Options[]} */
    const builds = [
      commonjs(entry, base),
      { entry: entries(/"\.\/dist\/esm\/([\w/-]+)\.js"/), format: 'esm', outDir: 'dist/esm' },
    ];
    if (Object.keys(browser).length > 0) {
      builds.push({
        entry: browser,
        format: 'esm',
        outDir: 'dist/browser',
        esbuildPlugins: [withoutNode(nodeOnly)],
        // An edge runtime may offer a likeness of Node, with no real descriptors behind it.
        define: { 'globalThis.process.getBuiltinModule': 'undefined' },
      });
    }
    return [
      ...builds.map((build) => ({
        ...shared,
        ...build,
        sourcemap: true,
        plugins: [...(manifest().sideEffects === false ? [dropBareImports] : []), ...(build.plugins ?? [])],
        esbuildPlugins: [...(build.esbuildPlugins ?? []), ...plugins],
        // The packages ship `src`, so the maps of three builds need not each hold a copy of it.
        esbuildOptions: (options) => void Object.assign(options, { alias, sourcesContent: false }),
      })),
      // `pnpm typecheck` checks the types, so the declaration build need not.
      ...(dts
        ? [{ ...shared, entry, format: 'cjs', dts: { only: true, compilerOptions: { noCheck: true } } }]
        : []),
    ];
  };
}

/**
 * A program or private library that only Node runs.
 * @param {string[]} entry
 * @returns {Options}
 */
export function program(entry) {
  return { ...shared, entry, format: 'esm', clean: true };
}
