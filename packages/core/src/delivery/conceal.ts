import { describeFailure } from '../text/describe-failure.ts';

export type Secrets = readonly (string | undefined)[];

export function hideSecrets(text: string, secrets: Secrets): string {
  const longestFirst = secrets.flatMap((secret) => secret || []).sort((a, b) => b.length - a.length);
  return longestFirst.reduce((shown, secret) => shown.replaceAll(secret, '[REDACTED]'), text);
}

/** A copy of an error that holds only its text and code, and no secret in them. A peer may repeat what it was sent. */
export function conceal(error: unknown, secrets: Secrets): Error {
  const { code } = error as { code?: unknown };
  const copy = new Error(hideSecrets(describeFailure(error), secrets));
  return Object.assign(copy, typeof code === 'string' && { code });
}
