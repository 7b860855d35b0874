// During a rolling restart, processes of the first release and of this one write the same file.
import { execFileSync, spawnSync } from 'node:child_process';
import path from 'node:path';
import { ROOT } from '@logback-ts/testing';
import { linesBy, SharedFile } from '@logback-ts/testing/shared-file';
import { buildSync } from 'esbuild';
import { beforeEach, expect, test } from 'vitest';

/** The commit of the first release, whose writers take the lock for each write. A shallow clone does not have it. */
const RELEASE = '86017f8';
const from = './release.mjs';

beforeEach(({ skip }) => {
  const { status } = spawnSync('git', ['cat-file', '-e', RELEASE], { cwd: ROOT });
  skip(status !== 0, `this clone does not have the commit ${RELEASE}`);
});

function besideRelease() {
  const rollingPolicy = {
    type: 'size-and-time',
    fileNamePattern: 'logs/app.%d.%i.log.gz',
    maxFileSize: '256KB',
  };
  const app = new SharedFile({ file: 'logs/app.log', rollingPolicy });
  execFileSync('git', ['archive', '--output', app.path('release.tar'), RELEASE, 'packages'], { cwd: ROOT });
  execFileSync('tar', ['-xf', 'release.tar'], { cwd: app.root });
  const entries = ['core/index', 'core/internal', 'slf4ts-api/index', 'slf4ts-api/provider'];
  const alias = entries.map((entry) => [
    `@logback-ts/${entry.replace('/index', '')}`,
    app.path(`packages/${entry.replace('/', '/src/')}.ts`),
  ]);
  buildSync({
    entryPoints: [app.path('packages/classic/src/index.ts')],
    outfile: app.path(path.basename(from)),
    alias: Object.fromEntries(alias),
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    bundle: true,
    format: 'esm',
    platform: 'node',
  });
  return app;
}

test('writers of both versions that are killed at random lose and double no line', () =>
  besideRelease().killAtRandom(6, 86017, [undefined, from]));

test.each(['before', 'after'])(
  'a writer that is paused just %s a write, while the first release compresses its file, has its line there once',
  async (pause) => {
    const app = besideRelease();
    await app.whilePaused('paused', 100, { pause }, async () => {
      const { stdout } = await app.log('old', 5000, { from });
      expect(JSON.parse(stdout).locks).toBeGreaterThanOrEqual(5000);
    });
    app.expectWhole([...linesBy('paused', 100), ...linesBy('old', 5000)]);
  },
);
