// Gives a bundle the parsers, which are otherwise loaded from node_modules at first use. The build copies them into
// this entry.
import { provideLibraries } from '@logback-ts/core/internal';
import * as xml from '@rgrove/parse-xml';
import * as properties from 'dot-properties';
import jsep from 'jsep';
import * as json from 'jsonc-parser';

/**
 * Lets a bundle read JSON, XML and properties files, and filter expressions. Call it before `configure`. Importing this module does
 * the same, but some bundlers drop the side effects of an import.
 */
export function registerFormats(): void {
  provideLibraries({
    '@rgrove/parse-xml': () => xml,
    'dot-properties': () => properties,
    jsep: () => jsep,
    'jsonc-parser': () => json,
  });
}

registerFormats();
