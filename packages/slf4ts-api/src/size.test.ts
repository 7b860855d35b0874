import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

test('the facade, with every export, is under 4 KB minified and gzipped', async () => {
  const { outputFiles } = await build({
    stdin: {
      contents: `export * from '@logback-ts/slf4ts-api'`,
      resolveDir: path.dirname(import.meta.dirname),
    },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  expect(outputFiles[0].text).toContain('getLogger');
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThan(4 * 1024);
});
