/**
 * @param {import('esbuild').PluginBuild} build
 * @param {string} file
 * @returns {Promise<string[]>} the names of the values that a module exports
 */
export async function exportedNames({ esbuild }, file) {
  const { metafile } = await esbuild.build({
    entryPoints: [file],
    format: 'esm',
    write: false,
    metafile: true,
  });
  return Object.values(metafile.outputs)[0].exports;
}
