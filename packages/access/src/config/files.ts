import { findConfiguration, type SearchReport } from '@logback-ts/core/internal';

const names = ['yaml', 'yml', 'json', 'xml'].map((extension) => `logback-access.${extension}`);
const testNames = names.map((name) => name.replace('.', '-test.'));

/** The file, or the object, that an access log reads when it is given none. */
export const findAccessConfiguration = (report?: SearchReport): string | object | undefined =>
  findConfiguration({ variable: 'LOGBACK_ACCESS_CONFIG', names, testNames, report });

/** The file that an access log reads when it is given none, if it reads a file. */
export function findAccessFile(): string | undefined {
  const found = findAccessConfiguration();
  return typeof found === 'string' ? found : undefined;
}
