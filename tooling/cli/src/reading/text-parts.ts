// The text between the words of a pattern. It may hold variables, whose values in the log are those of its writer.
import { hostname } from 'node:os';
import { escapeRegex, free, literal, type Part, shaped } from './parts.ts';

/** A variable, whose default may hold another. */
const VARIABLE = /(\$\{(?:[^{}]|\{[^{}]*\})+\})/;

/** What `${PID}` and `${HOSTNAME}` have become in a configuration that this process has read. */
export const OWN_VALUES = `(?<![a-zA-Z\\d])(?:${process.pid}|${escapeRegex(hostname())})(?![a-zA-Z\\d])`;

const storeAs =
  (key: string): NonNullable<Part['store']> =>
  (draft, text) => {
    if (text.trim() === '' || VARIABLE.test(text)) return;
    draft.add(key, key === 'pid' && /^\d+$/.test(text) ? Number(text) : text);
  };

function variablePart(source: string): Part {
  const name = source.slice(2, -1).split(':-')[0]!.replace(/^\w+:/, '');
  return free('\n', storeAs(/^(pid|hostname)$/i.test(name) ? name.toLowerCase() : name));
}

const ownValuePart = (value: string): Part =>
  value === String(process.pid) ? shaped('\\d{1,10}', storeAs('pid')) : free(' \n', storeAs('hostname'));

/** The parts of a text on one line. `isExpanded` says that this process has replaced its variables. */
export function textParts(text: string, isExpanded: boolean): Part[] {
  return text.split(isExpanded ? new RegExp(`(${OWN_VALUES})`) : VARIABLE).flatMap((piece, i) => {
    if (i % 2 === 0) return piece === '' ? [] : literal(piece);
    return isExpanded ? ownValuePart(piece) : variablePart(piece);
  });
}
