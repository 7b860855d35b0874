import { builtin } from '../../host/builtin.ts';
import { absolutePath } from '../../host/working-folder.ts';
import type { Position } from '../../option/position.ts';
import type { Problem } from '../../option/problem.ts';
import { describeFailure } from '../../text/describe-failure.ts';
import { decodeText } from './decode.ts';
import { Refusal, Source } from './source.ts';
import { fingerprint } from './watcher.ts';

/** The limits of one configuration: its bytes and files, includes and all. */
const MAX_BYTES = 1 << 20;
const MAX_FILES = 100;
const MAX_INCLUDE_DEPTH = 16;

const keyOf = ({ file, line, column }: Partial<Position>): string => `${file}:${line}:${column}`;

/** One pass over a configuration file and those that it includes. */
export class Reading {
  /** What a translation cannot keep, though the file works as it is. */
  readonly notes: Problem[] = [];
  /** The fingerprint of each file before it was read, by its absolute path. Missing files are among them. */
  readonly files = new Map<string, string>();
  readonly #problems: Problem[] = [];
  readonly #excused = new Set<string>();
  readonly #open: { file: string; real: string }[] = [];
  #bytes = 0;
  #count = 0;

  /** The files being read, from the outermost. */
  get chain(): string[] {
    return this.#open.map(({ file }) => file);
  }

  error(position: Partial<Position>, message: string): undefined {
    this.#problems.push({ severity: 'error', message, ...position });
    return undefined;
  }

  warn(position: Position, message: string): undefined {
    this.#problems.push({ severity: 'warning', message, ...position });
    return undefined;
  }

  note(position: Position, message: string): void {
    this.notes.push({ severity: 'warning', message, ...position });
  }

  /** Makes warnings of the errors at a value that is wrong only for want of a variable. */
  excuse(position: Position): void {
    this.#excused.add(keyOf(position));
  }

  /** Whether a file exists. If it appears later, scanning notices. */
  exists(file: string): boolean {
    const path = absolutePath(file);
    if (!this.files.has(path)) this.files.set(path, fingerprint(path));
    return builtin('fs').existsSync(path);
  }

  /** Gives a file's text to `read`. A file that cannot be read is an error at `from`, and yields nothing. */
  open<T>(file: string, from: Position | undefined, read: (source: Source) => T): T | undefined {
    const doubt = (line: number): void =>
      this.warn(
        { file, line, column: 1 },
        'this line is not UTF-8, and looks wrong as windows-1252; save the file as UTF-8',
      );
    let source: Source;
    try {
      if (!this.exists(file)) throw new Error('there is no such file');
      const real = this.#admit(file);
      source = new Source(file, decodeText(this.#readBytes(real), doubt));
      this.#open.push({ file, real });
    } catch (error) {
      const position = from ?? { file, line: 1, column: 1 };
      return this.error(position, `cannot read "${file}": ${describeFailure(error)}`);
    }
    try {
      return read(source);
    } catch (error) {
      if (error instanceof Refusal) return this.error(error.position, error.message);
      return this.error(source.at(0), describeFailure(error));
    } finally {
      this.#open.pop();
    }
  }

  /** The reader's problems and those of the model, in the order of the text. A reader's error hides its echoes. */
  problemsWith(found: readonly Problem[]): Problem[] {
    const failed = new Set(this.#problems.filter(({ severity }) => severity === 'error').map(keyOf));
    const all = [...this.#problems, ...found.filter((problem) => !failed.has(keyOf(problem)))];
    const files = [...new Set(all.map(({ file }) => file))];
    const distinct = new Map(all.map((p) => [`${p.line ? keyOf(p) : p.path} ${p.message}`, p]));
    return [...distinct.values()]
      .map((p): Problem => (this.#excused.has(keyOf(p)) ? { ...p, severity: 'warning' } : p))
      .sort((a, b) => files.indexOf(a.file) - files.indexOf(b.file) || (a.line ?? 0) - (b.line ?? 0));
  }

  #admit(file: string): string {
    const real = builtin('fs').realpathSync(absolutePath(file));
    if (this.#open.some((other) => other.real === real))
      throw new Error(`files include each other in a loop: ${[...this.chain, file].join(' > ')}`);
    if (this.#open.length > MAX_INCLUDE_DEPTH)
      throw new Error(`includes nest deeper than ${MAX_INCLUDE_DEPTH} levels`);
    if (++this.#count > MAX_FILES) throw new Error(`a configuration includes at most ${MAX_FILES} files`);
    return real;
  }

  #readBytes(file: string): Uint8Array {
    const fs = builtin('fs');
    const stats = fs.statSync(file);
    // A pipe or a device could block, or never end.
    if (!stats.isFile()) throw new Error(`it is ${stats.isDirectory() ? 'a folder' : 'not a regular file'}`);
    if (this.#bytes + stats.size > MAX_BYTES)
      throw new Error('it is too large: the size limit of a configuration, with its includes, is 1 MB');
    this.#bytes += stats.size;
    return fs.readFileSync(file);
  }
}
