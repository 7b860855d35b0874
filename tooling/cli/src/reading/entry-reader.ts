import { DEFAULT_LAYOUT, type Zone } from '@logback-ts/classic/internal';
import { type Entry, unparsedEntry } from './entry.ts';
import { continuesError } from './errors.ts';
import { type JsonTraits, readJsonLine } from './json-lines.ts';
import { readLogfmtLine } from './logfmt.ts';
import { PatternFormat } from './pattern-format.ts';
import { accessParts, patternParts } from './pattern-parts.ts';
import { readCommonLine } from './requests.ts';

/** A record that grows past this is closed, and its further lines count as unparsed. */
const MAX_RECORD = 4 << 20;
const COLOUR_CODE = /\x1b\[[\d;]*m/g;
/** What `outputPatternAsHeader` writes. */
const PATTERN_HEADER = /^#logback\.(classic|access) pattern: (.+)/;

/** How a log is read. */
export interface ReadingRules {
  /** The patterns that may have written it. */
  readonly patterns?: readonly PatternFormat[];
  /** Reads by those patterns alone, and recognises no format by itself. */
  readonly patternsOnly?: boolean;
  readonly json?: JsonTraits | undefined;
  /** The zone of dates that name none. */
  readonly zone: Zone;
  /** Tells from its text alone that a record is not wanted, so that it need not be parsed. */
  readonly isUnwanted?: (text: string) => boolean;
}

let defaultFormat: PatternFormat | undefined;

function headerFormat(line: string): PatternFormat | undefined {
  const [, module, pattern] = PATTERN_HEADER.exec(line) ?? [];
  if (pattern === undefined) return undefined;
  const isAccess = module === 'access';
  try {
    return new PatternFormat(isAccess ? accessParts(pattern) : patternParts(pattern, 'logback'), {
      isAccess,
    });
  } catch {
    // It is in another dialect, or has a word of the application's own.
    return undefined;
  }
}

/** Turns the lines of one log into entries. Each record is recognised by itself, so a log may mix formats. */
export class EntryReader {
  readonly #rules: ReadingRules;
  #formats: readonly PatternFormat[];
  #ready: Entry[] = [];
  /** The lines of the record that may still go on, and its format; none if it is unparsed text. */
  #lines: string[] = [];
  #format: PatternFormat | undefined;
  #size = 0;

  constructor(rules: ReadingRules) {
    const { patterns = [], patternsOnly } = rules;
    this.#rules = rules;
    this.#formats = patterns;
    if (patternsOnly) return;
    defaultFormat ??= new PatternFormat(patternParts(DEFAULT_LAYOUT.pattern, 'logback'), { sanitized: true });
    this.#formats = [...patterns, defaultFormat];
  }

  /** The entries that these lines complete. */
  read(lines: readonly string[]): Entry[] {
    for (const line of lines) this.#line(line);
    return this.#takeReady();
  }

  /** The record that was held in case it went on. */
  flush(): Entry[] {
    this.#close();
    return this.#takeReady();
  }

  #takeReady(): Entry[] {
    const ready = this.#ready;
    this.#ready = [];
    return ready;
  }

  #line(raw: string): void {
    const { patternsOnly, zone, json, isUnwanted } = this.#rules;
    const held = this.#lines.length;
    const open = this.#format;
    if (!patternsOnly && (raw[0] === '{' || (held === 0 && raw.trimStart()[0] === '{'))) {
      if (held === 0 && isUnwanted?.(raw)) return;
      if (this.#add(readJsonLine(raw, zone, json))) return;
    }
    const line = raw.includes('\x1b') ? raw.replace(COLOUR_CODE, '') : raw;
    if (open && held < open.height) return this.#hold(raw);
    if (!patternsOnly && line[0] === '#' && this.#learn(line)) return;
    const format = this.#formats.find((each) => each.starts(line, open !== undefined));
    if (!patternsOnly && (!format || format.isVague)) {
      if (this.#add(readLogfmtLine(line, zone) ?? readCommonLine(line, zone))) return;
    }
    const goesOn =
      !format && this.#size <= MAX_RECORD && (open ? open.continues(line) : continuesError(line));
    if (!goesOn) {
      this.#close();
      this.#format = format;
    }
    this.#hold(raw);
  }

  #learn(line: string): boolean {
    const format = headerFormat(line);
    if (!format) return false;
    this.#close();
    this.#formats = [format, ...(this.#rules.patterns ?? []), defaultFormat!];
    return true;
  }

  #hold(line: string): void {
    this.#lines.push(line);
    this.#size += line.length + 1;
  }

  #add(entry: Entry | undefined): boolean {
    if (!entry) return false;
    this.#close();
    this.#ready.push(entry);
    return true;
  }

  #close(): void {
    if (this.#lines.length === 0) return;
    const raw = this.#lines.join('\n');
    const format = this.#format;
    this.#lines = [];
    this.#format = undefined;
    this.#size = 0;
    const text = raw.includes('\x1b') ? raw.replace(COLOUR_CODE, '') : raw;
    if (format && this.#rules.isUnwanted?.(text)) return;
    const { entry, rest } = (format && this.#readRecord(`${text}\n`, format)) ?? { rest: `${text}\n` };
    if (entry) this.#ready.push(entry);
    if (rest !== '') this.#ready.push(unparsedEntry(rest.slice(0, -1)));
    if (!entry || rest === '') this.#ready.at(-1)!.text = raw;
  }

  /** Patterns may start alike and end differently, so the others are tried too. */
  #readRecord(text: string, format: PatternFormat): { entry?: Entry; rest: string } | undefined {
    const { zone } = this.#rules;
    let found = format.read(text, true, zone);
    for (const other of this.#formats) if (other !== format) found ??= other.read(text, true, zone);
    return found ?? format.read(text, false, zone);
  }
}
