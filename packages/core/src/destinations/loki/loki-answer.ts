// Loki stores the valid entries of a push, and answers 400 with a text about the others.

/** The complaints that concern single entries. The others, such as a bad label, concern the sender. */
const ENTRY_ERROR = /timestamp too (old|new)|max entry size|structured metadata (too large|labels)/i;

/** What a 400 says: how many entries Loki has dropped, and of how many it speaks. Nothing if it is about something else. */
export function droppedEntries(text: string, sent: number): { dropped: number; of: number } | undefined {
  // An ingester counts the entries of one stream that came too far out of order.
  const [, dropped, of] = /total ignored: (\d+) out of (\d+)/.exec(text) ?? [];
  if (dropped !== undefined) return { dropped: Number(dropped), of: Number(of) };
  // The distributor lists each different complaint with its count, and leaves the count out if there is only one.
  const complaints = text.split(/; (?=\d+ errors like: )/);
  if (!complaints.every((complaint) => ENTRY_ERROR.test(complaint))) return undefined;
  const counts = complaints.map((complaint) => Number(/^(\d+) errors like: /.exec(complaint)?.[1] ?? 1));
  return { dropped: counts.reduce((sum, count) => sum + count), of: sent };
}

/**
 * Whether a push is larger than Loki can take at once, so that waiting would not help. Loki does not answer 413 to it:
 * a push past the size of its internal messages gets 500, and one past a second's worth of its rate limit may get 429 for ever.
 */
export function isTooLarge(status: number, text: string, sent: number): boolean {
  if (/message larger than max/.test(text)) return true;
  const [, limit, size] = /limit: (\d+) bytes\/sec.* totaling '(\d+)' bytes/.exec(text) ?? [];
  return status === 429 && sent > 1 && Number(size) > Number(limit);
}
