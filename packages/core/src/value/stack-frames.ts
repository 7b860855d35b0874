// A program's errors come from few places, so their messages differ but their frames repeat. The frames are most of an
// error's text. Each run of frames is therefore scanned for secrets, taken apart and encoded only once.
import { ReusedText } from '../bytes/pieced-text.ts';
import { detachText } from './detach.ts';
import type { ValueRules } from './rules.ts';

const FIRST_FRAME = '\n    at ';
const MAX_LENGTH = 16_384;
/** The cache is emptied when it holds this many characters. */
const MAX_TOTAL_LENGTH = 524_288;
const MAX_OF_ONE_LENGTH = 16;

let count = 0;

/** The end of a stack in V8's form, from the line break before its first frame. */
export class StackFrames extends ReusedText {
  /** Lets another cache name these frames without keeping them alive. */
  readonly id: number = count++;
  #rules: ValueRules | undefined;
  #isPlain = false;

  /** Whether the rules leave these frames as they are. */
  isPlainUnder(rules: ValueRules): boolean {
    if (rules !== this.#rules) {
      this.#isPlain = rules.text(this.text) === this.text;
      this.#rules = rules;
    }
    return this.#isPlain;
  }
}

/** By length, since hashing a kilobyte costs many times as much as comparing it. */
const known = new Map<number, StackFrames[]>();
let totalLength = 0;

/** The stacks of the error that was made safe last. A layout asks for them next, and gets them without a comparison. */
const notedStacks: string[] = [];
const notedFrames: StackFrames[] = [];
let noted = 0;

/** Forgets the stacks that were noted. */
export function clearNotedFrames(): void {
  noted = 0;
}

/** Lets `framesOf` find the frames of this very string at once. */
export function noteFrames(stack: string, frames: StackFrames): void {
  notedStacks[noted] = stack;
  notedFrames[noted++] = frames;
}

function add(text: string): StackFrames {
  if ((totalLength += text.length) > MAX_TOTAL_LENGTH) {
    known.clear();
    totalLength = text.length;
  }
  const frames = new StackFrames(detachText(text));
  const others = known.get(text.length) ?? [];
  known.set(text.length, [frames, ...others.slice(0, MAX_OF_ONE_LENGTH - 1)]);
  return frames;
}

/** The frames with which a stack ends, as the same object for the same text. Nothing if it has none, or very many. */
export function framesOf(stack: string): StackFrames | undefined {
  for (let i = 0; i < noted; i++) if (notedStacks[i] === stack) return notedFrames[i];
  const start = stack.indexOf(FIRST_FRAME);
  if (start < 0 || stack.length - start > MAX_LENGTH) return undefined;
  const text = stack.slice(start);
  const candidates = known.get(text.length);
  if (candidates !== undefined)
    for (let i = 0; i < candidates.length; i++) if (candidates[i]!.text === text) return candidates[i];
  return add(text);
}

/** What stands before the frames of a stack. */
export const headOf = (stack: string, { text }: StackFrames): string =>
  stack.slice(0, stack.length - text.length);

/** The frames of a stack that is certain to be printed as it is; nothing for any other stack. */
export function framesIfPlain(stack: string, rules: ValueRules): StackFrames | undefined {
  const frames = stack.length <= rules.plainLength ? framesOf(stack) : undefined;
  return frames?.isPlainUnder(rules) && rules.isPlain(headOf(stack, frames)) ? frames : undefined;
}
