/** The options of each type of each kind, such as `{ appender: { console: ConsoleAppenderOptions } }`. */
export type OptionsByType<Table> = {
  [Kind in keyof Table]: {
    [Type in keyof Table[Kind]]: Table[Kind][Type] extends new (options: infer Options) => object
      ? NonNullable<Options>
      : never;
  };
};

/**
 * The types that plugins register, so that a configuration in TypeScript may name them. Each plugin adds one entry
 * under its package's name, which holds the options of its types by kind:
 * `declare module '@logback-ts/core' { interface PluginComponents { 'my-plugin': { appender: { pager: PagerOptions } } } }`
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface PluginComponents {}

/** The intersection of the entries of all plugins. */
export type Merged<Plugins> = {
  [Name in keyof Plugins]: (entry: Plugins[Name]) => void;
}[keyof Plugins] extends (entry: infer All) => void
  ? All
  : never;

/** Every description of one kind. */
export type Described<Kind, All, Types, E> = Kind extends keyof All
  ? {
      [Type in keyof All[Kind]]: (Type extends 'pattern'
        ? { readonly type?: Type }
        : { readonly type: Type }) &
        TypedOptions<All[Kind][Type], Types, E>;
    }[keyof All[Kind]]
  : never;

/** The kind of a `Description`. Its index signature hides the key from a plain look-up. */
export type KindOf<T> = { [Key in keyof T as Key extends '~kind' ? Key : never]-?: T[Key] };

/** A function that takes `AnyEvent`, with the real event type in its place. */
export type WithEvent<T, E> = T extends (event: infer First, ...rest: infer Rest) => infer Result
  ? 0 extends 1 & First
    ? (event: E, ...rest: Rest) => Result
    : T
  : T;

// Only object literal types are assignable to the record, so instances stay as they are.
export type Typed<T, Types, E> = T extends readonly (infer Item)[]
  ? readonly Typed<Item, Types, E>[]
  : KindOf<T> extends { readonly '~kind': infer Kind }
    ? Described<Kind, Types & Merged<PluginComponents>, Types, E>
    : T extends Readonly<Record<string, unknown>>
      ? TypedOptions<T, Types, E>
      : WithEvent<T, E>;

/** Options in which each loose `Description` has become the union of the known types, so that mistakes do not compile. */
export type TypedOptions<Options, Types, E> = {
  [Key in keyof Options]: Key extends 'renderers' ? Options[Key] : Typed<Options[Key], Types, E>;
};
