// With no files to read, the tables of Java classes stay out of the build.
export { logbackDialect as classicLogbackDialect } from '@logback-ts/core/internal/java';
