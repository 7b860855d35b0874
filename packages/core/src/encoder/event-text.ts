import { CONTEXT } from '../context/context.ts';
import type { AnyEvent } from '../contract/log-event.ts';
import { Option } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import { readComponent } from '../option/read-component.ts';
import { isPlainObject } from '../option/read-options.ts';
import type { Description } from '../option/registry.ts';
import { type Formatter, formatterKind, toLayout } from './formatter.ts';

/** Put at the end of a pattern. What a layout adds after it by itself, a stack trace or a line break, is cut off. */
const END = '\ufdd0';

/** What an `option.eventText` takes. */
export type EventTextSource =
  string | ((event: AnyEvent) => string) | Formatter<never> | Description<'encoder'>;

/** An option for a short text about an event: a pattern, a function or a layout. Pass the setting to `use`. */
export function eventTextOption(
  doc: string,
): Option<EventTextSource, Formatter<never> | Description<'encoder'>> {
  const layout = option.component(doc, formatterKind);
  return new Option(doc, { anyOf: [{ type: 'string' }, layout.schema] }, (site) => {
    const given = typeof site.value === 'string' ? { pattern: site.value } : site.value;
    if (!isPlainObject(given) || typeof given.pattern !== 'string') return layout.read(site);
    const description = { ...given, pattern: given.pattern + END };
    return CONTEXT.at(site) ? readComponent(formatterKind, site.with(description)) : description;
  });
}

/**
 * The function that gives the text of an `option.eventText`, with no stack trace or line break added. Start the setting
 * first: `eventText(this.use(componentKinds.layout, this.settings.key))`.
 */
export function eventText<E>(formatter: Formatter<never>): (event: E) => string {
  const layout = toLayout(formatter as Formatter<E>);
  return (event) => String(layout.doLayout(event) ?? '').split(END, 1)[0]!;
}
