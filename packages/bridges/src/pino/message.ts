import { render } from '../inbound/format.ts';
import { masked } from '../inbound/masked.ts';
import type { Redactor } from './redact.ts';

const SPECIFIER = /%[dfijoOs%]/g;

function toJson(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value === 'function') return value.name || '<anonymous>';
  return JSON.stringify(masked(value));
}

/** What a specifier prints; nothing where pino leaves the specifier in the text. */
function convert(specifier: string, value: unknown, redact: Redactor): string | undefined {
  if (specifier === '%s') return String(masked(value));
  if (value === undefined) return undefined;
  if ('joO'.includes(specifier[1]!)) return toJson(redact(value));
  if (value === null) return undefined;
  return String(specifier === '%i' ? Math.floor(Number(value)) : Number(value));
}

/** Fills a message by pino's rules, which differ from those of `util.format`, and returns the arguments that are left. */
export function fillMessage(
  message: string,
  args: readonly unknown[],
  redact: Redactor,
): { text: string; surplus: unknown[] } {
  if (args.length === 0) return { text: message, surplus: [] };
  let next = 0;
  const text = message.replace(SPECIFIER, (specifier) => {
    if (specifier === '%%') return '%';
    if (next >= args.length) return specifier;
    const value = args[next++];
    try {
      return convert(specifier, value, redact) ?? specifier;
    } catch {
      // A cycle, a BigInt, or an object with no `toString`.
      return render(redact(value));
    }
  });
  return { text, surplus: args.slice(next) };
}
