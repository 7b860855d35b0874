// What a winston format has masked or removed stays so. A format changes the entry, or writes the finished line under
// the symbol `message`, while winston keeps the caller's own error beside both. So the finished line overrules the
// entry, and the caller's error is passed on only if no format has changed what winston copied from it.
import { shownFields } from '@logback-ts/slf4ts-api/provider';
import { copyFields } from '../input/copy-fields.ts';
import { isError, reviveError } from '../input/errors.ts';
import { type Entry, isPlainObject } from '../inbound/emit.ts';
import { render, withoutColours } from '../inbound/format.ts';
import { asPrinted, shows } from './printed-line.ts';

/** An entry of winston's, after its formats. */
export type Info = Readonly<Record<string | symbol, unknown>>;

type Fields = Record<string, unknown>;

export const isUncaught = (info: Info): boolean => info.exception === true || info.rejection === true;

/** A stack's first lines, which hold the message, and its frames. */
function splitStack(stack: string): [head: string, frames: string] {
  const at = stack.search(/\n\s+at /);
  return at < 0 ? [stack, ''] : [stack.slice(0, at), stack.slice(at)];
}

/** The message as it stands in a stack, which a format that changes `message` leaves as it was. */
const messageInStack = (stack: string): string => splitStack(stack)[0].replace(/^[^:\n]*(: |$)/, '');

/** An error that a format saw as an object, and may have changed in place. */
function changedInPlace(error: Error): Error {
  const { stack = '', message, name } = error;
  if (typeof stack !== 'string' || String(message).includes(messageInStack(stack))) return error;
  return reviveError({
    ...copyFields(error),
    name,
    message,
    stack: `${name}: ${message}${splitStack(stack)[1]}`,
  });
}

/**
 * The line that a format has printed, if any. `format.errors` leaves an error's bare message in its place, which a
 * later format that masks `message` does not change.
 */
function printedLine(info: Info): string | undefined {
  const { stack, [Symbol.for('message')]: line } = info;
  const isBareMessage = typeof stack === 'string' && line === messageInStack(stack);
  return typeof line === 'string' && !isBareMessage ? line : undefined;
}

/** The error that `format.errors` has flattened into an entry, as far as its stack tells. Nothing if a line shows that stack. */
function flattenedError(info: Info, stack: unknown): Error | undefined {
  if (typeof stack !== 'string' || info[Symbol.for('splat')] !== undefined) return undefined;
  const line = printedLine(info);
  return line !== undefined && shows(line, messageInStack(stack)) ? undefined : reviveError({ stack });
}

/** The error for an entry into which winston has copied an error's stack and `keys`. They leave the fields. */
function takeCopiedError(
  fields: Fields,
  text: string,
  original: Error | undefined,
  keys: string[],
): Error | undefined {
  const { stack } = fields;
  if (typeof stack !== 'string') return undefined;
  const source = (original ?? {}) as Fields;
  const isTextKept = stack === source.stack && text.includes(messageInStack(stack));
  const isKept = isTextKept && keys.every((key) => Object.is(fields[key], source[key]));
  // A cause tends to repeat the message, and no format has looked inside it.
  const shown = keys.filter(
    (key) => key in fields && (isTextKept || key !== 'cause' || !isError(fields.cause)),
  );
  const properties = Object.fromEntries(shown.map((key) => [key, fields[key]]));
  for (const key of ['stack', ...keys]) delete fields[key];
  if (isKept) return original;
  const isStale = stack === source.stack && !isTextKept;
  const safeStack = isStale ? `${String(source.name)}: ${text}${splitStack(stack)[1]}` : stack;
  return reviveError({
    ...properties,
    name: source.name,
    message: messageInStack(safeStack),
    stack: safeStack,
  });
}

function takeError(info: Info, fields: Fields, text: string): Error | undefined {
  const whole = [info, info.message].find(isError);
  if (whole) {
    // winston writes the entry's properties into a lone error, and `format.errors` the error's into the entry.
    for (const key of ['stack', 'cause']) delete fields[key];
    return changedInPlace(whole);
  }
  if (isUncaught(info)) return takeCopiedError(fields, text, [info.error].find(isError), []);
  const splat = info[Symbol.for('splat')];
  const [first, ...later] = Array.isArray(splat) ? (splat as unknown[]) : [];
  const original = isError(first) ? first : flattenedError(info, fields.stack);
  const keys = Object.keys(original ?? {}).filter((key) => !['level', 'message', 'stack'].includes(key));
  if (isError(first) ? first.cause : typeof fields.stack === 'string' && fields.cause) keys.push('cause');
  // winston copies nothing from a later argument, but `format.splat` may have put it into the text.
  const isUntouched = (error: Error): boolean => !text.includes(error.name) || text.includes(error.message);
  return takeCopiedError(fields, text, original, keys) ?? later.filter(isError).find(isUntouched);
}

/** winston copies an instance's properties into the entry, without the `toJSON` or inspect method that hides some. */
function hideAsInstanceDoes(info: Info, fields: Fields): void {
  const splat = info[Symbol.for('splat')];
  const meta: unknown = Array.isArray(splat) ? splat[0] : undefined;
  if (typeof meta !== 'object' || meta === null || isError(meta)) return;
  const shown = shownFields(meta);
  if (shown === meta) return;
  for (const [key, value] of Object.entries(copyFields(meta))) {
    if (!(key in shown)) delete fields[key];
    // A format may have masked what the instance shows.
    else if (Object.is(fields[key], value)) fields[key] = shown[key];
  }
}

/** What an entry of winston's comes to. */
export function entryOf(info: Info): Entry {
  const own = copyFields(info);
  delete own.level;
  if (typeof own.label === 'string') delete own.label;
  const printed = asPrinted(own, printedLine(info));
  if (typeof printed === 'string') return { text: printed };
  const { message = isError(info) ? info.message : '', ...fields } = printed;
  hideAsInstanceDoes(info, fields);
  const isFields = isPlainObject(message);
  const text = isFields ? '' : withoutColours(render(isError(message) ? message.message : message));
  const error = takeError(info, fields, text);
  if (isUncaught(info)) return { text: text.split('\n')[0]!, error };
  return { text, fields: isFields ? copyFields(shownFields(message), fields) : fields, error };
}
