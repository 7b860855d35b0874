import type { XmlElement } from '@rgrove/parse-xml';
import { library } from '../../host/libraries.ts';
import { MAX_NESTING } from '../../option/site.ts';
import { Refusal, type Source } from '../source/source.ts';
import { type Element, leaf } from './element.ts';

const MAX_ELEMENTS = 50_000;
const TOO_DEEP = `the elements nest deeper than ${MAX_NESTING} levels`;

/** The offset of each attribute of the element that starts at `start`, which the parser does not give. */
function attributeOffsets(text: string, { start, name }: XmlElement): Map<string, number> {
  const attribute = /(\s+)([^\s=<>]+)\s*=\s*(?:"[^"]*"|'[^']*')/y;
  attribute.lastIndex = start + name.length + 1;
  const offsets = new Map<string, number>();
  for (let match; (match = attribute.exec(text));) offsets.set(match[2]!, match.index + match[1]!.length);
  return offsets;
}

function toElement(source: Source, node: XmlElement, depth: number): Element {
  if (depth > MAX_NESTING) source.refuse(TOO_DEEP, node.start);
  const offsets = attributeOffsets(source.text, node);
  const children = node.children.filter((child): child is XmlElement => child.type === 'element');
  return {
    name: node.name,
    text: node.children
      .map((child) => (child.type !== 'element' && 'text' in child ? child.text : ''))
      .join('')
      .trim(),
    attributes: Object.entries(node.attributes)
      .filter(([name]) => !/^(xmlns|xsi|xml)(:|$)/.test(name))
      .map(([name, value]) => leaf(name, value, source.at(offsets.get(name) ?? node.start))),
    children: children.map((child) => toElement(source, child, depth + 1)),
    position: source.at(node.start),
  };
}

/** The root of an XML file. A DOCTYPE is skipped: nothing is fetched, and its entities are not expanded. */
export function parseXml(source: Source): Element {
  // The declaration has told its encoding. Blanked, it may follow empty lines or a comment, and offsets hold.
  const text = source.text.replace(/<\?xml\s[^<>]*\?>/i, (found) => found.replace(/./g, ' '));
  if (text.split(/<(?=[^/!?])/, MAX_ELEMENTS + 2).length > MAX_ELEMENTS + 1)
    source.refuse(`the file holds more than ${MAX_ELEMENTS} elements`);
  const parser = library('@rgrove/parse-xml');
  let root: XmlElement;
  try {
    root = parser.parseXml(text, { includeOffsets: true }).root as XmlElement;
  } catch (error) {
    if (error instanceof RangeError) source.refuse(TOO_DEEP);
    const { message, line = 1, column = 1 } = error as Error & { line?: number; column?: number };
    const cause = message.split('\n')[0]!.replace(/ \(line \d+, column \d+\)$/, '');
    const hint = /entity isn't defined/.test(cause) ? '; entities from a DOCTYPE are never expanded' : '';
    throw new Refusal(`not valid XML: ${cause}${hint}`, { file: source.file, line, column });
  }
  return toElement(source, root, 0);
}
