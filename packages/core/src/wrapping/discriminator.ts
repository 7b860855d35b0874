import { Component } from '../context/component.ts';
import type { AnyEvent, LogEvent } from '../contract/log-event.ts';
import type { Declarations, OptionsOf, SettingsOf } from '../option/declaration.ts';
import { option } from '../option/option.ts';
import type { ComponentKind } from '../option/registry.ts';

/** Tells a sifting appender which of its appenders an event belongs to. */
export interface Discriminator<E = LogEvent> {
  /** The name of the variable that holds the value in the template. */
  readonly key: string;
  /** What stands for no value. The template is checked with it. */
  readonly defaultValue?: string;
  getDiscriminatingValue(event: E): unknown;
}

/** A discriminator as a function. Its variable is `${key}`. */
export type DiscriminatorFunction = (event: AnyEvent) => unknown;

export const discriminatorKind: ComponentKind<
  Discriminator<never>,
  'discriminator',
  DiscriminatorFunction
> = {
  name: 'discriminator',
  methods: ['getDiscriminatingValue'],
  defaultType: 'mdc',
  adapt: (value) => (typeof value === 'function' ? { key: 'key', getDiscriminatingValue: value } : undefined),
};

/** The text of a value that tells events apart; nothing for an empty one, or an object with no text of its own. */
export function keyText(value: unknown): string | undefined {
  if (typeof value === 'string') return value || undefined;
  if (value == null) return undefined;
  try {
    const text = String(value);
    return text === '[object Object]' ? undefined : text || undefined;
  } catch {
    return undefined;
  }
}

const mdcOptions = {
  key: option.string('The MDC key, and the name of the variable in the template.').required(),
  defaultValue: option.string('The value for events that have none.').default('default'),
};

/** Tells events apart by an MDC value. */
export class MdcDiscriminator extends Component implements Discriminator {
  static override readonly options: Declarations = mdcOptions;
  /** @internal */
  declare protected readonly settings: SettingsOf<typeof mdcOptions>;
  readonly key: string;
  readonly defaultValue: string;

  constructor(options: OptionsOf<typeof mdcOptions>) {
    super(options);
    ({ key: this.key, defaultValue: this.defaultValue } = this.settings);
  }

  getDiscriminatingValue(event: LogEvent): unknown {
    return event.contextValue(this.key);
  }
}

const contextOptions = {
  key: option.string('The name of the variable in the template.').default('contextName'),
  defaultValue: mdcOptions.defaultValue,
};

/** Gives every event the name of the context. */
export class ContextNameDiscriminator extends MdcDiscriminator {
  static override readonly options: Declarations = contextOptions;

  constructor(options?: OptionsOf<typeof contextOptions>) {
    super(options as OptionsOf<typeof mdcOptions>);
  }

  override getDiscriminatingValue(): unknown {
    return this.context.name;
  }
}
