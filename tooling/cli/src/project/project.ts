import fs from 'node:fs';
import path from 'node:path';
import type { Manifest } from '@logback-ts/classic/internal';

const SOURCE = /(?<!\.(?:d|test|spec))\.(?:[cm]?[jt]sx?|vue|svelte)$/;
const SKIPPED = /^(?:\.|(?:node_modules|dist|build|out|coverage|tests?|__tests__)$)/;
/** A search of the sources stops after this many files, and skips larger ones, which are generated. */
const MAX_FILES = 20_000;
const MAX_FILE_BYTES = 1 << 20;

/** An application's folder, as `init` and `doctor` see it. All names are relative to its root. */
export class Project {
  readonly manifest: Manifest & { readonly scripts?: Readonly<Record<string, string>> };
  readonly root: string;

  constructor(manifest: Manifest) {
    this.manifest = manifest;
    this.root = path.dirname(manifest.file);
  }

  /** Whether package.json lists a package, for production or for development. */
  dependsOn(name: string): boolean {
    const { dependencies, devDependencies, optionalDependencies } = this.manifest;
    return Object.hasOwn({ ...dependencies, ...devDependencies, ...optionalDependencies }, name);
  }

  has(name: string): boolean {
    return fs.existsSync(path.join(this.root, name));
  }

  /** The text of the first of some files that exists; empty if none does. */
  read(...names: string[]): string {
    const name = names.find((other) => this.has(other));
    return name === undefined ? '' : fs.readFileSync(path.join(this.root, name), 'utf8');
  }

  /** The module that exists under a name without its extension. */
  findModule(stem: string): string | undefined {
    return ['ts', 'js', 'mts', 'mjs', 'tsx', 'jsx']
      .map((extension) => `${stem}.${extension}`)
      .find((name) => this.has(name));
  }

  /** The text of each source file that holds a word, by its name. Tests and build output do not count. */
  sourcesWith(word: string): Map<string, string> {
    const found = new Map<string, string>();
    const folders = ['.'];
    let count = 0;
    for (const folder of folders) {
      for (const entry of fs.readdirSync(path.join(this.root, folder), { withFileTypes: true })) {
        const name = path.posix.join(folder, entry.name);
        if (entry.isDirectory() && !SKIPPED.test(entry.name)) folders.push(name);
        if (!entry.isFile() || !SOURCE.test(name)) continue;
        if (++count > MAX_FILES) return found;
        const text = fs.statSync(path.join(this.root, name)).size > MAX_FILE_BYTES ? '' : this.read(name);
        if (text.includes(word)) found.set(name, text);
      }
    }
    return found;
  }
}
