import type { LogEvent } from '../contract/log-event.ts';
import { resolvePath } from '../host/disk.ts';
import type { Declarations, Extensible, OptionsOf, SettingsOf } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import { FileOutput, fileOutputOptions, pathOption } from './file-output.ts';
import type { LogFile } from './log-file.ts';

export const repeatHeaderOption = option
  .boolean("Writes the layout's header also into a file that holds something already.")
  .default(true);

const fileOptions = {
  file: pathOption('The path of the file. Missing folders are made.').required(),
  ...fileOutputOptions,
  repeatHeader: repeatHeaderOption,
};

/** The options of a `file` appender. */
export type FileAppenderOptions = OptionsOf<typeof fileOptions>;

/** Writes to a file. By default each event is with the operating system when the call returns. */
export class FileAppender<E extends LogEvent = LogEvent> extends FileOutput<E> {
  static override readonly options: Declarations = fileOptions;
  declare protected readonly settings: SettingsOf<Extensible, typeof fileOptions>;

  constructor(options: FileAppenderOptions) {
    super(options);
  }

  protected override startBase(): void {
    this.path = resolvePath(this.settings.file);
    super.startBase();
  }

  protected override takesFrame(part: 'header' | 'footer', file: LogFile): boolean {
    return part === 'footer' || this.settings.repeatHeader || !file.isInherited;
  }
}
