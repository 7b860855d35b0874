import { Draft } from './draft.ts';
import type { Fields } from './entry.ts';
import { valueOf } from './json-text.ts';
import { free, type Part, shaped } from './parts.ts';

const KEY = '[^\\s=",{}]{1,256}';

/** Nothing, or free text on one line that starts as `start` says and ends in `closer`. */
function guarded(start: string, closer: string, store: Part['store']): Part {
  const [opening, rest] = [shaped(start), free('\n')];
  return {
    store,
    stretches: true,
    *ends(text, from, place) {
      for (const opened of opening.ends(text, from, place)) {
        for (const end of rest.ends(text, opened, { ...place, next: undefined }))
          if (text.endsWith(closer, end)) yield end;
      }
      yield from;
    },
  };
}

/** Pairs that are not escaped, so that a value ends only where the next key seems to start. */
function storePairs(separator: string, quote = ''): NonNullable<Part['store']> {
  const boundary = new RegExp(`${separator}(?=${KEY}=${quote})`);
  return (draft, text) => {
    for (const pair of text === '' ? [] : text.split(boundary)) {
      const equals = pair.indexOf('=');
      draft.add(pair.slice(0, equals), pair.slice(equals + 1 + quote.length, pair.length - quote.length));
    }
  };
}

/** `%kvp`: `a="1" b="2"`. */
export function keyValuePart([style = '']: readonly string[]): Part {
  const quote = { NONE: '', SINGLE: "'" }[style.toUpperCase()] ?? '"';
  return guarded(`${KEY}=${quote}`, quote, storePairs(' ', quote));
}

/** A whole map: `a=1, b=2` in logback, `{{a,1}{b,2}}` in log4j 1 and `{a=1, b=2}` in log4j 2. */
export function mapPart(dialect: string): Part {
  const pairs = storePairs(', ');
  if (dialect === 'logback') return guarded(`${KEY}=`, '', pairs);
  if (dialect === 'log4j2')
    return guarded(`\\{(?=\\}|${KEY}=)`, '}', (draft, text) => pairs(draft, text.slice(1, -1)));
  return guarded('\\{(?=[{}])', '}', (draft, text) => {
    for (const pair of text.length > 2 ? text.slice(2, -2).split('}{') : [])
      draft.add(pair.split(',', 1)[0]!, pair.slice(pair.indexOf(',') + 1));
  });
}

const QUOTED = '"(?:[^"\\\\\\n]|\\\\.)*"';

/** The end of the JSON object, or the list, that starts at `from`; at the latest, that of its line. */
function endOfBrackets(text: string, from: number): number {
  const token = new RegExp(`${QUOTED}|[[\\]{}\\n]`, 'g');
  token.lastIndex = from;
  for (let depth = 0, found; (found = token.exec(text));) {
    if (found[0] === '\n') return found.index;
    if ('[{'.includes(found[0])) depth++;
    else if (']}'.includes(found[0]) && --depth === 0) return token.lastIndex;
  }
  return text.length;
}

const TAGS = /((?: #[^\s=]{1,256}(?=\s|$)){0,64})(?: \[([^\]\n]{0,1024})\])?/y;
const TRAILING_SPACES = /[ \t]+(?=\n)/y;
const PAIR = new RegExp(` (${KEY})=(?=\\S)(${QUOTED}|[^\\s[{]\\S*)?`, 'y');

/** Walks over `%details`, and gives the end of each item. With an draft, it also stores them. */
function* readDetails(text: string, from: number, draft?: Draft): Generator<number> {
  TAGS.lastIndex = from;
  const [tags = '', markers, ndc] = TAGS.exec(text) ?? [];
  if (draft && markers) draft.own.markers = markers.split(' #').slice(1);
  if (draft && ndc) draft.own.ndc = ndc.split(' > ');
  for (let at = from + tags.length; ;) {
    yield at;
    PAIR.lastIndex = at;
    const [pair, key, plain] = PAIR.exec(text) ?? [];
    if (pair === undefined) return;
    const start = at + key!.length + 2;
    const end = plain === undefined ? endOfBrackets(text, start) : at + pair.length;
    draft?.add(key!, valueOf(text.slice(start, end)));
    at = end;
  }
}

/** The pairs of a line that holds nothing else, as the properties of an error are printed. */
export function readPairs(line: string): Fields | undefined {
  const draft = new Draft(line);
  const ends = [...readDetails(` ${line}`, 0, draft)];
  return ends.length > 1 && ends.at(-1) === line.length + 1 ? draft.own.fields : undefined;
}

/** `%details`: markers, the NDC, and pairs whose values are quoted where they need it. */
export const detailsPart: Part = {
  stretches: true,
  ends(text, from) {
    const ends = [...readDetails(text, from)].reverse();
    // A line that was copied from a terminal may end in spaces.
    TRAILING_SPACES.lastIndex = ends[0]!;
    if (ends[0]! > from && TRAILING_SPACES.test(text)) ends.push(TRAILING_SPACES.lastIndex);
    return ends.concat(from);
  },
  store: (draft, text) => void [...readDetails(text, 0, draft)],
};
