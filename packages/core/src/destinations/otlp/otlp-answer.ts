// Reads a collector's answer in either encoding, also when it was cut off.
import type { HttpAnswer } from '../../net/transport/http-answer.ts';
import { readFields } from './protobuf.ts';

/** How much of a collector's message a status shows. */
const MAX_MESSAGE = 500;

/** What a successful answer says was wrong all the same. `rejected` is missing if the answer was cut off before it. */
export interface PartialSuccess {
  readonly rejected: number | undefined;
  readonly message: string;
}

/** The cut falls between words, since half of a secret would no longer be recognised and hidden. */
const shortened = (text: string): string =>
  text.length > MAX_MESSAGE ? `${text.slice(0, MAX_MESSAGE).replace(/\S+$/, '')}…` : text;

/** The text in field 2, where both a partial success and an error's Status keep their message. */
function messageIn(fields: ReturnType<typeof readFields>): string {
  const bytes = fields.get(2);
  return typeof bytes === 'object' ? shortened(new TextDecoder().decode(bytes)) : '';
}

/** The message of an error that came as protobuf. */
export const protobufError = ({ bytes }: HttpAnswer): string => messageIn(readFields(bytes));

export function protobufPartialSuccess({ bytes, isComplete }: HttpAnswer): PartialSuccess {
  const partial = readFields(bytes).get(1);
  if (typeof partial !== 'object') return { rejected: 0, message: '' };
  const fields = readFields(partial);
  const count = fields.get(1);
  return {
    rejected: typeof count === 'number' ? count : isComplete ? 0 : undefined,
    message: messageIn(fields),
  };
}

/** Searches the text instead of parsing it, since JSON that was cut off does not parse. Quotes inside a string are escaped, so they never match. */
export function jsonPartialSuccess({ text, isComplete }: HttpAnswer): PartialSuccess {
  if (!/"partial_?success"\s*:\s*\{/i.test(text)) return { rejected: 0, message: '' };
  const [, count] = /(?<!\\)"rejected_?log_?records"\s*:\s*"?(\d+)/i.exec(text) ?? [];
  const [, escaped = ''] =
    /"error_?message"\s*:\s*"((?:[^"\\\n]|\\["\\/bfnrt]|\\u[\da-f]{4}){0,501})/i.exec(text) ?? [];
  const message = shortened(escaped.replace(/\\[nrt]/g, ' ').replace(/\\(["\\/])/g, '$1'));
  return { rejected: count !== undefined ? Number(count) : isComplete ? 0 : undefined, message };
}
