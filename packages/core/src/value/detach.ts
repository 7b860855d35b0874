// A JavaScript engine stores a slice of a string as a pointer into the whole string. So an event that is kept with
// 100 characters of a request's body would keep the body alive, and no byte cap would see that.
import type { Data } from './data.ts';

/** V8 copies shorter slices. */
const MIN_SLICE = 13;

/** An equal string that holds only its own characters. To slice a joined string, the engine first copies it. */
export const detachText = (text: string): string => (text.length < MIN_SLICE ? text : ` ${text}`.slice(1));

/** Replaces each string in data of our own by a detached one, and returns the data. */
export function detachData<D extends Data | undefined>(data: D): D {
  if (typeof data === 'string') return detachText(data) as D;
  if (typeof data !== 'object' || data === null) return data;
  const values = data as Record<string, Data>;
  for (const key of Object.keys(values)) {
    const value = values[key];
    if (typeof value === 'object') detachData(value);
    else if (typeof value === 'string' && value.length >= MIN_SLICE) values[key] = detachText(value);
  }
  return data;
}
