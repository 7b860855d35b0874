export const bytesOf = (text: string): Uint8Array => new TextEncoder().encode(text);

export const textIn = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

/** The first line of a record as text, and the bytes after it. */
export function splitLine(record: Uint8Array): [line: string, rest: Uint8Array] {
  const end = record.indexOf(0x0a);
  return [textIn(record.subarray(0, end)), record.subarray(end + 1)];
}
