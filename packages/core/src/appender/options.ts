import { CONTEXT } from '../context/context.ts';
import { formatterKind, type Formatter } from '../encoder/formatter.ts';
import { filterKind } from '../filter/filter.ts';
import { thresholdOption } from '../filter/threshold.ts';
import { Option } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import { readComponent } from '../option/read-component.ts';
import { fits } from '../option/registry.ts';

/** The options that choose events. */
export const gateOptions = {
  level: thresholdOption('The lowest level to take.'),
  filters: option.list(
    option.component('Filters, asked in order. The first ACCEPT or DENY decides.', filterKind),
  ),
};

/** The options of every appender. */
export const appenderOptions = {
  name: option.string(
    'The name in status messages. A configuration gives the key under which the appender stands.',
  ),
  ...gateOptions,
  startUnused: option.boolean('Starts the appender even if no logger refers to it.'),
};

/** The options of an appender that turns events into text or bytes. It takes one of the three. */
export const formatOptions = {
  pattern: new Option<string, Formatter<never> | { pattern: unknown }>(
    'Short for a pattern layout with this pattern.',
    { type: 'string' },
    (site) => {
      if (fits(formatterKind, site.value)) return site.value as Formatter<never>;
      const description = { pattern: site.value };
      return CONTEXT.at(site) ? readComponent(formatterKind, site.with(description)) : description;
    },
  ),
  layout: option.component('What turns an event into text.', formatterKind),
  encoder: option.component('What turns an event into bytes.', formatterKind),
};
