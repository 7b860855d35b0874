import {
  addNode,
  MAX_PATTERN_DEPTH,
  type PatternNode,
  type ReportPatternProblem,
  toWidth,
  type WordNode,
} from '../contract/pattern-tree.ts';
import { findWord, type Words } from '../contract/word.ts';

const ESCAPES: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r', _: '' };
const HEAD = /(?:(-?)(\d*)(?:\.(-?)(\d+))?)([\p{L}_$][\p{L}\d_$]*)?/uy;
const OPTION = /\s*(?:"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|([^,}]*))\s*([,}]?)/sy;

/** Parses a pattern in logback's dialect. Given `words`, it also parses those options of theirs that are patterns. */
export function parseLogback<E>(
  pattern: string,
  report: ReportPatternProblem,
  words: Words<E> = [],
): PatternNode[] {
  return parse(pattern, 0, 0, report, words);
}

/** `offset` is where this part stands in the whole pattern, and `outer` is how many words enclose it. */
function parse<E>(
  pattern: string,
  offset: number,
  outer: number,
  report: ReportPatternProblem,
  words: Words<E>,
): PatternNode[] {
  let at = 0;
  let isTooDeep = false;

  function match(expression: RegExp): RegExpExecArray {
    expression.lastIndex = at;
    const found = expression.exec(pattern) as RegExpExecArray;
    at = expression.lastIndex;
    return found;
  }

  function options(column: number): string[] {
    const found: string[] = [];
    if (pattern[at] !== '{') return found;
    for (at++; ;) {
      const [, double, single, bare, end] = match(OPTION);
      const text = double ?? single ?? bare?.trim();
      if (text || bare === undefined) found.push(text as string);
      if (end === '}') return found;
      if (at >= pattern.length) break;
    }
    report('"{" has no closing "}"', column);
    return found;
  }

  function word(depth: number): WordNode | string {
    const column = offset + ++at;
    const [head, left, min, start, max, name = ''] = match(HEAD);
    let children: PatternNode[] | undefined;
    if (pattern[at] === '(' && depth >= MAX_PATTERN_DEPTH) {
      report(`words nest deeper than ${MAX_PATTERN_DEPTH} levels`, column);
      // Each further level would be reported too.
      at = pattern.length;
      isTooDeep = true;
    } else if (pattern[at] === '(') {
      at++;
      children = sequence(depth + 1);
      if (pattern[at++] !== ')' && !isTooDeep) report('"(" has no closing ")"', column);
    } else if (name === '') {
      report('"%" is not followed by a word; write \\% for a percent sign', column);
      return `%${head}`;
    }
    const found = options(column);
    const text = depth < MAX_PATTERN_DEPTH ? findWord(words, name)?.secondPattern?.(found) : undefined;
    const second = text
      ? parse(text, offset + pattern.lastIndexOf(text, at - text.length), depth + 1, report, words)
      : undefined;
    return { name, children, options: found, second, width: toWidth(left, min, start, max), column };
  }

  function escape(): string {
    const next = pattern[at + 1] ?? '';
    at += 2;
    return ESCAPES[next] ?? (next !== '' && '%()\\'.includes(next) ? next : `\\${next}`);
  }

  function sequence(depth: number): PatternNode[] {
    const nodes: PatternNode[] = [];
    while (at < pattern.length && (pattern[at] !== ')' || depth === outer)) {
      let node: PatternNode;
      if (pattern[at] === '\\') node = escape();
      else if (pattern.startsWith('%%', at)) node = pattern[(at += 2) - 1]!;
      else node = pattern[at] === '%' ? word(depth) : pattern[at++]!;
      addNode(nodes, node);
    }
    return nodes;
  }

  return sequence(outer);
}
