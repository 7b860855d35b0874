import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { PACKAGES, ROOT } from '@logback-ts/testing';
import { expect, onTestFinished, test } from 'vitest';
import { readSurface } from './api-report.ts';

/** Types that public declarations use but no public entry exports. Never add to this list: export or hide the type. */
const UNEXPORTED = [
  'AnyClass',
  'AnyEvent',
  'AnyOption',
  'AppenderRef',
  'Archive',
  'ArchivingPolicy',
  'Attribute',
  'Child',
  'Chunk',
  'ComponentClass',
  'ComponentKind',
  'ComponentTable',
  'Converter',
  'DeleteCondition',
  'Described',
  'Description',
  'Destination',
  'Dialect',
  'DiscriminatorFunction',
  'Domain',
  'Draft',
  'EntryFilter',
  'EvaluatorBase',
  'EvaluatorFunction',
  'Evaluators',
  'EventStorage',
  'EventView',
  'FastifyPlugin',
  'FileOutput',
  'Flat',
  'Formatter',
  'Framed',
  'HonoMiddleware',
  'HtmlLayoutBase',
  'In',
  'Key',
  'KeyRules',
  'KeyTable',
  'Keys',
  'KindOf',
  'KoaMiddleware',
  'Limits',
  'Listener',
  'LocationSettings',
  'LogFile',
  'Mail',
  'Markers (used by LogMethod)',
  'Markers (used by Logger)',
  'MatchFilter',
  'Matcher',
  'Matching',
  'Member',
  'Members',
  'Middleware',
  'Need',
  'NodeRequest',
  'NodeResponse',
  'NodeServer',
  'NotText',
  'Option',
  'OptionsByType',
  'Out',
  'OutputAppender',
  'PathNode',
  'PatternLayoutBase',
  'PatternNode',
  'PatternReader',
  'Pem',
  'Position',
  'Reader',
  'RecordAppender',
  'RedactSettings',
  'Renderer',
  'Renderers',
  'ReplayingAppender',
  'ReportPatternProblem',
  'RollingSettings',
  'Rule',
  'Schema',
  'Scope',
  'Secrets',
  'Setting',
  'Settings (used by ArchivingPolicy)',
  'Settings (used by FieldFilter)',
  'Settings (used by HTMLLayout)',
  'Settings (used by HttpAppender)',
  'Settings (used by JsonEncoder)',
  'Settings (used by KafkaAppender)',
  'Settings (used by OtlpAppender)',
  'Settings (used by PatternLayout)',
  'Settings (used by SiftingAppender)',
  'Settings (used by SocketReceiver)',
  'Settings (used by SyslogAppender)',
  'Settings (used by TTCCLayout)',
  'SiftFunction',
  'SiftTemplate',
  'Site',
  'Slots',
  'SmtpSettings',
  'SocketReceiver',
  'SocketReceiverOptions',
  'SpanIds',
  'Target',
  'TextSource',
  'TopLevelWord',
  'TriggeringFunction',
  'Type',
  'Typed',
  'TypedOptions',
  'ValueRules',
  'ValueSettings',
  'Varies',
  'Width',
  'WithEvent',
  'Word',
  'WordContext',
  'WordNode',
  'WordSite',
  'Words',
  'WrappingAppender',
];

const folders = Object.values(PACKAGES).filter((folder) => folder.startsWith('packages/'));
const surface = readSurface(
  folders.map((folder) => path.join(ROOT, folder)),
  path.join(ROOT, 'tsconfig.json'),
);

function checkUnexported(found, allowed) {
  const added = found.filter((name) => !allowed.includes(name));
  expect(added, 'export these types from a public entry, or stop using them in public').toEqual([]);
  expect(allowed.toSorted(), 'remove the stale names from the list').toEqual(found);
}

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

test('every type that a public declaration uses is exported, except those on the list', () => {
  checkUnexported(surface.unexported, UNEXPORTED);
});

test('the check fails on a new unexported type and on a stale name', () => {
  const { report, unexported } = fixture({
    types: 'type Id = string; export interface Hidden { id: Id } export interface Shown {}',
    internal: "export type { Hidden } from './types';",
    index: `import type { Hidden, Shown } from './types';
      export type { Shown };
      export function open(shown: Shown): Hidden[] { return []; }`,
  });
  expect(unexported).toEqual(['Hidden', 'Id']);
  expect(report).toContain('interface Hidden {\n  id: string;\n}');
  checkUnexported(unexported, ['Hidden', 'Id']);
  expect(() => checkUnexported(unexported, ['Id'])).toThrow('export these types');
  expect(() => checkUnexported(unexported, ['Gone', 'Hidden', 'Id'])).toThrow('stale');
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
