import type { ByteBuffer } from '../bytes/byte-buffer.ts';
import type { LogEvent } from '../contract/log-event.ts';
import type { SettingsOf } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import { escapeMarkup } from '../text/escape.ts';
import { Severity } from '../trace/severity.ts';
import { PatternLayoutBase, patternOptions } from './pattern-layout-base.ts';

/** The options of every HTML layout. A subclass adds `pattern`, with its own default. */
export const htmlOptions = {
  title: option.string('The title of the page.').default('Log messages'),
  cssUrl: option.string('A style sheet to link in place of the built-in one.'),
  conversionRules: patternOptions.conversionRules,
};

const STYLE = `
:root { color-scheme: light dark; }
body { font: 14px/1.45 system-ui, sans-serif; margin: 1.5rem; }
h1 { font-size: 1.25rem; }
table { border-collapse: collapse; width: 100%; }
th, td { padding: 0.3rem 0.6rem; text-align: left; vertical-align: top; }
th { border-bottom: 2px solid #8886; text-transform: capitalize; }
td { border-top: 1px solid #8883; white-space: pre; }
td.message, td.mdc, td.kvp, td.details, td.requestURL, td.header, td.exception { white-space: pre-wrap; overflow-wrap: anywhere; min-width: 16ch; }
td.message { min-width: 24ch; }
td.exception { border-top: 0; font: 12px/1.45 ui-monospace, monospace; padding-left: 2rem; }
td.level { font-weight: 600; }
tr.debug { opacity: 0.7; }
tr.warn { background: #f0a00022; }
tr.error { background: #e0303022; }
`;

function rowClass({ severity }: LogEvent): string {
  if (severity >= Severity.warn) return severity >= Severity.error ? 'error' : 'warn';
  return severity >= Severity.info ? 'info' : 'debug';
}

interface Column<E> {
  readonly name: string;
  format(event: E): string;
}

/** Prints events as the rows of an HTML table: a column for each word of the pattern, and the error on a row of its own. */
export abstract class HtmlLayoutBase<E extends LogEvent> extends PatternLayoutBase<E> {
  override readonly contentType: string = 'text/html';
  #columns: readonly Column<E>[] = [];
  #errors: readonly Column<E>[] = [];

  override doLayout(event: E): string {
    this.start();
    const row = (cells: string): string => `<tr class="${rowClass(event)}">${cells}</tr>\n`;
    const cells = this.#columns.map(
      ({ name, format }) => `<td class="${name}">${escapeMarkup(format(event))}</td>`,
    );
    const error = this.#errors
      .map(({ format }) => format(event))
      .join('')
      .trimEnd();
    const errorRow =
      error && row(`<td class="exception" colspan="${cells.length || 1}">${escapeMarkup(error)}</td>`);
    return row(cells.join('')) + errorRow;
  }

  override encode(event: E, out: ByteBuffer): void {
    out.writeText(this.doLayout(event));
  }

  override header(): string {
    this.start();
    const { title, cssUrl } = this.settings as unknown as SettingsOf<typeof htmlOptions>;
    return [
      '<!DOCTYPE html>',
      '<html lang="en">',
      '<head>',
      '<meta charset="utf-8">',
      '<meta name="viewport" content="width=device-width, initial-scale=1">',
      `<title>${escapeMarkup(title)}</title>`,
      cssUrl ? `<link rel="stylesheet" href="${escapeMarkup(cssUrl)}">` : `<style>${STYLE}</style>`,
      '</head>',
      '<body>',
      `<h1>${escapeMarkup(title)}</h1>`,
      '<table>',
      `<tr>${this.#columns.map(({ name }) => `<th class="${name}">${name}</th>`).join('')}</tr>\n`,
    ].join('\n');
  }

  override footer(): string {
    return '</table>\n</body>\n</html>\n';
  }

  protected override startBase(): void {
    super.startBase();
    const words = this.topLevelWords().filter(({ name }) => name !== 'n');
    this.#columns = words
      .filter((word) => !word.handlesError)
      .map((word) => ({ ...word, name: escapeMarkup(word.name) }));
    this.#errors = words.filter((word) => word.handlesError);
  }
}
