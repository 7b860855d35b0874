import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { layerViolations, TOP_FILES } from './layers.ts';

const root = path.resolve(import.meta.dirname, '../../..');

// docs/architecture.md explains these. Keep the two in step.
const LAYERS = {
  'packages/slf4ts-api': [[TOP_FILES]],
  'packages/core': [
    ['text', 'trace', 'secret'],
    ['host', 'regex', 'bytes'],
    ['status', 'date'],
    ['value', 'option'],
    ['expression'],
    ['contract'],
    ['context'],
    ['encoder', 'filter', 'monitor'],
    ['pattern', 'appender'],
    ['file', 'wrapping', 'delivery'],
    ['rolling', 'net', 'config'],
    ['java', 'destinations'],
    ['catalog'],
    ['custom', 'internal'],
    [TOP_FILES],
  ],
  'packages/classic': [
    ['event'],
    ['filter', 'pattern', 'logger'],
    ['layout', 'net'],
    ['config'],
    ['context'],
    ['admin'],
    [TOP_FILES],
  ],
  'packages/access': [['event'], ['filter', 'layout', 'server'], ['config'], ['log'], [TOP_FILES]],
  'packages/bridges': [
    ['host'],
    ['input'],
    ['inbound'],
    ['console', 'debug', 'pino', 'providers', 'winston'],
    [TOP_FILES],
  ],
  'tooling/cli': [['project', 'reading'], ['sources', 'viewing'], [TOP_FILES]],
};

test.each(Object.entries(LAYERS))('the folders of %s import only from lower layers', (folder, layers) => {
  expect(layerViolations(path.join(root, folder, 'src'), layers)).toEqual([]);
});

test('every published package has its layers stated', () => {
  const packages = fs.readdirSync(path.join(root, 'packages')).map((name) => `packages/${name}`);
  expect(Object.keys(LAYERS)).toEqual(expect.arrayContaining(packages));
});

test('an import upwards, a type import sideways and a folder with no layer are found', () => {
  const src = fs.mkdtempSync(path.join(os.tmpdir(), 'layers-'));
  onTestFinished(() => fs.rmSync(src, { recursive: true }));
  const files = {
    'low/a.ts': "export { b } from '../high/b.ts';",
    'high/b.ts': "import type { C } from '../beside/c.ts'; import '../low/a.ts'; import './b.ts';",
    'beside/c.ts': '',
    'stray/d.ts': '',
  };
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(src, name)));
    fs.writeFileSync(path.join(src, name), text);
  }
  expect(layerViolations(src, [['low'], ['high', 'beside']])).toEqual([
    'high/b.ts imports beside/c.ts',
    'low/a.ts imports high/b.ts',
    'stray/d.ts is in a folder that has no layer',
  ]);
});
