/** A logged value as filters compare it: an object as JSON, and nothing for what has no text. Never throws. */
export function plainText(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  try {
    if (value == null || typeof value === 'function') return undefined;
    // Dates, URLs and lazy values all speak through `toJSON`.
    const plain = typeof value === 'object' ? ((value as { toJSON?(): unknown }).toJSON?.() ?? value) : value;
    const text = Array.isArray(plain) ? '[object ' : String(plain);
    return text.startsWith('[object ') ? JSON.stringify(plain) : text;
  } catch {
    return undefined;
  }
}
