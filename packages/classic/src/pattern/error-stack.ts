import type { ErrorData } from '@logback-ts/core';
import { parseFrame, type StackFrame } from '../event/stack-frame.ts';

/** An error's stack text, less its headline. */
export interface StackText {
  /** What stands before the headline, as the source line of a syntax error does. */
  readonly before: readonly string[];
  /** The frames, each starting with `at `, and any lines that a library has put among them. */
  readonly lines: readonly string[];
}

const V8_FRAME = /^[ \t]+at /m;
const OTHER_FRAME = /^[^@\s][^@]*@\S+:\d+:\d+$|^@\S+:\d+:\d+$/;

const linesOf = (text: string): string[] => text.split('\n').filter((line) => line.trim() !== '');

function toFrame(line: string): string {
  if (line.startsWith(' ') || !OTHER_FRAME.test(line)) return line.trim();
  const at = line.indexOf('@');
  return at === 0 ? `at ${line.slice(1)}` : `at ${line.slice(0, at)} (${line.slice(at + 1)})`;
}

/** Takes a stack apart. A message may hold lines that look like frames, so its end is looked for first. */
export function splitStack({ message, stack }: ErrorData): StackText {
  const ending = `: ${message}\n`;
  const at = message === '' ? -1 : `${stack}\n`.indexOf(ending);
  if (at >= 0 && !V8_FRAME.test(stack.slice(0, at))) {
    const before = linesOf(stack.slice(0, stack.lastIndexOf('\n', at) + 1));
    return { before, lines: linesOf(stack.slice(at + ending.length)).map(toFrame) };
  }
  // The message was changed after the stack was taken, or the runtime's stacks have no headline.
  const lines = linesOf(stack);
  const first = lines.findIndex((line) => V8_FRAME.test(line) || OTHER_FRAME.test(line));
  return { before: [], lines: first < 0 ? [] : lines.slice(first).map(toFrame) };
}

/** The frames of an error that name a place in a file, innermost first. */
export const errorFrames = (error: ErrorData): StackFrame[] =>
  splitStack(error).lines.flatMap((line) => parseFrame(line) ?? []);

/**
 * How many of the last frames of one stack another has too. Stacks are cut at `Error.stackTraceLimit`, so the
 * two need not end at the same frame. The first frame never counts: it says where the error was made.
 */
export function commonFrames(lines: readonly string[], other: readonly string[]): number {
  let most = 0;
  for (let end = other.length; end > most; end--) {
    let count = 0;
    while (
      count < lines.length - 1 &&
      count < end &&
      lines[lines.length - 1 - count] === other[end - 1 - count]
    )
      count++;
    most = Math.max(most, count);
  }
  return most;
}
