import { globalState } from '../host/global-state.ts';

/** A bridge that changes something global. */
export interface Patch<Options> {
  /** Applies the options: at once, and whenever an installation comes or goes. */
  update(options: Options): void;
  remove(): void;
}

interface Installed<Options> {
  patch?: Patch<Options> | undefined;
  readonly users: Set<{ readonly options: Options }>;
}

/**
 * Applies a patch once, however often and by whichever copy of this package it is asked for. Later options win over
 * earlier ones. The returned function takes this installation back, and the last one to go removes the patch.
 */
export function install<Options extends object>(
  name: string,
  options: Options,
  create: () => Patch<Options>,
): () => void {
  const installed = globalState<Installed<Options>>(name, () => ({ users: new Set() }));
  const { users } = installed;
  const update = (): void => {
    const given = [...users].flatMap((other) => Object.entries(other.options));
    installed.patch?.update(Object.fromEntries(given.filter(([, value]) => value !== undefined)) as Options);
  };
  const user = { options: { ...options } };
  installed.patch ??= create();
  users.add(user);
  update();
  return () => {
    if (!users.delete(user)) return;
    if (users.size > 0) return update();
    installed.patch?.remove();
    installed.patch = undefined;
  };
}

/** Keeps something started while it is wanted. */
export function toggle(start: () => () => void): (wanted: boolean) => void {
  let stop: (() => void) | undefined;
  return (wanted) => {
    if (wanted) return void (stop ??= start());
    stop?.();
    stop = undefined;
  };
}
