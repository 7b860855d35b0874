/** What a thrown value says, with its code. Never throws. */
export function describeFailure(error: unknown): string {
  try {
    const { message = error, code } = (error ?? {}) as { message?: unknown; code?: unknown };
    const text = String(message);
    return typeof code === 'string' && !text.includes(code) ? `${code} ${text}`.trim() : text;
  } catch {
    return 'an unprintable error';
  }
}
