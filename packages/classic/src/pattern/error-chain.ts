// The usual error, with V8's stack and perhaps causes, printed in full. It reads as `errorText` prints any error,
// but its frames are not taken apart or encoded again.
import type { Data, ErrorData } from '@logback-ts/core';
import {
  framesOf,
  inlineValues,
  isErrorData,
  PiecedText,
  quoteIfNeeded,
  ReusedText,
  type StackFrames,
} from '@logback-ts/core/internal';
import { commonFrames } from './error-stack.ts';

/** What follows the headline of nearly every stack in V8. */
const ONLY_FRAMES = /^(?:\n {4}at [^\n]*\S)*$/;
const LINE_START = '\n    ';
const NEW_LINE = new ReusedText('\n   ');
const CAUSED_BY = new ReusedText('\nCaused by: ');
const MAX_FOLDINGS = 4;

type Folded = (count: number) => string;

/** The frames of a cause, with a line from `folded` for the last ones if the enclosing error has them too. */
interface Folding {
  readonly enclosingId: number;
  readonly folded: Folded;
  readonly shown: ReusedText;
}

/** The recent foldings of some frames, or null if the frames have other lines among them. */
const foldingsOf = new WeakMap<StackFrames, Folding[] | null>();

function regularFoldings(frames: StackFrames): Folding[] | null {
  let foldings = foldingsOf.get(frames);
  if (foldings === undefined) foldingsOf.set(frames, (foldings = ONLY_FRAMES.test(frames.text) ? [] : null));
  return foldings;
}

const linesOf = ({ text }: StackFrames): string[] => text.split(LINE_START).slice(1);

function fold(frames: StackFrames, enclosing: StackFrames, foldings: Folding[], folded: Folded): ReusedText {
  for (const folding of foldings)
    if (folding.enclosingId === enclosing.id && folding.folded === folded) return folding.shown;
  const lines = linesOf(frames);
  const common = commonFrames(lines, linesOf(enclosing));
  const shown =
    common === 0 ? frames : new ReusedText(['', ...lines.slice(0, -common), folded(common)].join(LINE_START));
  if (foldings.unshift({ enclosingId: enclosing.id, folded, shown }) > MAX_FOLDINGS) foldings.pop();
  return shown;
}

/** Whether all that stands before the frames, which start at `end`, is a name and the message. */
function hasPlainHead({ type, message, stack }: ErrorData, end: number): boolean {
  if (stack.charCodeAt(0) <= 0x20 || (message || type).endsWith('\r')) return false;
  const firstBreak = stack.indexOf('\n');
  if (message === '') return firstBreak === end && stack.lastIndexOf('@', end) < 0;
  const colon = stack.indexOf(': ');
  return colon >= 0 && colon < firstBreak && stack.slice(colon + 2, end) === message;
}

/** Adds the line of an error's properties. It returns false if they hold another error or need more lines. */
function addProperties(text: PiecedText, error: ErrorData): boolean {
  const start = text.length;
  for (const key in error) {
    if (key === 'type' || key === 'message' || key === 'stack' || key === 'cause') continue;
    const value = error[key]!;
    if (key === 'errors' || key.includes('\n')) return false;
    if (text.length === start) text.add(NEW_LINE);
    if (typeof value === 'object') {
      const inline = inlineValues({ [key]: value });
      if (inline.errors.length > 0 || /[\n\r]/.test(inline.text)) return false;
      text.add(inline.text);
    } else text.add(` ${key}=`).add(typeof value === 'string' ? quoteIfNeeded(value) : `${value}`);
  }
  return true;
}

/** The text of an error and its causes, without the last line break; nothing if one of them is unusual. */
export function usualChain(error: ErrorData, folded: Folded): PiecedText | undefined {
  const text = new PiecedText();
  let enclosing: StackFrames | undefined;
  for (let link: Data | undefined = error; link !== undefined; link = link.cause) {
    if (!isErrorData(link)) return undefined;
    const frames = framesOf(link.stack);
    const foldings = frames && regularFoldings(frames);
    if (!frames || !foldings || !hasPlainHead(link, link.stack.length - frames.text.length)) return undefined;
    if (enclosing !== undefined) text.add(CAUSED_BY);
    text.add(link.type);
    if (link.message !== '') text.add(': ').add(link.message);
    if (!addProperties(text, link)) return undefined;
    text.add(enclosing === undefined ? frames : fold(frames, enclosing, foldings, folded));
    enclosing = frames;
  }
  return text;
}
