import {
  type Document,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  Lexer,
  type Node,
  parseDocument,
  visit,
  type YAMLMap,
} from 'yaml';
import { MAX_NESTING } from '../../option/site.ts';
import type { Source } from '../source/source.ts';
import { type Entry, MAX_VALUES, type Shape, toData, TOO_DEEP, TOO_MANY } from './data.ts';

const offsetOf = (node: unknown): number => (node as Node | null)?.range?.[0] ?? 0;

/** A shorter text cannot trouble the parser. */
const HARMLESS_LENGTH = 4096;

/** The parser needs a kilobyte for each value, and slows down on deep nesting. So the tokens are counted first. */
function refusePastLimits(source: Source): void {
  if (source.text.length <= HARMLESS_LENGTH) return;
  const brackets: string[] = [];
  /** The levels that the current line has opened without brackets, as in `- - a:`. */
  let opened = 0;
  let values = 0;
  let offset = 0;
  let previous = '';
  let lastMark = '';
  for (const token of new Lexer().lex(source.text)) {
    // The token after this control character is a plain text, whatever it looks like.
    const mark = previous !== '\x1f' && /^[-:?,[\]{}]$/.test(token) ? token : '';
    if (token.endsWith('\n')) opened = 0;
    else if (mark === '[' || mark === '{') brackets.push(mark);
    else if (mark === ']' || mark === '}') {
      if (!brackets.pop()) source.refuse(`not valid YAML: "${mark}" closes nothing`, offset);
    } else if (mark && brackets.length === 0) opened++;
    // Each value follows one of these marks. In braces, a comma ends an entry that its colon has counted.
    if (mark === ',') values += brackets.at(-1) === '{' && /[:\]}]/.test(lastMark) ? 0 : 1;
    else if (mark === ']') values -= previous === '[' ? 1 : 0;
    else if (mark && mark !== '{' && mark !== '}') values++;
    if (Math.max(brackets.length, opened - 2) > MAX_NESTING) source.refuse(TOO_DEEP, offset);
    if (values > MAX_VALUES) source.refuse(TOO_MANY, offset);
    [previous, lastMark] = [token, mark || lastMark];
    if (!/^[\x02\x18\x1f]$/.test(token)) offset += token.length;
  }
}

function parse(source: Source): Document {
  refusePastLimits(source);
  const document = parseDocument(source.text, { uniqueKeys: false, prettyErrors: false });
  const [first] = [...document.errors, ...document.warnings.filter(({ code }) => code.startsWith('TAG'))];
  if (!first) return document;
  if (/call stack/.test(first.message)) source.refuse(TOO_DEEP, first.pos[0]);
  const line = source.text.split('\n')[source.at(first.pos[0]).line - 1] ?? '';
  const hint = /:\s+%|:\s+\[%|[{[].*[^"']\$\{/.test(line) ? '; put the value in quotes' : '';
  return source.refuse(`not valid YAML: ${first.message}${hint}`, first.pos[0]);
}

/** The data of a YAML file, with its aliases and merge keys followed. */
export function parseYaml(source: Source): unknown {
  const document = parse(source);
  const anchors = new Map<string, unknown>();
  const targets = new Map<unknown, unknown>();
  visit(document, {
    Node(_key, node) {
      if (!isAlias(node)) return void (node.anchor && anchors.set(node.anchor, node));
      if (!anchors.has(node.source)) source.refuse(`no anchor is named "${node.source}"`, offsetOf(node));
      targets.set(node, anchors.get(node.source));
    },
  });
  const follow = (node: unknown): unknown => targets.get(node) ?? node;

  const entriesOf = (map: YAMLMap, seen = new Set<unknown>([map]), merged = false): Entry<unknown>[] => {
    const merges: unknown[] = [];
    const own = map.items.flatMap(({ key, value }): Entry<unknown>[] => {
      const name = follow(key);
      if (!isScalar(name)) return source.refuse('a key must be a text; put it in quotes', offsetOf(key));
      if (name.source !== '<<') return [{ key: name.source, offset: offsetOf(key), node: value, merged }];
      const target = follow(value);
      merges.push(...(isSeq(target) ? target.items : [value]));
      return [];
    });
    const inherited = merges.flatMap((node) => {
      const target = follow(node);
      if (!isMap(target)) return source.refuse('"<<" takes the alias of an object', offsetOf(node));
      if (seen.size > MAX_NESTING)
        source.refuse(`"<<" merges more than ${MAX_NESTING} objects`, offsetOf(node));
      return seen.has(target) ? [] : entriesOf(target, seen.add(target), true);
    });
    return [...own, ...inherited];
  };

  const shapeOf = (given: unknown): Shape<unknown> => {
    const node = follow(given);
    if (isMap(node)) return { object: entriesOf(node) };
    if (isSeq(node)) return { list: node.items.map((item) => ({ node: item, offset: offsetOf(item) })) };
    if (!isScalar(node)) return { scalar: null };
    // As a number, `1.10` or `007` would lose digits. Options that take numbers read them from text too.
    const exact = typeof node.value !== 'number' || !/^[\d.]+$/.test(node.source ?? '');
    return { scalar: exact || String(node.value) === node.source ? node.value : node.source };
  };

  return toData(source, { node: document.contents, offset: offsetOf(document.contents) }, shapeOf);
}
