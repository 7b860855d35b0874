import type { Data, ErrorData } from '@logback-ts/classic/internal';
import { readPairs } from './pairs.ts';
import type { Part } from './parts.ts';

const PACKAGE = '(?:[a-z_$][\\w$]{0,63}\\.){0,16}';
const NAME = '[A-Z][\\w$]{0,127}';
const FRAME = /^[ \t]+at \S/m;
/** A name that only errors have. */
const ERROR_NAME = new RegExp(
  ` {0,8}(?:${PACKAGE}(?:${NAME})?(?:Error|Exception|Throwable)|Thrown \\w+)(?:: |\\n)`,
  'y',
);
/** Any name, if frames follow it, perhaps after a line of properties. */
const NAME_AND_FRAMES = new RegExp(
  ` {0,8}${PACKAGE}${NAME}(?:: .{0,4096})?\\n(?:[ \\t].*\\n)?[ \\t]+at \\S`,
  'y',
);
const RELATION = /^(Caused by|Wrapped by): /;
/** Causes past this many stay in the stack of the last, as text. */
const MAX_CAUSES = 64;

function matchesAt(regex: RegExp, text: string, from: number): boolean {
  regex.lastIndex = from;
  return regex.test(text);
}

/** A record is asked at each of its characters, so the last answer is kept. */
let last = { text: '', hasFrames: false };

function hasFrames(text: string): boolean {
  if (text !== last.text) last = { text, hasFrames: FRAME.test(text) };
  return last.hasFrames;
}

function startsError(text: string, at: number): boolean {
  if (at >= text.length) return false;
  if (!hasFrames(text)) return text[at - 1] === '\n' && matchesAt(ERROR_NAME, text, at);
  return matchesAt(ERROR_NAME, text, at) || matchesAt(NAME_AND_FRAMES, text, at);
}

/** Whether a line can only go on from an earlier one. */
export const continuesError = (line: string): boolean =>
  /^[ \t]/.test(line) || RELATION.test(line) || matchesAt(ERROR_NAME, `${line}\n`, 0);

function oneError(lines: readonly string[]): ErrorData {
  const end = lines.findIndex((line, i) => i > 0 && /^[ \t]/.test(line));
  const [, type = '', message = ''] =
    /^(?:Thrown )?([^]*?)(?:: ([^]*))?$/.exec(lines.slice(0, end < 0 ? undefined : end).join('\n')) ?? [];
  return { type, message, stack: lines.join('\n') };
}

/** An error's text as the `json` encoder's object. What is indented under a headline stays in its stack. */
function readError(text: string): ErrorData {
  const lines = text.trimEnd().split('\n');
  const indent = /^ */.exec(text)![0];
  const blocks: string[][] = [];
  let rootFirst = false;
  for (const raw of lines) {
    const line = raw.startsWith(indent) ? raw.slice(indent.length) : raw;
    const relation = blocks.length <= MAX_CAUSES ? RELATION.exec(line) : null;
    rootFirst ||= relation?.[1] === 'Wrapped by';
    if (relation || blocks.length === 0) blocks.push([line.slice(relation?.[0].length)]);
    else blocks.at(-1)!.push(line);
  }
  const errors = blocks.map(oneError);
  return (rootFirst ? errors : errors.reverse()).reduce((cause, error) => ({ ...error, cause }));
}

/** An error that was read from text, with its line of properties taken out of its stack. The `gcp` preset labels that line. */
export function withProperties(error: Data): ErrorData {
  const { cause, ...own } = error as ErrorData;
  const found = /\nProperties: (.*)/.exec(own.stack) ?? /\n[ \t]+(.*)/.exec(own.stack);
  const properties = found && readPairs(found[1]!);
  const stack = properties ? own.stack.replace(found[0], '') : own.stack;
  return { ...properties, ...own, stack, ...(cause !== undefined && { cause: withProperties(cause) }) };
}

/** The error that a format keeps as one text, with its properties and causes. */
export const errorFromText = (text: string): ErrorData => withProperties(readError(text));

/** What an error word prints: nothing, or an error, which reaches as far as the rest of the pattern lets it. */
export const errorPart: Part = {
  breaks: true,
  stretches: true,
  *ends(text, from) {
    // Some words start a new line for the error, or leave a blank one before it.
    const start = text[from] === '\n' ? from + 1 : from;
    if (startsError(text, start)) {
      for (let end = text.length; end > start; end--) yield end;
    }
    yield from;
  },
  store(draft, text) {
    if (text.trim() !== '') draft.own.error = readError(text.replace(/^\n/, ''));
  },
};
