import { spawnSync } from 'node:child_process';
import fs from 'node:fs/promises';
import { Folder } from '@logback-ts/testing';
import { expect, onTestFinished, test } from 'vitest';
import { compress, holdsOnly } from './compress.ts';

const TEXT = Array.from({ length: 60_000 }, (_, i) => `línea ${i}\n`).join('');

async function archive(compression, options, name = 'app.log') {
  const folder = new Folder({ 'app.log': TEXT });
  const handle = await fs.open(folder.path('app.log'));
  onTestFinished(() => handle.close());
  const source = { handle, name, size: Buffer.byteLength(TEXT), modified: new Date(), mode: 0o640 };
  const out = await fs.open(folder.path('archive'), 'w');
  await compress(source, out, compression, options).finally(() => out.close());
  return { folder, source, path: folder.path('archive') };
}

test.skipIf(spawnSync('unzip').error).each([false, true])(
  'unzip reads a zip archive, with ZIP64 %s',
  async (wide) => {
    const { folder } = await archive('.zip', { wide });
    const { code, stdout, stderr } = await folder.run(['-p', 'archive', 'app.log'], { command: 'unzip' });
    expect({ code, stderr, same: stdout === TEXT }).toEqual({ code: 0, stderr: '', same: true });
  },
);

test.each(['.gz', '.zip'])(
  'a %s archive is known as a copy of its source even when cut short, and of no other',
  async (suffix) => {
    const { folder, source, path } = await archive(suffix);
    expect(await holdsOnly(path, suffix, source)).toBe(true);
    await fs.truncate(path, 50_000);
    expect(await holdsOnly(path, suffix, source)).toBe(true);
    folder.write('app.log', TEXT.replace('7', '8'));
    expect(await holdsOnly(path, suffix, source)).toBe(false);
  },
);

test.skipIf(spawnSync('unzip').error)('unzip restores a name outside ASCII, and the mode', async () => {
  const { folder } = await archive('.zip', {}, 'café.log');
  await folder.run(['archive'], { command: 'unzip', env: { LANG: 'C.UTF-8' } });
  expect((await fs.stat(folder.path('café.log'))).mode & 0o777).toBe(0o640);
});
