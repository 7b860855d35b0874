import { processWide } from '../host/process-wide.ts';
import type { Declarations } from './declaration.ts';
import { ScopeKey, type Site } from './site.ts';

/** A class that a configuration can name. */
export interface ComponentClass {
  new (options: never): object;
  readonly name: string;
  readonly prototype: object;
  readonly options?: Declarations;
  /** Checks what single options cannot, with no I/O, and notes problems at the site. `false` means unusable. */
  validate?(settings: never, site: Site): boolean | void;
}

/** A role that components play, such as appender or filter. `Also` is what `adapt` takes besides instances. */
export interface ComponentKind<T extends object = object, Name extends string = string, Also = unknown> {
  readonly name: Name;
  /** An object with any of these methods is an instance. */
  readonly methods: readonly string[];
  /** The type of a description that names none. */
  readonly defaultType?: string;
  /** Makes an instance from a shorthand, such as a function. */
  adapt?(value: Also): T | undefined;
}

/** A component by its `type` and options. */
export interface Description<Kind extends string = string> {
  readonly type?: string;
  /** Only a carrier of the kind, from which a configuration's type learns what may stand here. */
  readonly '~kind'?: Kind;
  readonly [option: string]: unknown;
}

/** Classes by the name of their kind, and then by type. */
export type ComponentTable = Readonly<Record<string, Readonly<Record<string, ComponentClass>>>>;

/** The built-in types. They are absent in a constructor, where descriptions of parts wait until `start`. */
export const COMPONENTS: ScopeKey<ComponentTable> = /* @__PURE__ */ new ScopeKey('components');

const registered = processWide('registered components', () => new Map<string, ComponentClass[]>());

export const fits = (kind: ComponentKind, value: unknown): boolean =>
  kind.methods.some(
    (method) => typeof (value as Record<string, unknown> | null | undefined)?.[method] === 'function',
  );

/**
 * Lets configurations name a class: as `type`, or as the Java class that it replaces. Its methods tell
 * whether it is an appender, a layout, a filter or a policy. It wins over a built-in type of the same name.
 */
export function registerComponent(name: string, type: ComponentClass): void {
  if (typeof name !== 'string' || typeof type !== 'function' || !type.prototype) {
    throw new TypeError('registerComponent takes a name and a class');
  }
  registered.set(name, [type, ...(registered.get(name) ?? []).filter((other) => other !== type)]);
}

/** The class that a type names: the last one registered that fits the kind, or else a built-in one. */
export function findComponent(
  table: ComponentTable,
  kind: ComponentKind,
  type: string,
): ComponentClass | undefined {
  const classes = table[kind.name] ?? {};
  // An appender is only an appender, although it may inherit the methods `encode` and `rollover`.
  const isOfKind = ({ prototype }: ComponentClass): boolean =>
    'doAppend' in prototype ? kind.name === 'appender' : fits(kind, prototype);
  return registered.get(type)?.find(isOfKind) ?? (Object.hasOwn(classes, type) ? classes[type] : undefined);
}

/** Every type of a kind. */
export function componentTypes(table: ComponentTable, kind: ComponentKind): string[] {
  const own = [...registered.keys()].filter((type) => findComponent({}, kind, type));
  return [...new Set([...Object.keys(table[kind.name] ?? {}), ...own])];
}

/** The class that was last registered under a name, of any kind. */
export const registeredComponent = (name: string): ComponentClass | undefined => registered.get(name)?.[0];

/** The classes of one kind by type, after those of `base`. Each is loaded when it is first named, which keeps start-up short. */
export function builtIn<Own extends Record<string, () => ComponentClass>, Base extends object = object>(
  own: Own,
  base?: Base,
): Base & { readonly [Type in keyof Own]: ReturnType<Own[Type]> } {
  const classes = Object.defineProperties({}, Object.getOwnPropertyDescriptors(base ?? {}));
  for (const [type, get] of Object.entries(own))
    Object.defineProperty(classes, type, { get, enumerable: true });
  return classes as never;
}
