import type { Declarations, Extensible, OptionsOf, SettingsOf } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import type { Site } from '../option/site.ts';
import type { Archive } from './archives.ts';
import { archivingOptions, ArchivingPolicy, checkPattern } from './archiving-policy.ts';
import type { TriggeringPolicy } from './policy.ts';
import { intervalOptions, SizeTriggeringPolicy, TimeTriggeringPolicy } from './triggers.ts';

const timeOptions = {
  ...archivingOptions,
  maxHistory: option.integer('How many periods before the present one to keep. 0 keeps all.').default(0),
  totalSizeCap: option.size('The most bytes that the archives may hold together. 0 is no limit.').default(0),
  cleanHistoryOnStart: option
    .boolean('Removes old archives at the start too, and not only after a roll.')
    .default(false),
  ...intervalOptions,
};

/** The options of a `time` rolling policy. */
export type TimeRollingPolicyOptions = OptionsOf<typeof timeOptions>;

const NEEDS_DATE = 'needs a %d that is not "aux", to set the period';

/** Makes an archive for each period that the pattern's date shows. */
export class TimeRollingPolicy extends ArchivingPolicy {
  static override readonly options: Declarations = timeOptions;
  declare protected readonly settings: SettingsOf<Extensible, typeof timeOptions>;

  static validate(settings: SettingsOf<typeof timeOptions>, site: Site): boolean {
    return checkPattern(settings, site, ({ periods }) => (periods ? undefined : NEEDS_DATE));
  }

  constructor(options: TimeRollingPolicyOptions) {
    super(options);
  }

  /** @internal */
  override get prunesAtStart(): boolean {
    return this.settings.cleanHistoryOnStart;
  }

  /** @internal */
  override get keepsAll(): boolean {
    const { maxHistory, totalSizeCap } = this.settings;
    return maxHistory === 0 && totalSizeCap === 0 && this.expired === TimeRollingPolicy.prototype.expired;
  }

  /** @internal */
  override triggers(): TriggeringPolicy<unknown>[] {
    const { interval, modulate } = this.settings;
    return [new TimeTriggeringPolicy({ interval, modulate })];
  }

  protected expired(archives: readonly Archive[], sizeOf: (archive: Archive) => number): Archive[] {
    const { maxHistory, totalSizeCap } = this.settings;
    const { periods, compression = '' } = this.archives.pattern;
    const oldest = maxHistory > 0 ? periods!.numberOf(Date.now()) - maxHistory : -Infinity;
    // After a long silence the archive that was just made is already old. It stays until the next roll.
    const isLatest = ({ path }: Archive): boolean =>
      path === this.latest || path === this.latest + compression;
    let total = 0;
    return archives.toReversed().filter((archive) => {
      if (periods!.numberOf(archive.time) < oldest && !isLatest(archive)) return true;
      return totalSizeCap > 0 && (total += sizeOf(archive)) > totalSizeCap;
    });
  }
}

const sizeAndTimeOptions = {
  ...timeOptions,
  maxFileSize: option
    .size('The size at which a file is rolled within its period. An event is never split.')
    .required(),
};

/** The options of a `size-and-time` rolling policy. */
export type SizeAndTimeRollingPolicyOptions = OptionsOf<typeof sizeAndTimeOptions>;

/** Makes archives for each period, numbered from 0, of about one size. */
export class SizeAndTimeRollingPolicy extends TimeRollingPolicy {
  static override readonly options: Declarations = sizeAndTimeOptions;
  declare protected readonly settings: SettingsOf<Extensible, typeof sizeAndTimeOptions>;

  static override validate(settings: SettingsOf<typeof sizeAndTimeOptions>, site: Site): boolean {
    const { totalSizeCap, maxFileSize } = settings;
    return checkPattern(settings, site, ({ periods, hasIndex, compression }) => {
      if (!compression && totalSizeCap > 0 && totalSizeCap < maxFileSize)
        site
          .at('totalSizeCap')
          .warn('"totalSizeCap" is below "maxFileSize", so a full archive is deleted at once');
      return !periods
        ? NEEDS_DATE
        : hasIndex
          ? undefined
          : 'needs a %i, to number the archives of one period';
    });
  }

  constructor(options: SizeAndTimeRollingPolicyOptions) {
    super(options);
  }

  /** @internal */
  override triggers(): TriggeringPolicy<unknown>[] {
    return [...super.triggers(), new SizeTriggeringPolicy({ maxFileSize: this.settings.maxFileSize })];
  }
}
