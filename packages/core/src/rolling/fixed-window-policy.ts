import { builtin } from '../host/builtin.ts';
import { hiddenBeside, removeFile, statOf } from '../host/disk.ts';
import type { Declarations, Extensible, OptionsOf, SettingsOf } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import type { Site } from '../option/site.ts';
import type { Archive } from './archives.ts';
import { archivingOptions, ArchivingPolicy, checkPattern } from './archiving-policy.ts';

const windowOptions = {
  ...archivingOptions,
  minIndex: option.integer('The lowest index.').default(1),
  maxIndex: option
    .integer('The highest index. When all are taken, the oldest archive is deleted.')
    .default(7),
  fileIndex: option
    .choice('Which index the newest archive has: the lowest, the highest, or the next with no upper limit.', [
      'min',
      'max',
      'nomax',
    ])
    .default('min'),
  maxFiles: option.integer('With fileIndex "nomax", how many archives of one period to keep.', { min: 1 }),
};

/** The options of a `fixed-window` rolling policy. */
export type FixedWindowRollingPolicyOptions = OptionsOf<typeof windowOptions>;

const indexesOf = (archives: readonly Archive[]): number[] => [
  ...new Set(archives.map(({ index }) => index)),
];

/** Keeps a fixed number of numbered archives; with a date in the pattern, that many for each period. */
export class FixedWindowRollingPolicy extends ArchivingPolicy {
  static override readonly options: Declarations = windowOptions;
  declare protected readonly settings: SettingsOf<Extensible, typeof windowOptions>;

  static validate(settings: SettingsOf<typeof windowOptions>, site: Site): boolean {
    const { minIndex, maxIndex, fileIndex, maxFiles } = settings;
    const inverted = fileIndex !== 'nomax' && maxIndex < minIndex;
    if (inverted) site.at('maxIndex').error(`"maxIndex" (${maxIndex}) is below "minIndex" (${minIndex})`);
    if (maxFiles !== undefined && fileIndex !== 'nomax')
      site.at('maxFiles').error('"maxFiles" needs fileIndex "nomax"; otherwise "maxIndex" is the limit');
    return (
      checkPattern(settings, site, ({ hasIndex, date }) => (hasIndex || date ? undefined : 'needs a %i')) &&
      !inverted
    );
  }

  constructor(options: FixedWindowRollingPolicyOptions) {
    super(options);
  }

  /** @internal */
  override get namesActiveFile(): boolean {
    return this.settings.fileIndex === 'nomax';
  }

  /** @internal */
  override get keepsAll(): boolean {
    return (
      this.settings.maxFiles === undefined && this.expired === FixedWindowRollingPolicy.prototype.expired
    );
  }

  protected override get firstIndex(): number {
    return this.settings.minIndex;
  }

  protected override owns({ index }: Archive): boolean {
    const { minIndex, maxIndex, fileIndex } = this.settings;
    return (
      !this.archives.pattern.hasIndex || (index >= minIndex && (index <= maxIndex || fileIndex === 'nomax'))
    );
  }

  protected expired(archives: readonly Archive[]): Archive[] {
    const { maxFiles, fileIndex } = this.settings;
    if (maxFiles === undefined || fileIndex !== 'nomax') return [];
    const kept = new Map<string, Set<string>>();
    return archives.toReversed().filter(({ time, index, counter }) => {
      const period = this.archives.pathOf(time, 0);
      const names = kept.get(period) ?? new Set();
      kept.set(period, names.add(`${index}.${counter}`));
      return names.size > maxFiles;
    });
  }

  protected override archive(path: string, time: number): void {
    const { fileIndex } = this.settings;
    if (fileIndex === 'nomax' || !this.archives.pattern.hasIndex) return super.archive(path, time);
    const window = this.archives.of(time).filter((archive) => archive.path !== path && this.owns(archive));
    if (fileIndex === 'min') this.#shiftUp(path, time, window);
    else this.#shiftDown(path, time, window);
  }

  /** A mark stands while the shift lasts. If it is found, that shift made room already, and a second would cost an archive. */
  #shiftUp(path: string, time: number, window: readonly Archive[]): void {
    const { minIndex, maxIndex } = this.settings;
    const mark = hiddenBeside(path, 'shifting');
    let gap = maxIndex;
    if (statOf(mark)) {
      const taken = new Set(indexesOf(window));
      for (gap = minIndex; gap < maxIndex && taken.has(gap);) gap++;
    } else builtin('fs').writeFileSync(mark, '');
    for (const archive of window.toReversed()) {
      if (archive.index === gap) removeFile(archive.path);
      else if (archive.index < gap) this.#renumber(archive, archive.index + 1);
    }
    this.moveTo(path, this.archives.pathOf(time, minIndex));
    removeFile(mark);
  }

  #shiftDown(path: string, time: number, window: readonly Archive[]): void {
    const { minIndex, maxIndex } = this.settings;
    const indexes = indexesOf(window);
    const doomed = indexes.length > maxIndex - minIndex ? indexes.shift() : undefined;
    const placeOf = (index: number): number =>
      Math.min(index, maxIndex - indexes.length + indexes.indexOf(index));
    for (const archive of window) {
      if (archive.index === doomed) removeFile(archive.path);
      else this.#renumber(archive, placeOf(archive.index));
    }
    const last = indexes.at(-1);
    this.moveTo(path, this.archives.pathOf(time, last === undefined ? minIndex : placeOf(last) + 1));
  }

  #renumber({ path, time, counter, compressed }: Archive, index: number): void {
    const suffix = compressed ? this.archives.pattern.compression : '';
    this.moveTo(path, this.archives.pathOf(time, index, counter) + suffix);
  }
}
