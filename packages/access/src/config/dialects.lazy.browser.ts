import type { Dialect } from '@logback-ts/core/internal';

/** With no files to read, the reader of logback-access.xml stays out of the build. */
export const javaDialects = (): Dialect[] => [];
