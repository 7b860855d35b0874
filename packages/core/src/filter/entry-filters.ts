import type { LogEvent } from '../contract/log-event.ts';
import {
  type Declarations,
  type Extensible,
  Option,
  type OptionsOf,
  type SettingsOf,
} from '../option/declaration.ts';
import { option } from '../option/option.ts';
import type { Site } from '../option/site.ts';
import { plainText } from '../value/plain-text.ts';
import { MatchFilter, operatorOption, replyOptions } from './match-filter.ts';
import type { Matcher } from './matching.ts';

const valueOption = (doc: string): Option<string | number | boolean, string> =>
  new Option(doc, { type: ['string', 'number', 'boolean'] }, option.string(doc).read);

const entryOptions = {
  key: option.string('The key to look at.'),
  value: option.list(valueOption('The values that match, compared as text. Without one, any value does.')),
  entries: option.map(option.list(valueOption('Several keys, each with the values that match.'))),
  operator: operatorOption,
  ...replyOptions,
};

/** Matches by named values, wherever a subclass finds them. */
export abstract class EntryFilter extends MatchFilter {
  declare protected readonly settings: SettingsOf<Extensible, typeof entryOptions>;

  /** Checks that there is something to compare. */
  static validate({ key, value, entries = {} }: SettingsOf<typeof entryOptions>, site: Site): boolean {
    if (key !== undefined || (!value && Object.keys(entries).length > 0)) return true;
    site.error(value ? '"value" needs a "key"' : 'this filter needs a "key" or "entries"');
    return false;
  }

  constructor(options: OptionsOf<typeof entryOptions>) {
    super(options);
  }

  protected matcherOver(read: (event: LogEvent, key: string) => unknown): Matcher<LogEvent> {
    const { key, value, entries = {}, operator } = this.settings;
    const wanted: [string, string[] | undefined][] = Object.entries(entries);
    if (key !== undefined) wanted.unshift([key, value]);
    const all = operator === 'and';
    return (event) => {
      for (const [name, values] of wanted) {
        const found = read(event, name);
        const holds = found != null && (!values || values.includes(plainText(found) as string));
        if (holds !== all) return holds;
      }
      return all;
    };
  }
}

/** Matches the events whose MDC holds given values. */
export class MdcFilter extends EntryFilter {
  static override readonly options: Declarations = entryOptions;

  protected matcher(): Matcher<LogEvent> {
    return this.matcherOver((event, key) => event.contextValue(key));
  }
}

/** Matches the events whose fields hold given values. */
export class FieldFilter extends EntryFilter {
  static override readonly options: Declarations = entryOptions;

  protected matcher(): Matcher<LogEvent> {
    const { field, isQuery } = this.view;
    const matches = this.matcherOver(field);
    return (event) => (isQuery(event) ? undefined : matches(event));
  }
}
