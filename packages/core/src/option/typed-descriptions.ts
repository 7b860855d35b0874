/** The options of each type of each kind, such as `{ appender: { console: ConsoleAppenderOptions } }`. */
export type OptionsByType<Table> = {
  [Kind in keyof Table]: {
    [Type in keyof Table[Kind]]: Table[Kind][Type] extends new (options: infer Options) => object
      ? NonNullable<Options>
      : never;
  };
};

/** Every description of one kind. */
type Described<Kind, Types, E> = Kind extends keyof Types
  ? {
      [Type in keyof Types[Kind]]: (Type extends 'pattern'
        ? { readonly type?: Type }
        : { readonly type: Type }) &
        TypedOptions<Types[Kind][Type], Types, E>;
    }[keyof Types[Kind]]
  : never;

/** The kind of a `Description`. Its index signature hides the key from a plain look-up. */
type KindOf<T> = { [Key in keyof T as Key extends '~kind' ? Key : never]-?: T[Key] };

/** A function that takes `AnyEvent`, with the real event type in its place. */
type WithEvent<T, E> = T extends (event: infer First, ...rest: infer Rest) => infer Result
  ? 0 extends 1 & First
    ? (event: E, ...rest: Rest) => Result
    : T
  : T;

// Only object literal types are assignable to the record, so instances stay as they are.
type Typed<T, Types, E> = T extends readonly (infer Item)[]
  ? readonly Typed<Item, Types, E>[]
  : KindOf<T> extends { readonly '~kind': infer Kind }
    ? Described<Kind, Types, E>
    : T extends Readonly<Record<string, unknown>>
      ? TypedOptions<T, Types, E>
      : WithEvent<T, E>;

/** Options in which each loose `Description` has become the union of the known types, so that mistakes do not compile. */
export type TypedOptions<Options, Types, E> = {
  [Key in keyof Options]: Key extends 'renderers' ? Options[Key] : Typed<Options[Key], Types, E>;
};
