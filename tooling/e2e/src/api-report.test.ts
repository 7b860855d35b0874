import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { PACKAGES, ROOT } from '@logback-ts/testing';
import { expect, onTestFinished, test } from 'vitest';
import { readSurface } from './api-report.ts';

const folders = Object.values(PACKAGES).filter((folder) => folder.startsWith('packages/'));
const surface = readSurface(
  folders.map((folder) => path.join(ROOT, folder)),
  path.join(ROOT, 'tsconfig.json'),
);

/** The report and the unexported types of a package with the given source files. */
function fixture(sources) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'api-report-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const write = (file, text) => fs.writeFileSync(path.join(folder, file), text);
  fs.mkdirSync(path.join(folder, 'src'));
  write('package.json', JSON.stringify({ name: 'sample', exports: { '.': {}, './internal': {} } }));
  write('tsconfig.json', JSON.stringify({ compilerOptions: { strict: true, lib: ['ES2015'], types: [] } }));
  for (const [name, text] of Object.entries(sources)) write(`src/${name}.ts`, text);
  const { reports, unexported } = readSurface([folder], path.join(folder, 'tsconfig.json'));
  return { report: reports.get(folder), unexported };
}

test.each(folders)('the public surface of %s is what its report says', async (folder) => {
  await expect(surface.reports.get(path.join(ROOT, folder))).toMatchFileSnapshot(
    path.join(ROOT, folder, 'api-report.md'),
  );
});

test('every type that a public declaration uses is exported', () => {
  expect(surface.unexported, 'export these types from a public entry, or stop using them in public').toEqual(
    [],
  );
});

test('a type that only an internal entry exports is found, and shown in the report', () => {
  const { report, unexported } = fixture({
    types: 'type Id = string; export interface Hidden { id: Id } export interface Shown {}',
    internal: "export type { Hidden } from './types';",
    index: `import type { Hidden, Shown } from './types';
      export type { Shown };
      export function open(shown: Shown): Hidden[] { return []; }`,
  });
  expect(unexported).toEqual(['Hidden', 'Id']);
  expect(report).toContain('interface Hidden {\n  id: string;\n}');
});

test('a class shows its inherited members, constructor and statics, but nothing private or internal', () => {
  const { report, unexported } = fixture({
    index: `interface Secret {}
      class Base<T> {
        static kind = 'base';
        private secret?: Secret;
        constructor(first: T) {}
        reopen(): void {}
        protected write(value: T): void {}
        /** @internal */
        peek(secret: Secret): void {}
      }
      export class Child extends Base<number> {
        /** @internal */
        override reopen(): void {}
      }`,
  });
  expect(report).toContain(`class Child extends Base<number> {
  static kind: string;
  constructor(first: number);
  reopen(): void;
  protected write(value: number): void;
}`);
  expect(unexported).toEqual(['Base']);
});

test('a report stays the same when declarations move, or their order or comments change', () => {
  const first = "export const first = (value: 'x' | 'y') => ({ value, size: 1 });";
  const second = "export const second = (value: 'y' | 'z' | 'x') => ({ value });";
  const together = fixture({ index: `${first}\n${second}` });
  const apart = fixture({
    a: `/** A comment. */\n${second}`,
    b: first,
    index: "export * from './a'; export * from './b';",
  });
  expect(together.report).toContain('const second: (value: "x" | "y" | "z") =>');
  expect(apart.report).toBe(together.report);
});
