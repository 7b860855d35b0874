// Options that several destinations declare.
import { option } from '../appender/plugin-options.ts';
import type { EventTextSource } from '../encoder/event-text.ts';
import type { Option } from '../option/declaration.ts';

export const gzipByDefault = option.choice('How a body is compressed.', ['gzip', 'none']).default('gzip');

/** A fixed text, or a pattern about the event. The setting is a string only for a fixed text, which has no `%`. */
export function textOption(doc: string): Option<EventTextSource | number | boolean, string | object> {
  const [fixed, pattern] = [option.string(doc), option.eventText(doc)];
  const schema = { anyOf: [pattern.schema, { type: ['number', 'boolean'] }] };
  return option.custom<EventTextSource | number | boolean, string | object>(doc, schema, (site) => {
    const { value } = site;
    if (typeof value === 'number' || typeof value === 'boolean') return String(value);
    return typeof value === 'string' && !value.includes('%') ? fixed.read(site) : pattern.read(site);
  });
}

/** An object of the application's own that has a certain method. Only code can give it. */
export const instanceOption = <T extends object>(doc: string, what: string, method: keyof T): Option<T, T> =>
  option.custom<T, T>(doc, { not: {} }, (site) =>
    typeof (site.value as T)[method] === 'function' ? (site.value as T) : site.expected(what, site.value),
  );
