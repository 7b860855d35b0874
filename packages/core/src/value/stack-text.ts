import { type Data, type ErrorData, isErrorData } from './data.ts';
import { dataToText } from './render.ts';

/** An error's stack, followed by those of its causes and members. */
export function stackOf(error: ErrorData): string {
  const others = (label: string, data: Data | undefined): string[] =>
    [data ?? []].flat().map((one) => `\n${label}: ${isErrorData(one) ? stackOf(one) : dataToText(one)}`);
  const own = error.stack || `${error.type}: ${error.message}`;
  return [own, ...others('Suppressed', error.errors), ...others('Caused by', error.cause)].join('');
}
