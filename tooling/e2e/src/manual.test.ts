import fs from 'node:fs';
import path from 'node:path';
import { Application, PACKAGES, ROOT } from '@logback-ts/testing';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  'SECURITY.md',
  ...fs
    .readdirSync(path.join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  ...Object.values(PACKAGES).map((folder) => `${folder}/README.md`),
];
const read = (page) => fs.readFileSync(path.join(ROOT, page), 'utf8');

/** Every fenced block. The word after its language says how it is checked. */
const blocks = pages.flatMap((page) =>
  [...read(page).matchAll(/^```(\w+) ?([\w-]*)\n([^]*?)^```$/gm)].map(
    ({ 1: language, 2: mode, 3: text, index }) => ({
      name: `${page.replace(/\W/g, '-')}-${read(page).slice(0, index).split('\n').length}`,
      language,
      mode,
      text,
    }),
  ),
);
// A recipe needs a library that the workspace lacks. recipes.e2e.ts compiles and runs those.
const programs = blocks.filter(({ language, mode }) => language === 'ts' && mode !== 'recipe');

/** Every `@example` of the packages' TSDoc, with the code of its `ts` block if it has one. */
const examples = Object.values(PACKAGES).flatMap((folder) =>
  fs
    .readdirSync(path.join(ROOT, folder, 'src'), { recursive: true })
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .flatMap((file) =>
      [...read(`${folder}/src/${file}`).matchAll(/\* @example\b([^]*?)(?=\* @example|\*\/$)/gm)].map(
        ([, body], i) => ({
          name: `${folder}-${file}-${i}`.replace(/\W/g, '-'),
          text: /^```ts\n([^]*?)^```$/m.exec(body.replace(/^ *\* ?/gm, ''))?.[1],
        }),
      ),
    ),
);
const configurations = blocks.filter(
  ({ language, mode }) => ['yaml', 'xml'].includes(language) && mode !== 'fragment',
);

/** An application with our packages and all that the workspace has installed. */
function application(files) {
  const { devDependencies } = JSON.parse(read('package.json'));
  return new Application(files, [...Object.keys(PACKAGES), ...Object.keys(devDependencies)]);
}

test('every TypeScript sample of the manual and of TSDoc compiles strictly', { timeout: 300_000 }, () => {
  expect(examples.filter(({ text }) => !text)).toEqual([]);
  const app = application({});
  const files = [...programs, ...examples].map(({ name, text }) => app.write(`${name}.ts`, text));
  const options = {
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2023,
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: ['node'],
    typeRoots: [app.path('node_modules/@types')],
  };
  const diagnostics = ts.getPreEmitDiagnostics(ts.createProgram(files, options));
  expect(files.length).toBeGreaterThan(20);
  expect(
    ts.formatDiagnostics(diagnostics, {
      ...ts.createCompilerHost(options),
      getCurrentDirectory: () => app.root,
    }),
  ).toBe('');
});

describe('a sample runs to its end with no complaint from the logger', () => {
  test.each(programs.filter(({ mode }) => mode !== 'no-run'))('$name', async ({ text }) => {
    const { outputText } = ts.transpileModule(text, {
      compilerOptions: { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 },
    });
    const { code, stderr } = await application({}).runProgram(outputText);
    expect(stderr).not.toMatch(/^logback-ts /m);
    expect(code, stderr).toBe(0);
  });
});

describe('a configuration sample passes the check', () => {
  test.each(configurations)('$name', async ({ language, mode, text }) => {
    const file = `${mode === 'access' ? 'logback-access' : 'logback'}.${language}`;
    // A sample may use variables that its reader would set.
    const env = Object.fromEntries([...text.matchAll(/\$\{([A-Z_]+)\}/g)].map(([, name]) => [name, 'value']));
    const { code, stdout, stderr } = await application({ [file]: text }).run(
      [path.join(ROOT, 'tooling/cli/dist/main.js'), 'check', file],
      { env },
    );
    expect(code, stdout + stderr).toBe(0);
  });
});

test('every link between pages leads to a file and a heading', () => {
  const anchors = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = pages.flatMap((page) =>
    [
      ...read(page)
        .replace(/```[^]*?```|`[^`\n]*`/g, '')
        .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
    ]
      .map(([, file, anchor]) => ({
        page,
        target: file ? path.join(path.dirname(page), file) : page,
        anchor,
      }))
      .filter(
        ({ target, anchor }) =>
          !fs.existsSync(path.join(ROOT, target)) || (anchor && !anchors(target).includes(anchor)),
      ),
  );
  expect(broken).toEqual([]);
});

test.each(Object.values(PACKAGES))('the README of %s has no link that leaves its tarball', (folder) => {
  expect(read(`${folder}/README.md`).match(/\]\((?!https?:|#)[^)]*\)/g)).toBeNull();
});
