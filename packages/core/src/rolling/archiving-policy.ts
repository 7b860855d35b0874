import { Component } from '../context/component.ts';
import { pathOption } from '../file/file-output.ts';
import { builtin } from '../host/builtin.ts';
import { identityOf, moveFile, type MoveOptions, removeFile, resolvePath, statOf } from '../host/disk.ts';
import { recognizeCopies } from '../host/process-wide.ts';
import type { Extensible, SettingsOf } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import type { Site } from '../option/site.ts';
import { describeFailure } from '../text/describe-failure.ts';
import { type Archive, Archives } from './archives.ts';
import { Compressor, type Writers } from './compressor.ts';
import { deleteOption, type DeleteRule, matchesOf } from './delete-rule.ts';
import { type FileNamePattern, parseFileNamePattern } from './file-name-pattern.ts';
import type { ActiveFile, RollingPolicy, TriggeringPolicy } from './policy.ts';

/** The options of every policy that names archives by a pattern. */
export const archivingOptions = {
  fileNamePattern: pathOption(
    'The path of an archive, with %d{format, zone, aux} for its date and %i for its index. Ending it in .gz or .zip compresses.',
  ).required(),
  dialect: option
    .choice('Whose date letters the pattern uses.', ['logback', 'log4j1', 'log4j2'])
    .default('logback'),
  compressionLevel: option.integer('From 1, the fastest, to 9, the smallest. 0 only stores.', { max: 9 }),
  archiveEmpty: option.boolean('Makes an archive even of a file that holds nothing.').default(true),
  delete: deleteOption,
};

/** Parses a policy's pattern and notes what is wrong with it, which `fault` may add to. Tells whether it is usable. */
export function checkPattern(
  { fileNamePattern, dialect }: SettingsOf<typeof archivingOptions>,
  site: Site,
  fault: (pattern: FileNamePattern) => string | undefined,
): boolean {
  let problem: string | undefined;
  try {
    problem = fault(parseFileNamePattern(fileNamePattern, dialect));
  } catch (error) {
    problem = `is not valid: ${describeFailure(error)}`;
  }
  if (problem) site.at('fileNamePattern').error(`the fileNamePattern "${fileNamePattern}" ${problem}`);
  return !problem;
}

/** Renames a rolled file to a name from a pattern, and later compresses and prunes what the pattern names. */
export abstract class ArchivingPolicy extends Component implements RollingPolicy {
  static {
    recognizeCopies(this, 'ArchivingPolicy');
  }

  declare protected readonly settings: SettingsOf<Extensible, typeof archivingOptions>;
  /** @internal */
  archives!: Archives;
  /** Set by the appender. @internal */
  moveOptions: MoveOptions = {};
  /** The archive of the latest roll. */
  protected latest: string | undefined;
  /** Its period and index, so that the count goes on even if something ships the archives away. */
  #issued: { period: string; index: number } | undefined;
  #deleteRules: readonly DeleteRule[] = [];

  /** Whether the appender can write straight to the pattern's names, and needs no `file`. @internal */
  get namesActiveFile(): boolean {
    return true;
  }

  /** Whether old archives are removed at the start too. @internal */
  get prunesAtStart(): boolean {
    return false;
  }

  /** Whether `expired` would name no archive, so that they need not be listed. @internal */
  get keepsAll(): boolean {
    return false;
  }

  /** @internal */
  get latestArchive(): string | undefined {
    return this.latest;
  }

  /** The triggering policies that come with this one. @internal */
  triggers(): TriggeringPolicy<unknown>[] {
    return [];
  }

  rollover(file: ActiveFile, time: number): void {
    if (file.size > 0 || this.settings.archiveEmpty) this.archive(file.path, time);
  }

  /** The name to write to without a `file`: the period's last, unless it is finished or is being left. @internal */
  activePath(time: number, leaving?: string): string {
    const family = this.archives.of(time).filter((archive) => this.owns(archive));
    const last = family.at(-1);
    const finished = family.some(
      (each) => each.compressed && each.index === last?.index && each.counter === last.counter,
    );
    return last && !finished && last.path !== leaving ? last.path : this.#nextPath(time, family);
  }

  /** Notes that the appender has left a file that it wrote under the pattern's name. @internal */
  leave(path: string): void {
    this.latest = path;
  }

  /** Compresses what waits and, if asked, removes what has expired. Tells whether all was compressed. @internal */
  async maintain(writers: Writers, prune: boolean): Promise<boolean> {
    const { compression } = this.archives.pattern;
    const failed = new Set<string>();
    if (compression) {
      const compressor = new Compressor(this.archives, compression, this.settings.compressionLevel, writers);
      const waiting = writers.exclusive(() => {
        const plain = this.#finished(this.archives.uncompressed(), writers);
        compressor.begin(plain);
        return plain;
      });
      for (const archive of waiting) {
        await compressor.run(archive).catch((error: unknown) => {
          failed.add(archive.path);
          this.addError(`could not compress ${archive.path}, which stays as it is`, error);
        });
      }
    }
    if (prune) writers.exclusive(() => this.#prune(writers, failed));
    return failed.size === 0;
  }

  protected override startBase(): void {
    const { fileNamePattern, dialect, delete: rules = [] } = this.settings;
    this.archives = new Archives(parseFileNamePattern(fileNamePattern, dialect));
    this.#deleteRules = rules.map((rule) => ({ ...rule, basePath: resolvePath(rule.basePath) }));
  }

  /** The index of a period's first archive. */
  protected get firstIndex(): number {
    return 0;
  }

  /** Whether a file with a name from the pattern is this policy's to touch. */
  protected owns(_archive: Archive): boolean {
    return true;
  }

  /** The archives to remove, of all that are finished. `sizeOf` is zero for one that waits to be compressed. */
  protected abstract expired(archives: readonly Archive[], sizeOf: (archive: Archive) => number): Archive[];

  /** Moves a finished file to its place among the archives. */
  protected archive(path: string, time: number): void {
    const family = this.archives.of(time).filter((archive) => archive.path !== path && this.owns(archive));
    if (!this.archives.pattern.hasIndex) return this.moveTo(path, this.#nextPath(time, family));
    const period = this.archives.pathOf(time, 0);
    const issued = this.#issued?.period === period ? this.#issued.index : -1;
    const index = Math.max(this.firstIndex, issued + 1, (family.at(-1)?.index ?? -1) + 1);
    this.moveTo(path, this.archives.pathOf(time, index));
    this.#issued = { period, index };
  }

  /** Renames, but never over another file. */
  protected moveTo(from: string, to: string): void {
    if (from === to) return;
    if (statOf(to)) throw new Error(`${to} is in the way`);
    moveFile(from, to, this.moveOptions);
    this.latest = to;
  }

  /** The name after those of a period's archives. */
  #nextPath(time: number, family: readonly Archive[]): string {
    const last = family.at(-1);
    return this.archives.pattern.hasIndex
      ? this.archives.pathOf(time, last ? last.index + 1 : this.firstIndex)
      : this.archives.pathOf(time, 0, last ? last.counter + 1 : 0);
  }

  #finished(archives: readonly Archive[], writers: Writers): Archive[] {
    const active = writers.activePath();
    return archives.filter((archive) => archive.path !== active && this.owns(archive));
  }

  #prune(writers: Writers, failed: ReadonlySet<string>): void {
    const { compression } = this.archives.pattern;
    const sizeOf = ({ path, compressed }: Archive): number =>
      compression && !compressed && !failed.has(path) ? 0 : Number(statOf(path)?.size ?? 0);
    const expired = this.keepsAll ? [] : this.expired(this.#finished(this.archives.all(), writers), sizeOf);
    for (const { path } of expired) {
      if (this.#remove(path, writers)) this.#removeEmptyFolders(path);
    }
    const active = writers.activePath();
    for (const rule of this.#deleteRules) {
      for (const { path } of matchesOf(rule, Date.now()).filter(({ path }) => path !== active)) {
        if (rule.testMode) this.addInfo(`would delete ${path}`);
        else this.#remove(path, writers);
      }
    }
  }

  #remove(path: string, writers: Writers): boolean {
    return this.#attempt(`delete ${path}`, () => {
      const stats = statOf(path);
      if (!stats || writers.isInUse(identityOf(stats))) return;
      removeFile(path);
      this.addInfo(`deleted ${path}`);
    });
  }

  #removeEmptyFolders(path: string): void {
    const { dirname } = builtin('path');
    try {
      for (let folder = dirname(path); folder.length > this.archives.folder.length; folder = dirname(folder))
        builtin('fs').rmdirSync(folder);
    } catch {
      // It is not empty.
    }
  }

  #attempt(what: string, action: () => void): boolean {
    try {
      action();
      return true;
    } catch (error) {
      this.addError(`could not ${what}`, error);
      return false;
    }
  }
}
