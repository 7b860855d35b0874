import type { Dialect } from '../../config/dialect.ts';

/** With no files to read, the dialect accepts none, and its reader stays out of the build. */
export const logbackDialect = (): Dialect => ({ name: 'logback', accepts: () => false, read: () => ({}) });
