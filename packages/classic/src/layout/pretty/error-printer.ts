import type { Data, ErrorData } from '@logback-ts/core';
import { isErrorData } from '@logback-ts/core/internal';
import { parseFrame } from '../../event/stack-frame.ts';
import { commonFrames, splitStack } from '../../pattern/error-stack.ts';
import { commonOmitted, isThrownValue } from '../../pattern/error-text.ts';
import type { Palette } from './palette.ts';
import { pathShortener } from './source-paths.ts';
import { safeLine, widthOf, wrap } from './terminal-text.ts';
import type { ValuePrinter } from './value-printer.ts';

/** The file of a frame in a library or in the runtime. */
const FOREIGN_FILE = /^(?:node|bun|ext|native|wasm):|^internal[\\/]|(?:^|[\\/])node_modules[\\/]/;
/** A frame of a Java application, as opposed to one of the JDK. */
const JAVA_FRAME = /^at (?!(?:java|javax|jdk|sun)\.).*\.(?:java|kt|scala|groovy):\d+\)/;
const MAX_FRAMES = 4096;
const MAX_CACHED_LENGTH = 512;

/** Prints an error: a headline, its properties and frames, and then the errors that it holds and its causes. */
export class ErrorPrinter {
  readonly #palette: Palette;
  readonly #values: ValuePrinter;
  /** The same frames come again and again, so their painted form is kept. */
  readonly #frames = new Map<string, string>();
  #shorten: ((path: string) => string) | undefined;

  constructor(palette: Palette, values: ValuePrinter) {
    this.#palette = palette;
    this.#values = values;
  }

  /** `label` is painted already. Frames that the `enclosing` error has too are counted, not printed. */
  print(data: Data, label: string, indent: string, enclosing: readonly string[] = []): string {
    let text = '';
    let link: Data | undefined = data;
    for (; isErrorData(link); link = link.cause) {
      const stack = splitStack(link);
      text += this.#headline(link, label, indent) + this.#body(link, stack, `${indent}  `, enclosing);
      enclosing = stack.lines;
      label = `${this.#palette.strong('Caused by:')} `;
    }
    return link === undefined ? text : text + this.#values.block(label.trimEnd() || 'error:', link, indent);
  }

  #headline(error: ErrorData, label: string, indent: string): string {
    const { type: name, message, stack: _stack, cause: _cause, errors, ...properties } = error;
    const type = safeLine(isThrownValue(error) ? `Thrown ${name}` : name) + (message && ':');
    const inner = `${indent}  `;
    const { width } = this.#values;
    const start = indent.length + widthOf(label) + widthOf(type);
    const lines = wrap(message, width - start - 1, width - inner.length);
    const used = (lines.length > 1 ? inner.length : start + 1) + widthOf(lines.at(-1)!);
    const paint = this.#palette.error;
    const text = paint(type + (message && ` ${lines[0]}`));
    const more = lines.slice(1).map((line) => `\n${inner}${paint(line)}`);
    const shown = errors === undefined || Array.isArray(errors) ? properties : { ...properties, errors };
    return indent + label + text + more.join('') + this.#values.fields(shown, used, inner);
  }

  #body(
    { errors }: ErrorData,
    { before, lines }: ReturnType<typeof splitStack>,
    indent: string,
    enclosing: readonly string[],
  ): string {
    const common = commonFrames(lines, enclosing);
    let text = '';
    for (const line of before) text += `${indent}${safeLine(line)}\n`;
    for (let i = 0; i < lines.length - common; i++) text += `${indent}${this.#frame(lines[i]!)}\n`;
    if (common > 0) text += `${indent}${this.#palette.faint(commonOmitted(common))}\n`;
    if (!Array.isArray(errors)) return text;
    for (const [i, member] of (errors as readonly Data[]).entries())
      text += this.print(member, `${this.#palette.strong(`${i + 1} of ${errors.length}:`)} `, indent, lines);
    return text;
  }

  #frame(line: string): string {
    let painted = this.#frames.get(line);
    if (painted !== undefined) return painted;
    painted = this.#paintFrame(line);
    if (this.#frames.size >= MAX_FRAMES) this.#frames.clear();
    // A copy, since a slice of a stack would keep the whole of it in memory.
    if (line.length <= MAX_CACHED_LENGTH) this.#frames.set(structuredClone(line), structuredClone(painted));
    return painted;
  }

  #paintFrame(line: string): string {
    const { faint, place } = this.#palette;
    const frame = line.startsWith('at ') ? parseFrame(line) : undefined;
    if (!frame)
      return /^(at|\.\.\.) /.test(line) && !JAVA_FRAME.test(line) ? faint(safeLine(line)) : safeLine(line);
    const file = (this.#shorten ??= pathShortener())(frame.file);
    const position = safeLine(`${file}:${frame.line}:${frame.column}`);
    const called = safeLine(/^at (.*?) \(.*\)$/s.exec(line)?.[1] ?? '');
    const at = !called && line.startsWith('at async ') ? 'at async' : 'at';
    if (FOREIGN_FILE.test(file)) return faint(called ? `at ${called} (${position})` : `${at} ${position}`);
    return `${faint(at)} ${called ? `${called} ${faint('(')}${place(position)}${faint(')')}` : place(position)}`;
  }
}
