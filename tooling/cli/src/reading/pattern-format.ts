import type { Zone } from '@logback-ts/classic/internal';
import { Draft } from './draft.ts';
import type { Entry } from './entry.ts';
import { continuesError, withProperties } from './errors.ts';
import { matchParts, type Part } from './parts.ts';
import { asRequest } from './requests.ts';

const INDENT = '    ';

export interface PatternTraits {
  /** Whether the layout had `sanitize`, so that every line of a record but the first is indented. */
  readonly sanitized?: boolean;
  readonly isAccess?: boolean;
  /** The zone of its dates, if the layout names one outside its pattern. */
  readonly zone?: Zone | undefined;
  /** Whether all that is indented below an error's headline stays in its `stack`, its properties too. */
  readonly wholeStacks?: boolean;
}

/** Tells where the records of one pattern start, and reads them. */
export class PatternFormat {
  /** How many lines a record has at least. */
  readonly height: number;
  /** How many parts it has, and so how much a match says. */
  readonly size: number;
  /** Whether ordinary text could pass for its start, so that a line must match whole and not look like part of an error. */
  readonly isVague: boolean;
  readonly #parts: readonly Part[];
  /** The parts before the first that may leave the line. A line that starts like them starts a record. */
  readonly #head: readonly Part[];
  readonly #traits: PatternTraits;

  constructor(parts: readonly Part[], traits: PatternTraits = {}) {
    const head = parts.slice(
      0,
      parts.findIndex((part) => part.breaks),
    );
    this.#parts = parts;
    this.#traits = traits;
    this.isVague = !head.some((part) => part.telling);
    this.#head = this.isVague ? parts.slice(0, parts.findIndex((part) => part.isBreak) + 1) : head;
    this.height = parts.filter((part) => part.isBreak).length;
    this.size = parts.length;
  }

  /** Whether a line starts a record. `isOpen` says that it could also go on from an earlier one. */
  starts(line: string, isOpen: boolean): boolean {
    if (this.isVague && isOpen && continuesError(line)) return false;
    const head = this.#head;
    const starts = matchParts(head, `${line}\n`, this.isVague);
    if (!starts || this.isVague || !head.some((part) => part.rewritten)) return starts !== undefined;
    // Any line fits parts that may all be absent, so a date or a level must be there if the pattern has one.
    const marks = head.flatMap((part, i) => (part.telling && part.store ? starts[i + 1]! > starts[i]! : []));
    return marks.length === 0 || marks.includes(true);
  }

  /** Whether a line that starts no record belongs to the one before it. */
  continues(line: string): boolean {
    return !this.#traits.isAccess && (!this.#traits.sanitized || line.startsWith(INDENT));
  }

  /**
   * Reads a record that ends in a line break. Unless it must match `whole`, `rest` is what another program
   * has written after it.
   */
  read(text: string, whole: boolean, zone: Zone): { entry: Entry; rest: string } | undefined {
    const starts = matchParts(this.#parts, text, whole);
    if (!starts) return undefined;
    const end = starts.at(-1)!;
    const draft = new Draft(text.slice(0, text[end - 1] === '\n' ? end - 1 : end));
    this.#parts.forEach((part, i) => part.store?.(draft, text.slice(starts[i], starts[i + 1])));
    const entry = draft.finish(this.#traits.zone ?? zone);
    const { sanitized, isAccess, wholeStacks } = this.#traits;
    if (sanitized && entry.message?.includes('\n'))
      entry.message = entry.message.replaceAll(`\n${INDENT}`, '\n');
    if (entry.error && !wholeStacks) entry.error = withProperties(entry.error);
    return { entry: isAccess ? asRequest(entry) : entry, rest: text.slice(end) };
  }
}
