/** Node's `process`, or nothing in a browser or on an edge runtime. */
export const runtime: NodeJS.Process | undefined =
  typeof globalThis.process?.getBuiltinModule === 'function' ? globalThis.process : undefined;

/** Conditional, so that our declarations also compile beside an `@types/node` that lacks the method. */
type GetBuiltinModule = NodeJS.Process extends { getBuiltinModule: infer Method } ? Method : never;

/**
 * One of Node's modules, loaded at first use. No file imports them statically, so start-up pays only
 * for what the configuration uses, and bundlers have nothing to resolve.
 */
export const builtin = ((name: string): unknown => {
  if (!runtime) throw new Error(`this needs Node's "${name}" module, which this runtime does not have`);
  return runtime.getBuiltinModule(name);
}) as GetBuiltinModule;

/** An environment variable; nothing where there is no environment, or no permission to read it. */
export function environment(name: string): string | undefined {
  try {
    const value = globalThis.process?.env?.[name];
    return typeof value === 'string' ? value : undefined;
  } catch {
    return undefined;
  }
}
