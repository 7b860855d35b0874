import type { Data, ErrorData } from '@logback-ts/core';
import { dataToText, headline, inlineValues, isErrorData, PiecedText } from '@logback-ts/core/internal';
import { usualChain } from './error-chain.ts';
import { commonFrames, splitStack } from './error-stack.ts';

/** How an error is printed. */
export interface ErrorStyle {
  /** The most frames of each error. */
  readonly depth?: number;
  /** Frames that hold one of these texts are left out. */
  readonly skipped?: readonly string[];
  readonly rootFirst?: boolean;
  /** Adds to a frame. */
  readonly annotate?: (frame: string) => string;
  /** What stands for frames that the enclosing error has too. */
  readonly folded?: (count: number) => string;
}

const FULL: ErrorStyle = {};
const INDENT = '    ';
/** The types of thrown values that are no errors. */
const NON_ERROR = /^(string|number|bigint|boolean|symbol|object|function|null|undefined)$/;

const indented = (lines: readonly string[]): string[] =>
  lines.map((line) => INDENT + line.replaceAll('\n', `\n${INDENT}`));

/** What stands for the frames that the enclosing error has too. */
export const commonOmitted = (count: number): string =>
  `... ${count} common frame${count > 1 ? 's' : ''} omitted`;

/** Whether the data stands for a thrown value that is no error. */
export const isThrownValue = ({ type, stack }: ErrorData): boolean => stack === '' && NON_ERROR.test(type);

function frameLines(lines: readonly string[], enclosing: readonly string[], style: ErrorStyle): string[] {
  const { depth = Infinity, skipped = [], annotate, folded = commonOmitted } = style;
  const common = commonFrames(lines, enclosing);
  const shown: string[] = [];
  let left = depth;
  let passed = 0;
  const endSkipping = (): void => {
    if (passed > 0) shown.push(`... ${passed} frame${passed > 1 ? 's' : ''} skipped`);
    passed = 0;
  };
  for (const line of lines.slice(0, lines.length - common)) {
    if (left === 0) return shown;
    if (skipped.some((text) => line.includes(text))) passed++;
    else {
      endSkipping();
      shown.push(annotate ? annotate(line) : line);
      left--;
    }
  }
  endSkipping();
  return common > 0 && left > 0 ? [...shown, folded(common)] : shown;
}

/** One error without its cause: its headline, then indented its properties, its frames and the errors that it holds. */
function ownLines(
  error: ErrorData,
  enclosing: readonly string[],
  style: ErrorStyle,
): [lines: string[], frames: readonly string[]] {
  const { type: _type, message: _message, stack: _stack, cause: _cause, errors, ...properties } = error;
  const members = Array.isArray(errors) ? (errors as readonly Data[]) : [];
  const inline = inlineValues(
    errors === undefined || Array.isArray(errors) ? properties : { ...properties, errors },
  );
  const { before, lines } = splitStack(error);
  const held = [
    ...inline.errors.flatMap(({ path, error: inner }) => chainLines(inner, `${path}: `, lines, style)),
    ...members.flatMap((member, i) =>
      chainLines(member, `Error ${i + 1} of ${members.length}: `, lines, style),
    ),
  ];
  const details = [...(inline.text ? [inline.text.slice(1)] : []), ...before];
  const first = isThrownValue(error) ? `Thrown ${headline(error)}` : headline(error);
  return [[first, ...indented([...details, ...frameLines(lines, enclosing, style), ...held])], lines];
}

/** An error and its causes. The data is a finite tree, since cycles were cut when it was made safe. */
function chainLines(data: Data, label: string, enclosing: readonly string[], style: ErrorStyle): string[] {
  const chain: string[][] = [];
  let link: Data | undefined = data;
  for (let frames = enclosing; isErrorData(link); link = link.cause) {
    const [lines, own] = ownLines(link, frames, style);
    chain.push(lines);
    frames = own;
  }
  if (link !== undefined) chain.push([dataToText(link)]);
  if (style.rootFirst) chain.reverse();
  const relation = style.rootFirst ? 'Wrapped by: ' : 'Caused by: ';
  return chain.flatMap(([first, ...rest], i) => [(i === 0 ? label : relation) + first, ...rest]);
}

/** An error with its properties, stack, members and causes, without the last line break. */
export function errorPieces(error: ErrorData, style: ErrorStyle = FULL): PiecedText {
  const { depth = Infinity, skipped, annotate, rootFirst, folded = commonOmitted } = style;
  const isFull = depth === Infinity && !skipped?.length && !annotate && !(rootFirst && 'cause' in error);
  const usual = isFull ? usualChain(error, folded) : undefined;
  return usual ?? new PiecedText().add(chainLines(error, '', [], style).join('\n'));
}

/** An error with its properties, stack, members and causes, in whole lines. */
export const errorText = (error: ErrorData | undefined, style?: ErrorStyle): string =>
  error ? `${errorPieces(error, style).toString()}\n` : '';

/** `errorText` without white space at its end, for a value in JSON. */
export const trimmedErrorText = (error: ErrorData): PiecedText =>
  usualChain(error, commonOmitted) ??
  new PiecedText().add(chainLines(error, '', [], FULL).join('\n').trimEnd());
