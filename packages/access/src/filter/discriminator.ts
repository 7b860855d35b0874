import type { Declarations, Discriminator, OptionsOf, SettingsOf } from '@logback-ts/core';
import { Component, option, type Site } from '@logback-ts/core/internal';
import type { AccessEvent } from '../event/access-event.ts';

type Read = (event: AccessEvent, name: string) => unknown;

const NAMED = {
  header: (event, name) => event.requestHeader(name),
  cookie: (event, name) => event.cookie(name),
  attribute: (event, name) => event.attribute(name),
} satisfies Record<string, Read>;

const FIELDS = {
  serverName: (event) => event.serverName,
  remoteAddress: (event) => event.remoteAddress,
  localPort: (event) => event.localPort,
  firstSegment: (event) => event.path.split('/')[1],
  ...NAMED,
} satisfies Record<string, Read>;

const requestOptions = {
  field: option
    .choice('What tells requests apart.', Object.keys(FIELDS) as (keyof typeof FIELDS)[])
    .required(),
  name: option.string('The name of the header, cookie or attribute.'),
  key: option.string('The name of the variable in the template.').default('key'),
  defaultValue: option.string('The value for requests that have none.').default('default'),
};

type Settings = SettingsOf<typeof requestOptions>;

/** Tells a sifting appender's requests apart by one of their facts. Secrets stay hidden, since the value names a file. */
export class RequestDiscriminator extends Component implements Discriminator<AccessEvent> {
  static override readonly options: Declarations = requestOptions;

  static validate({ field, name }: Settings, site: Site): boolean {
    const isComplete = name !== undefined || !(field in NAMED);
    if (!isComplete) site.at('field').error(`the field "${field}" needs the option "name"`);
    return isComplete;
  }

  /** @internal */
  declare protected readonly settings: Settings;
  readonly key: string;
  readonly defaultValue: string;

  constructor(options: OptionsOf<typeof requestOptions>) {
    super(options);
    ({ key: this.key, defaultValue: this.defaultValue } = this.settings);
  }

  getDiscriminatingValue(event: AccessEvent): unknown {
    return FIELDS[this.settings.field](event, this.settings.name ?? '');
  }
}
