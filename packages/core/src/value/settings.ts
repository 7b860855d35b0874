/** Where large values are cut. */
export interface Limits {
  readonly depth: number;
  readonly items: number;
  readonly stringLength: number;
  readonly eventSize: number;
}

/** What to hide besides the built-in keys. */
export interface RedactSettings {
  readonly keys?: readonly string[] | undefined;
  readonly paths?: readonly string[] | undefined;
  readonly patterns?: readonly RegExp[] | undefined;
  readonly exempt?: readonly string[] | undefined;
  /** Whether texts are searched for secrets. The default is true. */
  readonly scan?: boolean | undefined;
  readonly replacement: string;
}

/** Turns an instance into what is logged for it. Redaction and the limits apply to the result. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Renderer = (value: any) => unknown;

/** The settings of a configuration that say how logged values are printed. */
export interface ValueSettings {
  readonly redact?: RedactSettings | false | undefined;
  readonly renderers?: ReadonlyMap<unknown, Renderer> | undefined;
  readonly limits?: Limits | undefined;
}
