/** A dark terminal's 16 colours. */
const COLOURS =
  '#000000 #cd3131 #0dbc79 #e5e510 #3b8eea #d670d6 #11a8cd #e5e5e5 #666666 #f14c4c #23d18b #f5f543 #3b8eea #d670d6 #29b8db #ffffff'.split(
    ' ',
  );

type Style = Partial<Record<'color' | 'background' | 'font-weight' | 'font-style' | 'opacity', string>>;

function applyCode(style: Style, code: number): Style {
  const colour = COLOURS[(code % 10) + (code >= 90 ? 8 : 0)];
  if (code === 0) return {};
  if (code === 1) return { ...style, 'font-weight': 'bold' };
  if (code === 2) return { ...style, opacity: '0.62' };
  if (code === 3) return { ...style, 'font-style': 'italic' };
  // Terminals show bold red in its bright form.
  if (code === 31 && style['font-weight']) return { ...style, color: COLOURS[9] };
  if ((code >= 30 && code <= 37) || (code >= 90 && code <= 97)) return { ...style, color: colour };
  if (code >= 40 && code <= 47) return { ...style, background: colour };
  throw new Error(`the colour code ${code} is not known here`);
}

/** HTML that shows a terminal's output in a dark theme. */
export function terminalHtml(output: string, columns: number): string {
  let style: Style = {};
  const spans = output
    .trimEnd()
    .split(/\x1b\[([\d;]*)m/)
    .map((piece, i) => {
      if (i % 2 === 1) {
        for (const code of piece.replace('38;5;231', '97').split(';')) style = applyCode(style, Number(code));
        return '';
      }
      const css = Object.entries(style).map((pair) => pair.join(':'));
      return `<span style="${css.join(';')}">${piece.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</span>`;
    });
  const font = "font:13px/1.4 'DejaVu Sans Mono',monospace;white-space:pre-wrap;word-break:break-all";
  return `<pre style="margin:0;padding:16px;width:${columns + 0.5}ch;${font};color:#cccccc;background:#181818">${spans.join('')}</pre>`;
}
