import { type Data, type DataObject, type ErrorData, isErrorData } from './data.ts';
import { dataToText } from './render.ts';

/** An error that was found among values, and the keys that lead to it. */
export interface NestedError {
  readonly path: string;
  readonly error: ErrorData;
}

/** A text as it is, or in quotes if it could be taken for more than one value. */
export function quoteIfNeeded(text: string): string {
  // For the short texts that most values are, a loop beats a regular expression.
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit <= 0x20 || unit === 0x22 || unit === 0x3d) return JSON.stringify(text);
  }
  return text || '""';
}

/** An error's type and message. */
export const headline = ({ type, message }: ErrorData): string => (message ? `${type}: ${message}` : type);

/** A copy in which each error is only its headline. The errors are added to `found`. */
function withHeadlines(data: Data, path: string, found: NestedError[]): Data {
  if (typeof data !== 'object' || data === null) return data;
  if (isErrorData(data)) {
    found.push({ path, error: data });
    return headline(data);
  }
  if (Array.isArray(data)) return data.map((item: Data, i) => withHeadlines(item, `${path}[${i}]`, found));
  const entries = Object.entries(data as DataObject);
  return Object.fromEntries(
    entries.map(([key, value]) => [key, withHeadlines(value, `${path}.${key}`, found)]),
  );
}

/** Values as ` key=value` on one line, and the errors among them, which that line shows only by headline. */
export function inlineValues(
  values: DataObject,
  isSkipped?: (key: string) => boolean,
): { text: string; errors: NestedError[] } {
  const errors: NestedError[] = [];
  let text = '';
  for (const key of Object.keys(values)) {
    if (isSkipped?.(key)) continue;
    const shown = withHeadlines(values[key]!, key, errors);
    text += ` ${key}=${typeof shown === 'string' ? quoteIfNeeded(shown) : dataToText(shown)}`;
  }
  return { text, errors };
}
