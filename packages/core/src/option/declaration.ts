import type { Site } from './site.ts';

/** A fragment of JSON Schema. `{ component: kind }` stands for any description of that kind. */
export type Schema = Readonly<Record<string, unknown>>;

/** Reads the value at a site. After a problem, which it notes there, it returns nothing. */
export type Reader<Out> = (site: Site) => Out | undefined;

/** One option of a component: `In` is what users write, and `Out` what the component gets. */
export class Option<
  In = unknown,
  Out = unknown,
  Presence extends 'optional' | 'defaulted' | 'required' = 'optional',
> {
  /** Only a carrier of the input type. */
  declare readonly input?: In;
  readonly presence: Presence;
  /** One sentence for the reference and for editors. */
  readonly doc: string;
  readonly schema: Schema;
  readonly fallback: In | undefined;
  /** Accepts its own results too, since a component may be built from options that were read before. */
  readonly read: Reader<Out>;

  constructor(
    doc: string,
    schema: Schema,
    read: Reader<Out>,
    presence = 'optional' as Presence,
    fallback?: In,
  ) {
    this.doc = doc;
    this.schema = schema;
    this.read = read;
    this.presence = presence;
    this.fallback = fallback;
  }

  required(): Option<In, Out, 'required'> {
    return new Option(this.doc, this.schema, this.read, 'required');
  }

  default(value: In): Option<In, Out, 'defaulted'> {
    return new Option(this.doc, this.schema, this.read, 'defaulted', value);
  }
}

/** Any option. */
export type AnyOption = Option<unknown, unknown, 'optional' | 'defaulted' | 'required'>;

/** The options of a component, by name. */
export type Declarations = Readonly<Record<string, AnyOption>>;

export type Keys<D extends Declarations, P> = {
  [K in keyof D]: D[K]['presence'] extends P ? K : never;
}[keyof D];
export type Flat<T> = { [K in keyof T]: T[K] };

/** What users write for the declared options. */
export type OptionsOf<D extends Declarations> = Flat<
  { readonly [K in Keys<D, 'required'>]: Exclude<D[K]['input'], undefined> } & {
    readonly [K in Keys<D, 'optional' | 'defaulted'>]?: D[K]['input'];
  }
>;

/** Marks the settings of a built-in class, which a subclass may declare again as `SettingsOf<typeof itsOptions>`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Extensible = any;

/**
 * What a component gets for the declared options. Give it one argument.
 *
 * A built-in class has `SettingsOf<Extensible, typeof options>`. The compiler compares two uses of this type by their
 * arguments, so the one form may override the other. If that fails, the `void` makes it compare the members too.
 */
export type SettingsOf<
  in out D extends Declarations,
  in out BuiltIn extends Declarations = Extensible,
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  out _Fallback = void,
> = { readonly [K in keyof Declared<D, BuiltIn>]: SettingOf<Declared<D, BuiltIn>[K]> };

/** The one of two sets of options that is not `Extensible`. */
export type Declared<D, BuiltIn> = 0 extends 1 & D ? BuiltIn : D;

/** What a component gets for one option. */
export type SettingOf<O> = O extends AnyOption
  ? O['presence'] extends 'optional'
    ? ReturnType<O['read']>
    : Exclude<ReturnType<O['read']>, undefined>
  : never;
