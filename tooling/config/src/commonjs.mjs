// The build for Node, Bun and Deno. esbuild splits the code into chunks, which it can only do for ES modules, and Rollup
// then writes each chunk as CommonJS. tsup's own `treeshake` option does the same, but exports through getters.
import fs from 'node:fs';
import path from 'node:path';
import { rollup } from 'rollup';
import { exportedNames } from './exported-names.mjs';

/** @typedef {import('tsup').Options} Options */

/** @type {(file: string) => string} the name in `dist` of a lazy module: `net.lazy` for `src/catalog/net.lazy.ts` */
const outputName = (file) => path.basename(file, '.ts');

/** @returns {Record<string, string>} each `*.lazy.ts` module of the package, by its name in `dist` */
function lazyEntries() {
  const files = fs.readdirSync('src', { recursive: true }).filter((file) => file.endsWith('.lazy.ts'));
  const entries = Object.fromEntries(files.map((file) => [outputName(file), path.join('src', file)]));
  if (Object.keys(entries).length < files.length)
    throw new Error(`two lazy modules have the same file name: ${files.join(', ')}`);
  return entries;
}

/**
 * The module that stands in for a lazy one: each function requires the real file at its first call. The path is a
 * literal, so that the tools that trace or bundle a deployment find the file.
 * @type {(name: string, functions: string[]) => string}
 */
const forwarder = (name, functions) =>
  [
    'let loaded;',
    ...functions.map(
      (fn) => `export const ${fn} = (...args) => (loaded ??= require('./${name}.cjs')).${fn}(...args);`,
    ),
  ].join('\n');

/**
 * Writes the `import` entry as a thin wrapper, so that Node holds one copy of the package however it is loaded.
 * @type {(name: string, names: string[]) => void}
 */
function writeWrapper(name, names) {
  const target = `./${path.basename(name)}.cjs`;
  // Bun gives a module that exports nothing no default export.
  const wrapper =
    names.length > 0
      ? `import cjs from '${target}';\nexport const { ${names.join(', ')} } = cjs;\n`
      : `import '${target}';\n`;
  fs.mkdirSync(path.dirname(`dist/${name}`), { recursive: true });
  fs.writeFileSync(`dist/${name}.mjs`, wrapper);
  fs.writeFileSync(`dist/${name}.d.mts`, `export * from '${target}';\n`);
}

/**
 * @param {Record<string, string>} exported the sources of the package's entry points, by their name in `dist`
 * @param {readonly string[]} base the modules that reach all the code that is loaded at start
 * @returns {Options}
 */
export function commonjs(exported, base) {
  const entry = { ...exported, ...lazyEntries() };
  const sources = Object.values(entry).map((file) => path.resolve(file));
  /** @type {Map<string, string>} */
  const forwarders = new Map();

  /** @type {import('esbuild').Plugin} */
  const split = {
    name: 'split',
    setup(build) {
      build.onResolve({ filter: /\.lazy\.ts$/ }, async ({ kind, path: file, resolveDir }) => {
        if (kind === 'entry-point') return;
        const id = `lazy:${outputName(file)}`;
        const functions = await exportedNames(build, path.resolve(resolveDir, file));
        forwarders.set(id, forwarder(outputName(file), functions));
        return { path: id, external: true };
      });
      // esbuild makes a chunk for each set of entries that share code. With these imports, the base is a single chunk.
      build.onLoad({ filter: /\.ts$/ }, ({ path: file }) => {
        if (!sources.includes(file)) return;
        const imports = base.map((module) => `import ${JSON.stringify(path.resolve(module))};\n`);
        return { contents: fs.readFileSync(file, 'utf8') + imports.join(''), loader: 'ts' };
      });
    },
  };

  /** @type {NonNullable<Options['plugins']>[number]} */
  const toCommonJs = {
    name: 'to-commonjs',
    async renderChunk(code, chunk) {
      const load = (id) =>
        id === chunk.path ? { code, map: chunk.map } : { code: forwarders.get(id), map: { mappings: '' } };
      const resolveId = (id) => (id === chunk.path || forwarders.has(id) ? id : false);
      const bundle = await rollup({
        input: chunk.path,
        plugins: [{ name: 'chunk', resolveId, load }],
        makeAbsoluteExternalsRelative: false,
        treeshake: false,
        logLevel: 'silent',
      });
      const { output } = await bundle.generate({
        format: 'cjs',
        file: chunk.path,
        exports: 'named',
        interop: 'auto',
        // Plain properties, not getters: the packages call each other several times for each line.
        externalLiveBindings: false,
        generatedCode: { preset: 'es2015', symbols: false },
        sourcemap: true,
        sourcemapExcludeSources: true,
      });
      const name = Object.keys(exported).find((other) => path.resolve(`dist/${other}.cjs`) === chunk.path);
      if (name) writeWrapper(name, output[0].exports);
      chunk.map = output[0].map.toString();
      // tsup adds this comment.
      return { code: output[0].code.replace(/\/\/# sourceMappingURL=.*\n$/, '') };
    },
  };

  return {
    entry,
    format: 'esm',
    outExtension: () => ({ js: '.cjs' }),
    esbuildPlugins: [split],
    plugins: [toCommonJs],
  };
}
