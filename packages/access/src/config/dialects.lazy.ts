import type { Dialect } from '@logback-ts/core/internal';
import { logbackAccessDialect } from './logback-xml.ts';

/** The reader of logback-access.xml. */
export const javaDialects = (): Dialect[] => [logbackAccessDialect];
