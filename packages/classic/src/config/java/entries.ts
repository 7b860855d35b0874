// Lists and pairs that Java's options hold in one text.
import { type Bean, emptyDraft, type Placed } from '@logback-ts/core/internal/java';

/** The trimmed parts of a text between its separators, except those separators that are inside `{...}`. */
export function splitOutsideBraces(text: Placed<string>, separator: string): Placed<string>[] {
  const parts: string[] = [];
  let depth = 0;
  for (const piece of text.value.split(separator)) {
    parts.push(depth > 0 ? parts.pop() + separator + piece : piece);
    depth += piece.split('{').length - piece.split('}').length;
  }
  return parts.map((part) => text.map(() => part.trim()));
}

/** The key and the value of an item such as `key=value`. Nothing if the item is empty or malformed. */
export function entryOf(
  bean: Bean,
  item: Placed<string>,
  separator: string,
): [string, Placed<string>] | undefined {
  if (item.value === '') return undefined;
  const key = splitOutsideBraces(item, separator)[0]!;
  const at = item.value.indexOf(separator, key.value.length);
  if (at <= 0) return bean.error(`"${item.value}" must be of the form key${separator}value`, item);
  return [bean.value(key)!, item.map((text) => text.slice(at + separator.length).trim())];
}

/** The values of items such as `key=value`, by key. */
export function entriesOf(
  bean: Bean,
  items: readonly Placed<string>[],
  separator: string,
): Record<string, Placed<string>> {
  const entries = emptyDraft<Placed<string>>();
  for (const item of items) {
    const entry = entryOf(bean, item, separator);
    if (entry) entries[entry[0]] = entry[1];
  }
  return entries;
}
