import type { Data, ErrorData } from '@logback-ts/core';
import {
  dataToText,
  framesOf,
  headOf,
  inlineValues,
  isErrorData,
  PiecedText,
} from '@logback-ts/core/internal';
import { trimmedErrorText } from '../pattern/error-text.ts';

function addHeld(text: PiecedText, label: string, data: Data): void {
  text.add(`\n${label}: `);
  if (isErrorData(data)) addError(text, data);
  else text.add(dataToText(data));
}

function addProperties(text: PiecedText, error: ErrorData): void {
  const { errors } = error;
  const members = Array.isArray(errors) ? (errors as readonly Data[]) : undefined;
  const inline = inlineValues(error, isPart);
  if (errors !== undefined && members === undefined) {
    const last = inlineValues({ errors });
    inline.text += last.text;
    inline.errors.push(...last.errors);
  }
  if (inline.text !== '') text.add(`\nProperties:${inline.text}`);
  for (const { path, error: inner } of inline.errors) addHeld(text, path, inner);
  members?.forEach((member, i) => addHeld(text, `Error ${i + 1} of ${members.length}`, member));
}

const isPart = (key: string): boolean =>
  key === 'type' || key === 'message' || key === 'stack' || key === 'cause' || key === 'errors';

function addError(text: PiecedText, error: ErrorData): PiecedText {
  const { message, stack, cause } = error;
  if (stack === '') return text.add(trimmedErrorText(error).toString());
  const frames = framesOf(stack);
  if (frames === undefined) text.add(stack);
  else text.add(headOf(stack, frames)).add(frames);
  // A program may change the message after V8 has made the text.
  if (!stack.includes(message)) text.add(`\nMessage: ${message}`);
  addProperties(text, error);
  if (cause !== undefined) addHeld(text, 'Caused by', cause);
  return text;
}

/** Google's Error Reporting knows a JavaScript error only by V8's own text, so all else follows that text. */
export const v8StackTrace = (error: ErrorData): PiecedText => addError(new PiecedText(), error);
