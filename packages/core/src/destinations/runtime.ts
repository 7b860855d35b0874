// What the destinations read from the runtime. They use core's public exports alone, as a plugin does, so they
// cannot use core's own `host` folder.

/** Node's `process`, or nothing in a browser or on an edge runtime. */
export const nodeProcess = (): NodeJS.Process | undefined =>
  typeof globalThis.process?.getBuiltinModule === 'function' ? globalThis.process : undefined;

/** The name of this machine, where the runtime has one. */
export const hostName = (): string | undefined => nodeProcess()?.getBuiltinModule('os').hostname();

/** An environment variable, trimmed. An empty one counts as unset, and so does one that Deno may not read. */
export function variable(name: string): string | undefined {
  try {
    return globalThis.process?.env?.[name]?.trim() || undefined;
  } catch {
    return undefined;
  }
}
