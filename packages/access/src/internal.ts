// What the `logback-ts` command builds on. It may change in any release, so the command pins this package's version.
import type { Inspection } from '@logback-ts/core/internal';
import type { readingOptions } from './config/configuration.ts';
import { AccessContext } from './log/access-context.ts';

export { targetsOf } from './config/configuration.ts';
export { findAccessFile } from './config/files.ts';
export { CLF_DATE } from './layout/clf-writer.ts';
export { readPattern as readAccessPattern } from './layout/pattern-layout.ts';

/** Reads, validates and builds an access file. It opens no log file and no socket. */
export const inspectAccessFile = (file: string): Inspection<typeof readingOptions> =>
  new AccessContext().loader.inspect(file);
