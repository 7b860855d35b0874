import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { describe } from './api-report-declarations.ts';
import { isVisible, resolve } from './api-report-types.ts';

const TITLE =
  '# API report\n\nGenerated from the source. After an intended change, run `npx vitest run api-report -u`.\n';

/** The public surface of some packages. */
export interface Surface {
  /** The Markdown report of each package, by folder. */
  readonly reports: ReadonlyMap<string, string>;
  /** The types that public declarations use and no public entry exports. A shared name also names its user. */
  readonly unexported: readonly string[];
}

/** An exported name, or an unexported type, with the text of its declaration. */
interface Item {
  readonly name: string;
  readonly text: string;
}

/** An unexported type, with the first package and declaration that use it. */
interface Unexported extends Item {
  readonly folder: string;
  readonly user: string;
}

const byName = (a: { name: string }, b: { name: string }): number =>
  Number(a.name > b.name) - Number(a.name < b.name);

/** The specifier and source file of each public entry of a package. The entry `./x` is the file `src/x.ts`. */
function entryPoints(folder: string): { name: string; file: string }[] {
  const { name, exports } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8')) as {
    name: string;
    exports: Record<string, unknown>;
  };
  return Object.keys(exports)
    .filter((key) => !/^\.\/internal(\/|$)|\.json$/.test(key))
    .map((key) => ({
      name: name + key.slice(1),
      file: path.join(folder, 'src', `${key === '.' ? 'index' : key}.ts`),
    }))
    .sort(byName);
}

function exportsOf(file: string, program: ts.Program): { name: string; symbol: ts.Symbol }[] {
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file);
  if (!source) throw new Error(`The source of a public entry is missing: ${file}`);
  const module = checker.getSymbolAtLocation(source);
  return (module ? checker.getExportsOfModule(module) : [])
    .map((symbol) => ({ name: symbol.name, symbol: resolve(symbol, checker) }))
    .filter(({ symbol }) => symbol.declarations?.some(isVisible) ?? true)
    .sort(byName);
}

/** The exported aliases of object types whose names the checker drops, such as `FileAppenderOptions`. */
function droppedAliases(symbols: Iterable<ts.Symbol>, checker: ts.TypeChecker): Map<ts.Type, ts.Symbol> {
  const aliases = new Map<ts.Type, ts.Symbol>();
  for (const symbol of symbols) {
    const node = symbol.declarations?.find(ts.isTypeAliasDeclaration);
    const type = node && !node.typeParameters ? checker.getDeclaredTypeOfSymbol(symbol) : undefined;
    if (type?.aliasTypeArguments && type.flags & ts.TypeFlags.Object && !aliases.has(type))
      aliases.set(type, symbol);
  }
  return aliases;
}

function section(title: string, items: readonly Item[]): string {
  return `## ${title}\n\n\`\`\`ts\n${items.map(({ text }) => text).join('\n\n') || '// No exports.'}\n\`\`\`\n`;
}

/**
 * Reads the public surface of packages from their source, with the options of a `tsconfig.json`.
 * An unexported type is shown in the report of the first package that uses it.
 */
export function readSurface(folders: readonly string[], tsconfig: string): Surface {
  const config: unknown = ts.readConfigFile(tsconfig, (file) => ts.sys.readFile(file)).config;
  const { options } = ts.parseJsonConfigFileContent(
    config,
    ts.sys,
    path.dirname(tsconfig),
    undefined,
    tsconfig,
  );
  const entries = folders.flatMap((folder) => entryPoints(folder).map((entry) => ({ ...entry, folder })));
  const files = entries.map(({ file }) => file);
  const program = ts.createProgram(files, options);
  const exported = files.flatMap((file) => exportsOf(file, program));
  const known = new Set(exported.map(({ symbol }) => symbol));
  const checker = program.getTypeChecker();
  const aliases = droppedAliases(known, checker);
  const found: Unexported[] = [];

  const visit = (name: string, symbol: ts.Symbol, folder: string): Item => {
    const { text, used } = describe(name, symbol, checker, aliases);
    const fresh = [...used].filter((type) => !known.has(type)).sort(byName);
    for (const type of fresh) known.add(type);
    for (const type of fresh) found.push({ ...visit(type.name, type, folder), folder, user: name });
    return {
      name,
      text: name === symbol.name ? text : `// Other declarations call it ${symbol.name}.\n${text}`,
    };
  };
  const sections = entries.map(({ name, file, folder }) => {
    const items = exportsOf(file, program).map((item) => visit(item.name, item.symbol, folder));
    return { folder, text: section(name, items) };
  });

  const names = [...exported, ...found].map(({ name }) => name);
  const unexported = found
    .map(({ name, text, folder, user }) =>
      names.indexOf(name) === names.lastIndexOf(name)
        ? { name, text, folder }
        : { name: `${name} (used by ${user})`, text: `// Used by ${user}.\n${text}`, folder },
    )
    .sort(byName);
  const report = (folder: string): string => {
    const own = sections.filter((other) => other.folder === folder).map(({ text }) => text);
    const types = unexported.filter((type) => type.folder === folder);
    return [TITLE, ...own, ...(types.length ? [section('Used but not exported', types)] : [])].join('\n');
  };
  return {
    reports: new Map(folders.map((folder) => [folder, report(folder)])),
    unexported: unexported.map(({ name }) => name),
  };
}
