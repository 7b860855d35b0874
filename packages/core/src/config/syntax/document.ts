import type { Source } from '../source/source.ts';
import type { Element } from './element.ts';
import { parseJson } from './json.ts';
import { parseProperties } from './properties.ts';
import { parseXml } from './xml.ts';
import { parseYaml } from './yaml.lazy.ts';

/** A parsed file, before its dialect is known. */
export type Document =
  | { readonly syntax: 'xml'; readonly root: Element }
  | { readonly syntax: 'properties'; readonly entries: readonly Element[] }
  | { readonly syntax: 'data'; readonly data: unknown };

const PROPERTIES_KEY = /^[ \t]*((log4j|appender|logger|property)\.|rootLogger\b)/m;

/** Parses a file in the syntax that its text shows. Where that could be either, its extension decides. */
export function parseDocument(source: Source): Document {
  const start = source.text.trimStart();
  const extension = /\.(ya?ml|jsonc?|properties)$/i.exec(source.file)?.[1]?.toLowerCase() ?? '';
  if (start === '') source.refuse('the file is empty');
  if (/^<(?!<)/.test(start)) return { syntax: 'xml', root: parseXml(source) };
  if (extension.startsWith('y')) return { syntax: 'data', data: parseYaml(source) };
  if (extension.startsWith('j') || /^[{/]/.test(start)) return { syntax: 'data', data: parseJson(source) };
  if (extension === 'properties' || PROPERTIES_KEY.test(source.text))
    return { syntax: 'properties', entries: parseProperties(source) };
  return { syntax: 'data', data: parseYaml(source) };
}
