import { describeFailure } from '../text/describe-failure.ts';
import { withIncludes } from './includes.ts';
import { isModule, loadConfigurationModule } from './source/modules.ts';
import type { Reading } from './source/reading.ts';
import { parseDocument } from './syntax/document.lazy.ts';
import type { Document } from './syntax/document.ts';

/** A foreign format, which a reader translates into our model. */
export interface Dialect {
  readonly name: string;
  accepts(document: Document): boolean;
  /** The model, with positions and with its variables in our syntax. Problems go to `reading`. */
  read(document: Document, reading: Reading): object;
}

/** The name of our own dialect, in YAML, JSON or code. */
export const OWN_DIALECT = 'logback-ts';

/** The only foreign YAML or JSON is log4j 2's, under the key `Configuration`. Our own files skip loading the readers. */
const mayBeForeign = (document: Document): boolean =>
  document.syntax !== 'data' || Object.keys(document.data ?? {}).some((key) => /^configuration$/i.test(key));

/** A file's dialect and model. A file that cannot be read has neither, and `reading` says why. */
export function readConfigurationFile(
  file: string,
  loadDialects: () => readonly Dialect[],
  reading: Reading,
): { dialect?: string; model?: unknown } {
  if (isModule(file) && reading.exists(file)) {
    try {
      return { dialect: OWN_DIALECT, model: loadConfigurationModule(file) };
    } catch (error) {
      reading.error({ file }, `cannot be loaded: ${describeFailure(error)}`);
      return { dialect: OWN_DIALECT };
    }
  }
  const read = reading.open(file, undefined, (source) => {
    const document = parseDocument(source);
    const dialects = mayBeForeign(document) ? loadDialects() : [];
    const dialect = dialects.find((candidate) => candidate.accepts(document));
    if (dialect) return { dialect: dialect.name, model: dialect.read(document, reading) };
    if (document.syntax === 'data')
      return { dialect: OWN_DIALECT, model: withIncludes(document.data, source, reading) };
    const what = document.syntax === 'xml' ? `the root element <${document.root.name}>` : 'these keys';
    const names = [OWN_DIALECT, ...dialects.map(({ name }) => name)].join(', ');
    const position = document.syntax === 'xml' ? document.root.position : source.at(0);
    return reading.error(position, `no dialect has ${what}; the dialects are ${names}`);
  });
  return read ?? {};
}
