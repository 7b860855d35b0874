import type { LogEvent } from '../contract/log-event.ts';
import type { Declarations, Extensible, OptionsOf, SettingsOf } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import { MatchFilter, replyOptions } from './match-filter.ts';
import type { Matcher } from './matching.ts';
import { regexOptions, toRegex } from './regex-option.ts';

const templateOption = option
  .boolean('Looks at the message before its placeholders are filled, which is cheaper.')
  .default(false);

const stringOptions = {
  text: option.string('The text that the message must contain.').required(),
  caseSensitive: regexOptions.caseSensitive,
  template: templateOption,
  ...replyOptions,
};

/** Matches the events whose message contains a text. */
export class StringFilter extends MatchFilter {
  static override readonly options: Declarations = stringOptions;
  declare protected readonly settings: SettingsOf<Extensible, typeof stringOptions>;

  constructor(options: OptionsOf<typeof stringOptions>) {
    super(options);
  }

  protected matcher(): Matcher<LogEvent> {
    const { text, caseSensitive, template } = this.settings;
    const { isQuery, [template ? 'template' : 'message']: read } = this.view;
    const fold = caseSensitive ? String : (value: string) => value.toLowerCase();
    const wanted = fold(text);
    return (event) => (isQuery(event) ? undefined : fold(read(event)).includes(wanted));
  }
}

const regexFilterOptions = {
  ...regexOptions,
  whole: option.boolean('Whether it must match the whole message, rather than a part.').default(false),
  template: templateOption,
  ...replyOptions,
};

/** Matches the events in whose message a regular expression is found. */
export class RegexFilter extends MatchFilter {
  static override readonly options: Declarations = regexFilterOptions;
  declare protected readonly settings: SettingsOf<Extensible, typeof regexFilterOptions>;

  constructor(options: OptionsOf<typeof regexFilterOptions>) {
    super(options);
  }

  protected matcher(): Matcher<LogEvent> {
    const regex = toRegex(this.settings.regex, this.settings);
    const { isQuery, [this.settings.template ? 'template' : 'message']: read } = this.view;
    return (event) => (isQuery(event) ? undefined : regex.test(read(event)));
  }
}
