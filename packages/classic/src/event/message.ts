import type { ByteBuffer } from '@logback-ts/core';
import { type Chunk, toText, type ValueRules, withBuffer, writeEscaped } from '@logback-ts/core/internal';
import type { LogRecord, SplitMessage } from '@logback-ts/slf4ts-api';
import { ConstantMessages } from './constant-messages.ts';

function fill(parts: readonly string[], args: readonly unknown[], rules: ValueRules): string {
  let text = parts[0]!;
  for (let i = 1; i < parts.length; i++) {
    text += (text.length > rules.limits.eventSize ? '…' : toText(args[i - 1], rules)) + parts[i]!;
  }
  return text;
}

/** A record's message with its placeholders filled, redacted and within the limit. */
export function messageOf({ template, args, split }: LogRecord, rules: ValueRules): string {
  return toText(split === undefined ? template : fill(split.parts, args, rules), rules);
}

/**
 * The arguments that fill placeholders, for a destination that shows them apart from the message. Where the message
 * marks one as a secret, as `token={}` does, the replacement stands for it. The others still need `toText` or `toData`.
 */
export function placedArguments({ args, split }: LogRecord, message: string, rules: ValueRules): unknown[] {
  const placed = args.slice(0, split?.slots ?? 0);
  if (split === undefined || !message.includes(rules.replacement)) return placed;
  const texts = placed.map((value) => toText(value, rules));
  const whole = fill(split.parts, texts, rules);
  const shown = rules.hide(whole);
  const isHidden = (text: string): boolean =>
    text !== '' && shown.split(text).length < whole.split(text).length;
  return shown === whole
    ? placed
    : placed.map((value, i) => (isHidden(texts[i]!) ? rules.replacement : value));
}

function writeAs(json: boolean, out: ByteBuffer, text: string): void {
  if (json) writeEscaped(out, text);
  else out.writeText(text);
}

/** Writes a text if no rule can change it. */
function writePlain(json: boolean, out: ByteBuffer, text: string, rules: ValueRules): boolean {
  if (text.length > rules.plainLength) return false;
  const start = out.length;
  writeAs(json, out, text);
  if (rules.isWrittenPlain(text, out.bytes, start, out.length)) return true;
  out.length = start;
  return false;
}

const jsonMessages = new ConstantMessages();
const textMessages = new ConstantMessages();

function writeConstant(json: boolean, out: ByteBuffer, message: string, rules: ValueRules): boolean {
  const known = json ? jsonMessages : textMessages;
  if (known.write(message, rules, out)) return true;
  const start = out.length;
  if (!writePlain(json, out, message, rules)) return false;
  known.offer(message, rules, out, start);
  return true;
}

/** The bytes of a template's parts, concatenated. They are made at its second use, since a message built at run time has no second. */
class EncodedParts {
  text: Chunk | undefined = undefined;
  json: Chunk | undefined = undefined;
  /** The rules by which the template holds no secret and marks no argument as one, if it has been found so. */
  plainBy: ValueRules | undefined = undefined;
}

/** A placeholder may stand for a secret, as in `token={}` and `{}@host`, or for the name of one, as in `{}={}`. */
const isPlainTemplate = ({ parts }: SplitMessage, rules: ValueRules): boolean =>
  rules.isPlain(parts.join('password')) && !/@|:\/\/[^\s/]*\{\}\{\}/.test(parts.join('{}'));

function encodeParts({ parts }: SplitMessage, memo: EncodedParts, json: boolean): Chunk {
  const [first, ...rest] = parts.map((part) =>
    withBuffer((out) => (writeAs(json, out, part), out.chunkFrom(0))),
  );
  const chunks = first!.concat(...rest);
  return json ? (memo.json = chunks) : (memo.text = chunks);
}

/**
 * Writes what `messageOf` returns, as text or as the inside of a JSON string, without making the string.
 * It returns false, having written nothing, if a secret, a pattern or a limit needs the whole text.
 */
export function writeMessage(record: LogRecord, rules: ValueRules, out: ByteBuffer, json: boolean): boolean {
  const { template, args, split } = record;
  const limit = rules.plainLength;
  if (split === undefined) return writeConstant(json, out, template, rules);
  const { slots, memo } = split;
  if (!(memo instanceof EncodedParts)) {
    split.memo = new EncodedParts();
    return false;
  }
  if (memo.plainBy !== rules) {
    if (!isPlainTemplate(split, rules)) return false;
    memo.plainBy = rules;
  }
  const chunks = (json ? memo.json : memo.text) ?? encodeParts(split, memo, json);
  const start = out.length;
  for (let i = 0, next = 0; out.length - start <= limit; i++) {
    next = out.writeChunk(chunks, next);
    if (i === slots) return true;
    const value = args[i];
    if (typeof value === 'number') out.writeNumber(value);
    else if (typeof value !== 'string') writeAs(json, out, toText(value, rules));
    else if (!writePlain(json, out, value, rules)) break;
  }
  out.length = start;
  return false;
}
