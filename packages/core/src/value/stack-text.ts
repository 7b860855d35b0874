import { type Data, type DataObject, type ErrorData, isErrorData } from './data.ts';
import { inlineValues } from './inline-values.ts';
import { dataToText } from './render.ts';

function chainText(error: ErrorData, withProperties: boolean): string {
  const { type, message, stack, cause, errors, ...rest } = error;
  const hasMembers = errors === undefined || Array.isArray(errors) || isErrorData(errors);
  const inline = inlineValues(hasMembers ? rest : ({ ...rest, errors } as DataObject));
  const others = (label: string, data: Data | undefined): string[] =>
    [data ?? []]
      .flat()
      .map((one) => `\n${label}: ${isErrorData(one) ? chainText(one, true) : dataToText(one)}`);
  return [
    stack || `${type}: ${message}`,
    // A program may change the message after the runtime has made the stack, and some runtimes' stacks have none.
    stack === '' || stack.includes(message) ? '' : `\nMessage: ${message}`,
    (withProperties || !hasMembers) && inline.text ? `\nProperties:${inline.text}` : '',
    ...inline.errors.flatMap(({ path, error: inner }) => others(path, inner)),
    ...others('Suppressed', hasMembers ? errors : undefined),
    ...others('Caused by', cause),
  ].join('');
}

/** An error's stack, followed by the stacks and properties of the errors that it holds and of its causes. */
export const stackOf = (error: ErrorData): string => chainText(error, false);

/** As `stackOf`, with the error's own properties too, for a format that has no other place for them. */
export const wholeErrorText = (error: ErrorData): string => chainText(error, true);
