import type { Dialect } from '@logback-ts/core/internal';
import { log4j1Dialect } from './log4j1/dialect.ts';
import { log4j2Dialect } from './log4j2/dialect.ts';
import { classicLogbackDialect } from './logback/dialect.ts';

/** The readers of Java's configuration files. */
export const javaDialects = (): Dialect[] => [log4j1Dialect, classicLogbackDialect, log4j2Dialect];
