import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

/** The folders of a package, lowest row first. A folder may import only from rows before its own. */
export type Layers = readonly (readonly string[])[];

/** Stands in a row for the files that are directly in `src`, such as the entry points. */
export const TOP_FILES = '.';

const isSource = (file: string): boolean => file.endsWith('.ts') && !/\.(test|test-d|e2e)\.ts$/.test(file);

/** Every import below a `src` folder that goes against its layers, type imports included. */
export function layerViolations(src: string, layers: Layers): string[] {
  const folderOf = (file: string): string => (file.includes('/') ? file.split('/')[0]! : TOP_FILES);
  const rowOf = (file: string): number => layers.findIndex((row) => row.includes(folderOf(file)));
  const files = fs.readdirSync(src, { recursive: true, encoding: 'utf8' }).filter(isSource);

  return files.sort().flatMap((name) => {
    const file = name.replaceAll(path.sep, '/');
    if (rowOf(file) < 0) return [`${file} is in a folder that has no layer`];
    const { importedFiles } = ts.preProcessFile(fs.readFileSync(path.join(src, name), 'utf8'));
    return importedFiles
      .filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => path.posix.join(path.posix.dirname(file), fileName))
      .filter((target) => folderOf(target) !== folderOf(file) && !(rowOf(target) < rowOf(file)))
      .map((target) => `${file} imports ${target}`);
  });
}
