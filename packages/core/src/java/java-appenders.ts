// Guarantee: a file never logs nothing because a reader left something out. Every reference and every omission is
// noted here. If the root ends up with no appender because of one, that is an error, and the console takes its place.
import type { Reading } from '../config/source/reading.ts';
import { type Element, isNamed } from '../config/syntax/element.ts';
import type { Position } from '../option/position.ts';
import { type Draft, emptyDraft, Placed, unlessEmpty } from './placed.ts';

/** What came to light while the parts of one appender were read. */
export interface Findings {
  /** The references that the appender holds. */
  readonly references: Placed[];
  /** A class that is neither in a table nor registered. */
  unknownClass?: string;
  /** An option that would hide or protect data cannot be obeyed, so the appender must not run. */
  refused?: boolean;
  /** The appender is meant to discard every event. */
  discards?: boolean;
}

/** Why something is missing from the model. */
interface Omission {
  readonly reason: string;
  readonly position: Position;
}

const descendants = (element: Element): Element[] => [element, ...element.children.flatMap(descendants)];
const isReference = (element: Element): boolean => isNamed(element, 'appender-ref');

/** Whether a block could give the root an appender. */
const feedsRoot = (block: Element): boolean =>
  block.children.some(isReference) ||
  descendants(block).some(
    (inner) =>
      isNamed(inner, 'include', 'xi:include') ||
      (isNamed(inner, 'root', 'AsyncRoot') && descendants(inner).some(isReference)),
  );

/** The appenders of one Java file, and the references to them. */
export class JavaAppenders {
  /** The `appenders` of the model. */
  readonly drafts: Record<string, Placed<Draft>> = emptyDraft();
  readonly #reading: Reading;
  readonly #defined = new Map<string, Findings & { readonly element: Element }>();
  /** The name behind each reference. */
  readonly #names = new Map<Placed, string>();
  /** The omitted block in which each appender is defined, by name. */
  readonly #inBlocks = new Map<string, Omission>();
  #rootOmission: Omission | undefined;
  #branchOmission: Omission | undefined;

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  /** Adds an appender. Without a draft it is skipped, and the references to it are dropped. */
  add(name: string, element: Element, draft: Placed<Draft> | undefined, findings: Findings): void {
    if (name in this.drafts)
      this.#reading.warn(
        element.position,
        `an earlier appender is also named "${name}"; this one replaces it`,
      );
    this.#defined.set(name, { ...findings, element });
    if (draft) this.drafts[name] = draft;
    else delete this.drafts[name];
  }

  addReference(reference: Placed, name: string): void {
    this.#names.set(reference, name);
  }

  isReferenced(name: string): boolean {
    return [...this.#names.values()].includes(name);
  }

  /** Notes a part of the file that is left out, such as an inactive profile. */
  omitBlock(block: Element, reason: string): void {
    const omission = { reason, position: block.position };
    if (feedsRoot(block)) this.#rootOmission ??= omission;
    for (const { attributes } of descendants(block)) {
      const name = attributes.find((attribute) => isNamed(attribute, 'name'));
      if (name) this.#inBlocks.set(name.text.trim(), omission);
    }
  }

  /** Notes a part that the file itself makes conditional or optional. If nothing is logged without it, that is a warning. */
  omitBranch(block: Element, reason: string): void {
    if (feedsRoot(block)) this.#branchOmission ??= { reason, position: block.position };
  }

  /**
   * Drops the appenders that cannot or need not run, and the references to them. Call it once, after all is read.
   * With `lenient`, as in log4j 1, no mistake in an unused appender is an error.
   */
  resolve(lenient: boolean): Draft | undefined {
    const used = this.#used();
    for (const [name, { element, unknownClass, refused }] of this.#defined) {
      if (used.has(name) || !(lenient || refused || unknownClass)) continue;
      for (const inner of descendants(element))
        for (const { position } of [inner, ...inner.attributes]) this.#reading.excuse(position);
      if (!unknownClass) continue;
      delete this.drafts[name];
      const text = `"${unknownClass}" is unknown, but no logger uses the appender "${name}", so it is skipped`;
      this.#reading.warn(element.position, text);
    }
    for (const name of this.#defined.keys()) if (this.#isSkipped(name)) delete this.drafts[name];
    for (const [reference, name] of this.#names) {
      const block = this.#defined.has(name) ? undefined : this.#inBlocks.get(name);
      if (block) this.#reading.warn(reference.position, `"${name}" is not attached, since ${block.reason}`);
      if (this.#isSkipped(name)) (reference as { value: unknown }).value = undefined;
    }
    return unlessEmpty(this.drafts);
  }

  /**
   * A console appender for a root whose appenders were all left out, with an error that says why. If one was refused,
   * the console gets `barePattern`, which prints none of the data that the appender might have hidden.
   */
  consoleInPlaceOf(references: readonly Placed[], root: string, barePattern: string): Placed | undefined {
    const names = references.map((reference) => this.#names.get(reference));
    if (names.some((name) => name === undefined || !this.#isSkipped(name))) return undefined;
    const omissions = names.flatMap((name, i) => this.#omissionOf(name!, references[i]!.position) ?? []);
    const omission = omissions[0] ?? (references.length === 0 ? this.#rootOmission : undefined);
    const branch = this.#branchOmission;
    if (!omission && branch && this.#used().size === 0)
      this.#reading.warn(branch.position, `nothing is logged, since ${branch.reason}`);
    if (!omission) return undefined;
    this.#reading.error(omission.position, `${root} is left with no appender, since ${omission.reason}`);
    const refused = [...this.#defined.values()].some((findings) => findings.refused);
    return new Placed({ type: 'console', pattern: refused ? barePattern : undefined }, omission.position);
  }

  #omissionOf(name: string, position: Position): Omission | undefined {
    const findings = this.#defined.get(name);
    if (!findings) return this.#inBlocks.get(name);
    return findings.discards ? undefined : { reason: `"${name}" is skipped`, position };
  }

  /** Whether an appender is left out. An async appender goes with the last appender that it feeds. */
  #isSkipped(name: string, seen = new Set<string>()): boolean {
    const findings = this.#defined.get(name);
    if (!findings) return this.#inBlocks.has(name);
    const draft = this.drafts[name];
    if (!draft) return true;
    const { references } = findings;
    if (draft.value.type !== 'async' || references.length === 0 || seen.has(name)) return false;
    seen.add(name);
    return references.every((reference) => this.#isSkipped(this.#names.get(reference)!, seen));
  }

  /** The names that a logger refers to, directly or through other appenders. */
  #used(): Set<string> {
    const held = new Set([...this.#defined.values()].flatMap(({ references }) => references));
    const used = new Set([...this.#names].flatMap(([reference, name]) => (held.has(reference) ? [] : name)));
    // The loop also visits the names that it adds.
    for (const name of used)
      for (const reference of this.#defined.get(name)?.references ?? [])
        used.add(this.#names.get(reference)!);
    return used;
  }
}
