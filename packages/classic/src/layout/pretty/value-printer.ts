import type { Data, DataObject, ErrorData } from '@logback-ts/core';
import { isErrorData, quoteIfNeeded } from '@logback-ts/core/internal';
import type { Palette } from './palette.ts';
import { fill, safeLine, widthOf, wrap } from './terminal-text.ts';

/** A wider list or object goes below the line. */
const SMALL_OBJECT = 48;
/** So does a wider text. */
const SMALL_TEXT = 80;
/** The width of what stands below a line when the destination has none. */
const BLOCK_WIDTH = 110;
/** Deeply indented text keeps at least this many columns. */
const LEAST_ROOM = 24;

/** A text that needs no quotes: one word that cannot be taken for a number, a keyword or an object. */
const BARE = /^(?!(?:-?[\d.]+|true|false|null)$|[[{])[!#-<>-~]+$/;
/** A text that needs nothing escaped inside quotes. */
const QUOTABLE = /^[ !#-[\]-~]*$/;
/** What stands for a value that was hidden or cut. */
const MARK = /^\[(?:REDACTED|Circular|too deep|more keys|\d+ more items|Function \w+)\]$/;
const MAX_LABELS = 2048;

/** Prints an error below a line, after a label that is painted already. */
export type ErrorBlock = (error: ErrorData, label: string, indent: string) => string;

interface Label {
  readonly width: number;
  /** `key=`, which is faint to set it off from the message, and `key:`. */
  readonly pair: string;
  readonly member: string;
}

const isList = (data: Data): data is readonly Data[] => Array.isArray(data);
const isScalar = (data: Data): boolean => typeof data !== 'object' || data === null;

/** Prints safe data: on one line where it fits, and otherwise as an indented tree. */
export class ValuePrinter {
  /** The columns of the destination; infinite if it has no limit. */
  width = Infinity;
  readonly #palette: Palette;
  readonly #errorBlock: ErrorBlock;
  readonly #open: string;
  readonly #close: string;
  readonly #labels = new Map<string, Label>();
  /** The columns that `#inline` has left. Counting down spares measuring painted text. */
  #room = 0;

  constructor(palette: Palette, errorBlock: ErrorBlock) {
    this.#palette = palette;
    this.#errorBlock = errorBlock;
    this.#open = palette.faint('{ ');
    this.#close = palette.faint(' }');
  }

  /**
   * Ends a line that has taken `used` columns. Small values follow as `key=value`, on further lines when that one
   * is full, which start with `hanging`. The large ones come last, each as a block.
   */
  fields(fields: DataObject, used: number, indent: string, hanging: string = indent): string {
    let text = '';
    let blocks = '';
    let room = this.width - used;
    for (const key in fields) {
      const value = fields[key]!;
      const label = this.#label(key);
      const most = Math.min(
        isScalar(value) ? SMALL_TEXT : SMALL_OBJECT,
        this.width - hanging.length - label.width - 1,
      );
      this.#room = most;
      const shown = this.#inline(value, true);
      if (shown === undefined) {
        blocks += this.#block(label.member, label.width + 1, value, indent);
        continue;
      }
      const width = label.width + 1 + most - this.#room;
      const gap = text === '' ? '  ' : ' ';
      const fits = gap.length + width <= room;
      text += (fits ? gap : `\n${hanging}`) + label.pair + shown;
      room = (fits ? room - gap.length : this.width - hanging.length) - width;
    }
    return `${text}\n${blocks}`;
  }

  /** Any value on lines of its own, after a painted label. */
  block(label: string, value: Data, indent: string): string {
    return this.#block(label, widthOf(label), value, indent);
  }

  /** The columns that are left after some have been used. */
  roomAfter(used: number): number {
    return Math.max((this.width === Infinity ? BLOCK_WIDTH : this.width) - used, LEAST_ROOM);
  }

  #block(label: string, labelWidth: number, value: Data, indent: string): string {
    const room = this.roomAfter(indent.length + labelWidth + 1);
    this.#room = typeof value === 'string' || !isScalar(value) ? room : Infinity;
    const shown = this.#inline(value, false);
    if (shown !== undefined) return `${indent}${label} ${shown}\n`;
    const inner = `${indent}  `;
    if (typeof value === 'string') return indent + label + this.#longText(value, room, inner);
    if (isErrorData(value)) return this.#errorBlock(value, `${label} `, indent);
    if (isList(value)) return indent + label + this.#items(value, room, inner);
    let members = '';
    for (const key in value as DataObject) {
      const { member, width } = this.#label(key);
      members += this.#block(member, width + 1, (value as DataObject)[key]!, inner);
    }
    // The first member of a list's item stands beside the dash.
    return indent + label + (labelWidth === 1 ? members.slice(indent.length + 1) : `\n${members}`);
  }

  #longText(text: string, room: number, indent: string): string {
    const paint = this.#palette.string;
    const multiline = text.includes('\n');
    const rest = this.width === Infinity ? Infinity : this.roomAfter(indent.length);
    const lines = wrap(text, multiline || rest === Infinity ? rest : room, rest);
    return `${multiline ? `\n${indent}` : ' '}${lines.map((line) => paint(line)).join(`\n${indent}`)}\n`;
  }

  /** Short scalars fill lines between brackets. Other items get a line each. */
  #items(items: readonly Data[], room: number, indent: string): string {
    const words: string[] = [];
    for (const item of items) {
      this.#room = LEAST_ROOM;
      const shown = isScalar(item) ? this.#inline(item, false) : undefined;
      if (shown === undefined) break;
      words.push(`${words.length === 0 ? '[' : ''}${shown}${words.length === items.length - 1 ? ']' : ','}`);
    }
    if (words.length === items.length)
      return ` ${fill(words, room, this.roomAfter(indent.length)).join(`\n${indent}`)}\n`;
    const dash = this.#palette.faint('-');
    let text = '\n';
    for (const item of items) text += this.#block(dash, 1, item, indent);
    return text;
  }

  /** A value on one line; nothing if it needs more than `#room`, or holds an error or several lines. */
  #inline(value: Data, mayBeBare: boolean): string | undefined {
    if (typeof value === 'string') return this.#string(value, mayBeBare);
    if (typeof value !== 'object' || value === null) {
      const text = String(value);
      if ((this.#room -= text.length) < 0) return undefined;
      return value === null ? this.#palette.mark(text) : this.#palette.number(text);
    }
    let text = '';
    if (isList(value)) {
      for (const item of value) {
        const shown = (this.#room -= 2) < 0 ? undefined : this.#inline(item, false);
        if (shown === undefined) return undefined;
        text += text === '' ? shown : `, ${shown}`;
      }
      if (text === '') this.#room -= 2;
      return `[${text}]`;
    }
    if (isErrorData(value)) return undefined;
    this.#room -= 2;
    for (const key in value) {
      const label = this.#label(key);
      const shown = (this.#room -= label.width + 4) < 0 ? undefined : this.#inline(value[key]!, false);
      if (shown === undefined) return undefined;
      text += `${text === '' ? '' : ', '}${label.member} ${shown}`;
    }
    return text === '' ? '{}' : this.#open + text + this.#close;
  }

  #string(text: string, mayBeBare: boolean): string | undefined {
    if (text.length > this.#room) return undefined;
    const isMark = text.startsWith('[') && MARK.test(text);
    let shown = text;
    if (isMark || (mayBeBare && BARE.test(text))) this.#room -= text.length;
    else if (QUOTABLE.test(text)) this.#room -= (shown = `"${text}"`).length;
    else if (text.includes('\n')) return undefined;
    else this.#room -= widthOf((shown = safeLine(JSON.stringify(text))));
    if (this.#room < 0) return undefined;
    return isMark ? this.#palette.mark(shown) : this.#palette.string(shown);
  }

  #label(key: string): Label {
    let label = this.#labels.get(key);
    if (label) return label;
    const shown = safeLine(quoteIfNeeded(key));
    label = { width: widthOf(shown), pair: this.#palette.faint(`${shown}=`), member: `${shown}:` };
    if (this.#labels.size >= MAX_LABELS) this.#labels.clear();
    if (key.length <= SMALL_TEXT) this.#labels.set(key, label);
    return label;
  }
}
