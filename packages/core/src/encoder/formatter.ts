import { type ByteBuffer, textOf } from '../bytes/byte-buffer.ts';
import type { AnyEvent } from '../contract/log-event.ts';
import type { ComponentKind } from '../option/registry.ts';

/** Where a layout's or an encoder's output goes. */
export interface Destination {
  isTerminal(): boolean;
}

/** What layouts and encoders may both have. */
export interface Framed {
  /** The media type of the output, such as `text/html`. */
  readonly contentType?: string;
  /** What the format's readers expect after each event on a TCP connection, if that is not a line break. */
  readonly delimiter?: string | undefined;
  /** Written when a stream or file is opened. */
  header?(): string | undefined;
  /** Written before it is closed. */
  footer?(): string | undefined;
  /** Called before `start`, by the appender that will use it. */
  bind?(destination: Destination): void;
}

/** Turns an event into text, its line break included. The easy way to a format of your own. */
export interface Layout<E> extends Framed {
  doLayout(event: E): string;
}

/** Writes an event's bytes into a buffer. The fast way to a format of your own. */
export interface Encoder<E> extends Framed {
  encode(event: E, out: ByteBuffer): void;
}

/** A layout or an encoder. Either fits wherever the other does. */
export type Formatter<E> = Layout<E> | Encoder<E>;

export const formatterKind: ComponentKind<Formatter<never>, 'encoder', (event: AnyEvent) => string> = {
  name: 'encoder',
  methods: ['encode', 'doLayout'],
  defaultType: 'pattern',
  adapt: (doLayout) => (typeof doLayout === 'function' ? { doLayout } : undefined),
};

const framingOf = (source: Framed): Framed => ({
  contentType: source.contentType,
  delimiter: source.delimiter,
  header: () => source.header?.(),
  footer: () => source.footer?.(),
});

/** Whether a subclass has replaced `doLayout` below the class that wrote `encode`, which must then not bypass it. */
function overridesLayout(formatter: object | null): boolean {
  if (formatter === null || Object.hasOwn(formatter, 'encode')) return false;
  return (
    Object.hasOwn(formatter, 'doLayout') || overridesLayout(Object.getPrototypeOf(formatter) as object | null)
  );
}

export function toEncoder<E>(formatter: Formatter<E>): Encoder<E> {
  if ('encode' in formatter && !overridesLayout(formatter)) return formatter;
  const layout = formatter as Layout<E>;
  return { ...framingOf(layout), encode: (event, out) => out.writeText(String(layout.doLayout(event))) };
}

export function toLayout<E>(formatter: Formatter<E>): Layout<E> {
  if ('doLayout' in formatter) return formatter;
  return { ...framingOf(formatter), doLayout: (event) => textOf((out) => formatter.encode(event, out)) };
}
