import { javaRegex } from './java-regex.ts';

const ESCAPE_OR_CLASS = /\\Q[^]*?(?:\\E|$)|\\[pPx]\{[^{}]*\}|\\[^]|\[\^?\]?(?:\\[^]|[^\]\\])*\]/g;
const INNERMOST = /\((\?(?:<\w+>|<?[=!]|>|[\w-]*:?))?([^()]*)\)(\*\+?|\+\+?)?/g;

/** Whether one of the alternatives is a repetition with nothing else that must be there. */
const isLoop = (body: string): boolean =>
  body.split('|').some((branch) => {
    const atoms: string[] = branch.match(/[^](?:[*+?][?+]?)?/g) ?? [];
    const needed = atoms.filter((atom) => !/^[^][*?]/.test(atom));
    return (
      needed.length <= 1 && (needed.length > 0 ? needed : atoms).some((atom) => /^[^][*+]\??$/.test(atom))
    );
  });

/** Whether a valid expression repeats a bare repetition, as `(a+)+` and `(\w+\s?)*` do. */
export function repeatsRepetition(source: string): boolean {
  let shape = source
    .replace(ESCAPE_OR_CLASS, 'x')
    .replace(/\{(\d+),\}/g, (_, least: string) => (Number(least) === 0 ? '*' : '+'));
  let found = false;
  for (let before = ''; shape !== before && !found;) {
    before = shape;
    shape = shape.replace(INNERMOST, (_, head: string | undefined, body: string, times?: string) => {
      const loops = !/[=!]|^\?>/.test(head ?? '') && isLoop(body);
      found ||= loops && times?.length === 1;
      return `x${times ?? (loops ? '+' : '')}`;
    });
  }
  return found;
}

/**
 * `javaRegex` for text that outsiders can shape. Java remembers where a repetition has failed and JavaScript
 * does not, so a form that is harmless there could here stall the process on one short message. It is refused.
 */
export function safeRegex(source: string, options?: { whole?: boolean }): RegExp {
  const regex = javaRegex(source, options);
  if (!repeatsRepetition(source)) return regex;
  throw new Error(
    `"${source}" repeats a repetition, which can take hours on a short text; make the inner one possessive, as in (a++)+`,
  );
}
