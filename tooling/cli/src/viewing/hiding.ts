import type { Entry } from '../reading/entry.ts';
import { without } from '../reading/key-paths.ts';
import { requestMessage } from '../reading/requests.ts';

const OWN = ['time', 'level', 'logger', 'message', 'markers', 'ndc', 'error'] as const;

/** Removes dotted keys from an entry. A hidden `error.stack` is hidden in the causes too. */
export function hide(entry: Entry, keys: readonly string[]): void {
  if (entry.kind === 'unparsed') return;
  // Its line no longer stands for it.
  if (entry.kind === 'native') entry.kind = 'json';
  for (const key of keys) {
    entry.fields = without(entry.fields, key);
    const own = OWN.find((name) => name === key);
    if (own) entry[own] = undefined;
    else if (key.startsWith('error.')) entry.error = withoutInChain(entry.error, key.slice('error.'.length));
  }
  if (entry.isRequest && entry.message !== undefined) entry.message = requestMessage(entry.fields);
}

function withoutInChain(error: Entry['error'], path: string): Entry['error'] {
  const rest = without(error, path);
  if (Array.isArray(rest)) return rest.map((member: Entry['error']) => withoutInChain(member, path)!);
  if (typeof rest !== 'object' || rest === null) return rest;
  const inner = Object.entries(rest).map(([key, value]) => [
    key,
    key === 'cause' || key === 'errors' ? withoutInChain(value, path) : value,
  ]);
  return Object.fromEntries(inner) as Entry['error'];
}
