/** A word's width modifier, such as `-5.10`. */
export interface Width {
  readonly min: number;
  readonly max: number;
  /** Pads on the right. */
  readonly alignLeft: boolean;
  /** Cuts the end rather than the start. */
  readonly keepStart: boolean;
  readonly padding: ' ' | '0';
}

/** A conversion word, or a bare group if its name is empty. */
export interface WordNode {
  readonly name: string;
  readonly options: readonly string[];
  /** What the word wraps. */
  readonly children?: readonly PatternNode[];
  /** A second pattern among its options, such as what `%equals` prints on a match. */
  readonly second?: readonly PatternNode[];
  readonly width?: Width;
  /** Where its `%` stands in the pattern, from 1. */
  readonly column: number;
}

/** The one tree that the parser of every dialect makes. A string is literal text. */
export type PatternNode = string | WordNode;

/** Hears of a mistake in a pattern, which still runs as well as it can. A warning is for what Java passes over. */
export type ReportPatternProblem = (message: string, column: number, severity?: 'warning') => void;

/** How deep words may nest, and how wide one may be padded. */
export const MAX_PATTERN_DEPTH = 32;
export const MAX_WIDTH = 10_000;

/** The width that a modifier's sign, digits, and sign and digits after the dot stand for. */
export function toWidth(left = '', min = '', start = '', max = ''): Width | undefined {
  if (min === '' && max === '') return undefined;
  return {
    min: Number(min),
    max: max === '' ? Infinity : Number(max),
    alignLeft: left !== '',
    keepStart: start !== '',
    padding: ' ',
  };
}

/** Adds a node to a list, joining text to the text before it. */
export function addNode(nodes: PatternNode[], node: PatternNode): void {
  if (typeof node === 'string' && typeof nodes.at(-1) === 'string') nodes[nodes.length - 1] += node;
  else if (node !== '') nodes.push(node);
}
